package org.qoca.scene.internal.route;

/**
 * Bounds the searching that one update may do. It counts states and not time, so that routes are
 * the same on every machine.
 */
final class WorkBudget {
  private long remaining;

  WorkBudget(long states) {
    remaining = states;
  }

  void spend(long states) {
    remaining -= states;
  }

  boolean isSpent() {
    return remaining <= 0;
  }
}
