package org.qoca.scene;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Connector;
import org.qoca.model.Page;
import org.qoca.model.Point;
import org.qoca.model.QocaFactory;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.internal.route.ConnectorLabel;
import org.qoca.scene.internal.route.RouteRequests;

/** Hands connectors over to the router: at once, or when their shapes move. */
public final class Rerouting {
  /** An upright rectangle up to this wide is taken for an activation bar of a sequence diagram. */
  private static final double WIDEST_BAR = 24;

  /** Pixels by which imported points may be out of line, or off an outline, through rounding. */
  private static final double TOLERANCE = 2;

  private Rerouting() {}

  /** Whether the height at which a connector meets the shape carries meaning. */
  public static boolean isTimeline(@Nullable Shape shape) {
    return shape != null
        && (shape.getKind() == ShapeKind.LIFELINE
            || shape.getKind() == ShapeKind.RECTANGLE
                && shape.getWidth() <= WIDEST_BAR
                && shape.getHeight() > 2 * shape.getWidth());
  }

  /**
   * The offset between the connector's shapes, for {@link Connector#setDrawnSpan}. Null for a
   * connector that the router must not take over.
   */
  public static @Nullable Point span(Connector connector) {
    Shape source = connector.getSource();
    Shape target = connector.getTarget();
    if (source == null || target == null || source == target || isMessage(connector)) {
      return null;
    }
    Vec offset = Box.of(target).center().minus(Box.of(source).center());
    Point span = QocaFactory.eINSTANCE.createPoint();
    span.setX(Math.rint(offset.x()) + 0.0);
    span.setY(Math.rint(offset.y()) + 0.0);
    return span;
  }

  /**
   * Forgets the routes, bend points, ports and label places of connectors of a page. What carries
   * meaning stays: messages, lines with two loose ends, ports at the fields of a record, and
   * trunks.
   *
   * @return how many connectors are now for the router to place
   */
  static int forget(Page page, Collection<Connector> connectors) {
    Map<Shape, List<Shape>> children =
        page.getShapes().stream()
            .filter(shape -> shape.getParent() != null)
            .collect(Collectors.groupingBy(Shape::getParent));
    List<Connector> freed = connectors.stream().filter(Rerouting::isRoutable).toList();
    keepTrunks(freed, true);
    keepTrunks(freed, false);
    for (Connector connector : freed) {
      if (connector.getRouting() == Routing.STRAIGHT && isBentAtRightAngles(connector)) {
        connector.setRouting(Routing.ORTHOGONAL);
      }
      if (!carriesMeaning(connector.getSourcePort(), connector.getSource(), children)) {
        connector.setSourcePort(null);
      }
      if (!carriesMeaning(connector.getTargetPort(), connector.getTarget(), children)) {
        connector.setTargetPort(null);
      }
      connector.getBendPoints().clear();
      connector.setDrawnSpan(null);
      connector.setAvoidShapes(true);
      connector.setComputedRoute(null);
      connector.setLabelFixed(false);
      connector.setLabelPosition(0.5);
      connector.setLabelDx(0);
      connector.setLabelDy(0);
    }
    return freed.size();
  }

  /** Whether the router places the connector's label and, unless it has bend points, its route. */
  public static boolean isAutomatic(Connector connector) {
    return connector.isAvoidShapes() || hasOutgrownDrawing(connector);
  }

  /**
   * Whether the shapes of an imported route have moved, so that its bend points no longer count.
   */
  public static boolean hasOutgrownDrawing(Connector connector) {
    return RouteRequests.hasOutgrownDrawing(connector, GeometrySource.MODEL);
  }

  public static boolean isLabelPlacedByHand(Connector connector) {
    return ConnectorLabel.isPlacedByHand(connector);
  }

  private static boolean isMessage(Connector connector) {
    return isTimeline(connector.getSource()) || isTimeline(connector.getTarget());
  }

  private static boolean isRoutable(Connector connector) {
    return !connector.isHidden()
        && !isMessage(connector)
        && (connector.getSource() != null || connector.getTarget() != null);
  }

  /** Turns into a trunk the connectors that fan out from one port to shapes in one rank. */
  private static void keepTrunks(List<Connector> connectors, boolean atSource) {
    Map<List<Object>, List<Connector>> byPort = new HashMap<>();
    for (Connector connector : connectors) {
      Point port = atSource ? connector.getSourcePort() : connector.getTargetPort();
      if (port != null && connector.getRouting() == Routing.ORTHOGONAL && span(connector) != null) {
        Shape hub = atSource ? connector.getSource() : connector.getTarget();
        byPort.computeIfAbsent(List.of(hub, Vec.of(port)), key -> new ArrayList<>()).add(connector);
      }
    }
    for (List<Connector> fan : byPort.values()) {
      List<Box> ends =
          fan.stream()
              .map(one -> atSource ? one.getTarget() : one.getSource())
              .distinct()
              .map(Box::of)
              .toList();
      Box first = ends.get(0);
      if (ends.size() > 1
          && (ends.stream().allMatch(end -> end.y() < first.bottom() && first.y() < end.bottom())
              || ends.stream()
                  .allMatch(end -> end.x() < first.right() && first.x() < end.right()))) {
        fan.forEach(connector -> connector.setTrunk(true));
      }
    }
  }

  /** Whether the bend points make a right-angled line, which it should stay without them. */
  private static boolean isBentAtRightAngles(Connector connector) {
    List<Box> stops = new ArrayList<>();
    stops.add(endBox(connector.getSource(), connector.getSourcePoint()));
    connector.getBendPoints().forEach(bend -> stops.add(endBox(null, bend)));
    stops.add(endBox(connector.getTarget(), connector.getTargetPoint()));
    boolean horizontal = false;
    boolean vertical = false;
    for (int i = 1; i < stops.size(); i++) {
      Box a = stops.get(i - 1).grown(TOLERANCE);
      Box b = stops.get(i);
      boolean level = a.y() <= b.bottom() && b.y() <= a.bottom();
      boolean plumb = a.x() <= b.right() && b.x() <= a.right();
      if (!level && !plumb) {
        return false;
      }
      horizontal |= !plumb;
      vertical |= !level;
    }
    return horizontal && vertical;
  }

  private static Box endBox(@Nullable Shape shape, @Nullable Point point) {
    return shape != null
        ? Box.of(shape)
        : Box.centered(point == null ? Vec.ZERO : Vec.of(point), 0, 0);
  }

  /** Whether a port is on a line, or at a part of its shape such as a field. */
  private static boolean carriesMeaning(
      @Nullable Point port, @Nullable Shape shape, Map<Shape, List<Shape>> children) {
    if (port == null || shape == null) {
      return false;
    }
    Vec at = Outlines.port(shape, Box.of(shape), Vec.of(port));
    return shape.getKind() == ShapeKind.LINE
        || children.getOrDefault(shape, List.of()).stream()
            .anyMatch(child -> Box.of(child).grown(TOLERANCE).contains(at));
  }
}
