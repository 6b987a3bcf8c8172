package org.qoca.solver.internal.activeset;

import java.util.Arrays;

/**
 * Finds how far along a Newton step the energy of the springs is least, counting the inequalities
 * that are hit and those that go slack on the way. The slope of the energy is piecewise linear, and
 * is summed from terms of one sign, since stiff terms would swamp the rest if they had to cancel.
 */
final class LineSearch {
  private final Springs springs;
  private final Bodies bodies;
  private final double[] change = new double[2];

  /** The kinks: for each, its row, the fraction of the step where it lies, and its curvature. */
  private int[] rows = new int[4];

  private double[] fractions = new double[4];
  private double[] curvatures = new double[4];
  private double[] sorted = new double[4];
  private int kinkCount;
  private double steadyCurvature;

  /** The least energy lies {@code beyond} the last kink passed; a stiff row is barely entered. */
  private double lastKink;

  private double beyond;

  LineSearch(Springs springs) {
    this.springs = springs;
    this.bodies = springs.bodies;
  }

  /** Returns the best fraction of the step. */
  double search(Worklist candidates) {
    if (!findKinks(candidates)) {
      kinkCount = 0;
      return 1;
    }
    System.arraycopy(fractions, 0, sorted, 0, kinkCount);
    Arrays.sort(sorted, 0, kinkCount);
    int passed = 0;
    int notPassed = kinkCount;
    while (notPassed - passed > 1) {
      int middle = (passed + notPassed) >>> 1;
      if (slope(sorted[middle]) < 0) {
        passed = middle;
      } else {
        notPassed = middle;
      }
    }
    lastKink = sorted[passed];
    beyond = Math.max(0, -slope(lastKink) / curvatureAfter(lastKink));
    return Math.min(1, lastKink + beyond);
  }

  /** Returns whether any row is hit. */
  private boolean findKinks(Worklist candidates) {
    double stiffness = springs.strengths.stiffness();
    Matrix matrix = springs.matrix;
    double[] step = springs.factor.step();
    kinkCount = 0;
    steadyCurvature = 0;
    for (int i = 0; i < springs.factor.movedCount(); i++) {
      int variable = springs.factor.moved(i);
      steadyCurvature += bodies.pulls[variable] * step[2 * variable] * step[2 * variable];
    }
    boolean hit = false;
    for (int i = 0; i < candidates.size(); i++) {
      int row = candidates.get(i);
      double travel = matrix.multiply(row, step, 0, change);
      double rate = change[0];
      if (springs.isActive(row)) {
        double loss = springs.stiffnesses[row] * rate;
        double tension = springs.tensions[2 * row];
        if (!matrix.isEquality(row) && loss > 0 && loss > tension) {
          addKink(row, tension / loss, loss * rate);
        } else {
          steadyCurvature += loss * rate;
        }
      } else if (rate < 0) {
        double magnitude = springs.measure(row);
        if (springs.residual[0] + rate < -springs.slop(row, magnitude + travel)) {
          addKink(row, -springs.residual[0] / rate, stiffness * rate * rate);
          hit = true;
        }
      }
    }
    return hit;
  }

  private void addKink(int row, double fraction, double curvature) {
    if (kinkCount == rows.length) {
      rows = Arrays.copyOf(rows, 2 * kinkCount);
      fractions = Arrays.copyOf(fractions, 2 * kinkCount);
      curvatures = Arrays.copyOf(curvatures, 2 * kinkCount);
      sorted = new double[2 * kinkCount];
    }
    rows[kinkCount] = springs.isActive(row) ? ~row : row;
    fractions[kinkCount] = Math.max(0, fraction);
    curvatures[kinkCount++] = curvature;
  }

  private boolean isHit(int kink) {
    return rows[kink] >= 0;
  }

  private double slope(double fraction) {
    double down = steadyCurvature * (1 - fraction);
    double up = 0;
    for (int kink = 0; kink < kinkCount; kink++) {
      if (isHit(kink)) {
        up += curvatures[kink] * Math.max(0, fraction - fractions[kink]);
      } else {
        down += curvatures[kink] * (1 - Math.min(fraction, fractions[kink]));
      }
    }
    return up - down;
  }

  private double curvatureAfter(double fraction) {
    double sum = steadyCurvature + Double.MIN_NORMAL;
    for (int kink = 0; kink < kinkCount; kink++) {
      if (isHit(kink) == fractions[kink] <= fraction) {
        sum += curvatures[kink];
      }
    }
    return sum;
  }

  /** After the move, activates the rows that were hit too lightly to show. Returns how many. */
  int activateHits() {
    double stiffness = springs.strengths.stiffness();
    int count = 0;
    for (int kink = 0; kink < kinkCount; kink++) {
      int row = rows[kink];
      if (isHit(kink) && fractions[kink] <= lastKink && !springs.isActive(row)) {
        double depth = Math.min(1, lastKink - fractions[kink] + beyond);
        springs.activate(row, stiffness);
        springs.tighten(row, -depth * Math.sqrt(curvatures[kink] / stiffness), 0);
        count++;
      }
    }
    return count;
  }
}
