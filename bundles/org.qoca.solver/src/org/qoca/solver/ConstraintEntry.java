package org.qoca.solver;

import org.eclipse.jdt.annotation.Nullable;
import org.qoca.solver.internal.LinearRow;

/**
 * A constraint as it stands in a solver. It is immutable, so a refusal can keep it as a snapshot.
 *
 * @param constraint what the caller added
 * @param row what the engine was given, with the present constant
 * @param sequence its place in the order of addition
 * @param error the error variable, if this is a preference
 */
record ConstraintEntry(
    Constraint constraint, LinearRow row, long sequence, @Nullable Variable error) {
  ConstraintEntry withRhs(double rhs) {
    return new ConstraintEntry(constraint, row.withRhs(rhs), sequence, error);
  }

  /** Returns the constraint as text, with the constant that it has here. */
  @Override
  public String toString() {
    return constraint.toString(row.rhs());
  }
}
