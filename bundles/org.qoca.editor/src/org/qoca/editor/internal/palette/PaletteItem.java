package org.qoca.editor.internal.palette;

import org.qoca.editor.internal.figures.MarkBuilder;
import org.qoca.editor.internal.tools.CanvasTool;
import org.qoca.scene.Rgba;
import org.qoca.scene.Vec;

/** A tool with its name and its icon. */
record PaletteItem(String name, CanvasTool tool, Icon icon) {
  /** Draws round a centre. */
  interface Icon {
    void draw(MarkBuilder marks, Vec center, Rgba ink);
  }
}
