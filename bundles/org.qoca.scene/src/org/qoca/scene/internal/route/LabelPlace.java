package org.qoca.scene.internal.route;

import org.qoca.scene.Box;
import org.qoca.scene.Route;
import org.qoca.scene.Vec;

/**
 * Where the router has put a label. It holds no size, so it suits any font.
 *
 * @param fraction of the route's length
 * @param side 0 on the line, 1 to its right and -1 to its left
 */
record LabelPlace(double fraction, int side) {
  static final LabelPlace MIDDLE = new LabelPlace(0.5, 0);

  /** Pixels between a line and the letters beside it. A line of text has room above and below. */
  private static final Vec GAP = new Vec(6, 3);

  /**
   * The fraction of a route over which its direction is measured; small, to stay on one segment.
   */
  private static final double TANGENT_STEP = 1e-4;

  /** Beyond the top of a self-loop, which is too short to carry a label. */
  static LabelPlace outside(Route loop) {
    Vec outward = loop.at(0.5).minus(loop.start().towards(loop.end(), 0.5));
    return new LabelPlace(0.5, MIDDLE.normal(loop).dot(outward) < 0 ? -1 : 1);
  }

  Box box(Route route, Vec size) {
    Vec center = route.at(fraction);
    if (side != 0) {
      Vec normal = normal(route);
      double distance =
          Math.abs(normal.x()) * (size.x() / 2 + GAP.x())
              + Math.abs(normal.y()) * (size.y() / 2 + GAP.y());
      center = center.plus(normal.times(side * distance));
    }
    return Box.centered(center, size.x(), size.y());
  }

  Vec normal(Route route) {
    return route
        .at(fraction + TANGENT_STEP)
        .minus(route.at(fraction - TANGENT_STEP))
        .unit()
        .normal();
  }
}
