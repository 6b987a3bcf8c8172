package org.qoca.solver;

/**
 * A call was {@linkplain Solver#setCancellation cancelled} or ran past its {@linkplain
 * Solver#setTimeLimit time limit}. Like any {@link SolverException}, it had no effect.
 */
public final class AbortedException extends SolverException {
  private static final long serialVersionUID = 1;

  private final boolean timedOut;

  /** Makes one for a time limit if the argument is true, and otherwise for a cancellation. */
  public AbortedException(boolean timedOut) {
    super(timedOut ? "the solver ran out of time" : "solving was cancelled");
    this.timedOut = timedOut;
  }

  /** Returns true if the time limit ended the call, and false if it was cancelled. */
  public boolean timedOut() {
    return timedOut;
  }
}
