/**
 * The default solver. For each level in turn, from the highest down:
 *
 * <pre>
 * minimise    1/2 (x - t)' W (x - t)
 * subject to  r_i = a_i x - b_i = 0, or at least 0, for each row i
 * </pre>
 *
 * <p>W is the diagonal matrix of that level's weights, and t holds the targets, which are the
 * desired values. A <em>frame</em> is one solve of an edit. {@code FeasiblePoint} accepts or
 * refuses rows, by a {@code DifferenceSearch} or a {@code LocalFeasibilityProblem}. {@code
 * ComponentRouter} then gives each connected component to one of three methods:
 *
 * <ul>
 *   <li>{@code BlockQp} merges and splits rigid blocks, if all rows are difference constraints.
 *   <li>{@code IncrementalQp} is an augmented Lagrangian method, for one level of moderate weights.
 *   <li>{@code LexicographicQp} takes the rest, on a {@code MultifrontalQr}.
 * </ul>
 *
 * <p>In the augmented Lagrangian method, each row in the working set adds {@code -y_i r_i + rho/2
 * r_i^2} to the objective, for a multiplier y and a penalty parameter rho. Only the first-order
 * estimate {@code lambda = y - rho r} is stored, and comments call that the multiplier. A Newton
 * step solves
 *
 * <pre>
 * (W + A' rho A) dx = W (t - x) + A' lambda
 * </pre>
 *
 * <p>over the working set's rows A. The right side is the dual residual. The matrix is sparse and
 * positive definite even if rows are redundant, so it has an LDL' factorisation in any order, with
 * no pivoting and no decision about rank. As rho is about 2^62 times the least weight, the
 * arithmetic is double-double. Tolerances are relative to the <em>scale</em>, the largest value,
 * target or constant that a solve has met.
 *
 * <ul>
 *   <li>{@code IncrementalQp} answers with a {@code ParametricStep} if it can, and otherwise by
 *       running {@code AugmentedLagrangian}, the outer iteration.
 *   <li>{@code ActiveSetNewton} is the inner iteration, on the {@code PrimalState} and the {@code
 *       WorkingSet}. The predictors and {@code InteriorPoint} only guess a working set for it.
 *   <li>{@code SparseLdl} recomputes just the columns that a change reaches, and {@code
 *       EliminationTree} reorders just the paths that a new row does not fit.
 * </ul>
 */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.solver.internal.activeset;
