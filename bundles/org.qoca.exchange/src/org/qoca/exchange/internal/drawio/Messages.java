package org.qoca.exchange.internal.drawio;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.exchange.internal.Numbers;
import org.qoca.exchange.internal.Points;
import org.qoca.model.Connector;
import org.qoca.model.Point;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Edges of sequence diagrams: an end on a lifeline is on its stem, level with the next point. */
final class Messages {
  private Messages() {}

  static boolean isMessage(Connector connector) {
    return isPost(connector.getSource()) || isPost(connector.getTarget());
  }

  /** Fixes the ends that are on lifelines, and returns the bend points. */
  static List<Vec> attach(Connector connector, List<Vec> hints) {
    Shape source = connector.getSource();
    Shape target = connector.getTarget();
    Box from = Waypoints.terminal(source, connector.getSourcePoint(), connector.getSourcePort());
    Box to = Waypoints.terminal(target, connector.getTargetPoint(), connector.getTargetPort());
    double level = (from.height() <= to.height() ? from : to).centerY();
    boolean square = connector.getRouting() == Routing.ORTHOGONAL;
    if (source != null && connector.getSourcePort() == null && (square || isPost(source))) {
      connector.setSourcePort(port(source, hints.isEmpty() ? level : hints.get(0).y(), to));
    }
    if (target != null && connector.getTargetPort() == null && (square || isPost(target))) {
      double y = hints.isEmpty() ? level : hints.get(hints.size() - 1).y();
      connector.setTargetPort(port(target, y, from));
    }
    // Right angles would have to go round the box of the lifeline, which is not drawn.
    connector.setRouting(square ? Routing.STRAIGHT : connector.getRouting());
    return hints;
  }

  /** A lifeline, or an activation bar on one. */
  private static boolean isPost(@Nullable Shape shape) {
    return shape != null
        && (isLifeline(shape)
            || isLifeline(shape.getParent()) && shape.getKind() == ShapeKind.RECTANGLE);
  }

  private static boolean isLifeline(@Nullable Shape shape) {
    return shape != null && shape.getKind() == ShapeKind.LIFELINE;
  }

  /** On the stem of a lifeline, or on the side of another shape that faces the other end. */
  private static Point port(Shape shape, double y, Box other) {
    double down = Math.max(isLifeline(shape) ? shape.getHeaderSize() : 0, y - shape.getY());
    double across = isLifeline(shape) ? 0.5 : other.centerX() < shape.getX() ? 0 : 1;
    return Points.of(new Vec(across, Numbers.clamp(down / Math.max(1, shape.getHeight()), 0, 1)));
  }
}
