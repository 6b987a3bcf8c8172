/**
 * The three solvers of the QOCA paper, and the sparse tableau they rest on.
 *
 * <p>Each constraint has a <em>marker</em>, a logical variable that stands for the sum of its terms
 * and is bounded by its constant. The marker of an inequality serves as its slack. Variables and
 * markers together are <em>unknowns</em>. As in the paper, a non-basic unknown is a
 * <em>parameter</em>, the tableau is the <em>solved form</em>, and the markers' columns, which hold
 * the basis inverse, are the <em>quasi-inverse</em>. A <em>frame</em> is one solve of an edit.
 */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.solver.internal.tableau;
