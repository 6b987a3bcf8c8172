package org.qoca.scene.internal.route;

import java.util.List;
import java.util.stream.IntStream;
import org.qoca.model.Routing;
import org.qoca.scene.Contour;
import org.qoca.scene.Route;
import org.qoca.scene.Vec;

/**
 * A polyline of two points or more, and how its corners are rounded.
 *
 * @param radius how far from each corner the rounding starts, or {@link #SMOOTH}
 */
public record RoundedPolyline(List<Vec> points, double radius) {
  /** The radius that gives one quadratic spline, tangent to every inner segment at its middle. */
  static final double SMOOTH = Double.POSITIVE_INFINITY;

  /** Every fourth chord of a flattened curve is enough to tell what the curve touches. */
  private static final int COARSE_STRIDE = 4;

  /** The line as it is drawn, with hops at those of the points that lie on its straight parts. */
  public Contour contour(List<Vec> hops) {
    int last = points.size() - 1;
    Vec reached = points.get(0);
    Contour.Builder path = new Contour.Builder().move(reached);
    boolean smooth = radius == SMOOTH && !isSharp();
    for (int i = 1; i < last; i++) {
      Vec corner = points.get(i);
      double before = corner.distance(points.get(i - 1)) / (i == 1 ? 1 : 2);
      double after = corner.distance(points.get(i + 1)) / (i + 1 == last ? 1 : 2);
      if (!smooth) {
        after = Math.min(Math.max(0, radius), Math.min(before, after));
        LineJumps.line(
            path, reached, corner.plus(points.get(i - 1).minus(corner).unit().times(after)), hops);
      }
      reached = corner.plus(points.get(i + 1).minus(corner).unit().times(after));
      if (!isSharp()) {
        path.quad(corner, reached);
      }
    }
    if (!smooth) {
      LineJumps.line(path, reached, points.get(last), hops);
    }
    return path.build();
  }

  /** Few segments that follow the line closely. Rounded corners count as sharp. */
  List<Vec> coarse() {
    if (radius != SMOOTH || isSharp()) {
      return points;
    }
    List<Vec> fine = route().polyline();
    return IntStream.range(0, fine.size())
        .filter(i -> i % COARSE_STRIDE == 0)
        .mapToObj(fine::get)
        .toList();
  }

  public Route route() {
    List<Vec> corners = List.copyOf(points);
    return new Route(
        corners, isSharp() ? corners : List.copyOf(contour(List.of()).flattened().get(0)));
  }

  private boolean isSharp() {
    return radius <= 0 || points.size() == 2;
  }

  /** The route that a request gives by itself, with no notice of what is round it. */
  static RoundedPolyline given(RouteRequest request) {
    if (SelfLoopRouter.isLoop(request)) {
      return new RoundedPolyline(SelfLoopRouter.given(request), SelfLoopRouter.radius(request));
    }
    if (request.routing() == Routing.ORTHOGONAL) {
      return new RoundedPolyline(
          request.bends().isEmpty() ? ElbowRouter.route(request) : BendPointRouter.route(request),
          request.cornerRadius());
    }
    return request.bends().isEmpty()
        ? StraightRouter.direct(request)
        : new RoundedPolyline(
            StraightRouter.through(request, request.bends()),
            request.routing() == Routing.CURVED ? SMOOTH : request.cornerRadius());
  }
}
