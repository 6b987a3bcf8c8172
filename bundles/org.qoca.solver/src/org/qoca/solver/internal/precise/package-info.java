/**
 * The fallback for components on which doubles cannot be trusted: a sparse tableau in binary
 * floating point of as many digits as the problem needs. It decides feasibility, and minimises
 * either metric level by level. Zero is recognised exactly, so no tolerance enters a choice of
 * pivot, a sign or a tie. The only tolerances are those that the library promises for rounding in
 * the caller's numbers.
 */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.solver.internal.precise;
