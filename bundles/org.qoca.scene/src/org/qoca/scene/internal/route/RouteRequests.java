package org.qoca.scene.internal.route;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Connector;
import org.qoca.model.Point;
import org.qoca.model.Shape;
import org.qoca.scene.GeometrySource;
import org.qoca.scene.Route;
import org.qoca.scene.Vec;
import org.qoca.scene.internal.FlattenedOutline;

/** Reads from the model and the present geometry what each connector asks of the router. */
public final class RouteRequests {
  /**
   * An imported route stays as drawn until its ends have moved more pixels than this against each
   * other. Tidying a drawing moves them less.
   */
  private static final double DRAWN_TOLERANCE = 12;

  /** An end on a connector is rounded to hundredths of a pixel, as it is stored. */
  private static final double HOST_POINT_STEPS = 100;

  private final GeometrySource geometry;
  private final Function<Shape, FlattenedOutline> outlines;
  private final Function<Connector, @Nullable Route> routes;
  private final ParallelConnectors parallels = new ParallelConnectors();
  private final Trunks trunks;

  /**
   * Reads through the geometry.
   *
   * @param routes gives null for a connector that has no route yet
   */
  RouteRequests(
      GeometrySource geometry,
      Function<Shape, FlattenedOutline> outlines,
      Function<Connector, @Nullable Route> routes) {
    this.geometry = geometry;
    this.outlines = outlines;
    this.routes = routes;
    trunks = new Trunks(shape -> outlines.apply(shape).bounds());
  }

  /** Whether the ends of an imported route have moved, so that the router takes it over. */
  public static boolean hasOutgrownDrawing(Connector connector, GeometrySource geometry) {
    Point drawn = connector.getDrawnSpan();
    Shape source = connector.getSource();
    Shape target = connector.getTarget();
    if (drawn == null || source == null || target == null) {
      return false;
    }
    Vec span = geometry.box(target).center().minus(geometry.box(source).center());
    return span.distance(Vec.of(drawn)) > DRAWN_TOLERANCE;
  }

  /** Finds the connectors that are parallel or share a trunk. */
  void group(List<Connector> connectors) {
    parallels.assign(connectors, geometry);
    trunks.assign(connectors);
  }

  Trunks trunks() {
    return trunks;
  }

  RouteRequest of(Connector connector) {
    boolean outgrown = hasOutgrownDrawing(connector, geometry);
    List<Vec> bends =
        outgrown ? List.of() : connector.getBendPoints().stream().map(geometry::point).toList();
    Shape source = connector.getSource();
    return new RouteRequest(
        end(connector, true),
        end(connector, false),
        bends,
        connector.getRouting(),
        (connector.isAvoidShapes() || outgrown) && !connector.isHidden(),
        connector.getCornerRadius(),
        source != null && source == connector.getTarget(),
        parallels.of(connector),
        ConnectorLabel.roomFor(connector));
  }

  private RouteEnd end(Connector connector, boolean atSource) {
    Shape shape = atSource ? connector.getSource() : connector.getTarget();
    if (shape != null) {
      Point port = atSource ? connector.getSourcePort() : connector.getTargetPort();
      return RouteEnd.attached(
          shape,
          outlines.apply(shape),
          port == null ? trunks.port(connector, atSource) : Vec.of(port));
    }
    Connector host = atSource ? connector.getSourceHost() : connector.getTargetHost();
    Route route = host == null ? null : routes.apply(host);
    if (route != null) {
      Vec at = route.at(atSource ? connector.getSourceFraction() : connector.getTargetFraction());
      return RouteEnd.loose(
          new Vec(
              Math.rint(at.x() * HOST_POINT_STEPS) / HOST_POINT_STEPS,
              Math.rint(at.y() * HOST_POINT_STEPS) / HOST_POINT_STEPS));
    }
    Point loose = atSource ? connector.getSourcePoint() : connector.getTargetPoint();
    return RouteEnd.loose(loose == null ? Vec.ZERO : geometry.point(loose));
  }
}
