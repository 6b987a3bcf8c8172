/** Draws a directed graph in ranks, with ELK; start at {@link LayeredLayout}. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.layout.layered;
