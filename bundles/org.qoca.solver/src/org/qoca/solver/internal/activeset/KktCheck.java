package org.qoca.solver.internal.activeset;

import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.NumericalFailure;

/**
 * Checks the augmented Lagrangian method's answer against the optimality conditions, at the
 * variables that the solve touched. It works in plain doubles from the rows and the objective, and
 * reads nothing of the factorisation.
 */
final class KktCheck {
  /**
   * The relative error that puts an answer in doubt: a few times the drift that a frame may carry.
   */
  private static final double DOUBTFUL_ERROR = 0x1p-33;

  /** The relative error that fails it: about seven digits. */
  private static final double MAX_ERROR = 0x1p-24;

  private KktCheck() {}

  static void run(WorkingSet workingSet, IntList doubts) {
    PrimalState primal = workingSet.primal;
    ConstraintMatrix matrix = workingSet.matrix;
    int[] rows = matrix.byColumn.indices();
    double[] coefficients = matrix.byColumn.values();
    double least = workingSet.parameters.minDiagonal();
    for (int i = 0; i < primal.touched.size(); i++) {
      int variable = primal.touched.get(i);
      double weight = primal.weights[variable] > 0 ? primal.weights[variable] : 0;
      double residual = -weight * primal.displacement(variable);
      double size = (weight + least) * primal.scale();
      for (int u = matrix.byColumn.start(variable), end = matrix.byColumn.end(variable);
          u < end;
          u++) {
        double term = coefficients[u] * workingSet.multipliers[2 * rows[u]];
        residual += term;
        size += Math.abs(term);
      }
      judge(Math.abs(residual), size, variable, doubts);
    }
    // The iteration tests each other row whenever it moves.
    for (int i = 0; i < workingSet.monitored.size(); i++) {
      int row = workingSet.monitored.get(i);
      if (workingSet.isActive(row)) {
        int variable = matrix.byRow.indices()[matrix.byRow.start(row)];
        judge(Math.abs(workingSet.fastResidual(row)), primal.scale() + 1, variable, doubts);
        if (!matrix.isEquality(row)) {
          judge(-workingSet.multipliers[2 * row], least * primal.scale(), variable, doubts);
        }
      }
    }
  }

  private static void judge(double error, double size, int variable, IntList doubts) {
    if (!(error <= DOUBTFUL_ERROR * size)) {
      if (!(error <= MAX_ERROR * size)) {
        throw new NumericalFailure("the answer does not meet the optimality conditions");
      }
      doubts.add(variable);
    }
  }
}
