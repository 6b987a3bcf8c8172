/** What the shared front of the solvers and their engines have in common. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.solver.internal;
