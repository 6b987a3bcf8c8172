package org.qoca.exchange.internal;

import java.util.List;
import org.eclipse.emf.ecore.util.InternalEList;
import org.qoca.model.Point;
import org.qoca.model.QocaFactory;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Puts geometry and long lists into the model. */
public final class Points {
  private Points() {}

  /** A new point of the model. */
  public static Point of(Vec place) {
    Point point = QocaFactory.eINSTANCE.createPoint();
    point.setX(Numbers.tidy(place.x()));
    point.setY(Numbers.tidy(place.y()));
    return point;
  }

  /** Gives the shape this box. */
  public static void place(Shape shape, Box box) {
    shape.setX(Numbers.tidy(box.x()));
    shape.setY(Numbers.tidy(box.y()));
    shape.setWidth(Numbers.tidy(box.width()));
    shape.setHeight(Numbers.tidy(box.height()));
  }

  /** Adds elements that are not in a list of the model yet, without its search for each. */
  public static <T> void addAll(List<T> modelList, List<? extends T> distinct) {
    ((InternalEList<T>) modelList).addAllUnique(distinct);
  }
}
