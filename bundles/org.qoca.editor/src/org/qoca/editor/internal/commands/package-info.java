/** The diagram's edits as GEF commands, and the stack that keeps them. */
package org.qoca.editor.internal.commands;
