/** The diagram's edits as GEF commands, and the stack that keeps them. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.editor.internal.commands;
