/**
 * The active-set solver.
 *
 * <p>Each variable is held to its desired value by a spring as strong as its weight, and each
 * active constraint is a spring some 10^18 times stiffer. The stiffness matrix of that system is
 * sparse and positive definite whatever the constraints are, redundant ones included, so it has an
 * LDL factorisation in any order, with no pivoting and no decision about rank. Arithmetic with 32
 * digits pays for the range, and the method of multipliers removes what little the stiff springs
 * give.
 *
 * <ul>
 *   <li>{@code Witness} decides refusals by keeping a feasible point, which it mends in a {@code
 *       Region} round each new row. {@code Deadlock} recognises that there is none.
 *   <li>{@code Session} gathers changes and has the {@code Optimiser} work on the {@code Bodies}
 *       and {@code Springs}, or the {@code Glide} extrapolate from earlier frames.
 *   <li>{@code ActiveSetSearch} takes the Newton steps. {@code Rehearsal}, {@code Cascade} and
 *       {@code InteriorPoint} only guess the active set for it; it checks every guess.
 *   <li>{@code Factor} works out again just the columns that a change reaches, and {@code
 *       EliminationTree} reorders just the paths that a new row does not fit.
 * </ul>
 */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.solver.internal.activeset;
