package org.qoca.editor.internal.figures;

import org.qoca.scene.Box;
import org.qoca.scene.Rgba;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/** Paints the lines of a page's grid. */
final class GridPainter {
  private static final int MINOR_PER_MAJOR = 5;

  /** Lines fewer screen pixels apart would merge into a tint, so only every fifth is painted. */
  private static final double MIN_SPACING = 7;

  private GridPainter() {}

  static void paint(Painter painter, Camera camera, double size, Rgba paper) {
    if (!(size > 0)) {
      return;
    }
    double step = size;
    while (step * camera.zoom() < MIN_SPACING) {
      step *= MINOR_PER_MAJOR;
    }
    Rgba ink = Theme.on(paper).stroke();
    lines(painter, camera, step, ink.withAlpha(16).over(paper));
    lines(painter, camera, step * MINOR_PER_MAJOR, ink.withAlpha(36).over(paper));
  }

  private static void lines(Painter painter, Camera camera, double step, Rgba color) {
    Box clip = painter.clip();
    Box area = camera.toPage(clip.grown(1));
    for (long i = (long) Math.ceil(area.x() / step); i * step <= area.right(); i++) {
      painter.fill(
          new Box(camera.toScreen(new Vec(i * step, 0)).x(), clip.y(), 1, clip.height()), color);
    }
    for (long i = (long) Math.ceil(area.y() / step); i * step <= area.bottom(); i++) {
      painter.fill(
          new Box(clip.x(), camera.toScreen(new Vec(0, i * step)).y(), clip.width(), 1), color);
    }
  }
}
