package org.qoca.solver.internal;

/** Hands out small numbers. Giving numbers back, last first, undoes taking them. */
public final class IdAllocator {
  private final IntList free = new IntList();
  private int limit;

  public int take() {
    return free.isEmpty() ? limit++ : free.pop();
  }

  public void release(int number) {
    free.add(number);
  }

  /** Returns a number above all that were ever taken. */
  public int limit() {
    return limit;
  }
}
