package org.qoca.scene.internal.route;

import java.util.ArrayList;
import java.util.List;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Small operations on polylines. */
public final class Polylines {
  /** In pixels: above rounding error, and far below anything visible. */
  private static final double EPSILON = 1e-6;

  /** The mitre limit: a corner moves at most twice the offset, however sharp it is. */
  private static final double MIN_MITRE_DIVISOR = 0.5;

  private Polylines() {}

  /** Whether the polyline passes through the inside of the box; touching its edge is not enough. */
  public static boolean enters(List<Vec> path, Box box) {
    for (int i = 1; i < path.size(); i++) {
      if (enters(path.get(i - 1), path.get(i), box)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the segment passes through the inside of the box. */
  public static boolean enters(Vec a, Vec b, Box box) {
    double halfWidth = box.width() / 2 - EPSILON;
    double halfHeight = box.height() / 2 - EPSILON;
    double dx = (b.x() - a.x()) / 2;
    double dy = (b.y() - a.y()) / 2;
    double x = a.x() + dx - box.centerX();
    double y = a.y() + dy - box.centerY();
    // Separating axis test: they are apart if x, y or the normal of the segment separates them.
    return halfWidth > 0
        && halfHeight > 0
        && Math.abs(x) < halfWidth + Math.abs(dx)
        && Math.abs(y) < halfHeight + Math.abs(dy)
        && Math.abs(dx * y - dy * x) <= halfWidth * Math.abs(dy) + halfHeight * Math.abs(dx);
  }

  /** Without repeated points, or collinear points between their neighbours; at least two remain. */
  static List<Vec> simplified(List<Vec> path) {
    List<Vec> kept = new ArrayList<>(path.size());
    for (Vec point : path) {
      int size = kept.size();
      if (size > 0 && kept.get(size - 1).distance(point) < EPSILON) {
        continue;
      }
      if (size > 1
          && kept.get(size - 1).nearestOn(kept.get(size - 2), point).distance(kept.get(size - 1))
              < EPSILON) {
        kept.remove(size - 1);
      }
      kept.add(point);
    }
    if (kept.size() == 1) {
      kept.add(kept.get(0));
    }
    return kept;
  }

  /** The offset polyline at a distance to the right, with mitred corners. */
  static List<Vec> offset(List<Vec> path, double distance) {
    if (distance == 0) {
      return path;
    }
    List<Vec> result = new ArrayList<>(path.size());
    int last = path.size() - 1;
    for (int i = 0; i <= last; i++) {
      Vec before = normal(path, Math.max(i, 1));
      Vec after = normal(path, Math.min(i + 1, last));
      result.add(
          path.get(i)
              .plus(
                  before
                      .plus(after)
                      .times(distance / Math.max(MIN_MITRE_DIVISOR, 1 + before.dot(after)))));
    }
    return result;
  }

  /** The path with its first and last segments trimmed or extended to the outlines of the ends. */
  static List<Vec> clipped(List<Vec> path, RouteEnd source, RouteEnd target) {
    List<Vec> clipped = new ArrayList<>(path);
    int last = path.size() - 1;
    clipped.set(0, source.rayIntersection(path.get(1), path.get(0)));
    clipped.set(
        last,
        target.rayIntersection(last == 1 ? clipped.get(0) : path.get(last - 1), path.get(last)));
    return clipped;
  }

  /** The horizontal gap between the boxes; negative if they overlap in x. */
  static double gapX(Box a, Box b) {
    return Math.max(a.x() - b.right(), b.x() - a.right());
  }

  /** The vertical gap between the boxes; negative if they overlap in y. */
  static double gapY(Box a, Box b) {
    return Math.max(a.y() - b.bottom(), b.y() - a.bottom());
  }

  private static Vec normal(List<Vec> path, int end) {
    return path.get(end).minus(path.get(end - 1)).unit().normal();
  }

  /** The coordinate that stays the same on a vertical or a horizontal line. */
  static double across(Vec point, boolean vertical) {
    return vertical ? point.x() : point.y();
  }

  /** The coordinate that changes on such a line. */
  static double along(Vec point, boolean vertical) {
    return vertical ? point.y() : point.x();
  }

  static Vec point(double across, double along, boolean vertical) {
    return vertical ? new Vec(across, along) : new Vec(along, across);
  }

  /** Whether two segments cross at a point inside both. */
  static boolean cross(Vec a, Vec b, Vec c, Vec d) {
    Vec first = b.minus(a);
    Vec second = d.minus(c);
    return first.cross(c.minus(a)) * first.cross(d.minus(a)) < -EPSILON
        && second.cross(a.minus(c)) * second.cross(b.minus(c)) < -EPSILON;
  }

  /** Whether the segments are vertical and horizontal by turns, and none is empty. */
  static boolean isRightAngled(List<Vec> path) {
    boolean vertical = !Side.heading(path.get(0), path.get(1)).isHorizontal();
    for (int i = 1; i < path.size(); i++) {
      Vec step = path.get(i).minus(path.get(i - 1));
      if (Math.abs(across(step, vertical)) > EPSILON || Math.abs(along(step, vertical)) < EPSILON) {
        return false;
      }
      vertical = !vertical;
    }
    return true;
  }
}
