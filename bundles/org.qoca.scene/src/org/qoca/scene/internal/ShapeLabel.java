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
 * @param box what the text fills, before it is rotated about the centre of this box
 */
public record ShapeLabel(TextBlock block, Box box, double rotation) {
  /** Pixels between the text and the sides of its area. */
  public static final double PADDING_X = 5;

  /** Pixels between the text and the top or bottom of its area. */
  public static final double PADDING_Y = 3;

  /** How many wider wrappings are tried for text that overflows; each costs a layout. */
  private static final int WRAP_WIDTH_STEPS = 4;

  /** In ems. Keeps a label beside a narrow shape from wrapping after every word. */
  private static final double MIN_OUTSIDE_WRAP_WIDTH = 10;

  /** How far toward an ellipse's outline the corners of a label may reach without touching it. */
  private static final double MAX_ELLIPSE_FILL = 0.95;

  public static ShapeLabel of(Shape shape, OutlineSpec spec) {
    double angle = relativeRotation(shape, spec);
    boolean vertical = isVertical(angle);
    boolean inside = shape.getLabelPlacement() == LabelPlacement.INSIDE;
    Box area = inside ? spec.textArea() : spec.box();
    Box frame = vertical ? Box.centered(area.center(), area.height(), area.width()) : area;
    TextBlock block = wrapToFit(shape, spec, frame, vertical ? spec.height() : spec.width());
    Vec center;
    if (inside) {
      double paddingX = Math.max(0, Math.min(PADDING_X, (frame.width() - block.width()) / 2));
      double paddingY = Math.max(0, Math.min(PADDING_Y, (frame.height() - block.height()) / 2));
      Box padded =
          Box.centered(frame.center(), frame.width() - 2 * paddingX, frame.height() - 2 * paddingY);
      center =
          block
              .alignedIn(padded, shape.getTextAlign(), shape.getVerticalAlign())
              .center()
              .rotated(angle, frame.center());
      if (shape.getVerticalAlign() == VerticalAlign.MIDDLE) {
        center = center.plus(overflowShift(spec, area, block.height() - frame.height()));
      }
    } else {
      center =
          outsideCenter(shape, area, new Box(0, 0, block.width(), block.height()).rotated(angle));
    }
    Box box =
        Box.centered(
            center.rotated(spec.rotation(), spec.box().center()), block.width(), block.height());
    return new ShapeLabel(block, box, angle + spec.rotation());
  }

  /** The rotation of the label within its shape; a header on a side is read along its length. */
  public static double relativeRotation(Shape shape, OutlineSpec spec) {
    boolean sideHeader =
        spec.hasHeader() && spec.isSideways() && shape.getLabelPlacement() == LabelPlacement.INSIDE;
    return sideHeader && shape.getLabelRotation() == 0 ? -90 : shape.getLabelRotation();
  }

  /** Whether lines at this rotation are nearer to vertical than to horizontal. */
  public static boolean isVertical(double angle) {
    return Math.abs(Math.IEEEremainder(angle, 180)) > 45;
  }

  /**
   * Wraps the label. Text that overflows the text area may spread to the whole width of the box.
   */
  private static TextBlock wrapToFit(Shape shape, OutlineSpec spec, Box frame, double fullWidth) {
    if (!shape.isWrap()) {
      return TextBlock.unwrapped(shape);
    }
    if (shape.getLabelPlacement() != LabelPlacement.INSIDE) {
      return TextBlock.of(shape, Math.max(fullWidth, MIN_OUTSIDE_WRAP_WIDTH * shape.getFontSize()));
    }
    TextBlock widest = TextBlock.of(shape, fullWidth - 2 * PADDING_X);
    if (fitsWidestPart(shape, widest, spec)) {
      return widest;
    }
    double narrowest = frame.width() - 2 * PADDING_X;
    TextBlock block = TextBlock.of(shape, narrowest);
    if (block.lines().size() > 1 && TextBlock.unwrapped(shape).width() <= frame.width()) {
      return TextBlock.unwrapped(shape);
    }
    for (int i = 1; i <= WRAP_WIDTH_STEPS && block.height() > frame.height(); i++) {
      TextBlock wider =
          TextBlock.of(shape, narrowest + (fullWidth - narrowest) * i / WRAP_WIDTH_STEPS);
      if (overflow(wider, frame) < overflow(block, frame)) {
        block = wider;
      }
    }
    return block;
  }

  /** The shift that makes text too tall for its area overflow into the shape, not out of it. */
  private static Vec overflowShift(OutlineSpec spec, Box area, double excess) {
    Vec inward = spec.box().center().minus(area.center());
    return excess <= 0
        ? Vec.ZERO
        : inward.unit().times(Math.min(excess / 2 + PADDING_Y, inward.length()));
  }

  /**
   * Whether a centred label fits the wide middle of a diamond or an ellipse, beyond the text area.
   */
  private static boolean fitsWidestPart(Shape shape, TextBlock block, OutlineSpec spec) {
    if (shape.getTextAlign() != TextAlign.CENTER
        || shape.getVerticalAlign() != VerticalAlign.MIDDLE
        || shape.getLabelRotation() != 0) {
      return false;
    }
    double widthFraction = block.width() / spec.width();
    // Letters do not reach the top or the bottom of their line.
    double heightFraction = (block.height() - block.font().lineHeight() / 2) / spec.height();
    return switch (spec.kind()) {
      case DIAMOND -> widthFraction + heightFraction <= 1;
      case ELLIPSE -> Math.hypot(widthFraction, heightFraction) <= MAX_ELLIPSE_FILL;
      default -> false;
    };
  }

  private static double overflow(TextBlock block, Box frame) {
    return Math.max(block.width() / frame.width(), block.height() / frame.height());
  }

  private static Vec outsideCenter(Shape shape, Box box, Box size) {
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
      case ABOVE -> new Vec(x, box.y() - PADDING_Y - size.height() / 2);
      case BELOW -> new Vec(x, box.bottom() + PADDING_Y + size.height() / 2);
      case LEFT -> new Vec(box.x() - PADDING_X - size.width() / 2, y);
      case RIGHT -> new Vec(box.right() + PADDING_X + size.width() / 2, y);
      case INSIDE -> new Vec(x, y);
    };
  }
}
