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
    point.setX(Decimals.round(position.x()));
    point.setY(Decimals.round(position.y()));
    return point;
  }

  /** Gives the shape this box. */
  public static void setBox(Shape shape, Box box) {
    shape.setX(Decimals.round(box.x()));
    shape.setY(Decimals.round(box.y()));
    shape.setWidth(Decimals.round(box.width()));
    shape.setHeight(Decimals.round(box.height()));
  }
}
