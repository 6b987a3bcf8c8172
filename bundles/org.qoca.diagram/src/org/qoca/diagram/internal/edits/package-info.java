/** What several edits share: families of shapes, and deletion with its consequences. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.diagram.internal.edits;
