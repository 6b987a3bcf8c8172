package org.qoca.solver.internal;

import org.qoca.solver.Comparison;

/**
 * A constraint as engines see it. They may keep the arrays, and must not change them.
 *
 * @param id the number of the constraint
 * @param variables distinct variable numbers, possibly none
 * @param coefficients one for each variable, finite and not zero
 * @param comparison how the sum compares with the constant
 * @param rhs the constant
 */
public record LinearRow(
    int id, int[] variables, double[] coefficients, Comparison comparison, double rhs) {
  /** Returns the same constraint with another constant. */
  public LinearRow withRhs(double newRhs) {
    return new LinearRow(id, variables, coefficients, comparison, newRhs);
  }
}
