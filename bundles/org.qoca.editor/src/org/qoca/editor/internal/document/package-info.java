/** A document on screen, and what actions and views may ask of the editor that shows it. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.editor.internal.document;
