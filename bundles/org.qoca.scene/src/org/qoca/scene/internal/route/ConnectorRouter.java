package org.qoca.scene.internal.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Routing;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Chooses how a connector is routed, and routes those that are straight or curved. */
public final class ConnectorRouter {

  /** Pixels between the middles of parallel connectors that fan out: room for their labels. */
  private static final double FAN_SPACING = 26;

  /** Pixels between parallel connectors that run side by side: room for their arrowheads. */
  private static final double PARALLEL_SPACING = 10;

  /** How far a lone curved connector bows for its length: enough to read as a curve. */
  private static final double BOW_RATIO = 0.12;

  /** Pixels kept from obstacles. The narrow margin is tried if the wide one leaves no path. */
  private static final double[] OBSTACLE_MARGINS = {14, 5};

  /** Rounds the corners of a detour; less than the margin, to stay clear of the obstacle. */
  private static final double DETOUR_RADIUS = 12;

  /** Larger, so that the detour of a curved connector still reads as a curve. */
  private static final double CURVED_DETOUR_RADIUS = 40;

  /**
   * The offset of a control point for each pixel of bow. It is less than the 2 that a parabola
   * needs, because the ends also move toward the control point.
   */
  private static final double CONTROL_POINT_FACTOR = 1.6;

  /** Pixels by which a box is shrunk so that what lies on its edge does not count as inside. */
  private static final double INTERIOR_INSET = 1;

  private ConnectorRouter() {}

  public static RoundedPolyline route(RouteRequest request, ObstacleQuery obstacles) {
    double radius =
        request.routing() == Routing.CURVED ? RoundedPolyline.SMOOTH : request.cornerRadius();
    if (SelfLoopRouter.isLoop(request)) {
      return SelfLoopRouter.route(request, obstacles);
    }
    if (request.routing() == Routing.ORTHOGONAL) {
      return new RoundedPolyline(
          request.bends().isEmpty()
              ? OrthogonalRouter.route(request, obstacles)
              : BendPointRouter.route(request),
          radius);
    }
    if (!request.bends().isEmpty()) {
      return new RoundedPolyline(through(request, request.bends()), radius);
    }
    if (request.automatic()
        && (facesAway(request.source(), request.target())
            || facesAway(request.target(), request.source()))) {
      return new RoundedPolyline(OrthogonalRouter.route(request, obstacles), detourRadius(request));
    }
    RoundedPolyline direct = directRoute(request);
    RoundedPolyline detour = request.automatic() ? detour(request, direct, obstacles) : null;
    return detour == null ? direct : detour;
  }

  static List<Vec> through(RouteRequest request, List<Vec> bends) {
    List<Vec> points = new ArrayList<>(bends.size() + 2);
    points.add(request.source().boundaryToward(bends.get(0)));
    points.addAll(bends);
    points.add(request.target().boundaryToward(bends.get(bends.size() - 1)));
    return points;
  }

  /**
   * The shortest line between the outlines of a shape and of one inside it; null if neither is
   * inside.
   */
  static @Nullable List<Vec> nested(RouteEnd source, RouteEnd target) {
    boolean outward =
        !target.fixed() && target.bounds().grown(-INTERIOR_INSET).contains(source.bounds());
    if (!outward
        && (source.fixed() || !source.bounds().grown(-INTERIOR_INSET).contains(target.bounds()))) {
      return null;
    }
    RouteEnd inner = outward ? source : target;
    RouteEnd outer = outward ? target : source;
    Side port = inner.side();
    Vec ahead =
        inner
            .anchor()
            .plus((port != null ? port : Side.nearest(outer.bounds(), inner.anchor())).outward());
    Vec from = inner.boundaryToward(ahead);
    Vec to = outer.rayIntersection(inner.anchor(), ahead);
    return outward ? List.of(from, to) : List.of(to, from);
  }

  /** Whether a line from the end's port to the other end would cross the end's own shape. */
  private static boolean facesAway(RouteEnd end, RouteEnd other) {
    Side port = end.side();
    return port != null
        && !end.bounds().grown(-INTERIOR_INSET).contains(end.anchor())
        && !end.bounds().intersects(other.bounds())
        && other.anchor().minus(end.anchor()).dot(port.outward()) < 0
        && Polylines.enters(end.anchor(), other.anchor(), end.bounds().grown(-INTERIOR_INSET));
  }

  private static double detourRadius(RouteRequest request) {
    return request.routing() == Routing.CURVED ? CURVED_DETOUR_RADIUS : DETOUR_RADIUS;
  }

  private static RoundedPolyline directRoute(RouteRequest request) {
    RouteEnd source = request.source();
    RouteEnd target = request.target();
    List<Vec> inside = nested(source, target);
    if (inside != null) {
      return new RoundedPolyline(
          Polylines.offset(inside, request.parallelPosition().offset() * PARALLEL_SPACING), 0);
    }
    Vec start = source.boundaryToward(target.anchor());
    Vec end = target.boundaryToward(source.anchor());
    double bow = request.parallelPosition().offset() * FAN_SPACING;
    if (request.routing() == Routing.CURVED
        && request.automatic()
        && request.parallelPosition().count() == 1) {
      bow = -Math.min(BOW_RATIO * start.distance(end), 2 * FAN_SPACING);
    }
    if (bow == 0) {
      return new RoundedPolyline(List.of(start, end), 0);
    }

    Vec control =
        start
            .towards(end, 0.5)
            .plus(
                target
                    .anchor()
                    .minus(source.anchor())
                    .unit()
                    .normal()
                    .times(CONTROL_POINT_FACTOR * bow));
    return new RoundedPolyline(through(request, List.of(control)), RoundedPolyline.SMOOTH);
  }

  /** Null if nothing is in the way, or if there is no way round. */
  private static @Nullable RoundedPolyline detour(
      RouteRequest request, RoundedPolyline direct, ObstacleQuery obstacles) {
    Set<Box> found = new LinkedHashSet<>();
    if (!obstacles.collect(direct.route().polyline(), LazyObstacleSearch.CLEARANCE, found)
        || found.isEmpty()) {
      return null;
    }
    RouteEnd source = request.source();
    RouteEnd target = request.target();
    ParallelPosition position = request.parallelPosition();
    for (double margin : OBSTACLE_MARGINS) {
      double widened = margin + position.halfWidth() * PARALLEL_SPACING;
      // Parallel connectors all search in one direction, so that they find the same path.
      RouteEnd first = position.reversed() ? target : source;
      RouteEnd second = position.reversed() ? source : target;
      List<Vec> path =
          LazyObstacleSearch.findPath(
              obstacles,
              found,
              boxes -> VisibilityGraph.shortest(first, second, boxes, widened),
              position.halfWidth() * PARALLEL_SPACING);
      if (path != null) {
        if (position.reversed()) {
          Collections.reverse(path);
        }

        return new RoundedPolyline(
            Polylines.clipped(
                Polylines.offset(path, position.offset() * PARALLEL_SPACING), source, target),
            detourRadius(request) * margin / OBSTACLE_MARGINS[0]);
      }
    }
    return null;
  }
}
