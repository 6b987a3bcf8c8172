/** The layouts that follow connectors: tree and layered. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.layout.internal.graph;
