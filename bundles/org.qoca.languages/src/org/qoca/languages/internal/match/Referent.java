package org.qoca.languages.internal.match;

import java.util.Collection;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.ConnectorEnd;
import org.qoca.diagram.Edits;
import org.qoca.model.Arrow;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Point;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** What a reference in a rule leads to. */
public sealed interface Referent {
  /** A shape, a connector or a recognition. */
  record ElementReferent(Element element) implements Referent {}

  /** Several referents, measured by their bounding box. */
  record SetReferent(List<Referent> members) implements Referent {
    static SetReferent of(Collection<? extends Element> elements) {
      return new SetReferent(elements.stream().<Referent>map(ElementReferent::new).toList());
    }
  }

  /** An end of a connector. */
  record EndReferent(Connector connector, ConnectorEnd end) implements Referent {
    /** Returns both ends. */
    public static List<EndReferent> of(Connector connector) {
      return List.of(
          new EndReferent(connector, ConnectorEnd.SOURCE),
          new EndReferent(connector, ConnectorEnd.TARGET));
    }

    /** Returns the shape that it is attached to. A joint is only a place, and does not count. */
    public @Nullable Shape shape() {
      Shape shape = end.shapeOf(connector);
      return shape == null || shape.getKind() == ShapeKind.JOINT ? null : shape;
    }

    /** Returns the joint that it is attached to. */
    public @Nullable Shape joint() {
      return shape() == null ? end.shapeOf(connector) : null;
    }

    /** Returns the loose point, the port, or else the centre of the shape. */
    public Vec aimPoint() {
      Shape shape = end.shapeOf(connector);
      boolean first = end == ConnectorEnd.SOURCE;
      if (shape == null) {
        Point point = first ? connector.getSourcePoint() : connector.getTargetPoint();
        return point == null ? Vec.ZERO : Vec.of(point);
      }
      Point port = first ? connector.getSourcePort() : connector.getTargetPort();
      return port == null ? Box.of(shape).center() : Box.of(shape).at(port.getX(), port.getY());
    }

    Arrow arrow() {
      return end == ConnectorEnd.SOURCE ? connector.getSourceArrow() : connector.getTargetArrow();
    }

    /** Attaches it to a shape, or else leaves it loose at the point. Recognitions stay. */
    public void moveTo(@Nullable Shape shape, Vec place) {
      Point loose = shape == null ? Edits.point(place) : null;
      if (end == ConnectorEnd.SOURCE) {
        connector.setSource(shape);
        connector.setSourcePoint(loose);
        connector.setSourcePort(null);
      } else {
        connector.setTarget(shape);
        connector.setTargetPoint(loose);
        connector.setTargetPort(null);
      }
    }
  }
}
