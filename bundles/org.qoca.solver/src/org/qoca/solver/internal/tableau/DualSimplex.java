package org.qoca.solver.internal.tableau;

import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.IntSet;

/**
 * The dual simplex method: after desired values have changed, makes the point feasible again while
 * it stays optimal. A basic unknown is infeasible when it is out of bounds, or on the wrong side of
 * its desired value, which makes its basic error negative.
 */
final class DualSimplex {
  private static final double TIE = 1e-9;

  /** An error that changes side often needs no pivot, and may put slacks right on the way. */
  private static final double ERRORS_FIRST = 1e6;

  private final EqualitySystem system;
  private final Tableau tableau;
  private final SparseMatrix solved;
  private final Point point;
  private final Goals goals;
  private final ReducedCosts costs;
  private final IntList strays = new IntList();
  private double leastRatio;

  DualSimplex(EqualitySystem system, Goals goals, ReducedCosts costs) {
    this.system = system;
    this.tableau = system.tableau();
    this.solved = tableau.solved();
    this.point = tableau.point();
    this.goals = goals;
    this.costs = costs;
  }

  /** Works on the disturbed unknowns. If it stalls, phase I finishes the job. */
  void run() {
    int stalls = 0;
    long steps = 100 + 10L * tableau.capacity();
    for (int row = mostInfeasible(); row != Unknowns.NONE; row = mostInfeasible()) {
      if (stalls > RatioTest.PATIENCE || --steps < 0 || !repair(row)) {
        handOver();
        return;
      }
      stalls = leastRatio > 0 ? 0 : stalls + 1;
    }
  }

  private void handOver() {
    IntSet disturbed = point.disturbed();
    strays.clear();
    for (int i = 0; i < disturbed.size(); i++) {
      if (point.shortfall(disturbed.get(i)) != 0) {
        strays.add(disturbed.get(i));
      }
    }
    system.restore(strays);
    costs.catchUp();
  }

  /** Returns the nearest value at which a basic unknown is feasible. */
  private double target(int row) {
    double value = point.value(row);
    boolean crossed = !Unknowns.isMarker(row) && costs.side(row) * (value - goals.desired(row)) < 0;
    return point.clamp(row, crossed ? goals.desired(row) : value);
  }

  /** Dividing by the length of the row is a cheap likeness of the steepest edge rule. */
  private int mostInfeasible() {
    IntSet disturbed = point.disturbed();
    double tolerance = Tolerances.rounding(point.reach());
    int worst = Unknowns.NONE;
    double worstUrgency = 0;
    for (int i = disturbed.size() - 1; i >= 0; i--) {
      int row = disturbed.get(i);
      double gap = point.isBasic(row) ? Math.abs(target(row) - point.value(row)) : 0;
      if (gap <= tolerance) {
        disturbed.remove(row);
        continue;
      }
      double urgency =
          (Unknowns.isMarker(row) ? 1 : ERRORS_FIRST) * gap / Math.sqrt(1 + solved.size(row));
      if (urgency > worstUrgency) {
        worstUrgency = urgency;
        worst = row;
      }
    }
    return worst;
  }

  private boolean repair(int row) {
    double target = target(row);
    double gap = target - point.value(row);
    int position = cheapestHelper(row, Math.signum(gap));
    boolean mayCross = !Unknowns.isMarker(row) && target == goals.desired(row);
    if (mayCross && point.room(row, -gap) > -Math.abs(gap) && 2 * goals.weight(row) <= leastRatio) {
      // The variable's other error is the cheapest thing to bring into the basis.
      leastRatio = 2 * goals.weight(row);
      costs.flip(row);
      return true;
    }
    if (position < 0) {
      return false;
    }
    int entering = solved.crossing(row, position);
    double change = gap / solved.inRow(row, position);
    double side = costs.sideWhenMoving(entering, Math.signum(change));
    tableau.moveTo(entering, point.value(entering) + change);
    point.setValue(row, target);
    point.disturbed().add(entering);
    costs.pivot(row, entering, side);
    return true;
  }

  /**
   * The dual ratio test. Among ties, a large entry is safest and a short column causes least fill.
   */
  private int cheapestHelper(int row, double sign) {
    int best = -1;
    double bestMerit = 0;
    leastRatio = Double.POSITIVE_INFINITY;
    for (int i = 0; i < solved.size(row); i++) {
      int parameter = solved.crossing(row, i);
      double entry = solved.inRow(row, i);
      double direction = entry > 0 ? sign : -sign;
      if (point.room(parameter, direction) > 0) {
        double size = Math.abs(entry);
        double ratio = Math.max(0, costs.cost(parameter, direction)) / size;
        double merit = size / solved.size(parameter);
        if (ratio < leastRatio * (1 - TIE)
            || (ratio <= leastRatio * (1 + TIE) && merit > bestMerit)) {
          leastRatio = ratio;
          bestMerit = merit;
          best = i;
        }
      }
    }
    return best;
  }
}
