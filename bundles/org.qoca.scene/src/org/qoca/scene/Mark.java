package org.qoca.scene;

/** A drawing primitive, in page coordinates. */
public sealed interface Mark {
  /** A box that holds all that is painted. */
  Box bounds();

  Mark moved(double dx, double dy);

  /**
   * A contour, filled by the non-zero winding rule unless the fill is transparent, and then
   * stroked.
   */
  record Path(Contour contour, Rgba fill, Pen pen) implements Mark {
    @Override
    public Box bounds() {
      return contour.bounds().grown(pen.isVisible() ? pen.width() / 2 : 0);
    }

    @Override
    public Path moved(double dx, double dy) {
      Vec by = new Vec(dx, dy);
      return new Path(contour.map(by::plus), fill, pen);
    }
  }

  /**
   * One line of text. An underline is a path of its own.
   *
   * @param origin the left end of the baseline
   * @param rotation clockwise degrees round the origin
   * @param width the measured advance
   */
  record Text(String text, Vec origin, Typeface font, Rgba color, double rotation, double width)
      implements Mark {
    /** How far accents, descenders and italics may reach outside the line, in ems. */
    private static final double OVERHANG = 0.15;

    @Override
    public Box bounds() {
      Box line =
          new Box(origin.x(), origin.y() - font.ascent(), width, font.lineHeight())
              .grown(OVERHANG * font.size());
      return Box.centered(line.center().rotated(rotation, origin), line.width(), line.height())
          .rotated(rotation);
    }

    @Override
    public Text moved(double dx, double dy) {
      return new Text(text, origin.plus(new Vec(dx, dy)), font, color, rotation, width);
    }
  }
}
