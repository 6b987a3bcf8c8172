/**
 * The three solvers of the QOCA paper, and the sparse tableau they rest on.
 *
 * <p>Each constraint has a <em>marker</em>, an unknown that stands for the sum of its terms and is
 * bounded by its constant. The marker of an inequality is its slack, and the columns of the markers
 * are the quasi-inverse. Variables and markers together are called <em>unknowns</em>.
 */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.solver.internal.tableau;
