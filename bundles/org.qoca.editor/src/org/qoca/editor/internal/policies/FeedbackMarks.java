package org.qoca.editor.internal.policies;

import org.qoca.diagram.Measure;
import org.qoca.diagram.Snap;
import org.qoca.editor.internal.figures.Camera;
import org.qoca.editor.internal.figures.PageFigure;
import org.qoca.editor.internal.figures.Sketch;
import org.qoca.editor.internal.requests.EndAnchor;
import org.qoca.model.Axis;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Outlines;
import org.qoca.scene.Pen;
import org.qoca.scene.Rgba;
import org.qoca.scene.Vec;

/** Draws the pieces of feedback that edit policies share. Boxes are in page coordinates. */
final class FeedbackMarks {
  private FeedbackMarks() {}

  /** The line on which a moving shape has snapped to another, or to a guideline. */
  static void snapLine(PageFigure page, Snap snap, Box moving, Sketch sketch) {
    Axis axis = Measure.of(snap.anchor()).axis();
    Pen pen = Sketch.solid(page.accents().snap(), 1);
    Camera camera = page.camera();
    if (snap.target() instanceof Shape target) {
      Box both = moving.union(page.live().box(target)).grown(14 / camera.zoom());
      Box line =
          axis == Axis.X
              ? new Box(snap.position(), both.y(), 0, both.height())
              : new Box(both.x(), snap.position(), both.width(), 0);
      sketch.line(camera.toScreen(line.at(0, 0)), camera.toScreen(line.at(1, 1)), pen);
    } else {
      sketch.across(camera, axis, snap.position(), pen);
    }
  }

  /** The width and height of a box, under it. */
  static void size(PageFigure page, Box box, Sketch sketch) {
    Vec below = page.camera().toScreen(box.at(0.5, 1)).plus(new Vec(0, 20));
    sketch.tag(
        Math.round(box.width()) + " × " + Math.round(box.height()),
        below,
        page.accents().selection(),
        page.accents().paper());
  }

  /** Highlights the container that a drop would put a shape into. */
  static void dropTarget(PageFigure page, Shape container, Sketch sketch) {
    Rgba color = page.accents().selection();
    sketch.rounded(
        page.camera().toScreen(page.live().box(container)),
        3,
        color.withAlpha(18),
        Sketch.solid(color, 2));
  }

  /** Highlights the shape that an end would attach to, with its ports. */
  static void anchor(PageFigure page, EndAnchor anchor, Sketch sketch) {
    Shape shape = anchor.shape();
    if (shape == null) {
      return;
    }
    Rgba color = page.accents().selection();
    sketch.path(
        Outlines.of(shape, Box.of(shape)).map(page.camera()::toScreen),
        color.withAlpha(16),
        Sketch.solid(color, 2));
    for (Vec port : EndAnchor.PORTS) {
      boolean chosen = port.equals(anchor.port());
      sketch.dot(
          EndAnchor.onScreen(page.camera(), shape, port),
          chosen ? 5 : 3.5,
          chosen ? color : page.accents().paper(),
          Sketch.solid(color, 1.2));
    }
  }
}
