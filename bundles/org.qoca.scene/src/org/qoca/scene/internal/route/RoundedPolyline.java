package org.qoca.scene.internal.route;

import java.util.List;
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

  public Contour contour() {
    if (isSharp()) {
      return Contour.polyline(points);
    }
    int last = points.size() - 1;
    Contour.Builder path = new Contour.Builder().move(points.get(0));
    for (int i = 1; i < last; i++) {
      Vec corner = points.get(i);
      double before = corner.distance(points.get(i - 1)) / (i == 1 ? 1 : 2);
      double after = corner.distance(points.get(i + 1)) / (i + 1 == last ? 1 : 2);
      if (radius != SMOOTH) {
        before = Math.min(radius, Math.min(before, after));
        after = before;
        path.line(corner.plus(points.get(i - 1).minus(corner).unit().times(before)));
      }
      path.quad(corner, corner.plus(points.get(i + 1).minus(corner).unit().times(after)));
    }
    return radius == SMOOTH ? path.build() : path.line(points.get(last)).build();
  }

  public Route route() {
    List<Vec> corners = List.copyOf(points);
    return new Route(corners, isSharp() ? corners : List.copyOf(contour().flattened().get(0)));
  }

  private boolean isSharp() {
    return radius <= 0 || points.size() == 2;
  }
}
