package org.qoca.scene.internal.route;

/**
 * Bounds the searching that one update may do. It counts states and not time, so that routes are
 * the same on every machine.
 */
final class WorkBudget {
  /** Fetching and testing one obstacle or connector takes about as long as this many states. */
  private static final int STATES_PER_ITEM = 2;

  private final long total;
  private long remaining;

  WorkBudget(long states) {
    total = states;
    remaining = states;
  }

  void spend(long states) {
    remaining -= states;
  }

  void spendOnItems(long count) {
    remaining -= STATES_PER_ITEM * count;
  }

  /** Whether half is gone, so that searches should do only what matters most. */
  boolean isLow() {
    return remaining < total / 2;
  }

  boolean isSpent() {
    return remaining <= 0;
  }
}
