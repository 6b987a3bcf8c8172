/** Keeps a page's relations in a solver, and decides what is relaxed when they conflict. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.diagram.internal.solving;
