/** Drags: the dragged selection, snapping, collisions, and breaking free of relations. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.diagram.internal.drag;
