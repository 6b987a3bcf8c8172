package org.qoca.scene.internal.route;

import java.util.List;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/**
 * A segment that costs a route something to cross or to run beside: a side of an obstacle, or a
 * part of another connector. All costs are in pixels of detour that are worth making instead.
 */
record Barrier(Vec from, Vec to, BarrierKind kind) {
  /** Pixels at which parallel lines read as separate and a label fits on each horizontal one. */
  static final double SPACING = 12;

  /**
   * A line that passes this near the corner of a shape seems to touch it, and counts as crossing.
   */
  private static final double END_SLACK = 2;

  /** Segments that differ by less on an axis are parallel to it. */
  private static final double EPSILON = 1e-6;

  /** Pixels within which a line cannot be told from a barrier that will not make room. */
  private static final double RIGID_OVERLAP = 3;

  /** The same for one that will: only lines with no order between them count. */
  private static final double MOVABLE_OVERLAP = 0.7;

  /** For each pixel of overlap. A few pixels of it are worse than a bend. */
  private static final double OVERLAP_COST = 10;

  /** The cost of crossing, and of each pixel run right beside it. */
  enum BarrierKind {
    /** A side of a shape. Crossed only where there is no way round. */
    BODY(3000, 12),
    /** A side of some text. Worse than two crossings, since a line goes in and comes out. */
    TEXT(500, 1),
    /** A container's edge. Cheap, as lanes must be crossed, but keeps lines out of strangers. */
    BORDER(40, 3),
    /** A connector that stays where it is. */
    FIXED_LINE(340, 5),
    /** A connector that {@link Nudger} may move aside. */
    MOVABLE_LINE(340, 3),
    /** The end of a connector, on top of the line itself: a crossing there spoils an arrowhead. */
    LINE_END(200, 0),
    /** A connector on which the route ends. */
    HOST(0, 3);

    private final double crossing;
    private final double proximity;

    BarrierKind(double crossing, double proximity) {
      this.crossing = crossing;
      this.proximity = proximity;
    }

    boolean isSolid() {
      return this == BODY || this == TEXT;
    }

    double crossingCost() {
      return crossing;
    }
  }

  static void addSides(Box box, BarrierKind kind, List<Barrier> barriers) {
    List<Vec> corners = box.corners();
    boolean flat = box.width() == 0 || box.height() == 0;
    for (int i = 0; i < (flat ? 2 : 4); i++) {
      if (!corners.get(i).equals(corners.get((i + 1) % 4))) {
        barriers.add(new Barrier(corners.get(i), corners.get((i + 1) % 4), kind));
      }
    }
  }

  /** Whether it runs along the y axis, or else along the x axis. */
  boolean runs(boolean vertical) {
    return Math.abs(position(vertical) - Polylines.across(to, vertical)) < EPSILON;
  }

  double position(boolean vertical) {
    return Polylines.across(from, vertical);
  }

  double low(boolean vertical) {
    return Math.min(Polylines.along(from, vertical), Polylines.along(to, vertical));
  }

  double high(boolean vertical) {
    return Math.max(Polylines.along(from, vertical), Polylines.along(to, vertical));
  }

  /** Where along a vertical or horizontal line it meets that line. It is not parallel to it. */
  double intercept(boolean vertical, double line) {
    double fraction =
        (line - position(vertical)) / (Polylines.across(to, vertical) - position(vertical));
    double start = Polylines.along(from, vertical);
    return start + (Polylines.along(to, vertical) - start) * Math.max(0, Math.min(1, fraction));
  }

  /** The cost of each pixel that a route runs parallel at this distance. */
  double proximityCost(double distance) {
    if (kind == BarrierKind.LINE_END) {
      return 0;
    }
    double closeness = Math.max(0, 1 - distance / SPACING);
    double overlap = kind == BarrierKind.MOVABLE_LINE ? MOVABLE_OVERLAP : RIGID_OVERLAP;
    return kind.proximity * closeness * closeness + (distance < overlap ? OVERLAP_COST : 0);
  }

  /** What it adds to the cost of a segment. */
  double cost(Vec a, Vec b) {
    boolean vertical = Math.abs(a.x() - b.x()) < EPSILON;
    if (!vertical && Math.abs(a.y() - b.y()) >= EPSILON) {
      return Polylines.cross(a, b, from, to) ? kind.crossing : 0;
    }
    double line = Polylines.across(a, vertical);
    double start = Math.min(Polylines.along(a, vertical), Polylines.along(b, vertical));
    double end = Math.max(Polylines.along(a, vertical), Polylines.along(b, vertical));
    if (runs(vertical)) {
      double shared = Math.min(end, high(vertical)) - Math.max(start, low(vertical));
      return shared > 0 ? shared * proximityCost(Math.abs(line - position(vertical))) : 0;
    }
    if (line < low(!vertical) - slack() || line > high(!vertical) + slack()) {
      return 0;
    }
    double at = intercept(vertical, line);
    return start <= at && at < end ? kind.crossing : 0;
  }

  /** How far beyond its ends it counts. A connector's parts join up, and would count twice. */
  double slack() {
    return kind == BarrierKind.BODY ? END_SLACK : 0;
  }
}
