package org.qoca.scene.internal;

import org.qoca.model.LabelPlacement;
import org.qoca.model.Shape;
import org.qoca.model.TextAlign;
import org.qoca.model.VerticalAlign;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/**
 * The label of a shape, laid out relative to the top left corner of the shape's box.
 *
 * @param box what the text fills, before it is turned about the centre of this box
 */
public record ShapeLabel(TextBlock block, Box box, double rotation) {
  /** Between the text and the sides of its area. */
  public static final double PADDING = 5;

  /** Between the text and the top or bottom of its area. */
  public static final double LEADING = 3;

  private static final int WIDENINGS = 4;

  public static ShapeLabel of(Shape shape, Form form) {
    double turn = turn(shape, form);
    boolean upended = isUpended(turn);
    boolean inside = shape.getLabelPlacement() == LabelPlacement.INSIDE;
    Box area = inside ? form.textArea() : form.box();
    Box frame = upended ? Box.centered(area.center(), area.height(), area.width()) : area;
    TextBlock block = fitted(shape, form, frame, upended ? form.height() : form.width());
    Vec center;
    if (inside) {
      double across = Math.max(0, Math.min(PADDING, (frame.width() - block.width()) / 2));
      double down = Math.max(0, Math.min(LEADING, (frame.height() - block.height()) / 2));
      Box padded =
          Box.centered(frame.center(), frame.width() - 2 * across, frame.height() - 2 * down);
      center =
          block
              .placed(padded, shape.getTextAlign(), shape.getVerticalAlign())
              .center()
              .rotated(turn, frame.center());
      if (shape.getVerticalAlign() == VerticalAlign.MIDDLE) {
        center = center.plus(spill(form, area, block.height() - frame.height()));
      }
    } else {
      center = beside(shape, area, new Box(0, 0, block.width(), block.height()).rotated(turn));
    }
    Box box =
        Box.centered(
            center.rotated(form.rotation(), form.box().center()), block.width(), block.height());
    return new ShapeLabel(block, box, turn + form.rotation());
  }

  /** The turn of the label within its shape; a header on a side is read along its length. */
  public static double turn(Shape shape, Form form) {
    boolean sideHeader =
        form.hasHeader() && form.sideways() && shape.getLabelPlacement() == LabelPlacement.INSIDE;
    return sideHeader && shape.getLabelRotation() == 0 ? -90 : shape.getLabelRotation();
  }

  /** Whether lines turned so far run more down than across. */
  public static boolean isUpended(double turn) {
    return Math.abs(Math.IEEEremainder(turn, 180)) > 45;
  }

  /** Text too long for the area clear of the outline may spread to the whole width of the box. */
  private static TextBlock fitted(Shape shape, Form form, Box frame, double fullWidth) {
    if (!shape.isWrap()) {
      return TextBlock.unwrapped(shape);
    }
    if (shape.getLabelPlacement() != LabelPlacement.INSIDE) {
      return TextBlock.of(shape, Math.max(fullWidth, 10 * shape.getFontSize()));
    }
    TextBlock broad = TextBlock.of(shape, fullWidth - 2 * PADDING);
    if (fitsTapered(shape, broad, form)) {
      return broad;
    }
    double narrowest = frame.width() - 2 * PADDING;
    TextBlock block = TextBlock.of(shape, narrowest);
    if (block.lines().size() > 1 && TextBlock.unwrapped(shape).width() <= frame.width()) {
      return TextBlock.unwrapped(shape);
    }
    for (int i = 1; i <= WIDENINGS && block.height() > frame.height(); i++) {
      TextBlock wider = TextBlock.of(shape, narrowest + (fullWidth - narrowest) * i / WIDENINGS);
      if (overflow(wider, frame) < overflow(block, frame)) {
        block = wider;
      }
    }
    return block;
  }

  /** The shift that makes text too deep for its area spill into the shape, not out of it. */
  private static Vec spill(Form form, Box area, double excess) {
    Vec inward = form.box().center().minus(area.center());
    return excess <= 0
        ? Vec.ZERO
        : inward.unit().times(Math.min(excess / 2 + LEADING, inward.length()));
  }

  /** A centred label of few lines may use the waist of a diamond or an ellipse. */
  private static boolean fitsTapered(Shape shape, TextBlock block, Form form) {
    if (shape.getTextAlign() != TextAlign.CENTER
        || shape.getVerticalAlign() != VerticalAlign.MIDDLE
        || shape.getLabelRotation() != 0) {
      return false;
    }
    double across = block.width() / form.width();
    // Letters do not reach the top or the bottom of their line.
    double down = (block.height() - block.font().lineHeight() / 2) / form.height();
    return switch (form.kind()) {
      case DIAMOND -> across + down <= 1;
      case ELLIPSE -> Math.hypot(across, down) <= 0.95;
      default -> false;
    };
  }

  private static double overflow(TextBlock block, Box frame) {
    return Math.max(block.width() / frame.width(), block.height() / frame.height());
  }

  private static Vec beside(Shape shape, Box box, Box size) {
    Box aligned =
        new Box(
            box.x() + size.width() / 2,
            box.y() + size.height() / 2,
            box.width() - size.width(),
            box.height() - size.height());
    double x =
        switch (shape.getTextAlign()) {
          case LEFT -> aligned.x();
          case CENTER -> aligned.centerX();
          case RIGHT -> aligned.right();
        };
    double y =
        switch (shape.getVerticalAlign()) {
          case TOP -> aligned.y();
          case MIDDLE -> aligned.centerY();
          case BOTTOM -> aligned.bottom();
        };
    return switch (shape.getLabelPlacement()) {
      case ABOVE -> new Vec(x, box.y() - LEADING - size.height() / 2);
      case BELOW -> new Vec(x, box.bottom() + LEADING + size.height() / 2);
      case LEFT -> new Vec(box.x() - PADDING - size.width() / 2, y);
      case RIGHT -> new Vec(box.right() + PADDING + size.width() / 2, y);
      case INSIDE -> new Vec(x, y);
    };
  }
}
