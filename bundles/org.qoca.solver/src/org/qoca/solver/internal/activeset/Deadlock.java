package org.qoca.solver.internal.activeset;

/**
 * Reads the tensions as a proof that rows have no solution (Farkas' lemma). Add the rows up, each
 * times its tension. If the coefficients cancel and yet the sum is missed, no point meets them all.
 */
final class Deadlock {
  /** Coefficients have cancelled when they are this many times smaller than the tensions. */
  private static final double CANCELLED = 0x1p44;

  /** A solution this many times the scale away counts as none. */
  private static final double FAR = 0x1p20;

  private final Springs springs;
  private final Matrix matrix;
  private final double[] sum = new double[2];

  Deadlock(Springs springs) {
    this.springs = springs;
    this.matrix = springs.matrix;
  }

  /** Returns whether rows pull against each other, be it only over rounding. */
  boolean exists() {
    double limit = leastTension();
    return largestCoefficient(limit) < limit;
  }

  boolean provesInfeasible() {
    double limit = leastTension();
    double coefficient = largestCoefficient(limit);
    return coefficient < limit && excess() > FAR * coefficient * springs.bodies.scale();
  }

  /** Returns the tension below which a row plays no part in the sum. */
  double leastTension() {
    double largest = 0;
    for (int i = 0; i < springs.strained.size(); i++) {
      largest = Math.max(largest, Math.abs(share(springs.strained.get(i))));
    }
    return largest / CANCELLED;
  }

  /** An inequality may be added, but not subtracted. */
  private double share(int row) {
    double tension = springs.tensions[2 * row];
    return tension > 0 || matrix.isEquality(row) ? tension : 0;
  }

  /** Gives up once the limit is reached. */
  private double largestCoefficient(double limit) {
    Worklist touched = springs.bodies.touched;
    double largest = 0;
    for (int i = 0; i < touched.size() && largest < limit; i++) {
      Wide.set(sum, 0, 0, 0);
      for (int u = matrix.uses.start(touched.get(i)); u < matrix.uses.end(touched.get(i)); u++) {
        int row = matrix.uses.indices()[u];
        if (springs.strained.contains(row) && share(row) != 0) {
          Wide.addProduct(
              sum, 0, matrix.uses.values()[u], share(row), springs.tensions[2 * row + 1]);
        }
      }
      largest = Math.max(largest, Math.abs(Wide.normalise(sum, 0)));
    }
    return largest;
  }

  /** Returns by how much more than the rows' tolerances allow the sum is missed. */
  double excess() {
    double excess = 0;
    for (int i = 0; i < springs.strained.size(); i++) {
      int row = springs.strained.get(i);
      double magnitude = springs.measure(row);
      excess -=
          share(row) * springs.residual[0]
              + Math.abs(share(row)) * springs.tolerance(row, magnitude);
    }
    return excess;
  }
}
