package org.qoca.solver.internal.tableau;

import org.qoca.solver.internal.IntSet;

/** Phase II of the simplex method: from a feasible point to the least weighted sum of errors. */
final class PrimalSimplex {
  /** Pricing settles for the best of this many improving parameters, the most recently changed. */
  private static final int SHORTLIST = 8;

  private final Tableau tableau;
  private final SparseMatrix solved;
  private final Point point;
  private final Goals goals;
  private final ReducedCosts costs;
  private final RatioTest ratios = new RatioTest();
  private final StepLimit limit = new StepLimit();
  private int stalls;

  PrimalSimplex(Tableau tableau, Goals goals, ReducedCosts costs) {
    this.tableau = tableau;
    this.solved = tableau.solved();
    this.point = tableau.point();
    this.goals = goals;
    this.costs = costs;
  }

  void run() {
    limit.reset(tableau);
    costs.trustFully();
    while (!reachesOptimum()) {
      // So many steps mean that rounding is passing for savings, and leading in a circle.
      tableau.rebuild();
      costs.trustLess();
      costs.catchUp();
    }
    point.disturbed().clear();
  }

  private boolean reachesOptimum() {
    long steps = 1000 + 10L * tableau.capacity();
    stalls = 0;
    for (int entering = price(); entering != Unknowns.NONE; entering = price()) {
      if (--steps < 0) {
        return false;
      }
      double direction = costs.saving(entering, 1) > 0 ? 1 : -1;
      do {
        limit.count();
      } while (advance(entering, direction));
    }
    return true;
  }

  /** Partial pricing by Dantzig's rule or, after a long stall, Bland's. */
  private int price() {
    boolean careful = stalls > RatioTest.PATIENCE;
    IntSet candidates = costs.candidates();
    int best = Unknowns.NONE;
    double bestSaving = 0;
    int found = 0;
    for (int i = candidates.size() - 1; i >= 0 && (careful || found < SHORTLIST); i--) {
      int candidate = candidates.get(i);
      double saving = point.isBasic(candidate) ? 0 : savingEitherWay(candidate);
      if (saving == 0) {
        candidates.remove(candidate);
      } else if (found++ == 0 || (careful ? candidate < best : saving > bestSaving)) {
        bestSaving = saving;
        best = candidate;
      }
    }
    return best;
  }

  private double savingEitherWay(int parameter) {
    double up = costs.saving(parameter, 1);
    return up > 0 ? up : costs.saving(parameter, -1);
  }

  /**
   * Moves a parameter until something reaches a bound or its desired value. Returns true if that
   * was a basic variable which it pays to carry past its desired value, for which no pivot is
   * needed.
   */
  private boolean advance(int entering, double direction) {
    boolean careful = stalls > RatioTest.PATIENCE;
    double value = point.value(entering);
    double side = costs.sideWhenMoving(entering, direction);
    double end = point.bound(entering, direction);
    if (!Unknowns.isMarker(entering) && side != direction) {
      end = point.clamp(entering, goals.desired(entering));
    }
    double magnitude = tableau.originals().magnitude(entering, point);
    ratios.start(Math.abs(end - value), Tolerances.rounding(magnitude));
    offerRows(entering, direction);
    int blocker = ratios.choose(careful);
    stalls = ratios.isDegenerate() ? stalls + 1 : 0;
    if (blocker == Unknowns.NONE) {
      if (Double.isInfinite(end)) {
        // The objective is bounded below, so the saving was rounding.
        costs.refresh(entering);
        costs.candidates().remove(entering);
      } else {
        tableau.moveTo(entering, end);
      }
      return false;
    }
    tableau.moveTo(entering, value + direction * ratios.step());
    point.setValue(blocker, ratios.stop());
    if (!careful && !point.isAtBound(blocker)) {
      double turn = 2 * goals.weight(blocker) * Math.abs(tableau.entry(blocker, entering));
      if (costs.saving(entering, direction) > 1.001 * turn) {
        costs.flip(blocker);
        stalls = Math.max(0, stalls - 1);
        return costs.saving(entering, direction) > 0;
      }
    }
    costs.pivot(blocker, entering, side);
    return false;
  }

  private void offerRows(int entering, double direction) {
    for (int i = 0; i < solved.size(entering); i++) {
      int row = solved.crossing(entering, i);
      double rate = direction * solved.inColumn(entering, i);
      double desired = goals.desired(row);
      if (!Unknowns.isMarker(row) && costs.side(row) * rate < 0 && desired >= point.lower(row)) {
        ratios.offer(row, costs.side(row) * (point.value(row) - desired), rate, desired);
      } else {
        ratios.offerBound(point, row, rate);
      }
    }
  }
}
