package org.qoca.solver.internal.activeset;

import java.util.Arrays;
import org.qoca.solver.internal.WorkMonitor;

/**
 * The rows that are treated as equalities, called active, with their penalties and multipliers.
 * Every change is passed on to the factorisation, and marks the variables whose dual residual it
 * changes.
 *
 * <p>An active row keeps {@code lambda = y - rho (r - offset)} for its residual r. The multiplier y
 * of the outer iteration is implicit.
 */
final class WorkingSet {
  /**
   * Relative to its magnitude, the residual to which an active row converges: less than a double
   * can show.
   */
  static final double CONVERGENCE_TOLERANCE = 0x1p-56;

  /**
   * A heuristic acts on a slack or violation only beyond this many activation tolerances, so that
   * rounding cannot make it undo the main iteration's choice.
   */
  static final double CLEAR_MARGIN = 8;

  /**
   * Relative to its magnitude, the violation at which a row enters the working set: four ulps,
   * since values that were rounded to doubles violate a tight row by less.
   */
  private static final double ACTIVATION_TOLERANCE = 0x1p-50;

  /**
   * The floor of the feasibility tolerance in resolutions, which makes it 2^-56 of the scale. It
   * serves rows whose own terms are near zero.
   */
  private static final double FEASIBILITY_RESOLUTIONS = 256;

  final ConstraintMatrix matrix;
  final WorkMonitor monitor;
  final SparseLdl ldl;
  final PenaltyParameters parameters = new PenaltyParameters();

  final PrimalState primal;

  /**
   * The rows that the multiplier update examines: active inequalities at touched variables, and
   * equalities whose residual may be too large.
   */
  final Worklist monitored = new Worklist();

  /** The penalty parameter rho of each row. Zero for an inactive one. */
  double[] penalties = {};

  /** The multipliers lambda, in double-double. That of an inequality must not end up negative. */
  double[] multipliers = {};

  /** The residual that an active row converges to: zero, or rounding that is not worth a move. */
  double[] offsets = {};

  /** An absolute amount added to each of a row's tolerances. */
  double[] extraTolerances = {};

  /** The residual last {@linkplain #evaluate evaluated}, in double-double. */
  final double[] residual = new double[2];

  /** For each monitored row, its multiplier before this solve first updated it. */
  private double[] initialMultipliers = {};

  /**
   * For each active row, a bound on {@code |y| / rho}: how far the residual may be from {@code
   * offset - lambda / rho}.
   */
  private double[] shiftBounds = {};

  /**
   * An inequality stays active with a multiplier as low as minus this distance times the least
   * diagonal entry of W.
   */
  double releaseMargin;

  private final Worklist seen = new Worklist();
  private boolean[] everActive = {};

  WorkingSet(ConstraintMatrix matrix, WorkMonitor monitor) {
    this.monitor = monitor;
    this.matrix = matrix;
    this.ldl = new SparseLdl(matrix);
    this.primal = new PrimalState(ldl, parameters);
  }

  /** Makes room for everything in the matrix. */
  void reserve() {
    primal.reserve(matrix.variableCapacity());
    int rows = matrix.rowCapacity();
    if (rows > penalties.length) {
      penalties = Arrays.copyOf(penalties, rows);
      multipliers = Arrays.copyOf(multipliers, 2 * rows);
      offsets = Arrays.copyOf(offsets, rows);
      extraTolerances = Arrays.copyOf(extraTolerances, rows);
      initialMultipliers = Arrays.copyOf(initialMultipliers, rows);
      shiftBounds = Arrays.copyOf(shiftBounds, rows);
      everActive = Arrays.copyOf(everActive, rows);
      monitored.reserve(rows);
      seen.reserve(rows);
    }
  }

  /** Returns the change in a monitored row's multiplier in this solve. */
  double multiplierChange(int row) {
    return multipliers[2 * row] - initialMultipliers[row];
  }

  void markRowDirty(int row) {
    for (int p = matrix.byRow.start(row), end = matrix.byRow.end(row); p < end; p++) {
      primal.markDirty(matrix.byRow.indices()[p]);
    }
  }

  /**
   * Returns how negative a multiplier may be, after a step of this length, and its row stay active.
   */
  double multiplierTolerance(double distance) {
    return parameters.minDiagonal()
        * (primal.resolution() + releaseMargin + parameters.stepError() * distance);
  }

  /** Tidies up now, so that a small solve never pays for a large one before it. */
  void endSolve() {
    primal.endSolve();
    ldl.clearStep();
    seen.clear();
    monitored.clear();
    releaseMargin = 0;
  }

  boolean isActive(int row) {
    return penalties[row] != 0;
  }

  /** Sets {@link #residual} to {@code a x - b}, and returns the row's magnitude. */
  double evaluate(int row) {
    return matrix.multiply(row, primal.values, -matrix.constant(row), residual);
  }

  /** Returns the violation up to which a row stays out of the working set. */
  double activationTolerance(int row, double magnitude) {
    return ACTIVATION_TOLERANCE * magnitude + primal.resolution() + extraTolerances[row];
  }

  /** Returns the violation that is put down to rounding in the caller's numbers. */
  double feasibilityTolerance(int row, double magnitude) {
    return matrix.feasibilityTolerance(row, magnitude)
        + FEASIBILITY_RESOLUTIONS * primal.resolution()
        + extraTolerances[row];
  }

  double fastResidual(int row) {
    return matrix.multiplyHighParts(row, primal.values, -matrix.constant(row));
  }

  boolean isViolated(int row) {
    double magnitude = evaluate(row);
    return residual[0] < -activationTolerance(row, magnitude);
  }

  /** Makes a row active with the given penalty and {@code lambda = 0}. */
  void activate(int row, double penalty) {
    if (isActive(row)) {
      ldl.penaltyChanged(row);
    } else {
      ldl.rowActivated(row);
    }
    penalties[row] = penalty;
    everActive[row] = true;
    offsets[row] = 0;
    shiftBounds[row] = 0;
    DoubleDouble.set(multipliers, row, 0, 0);
    primal.noteSize(matrix.constant(row));
    monitored.add(row);
    markRowDirty(row);
  }

  /** Makes a row active with {@code y = 0}, so that {@code lambda = -rho r}. */
  void activateViolated(int row) {
    activate(row, parameters.penalty());
    evaluate(row);
    applyResidualChange(row, residual[0], residual[1]);
  }

  /** The multiplier update {@code y = lambda}, which lowers lambda by {@code rho (r - offset)}. */
  void updateMultiplier(int row) {
    evaluate(row);
    shiftBounds[row] += Math.abs(residual[0] - offsets[row]);
    applyResidualChange(row, residual[0] - offsets[row], residual[1]);
    monitored.add(row);
    markRowDirty(row);
  }

  /**
   * Sets an active row's lambda to zero at its present residual. The caller must mark the row's
   * variables dirty.
   */
  void clearMultiplier(int row) {
    shiftBounds[row] += Math.abs(multipliers[2 * row]) / penalties[row];
    DoubleDouble.set(multipliers, row, 0, 0);
  }

  /** Returns {@code |r - offset|} for an active row that has just been evaluated. */
  double primalError(int row) {
    double error = residual[0] - offsets[row];
    shiftBounds[row] = Math.abs(error + multipliers[2 * row] / penalties[row]);
    return Math.abs(error);
  }

  /** Lowers lambda by rho times a double-double change of the residual. */
  void applyResidualChange(int row, double high, double low) {
    DoubleDouble.addProduct(multipliers, row, -penalties[row], high, low);
    DoubleDouble.normalise(multipliers, row);
  }

  /** Takes a row out of the working set. */
  void release(int row) {
    penalties[row] = 0;
    DoubleDouble.set(multipliers, row, 0, 0);
    ldl.penaltyChanged(row);
    markRowDirty(row);
  }

  /** To be called while the row is still in the matrix. */
  void forget(int row) {
    if (row < everActive.length && everActive[row]) {
      everActive[row] = false;
      if (isActive(row)) {
        release(row);
      }
      ldl.rowRemoved(row);
      parameters.resetAdjustments();
    }
  }

  /**
   * Solves for the Newton step, which zeroes the dual residual if the working set stays the same.
   */
  void findStep() {
    monitor.note(WorkMonitor.Event.NEWTON_STEP);
    prepareStep();
    ldl.solve(primal.dirty, parameters.minDiagonal() * primal.resolution());
    primal.dirty.clear();
  }

  /** Works out the Newton step for some variables only. It must not be taken. */
  void findTrialStep(Worklist wanted) {
    prepareStep();
    ldl.solveFor(wanted, primal.dirty, parameters.minDiagonal() * primal.resolution());
  }

  private void prepareStep() {
    ldl.update(primal.diagonal, penalties, parameters.penalty());
    double[] rhs = ldl.rhs();
    for (int i = 0; i < primal.dirty.size(); i++) {
      addDualResidual(primal.dirty.get(i), rhs);
    }
  }

  /**
   * Brings every row's rho into line with the penalty parameter, if that has changed. No multiplier
   * update may be waiting for its step.
   */
  void applyParameters() {
    if (!parameters.takeChange()) {
      return;
    }

    for (int row = 0; row < penalties.length; row++) {
      if (isActive(row) && penalties[row] != parameters.penalty()) {
        shiftBounds[row] +=
            Math.abs(multipliers[2 * row]) / Math.min(penalties[row], parameters.penalty());
        penalties[row] = parameters.penalty();
        ldl.penaltyChanged(row);
      }
    }
  }

  /** Adds a variable's entry of the dual residual {@code W (t - x) + A' lambda}. */
  private void addDualResidual(int variable, double[] rhs) {
    primal.addObjectiveTerm(variable, rhs);
    int[] rows = matrix.byColumn.indices();
    double[] coefficients = matrix.byColumn.values();
    for (int u = matrix.byColumn.start(variable), end = matrix.byColumn.end(variable);
        u < end;
        u++) {
      int row = rows[u];
      if (multipliers[2 * row] != 0) {
        DoubleDouble.addProduct(
            rhs, variable, coefficients[u], multipliers[2 * row], multipliers[2 * row + 1]);
      }
    }
  }

  /** Returns the rows of the variables that the step moves. */
  Worklist rowsInStep() {
    seen.clear();
    for (int i = 0; i < ldl.movedCount(); i++) {
      seeRows(ldl.moved(i));
    }
    seen.sort();
    return seen;
  }

  Worklist rowsTouched() {
    seen.clear();
    for (int i = 0; i < primal.touched.size(); i++) {
      seeRows(primal.touched.get(i));
    }
    return seen;
  }

  private void seeRows(int variable) {
    int[] rows = matrix.byColumn.indices();
    for (int u = matrix.byColumn.start(variable), end = matrix.byColumn.end(variable);
        u < end;
        u++) {
      seen.add(rows[u]);
    }
  }

  /** Lowers an active row's lambda by {@code rho a dx} for the step just taken, and returns it. */
  double applyStep(int row) {
    double before = multipliers[2 * row];
    matrix.multiply(row, ldl.step(), 0, residual);
    applyResidualChange(row, residual[0], residual[1]);
    if ((!matrix.isEquality(row) || mayBeUnconverged(row)) && monitored.add(row)) {
      initialMultipliers[row] = before;
    }
    return multipliers[2 * row];
  }

  /** A cheap test of whether an equality's residual may exceed the convergence tolerance. */
  private boolean mayBeUnconverged(int row) {
    int first = matrix.byRow.start(row);
    double term = matrix.byRow.values()[first] * primal.values[2 * matrix.byRow.indices()[first]];
    double allowed =
        CONVERGENCE_TOLERANCE * Math.abs(term) + primal.resolution() - shiftBounds[row];
    return Math.abs(multipliers[2 * row]) > penalties[row] * allowed;
  }

  /** Returns the multiplier that an active row would have after the step. */
  double multiplierAfterStep(int row) {
    matrix.multiply(row, ldl.step(), 0, residual);
    return Math.fma(-penalties[row], residual[0], multipliers[2 * row])
        + (multipliers[2 * row + 1] - penalties[row] * residual[1]);
  }
}
