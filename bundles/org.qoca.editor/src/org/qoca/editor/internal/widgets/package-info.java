/** The small widgets, icons and progress windows that the editor's panels share. */
package org.qoca.editor.internal.widgets;
