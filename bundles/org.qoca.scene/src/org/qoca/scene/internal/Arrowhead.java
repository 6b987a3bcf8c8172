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
 * @param lineInset how far from the tip the line stops
 */
record Arrowhead(Contour contour, boolean filled, double lineInset) {
  /** In pixels: large enough to tell the kinds apart on a hairline. */
  private static final double BASE_SIZE = 5.5;

  /** Keeps an arrowhead wider than its line as the line thickens. */
  private static final double SIZE_PER_LINE_WIDTH = 1.75;

  private static final Contour TRIANGLE = ShapePaths.polygon(0, 0, 1, 0.42, 1, -0.42);
  private static final Contour INVERTED = ShapePaths.polygon(1, 0, 0, 0.42, 0, -0.42);
  private static final Contour DIAMOND = ShapePaths.polygon(0, 0, 0.75, 0.45, 1.5, 0, 0.75, -0.45);
  private static final Contour BOX = ShapePaths.polygon(0, 0.4, 0.8, 0.4, 0.8, -0.4, 0, -0.4);
  private static final Contour CIRCLE =
      new Contour.Builder().ellipse(new Box(0, -0.45, 0.9, 0.9)).build();

  static Arrowhead of(Arrow arrow) {
    return switch (arrow) {
      case NONE -> new Arrowhead(Contour.EMPTY, false, 0);
      case TRIANGLE -> new Arrowhead(TRIANGLE, true, 0.9);
      case HOLLOW_TRIANGLE ->
          new Arrowhead(ShapePaths.polygon(0, 0, 1.25, 0.62, 1.25, -0.62), false, 1.25);
      case OPEN -> new Arrowhead(ShapePaths.line(1, 0.52, 0, 0, 1, -0.52), false, 0);
      case STEALTH ->
          new Arrowhead(ShapePaths.polygon(0, 0, 1.05, 0.46, 0.76, 0, 1.05, -0.46), true, 0.7);
      case DIAMOND -> new Arrowhead(DIAMOND, true, 1.4);
      case HOLLOW_DIAMOND -> new Arrowhead(DIAMOND, false, 1.5);
      case CIRCLE -> new Arrowhead(CIRCLE, true, 0.8);
      case HOLLOW_CIRCLE -> new Arrowhead(CIRCLE, false, 0.9);
      case BOX -> new Arrowhead(BOX, true, 0.7);
      case HOLLOW_BOX -> new Arrowhead(BOX, false, 0.8);
      case BAR -> new Arrowhead(ShapePaths.line(0.7, 0.6, 0.7, -0.6), false, 0);
      case CROSS ->
          new Arrowhead(
              new Contour.Builder()
                  .move(0.4, 0.5)
                  .line(1.4, -0.5)
                  .move(0.4, -0.5)
                  .line(1.4, 0.5)
                  .build(),
              false,
              0);
      case CROW -> new Arrowhead(ShapePaths.line(0, 0.62, 1.25, 0, 0, -0.62), false, 0);
      case INVERTED -> new Arrowhead(INVERTED, true, 0.7);
      case HOLLOW_INVERTED -> new Arrowhead(INVERTED, false, 1);
    };
  }

  /**
   * Adds the arrowhead, set back so that its stroke just touches the tip.
   *
   * @return where the line should stop
   */
  Vec draw(Vec tip, Vec from, Pen pen, List<Mark> marks) {
    if (contour.isEmpty()) {
      return tip;
    }
    double size = BASE_SIZE + SIZE_PER_LINE_WIDTH * pen.width();
    Vec back = from.minus(tip).unit();
    Vec along = back.times(size);
    Vec across = along.normal();
    Vec apex = tip.plus(back.times(pen.width() / 2));
    Contour placed = contour.map(p -> apex.plus(along.times(p.x())).plus(across.times(p.y())));
    marks.add(new Mark.Path(placed, filled ? pen.color() : Rgba.TRANSPARENT, pen.solid()));
    return lineInset == 0
        ? tip.plus(back.times(Math.min(pen.width() / 2, tip.distance(from))))
        : tip.plus(back.times(Math.min(pen.width() / 2 + lineInset * size, tip.distance(from))));
  }
}
