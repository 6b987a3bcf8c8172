package org.qoca.solver.internal.activeset;

import java.util.Arrays;

/**
 * The exact line search on the augmented Lagrangian, which is piecewise quadratic along a Newton
 * step. It has a breakpoint wherever an inequality becomes violated or its multiplier reaches zero.
 * The derivative is summed in two parts, each of one sign, since cancellation between penalty terms
 * would swamp the objective's.
 */
final class LineSearch {
  private final WorkingSet workingSet;
  private final PrimalState primal;
  private final double[] change = new double[2];

  /** For each breakpoint: its row (complemented if it leaves), step fraction and curvature. */
  private int[] rows = new int[4];

  private double[] fractions = new double[4];
  private double[] curvatures = new double[4];
  private double[] sorted = new double[4];
  private int breakpointCount;
  private double baseCurvature;

  /**
   * The minimum lies {@code beyond} the last breakpoint passed. The two are kept apart because,
   * with a large penalty, their sum would round to the breakpoint.
   */
  private double lastBreakpoint;

  private double beyond;

  LineSearch(WorkingSet workingSet) {
    this.workingSet = workingSet;
    this.primal = workingSet.primal;
  }

  /** Returns the best fraction of the step. */
  double search(Worklist candidates) {
    if (!findBreakpoints(candidates)) {
      breakpointCount = 0;
      return 1;
    }
    System.arraycopy(fractions, 0, sorted, 0, breakpointCount);
    Arrays.sort(sorted, 0, breakpointCount);
    int passed = 0;
    int notPassed = breakpointCount;
    while (notPassed - passed > 1) {
      int middle = (passed + notPassed) >>> 1;
      if (slope(sorted[middle]) < 0) {
        passed = middle;
      } else {
        notPassed = middle;
      }
    }
    lastBreakpoint = sorted[passed];
    beyond = Math.max(0, -slope(lastBreakpoint) / curvatureAfter(lastBreakpoint));
    return Math.min(1, lastBreakpoint + beyond);
  }

  /** Lists the breakpoints, and returns whether the full step would violate any inactive row. */
  private boolean findBreakpoints(Worklist candidates) {
    double penalty = workingSet.parameters.penalty();
    ConstraintMatrix matrix = workingSet.matrix;
    double[] step = workingSet.ldl.step();
    breakpointCount = 0;
    baseCurvature = 0;
    for (int i = 0; i < workingSet.ldl.movedCount(); i++) {
      int variable = workingSet.ldl.moved(i);
      baseCurvature += primal.diagonal[variable] * step[2 * variable] * step[2 * variable];
    }
    boolean blocked = false;
    for (int i = 0; i < candidates.size(); i++) {
      int row = candidates.get(i);
      double stepMagnitude = matrix.multiply(row, step, 0, change);
      double rate = change[0];
      if (workingSet.isActive(row)) {
        double multiplierChange = workingSet.penalties[row] * rate;
        double multiplier = workingSet.multipliers[2 * row];
        if (!matrix.isEquality(row) && multiplierChange > 0 && multiplierChange > multiplier) {
          addBreakpoint(row, multiplier / multiplierChange, multiplierChange * rate);
        } else {
          baseCurvature += multiplierChange * rate;
        }
      } else if (rate < 0) {
        double magnitude = workingSet.evaluate(row);
        if (workingSet.residual[0] + rate
            < -workingSet.activationTolerance(row, magnitude + stepMagnitude)) {
          addBreakpoint(row, -workingSet.residual[0] / rate, penalty * rate * rate);
          blocked = true;
        }
      }
    }
    return blocked;
  }

  private void addBreakpoint(int row, double fraction, double curvature) {
    if (breakpointCount == rows.length) {
      rows = Arrays.copyOf(rows, 2 * breakpointCount);
      fractions = Arrays.copyOf(fractions, 2 * breakpointCount);
      curvatures = Arrays.copyOf(curvatures, 2 * breakpointCount);
      sorted = new double[2 * breakpointCount];
    }
    rows[breakpointCount] = workingSet.isActive(row) ? ~row : row;
    fractions[breakpointCount] = Math.max(0, fraction);
    curvatures[breakpointCount++] = curvature;
  }

  private boolean isBlocking(int breakpoint) {
    return rows[breakpoint] >= 0;
  }

  private double slope(double fraction) {
    double down = baseCurvature * (1 - fraction);
    double up = 0;
    for (int breakpoint = 0; breakpoint < breakpointCount; breakpoint++) {
      if (isBlocking(breakpoint)) {
        up += curvatures[breakpoint] * Math.max(0, fraction - fractions[breakpoint]);
      } else {
        down += curvatures[breakpoint] * (1 - Math.min(fraction, fractions[breakpoint]));
      }
    }
    return up - down;
  }

  private double curvatureAfter(double fraction) {
    double sum = baseCurvature + Double.MIN_NORMAL;
    for (int breakpoint = 0; breakpoint < breakpointCount; breakpoint++) {
      if (isBlocking(breakpoint) == fractions[breakpoint] <= fraction) {
        sum += curvatures[breakpoint];
      }
    }
    return sum;
  }

  /**
   * After the move, activates the blocking rows whose violation is too small to measure, with the
   * multipliers that the search implies. Returns how many.
   */
  int activateBlockingRows() {
    double penalty = workingSet.parameters.penalty();
    int count = 0;
    for (int breakpoint = 0; breakpoint < breakpointCount; breakpoint++) {
      int row = rows[breakpoint];
      if (isBlocking(breakpoint)
          && fractions[breakpoint] <= lastBreakpoint
          && !workingSet.isActive(row)) {
        double depth = Math.min(1, lastBreakpoint - fractions[breakpoint] + beyond);
        workingSet.activate(row, penalty);
        workingSet.applyResidualChange(
            row, -depth * Math.sqrt(curvatures[breakpoint] / penalty), 0);
        count++;
      }
    }
    return count;
  }
}
