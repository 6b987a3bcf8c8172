/** Reads Graphviz DOT files. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.exchange.internal.dot;
