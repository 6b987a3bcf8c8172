package org.qoca.exchange.internal.drawio;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.exchange.internal.ModelGeometry;
import org.qoca.exchange.internal.NumberFormats;
import org.qoca.model.Connector;
import org.qoca.model.Point;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/**
 * The messages of sequence diagrams. An end on a lifeline attaches to its dashed line, at the
 * height of the nearest waypoint.
 */
final class LifelineEdges {
  private LifelineEdges() {}

  static boolean isMessage(Connector connector) {
    return isLifelineOrActivation(connector.getSource())
        || isLifelineOrActivation(connector.getTarget());
  }

  /** Fixes the ends that are on lifelines, and returns the bend points. */
  static List<Vec> attach(Connector connector, List<Vec> hints) {
    Shape source = connector.getSource();
    Shape target = connector.getTarget();
    Box from =
        EdgeGeometry.terminalBox(source, connector.getSourcePoint(), connector.getSourcePort());
    Box to =
        EdgeGeometry.terminalBox(target, connector.getTargetPoint(), connector.getTargetPort());
    double defaultY = (from.height() <= to.height() ? from : to).centerY();
    boolean orthogonal = connector.getRouting() == Routing.ORTHOGONAL;
    if (source != null
        && connector.getSourcePort() == null
        && (orthogonal || isLifelineOrActivation(source))) {
      connector.setSourcePort(port(source, hints.isEmpty() ? defaultY : hints.get(0).y(), to));
    }
    if (target != null
        && connector.getTargetPort() == null
        && (orthogonal || isLifelineOrActivation(target))) {
      double y = hints.isEmpty() ? defaultY : hints.get(hints.size() - 1).y();
      connector.setTargetPort(port(target, y, from));
    }
    // An orthogonal route would go round the box of the lifeline, which is not drawn.
    connector.setRouting(orthogonal ? Routing.STRAIGHT : connector.getRouting());
    return hints;
  }

  /** A lifeline, or an activation bar on one. */
  private static boolean isLifelineOrActivation(@Nullable Shape shape) {
    return shape != null
        && (isLifeline(shape)
            || isLifeline(shape.getParent()) && shape.getKind() == ShapeKind.RECTANGLE);
  }

  private static boolean isLifeline(@Nullable Shape shape) {
    return shape != null && shape.getKind() == ShapeKind.LIFELINE;
  }

  /** A port on the line of a lifeline, or on the side of another shape that faces the other end. */
  private static Point port(Shape shape, double y, Box other) {
    double offsetY = Math.max(isLifeline(shape) ? shape.getHeaderSize() : 0, y - shape.getY());
    double fractionX = isLifeline(shape) ? 0.5 : other.centerX() < shape.getX() ? 0 : 1;
    return ModelGeometry.point(
        new Vec(fractionX, NumberFormats.clamp(offsetY / Math.max(1, shape.getHeight()), 0, 1)));
  }
}
