package org.qoca.editor.internal.policies;

import java.util.Objects;
import org.qoca.diagram.Measure;
import org.qoca.diagram.Snap;
import org.qoca.editor.internal.figures.Camera;
import org.qoca.editor.internal.figures.MarkBuilder;
import org.qoca.editor.internal.figures.PageFigure;
import org.qoca.editor.internal.requests.EndAnchor;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Contour;
import org.qoca.scene.Outlines;
import org.qoca.scene.Pen;
import org.qoca.scene.Rgba;
import org.qoca.scene.Vec;

/** Draws the pieces of feedback that edit policies share. Boxes are in page coordinates. */
final class FeedbackMarks {
  private FeedbackMarks() {}

  /** The line on which a moving shape has snapped to another, or to a guideline. */
  static void snapLine(PageFigure page, Snap snap, Box moving, MarkBuilder marks) {
    Axis axis = Measure.of(snap.anchor()).axis();
    Pen pen = MarkBuilder.solid(page.accents().snap(), 1);
    Camera camera = page.camera();
    if (snap.target() instanceof Shape target) {
      Box both = moving.union(page.live().box(target)).grown(14 / camera.zoom());
      Box line =
          axis == Axis.X
              ? new Box(snap.position(), both.y(), 0, both.height())
              : new Box(both.x(), snap.position(), both.width(), 0);
      marks.line(camera.toScreen(line.at(0, 0)), camera.toScreen(line.at(1, 1)), pen);
    } else {
      marks.guideline(camera, axis, snap.position(), pen);
    }
  }

  /** The width and height of a box, under it. */
  static void size(PageFigure page, Box box, MarkBuilder marks) {
    Vec below = page.camera().toScreen(box.at(0.5, 1)).plus(new Vec(0, 20));
    marks.label(
        Math.round(box.width()) + " × " + Math.round(box.height()),
        below,
        page.accents().selection(),
        page.accents().background());
  }

  /** Highlights the container that a drop would put a shape into. */
  static void dropTarget(PageFigure page, Shape container, MarkBuilder marks) {
    Rgba color = page.accents().selection();
    marks.rounded(
        page.camera().toScreen(page.live().box(container)),
        3,
        color.withAlpha(18),
        MarkBuilder.solid(color, 2));
  }

  /** Marks the place in a row or stack that a drop would put a shape in. */
  static void slot(PageFigure page, Box place, MarkBuilder marks) {
    Rgba color = page.accents().relation();
    marks.rounded(page.camera().toScreen(place), 4, color.withAlpha(28), MarkBuilder.dashed(color));
  }

  /** Highlights the shape that an end would attach to, with its ports, or else the connector. */
  static void anchor(PageFigure page, EndAnchor anchor, MarkBuilder marks) {
    Rgba color = page.accents().selection();
    Connector host = anchor.host();
    if (host != null) {
      marks.path(
          Contour.polyline(page.scene().route(host).polyline()).map(page.camera()::toScreen),
          Rgba.TRANSPARENT,
          MarkBuilder.solid(color, 2));
      marks.dot(page.camera().toScreen(anchor.point()), 5, color, MarkBuilder.solid(color, 1.2));
    }
    Shape shape = anchor.shape();
    if (shape == null) {
      return;
    }
    marks.path(
        Outlines.of(shape, Box.of(shape)).map(page.camera()::toScreen),
        color.withAlpha(16),
        MarkBuilder.solid(color, 2));
    for (Vec port : EndAnchor.PORTS) {
      boolean chosen = Objects.equals(port, anchor.port());
      marks.dot(
          EndAnchor.onScreen(page.camera(), shape, port),
          chosen ? 5 : 3.5,
          chosen ? color : page.accents().background(),
          MarkBuilder.solid(color, 1.2));
    }
  }
}
