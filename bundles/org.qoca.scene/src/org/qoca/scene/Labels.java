package org.qoca.scene;

import org.qoca.model.Graphic;
import org.qoca.model.LabelPlacement;
import org.qoca.model.Shape;
import org.qoca.scene.internal.Form;
import org.qoca.scene.internal.ShapeLabel;
import org.qoca.scene.internal.TextBlock;

/** How much room a label needs. */
public final class Labels {
  private static final int MOST_STEPS = 80;

  private Labels() {}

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
    Vec room = room(shape, block);
    Vec size = new Vec(Math.ceil(room.x()), Math.ceil(room.y()));
    for (int step = 0; step < MOST_STEPS; step++) {
      Vec lack = lack(shape, size, room);
      if (lack.equals(Vec.ZERO)) {
        break;
      }
      size = size.plus(lack);
    }
    return size;
  }

  /** The least whole height at which a shape of this width holds its label, wrapped if it wraps. */
  public static double neededHeight(Shape shape, double width) {
    if (!shape.isWrap() || isUpended(shape) || !needsRoom(shape, TextBlock.unwrapped(shape))) {
      return neededSize(shape).y();
    }
    double height = 0;
    for (int step = 0; step < MOST_STEPS; step++) {
      double across = Form.of(shape, width, height).textArea().width() - 2 * ShapeLabel.PADDING;
      double lack =
          lack(shape, new Vec(width, height), room(shape, TextBlock.of(shape, across))).y();
      if (lack == 0) {
        break;
      }
      height += lack;
    }
    return height;
  }

  private static boolean needsRoom(Shape shape, TextBlock block) {
    return !block.lines().isEmpty() && shape.getLabelPlacement() == LabelPlacement.INSIDE;
  }

  private static boolean isUpended(Shape shape) {
    return ShapeLabel.isUpended(ShapeLabel.turn(shape, Form.of(shape, 0, 0)));
  }

  private static Vec room(Shape shape, TextBlock block) {
    double along = block.width() + 2 * ShapeLabel.PADDING;
    double across = block.height() + 2 * ShapeLabel.LEADING;
    return isUpended(shape) ? new Vec(across, along) : new Vec(along, across);
  }

  /** No growth of a container deepens its header, so there the whole box counts. */
  private static Vec lack(Shape shape, Vec size, Vec room) {
    Form form = Form.of(shape, size.x(), size.y());
    Box area = form.hasHeader() ? form.box() : form.textArea();
    return new Vec(shortfall(room.x(), area.width()), shortfall(room.y(), area.height()));
  }

  private static double shortfall(double wanted, double had) {
    return wanted <= had + 1e-9 ? 0 : Math.ceil(wanted - had);
  }
}
