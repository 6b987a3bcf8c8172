package org.qoca.solver.internal.tableau;

import org.qoca.solver.internal.WorkMonitor;

/**
 * Adds inequalities and non-negative variables to the equality system (QCLinIneqSystem). The point
 * is kept feasible by an incremental phase I of the simplex method, in which the one unknown that
 * is out of bounds serves as the artificial variable.
 */
final class SimplexSystem extends EqualitySystem {
  private final TableauPoint point = tableau().point();
  private final SparseMatrix solved = tableau().solved();
  private final RatioTest ratios = new RatioTest();

  SimplexSystem(WorkMonitor monitor) {
    super(monitor);
  }

  @Override
  boolean satisfy(int unknown) {
    IterationLimit limit = new IterationLimit();
    limit.reset(tableau());
    int stalls = 0;
    while (point.shortfall(unknown) != 0) {
      limit.count();
      tableau().rebuildIfInaccurate();
      boolean useBlandsRule = stalls > RatioTest.MAX_DEGENERATE_PIVOTS;
      int entering = unknown;
      double entry = 1;
      if (point.isBasic(unknown)) {
        int position = useBlandsRule ? blandEntering(unknown) : stableEntering(unknown);
        if (position < 0) {
          return holdsWithinTolerance(unknown);
        }
        entering = solved.crossing(unknown, position);
        entry = solved.inRow(unknown, position);
      }
      advance(unknown, entering, point.shortfall(unknown) / entry, useBlandsRule);
      stalls = ratios.isDegenerate() ? stalls + 1 : 0;
    }
    return true;
  }

  private boolean reducesViolation(int row, int position) {
    double direction = Math.signum(point.shortfall(row)) * solved.inRow(row, position);
    return point.room(solved.crossing(row, position), direction) > 0;
  }

  private int stableEntering(int row) {
    return tableau().stablePivotIn(row, position -> reducesViolation(row, position));
  }

  /** Bland's rule. */
  private int blandEntering(int row) {
    int best = -1;
    for (int i = 0; i < solved.size(row); i++) {
      if (reducesViolation(row, i)
          && (best < 0 || solved.crossing(row, i) < solved.crossing(row, best))) {
        best = i;
      }
    }
    return best;
  }

  /**
   * Changes a parameter by as much of the amount as the bounds allow, and pivots if a row stops it.
   */
  private void advance(int goal, int entering, double amount, boolean useBlandsRule) {
    double sign = Math.copySign(1, amount);
    double target = point.clamp(goal, point.value(goal));
    double room = entering == goal ? Math.abs(amount) : point.room(entering, sign);
    double magnitude = tableau().originals().magnitude(entering, point);
    ratios.start(Math.min(room, Math.abs(amount)), TableauTolerances.rounding(magnitude));
    for (int i = 0; i < solved.size(entering); i++) {
      int row = solved.crossing(entering, i);
      if (row != goal) {
        ratios.offerBound(point, row, sign * solved.inColumn(entering, i));
      }
    }
    int blocker = ratios.choose(useBlandsRule);
    if (blocker != Unknowns.NONE) {
      tableau().moveTo(entering, point.value(entering) + sign * ratios.step());
      tableau().pivot(blocker, entering);
      point.setValue(blocker, ratios.stop());
    } else if (room < Math.abs(amount)) {
      tableau().moveTo(entering, point.bound(entering, sign));
    } else {
      tableau().moveTo(entering, point.clamp(entering, point.value(entering) + amount));
      point.setValue(goal, target);
    }
  }
}
