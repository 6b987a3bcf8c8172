package org.qoca.scene;

import java.util.List;

/**
 * Where a connector runs.
 *
 * @param points the start, every corner and the end; for a curve, its control polygon
 * @param trace a polyline that follows what is drawn, from the same start to the same end
 */
public record Route(List<Vec> points, List<Vec> trace) {
  public Vec start() {
    return points.get(0);
  }

  public Vec end() {
    return points.get(points.size() - 1);
  }

  public Box bounds() {
    return Box.around(trace);
  }

  public double length() {
    double length = 0;
    for (int i = 1; i < trace.size(); i++) {
      length += trace.get(i - 1).distance(trace.get(i));
    }
    return length;
  }

  /** The point at a fraction of the length. */
  public Vec at(double fraction) {
    double remaining = Math.max(0, fraction) * length();
    for (int i = 1; i < trace.size(); i++) {
      double step = trace.get(i - 1).distance(trace.get(i));
      if (remaining < step) {
        return trace.get(i - 1).towards(trace.get(i), remaining / step);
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
    for (int i = 1; i < trace.size(); i++) {
      Vec from = trace.get(i - 1);
      Vec foot = point.nearestOn(from, trace.get(i));
      if (foot.distance(point) < nearest) {
        nearest = foot.distance(point);
        along = travelled + from.distance(foot);
      }
      travelled += from.distance(trace.get(i));
    }
    return travelled == 0 ? 0 : along / travelled;
  }

  /** How far the point is from the route. */
  public double distance(Vec point) {
    return at(fractionNearest(point)).distance(point);
  }
}
