package org.qoca.scene;

import java.util.List;

/**
 * Where a connector runs.
 *
 * @param points the start, every corner and the end; for a curve, its control polygon
 * @param polyline a polyline that follows what is drawn, from the same start to the same end
 */
public record Route(List<Vec> points, List<Vec> polyline) {
  public Vec start() {
    return points.get(0);
  }

  public Vec end() {
    return points.get(points.size() - 1);
  }

  public Box bounds() {
    return Box.around(polyline);
  }

  public double length() {
    double length = 0;
    for (int i = 1; i < polyline.size(); i++) {
      length += polyline.get(i - 1).distance(polyline.get(i));
    }
    return length;
  }

  /** The point at a fraction of the length. */
  public Vec at(double fraction) {
    double remaining = Math.max(0, fraction) * length();
    for (int i = 1; i < polyline.size(); i++) {
      double step = polyline.get(i - 1).distance(polyline.get(i));
      if (remaining < step) {
        return polyline.get(i - 1).towards(polyline.get(i), remaining / step);
      }
      remaining -= step;
    }
    return end();
  }

  /** The fraction of the length at which the route comes nearest to the point. */
  public double fractionNearest(Vec point) {
    double travelled = 0;
    double nearest = Double.POSITIVE_INFINITY;
    double along = 0;
    for (int i = 1; i < polyline.size(); i++) {
      Vec from = polyline.get(i - 1);
      Vec foot = point.nearestOn(from, polyline.get(i));
      if (foot.distance(point) < nearest) {
        nearest = foot.distance(point);
        along = travelled + from.distance(foot);
      }
      travelled += from.distance(polyline.get(i));
    }
    return travelled == 0 ? 0 : along / travelled;
  }

  /** How far the point is from the route. */
  public double distance(Vec point) {
    return at(fractionNearest(point)).distance(point);
  }

  /**
   * Returns a box of that size beside a place on the route. The sign of the gap chooses the side.
   */
  public Box beside(double fraction, Box size, double gap) {
    double pixel = 1 / Math.max(1, length());
    Vec side =
        at(Math.min(1, fraction + pixel)).minus(at(Math.max(0, fraction - pixel))).unit().normal();
    double reach = (Math.abs(side.x()) * size.width() + Math.abs(side.y()) * size.height()) / 2;
    return Box.centered(
        at(fraction).plus(side.times(Math.copySign(reach, gap) + gap)),
        size.width(),
        size.height());
  }
}
