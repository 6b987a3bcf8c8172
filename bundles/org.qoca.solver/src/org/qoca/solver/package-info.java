/**
 * Incremental solvers for linear constraints that keep variables as close as possible to their
 * desired values. Start from {@link org.qoca.solver.Variable} and {@link org.qoca.solver.Solvers}.
 */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.solver;
