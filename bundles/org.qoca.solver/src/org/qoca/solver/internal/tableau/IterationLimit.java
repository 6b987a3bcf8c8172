package org.qoca.solver.internal.tableau;

import org.qoca.solver.internal.NumericalFailure;

/** The pivot rules cannot cycle in exact arithmetic. This ends a run in which rounding does. */
final class IterationLimit {
  /** Leaves a small system room for many degenerate runs under Bland's rule. */
  private static final int BASE_ITERATIONS = 10_000;

  /** Far above the usual few pivots a row, since reaching the limit discards the tableau. */
  private static final long ITERATIONS_PER_UNKNOWN = 50;

  private long remaining;

  void reset(Tableau tableau) {
    remaining = BASE_ITERATIONS + ITERATIONS_PER_UNKNOWN * tableau.capacity();
  }

  void count() {
    if (--remaining < 0) {
      throw illConditioned();
    }
  }

  static NumericalFailure illConditioned() {
    return new NumericalFailure(
        "the constraints are too ill-conditioned to be solved in double precision");
  }
}
