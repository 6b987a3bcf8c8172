/**
 * The handles on the selection and beside the shape under the pointer, each with its drag tracker.
 */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.editor.internal.handles;
