package org.qoca.scene.internal.route;

import java.util.ArrayList;
import java.util.List;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Routes orthogonal connectors through their bend points. */
final class BendPointRouter {
  /**
   * Points within this many pixels on an axis count as aligned: imported ones are often rounded.
   */
  private static final double ALIGNMENT_TOLERANCE = 1;

  private BendPointRouter() {}

  static List<Vec> route(RouteRequest request) {
    RouteEnd source = request.source();
    RouteEnd target = request.target();
    List<Vec> bends = aligned(request);
    Vec first = bends.get(0);
    Vec last = bends.get(bends.size() - 1);
    List<Vec> path = new ArrayList<>();
    boolean horizontal = arrivesHorizontally(source, target, bends);
    path.add(aimPoint(source, first));
    join(path, first, !horizontal);
    for (Vec bend : bends.subList(1, bends.size())) {
      horizontal = join(path, bend, !horizontal);
    }
    Side port = target.side();
    join(path, aimPoint(target, last), port != null ? !port.isHorizontal() : !horizontal);
    List<Vec> outside = Polylines.simplified(path);
    while (outside.size() > 2 && isInside(source, outside.get(1))) {
      outside.remove(0);
    }
    while (outside.size() > 2 && isInside(target, outside.get(outside.size() - 2))) {
      outside.remove(outside.size() - 1);
    }
    return Polylines.clipped(outside, source, target);
  }

  /** Whether the segment that reaches the first bend point is horizontal. */
  private static boolean arrivesHorizontally(RouteEnd source, RouteEnd target, List<Vec> bends) {
    Vec first = bends.get(0);
    Vec start = aimPoint(source, first);
    if (start.x() == first.x() != (start.y() == first.y())) {
      return start.y() == first.y();
    }
    Side port = source.side();
    if (port != null) {
      return !port.isHorizontal();
    }
    // The route turns at a bend point, so it arrives horizontally if it goes on vertically.
    Vec next = bends.size() > 1 ? bends.get(1) : aimPoint(target, first);
    return next.y() != first.y();
  }

  /** The point of the end to aim at: level with the bend point, if the shape extends that far. */
  private static Vec aimPoint(RouteEnd end, Vec bend) {
    Vec anchor = end.anchor();
    Box bounds = end.bounds();
    if (end.fixed()) {
      return anchor;
    }
    if (bounds.contains(new Vec(anchor.x(), bend.y()))) {
      return new Vec(anchor.x(), bend.y());
    }
    return bounds.contains(new Vec(bend.x(), anchor.y())) ? new Vec(bend.x(), anchor.y()) : anchor;
  }

  /**
   * Extends the path to the point, with a corner if need be.
   *
   * @return whether the last segment is horizontal
   */
  private static boolean join(List<Vec> path, Vec to, boolean horizontalFirst) {
    Vec from = path.get(path.size() - 1);
    if (from.x() != to.x() && from.y() != to.y()) {
      from = horizontalFirst ? new Vec(to.x(), from.y()) : new Vec(from.x(), to.y());
      path.add(from);
    }
    path.add(to);
    return from.y() == to.y();
  }

  private static List<Vec> aligned(RouteRequest request) {
    List<Vec> bends = new ArrayList<>(request.bends());
    Vec before = request.source().anchor();
    for (int i = 0; i < bends.size(); i++) {
      before = snapped(bends.get(i), before);
      bends.set(i, before);
    }
    Vec after = request.target().anchor();
    for (int i = bends.size() - 1; i >= 0 && request.target().fixed(); i--) {
      after = snapped(bends.get(i), after);
      bends.set(i, after);
    }
    return bends;
  }

  private static Vec snapped(Vec point, Vec to) {
    return new Vec(
        Math.abs(point.x() - to.x()) <= ALIGNMENT_TOLERANCE ? to.x() : point.x(),
        Math.abs(point.y() - to.y()) <= ALIGNMENT_TOLERANCE ? to.y() : point.y());
  }

  private static boolean isInside(RouteEnd end, Vec point) {
    return !end.fixed() && Polylines.enters(point, point, end.bounds());
  }
}
