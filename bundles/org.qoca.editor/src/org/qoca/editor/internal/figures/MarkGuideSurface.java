package org.qoca.editor.internal.figures;

import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.qoca.diagram.GuideSurface;
import org.qoca.scene.Box;
import org.qoca.scene.Pen;
import org.qoca.scene.Rgba;
import org.qoca.scene.Vec;

/** Adds the guide lines of one relation to the marks, all with the same pen. */
@NonNullByDefault
record MarkGuideSurface(
    Camera camera, MarkBuilder marks, Pen pen, BiConsumer<Vec, Vec> lineListener)
    implements GuideSurface {
  @Override
  public Box viewport() {
    return camera.screen();
  }

  @Override
  public double zoom() {
    return camera.zoom();
  }

  @Override
  public void line(Vec from, Vec to) {
    marks.line(from, to, pen);
    lineListener.accept(from, to);
  }

  @Override
  public void tick(Vec from, Vec to) {
    marks.line(from, to, pen.solid());
  }

  @Override
  public void box(Box box) {
    marks.box(box, Rgba.TRANSPARENT, pen);
  }

  @Override
  public void roundedBox(Box box, double radius) {
    marks.rounded(box, radius, Rgba.TRANSPARENT, pen);
  }
}
