/** The drawing surface as the editor part sees it: palette, viewer, scrolling and zoom. */
package org.qoca.editor.internal.canvas;
