package org.qoca.solver;

import org.eclipse.jdt.annotation.Nullable;
import org.qoca.solver.internal.LinearRow;

/**
 * A constraint as it stands in a solver. Being immutable, it can be kept as a record of a moment.
 *
 * @param constraint what the caller added
 * @param row what the engine was given, with the constant in force
 * @param arrival its place in the order of addition
 * @param error the variable that takes up the shortfall, if this is a preference
 */
record Member(Constraint constraint, LinearRow row, long arrival, @Nullable Variable error) {
  Member withRhs(double rhs) {
    return new Member(constraint, row.withRhs(rhs), arrival, error);
  }
}
