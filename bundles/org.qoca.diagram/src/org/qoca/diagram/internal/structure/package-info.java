/** Walks over the elements of a page: ancestors, descendants and the points of connectors. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.diagram.internal.structure;
