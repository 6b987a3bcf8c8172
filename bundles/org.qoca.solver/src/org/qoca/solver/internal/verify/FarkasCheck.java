package org.qoca.solver.internal.verify;

import org.qoca.solver.Comparison;
import org.qoca.solver.internal.IntSet;
import org.qoca.solver.internal.LinearRow;
import org.qoca.solver.internal.ProblemGraph;

/**
 * Checks a certificate of infeasibility against the caller's rows. With multipliers y of the right
 * signs, {@code y'A = 0} and {@code y'b > 0} leave no solution. Each variable must cancel relative
 * to its own terms, since a coefficient that is small beside the others can still be made up by a
 * large value.
 */
final class FarkasCheck {
  /**
   * What may be left of a variable's terms: a few hundred ulps, for rounding in the multipliers.
   */
  private static final double CANCELLATION_TOLERANCE = 0x1p-43;

  private final ProblemGraph graph;
  private final IntSet variables = new IntSet();
  private double[] sums = {};
  private double[] magnitudes = {};

  FarkasCheck(ProblemGraph graph) {
    this.graph = graph;
  }

  boolean proves(int[] constraints, double[] multipliers) {
    if (sums.length < graph.variableLimit()) {
      sums = new double[graph.variableLimit()];
      magnitudes = new double[sums.length];
    }
    variables.clear();
    double constant = 0;
    for (int i = 0; i < constraints.length; i++) {
      LinearRow row = graph.row(constraints[i]);
      if (row.comparison() == (multipliers[i] > 0 ? Comparison.AT_MOST : Comparison.AT_LEAST)) {
        return false;
      }
      constant += multipliers[i] * row.rhs();
      for (int k = 0; k < row.variables().length; k++) {
        add(row.variables()[k], multipliers[i] * row.coefficients()[k]);
      }
    }
    for (int i = 0; i < variables.size(); i++) {
      int variable = variables.get(i);
      double excess = graph.isNonNegative(variable) ? sums[variable] : Math.abs(sums[variable]);
      if (!(excess <= CANCELLATION_TOLERANCE * magnitudes[variable])) {
        return false;
      }
    }
    return constant > 0;
  }

  private void add(int variable, double term) {
    if (variables.add(variable)) {
      sums[variable] = 0;
      magnitudes[variable] = 0;
    }
    sums[variable] += term;
    magnitudes[variable] += Math.abs(term);
  }
}
