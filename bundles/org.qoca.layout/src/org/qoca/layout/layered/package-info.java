/** Draws a directed graph in ranks, by Sugiyama's method; start at {@link LayeredLayout}. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.layout.layered;
