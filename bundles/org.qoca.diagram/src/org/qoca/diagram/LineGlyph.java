package org.qoca.diagram;

import java.util.stream.Stream;
import org.qoca.model.Axis;
import org.qoca.scene.Contour;
import org.qoca.scene.Vec;

/** A small line drawing round the origin. */
public record LineGlyph(Contour contour) {
  /** Reads polylines that are separated by {@code "; "}, each a list of {@code x,y} pairs. */
  public static LineGlyph parse(String polylines) {
    Contour.Builder builder = new Contour.Builder();
    for (String polyline : polylines.split("; ")) {
      builder.through(
          Stream.of(polyline.split(" "))
              .map(pair -> pair.split(","))
              .map(pair -> new Vec(Double.parseDouble(pair[0]), Double.parseDouble(pair[1])))
              .toList());
    }
    return new LineGlyph(builder.build());
  }

  /** Returns this glyph for the x axis, and its mirror image in the diagonal for the y axis. */
  public LineGlyph on(Axis axis) {
    return axis == Axis.X
        ? this
        : new LineGlyph(contour.map(point -> new Vec(point.y(), point.x())));
  }

  /** Returns the drawing with its origin at a point. */
  public Contour at(Vec center) {
    return contour.map(center::plus);
  }
}
