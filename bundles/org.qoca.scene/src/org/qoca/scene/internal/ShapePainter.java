package org.qoca.scene.internal;

import java.util.ArrayList;
import java.util.List;
import org.qoca.model.LabelPlacement;
import org.qoca.model.LineStyle;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Contour;
import org.qoca.scene.Drawing;
import org.qoca.scene.Mark;
import org.qoca.scene.Pen;
import org.qoca.scene.Rgba;
import org.qoca.scene.Theme;

/** The marks of one shape, relative to the top left corner of its box. */
public final class ShapePainter {
  /** Low, so that the default fill changes only for text that could hardly be read on it. */
  private static final double MIN_TEXT_CONTRAST = 2;

  /** Tints a container with its default colour, and leaves what is behind it visible. */
  private static final int CONTAINER_BODY_ALPHA = 70;

  private ShapePainter() {}

  /** The colour of the inside of the shape, or of the header if it has one. */
  public static Rgba fill(Shape shape, Theme theme) {
    ShapeKind kind = shape.getKind();
    if (kind == ShapeKind.GROUP || kind == ShapeKind.JOINT || kind == ShapeKind.LINE) {
      return Rgba.TRANSPARENT;
    }
    if (kind == ShapeKind.TEXT) {
      return Rgba.parse(shape.getFill(), Rgba.TRANSPARENT);
    }
    // If the chosen text colour is illegible on the default fill, use the other theme's fill.
    Rgba text = Rgba.parse(shape.getTextColor(), theme.text());
    Theme other = theme == Theme.LIGHT ? Theme.DARK : Theme.LIGHT;
    Theme suited =
        shape.getTextColor() != null
                && text.contrast(theme.fill()) < MIN_TEXT_CONTRAST
                && !text.isTransparent()
            ? other
            : theme;
    return Rgba.parse(
        shape.getFill(),
        kind == ShapeKind.CONTAINER && shape.getHeaderSize() > 0 ? suited.header() : suited.fill());
  }

  /**
   * Draws the shape.
   *
   * @param background the colour behind the shape
   * @param labelBackground the colour behind the label if there were no shape
   */
  public static Drawing draw(
      Shape shape,
      OutlineSpec spec,
      ShapeLabel label,
      Theme theme,
      Rgba background,
      Rgba labelBackground) {
    List<Mark> marks = new ArrayList<>(2);
    Rgba fill = fill(shape, theme);
    Pen pen = pen(shape, background);
    switch (shape.getKind()) {
      case GROUP, JOINT -> {}
      case CONTAINER -> drawContainer(shape, spec, fill, pen, marks);
      case LIFELINE -> {
        add(
            spec.lifeline(),
            Rgba.TRANSPARENT,
            new Pen(pen.color(), pen.width(), LineStyle.DASHED),
            marks);
        add(spec.header(), fill, pen, marks);
      }
      default -> {
        ShapePaths paths = spec.paths();
        add(spec.transform(paths.body()), fill, pen, marks);
        add(
            spec.transform(paths.details()),
            Rgba.TRANSPARENT,
            shape.getKind() == ShapeKind.ACTOR ? pen : pen(shape, fill.over(background)),
            marks);
      }
    }
    if (shape.getKind() == ShapeKind.LINE
        && shape.getLabelPlacement() == LabelPlacement.INSIDE
        && label.block().width() > 0) {
      // A background keeps the line from striking through its label.
      Box labelBox = label.box();
      add(
          Contour.polygon(labelBox.corners())
              .map(p -> p.rotated(label.rotation(), labelBox.center())),
          labelBackground,
          Pen.NONE,
          marks);
    }
    boolean onFill =
        shape.getLabelPlacement() == LabelPlacement.INSIDE && shape.getKind() != ShapeKind.ACTOR;
    Rgba color =
        Rgba.parse(
            shape.getTextColor(),
            Theme.textOn(onFill ? fill.over(labelBackground) : labelBackground));
    label.block().draw(shape, label.box(), label.rotation(), color, marks);
    return Drawing.of(marks);
  }

  private static Pen pen(Shape shape, Rgba background) {
    Rgba defaultColor =
        shape.getKind() == ShapeKind.TEXT ? Rgba.TRANSPARENT : Theme.strokeOn(background);
    return new Pen(
        Rgba.parse(shape.getStroke(), defaultColor), shape.getStrokeWidth(), shape.getLineStyle());
  }

  private static void drawContainer(
      Shape shape, OutlineSpec spec, Rgba fill, Pen pen, List<Mark> marks) {
    Contour body = spec.outline();
    if (!spec.hasHeader()) {
      add(body, fill, pen, marks);
      return;
    }
    add(spec.header(), fill, Pen.NONE, marks);
    add(
        body,
        shape.getFill() == null ? fill.withAlpha(CONTAINER_BODY_ALPHA) : Rgba.TRANSPARENT,
        pen,
        marks);
    add(spec.headerSeparator(), Rgba.TRANSPARENT, pen, marks);
  }

  private static void add(Contour contour, Rgba fill, Pen pen, List<Mark> marks) {
    if (!contour.isEmpty() && (!fill.isTransparent() || pen.isVisible())) {
      marks.add(new Mark.Path(contour, fill, pen));
    }
  }
}
