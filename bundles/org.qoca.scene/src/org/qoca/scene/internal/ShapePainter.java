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
  private static final int BODY_TINT = 70;

  private ShapePainter() {}

  /** The colour of the inside of the shape, or of the header if it has one. */
  public static Rgba fill(Shape shape, Theme theme) {
    ShapeKind kind = shape.getKind();
    if (kind == ShapeKind.GROUP || kind == ShapeKind.JOINT || kind == ShapeKind.LINE) {
      return Rgba.CLEAR;
    }
    if (kind == ShapeKind.TEXT) {
      return Rgba.parse(shape.getFill(), Rgba.CLEAR);
    }
    // A default fill gives way to a chosen text colour that could not be read on it.
    Rgba text = Rgba.parse(shape.getTextColor(), theme.text());
    Theme other = theme == Theme.LIGHT ? Theme.DARK : Theme.LIGHT;
    Theme suited =
        shape.getTextColor() != null && text.contrast(theme.fill()) < 2 && !text.isClear()
            ? other
            : theme;
    return Rgba.parse(
        shape.getFill(),
        kind == ShapeKind.CONTAINER && shape.getHeaderSize() > 0 ? suited.header() : suited.fill());
  }

  /**
   * Draws the shape.
   *
   * @param ground the colour behind the shape
   * @param labelGround the colour behind the label if there were no shape
   */
  public static Drawing draw(
      Shape shape, Form form, ShapeLabel label, Theme theme, Rgba ground, Rgba labelGround) {
    List<Mark> marks = new ArrayList<>(2);
    Rgba fill = fill(shape, theme);
    Pen pen = pen(shape, ground);
    switch (shape.getKind()) {
      case GROUP, JOINT -> {}
      case CONTAINER -> container(shape, form, fill, pen, marks);
      case LIFELINE -> {
        add(form.stem(), Rgba.CLEAR, new Pen(pen.color(), pen.width(), LineStyle.DASHED), marks);
        add(form.header(), fill, pen, marks);
      }
      default -> {
        Stencil stencil = form.stencil();
        add(form.place(stencil.body()), fill, pen, marks);
        add(
            form.place(stencil.details()),
            Rgba.CLEAR,
            shape.getKind() == ShapeKind.ACTOR ? pen : pen(shape, fill.over(ground)),
            marks);
      }
    }
    if (shape.getKind() == ShapeKind.LINE
        && shape.getLabelPlacement() == LabelPlacement.INSIDE
        && label.block().width() > 0) {
      // A plate keeps the line from striking its label through.
      Box plate = label.box();
      add(
          Contour.polygon(plate.corners()).map(p -> p.rotated(label.rotation(), plate.center())),
          labelGround,
          Pen.NONE,
          marks);
    }
    boolean onFill =
        shape.getLabelPlacement() == LabelPlacement.INSIDE && shape.getKind() != ShapeKind.ACTOR;
    Rgba color =
        Rgba.parse(
            shape.getTextColor(), Theme.textOn(onFill ? fill.over(labelGround) : labelGround));
    label.block().draw(shape, label.box(), label.rotation(), color, marks);
    return Drawing.of(marks);
  }

  private static Pen pen(Shape shape, Rgba ground) {
    Rgba usual = shape.getKind() == ShapeKind.TEXT ? Rgba.CLEAR : Theme.inkOn(ground);
    return new Pen(
        Rgba.parse(shape.getStroke(), usual), shape.getStrokeWidth(), shape.getLineStyle());
  }

  private static void container(Shape shape, Form form, Rgba fill, Pen pen, List<Mark> marks) {
    Contour body = form.outline();
    if (!form.hasHeader()) {
      add(body, fill, pen, marks);
      return;
    }
    add(form.header(), fill, Pen.NONE, marks);
    add(body, shape.getFill() == null ? fill.withAlpha(BODY_TINT) : Rgba.CLEAR, pen, marks);
    add(form.headerRule(), Rgba.CLEAR, pen, marks);
  }

  private static void add(Contour contour, Rgba fill, Pen pen, List<Mark> marks) {
    if (!contour.isEmpty() && (!fill.isClear() || pen.isVisible())) {
      marks.add(new Mark.Path(contour, fill, pen));
    }
  }
}
