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
 * <p>{@code Optimiser} finds the active set by Newton steps on a {@code Factor} of which only the
 * changed columns are worked out again. {@code Witness} decides refusals, by keeping a feasible
 * point.
 */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.solver.internal.activeset;
