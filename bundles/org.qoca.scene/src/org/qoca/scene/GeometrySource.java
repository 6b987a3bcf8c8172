package org.qoca.scene;

import org.qoca.model.Point;
import org.qoca.model.Shape;

/**
 * Supplies current positions. During a drag they differ from the model, which has not changed yet.
 */
@FunctionalInterface
public interface GeometrySource {
  /** Reads the model. */
  GeometrySource MODEL = Box::of;

  /** The box of the shape, before rotation. */
  Box box(Shape shape);

  /** Where a bend point or a loose end of a connector lies. Ports are not asked for. */
  default Vec point(Point point) {
    return Vec.of(point);
  }
}
