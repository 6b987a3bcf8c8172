/**
 * Searches for the constraints to blame: for a refusal, singly or in the caller's groups, and for a
 * variable that cannot reach its desired value. Each works on a copy, and changes no solver.
 */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.solver.internal.conflict;
