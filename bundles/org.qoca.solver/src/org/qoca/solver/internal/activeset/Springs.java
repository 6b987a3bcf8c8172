package org.qoca.solver.internal.activeset;

import java.util.Arrays;

/**
 * The state of the optimiser: where each variable is and what pulls on it, which rows are active
 * and with what force. Every change is passed on to the factor, and marks where forces no longer
 * balance.
 */
final class Springs {
  /** The part of the scale below which a distance is nothing. */
  private static final double RESOLUTION = 0x1p-64;

  final Matrix matrix;
  final Factor factor;
  final Strengths strengths = new Strengths();

  /** The variables on which the forces may not add up to zero. */
  final Worklist unbalanced = new Worklist();

  /** The variables moved or pushed on in this solve. */
  final Worklist touched = new Worklist();

  /** The rows that have been active at a touched variable in this solve. */
  final Worklist strained = new Worklist();

  /** Wide. */
  double[] positions = {};

  /** Wide. Where each variable is pulled to. */
  double[] targets = {};

  double[] weights = {};
  double[] pulls = {};

  /** Zero for an inactive row. */
  double[] stiffnesses = {};

  /** Wide. The Lagrange multipliers of active rows, which for inequalities must not be negative. */
  double[] tensions = {};

  /** The residual that an active row is held at: zero, or rounding that is not worth a move. */
  double[] gives = {};

  /** By how much each row may be missed on top of the usual tolerance. */
  double[] leeways = {};

  /** The residual last {@linkplain #measure measured}, as a wide number. */
  final double[] residual = new double[2];

  private final Worklist seen = new Worklist();
  private boolean[] engaged = {};
  private boolean[] everActive = {};

  /** The size of the numbers met in this solve. */
  private double scale;

  Springs(Matrix matrix) {
    this.matrix = matrix;
    this.factor = new Factor(matrix);
  }

  /** Makes room for everything in the matrix. */
  void reserve() {
    int variables = matrix.variableCapacity();
    if (variables > pulls.length) {
      positions = Arrays.copyOf(positions, 2 * variables);
      targets = Arrays.copyOf(targets, 2 * variables);
      weights = Arrays.copyOf(weights, variables);
      pulls = Arrays.copyOf(pulls, variables);
      engaged = Arrays.copyOf(engaged, variables);
      unbalanced.reserve(variables);
      touched.reserve(variables);
      factor.reserve(variables);
    }
    int rows = matrix.rowCapacity();
    if (rows > stiffnesses.length) {
      stiffnesses = Arrays.copyOf(stiffnesses, rows);
      tensions = Arrays.copyOf(tensions, 2 * rows);
      gives = Arrays.copyOf(gives, rows);
      leeways = Arrays.copyOf(leeways, rows);
      everActive = Arrays.copyOf(everActive, rows);
      strained.reserve(rows);
      seen.reserve(rows);
    }
  }

  /** Puts a variable at rest. It costs nothing more until a force or an active row engages it. */
  void place(int variable, double value, double weight) {
    Wide.set(positions, variable, value, 0);
    Wide.set(targets, variable, value, 0);
    weights[variable] = weight;
    engaged[variable] = false;
  }

  void setWeight(int variable, double weight) {
    if (weights[variable] != weight) {
      weights[variable] = weight;
      engaged[variable] = false;
      unbalance(variable);
    }
  }

  void setTarget(int variable, double high, double low) {
    Wide.set(targets, variable, high, low);
    noteSize(high);
    unbalance(variable);
  }

  /** Makes a variable want to be exactly where it is. */
  void rest(int variable) {
    Wide.set(targets, variable, positions[2 * variable], positions[2 * variable + 1]);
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

  void unbalanceRow(int row) {
    for (int p = matrix.terms.start(row), end = matrix.terms.end(row); p < end; p++) {
      unbalance(matrix.terms.indices()[p]);
    }
  }

  void touch(int variable) {
    if (touched.add(variable)) {
      noteSize(positions[2 * variable]);
      noteSize(targets[2 * variable]);
    }
  }

  private void noteSize(double value) {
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

  void endSolve() {
    touched.clear();
    strained.clear();
    scale = 0;
  }

  boolean isActive(int row) {
    return stiffnesses[row] != 0;
  }

  /** Sets {@link #residual}, and returns the sum of the sizes of the row's terms. */
  double measure(int row) {
    return matrix.multiply(row, positions, -matrix.constant(row), residual);
  }

  /** Returns the violation that an inactive row is let off with, being no more than rounding. */
  double slop(int row, double magnitude) {
    return 0x1p-50 * magnitude + resolution() + leeways[row];
  }

  /** Returns whether the row is broken, and if so leaves it measured. */
  boolean isViolated(int row) {
    if (matrix.multiplyRoughly(row, positions, -matrix.constant(row)) >= 0) {
      return false;
    }
    double magnitude = measure(row);
    return residual[0] < -slop(row, magnitude);
  }

  /** Makes a row active with the given stiffness and no tension. */
  void activate(int row, double stiffness) {
    if (isActive(row)) {
      factor.stiffnessChanged(row);
    } else {
      factor.rowActivated(row);
    }
    stiffnesses[row] = stiffness;
    everActive[row] = true;
    gives[row] = 0;
    Wide.set(tensions, row, 0, 0);
    noteSize(matrix.constant(row));
    strained.add(row);
    unbalanceRow(row);
  }

  /** Adds the tension that will draw an active row in by a wide distance. */
  void tighten(int row, double high, double low) {
    Wide.add(tensions, row, -stiffnesses[row] * high, -stiffnesses[row] * low);
    Wide.normalise(tensions, row);
  }

  void release(int row) {
    stiffnesses[row] = 0;
    Wide.set(tensions, row, 0, 0);
    factor.stiffnessChanged(row);
    unbalanceRow(row);
  }

  /** To be called while the row is still in the matrix. */
  void forget(int row) {
    if (row < everActive.length && everActive[row]) {
      everActive[row] = false;
      if (isActive(row)) {
        release(row);
      }
      factor.rowRemoved(row);
    }
  }

  /** Works out the Newton step, which balances all forces if the active set stays as it is. */
  void findStep() {
    adoptStrengths();
    factor.update(pulls, stiffnesses);
    double[] forces = factor.forces();
    for (int i = 0; i < unbalanced.size(); i++) {
      addForces(unbalanced.get(i), forces);
    }
    factor.solve(unbalanced, strengths.faintest() * resolution());
    unbalanced.clear();
  }

  /** Brings all pulls and stiffnesses into line with the strengths, if those have changed. */
  void adoptStrengths() {
    if (!strengths.takeChange()) {
      return;
    }
    for (int variable = 0; variable < engaged.length; variable++) {
      if (engaged[variable] && pulls[variable] != strengths.pull(weights[variable])) {
        engaged[variable] = false;
        unbalance(variable);
      }
    }
    for (int row = 0; row < stiffnesses.length; row++) {
      if (isActive(row) && stiffnesses[row] != strengths.stiffness()) {
        stiffnesses[row] = strengths.stiffness();
        factor.stiffnessChanged(row);
      }
    }
  }

  private void addForces(int variable, double[] forces) {
    double target = targets[2 * variable];
    double position = positions[2 * variable];
    double high = target - position;
    double low =
        Wide.sumError(target, -position, high)
            + (targets[2 * variable + 1] - positions[2 * variable + 1]);
    Wide.addProduct(forces, variable, pulls[variable], high, low);
    int[] rows = matrix.uses.indices();
    double[] coefficients = matrix.uses.values();
    for (int u = matrix.uses.start(variable), end = matrix.uses.end(variable); u < end; u++) {
      int row = rows[u];
      if (tensions[2 * row] != 0) {
        Wide.addProduct(
            forces, variable, coefficients[u], tensions[2 * row], tensions[2 * row + 1]);
      }
    }
  }

  /** Returns the rows of the variables that the step moves. */
  Worklist rowsInStep() {
    seen.clear();
    int[] rows = matrix.uses.indices();
    for (int i = 0; i < factor.movedCount(); i++) {
      int variable = factor.moved(i);
      for (int u = matrix.uses.start(variable), end = matrix.uses.end(variable); u < end; u++) {
        seen.add(rows[u]);
      }
    }
    return seen;
  }

  /** Moves the variables by the step. Each active row among theirs must then be stretched. */
  void move() {
    double[] step = factor.step();
    for (int i = 0; i < factor.movedCount(); i++) {
      int variable = factor.moved(i);
      touch(variable);
      Wide.add(positions, variable, step[2 * variable], step[2 * variable + 1]);
      Wide.normalise(positions, variable);
    }
  }

  /** Brings an active row's tension up to date with the step, and returns it. */
  double stretch(int row) {
    matrix.multiply(row, factor.step(), 0, residual);
    tighten(row, residual[0], residual[1]);
    strained.add(row);
    return tensions[2 * row];
  }
}
