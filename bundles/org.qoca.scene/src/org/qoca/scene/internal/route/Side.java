package org.qoca.scene.internal.route;

import java.util.List;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** A side of a box, and the heading that leads out through it. */
enum Side {
  EAST(1, 0),
  SOUTH(0, 1),
  WEST(-1, 0),
  NORTH(0, -1);

  /** Keeps rounding from deciding the side of a point at a corner. */
  private static final double TIE_TOLERANCE = 1e-9;

  static final List<Side> ALL = List.of(values());

  private final Vec outward;

  Side(int dx, int dy) {
    outward = new Vec(dx, dy);
  }

  /** The side nearest to the point; at a corner, the top or the bottom. */
  static Side nearest(Box box, Vec point) {
    double distanceX = Math.min(point.x() - box.x(), box.right() - point.x());
    double distanceY = Math.min(point.y() - box.y(), box.bottom() - point.y());
    return facing(box.center(), point, distanceX < distanceY - TIE_TOLERANCE);
  }

  static Side facing(Vec from, Vec to, boolean horizontal) {
    if (horizontal) {
      return to.x() > from.x() ? EAST : WEST;
    }
    return to.y() > from.y() ? SOUTH : NORTH;
  }

  Vec outward() {
    return outward;
  }

  boolean isHorizontal() {
    return this == EAST || this == WEST;
  }

  Side opposite() {
    return ALL.get((ordinal() + 2) % 4);
  }

  /** The direction of a vertical or horizontal segment. */
  static Side heading(Vec from, Vec to) {
    return facing(from, to, Math.abs(to.x() - from.x()) > Math.abs(to.y() - from.y()));
  }

  double lengthOf(Box box) {
    return isHorizontal() ? box.height() : box.width();
  }
}
