package org.qoca.editor.internal.figures;

import java.util.stream.Stream;
import org.qoca.model.Axis;
import org.qoca.scene.Contour;
import org.qoca.scene.Vec;

/** Small line drawings, each written as polylines of x,y pairs round the origin. */
public enum Symbol {
  ALIGN_START("-4,-5 -4,5; -4,-2 4,-2; -4,2 1,2"),
  ALIGN_CENTER("0,-5 0,5; -4,-2 4,-2; -2.5,2 2.5,2"),
  ALIGN_END("4,-5 4,5; -4,-2 4,-2; -1,2 4,2"),
  DISTRIBUTE("-4,-4 -4,4; 0,-4 0,4; 4,-4 4,4"),
  SAME_SIZE("-5,0 5,0; -2.5,-2.5 -5,0 -2.5,2.5; 2.5,-2.5 5,0 2.5,2.5"),
  CONCENTRIC("-4,-4 4,-4 4,4 -4,4 -4,-4; -1,-1 1,-1 1,1 -1,1 -1,-1"),
  MIDPOINT("-5,0 5,0; -5,-2 -5,2; 5,-2 5,2; 0,-4 0,4"),
  ASPECT("-4,4 4,-4; 0,-4 4,-4 4,0; -4,0 -4,4 0,4"),
  PIN("-3,-5 3,-5; -2,-5 -2,-1 -4,1 4,1 2,-1 2,-5; 0,1 0,5.5"),
  CONTAIN("-2,-4 -5,-4 -5,4 -2,4; 2,-4 5,-4 5,4 2,4; -1,-1 1,-1 1,1 -1,1 -1,-1"),
  TEXT("-4,-2.5 -4,-4 4,-4 4,-2.5; 0,-4 0,4; -2,4 2,4"),
  FORMULA("3.5,-4.5 1.5,-4.5 0.5,-3 -0.5,3 -1.5,4.5 -3.5,4.5; -2.5,-1 3,-1"),
  ARROW("-3.5,0 3.5,0; 0.5,-3 3.5,0 0.5,3"),
  POINTER("-5,-8 -5,6 -1.5,3 1,8.5 3.5,7.5 1,2 5.5,2 -5,-8"),
  HAND(
      "-8,0 8,0; 0,-8 0,8; -5.5,-2.5 -8,0 -5.5,2.5; 5.5,-2.5 8,0 5.5,2.5; -2.5,-5.5 0,-8 2.5,-5.5; -2.5,5.5 0,8 2.5,5.5"),
  STRAIGHT("-8,7 8,-7; 2,-7 8,-7 7.2,-1"),
  ORTHOGONAL("-9,6 -1,6 -1,-5 9,-5; 5,-8.5 9,-5 5,-1.5"),
  CURVED("-9,7 -8.3,3.6 -6.7,0.5 -4.3,-2 -1,-3.8 3,-4.8 9,-5; 5,-8.5 9,-5 5,-1.5"),
  GUIDELINE("-4,-10 -4,-7; -4,-4 -4,4; -4,7 -4,10; -4,-4 7,-4 7,4 -4,4");

  private final Contour contour;

  Symbol(String polylines) {
    Contour.Builder builder = new Contour.Builder();
    for (String polyline : polylines.split("; ")) {
      builder.through(
          Stream.of(polyline.split(" "))
              .map(pair -> pair.split(","))
              .map(pair -> new Vec(Double.parseDouble(pair[0]), Double.parseDouble(pair[1])))
              .toList());
    }
    contour = builder.build();
  }

  public Contour at(Vec center) {
    return contour.map(center::plus);
  }

  /** As drawn for the x axis, or mirrored in the diagonal for the y axis. */
  public Contour at(Vec center, Axis axis) {
    return axis == Axis.X
        ? at(center)
        : contour.map(point -> center.plus(new Vec(point.y(), point.x())));
  }

  /** Turned and scaled so that a step along x becomes the given step. */
  public Contour along(Vec center, Vec step) {
    return contour.map(
        point -> center.plus(step.times(point.x())).plus(step.normal().times(point.y())));
  }
}
