package org.qoca.solver.internal.tableau;

import org.qoca.solver.internal.IntSet;

/** Phase II of the simplex method: from a feasible point to the least weighted sum of errors. */
final class PrimalSimplex {
  /**
   * Partial pricing takes the best of this many improving parameters, the most recently changed.
   * Tuned: the cost of pricing against the number of pivots.
   */
  private static final int PRICING_CANDIDATES = 8;

  /**
   * With the next, the iterations after which cycling is assumed. This part serves small systems.
   */
  private static final int BASE_ITERATIONS = 1000;

  /** The simplex method usually needs no more than a few pivots for each row. */
  private static final long ITERATIONS_PER_UNKNOWN = 10;

  /**
   * A step passes a breakpoint only if the saving beats the change of slope by more than rounding.
   */
  private static final double LONG_STEP_MARGIN = 1.001;

  /** Cycling that outlasts this many rebuilds, each with a wider tolerance, is a failure. */
  private static final int MAX_REBUILDS = 1;

  private final Tableau tableau;
  private final SparseMatrix solved;
  private final TableauPoint point;
  private final ObjectiveTerms objective;
  private final ReducedCosts costs;
  private final RatioTest ratios = new RatioTest();
  private final IterationLimit limit = new IterationLimit();
  private int stalls;

  PrimalSimplex(Tableau tableau, ObjectiveTerms objective, ReducedCosts costs) {
    this.tableau = tableau;
    this.solved = tableau.solved();
    this.point = tableau.point();
    this.objective = objective;
    this.costs = costs;
  }

  void run() {
    limit.reset(tableau);
    costs.resetTolerance();
    for (int rebuilds = 0; !reachesOptimum(); rebuilds++) {
      // So many iterations mean cycling on reduced costs that are only rounding.
      if (rebuilds == MAX_REBUILDS) {
        throw IterationLimit.illConditioned();
      }
      tableau.rebuild();
      costs.widenTolerance();
      costs.catchUp();
    }
    point.dirty().clear();
  }

  private boolean reachesOptimum() {
    long steps = BASE_ITERATIONS + ITERATIONS_PER_UNKNOWN * tableau.capacity();
    stalls = 0;
    for (int entering = price(); entering != Unknowns.NONE; entering = price()) {
      if (--steps < 0) {
        return false;
      }
      double direction = costs.saving(entering, 1) > 0 ? 1 : -1;
      do {
        limit.count();
        tableau.monitor().check();
      } while (advance(entering, direction));
    }
    return true;
  }

  /** Partial pricing by Dantzig's rule or, after a long stall, Bland's. */
  private int price() {
    boolean useBlandsRule = stalls > RatioTest.MAX_DEGENERATE_PIVOTS;
    IntSet candidates = costs.candidates();
    int best = Unknowns.NONE;
    double bestSaving = 0;
    int bestLevel = 0;
    int found = 0;
    for (int i = candidates.size() - 1;
        i >= 0 && (useBlandsRule || found < PRICING_CANDIDATES);
        i--) {
      int candidate = candidates.get(i);
      double saving = point.isBasic(candidate) ? 0 : savingEitherWay(candidate);
      if (saving == 0) {
        candidates.remove(candidate);
      } else if (found++ == 0
          || (useBlandsRule ? candidate < best : isBetter(saving, bestSaving, bestLevel))) {
        bestLevel = costs.decidingLevel();
        bestSaving = saving;
        best = candidate;
      }
    }
    return best;
  }

  private boolean isBetter(double saving, double bestSaving, int bestLevel) {
    return costs.decidingLevel() == bestLevel
        ? saving > bestSaving
        : costs.decidingLevel() > bestLevel;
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
    boolean useBlandsRule = stalls > RatioTest.MAX_DEGENERATE_PIVOTS;
    double value = point.value(entering);
    double side = costs.sideWhenMoving(entering, direction);
    double end = point.bound(entering, direction);
    if (!Unknowns.isMarker(entering) && side != direction) {
      end = point.clamp(entering, objective.desired(entering));
    }
    double magnitude = tableau.originals().magnitude(entering, point);
    ratios.start(Math.abs(end - value), TableauTolerances.rounding(magnitude));
    offerRows(entering, direction);
    int blocker = ratios.choose(useBlandsRule);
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
    if (!useBlandsRule && !point.isAtBound(blocker)) {
      double slopeChange =
          2 * objective.weight(blocker) * Math.abs(tableau.entry(blocker, entering));
      double saving = costs.saving(entering, direction);
      int lead = costs.decidingLevel() - objective.level(blocker);
      if (saving > 0 && lead > 0 || lead == 0 && saving > LONG_STEP_MARGIN * slopeChange) {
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
      double desired = objective.desired(row);
      if (!Unknowns.isMarker(row) && costs.side(row) * rate < 0 && desired >= point.lower(row)) {
        ratios.offer(row, costs.side(row) * (point.value(row) - desired), rate, desired);
      } else {
        ratios.offerBound(point, row, rate);
      }
    }
  }
}
