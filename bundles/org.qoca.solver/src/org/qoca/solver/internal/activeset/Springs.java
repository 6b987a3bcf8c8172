package org.qoca.solver.internal.activeset;

import java.util.Arrays;

/**
 * The optimiser's rows: which are active, and with what force they hold the bodies. Every change is
 * passed on to the factor, and marks where forces no longer balance.
 */
final class Springs {
  /**
   * The part of the size of its terms to which an active row is met: less than a double can show.
   */
  static final double CLOSENESS = 0x1p-56;

  final Matrix matrix;
  final Factor factor;
  final Strengths strengths = new Strengths();

  final Bodies bodies;

  /** The active inequalities at touched variables, and the equalities that may be stretched. */
  final Worklist strained = new Worklist();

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

  /** For each strained row, its tension when this solve first strained it. */
  private double[] firstTensions = {};

  /** For each active row, a bound on how far it is stretched beyond what its tension shows. */
  private double[] slips = {};

  /** An inequality stays active if it pulls no harder than the faintest pull over this distance. */
  double leniency;

  private final Worklist seen = new Worklist();
  private boolean[] everActive = {};

  Springs(Matrix matrix) {
    this.matrix = matrix;
    this.factor = new Factor(matrix);
    this.bodies = new Bodies(factor, strengths);
  }

  /** Makes room for everything in the matrix. */
  void reserve() {
    bodies.reserve(matrix.variableCapacity());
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

  /** Returns by how much a strained row's tension has grown in this solve. */
  double tensionShift(int row) {
    return tensions[2 * row] - firstTensions[row];
  }

  void unbalanceRow(int row) {
    for (int p = matrix.terms.start(row), end = matrix.terms.end(row); p < end; p++) {
      bodies.unbalance(matrix.terms.indices()[p]);
    }
  }

  /** Returns how far off a tension may be after a step of the given length. */
  double tensionNoise(double distance) {
    return strengths.faintest()
        * (bodies.resolution() + leniency + strengths.stepError() * distance);
  }

  /** Tidies up now, so that a small solve never pays for a large one before it. */
  void endSolve() {
    bodies.endSolve();
    factor.clearStep();
    seen.clear();
    strained.clear();
    leniency = 0;
  }

  boolean isActive(int row) {
    return stiffnesses[row] != 0;
  }

  /** Sets {@link #residual}, and returns the sum of the sizes of the row's terms. */
  double measure(int row) {
    return matrix.multiply(row, bodies.positions, -matrix.constant(row), residual);
  }

  /** Returns the violation that an inactive row is let off with, being no more than rounding. */
  double slop(int row, double magnitude) {
    return 0x1p-50 * magnitude + bodies.resolution() + leeways[row];
  }

  /** Returns the violation that is put down to rounding in the caller's numbers. */
  double tolerance(int row, double magnitude) {
    return matrix.tolerance(row, magnitude) + 256 * bodies.resolution() + leeways[row];
  }

  double roughResidual(int row) {
    return matrix.multiplyRoughly(row, bodies.positions, -matrix.constant(row));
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
    gives[row] = 0;
    slips[row] = 0;
    Wide.set(tensions, row, 0, 0);
    bodies.noteSize(matrix.constant(row));
    strained.add(row);
    unbalanceRow(row);
  }

  /** Makes a row active, with the tension that will bring its residual to zero. */
  void hold(int row) {
    activate(row, strengths.stiffness());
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

  /** Returns by how much an active row that has just been measured is off its give. */
  double miss(int row) {
    double miss = residual[0] - gives[row];
    slips[row] = Math.abs(miss + tensions[2 * row] / stiffnesses[row]);
    return Math.abs(miss);
  }

  /** Adds the tension that will draw an active row in by a wide distance. */
  void tighten(int row, double high, double low) {
    Wide.addProduct(tensions, row, -stiffnesses[row], high, low);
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
      strengths.relax();
    }
  }

  /** Works out the Newton step, which balances all forces if the active set stays as it is. */
  void findStep() {
    prepareStep();
    factor.solve(bodies.unbalanced, strengths.faintest() * bodies.resolution());
    bodies.unbalanced.clear();
  }

  /** Works out the Newton step for some variables only. It must not be taken. */
  void findTrialStep(Worklist wanted) {
    prepareStep();
    factor.solveFor(wanted, bodies.unbalanced, strengths.faintest() * bodies.resolution());
  }

  private void prepareStep() {
    factor.update(bodies.pulls, stiffnesses, strengths.stiffness());
    double[] forces = factor.forces();
    for (int i = 0; i < bodies.unbalanced.size(); i++) {
      addForces(bodies.unbalanced.get(i), forces);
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
    bodies.adoptStrengths();
    for (int row = 0; row < stiffnesses.length; row++) {
      if (isActive(row) && stiffnesses[row] != strengths.stiffness()) {
        slips[row] +=
            Math.abs(tensions[2 * row]) / Math.min(stiffnesses[row], strengths.stiffness());
        stiffnesses[row] = strengths.stiffness();
        factor.stiffnessChanged(row);
      }
    }
  }

  private void addForces(int variable, double[] forces) {
    bodies.addPull(variable, forces);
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
    seen.sort();
    return seen;
  }

  Worklist rowsTouched() {
    seen.clear();
    for (int i = 0; i < bodies.touched.size(); i++) {
      seeRows(bodies.touched.get(i));
    }
    return seen;
  }

  private void seeRows(int variable) {
    int[] rows = matrix.uses.indices();
    for (int u = matrix.uses.start(variable), end = matrix.uses.end(variable); u < end; u++) {
      seen.add(rows[u]);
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
    double term =
        matrix.terms.values()[first] * bodies.positions[2 * matrix.terms.indices()[first]];
    double unnoticed = CLOSENESS * Math.abs(term) + bodies.resolution() - slips[row];
    return Math.abs(tensions[2 * row]) > stiffnesses[row] * unnoticed;
  }

  /** Returns the tension that an active row would have after the step. */
  double tensionAfterStep(int row) {
    matrix.multiply(row, factor.step(), 0, residual);
    return Math.fma(-stiffnesses[row], residual[0], tensions[2 * row])
        + (tensions[2 * row + 1] - stiffnesses[row] * residual[1]);
  }
}
