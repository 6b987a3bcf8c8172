/** Drags: what the pointer holds, snapping, pushing aside, and breaking free. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.diagram.internal.drag;
