/** The interface between the solver facade and its engines, and the collections they share. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.solver.internal;
