package org.qoca.scene;

import org.qoca.model.Graphic;
import org.qoca.model.LabelPlacement;
import org.qoca.model.Shape;
import org.qoca.scene.internal.OutlineSpec;
import org.qoca.scene.internal.ShapeLabel;
import org.qoca.scene.internal.TextBlock;

/** How much room a label needs. */
public final class LabelMetrics {
  /** Keeps rounding error from adding a whole pixel to a size. */
  private static final double ROUNDING_TOLERANCE = 1e-9;

  /**
   * A text area is only part of its shape, so each growth closes part of the shortfall and has to
   * be repeated. This bounds the repeats for a shape that cannot fit its label.
   */
  private static final int MAX_ITERATIONS = 80;

  private LabelMetrics() {}

  /** The width and height of the bare text, with no line broken. */
  public static Vec textSize(Graphic graphic) {
    TextBlock block = TextBlock.unwrapped(graphic);
    return new Vec(block.width(), block.height());
  }

  /**
   * The least whole width and height at which a shape of this kind holds its label with no line
   * broken. Zero if the label is empty or lies outside.
   */
  public static Vec neededSize(Shape shape) {
    TextBlock block = TextBlock.unwrapped(shape);
    if (!needsRoom(shape, block)) {
      return Vec.ZERO;
    }
    Vec needed = paddedTextSize(shape, block);
    Vec size = new Vec(Math.ceil(needed.x()), Math.ceil(needed.y()));
    for (int step = 0; step < MAX_ITERATIONS; step++) {
      Vec missing = missingSize(shape, size, needed);
      if (missing.equals(Vec.ZERO)) {
        break;
      }
      size = size.plus(missing);
    }
    return size;
  }

  /** The least whole height at which a shape of this width holds its label, wrapped if it wraps. */
  public static double neededHeight(Shape shape, double width) {
    if (!shape.isWrap() || isVertical(shape) || !needsRoom(shape, TextBlock.unwrapped(shape))) {
      return neededSize(shape).y();
    }
    double height = 0;
    for (int step = 0; step < MAX_ITERATIONS; step++) {
      double wrapWidth =
          OutlineSpec.of(shape, width, height).textArea().width() - 2 * ShapeLabel.PADDING_X;
      double missing =
          missingSize(
                  shape,
                  new Vec(width, height),
                  paddedTextSize(shape, TextBlock.of(shape, wrapWidth)))
              .y();
      if (missing == 0) {
        break;
      }
      height += missing;
    }
    return height;
  }

  /** Whether a shape of this size holds its label, wrapped if it wraps. */
  public static boolean fits(Shape shape, Vec size) {
    double wrapWidth =
        OutlineSpec.of(shape, size.x(), size.y()).textArea().width() - 2 * ShapeLabel.PADDING_X;
    TextBlock block =
        shape.isWrap() && !isVertical(shape)
            ? TextBlock.of(shape, wrapWidth)
            : TextBlock.unwrapped(shape);
    return !needsRoom(shape, block)
        || missingSize(shape, size, paddedTextSize(shape, block)).equals(Vec.ZERO);
  }

  /** The box round the letters of a shape's label, if the shape had this box. */
  public static Box labelBox(Shape shape, Box box) {
    ShapeLabel label = ShapeLabel.of(shape, OutlineSpec.of(shape, box.width(), box.height()));
    return label.box().rotated(label.rotation()).moved(box.x(), box.y());
  }

  /** The horizontal and vertical distance between a label and the edge of its text area. */
  public static Vec padding() {
    return new Vec(ShapeLabel.PADDING_X, ShapeLabel.PADDING_Y);
  }

  /** The text without the characters that no font draws and XML cannot hold. */
  public static String printable(String text) {
    return TextBlock.printable(text);
  }

  private static boolean needsRoom(Shape shape, TextBlock block) {
    return !block.lines().isEmpty() && shape.getLabelPlacement() == LabelPlacement.INSIDE;
  }

  private static boolean isVertical(Shape shape) {
    return ShapeLabel.isVertical(ShapeLabel.relativeRotation(shape, OutlineSpec.of(shape, 0, 0)));
  }

  private static Vec paddedTextSize(Shape shape, TextBlock block) {
    double width = block.width() + 2 * ShapeLabel.PADDING_X;
    double height = block.height() + 2 * ShapeLabel.PADDING_Y;
    return isVertical(shape) ? new Vec(height, width) : new Vec(width, height);
  }

  /**
   * How far the text area falls short of the needed size. A container's header keeps its depth as
   * the container grows, so there the whole box is measured instead.
   */
  private static Vec missingSize(Shape shape, Vec size, Vec needed) {
    OutlineSpec spec = OutlineSpec.of(shape, size.x(), size.y());
    Box area = spec.hasHeader() ? spec.box() : spec.textArea();
    return new Vec(shortfall(needed.x(), area.width()), shortfall(needed.y(), area.height()));
  }

  private static double shortfall(double needed, double available) {
    return needed <= available + ROUNDING_TOLERANCE ? 0 : Math.ceil(needed - available);
  }
}
