/** Typing a label where it stands. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.editor.internal.directedit;
