package org.qoca.exchange.internal;

import org.qoca.model.Point;
import org.qoca.model.QocaFactory;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Stores computed geometry in the model, without its rounding error. */
public final class ModelGeometry {
  private ModelGeometry() {}

  /** A new point of the model. */
  public static Point point(Vec position) {
    Point point = QocaFactory.eINSTANCE.createPoint();
    point.setX(NumberFormats.round(position.x()));
    point.setY(NumberFormats.round(position.y()));
    return point;
  }

  /** Gives the shape this box. */
  public static void setBox(Shape shape, Box box) {
    shape.setX(NumberFormats.round(box.x()));
    shape.setY(NumberFormats.round(box.y()));
    shape.setWidth(NumberFormats.round(box.width()));
    shape.setHeight(NumberFormats.round(box.height()));
  }
}
