package org.qoca.solver.internal.activeset;

import java.util.Arrays;
import org.qoca.solver.internal.Engine;

/**
 * Turns the primal solution into the values that callers see. Rounding must never show as a move,
 * so a value within its error bound of the desired value, of zero or of the last report is reported
 * as exactly that.
 */
final class SolutionReporter {
  /**
   * Relative to the scale. If every variable is this near its desired value, the desired values are
   * tested for feasibility. It can be generous, since that test decides.
   */
  private static final double NEAR_DESIRED = 0x1p-40;

  /**
   * Relative to a row's terms, the violation that the desired values may have and count as
   * feasible: 64 ulps, for values that were rounded one by one.
   */
  private static final double DESIRED_FEASIBILITY_TOLERANCE = 0x1p-46;

  double[] desired = {};

  private final ConstraintMatrix matrix;
  private double[] reported = {};
  private boolean[] alive = {};

  SolutionReporter(ConstraintMatrix matrix) {
    this.matrix = matrix;
  }

  void add(int variable, double value, double lastReport) {
    if (variable >= alive.length) {
      desired = Arrays.copyOf(desired, matrix.variableCapacity());
      reported = Arrays.copyOf(reported, matrix.variableCapacity());
      alive = Arrays.copyOf(alive, matrix.variableCapacity());
    }
    desired[variable] = value;
    reported[variable] = lastReport;
    alive[variable] = true;
  }

  void remove(int variable) {
    alive[variable] = false;
  }

  boolean isAlive(int variable) {
    return variable < alive.length && alive[variable];
  }

  double lastReport(int variable) {
    return reported[variable];
  }

  boolean isReportedAtDesired(int variable) {
    return desired[variable] == reported[variable];
  }

  /** Reports the variables that a parametric step moves. */
  void report(ParametricStep parametricStep, Engine.ValueSink sink) {
    Worklist dependents = parametricStep.dependents();
    for (int i = 0; i < dependents.size(); i++) {
      int variable = dependents.get(i);
      put(variable, parametricStep.value(variable, desired[variable]), sink);
    }
  }

  /** Reports the touched variables. */
  void report(WorkingSet workingSet, Engine.ValueSink sink) {
    boolean allAtDesired = desiredValuesAreOptimal(workingSet);
    double valueTolerance = workingSet.primal.valueTolerance();
    for (int i = 0; i < workingSet.primal.touched.size(); i++) {
      int variable = workingSet.primal.touched.get(i);
      double value = workingSet.primal.values[2 * variable];
      double away = workingSet.primal.displacement(variable);
      if (allAtDesired && workingSet.primal.weights[variable] != PenaltyParameters.AUXILIARY
          || workingSet.primal.isWithinDriftBound(variable, Math.abs(away) - valueTolerance, 0)) {
        value = desired[variable];
      } else if (Math.abs(value) <= valueTolerance) {
        value = 0;
      } else if (Math.abs(value - reported[variable]) <= valueTolerance) {
        value = reported[variable];
      }
      put(variable, value, sink);
    }
  }

  /** If the desired values are feasible up to rounding, they are the optimum. */
  private boolean desiredValuesAreOptimal(WorkingSet workingSet) {
    double near = NEAR_DESIRED * workingSet.primal.scale();
    for (int i = 0; i < workingSet.primal.touched.size(); i++) {
      int variable = workingSet.primal.touched.get(i);
      if (Math.abs(workingSet.primal.values[2 * variable] - desiredValue(workingSet, variable))
          > near) {
        return false;
      }
    }
    Worklist rows = workingSet.rowsTouched();
    for (int i = 0; i < rows.size(); i++) {
      if (!holdsAtDesired(workingSet, rows.get(i))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns a variable's value if all touched ones, auxiliaries aside, take their desired values.
   */
  private double desiredValue(WorkingSet workingSet, int variable) {
    if (workingSet.primal.weights[variable] == PenaltyParameters.AUXILIARY) {
      return workingSet.primal.values[2 * variable];
    }
    return workingSet.primal.touched.contains(variable) ? desired[variable] : reported[variable];
  }

  private boolean holdsAtDesired(WorkingSet workingSet, int row) {
    double residual = -matrix.constant(row);
    double magnitude = workingSet.primal.magnitudeFloor();
    for (int p = matrix.byRow.start(row); p < matrix.byRow.end(row); p++) {
      double term = matrix.byRow.values()[p] * desiredValue(workingSet, matrix.byRow.indices()[p]);
      residual += term;
      magnitude += Math.abs(term);
    }
    return matrix.violation(row, residual) <= DESIRED_FEASIBILITY_TOLERANCE * magnitude;
  }

  private void put(int variable, double value, Engine.ValueSink sink) {
    if (value != reported[variable] && alive[variable]) {
      reported[variable] = value;
      sink.put(variable, value);
    }
  }
}
