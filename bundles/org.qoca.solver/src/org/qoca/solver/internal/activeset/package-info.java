/**
 * The default solver: a proximal augmented Lagrangian method with active-set Newton steps.
 *
 * <pre>
 * minimise    1/2 (x - t)' W (x - t)
 * subject to  r_i = a_i x - b_i = 0, or at least 0, for each row i
 * </pre>
 *
 * <p>W is the diagonal matrix of weights and t holds the targets, which are the desired values. A
 * zero weight is replaced by a small proximal weight, whose target is then moved to x until x stops
 * changing. Each row in the working set adds {@code -y_i r_i + rho/2 r_i^2} to the objective, for a
 * multiplier y and a penalty parameter rho. Only the first-order estimate {@code lambda = y - rho
 * r} is stored, and comments call that the multiplier. A Newton step solves
 *
 * <pre>
 * (W + A' rho A) dx = W (t - x) + A' lambda
 * </pre>
 *
 * <p>over the working set's rows A. The right side is the dual residual. The matrix is sparse and
 * positive definite even if rows are redundant, so it has an LDL' factorisation in any order, with
 * no pivoting and no decision about rank. As rho is about 2^62 times the least weight, the
 * arithmetic is double-double. Tolerances are relative to the <em>scale</em>, the largest value,
 * target or constant that a solve has met. A <em>frame</em> is one solve of an edit.
 *
 * <ul>
 *   <li>{@code FeasiblePoint} accepts or refuses rows. It is repaired by solving a {@code
 *       LocalFeasibilityProblem}, which may end in an {@code InfeasibilityCertificate}.
 *   <li>{@code IncrementalQp} collects changes, and answers with a {@code ParametricStep} if it can
 *       and otherwise by running {@code AugmentedLagrangian}, the outer iteration.
 *   <li>{@code ActiveSetNewton} is the inner iteration, on the {@code PrimalState} and the {@code
 *       WorkingSet}. The two predictors and {@code InteriorPoint} only guess a working set for it.
 *   <li>{@code SparseLdl} recomputes just the columns that a change reaches, and {@code
 *       EliminationTree} reorders just the paths that a new row does not fit.
 * </ul>
 */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.solver.internal.activeset;
