/** The strip of tools beside the drawing. */
package org.qoca.editor.internal.palette;
