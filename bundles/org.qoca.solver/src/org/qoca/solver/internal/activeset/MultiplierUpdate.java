package org.qoca.solver.internal.activeset;

import org.qoca.solver.internal.IntList;

/**
 * The multiplier update of the method of multipliers, for each active row whose primal residual has
 * not converged. When the residuals stop shrinking it raises the penalty, or concludes that the
 * rows are inconsistent: by rounding, which is accepted, or truly.
 */
final class MultiplierUpdate {
  /** Limits the redundant rows dropped in one solve, since a dropped row can come back. */
  private static final int MAX_RELEASES = 40;

  /** An update that shrinks the worst residual by less than this factor has stalled. */
  private static final double MIN_RESIDUAL_GAIN = 4;

  /** A residual whose relative change is less is constant, as that of inconsistent rows is. */
  private static final double STAGNATION_TOLERANCE = 0x1p-20;

  /** Relative to the scale, a stalled residual that is put down to rounding: 64 ulps. */
  private static final double ROUNDING_RESIDUAL = 0x1p-46;

  private final WorkingSet workingSet;
  private final PrimalState primal;
  private final ConstraintMatrix matrix;
  private final InfeasibilityCertificate certificate;

  /** The active rows whose residual has not converged to its offset. */
  private final IntList unconverged = new IntList();

  private int releases;
  private boolean residualsAccepted;
  private boolean withinTolerance;
  private double worstError;
  private double lastError;

  MultiplierUpdate(WorkingSet workingSet) {
    this.workingSet = workingSet;
    this.primal = workingSet.primal;
    this.matrix = workingSet.matrix;
    this.certificate = new InfeasibilityCertificate(workingSet);
  }

  void beginSolve() {
    lastError = Double.POSITIVE_INFINITY;
    residualsAccepted = false;
    releases = 0;
  }

  /**
   * Updates the multipliers for the next inner iteration. Returns false if it gives up on rows that
   * are violated beyond their tolerances.
   */
  boolean update(double pathLength) {
    findUnconverged(workingSet.multiplierTolerance(pathLength));
    if (worstError == 0) {
      lastError = Double.POSITIVE_INFINITY;
      return true;
    }
    boolean stalled = worstError > lastError / MIN_RESIDUAL_GAIN;
    boolean stagnant =
        stalled && (withinTolerance || Math.abs(worstError / lastError - 1) < STAGNATION_TOLERANCE);
    lastError = worstError;
    if (stagnant && releases < MAX_RELEASES && releaseSlackRow()) {
      releases++;
      lastError = Double.POSITIVE_INFINITY;
      return true;
    }
    if (withinTolerance ? stalled && isRounding() : certificate.provesInfeasible()) {
      return acceptResiduals();
    }
    if (stalled) {
      if (workingSet.parameters.raisePenalty()) {
        lastError = Double.POSITIVE_INFINITY;
        workingSet.applyParameters();
      } else if (withinTolerance || certificate.rowsAreDependent()) {
        return acceptResiduals();
      }
    }
    for (int i = 0; i < unconverged.size(); i++) {
      workingSet.updateMultiplier(unconverged.get(i));
    }
    return true;
  }

  /**
   * A redundant inequality can have both slack and a positive multiplier, which each update lowers
   * only a little. This ratio test drops the one whose multiplier would reach zero first, if any.
   */
  private boolean releaseSlackRow() {
    int first = -1;
    double fewestRounds = Double.POSITIVE_INFINITY;
    for (int i = 0; i < unconverged.size(); i++) {
      int row = unconverged.get(i);
      double magnitude = workingSet.evaluate(row);
      double slack = workingSet.residual[0];
      double rounds = workingSet.multipliers[2 * row] / slack;
      if (!matrix.isEquality(row)
          && slack > WorkingSet.CLEAR_MARGIN * workingSet.activationTolerance(row, magnitude)
          && rounds < fewestRounds) {
        first = row;
        fewestRounds = rounds;
      }
    }
    if (first >= 0) {
      workingSet.release(first);
    }
    return first >= 0;
  }

  /** A residual that is within tolerance but above rounding may yet yield to a larger penalty. */
  private boolean isRounding() {
    return worstError <= ROUNDING_RESIDUAL * workingSet.primal.scale()
        || certificate.rowsAreDependent();
  }

  private void findUnconverged(double noise) {
    unconverged.clear();
    worstError = 0;
    double worstResidual = 0;
    double widestTolerance = 0;
    for (int i = 0; i < workingSet.monitored.size(); i++) {
      int row = workingSet.monitored.get(i);
      if (workingSet.multipliers[2 * row] < -noise && !matrix.isEquality(row)) {
        workingSet.release(row);
      } else if (workingSet.isActive(row)) {
        double magnitude = workingSet.evaluate(row);
        double feasibilityTolerance = workingSet.feasibilityTolerance(row, magnitude);
        if (Math.abs(workingSet.offsets[row]) > feasibilityTolerance && !residualsAccepted) {
          workingSet.offsets[row] = 0;
        }
        double primalError = workingSet.primalError(row);
        if (primalError
            > WorkingSet.CONVERGENCE_TOLERANCE * magnitude
                + primal.resolution()
                + workingSet.extraTolerances[row]) {
          unconverged.add(row);
          worstError = Math.max(worstError, primalError);
          worstResidual = Math.max(worstResidual, Math.abs(workingSet.residual[0]));
          widestTolerance = Math.max(widestTolerance, feasibilityTolerance);
        }
      }
    }
    // Rounding in one row of a redundant set is shared out over all of them.
    withinTolerance = worstResidual <= widestTolerance;
  }

  /** Takes the remaining residuals as offsets, and returns whether rounding can explain them. */
  private boolean acceptResiduals() {
    boolean met = withinTolerance || certificate.certifiedViolation() <= 0;
    for (int i = 0; i < unconverged.size(); i++) {
      workingSet.evaluate(unconverged.get(i));
      workingSet.offsets[unconverged.get(i)] = workingSet.residual[0];
    }
    residualsAccepted = true;
    lastError = Double.POSITIVE_INFINITY;
    return met;
  }

  boolean isWithinTolerance() {
    findUnconverged(Double.POSITIVE_INFINITY);
    return withinTolerance || certificate.certifiedViolation() <= 0;
  }
}
