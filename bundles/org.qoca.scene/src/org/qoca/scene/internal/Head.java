package org.qoca.scene.internal;

import java.util.List;
import org.qoca.model.Arrow;
import org.qoca.scene.Box;
import org.qoca.scene.Contour;
import org.qoca.scene.Mark;
import org.qoca.scene.Pen;
import org.qoca.scene.Rgba;
import org.qoca.scene.Vec;

/**
 * An arrowhead of unit size with its tip at the origin; the line runs off along the x axis.
 *
 * @param reach how far from the tip the line stops
 */
record Head(Contour contour, boolean filled, double reach) {
  private static final Contour TRIANGLE = Stencil.polygon(0, 0, 1, 0.42, 1, -0.42);
  private static final Contour INVERTED = Stencil.polygon(1, 0, 0, 0.42, 0, -0.42);
  private static final Contour DIAMOND = Stencil.polygon(0, 0, 0.75, 0.45, 1.5, 0, 0.75, -0.45);
  private static final Contour BOX = Stencil.polygon(0, 0.4, 0.8, 0.4, 0.8, -0.4, 0, -0.4);
  private static final Contour CIRCLE =
      new Contour.Builder().ellipse(new Box(0, -0.45, 0.9, 0.9)).build();

  static Head of(Arrow arrow) {
    return switch (arrow) {
      case NONE -> new Head(Contour.EMPTY, false, 0);
      case TRIANGLE -> new Head(TRIANGLE, true, 0.9);
      case HOLLOW_TRIANGLE -> new Head(Stencil.polygon(0, 0, 1.25, 0.62, 1.25, -0.62), false, 1.25);
      case OPEN -> new Head(Stencil.line(1, 0.52, 0, 0, 1, -0.52), false, 0);
      case STEALTH -> new Head(Stencil.polygon(0, 0, 1.05, 0.46, 0.76, 0, 1.05, -0.46), true, 0.7);
      case DIAMOND -> new Head(DIAMOND, true, 1.4);
      case HOLLOW_DIAMOND -> new Head(DIAMOND, false, 1.5);
      case CIRCLE -> new Head(CIRCLE, true, 0.8);
      case HOLLOW_CIRCLE -> new Head(CIRCLE, false, 0.9);
      case BOX -> new Head(BOX, true, 0.7);
      case HOLLOW_BOX -> new Head(BOX, false, 0.8);
      case BAR -> new Head(Stencil.line(0.7, 0.6, 0.7, -0.6), false, 0);
      case CROSS ->
          new Head(
              new Contour.Builder()
                  .move(0.4, 0.5)
                  .line(1.4, -0.5)
                  .move(0.4, -0.5)
                  .line(1.4, 0.5)
                  .build(),
              false,
              0);
      case CROW -> new Head(Stencil.line(0, 0.62, 1.25, 0, 0, -0.62), false, 0);
      case INVERTED -> new Head(INVERTED, true, 0.7);
      case HOLLOW_INVERTED -> new Head(INVERTED, false, 1);
    };
  }

  /**
   * Adds the head, its ink just touching the tip.
   *
   * @return where the line should stop
   */
  Vec draw(Vec tip, Vec from, Pen pen, List<Mark> marks) {
    if (contour.isEmpty()) {
      return tip;
    }
    double size = 5.5 + 1.75 * pen.width();
    Vec back = from.minus(tip).unit();
    Vec along = back.times(size);
    Vec across = along.normal();
    Vec nose = tip.plus(back.times(pen.width() / 2));
    Contour placed = contour.map(p -> nose.plus(along.times(p.x())).plus(across.times(p.y())));
    marks.add(new Mark.Path(placed, filled ? pen.color() : Rgba.CLEAR, pen.solid()));
    return reach == 0
        ? tip.plus(back.times(Math.min(pen.width() / 2, tip.distance(from))))
        : tip.plus(back.times(Math.min(pen.width() / 2 + reach * size, tip.distance(from))));
  }
}
