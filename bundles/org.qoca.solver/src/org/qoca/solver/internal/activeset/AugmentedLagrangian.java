package org.qoca.solver.internal.activeset;

import java.util.function.BooleanSupplier;

/**
 * The outer iteration. After the inner one has minimised the augmented Lagrangian, three small
 * errors remain, and each round reduces them with further steps on the same factorisation: the
 * primal residual by a multiplier update, the rounding in the steps by iterative refinement, and
 * the bias of the proximal term by moving its centre. It stops when none of the three acts.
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

  /**
   * A proximal step that shrinks by less than this factor is slow, and lowers the proximal weight.
   */
  private static final double MIN_PROXIMAL_GAIN = 16;

  /** A proximal step above this part of the one before has stalled. */
  private static final double PROXIMAL_STALL_RATIO = 0.9;

  /** Relative to the scale, the proximal step at which to stop: less than a double can show. */
  private static final double PROXIMAL_TOLERANCE = 0x1p-56;

  /**
   * The proximal tolerance when convergence is slow. It gives up the last digits to save many
   * rounds.
   */
  private static final double SLOW_PROXIMAL_TOLERANCE = 0x1p-44;

  /**
   * The proximal tolerance after a stall. Rounding in nearly dependent rows can give a zero-weight
   * variable a small constant gradient, which no number of rounds removes.
   */
  private static final double STALLED_PROXIMAL_TOLERANCE = 0x1p-24;

  /**
   * The release margin during recentring, relative to the proximal step. Tuned: it keeps rows whose
   * multipliers tend to zero from leaving, at the cost of one more round.
   */
  private static final double PROXIMAL_RELEASE_MARGIN = 0x1p-12;

  private final WorkingSet workingSet;
  private final PrimalState primal;
  private final ConstraintMatrix matrix;
  private final ActiveSetNewton newton;
  private final MultiplierUpdate multiplierUpdate;
  private final BooleanSupplier stopEarly;

  /** The variables of weight zero whose target is a proximal centre, not their desired value. */
  private final Worklist recentred = new Worklist();

  private double lastPathLength;
  private double lastProximalStep;
  private boolean marginAllowed;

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

  Worklist recentred() {
    return recentred;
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
    recentred.reserve(matrix.variableCapacity());
    newton.beginSolve();
    multiplierUpdate.beginSolve();
    lastPathLength = Double.POSITIVE_INFINITY;
    lastProximalStep = Double.POSITIVE_INFINITY;
    marginAllowed = true;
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
      refine(pathLength, frame && !workingSet.parameters.hasZeroWeights());
      if (primal.dirty.isEmpty() && !recentre()) {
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

  /**
   * One step of the proximal point method: moves the target of each zero-weight variable to its
   * value. At a fixed point the proximal term is zero. Returns whether another round is needed.
   */
  private boolean recentre() {
    if (!workingSet.parameters.hasZeroWeights()) {
      return false;
    }
    double proximalStep = 0;
    for (int i = 0; i < primal.touched.size(); i++) {
      int variable = primal.touched.get(i);
      if (primal.weights[variable] == 0) {
        proximalStep = Math.max(proximalStep, Math.abs(primal.displacement(variable)));
      }
    }
    boolean slow = proximalStep > lastProximalStep / MIN_PROXIMAL_GAIN;

    double tolerance =
        proximalStep > PROXIMAL_STALL_RATIO * lastProximalStep
            ? STALLED_PROXIMAL_TOLERANCE
            : slow ? SLOW_PROXIMAL_TOLERANCE : PROXIMAL_TOLERANCE;
    lastProximalStep = proximalStep;
    if (proximalStep <= tolerance * primal.scale()) {
      // The proximal term has vanished, so one more round drops any negative multiplier.
      boolean hadMargin = workingSet.releaseMargin > 0 && marginAllowed;
      if (hadMargin) {
        marginAllowed = false;
        workingSet.releaseMargin = 0;
        lastProximalStep = Double.POSITIVE_INFINITY;
      }
      return hadMargin;
    }
    if (slow) {
      workingSet.parameters.lowerProximalWeight();
      workingSet.applyParameters();
    }
    // A row whose multiplier is due to the proximal term alone stays active as that term vanishes.
    workingSet.releaseMargin =
        Math.max(
            workingSet.releaseMargin, marginAllowed ? PROXIMAL_RELEASE_MARGIN * proximalStep : 0);
    for (int i = 0; i < primal.touched.size(); i++) {
      int variable = primal.touched.get(i);
      if (primal.weights[variable] == 0 && primal.displacement(variable) != 0) {
        primal.setTargetToValue(variable);
        primal.markDirty(variable);
        recentred.add(variable);
      }
    }
    lastPathLength = Double.POSITIVE_INFINITY;
    return true;
  }
}
