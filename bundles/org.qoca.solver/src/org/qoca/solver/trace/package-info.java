/** Solver calls as text, one to a line: recorded from any solver, and replayed on any other. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.solver.trace;
