package org.qoca.solver.internal.activeset;

import java.util.Arrays;

/** The optimiser's variables: where each is, where it is pulled to and how hard. */
final class Bodies {
  /** The part of the scale below which a distance is nothing. */
  private static final double RESOLUTION = 0x1p-64;

  /** Those on which the forces may not add up to zero. */
  final Worklist unbalanced = new Worklist();

  /** Those moved or pushed on in this solve. */
  final Worklist touched = new Worklist();

  /** Wide. */
  double[] positions = {};

  double[] weights = {};
  double[] pulls = {};

  private final Factor factor;
  private final Strengths strengths;

  /** Wide. */
  private double[] targets = {};

  /** For each: its move in this solve, and the length of its path since it was exact. */
  private double[] travels = {};

  /** Whether the factor has been given the present pull. */
  private boolean[] engaged = {};

  /** The size of the numbers met in this solve. */
  private double scale;

  Bodies(Factor factor, Strengths strengths) {
    this.factor = factor;
    this.strengths = strengths;
  }

  void reserve(int capacity) {
    if (capacity > pulls.length) {
      positions = Arrays.copyOf(positions, 2 * capacity);
      targets = Arrays.copyOf(targets, 2 * capacity);
      weights = Arrays.copyOf(weights, capacity);
      pulls = Arrays.copyOf(pulls, capacity);
      engaged = Arrays.copyOf(engaged, capacity);
      travels = Arrays.copyOf(travels, 2 * capacity);
      unbalanced.reserve(capacity);
      touched.reserve(capacity);
      factor.reserve(capacity);
    }
  }

  /** Puts a variable at rest. It costs nothing more until a force or an active row engages it. */
  void place(int variable, double value, double weight) {
    Wide.set(positions, variable, value, 0);
    Wide.set(targets, variable, value, 0);
    Wide.set(travels, variable, 0, 0);
    strengths.makeRoomFor(weight);
    weights[variable] = weight;
    engaged[variable] = false;
  }

  void setWeight(int variable, double weight) {
    if (weights[variable] != weight) {
      strengths.makeRoomFor(weight);
      weights[variable] = weight;
      engaged[variable] = false;
      unbalance(variable);
    }
  }

  void setTarget(int variable, double target) {
    Wide.set(targets, variable, target, 0);
    noteSize(target);
    unbalance(variable);
  }

  /** Makes a variable want to be exactly where it is. */
  void rest(int variable) {
    Wide.set(targets, variable, positions[2 * variable], positions[2 * variable + 1]);
    travels[2 * variable + 1] = 0;
  }

  /** Returns how far a touched variable has moved in this solve. */
  double shift(int variable) {
    return travels[2 * variable];
  }

  /**
   * Returns whether rounding in steps that were not refined, and in a further move, may have left a
   * variable so far off. The heavier it is, the more exactly it is held.
   */
  boolean isWithinDoubt(int variable, double error, double further) {
    double doubt = 0x1p-43 * (travels[2 * variable + 1] + further);
    return error <= doubt && error * pulls[variable] <= doubt * 2 * strengths.lightest();
  }

  /** Has the next step take up whatever force rounding has left on the touched variables. */
  void doubtAll() {
    for (int i = 0; i < touched.size(); i++) {
      unbalanced.add(touched.get(i));
      travels[2 * touched.get(i) + 1] = 0;
    }
  }

  /** Returns how far a variable is from its target. */
  double displacement(int variable) {
    return (positions[2 * variable] - targets[2 * variable])
        + (positions[2 * variable + 1] - targets[2 * variable + 1]);
  }

  void unbalance(int variable) {
    unbalanced.add(variable);
    touch(variable);
    if (!engaged[variable]) {
      engaged[variable] = true;
      pulls[variable] = strengths.pull(weights[variable]);
      factor.pullChanged(variable);
    }
  }

  void touch(int variable) {
    if (touched.add(variable)) {
      travels[2 * variable] = 0;
      noteSize(positions[2 * variable]);
      noteSize(targets[2 * variable]);
    }
  }

  void touchMoved() {
    for (int i = 0; i < factor.movedCount(); i++) {
      touch(factor.moved(i));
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

  /** Returns how far off an exact solution may seem. */
  double blur() {
    return 16 * resolution();
  }

  /** Moves the variables by the step. Each active row among theirs must then be stretched. */
  void move() {
    double[] step = factor.step();
    for (int i = 0; i < factor.movedCount(); i++) {
      int variable = factor.moved(i);
      touch(variable);
      Wide.add(positions, variable, step[2 * variable], step[2 * variable + 1]);
      Wide.normalise(positions, variable);
      travels[2 * variable] += step[2 * variable];
      travels[2 * variable + 1] += Math.abs(step[2 * variable]);
    }
  }

  /** Adds the pull towards its target to a variable's entry in a wide vector. */
  void addPull(int variable, double[] forces) {
    double target = targets[2 * variable];
    double position = positions[2 * variable];
    double high = target - position;
    double low =
        Wide.sumError(target, -position, high)
            + (targets[2 * variable + 1] - positions[2 * variable + 1]);
    Wide.addProduct(forces, variable, pulls[variable], high, low);
  }

  void adoptStrengths() {
    for (int variable = 0; variable < engaged.length; variable++) {
      if (engaged[variable] && pulls[variable] != strengths.pull(weights[variable])) {
        engaged[variable] = false;
        unbalance(variable);
      }
    }
  }

  void endSolve() {
    touched.clear();
    scale = 0;
  }
}
