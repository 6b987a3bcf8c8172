package org.qoca.solver.internal.tableau;

import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.IntSet;

/**
 * The dual simplex method: after desired values have changed, makes the point feasible again while
 * it stays optimal. A basic unknown is infeasible when it is out of bounds, or on the wrong side of
 * its desired value, which makes its basic error negative.
 */
final class DualSimplex {
  /** Ratios this close, relatively, are equal but for the rounding in running reduced costs. */
  private static final double RATIO_TOLERANCE = 1e-9;

  /**
   * Pricing favours variables over slacks by this factor. An error that changes sign often needs no
   * pivot, and may make slacks feasible on the way.
   */
  private static final double ERROR_PRIORITY = 1e6;

  /**
   * With the next, the iterations after which phase I takes over. This part serves small systems.
   */
  private static final int BASE_ITERATIONS = 100;

  /** The simplex method usually needs no more than a few pivots for each row. */
  private static final long ITERATIONS_PER_UNKNOWN = 10;

  private final EqualitySystem system;
  private final Tableau tableau;
  private final SparseMatrix solved;
  private final TableauPoint point;
  private final ObjectiveTerms objective;
  private final ReducedCosts costs;
  private final IntList outOfBounds = new IntList();

  /** The outcome of the last ratio test. A ratio at a lower level is less than any at a higher. */
  private double leastRatio;

  private int leastLevel;

  DualSimplex(EqualitySystem system, ObjectiveTerms objective, ReducedCosts costs) {
    this.system = system;
    this.tableau = system.tableau();
    this.solved = tableau.solved();
    this.point = tableau.point();
    this.objective = objective;
    this.costs = costs;
  }

  /** Works on the disturbed unknowns. If it stalls, phase I finishes the job. */
  void run() {
    int stalls = 0;
    long steps = BASE_ITERATIONS + ITERATIONS_PER_UNKNOWN * tableau.capacity();
    for (int row = mostInfeasible(); row != Unknowns.NONE; row = mostInfeasible()) {
      if (stalls > RatioTest.MAX_DEGENERATE_PIVOTS || --steps < 0 || !repair(row)) {
        fallBackToPhaseOne();
        return;
      }
      stalls = leastRatio > 0 ? 0 : stalls + 1;
    }
  }

  private void fallBackToPhaseOne() {
    IntSet dirty = point.dirty();
    outOfBounds.clear();
    for (int i = 0; i < dirty.size(); i++) {
      if (point.shortfall(dirty.get(i)) != 0) {
        outOfBounds.add(dirty.get(i));
      }
    }
    system.restore(outOfBounds);
    costs.catchUp();
  }

  /** Returns the nearest value at which a basic unknown is feasible. */
  private double target(int row) {
    double value = point.value(row);
    boolean crossed =
        !Unknowns.isMarker(row) && costs.side(row) * (value - objective.desired(row)) < 0;
    return point.clamp(row, crossed ? objective.desired(row) : value);
  }

  /** Dividing by the root of the row's length is a cheap approximation of steepest-edge pricing. */
  private int mostInfeasible() {
    IntSet dirty = point.dirty();
    double tolerance = TableauTolerances.rounding(point.moveScale());
    int worst = Unknowns.NONE;
    double worstScore = 0;
    for (int i = dirty.size() - 1; i >= 0; i--) {
      int row = dirty.get(i);
      double gap = point.isBasic(row) ? Math.abs(target(row) - point.value(row)) : 0;
      if (gap <= tolerance) {
        dirty.remove(row);
        continue;
      }
      double score =
          (Unknowns.isMarker(row) ? 1 : ERROR_PRIORITY) * gap / Math.sqrt(1 + solved.size(row));
      if (score > worstScore) {
        worstScore = score;
        worst = row;
      }
    }
    return worst;
  }

  private boolean repair(int row) {
    double target = target(row);
    double gap = target - point.value(row);
    int position = dualRatioTest(row, Math.signum(gap));
    boolean mayCross = !Unknowns.isMarker(row) && target == objective.desired(row);
    if (mayCross
        && point.room(row, -gap) > -Math.abs(gap)
        && (objective.level(row) == leastLevel
            ? 2 * objective.weight(row) <= leastRatio
            : objective.level(row) < leastLevel)) {
      // The variable's other error is the cheapest thing to bring into the basis.
      leastRatio = 2 * objective.weight(row);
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
    point.dirty().add(entering);
    costs.pivot(row, entering, side);
    return true;
  }

  /**
   * The dual ratio test. Among ties, a large entry is safest and a short column causes least fill.
   * Only the highest level of each cost is compared: the primal method, which follows, mends the
   * rest.
   */
  private int dualRatioTest(int row, double sign) {
    int best = -1;
    double bestMerit = 0;
    leastRatio = Double.POSITIVE_INFINITY;
    leastLevel = Integer.MAX_VALUE;
    for (int i = 0; i < solved.size(row); i++) {
      int parameter = solved.crossing(row, i);
      double entry = solved.inRow(row, i);
      double direction = entry > 0 ? sign : -sign;
      if (point.room(parameter, direction) > 0) {
        double size = Math.abs(entry);
        double ratio = Math.max(0, costs.cost(parameter, direction)) / size;
        double merit = size / solved.size(parameter);
        int level = ratio == 0 ? 0 : costs.decidingLevel();
        if (level != leastLevel
            ? level < leastLevel
            : ratio < leastRatio * (1 - RATIO_TOLERANCE)
                || (ratio <= leastRatio * (1 + RATIO_TOLERANCE) && merit > bestMerit)) {
          leastLevel = level;
          leastRatio = ratio;
          bestMerit = merit;
          best = i;
        }
      }
    }
    return best;
  }
}
