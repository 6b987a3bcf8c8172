package org.qoca.diagram.internal.structure;

import org.qoca.model.LabelPlacement;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.support.Decimals;
import org.qoca.scene.Box;
import org.qoca.scene.LabelMetrics;

/**
 * What a shape covers as a reader sees it.
 *
 * @param box the box of the shape
 * @param body that box, or for a free text the box of its letters
 * @param extent the box round the body, its rotation and a label beside it
 */
public record Footprint(Box box, Box body, Box extent) {
  /** Measures a shape as it would be with that box. */
  public static Footprint of(Shape shape, Box box) {
    if (shape.getKind() == ShapeKind.TEXT) {
      Box letters = LabelMetrics.labelBox(shape, box);
      return new Footprint(box, letters, letters);
    }
    Box turned = shape.getRotation() == 0 ? box : box.union(box.rotated(shape.getRotation()));
    boolean hasLabelBeside =
        shape.getLabelPlacement() != LabelPlacement.INSIDE && !shape.getLabel().isBlank();
    return new Footprint(
        box, box, hasLabelBeside ? turned.union(LabelMetrics.labelBox(shape, box)) : turned);
  }

  /**
   * Returns the footprint of the same shape with another box. Only a new size is measured again.
   */
  public Footprint at(Shape shape, Box next) {
    if (body == box && extent == box) {
      return new Footprint(next, next, next);
    }
    if (!Decimals.isSame(next.width(), box.width())
        || !Decimals.isSame(next.height(), box.height())) {
      return of(shape, next);
    }
    double dx = next.x() - box.x();
    double dy = next.y() - box.y();
    return new Footprint(next, body.moved(dx, dy), extent.moved(dx, dy));
  }

  /** Returns the extent, or else only the body. */
  public Box covered(boolean whole) {
    return whole ? extent : body;
  }
}
