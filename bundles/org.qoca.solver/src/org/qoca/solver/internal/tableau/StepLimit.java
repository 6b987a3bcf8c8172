package org.qoca.solver.internal.tableau;

/** The pivot rules cannot cycle in exact arithmetic. This ends a run in which rounding does. */
final class StepLimit {
  private long remaining;

  void reset(Tableau tableau) {
    remaining = 100_000 + 1_000L * tableau.capacity();
  }

  void count() {
    if (--remaining < 0) {
      throw illConditioned();
    }
  }

  static ArithmeticException illConditioned() {
    return new ArithmeticException(
        "the constraints are too ill-conditioned to be solved in double precision");
  }
}
