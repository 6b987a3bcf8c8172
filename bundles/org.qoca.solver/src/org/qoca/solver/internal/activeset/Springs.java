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

  /**
   * The part of the size of its terms to which an active row is met: less than a double can show.
   */
  static final double CLOSENESS = 0x1p-56;

  final Matrix matrix;
  final Factor factor;
  final Strengths strengths = new Strengths();

  /** The variables on which the forces may not add up to zero. */
  final Worklist unbalanced = new Worklist();

  /** The variables moved or pushed on in this solve. */
  final Worklist touched = new Worklist();

  /** The active inequalities at touched variables, and the equalities that may be stretched. */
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

  /** For each variable: its move in this solve, and the length of its path since it was exact. */
  private double[] travels = {};

  /** For each strained row, its tension when this solve first strained it. */
  private double[] firstTensions = {};

  /** For each active row, a bound on how far it is stretched beyond what its tension shows. */
  private double[] slips = {};

  /** Rows that only a tie holds stay active while the faint pulls are taken away. */
  double tieSlack;

  private long revision;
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
      travels = Arrays.copyOf(travels, 2 * variables);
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
      firstTensions = Arrays.copyOf(firstTensions, rows);
      slips = Arrays.copyOf(slips, rows);
      everActive = Arrays.copyOf(everActive, rows);
      strained.reserve(rows);
      seen.reserve(rows);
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

  void setTarget(int variable, double high, double low) {
    Wide.set(targets, variable, high, low);
    noteSize(high);
    unbalance(variable);
  }

  /** Makes a variable want to be exactly where it is. */
  void rest(int variable) {
    Wide.set(targets, variable, positions[2 * variable], positions[2 * variable + 1]);
    travels[2 * variable + 1] = 0;
  }

  /** Returns a number that changes whenever the stiffness matrix does. */
  long revision() {
    return revision;
  }

  /** Returns how far a touched variable has moved in this solve. */
  double shift(int variable) {
    return travels[2 * variable];
  }

  /** Returns by how much a strained row's tension has grown in this solve. */
  double tensionShift(int row) {
    return tensions[2 * row] - firstTensions[row];
  }

  /** Returns how far the rounding in steps that were not refined may have left a variable off. */
  double doubt(int variable) {
    return 0x1p-43 * travels[2 * variable + 1];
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
      revision++;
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
      travels[2 * variable] = 0;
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

  /** Returns how far off an exact solution may seem. */
  double blur() {
    return 16 * resolution();
  }

  /** Returns how far off a tension may be after a step of the given length. */
  double tensionNoise(double distance) {
    return strengths.faintest() * (resolution() + tieSlack + strengths.stepError() * distance);
  }

  void endSolve() {
    touched.clear();
    strained.clear();
    scale = 0;
    tieSlack = 0;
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

  double roughResidual(int row) {
    return matrix.multiplyRoughly(row, positions, -matrix.constant(row));
  }

  boolean isViolated(int row) {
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
    revision++;
    gives[row] = 0;
    slips[row] = 0;
    Wide.set(tensions, row, 0, 0);
    noteSize(matrix.constant(row));
    strained.add(row);
    unbalanceRow(row);
  }

  /** Makes a row active, with the tension that will bring its residual to zero. */
  void hold(int row, double stiffness) {
    activate(row, stiffness);
    measure(row);
    tighten(row, residual[0], residual[1]);
  }

  /**
   * Has the next step bring an active row's residual to its give, which the tension does not show.
   */
  void drawIn(int row) {
    measure(row);
    slips[row] += Math.abs(residual[0] - gives[row]);
    tighten(row, residual[0] - gives[row], residual[1]);
    strained.add(row);
    unbalanceRow(row);
  }

  /**
   * Takes the tension out of an active row, and leaves it as stretched as it is. The caller must
   * see to the balance of its variables.
   */
  void slacken(int row) {
    slips[row] += Math.abs(tensions[2 * row]) / stiffnesses[row];
    Wide.set(tensions, row, 0, 0);
  }

  /** Adds the tension that will draw an active row in by a wide distance. */
  void tighten(int row, double high, double low) {
    Wide.addProduct(tensions, row, -stiffnesses[row], high, low);
    Wide.normalise(tensions, row);
  }

  void release(int row) {
    revision++;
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
    prepareStep();
    factor.solve(unbalanced, strengths.faintest() * resolution());
    unbalanced.clear();
  }

  /** Works out the Newton step for some variables only. It must not be taken. */
  void findTrialStep(Worklist wanted) {
    prepareStep();
    factor.solveFor(wanted, unbalanced, strengths.faintest() * resolution());
  }

  private void prepareStep() {
    factor.update(pulls, stiffnesses);
    double[] forces = factor.forces();
    for (int i = 0; i < unbalanced.size(); i++) {
      addForces(unbalanced.get(i), forces);
    }
  }

  /**
   * Brings all pulls and stiffnesses into line with the strengths, if those have changed. No row
   * may have a tension that the next step is meant to take out.
   */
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
        revision++;
        slips[row] +=
            Math.abs(tensions[2 * row]) / Math.min(stiffnesses[row], strengths.stiffness());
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
    for (int i = 0; i < factor.movedCount(); i++) {
      seeRows(factor.moved(i));
    }
    return seen;
  }

  Worklist rowsTouchedOrInStep() {
    rowsInStep();
    for (int i = 0; i < touched.size(); i++) {
      seeRows(touched.get(i));
    }
    return seen;
  }

  private void seeRows(int variable) {
    int[] rows = matrix.uses.indices();
    for (int u = matrix.uses.start(variable), end = matrix.uses.end(variable); u < end; u++) {
      seen.add(rows[u]);
    }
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

  /** Brings an active row's tension up to date with the step, and returns it. */
  double stretch(int row) {
    double before = tensions[2 * row];
    matrix.multiply(row, factor.step(), 0, residual);
    tighten(row, residual[0], residual[1]);
    if ((!matrix.isEquality(row) || mayBeMissed(row)) && strained.add(row)) {
      firstTensions[row] = before;
    }
    return tensions[2 * row];
  }

  private boolean mayBeMissed(int row) {
    int first = matrix.terms.start(row);
    double term = matrix.terms.values()[first] * positions[2 * matrix.terms.indices()[first]];
    double unnoticed = CLOSENESS * Math.abs(term) + resolution() - slips[row];
    return Math.abs(tensions[2 * row]) > stiffnesses[row] * unnoticed;
  }

  /** Returns the tension that an active row would have after the step. */
  double tensionAfterStep(int row) {
    matrix.multiply(row, factor.step(), 0, residual);
    return Math.fma(-stiffnesses[row], residual[0], tensions[2 * row])
        + (tensions[2 * row + 1] - stiffnesses[row] * residual[1]);
  }
}
