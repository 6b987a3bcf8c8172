package org.qoca.solver.internal.activeset;

/**
 * Reads the multipliers as a Farkas certificate. If {@code A' lambda = 0} and {@code lambda' (b - A
 * x) > 0}, with no negative multiplier on an inequality, the rows have no solution. On an
 * infeasible problem the multipliers of the augmented Lagrangian method diverge along such a ray.
 */
final class InfeasibilityCertificate {
  /**
   * {@code A' lambda} counts as zero when it is this many times smaller than the largest
   * multiplier. That leaves 9 of a double's 53 bits for rounding in the coefficients.
   */
  private static final double CANCELLATION_RATIO = 0x1p44;

  /**
   * As {@code A' lambda} is not exactly zero, the certificate only rules out solutions nearby. It
   * must rule them out to about this many times the scale.
   */
  private static final double EXCLUDED_RADIUS = 0x1p20;

  private final WorkingSet workingSet;
  private final ConstraintMatrix matrix;
  private final double[] sum = new double[2];

  InfeasibilityCertificate(WorkingSet workingSet) {
    this.workingSet = workingSet;
    this.matrix = workingSet.matrix;
  }

  /** Returns whether {@code A' lambda = 0}: the rows are dependent, though perhaps consistent. */
  boolean rowsAreDependent() {
    double limit = minMultiplier();
    return combinationNorm(limit) < limit;
  }

  boolean provesInfeasible() {
    double limit = minMultiplier();
    double coefficient = combinationNorm(limit);
    return coefficient < limit
        && certifiedViolation() > EXCLUDED_RADIUS * coefficient * workingSet.primal.scale();
  }

  /** Returns the multiplier below which a row is not in the certificate's support. */
  double minMultiplier() {
    double largest = 0;
    for (int i = 0; i < workingSet.monitored.size(); i++) {
      largest = Math.max(largest, Math.abs(rayComponent(workingSet.monitored.get(i))));
    }
    return largest / CANCELLATION_RATIO;
  }

  /** Returns a row's multiplier in the certificate, which for an inequality is never negative. */
  private double rayComponent(int row) {
    double multiplier = workingSet.multipliers[2 * row];
    return multiplier > 0 || matrix.isEquality(row) ? multiplier : 0;
  }

  /** Returns the infinity norm of {@code A' lambda}, or stops early at a value above the limit. */
  private double combinationNorm(double limit) {
    Worklist touched = workingSet.primal.touched;
    double largest = 0;
    for (int i = 0; i < touched.size() && largest < limit; i++) {
      DoubleDouble.set(sum, 0, 0, 0);
      for (int u = matrix.byColumn.start(touched.get(i));
          u < matrix.byColumn.end(touched.get(i));
          u++) {
        int row = matrix.byColumn.indices()[u];
        if (workingSet.monitored.contains(row) && rayComponent(row) != 0) {
          DoubleDouble.addProduct(
              sum,
              0,
              matrix.byColumn.values()[u],
              rayComponent(row),
              workingSet.multipliers[2 * row + 1]);
        }
      }
      largest = Math.max(largest, Math.abs(DoubleDouble.normalise(sum, 0)));
    }
    return largest;
  }

  /** Returns {@code lambda' (b - A x)}, less what the rows' feasibility tolerances can explain. */
  double certifiedViolation() {
    double certifiedViolation = 0;
    for (int i = 0; i < workingSet.monitored.size(); i++) {
      int row = workingSet.monitored.get(i);
      double magnitude = workingSet.evaluate(row);
      certifiedViolation -=
          rayComponent(row) * workingSet.residual[0]
              + Math.abs(rayComponent(row)) * workingSet.feasibilityTolerance(row, magnitude);
    }
    return certifiedViolation;
  }
}
