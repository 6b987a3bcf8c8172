/** The GEF tools, which turn mouse and key events into gestures. */
package org.qoca.editor.internal.tools;
