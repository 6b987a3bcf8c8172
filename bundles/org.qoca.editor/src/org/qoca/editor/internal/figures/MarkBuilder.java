package org.qoca.editor.internal.figures;

import java.util.ArrayList;
import java.util.List;
import org.qoca.model.Axis;
import org.qoca.model.LineStyle;
import org.qoca.model.QocaFactory;
import org.qoca.scene.Box;
import org.qoca.scene.Contour;
import org.qoca.scene.Drawing;
import org.qoca.scene.Mark;
import org.qoca.scene.Pen;
import org.qoca.scene.Rgba;
import org.qoca.scene.Typeface;
import org.qoca.scene.Vec;

/** Collects marks in screen coordinates. */
public final class MarkBuilder {
  private static final Typeface CAPTION =
      new Typeface(Typeface.of(QocaFactory.eINSTANCE.createShape()).family(), 11, false, false);

  private final List<Mark> marks = new ArrayList<>();

  public static Pen solid(Rgba color, double width) {
    return new Pen(color, width, LineStyle.SOLID);
  }

  public static Pen dashed(Rgba color) {
    return new Pen(color, 1, LineStyle.DASHED);
  }

  /** The middle of the nearest pixel, where a line one pixel wide is sharp. */
  public static Vec pixelCenter(Vec point) {
    return new Vec(Math.floor(point.x()) + 0.5, Math.floor(point.y()) + 0.5);
  }

  public static Box pixelCenter(Box box) {
    return Box.spanning(pixelCenter(box.at(0, 0)), pixelCenter(box.at(1, 1)));
  }

  public static double captionWidth(String text) {
    return CAPTION.width(text);
  }

  public List<Mark> marks() {
    return marks;
  }

  public MarkBuilder path(Contour contour, Rgba fill, Pen pen) {
    marks.add(new Mark.Path(contour, fill, pen));
    return this;
  }

  /** Adds marks of the page as the camera sees them. Text is left out. */
  public MarkBuilder paths(Drawing drawing, Camera camera, int alpha) {
    for (Mark mark : drawing.marks()) {
      if (mark instanceof Mark.Path path) {
        Pen pen = path.pen();
        path(
            path.contour().map(camera::toScreen),
            faded(path.fill(), alpha),
            new Pen(faded(pen.color(), alpha), pen.width() * camera.zoom(), pen.style()));
      }
    }
    return this;
  }

  public MarkBuilder line(Vec from, Vec to, Pen pen) {
    return path(
        Contour.polyline(List.of(pixelCenter(from), pixelCenter(to))), Rgba.TRANSPARENT, pen);
  }

  /** A line right across the screen, at a position of the page on the axis. */
  public MarkBuilder guideline(Camera camera, Axis axis, double position, Pen pen) {
    Vec at = camera.toScreen(new Vec(position, position));
    Box line =
        axis == Axis.X
            ? new Box(at.x(), 0, 0, camera.height())
            : new Box(0, at.y(), camera.width(), 0);
    return line.intersects(camera.screen()) ? line(line.at(0, 0), line.at(1, 1), pen) : this;
  }

  public MarkBuilder box(Box box, Rgba fill, Pen pen) {
    return path(Contour.polygon(pixelCenter(box).corners()), fill, pen);
  }

  public MarkBuilder rounded(Box around, double radius, Rgba fill, Pen pen) {
    Box box = pixelCenter(around);
    double r = Math.min(radius, Math.min(box.width(), box.height()) / 2);
    Contour contour =
        new Contour.Builder()
            .move(box.x() + r, box.y())
            .line(box.right() - r, box.y())
            .arc(box.right(), box.y(), box.right(), box.y() + r)
            .line(box.right(), box.bottom() - r)
            .arc(box.right(), box.bottom(), box.right() - r, box.bottom())
            .line(box.x() + r, box.bottom())
            .arc(box.x(), box.bottom(), box.x(), box.bottom() - r)
            .line(box.x(), box.y() + r)
            .arc(box.x(), box.y(), box.x() + r, box.y())
            .close()
            .build();
    return path(contour, fill, pen);
  }

  public MarkBuilder dot(Vec center, double radius, Rgba fill, Pen pen) {
    return path(
        new Contour.Builder().ellipse(Box.centered(center, 2 * radius, 2 * radius)).build(),
        fill,
        pen);
  }

  /** A line of small text, centred on the point. */
  public MarkBuilder caption(String text, Vec center, Rgba color) {
    double width = captionWidth(text);
    marks.add(new Mark.Text(text, center.plus(new Vec(-width / 2, 4)), CAPTION, color, 0, width));
    return this;
  }

  /** Small text on a rounded plate. */
  public MarkBuilder label(String text, Vec center, Rgba background, Rgba color) {
    return rounded(Box.centered(center, captionWidth(text) + 12, 18), 5, background, Pen.NONE)
        .caption(text, center, color);
  }

  private static Rgba faded(Rgba color, int alpha) {
    return color.withAlpha(color.alpha() * alpha / 255);
  }
}
