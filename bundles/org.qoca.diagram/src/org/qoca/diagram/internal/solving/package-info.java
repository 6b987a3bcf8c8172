/** Keeps a page's relations in a solver, and decides what gives way to what. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.diagram.internal.solving;
