package org.qoca.solver.internal.activeset;

import java.util.function.BooleanSupplier;

/**
 * The outer iteration. After the inner one has minimised the augmented Lagrangian, two small errors
 * remain, and each round reduces them with further steps on the same factorisation: the primal
 * residual by a multiplier update, and the rounding in the steps by iterative refinement. It stops
 * when neither acts.
 */
final class AugmentedLagrangian {
  /** Ends a solve that rounding keeps from converging. The usual count is a few rounds. */
  private static final int MAX_OUTER_ITERATIONS = 200;

  /**
   * Relative to the scale, the bound on accumulated error at which a frame is refined. The bound is
   * pessimistic, and a lower limit would cost more frames a second pass.
   */
  private static final double MAX_DRIFT = 0x1p-37;

  /** Refinement goes on while it shrinks the step by this factor. Less means it has stagnated. */
  private static final double MIN_REFINEMENT_GAIN = 4;

  /** Relative to the scale, a step too large to be a correction, so not a sign of stagnation. */
  private static final double LARGE_STEP = 0x1p-20;

  private final WorkingSet workingSet;
  private final PrimalState primal;
  private final ConstraintMatrix matrix;
  private final ActiveSetNewton newton;
  private final MultiplierUpdate multiplierUpdate;
  private final BooleanSupplier stopEarly;

  private double lastPathLength;

  /** A bound on the error of the steps since the last refinement. */
  private double drift;

  AugmentedLagrangian(WorkingSet workingSet) {
    this(workingSet, () -> false);
  }

  /** Makes one that stops as soon as a condition holds, and cannot be used again after that. */
  AugmentedLagrangian(WorkingSet workingSet, BooleanSupplier stopEarly) {
    this.workingSet = workingSet;
    this.primal = workingSet.primal;
    this.matrix = workingSet.matrix;
    this.stopEarly = stopEarly;
    this.newton = new ActiveSetNewton(workingSet, stopEarly);
    this.multiplierUpdate = new MultiplierUpdate(workingSet);
  }

  /** Takes in a row that is new or has a new constant. {@link #solve} must follow. */
  void admit(int row) {
    if (!workingSet.isActive(row)) {
      if (!matrix.isEquality(row)
          && (workingSet.fastResidual(row) >= 0 || !workingSet.isViolated(row))) {
        return;
      }
      workingSet.activate(row, workingSet.parameters.penalty());
    }
    double magnitude = workingSet.evaluate(row);
    if (Math.abs(workingSet.residual[0]) <= workingSet.activationTolerance(row, magnitude)) {
      workingSet.offsets[row] = workingSet.residual[0];
    } else {
      workingSet.offsets[row] = 0;
      workingSet.updateMultiplier(row);
    }
  }

  /**
   * Returns false if some rows could not be met, and then leaves the multipliers that show why.
   *
   * @param frame whether this is a frame of an edit, which may put off iterative refinement
   */
  boolean solve(boolean frame) {

    newton.beginSolve();
    multiplierUpdate.beginSolve();
    lastPathLength = Double.POSITIVE_INFINITY;

    boolean met = iterate(frame);
    newton.endSolve(frame);
    return met;
  }

  private boolean iterate(boolean frame) {
    boolean met = true;
    for (int round = 0; ; round++) {
      double pathLength = newton.run();
      if (stopEarly.getAsBoolean()) {
        return true;
      }
      if (round == MAX_OUTER_ITERATIONS) {
        return met && multiplierUpdate.isWithinTolerance();
      }
      met = met && multiplierUpdate.update(pathLength);
      refine(pathLength, frame);
      if (primal.dirty.isEmpty()) {
        return met;
      }
    }
  }

  /** Iterative refinement, for as long as it is needed and helps. */
  private void refine(double pathLength, boolean mayWait) {
    boolean helps =
        pathLength < lastPathLength / MIN_REFINEMENT_GAIN
            || pathLength > LARGE_STEP * primal.scale();
    lastPathLength = pathLength;
    double error = pathLength * workingSet.parameters.stepError();
    drift += error;
    if (helps && (mayWait ? drift > MAX_DRIFT * primal.scale() : error > primal.resolution())) {
      primal.markAllDirty();
      drift = 0;
    }
  }
}
