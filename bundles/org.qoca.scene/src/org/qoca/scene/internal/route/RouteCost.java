package org.qoca.scene.internal.route;

import java.util.ArrayList;
import java.util.List;
import org.qoca.scene.Vec;

/** What a right-angled route costs, in pixels of length. {@link GridSearch} minimises the same. */
final class RouteCost {
  /** The extra length that is worth accepting to save one bend. */
  static final double BEND = 70;

  /** How far a line runs straight out of a shape, where there is room: space for an arrowhead. */
  static final double STUB = 20;

  /** For each pixel that is missing from a stub. Half a stub is as bad as a bend. */
  private static final double SHORT_STUB_COST = 7;

  /** An invisible cost for each side, which breaks ties in the same way wherever the shapes are. */
  private static final double SIDE_BIAS = 0.25;

  private RouteCost() {}

  /** The cost of leaving an end at a position and running so far before the first turn. */
  static double ofEnd(Attachment attachment, double position, double stub) {
    return attachment.slideCost(position) + SHORT_STUB_COST * Math.max(0, STUB - stub);
  }

  /** Makes a route leave its source horizontally, other things being equal. */
  static double ofSourceSide(Side side) {
    return (side.isHorizontal() ? 0 : 2 * SIDE_BIAS) + (side.ordinal() / 2) * SIDE_BIAS;
  }

  /** The whole cost of a route. Its ends may lie on the outlines or on the bounding boxes. */
  static double of(List<Vec> route, RouteRequest request, List<Barrier> barriers) {
    List<Vec> path = new ArrayList<>(route);
    int last = path.size() - 1;
    Attachment start = Attachment.of(request.source(), Side.heading(path.get(0), path.get(1)));
    Attachment end =
        Attachment.of(request.target(), Side.heading(path.get(last), path.get(last - 1)));
    double startAt = Polylines.across(path.get(0), start.isVertical());
    double endAt = Polylines.across(path.get(last), end.isVertical());
    path.set(0, start.exit(startAt));
    path.set(last, end.exit(endAt));
    double startStub = path.get(1).minus(path.get(0)).dot(start.side().outward());
    double endStub = path.get(last - 1).minus(path.get(last)).dot(end.side().outward());
    double cost =
        BEND * (last - 1)
            + ofSourceSide(start.side())
            + ofEnd(start, startAt, last == 1 ? STUB : startStub)
            + ofEnd(end, endAt, last == 1 ? STUB : endStub);
    for (int i = 1; i <= last; i++) {
      cost += path.get(i - 1).distance(path.get(i));
    }
    return cost + penalty(path, barriers);
  }

  /** What the barriers alone add. */
  static double penalty(List<Vec> path, List<Barrier> barriers) {
    double penalty = 0;
    for (int i = 1; i < path.size(); i++) {
      Vec from = path.get(i - 1);
      Vec to = path.get(i);
      for (Barrier barrier : barriers) {
        penalty += barrier.cost(from, to);
      }
    }
    return penalty;
  }
}
