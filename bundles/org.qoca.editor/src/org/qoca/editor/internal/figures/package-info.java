/** Draw2D figures that paint the scene's marks, and the marks that only an editor shows. */
package org.qoca.editor.internal.figures;
