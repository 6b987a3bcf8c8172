package org.qoca.editor.internal.figures;

import org.qoca.diagram.LineGlyph;
import org.qoca.model.Axis;
import org.qoca.scene.Contour;
import org.qoca.scene.Vec;

/** The small line drawings of the palette and the handles, in the notation of {@link LineGlyph}. */
public enum ToolGlyph {
  TEXT("-4,-2.5 -4,-4 4,-4 4,-2.5; 0,-4 0,4; -2,4 2,4"),
  ARROW("-3.5,0 3.5,0; 0.5,-3 3.5,0 0.5,3"),
  CROSS("-2.5,-2.5 2.5,2.5; -2.5,2.5 2.5,-2.5"),
  OPEN_LOCK("-4,-0.5 3,-0.5 3,4.5 -4,4.5 -4,-0.5; 1,-0.5 1,-3.5 2,-5 4,-5 5,-3.5 5,-2"),
  POINTER("-5,-8 -5,6 -1.5,3 1,8.5 3.5,7.5 1,2 5.5,2 -5,-8"),
  HAND(
      "-8,0 8,0; 0,-8 0,8; -5.5,-2.5 -8,0 -5.5,2.5; 5.5,-2.5 8,0 5.5,2.5; -2.5,-5.5 0,-8 2.5,-5.5; -2.5,5.5 0,8 2.5,5.5"),
  STRAIGHT("-8,7 8,-7; 2,-7 8,-7 7.2,-1"),
  ORTHOGONAL("-9,6 -1,6 -1,-5 9,-5; 5,-8.5 9,-5 5,-1.5"),
  CURVED("-9,7 -8.3,3.6 -6.7,0.5 -4.3,-2 -1,-3.8 3,-4.8 9,-5; 5,-8.5 9,-5 5,-1.5"),
  GUIDELINE("-4,-10 -4,-7; -4,-4 -4,4; -4,7 -4,10; -4,-4 7,-4 7,4 -4,4");

  private final LineGlyph glyph;

  ToolGlyph(String polylines) {
    glyph = LineGlyph.parse(polylines);
  }

  public Contour at(Vec center) {
    return glyph.at(center);
  }

  /** As drawn for the x axis, or mirrored in the diagonal for the y axis. */
  public Contour at(Vec center, Axis axis) {
    return glyph.on(axis).at(center);
  }

  /** Turned and scaled so that a step along x becomes the given step. */
  public Contour along(Vec center, Vec step) {
    return glyph
        .contour()
        .map(point -> center.plus(step.times(point.x())).plus(step.normal().times(point.y())));
  }
}
