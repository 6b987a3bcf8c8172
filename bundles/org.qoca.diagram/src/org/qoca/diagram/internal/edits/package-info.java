/** Changes to the model that several edits share: deleting, reparenting and writing geometry. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.diagram.internal.edits;
