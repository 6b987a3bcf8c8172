/** Follows the model: the journal behind undo, the indexes, and transactions. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.diagram.internal.live;
