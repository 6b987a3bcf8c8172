package org.qoca.solver.internal.activeset;

import java.util.Arrays;

/** The primal iterate x, with the targets t and the diagonal W of the objective. */
final class PrimalState {
  /**
   * Relative to the scale, the distance that counts as zero: 11 bits finer than a double of that
   * size can show.
   */
  private static final double RESOLUTION = 0x1p-64;

  /** In resolutions, the error of a converged value. Each of several steps may drop one. */
  private static final double VALUE_TOLERANCE_FACTOR = 16;

  /**
   * The error assumed for each unit of distance moved since the last iterative refinement. Tuned:
   * more hides small true moves, and less reports rounding as moves.
   */
  private static final double DRIFT_PER_DISTANCE = 0x1p-43;

  /**
   * A row of small terms still carries rounding from the large numbers of the solve, so some tests
   * add the scale divided by this to its magnitude.
   */
  private static final double MAGNITUDE_FLOOR_DIVISOR = 16;

  /** The variables whose dual residual may not be zero. */
  final Worklist dirty = new Worklist();

  /** The variables that moved or had a dual residual in this solve. No other is looked at. */
  final Worklist touched = new Worklist();

  /** The iterate x, in double-double. */
  double[] values = {};

  /** As the caller gave them. */
  double[] weights = {};

  /** The diagonal W: each weight, or zero for an auxiliary variable. */
  double[] diagonal = {};

  private final SparseLdl ldl;
  private final PenaltyParameters parameters;

  /** In double-double: the desired value, or the exact value that it was rounded from. */
  private double[] targets = {};

  /** Two for each variable: its net move in this solve, and its path length since refinement. */
  private double[] movement = {};

  /** Whether the factorisation knows of the variable's present diagonal entry. */
  private boolean[] inFactorisation = {};

  /** The largest absolute value, target or constant met in this solve. */
  private double scale;

  PrimalState(SparseLdl ldl, PenaltyParameters parameters) {
    this.ldl = ldl;
    this.parameters = parameters;
  }

  void reserve(int capacity) {
    if (capacity > diagonal.length) {
      values = Arrays.copyOf(values, 2 * capacity);
      targets = Arrays.copyOf(targets, 2 * capacity);
      weights = Arrays.copyOf(weights, capacity);
      diagonal = Arrays.copyOf(diagonal, capacity);
      inFactorisation = Arrays.copyOf(inFactorisation, capacity);
      movement = Arrays.copyOf(movement, 2 * capacity);
      dirty.reserve(capacity);
      touched.reserve(capacity);
      ldl.reserve(capacity);
    }
  }

  /** Puts a variable at its target. It enters the factorisation only when first marked dirty. */
  void place(int variable, double value, double weight) {
    DoubleDouble.set(values, variable, value, 0);
    DoubleDouble.set(targets, variable, value, 0);
    DoubleDouble.set(movement, variable, 0, 0);
    parameters.includeWeight(weight);
    weights[variable] = weight;
    inFactorisation[variable] = false;
  }

  void setWeight(int variable, double weight) {
    if (weights[variable] != weight) {
      parameters.includeWeight(weight);
      weights[variable] = weight;
      inFactorisation[variable] = false;
      markDirty(variable);
    }
  }

  void setTarget(int variable, double target) {
    DoubleDouble.set(targets, variable, target, 0);
    noteSize(target);
    markDirty(variable);
  }

  /** Sets a variable's target to its present value, in full precision. */
  void setTargetToValue(int variable) {
    DoubleDouble.set(targets, variable, values[2 * variable], values[2 * variable + 1]);
    movement[2 * variable + 1] = 0;
  }

  /** Returns how far a touched variable has moved in this solve. */
  double netMove(int variable) {
    return movement[2 * variable];
  }

  /**
   * Returns whether an error could be due to rounding in the unrefined steps and in a further move.
   * The bound shrinks in inverse proportion to the variable's weight.
   */
  boolean isWithinDriftBound(int variable, double error, double further) {
    double driftBound = DRIFT_PER_DISTANCE * (movement[2 * variable + 1] + further);
    return error <= driftBound
        && error * diagonal[variable] <= driftBound * 2 * parameters.minDiagonal();
  }

  /**
   * Has the next step recompute the dual residual of every touched variable, which makes it a step
   * of iterative refinement.
   */
  void markAllDirty() {
    for (int i = 0; i < touched.size(); i++) {
      dirty.add(touched.get(i));
      movement[2 * touched.get(i) + 1] = 0;
    }
  }

  /** Returns how far a variable is from its target. */
  double displacement(int variable) {
    return (values[2 * variable] - targets[2 * variable])
        + (values[2 * variable + 1] - targets[2 * variable + 1]);
  }

  /** Notes that a variable's dual residual may no longer be zero. */
  void markDirty(int variable) {
    dirty.add(variable);
    touch(variable);
    if (!inFactorisation[variable]) {
      inFactorisation[variable] = true;
      diagonal[variable] = Math.max(0, weights[variable]);
      ldl.diagonalChanged(variable);
    }
  }

  void touch(int variable) {
    if (touched.add(variable)) {
      movement[2 * variable] = 0;
      noteSize(values[2 * variable]);
      noteSize(targets[2 * variable]);
    }
  }

  void touchMoved() {
    for (int i = 0; i < ldl.movedCount(); i++) {
      touch(ldl.moved(i));
    }
  }

  void noteSize(double value) {
    if (Math.abs(value) > scale) {
      scale = Math.abs(value);
    }
  }

  double scale() {
    return scale;
  }

  /** Returns the distance that counts as none in this solve. */
  double resolution() {
    return RESOLUTION * scale;
  }

  /** Returns the error that a converged value may still have. */
  double valueTolerance() {
    return VALUE_TOLERANCE_FACTOR * resolution();
  }

  /** Returns the least size to assume for the terms of a row. */
  double magnitudeFloor() {
    return scale / MAGNITUDE_FLOOR_DIVISOR;
  }

  /** Adds the step to x. The caller must then update the multipliers of the rows concerned. */
  void move() {
    double[] step = ldl.step();
    for (int i = 0; i < ldl.movedCount(); i++) {
      int variable = ldl.moved(i);
      touch(variable);
      DoubleDouble.add(values, variable, step[2 * variable], step[2 * variable + 1]);
      DoubleDouble.normalise(values, variable);
      movement[2 * variable] += step[2 * variable];
      movement[2 * variable + 1] += Math.abs(step[2 * variable]);
    }
  }

  /** Adds {@code w (t - x)} to a variable's entry in the double-double dual residual. */
  void addObjectiveTerm(int variable, double[] rhs) {
    double target = targets[2 * variable];
    double position = values[2 * variable];
    double high = target - position;
    double low =
        DoubleDouble.sumError(target, -position, high)
            + (targets[2 * variable + 1] - values[2 * variable + 1]);
    DoubleDouble.addProduct(rhs, variable, diagonal[variable], high, low);
  }

  void endSolve() {
    touched.clear();
    scale = 0;
  }
}
