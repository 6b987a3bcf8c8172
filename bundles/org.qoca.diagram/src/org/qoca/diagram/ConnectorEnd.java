package org.qoca.diagram;

import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Connector;
import org.qoca.model.Point;
import org.qoca.model.QocaFactory;
import org.qoca.model.QocaPackage.Literals;
import org.qoca.model.Shape;
import org.qoca.scene.Vec;

/** An end of a connector. */
public enum ConnectorEnd {
  SOURCE(
      Literals.CONNECTOR__SOURCE,
      Literals.CONNECTOR__SOURCE_POINT,
      Literals.CONNECTOR__SOURCE_PORT),
  TARGET(
      Literals.CONNECTOR__TARGET,
      Literals.CONNECTOR__TARGET_POINT,
      Literals.CONNECTOR__TARGET_PORT);

  private final EReference shape;
  private final EReference point;
  private final EReference port;

  ConnectorEnd(EReference shape, EReference point, EReference port) {
    this.shape = shape;
    this.point = point;
    this.port = port;
  }

  /** Returns the shape that this end is attached to, or null if it is loose. */
  public @Nullable Shape shapeOf(Connector connector) {
    return (Shape) connector.eGet(shape);
  }

  void attach(Connector connector, Shape to) {
    set(connector, to, null);
  }

  void detach(Connector connector, Vec at) {
    Point loose = QocaFactory.eINSTANCE.createPoint();
    loose.setX(at.x());
    loose.setY(at.y());
    set(connector, null, loose);
  }

  private void set(Connector connector, @Nullable Shape newShape, @Nullable Point newPoint) {
    connector.eSet(shape, newShape);
    connector.eSet(point, newPoint);
    connector.eSet(port, null);
  }
}
