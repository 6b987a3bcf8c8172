package org.qoca.scene.internal.route;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.qoca.model.Routing;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Routes connectors from a shape back to itself. */
final class SelfLoopRouter {

  /** How many pixels the control points of a curved loop stand off the shape. */
  private static final double CURVED_HEIGHT = 34;

  /** Pixels between the tops of nested loops: room for a line of text. */
  private static final double PARALLEL_SPACING = 22;

  /** Half the pixels between the ends of the innermost loop: room for an arrowhead at each. */
  private static final double HALF_BASE = 10;

  /** Pixels between the ends of one nested loop and the next, for the same reason. */
  private static final double BASE_SPACING = 9;

  /** The largest half base, as a fraction of the side. Under a half, to stay off the corners. */
  private static final double MAX_HALF_BASE_FRACTION = 0.42;

  /** How far a loop widens on each side for its height; chosen to make a curved loop round. */
  private static final double FLARE = 0.36;

  /** Ends within this many pixels are drawn as one point. */
  private static final double COINCIDENCE_TOLERANCE = 1;

  private static final List<Side> PREFERRED_SIDES =
      List.of(Side.NORTH, Side.EAST, Side.SOUTH, Side.WEST);

  private SelfLoopRouter() {}

  /**
   * With two bend points or more, a connector that returns to its shape is routed like any other.
   */
  static boolean isLoop(RouteRequest request) {
    return request.selfLoop() && request.bends().size() < (hasPort(request) ? 1 : 2);
  }

  static RoundedPolyline route(RouteRequest request, ObstacleQuery obstacles) {
    double radius =
        request.routing() == Routing.ORTHOGONAL ? request.cornerRadius() : RoundedPolyline.SMOOTH;
    RouteEnd source = request.source();
    RouteEnd target = request.target();
    if (hasPort(request)
        && source.anchor().distance(target.anchor()) > COINCIDENCE_TOLERANCE
        && source.fixed()
        && target.fixed()) {
      return new RoundedPolyline(OrthogonalRouter.route(request, obstacles), radius);
    }
    Box bounds = source.bounds();
    if (!request.bends().isEmpty()) {
      Vec apex = request.bends().get(0);
      Side side = Side.nearest(bounds, apex);
      return new RoundedPolyline(
          loop(
              request,
              side,
              Math.max(
                  OrthogonalRouter.STUB / 2,
                  apex.minus(source.exitPoint(side)).dot(side.outward()))),
          radius);
    }
    double height =
        (radius == RoundedPolyline.SMOOTH ? CURVED_HEIGHT : OrthogonalRouter.STUB)
            + request.parallelPosition().index() * PARALLEL_SPACING;
    Side port = source.fixed() ? source.side() : target.side();
    if (port != null) {
      return new RoundedPolyline(loop(request, port, height), radius);
    }
    if (request.automatic()) {
      for (Side side : PREFERRED_SIDES) {
        List<Vec> loop = loop(request, side, height);
        Set<Box> found = new HashSet<>();
        if (obstacles.collect(loop, LazyObstacleSearch.CLEARANCE, found) && found.isEmpty()) {
          return new RoundedPolyline(loop, radius);
        }
      }
    }
    return new RoundedPolyline(loop(request, Side.NORTH, height), radius);
  }

  private static boolean hasPort(RouteRequest request) {
    return request.source().side() != null || request.target().side() != null;
  }

  /** Out through the side and back in, clockwise. Outer loops on one shape are wider. */
  private static List<Vec> loop(RouteRequest request, Side side, double height) {
    RouteEnd source = request.source();
    RouteEnd target = request.target();
    ParallelPosition position = request.parallelPosition();
    Vec along = side.outward().normal();
    double length = side.isHorizontal() ? source.bounds().height() : source.bounds().width();
    double halfBase =
        Math.min(
            HALF_BASE + BASE_SPACING * position.index(),
            MAX_HALF_BASE_FRACTION * length * (position.index() + 1) / position.count());
    Vec leave =
        source.fixed()
            ? source.exitPoint(side)
            : target.exitPoint(side).minus(along.times(target.fixed() ? 2 * halfBase : halfBase));
    Vec arrive = target.fixed() ? target.exitPoint(side) : leave.plus(along.times(2 * halfBase));
    boolean endsCoincide = leave.distance(arrive) < COINCIDENCE_TOLERANCE;
    Vec flare =
        along.times(
            request.routing() == Routing.ORTHOGONAL && !endsCoincide
                ? 0
                : Math.min(height, 2 * CURVED_HEIGHT) * FLARE);
    Vec out = side.outward().times(height);
    Vec start = source.rayIntersection(leave.plus(out), leave);
    Vec end = target.rayIntersection(arrive.plus(out), arrive);
    return List.of(start, leave.plus(out).minus(flare), arrive.plus(out).plus(flare), end);
  }
}
