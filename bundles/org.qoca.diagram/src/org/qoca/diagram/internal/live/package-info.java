/**
 * The live view of a document: change tracking, the journal behind undo, indexes and transactions.
 */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.diagram.internal.live;
