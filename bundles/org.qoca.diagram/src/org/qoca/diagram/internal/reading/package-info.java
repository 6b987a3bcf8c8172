/** Reads from a drawing what belongs together, whether or not its file says so. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.diagram.internal.reading;
