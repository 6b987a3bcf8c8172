package org.qoca.diagram;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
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
      Literals.CONNECTOR__SOURCE_PORT,
      Literals.CONNECTOR__SOURCE_HOST,
      Literals.CONNECTOR__SOURCE_FRACTION),
  TARGET(
      Literals.CONNECTOR__TARGET,
      Literals.CONNECTOR__TARGET_POINT,
      Literals.CONNECTOR__TARGET_PORT,
      Literals.CONNECTOR__TARGET_HOST,
      Literals.CONNECTOR__TARGET_FRACTION);

  private final EReference shape;
  private final EReference point;
  private final EReference port;
  private final EReference host;
  private final EAttribute fraction;

  ConnectorEnd(
      EReference shape, EReference point, EReference port, EReference host, EAttribute fraction) {
    this.shape = shape;
    this.point = point;
    this.port = port;
    this.host = host;
    this.fraction = fraction;
  }

  /** Returns the shape that this end is attached to, or null if it is loose. */
  public @Nullable Shape shapeOf(Connector connector) {
    return (Shape) connector.eGet(shape);
  }

  /** Returns the connector that this end is attached to, if any. It has no shape then. */
  public @Nullable Connector hostOf(Connector connector) {
    return (Connector) connector.eGet(host);
  }

  /** Returns whether a connector hangs on another, directly or through further connectors. */
  public static boolean dependsOn(Connector connector, Connector other) {
    Set<Connector> seen = new HashSet<>();
    Deque<Connector> waiting = new ArrayDeque<>(List.of(connector));
    while (!waiting.isEmpty()) {
      Connector next = waiting.remove();
      for (ConnectorEnd end : values()) {
        Connector above = end.hostOf(next);
        if (above != null && seen.add(above)) {
          waiting.add(above);
        }
      }
    }
    return seen.contains(other);
  }

  /** Attaches a loose end to another connector, at a fraction of its route. */
  public void setHost(Connector connector, Connector to, double at) {
    connector.eSet(host, to);
    connector.eSet(fraction, at);
  }

  /** Takes the end off any connector. It stays where it last lay. */
  public void clearHost(Connector connector) {
    connector.eUnset(host);
    connector.eUnset(fraction);
  }

  /** Attaches this end to the outline of a shape. */
  public void attach(Connector connector, Shape to) {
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
    clearHost(connector);
  }
}
