package org.qoca.solver.internal.activeset;

import java.util.Arrays;
import org.qoca.solver.internal.IntSet;

/**
 * Answers a frame of an edit without solving, as in parametric quadratic programming. While the
 * working set stays the same, x and the multipliers are affine in the desired values, and a pointer
 * moves those in a plane. So two solved frames with this working set give a basis for all others,
 * at two multiplications a variable. A step is valid while no slack and no multiplier of an
 * inequality turns negative.
 *
 * <p>Arrays of pairs hold the newer frame's entry at {@code 2 * i} and the older one's after it.
 */
final class ParametricStep {

  /** A move below this part of the value, at most a quarter of an ulp, is no response. */
  private static final double MIN_RELATIVE_MOVE = 0x1p-55;

  /** Relative to a row's terms, the rounding of a slack that is summed in plain doubles. */
  private static final double SLACK_TOLERANCE = 0x1p-49;

  /** One ulp: the rounding of an extrapolated value, relative to its terms. */
  private static final double VALUE_ROUNDING = 0x1p-52;

  private final WorkingSet workingSet;
  private final PrimalState primal;
  private final ConstraintMatrix matrix;
  private final FrameBasis basis;

  /** The variables that depend on the edit, and their moves in the newer and the older frame. */
  private final Worklist dependents = new Worklist();

  private double[] responses = {};

  /**
   * The inequalities that can block a step, and the changes in each one's multiplier (if active) or
   * slack (if not) in those frames.
   */
  private final Worklist limitingRows = new Worklist();

  private double[] rates = {};
  private double[] margins = {};

  private long revision = -1;
  private boolean marginsKnown;

  private double valueTolerance;
  private double minMultiplier;

  ParametricStep(WorkingSet workingSet, IntSet edited) {
    this.workingSet = workingSet;
    this.primal = workingSet.primal;
    this.matrix = workingSet.matrix;
    this.basis = new FrameBasis(edited);
  }

  /**
   * Records a solve: as a basis vector if the working set is unchanged, and otherwise as a new
   * origin.
   *
   * @param onlyEditsChanged whether nothing had changed but the desired values of edited variables
   */
  void recordSolve(double[] desired, boolean onlyEditsChanged) {
    reserve();
    if (onlyEditsChanged && revision == workingSet.ldl.revision()) {
      recordResponses(basis.extend(desired));
    } else {
      forget();
      basis.restart(desired);
    }
    revision = workingSet.ldl.revision();
    marginsKnown = false;
    valueTolerance = primal.valueTolerance();
    minMultiplier = -workingSet.parameters.minDiagonal() * valueTolerance;
  }

  private void forget() {

    for (int i = 0; i < dependents.size(); i++) {
      DoubleDouble.set(responses, dependents.get(i), 0, 0);
    }
    for (int i = 0; i < limitingRows.size(); i++) {
      DoubleDouble.set(rates, limitingRows.get(i), 0, 0);
    }
    dependents.clear();
    limitingRows.clear();
  }

  private void recordResponses(boolean keepNewer) {
    for (int i = 0; i < dependents.size(); i++) {
      FrameBasis.pushPair(responses, dependents.get(i), keepNewer, 0);
    }
    for (int i = 0; i < limitingRows.size(); i++) {
      FrameBasis.pushPair(rates, limitingRows.get(i), keepNewer, 0);
    }
    double resolution = primal.resolution();
    for (int i = 0; i < primal.touched.size(); i++) {
      int variable = primal.touched.get(i);
      double move = primal.netMove(variable);
      if (Math.abs(move) > MIN_RELATIVE_MOVE * Math.abs(primal.values[2 * variable]) + resolution) {
        dependents.add(variable);
        responses[2 * variable] = move;
      }
    }
    for (int i = 0; i < workingSet.monitored.size(); i++) {
      int row = workingSet.monitored.get(i);
      if (!matrix.isEquality(row)) {
        limitingRows.add(row);
        rates[2 * row] = workingSet.multiplierChange(row);
      }
    }
  }

  private void reserve() {
    if (responses.length < 2 * matrix.variableCapacity()) {
      responses = Arrays.copyOf(responses, 2 * matrix.variableCapacity());
      dependents.reserve(matrix.variableCapacity());
    }
    if (margins.length < matrix.rowCapacity()) {
      rates = Arrays.copyOf(rates, 2 * matrix.rowCapacity());
      margins = new double[matrix.rowCapacity()];
      limitingRows.reserve(matrix.rowCapacity());
    }
  }

  /** Returns whether the solution for these desired values is known, and can now be read. */
  boolean tryStep(double[] desired) {
    if (revision != workingSet.ldl.revision() || !basis.fit(desired)) {
      return false;
    }
    if (!marginsKnown) {
      findMargins();
    }
    for (int i = 0; i < limitingRows.size(); i++) {
      int row = limitingRows.get(i);
      if (margins[row] + basis.combine(rates, row) < 0) {
        return false;
      }
    }
    return true;
  }

  private void findMargins() {
    dependents.sort();
    int[] rows = matrix.byColumn.indices();
    for (int i = 0; i < dependents.size(); i++) {
      int variable = dependents.get(i);
      for (int u = matrix.byColumn.start(variable), end = matrix.byColumn.end(variable);
          u < end;
          u++) {
        if (!workingSet.isActive(rows[u])) {
          limitingRows.add(rows[u]);
        }
      }
    }
    for (int i = 0; i < limitingRows.size(); i++) {
      int row = limitingRows.get(i);
      if (workingSet.isActive(row)) {
        margins[row] = Math.max(0, workingSet.multipliers[2 * row]) - minMultiplier;
      } else {
        findRates(row);
      }
    }
    marginsKnown = true;
  }

  private void findRates(int row) {
    double slack = -matrix.constant(row);
    double magnitude = 0;
    double newerRate = 0;
    double olderRate = 0;
    for (int p = matrix.byRow.start(row), end = matrix.byRow.end(row); p < end; p++) {
      int at = 2 * matrix.byRow.indices()[p];
      double coefficient = matrix.byRow.values()[p];
      slack += coefficient * primal.values[at];
      magnitude += Math.abs(coefficient * primal.values[at]);
      newerRate += coefficient * responses[at];
      olderRate += coefficient * responses[at + 1];
    }
    margins[row] = slack + SLACK_TOLERANCE * magnitude + valueTolerance;
    DoubleDouble.set(rates, row, newerRate, olderRate);
  }

  Worklist dependents() {
    return dependents;
  }

  /** Returns a dependent variable's value, or its desired value if within rounding of that. */
  double value(int variable, double desiredValue) {
    double first = basis.newer * responses[2 * variable];
    double second = basis.older * responses[2 * variable + 1];
    double start = primal.values[2 * variable];
    double value = start + (first + second + primal.values[2 * variable + 1]);
    double distance = Math.abs(first) + Math.abs(second);
    double rounding = VALUE_ROUNDING * (Math.abs(start) + distance) + valueTolerance;
    return primal.isWithinDriftBound(variable, Math.abs(value - desiredValue) - rounding, distance)
        ? desiredValue
        : value;
  }
}
