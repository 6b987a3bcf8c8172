package org.qoca.scene.internal.route;

import java.util.List;
import org.qoca.model.Routing;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/**
 * All that a route depends on, apart from the shapes and connectors round it.
 *
 * @param automatic whether the router may avoid things, bow curves and place the label
 * @param selfLoop whether both ends are on the same shape
 * @param labelRoom about the size of the label, worked out without fonts so that routes are the
 *     same on every machine
 */
record RouteRequest(
    RouteEnd source,
    RouteEnd target,
    List<Vec> bends,
    Routing routing,
    boolean automatic,
    double cornerRadius,
    boolean selfLoop,
    ParallelPosition parallelPosition,
    Vec labelRoom) {
  /** Pixels by which a box is shrunk so that what lies on its edge does not count as inside. */
  static final double INTERIOR_INSET = 1;

  /** Which router finds a route. */
  enum RouteMethod {
    /** The request alone decides it. */
    GIVEN,
    STRAIGHT,
    ORTHOGONAL,
    LOOP
  }

  RouteMethod method() {
    if (!automatic || !bends.isEmpty()) {
      return RouteMethod.GIVEN;
    }
    if (selfLoop) {
      return SelfLoopRouter.joinsTwoPorts(this) ? RouteMethod.ORTHOGONAL : RouteMethod.LOOP;
    }
    if (routing == Routing.ORTHOGONAL) {
      boolean nested =
          holds(source, target) || holds(target, source) || span().width() + span().height() == 0;
      return nested ? RouteMethod.GIVEN : RouteMethod.ORTHOGONAL;
    }
    return facesAway(source, target) || facesAway(target, source)
        ? RouteMethod.ORTHOGONAL
        : RouteMethod.STRAIGHT;
  }

  RouteEnd other(RouteEnd end) {
    return end == source ? target : source;
  }

  /** Between the two anchors. */
  double distance() {
    return source.anchor().distance(target.anchor());
  }

  /** The box round both ends. */
  Box span() {
    return source.bounds().union(target.bounds());
  }

  /** On each axis, the middle of the gap between the ends, or of their overlap. */
  Vec midway() {
    Box a = source.bounds();
    Box b = target.bounds();
    return new Vec(
        (Math.max(a.x(), b.x()) + Math.min(a.right(), b.right())) / 2,
        (Math.max(a.y(), b.y()) + Math.min(a.bottom(), b.bottom())) / 2);
  }

  private static boolean holds(RouteEnd outer, RouteEnd inner) {
    return outer.bounds().grown(-INTERIOR_INSET).contains(inner.bounds());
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
}
