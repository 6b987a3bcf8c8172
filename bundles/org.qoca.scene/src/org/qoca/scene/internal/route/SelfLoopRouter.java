package org.qoca.scene.internal.route;

import java.util.List;
import org.qoca.model.Routing;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Routes connectors from a shape back to itself. */
final class SelfLoopRouter {

  /** How many pixels the control points of a curved loop stand off the shape. */
  private static final double CURVED_HEIGHT = 34;

  /** Pixels between the tops of nested loops: room for a line of text. */
  private static final double PARALLEL_SPACING = 22;

  /** Half the pixels between the ends of the innermost loop: room for an arrowhead at each. */
  private static final double HALF_BASE = 10;

  /** Pixels between the ends of one nested loop and the next, for the same reason. */
  private static final double BASE_SPACING = 9;

  /** The largest half base, as a fraction of the side. Under a half, to stay off the corners. */
  private static final double MAX_HALF_BASE_FRACTION = 0.42;

  /** How far a loop widens on each side for its height; chosen to make a curved loop round. */
  private static final double FLARE = 0.36;

  /** Ends within this many pixels are drawn as one point. */
  private static final double COINCIDENCE_TOLERANCE = 1;

  private static final List<Side> PREFERRED_SIDES =
      List.of(Side.NORTH, Side.EAST, Side.SOUTH, Side.WEST);

  /** Makes a loop take the sides in their order, and the middle of a side, where all are free. */
  private static final double PREFERENCE_COST = 10;

  /** The cost of each loop inside this one, whose label it leaves little room. */
  private static final double NESTING_COST = 200;

  /** The cost of each thing in the place of the label. */
  private static final double COVERED_LABEL_COST = 60;

  /** How many loops can nest in one place. */
  private static final int MAX_LEVELS = 12;

  /** Where along its side a loop may stand, as fractions of the side from its middle. */
  private static final double[] SHIFTS = {0, -0.27, 0.27};

  private SelfLoopRouter() {}

  /**
   * With two bend points or more, a connector that returns to its shape is routed like any other.
   */
  static boolean isLoop(RouteRequest request) {
    return request.selfLoop() && request.bends().size() < (hasPort(request) ? 1 : 2);
  }

  /**
   * Whether the ends are at different ports, so that it is routed like a right-angled connector.
   */
  static boolean joinsTwoPorts(RouteRequest request) {
    return request.source().side() != null
        && request.target().side() != null
        && request.source().anchor().distance(request.target().anchor()) > COINCIDENCE_TOLERANCE;
  }

  static double radius(RouteRequest request) {
    return request.routing() == Routing.ORTHOGONAL
        ? request.cornerRadius()
        : RoundedPolyline.SMOOTH;
  }

  /** The loop that the request alone gives: at its port or bend point, or else on top. */
  static List<Vec> given(RouteRequest request) {
    if (joinsTwoPorts(request)) {
      return ElbowRouter.route(request);
    }
    int level = request.parallelPosition().index();
    if (request.bends().isEmpty()) {
      return loop(request, sides(request).get(0), level, height(request, level), 0);
    }
    Vec apex = request.bends().get(0);
    Side side = Side.nearest(request.source().bounds(), apex);
    double height = apex.minus(request.source().exitPoint(side)).dot(side.outward());
    return loop(request, side, level, Math.max(RouteCost.STUB / 2, height), 0);
  }

  /**
   * The loop in the freest place round the shape.
   *
   * @param previous the loop so far, if any, whose side it keeps unless another is clearly better
   */
  static List<Vec> freest(Surroundings surroundings, List<Vec> previous, WorkBudget budget) {
    RouteRequest request = surroundings.request();
    Box bounds = request.source().bounds();
    int levels = Math.min(MAX_LEVELS, request.parallelPosition().count() + 1);
    List<Barrier> barriers =
        surroundings.barriers(bounds.grown(height(request, levels) + request.labelRoom().length()));
    Side before = previous.isEmpty() ? null : sideOf(previous);
    List<Vec> best = List.of();
    double least = Double.POSITIVE_INFINITY;
    for (Side side : sides(request)) {
      for (double shift : hasPort(request) ? new double[] {0} : SHIFTS) {
        for (int level = 0; level < levels && level * NESTING_COST < least; level++) {
          List<Vec> loop = loop(request, side, level, height(request, level), shift);
          budget.spend(barriers.size());
          double cost =
              level * NESTING_COST
                  + PREFERENCE_COST * (PREFERRED_SIDES.indexOf(side) + (shift == 0 ? 0 : 4))
                  + (before == null || before == side ? 0 : OrthogonalRouter.HYSTERESIS)
                  + conflicts(loop, side, request.labelRoom(), barriers);
          if (cost < least) {
            least = cost;
            best = loop;
          }
        }
      }
    }
    return best;
  }

  private static Side sideOf(List<Vec> loop) {
    Vec base = loop.get(0).towards(loop.get(loop.size() - 1), 0.5);
    return Side.heading(base, loop.get(1).towards(loop.get(loop.size() - 2), 0.5));
  }

  /** The cost of what crosses the loop, lies in it, or is in the place of its label. */
  private static double conflicts(List<Vec> loop, Side side, Vec label, List<Barrier> barriers) {
    Vec top = loop.get(1).towards(loop.get(2), 0.5);
    Vec out = side.outward();
    Box labelBox =
        Box.centered(
            top.plus(new Vec(out.x() * label.x() / 2, out.y() * label.y() / 2)),
            label.x(),
            label.y());
    Box inside = Box.around(loop).grown(Attachment.CORNER_INSET);
    double cost = RouteCost.penalty(loop, barriers);
    for (Barrier barrier : barriers) {
      cost += Polylines.enters(barrier.from(), barrier.to(), inside) ? COVERED_LABEL_COST : 0;
      cost += Polylines.enters(barrier.from(), barrier.to(), labelBox) ? COVERED_LABEL_COST : 0;
    }
    return cost;
  }

  private static List<Side> sides(RouteRequest request) {
    Side port = request.source().fixed() ? request.source().side() : request.target().side();
    return port == null ? PREFERRED_SIDES : List.of(port);
  }

  private static double height(RouteRequest request, int level) {
    return (request.routing() == Routing.ORTHOGONAL ? RouteCost.STUB : CURVED_HEIGHT)
        + level * PARALLEL_SPACING;
  }

  private static boolean hasPort(RouteRequest request) {
    return request.source().side() != null || request.target().side() != null;
  }

  /** Out through the side and back in, clockwise. A loop of a higher level is wider. */
  private static List<Vec> loop(
      RouteRequest request, Side side, int level, double height, double shift) {
    RouteEnd source = request.source();
    RouteEnd target = request.target();
    Vec along = side.outward().normal();
    double length = side.lengthOf(source.bounds());
    int levels = request.automatic() ? level + 1 : request.parallelPosition().count();
    double room = (MAX_HALF_BASE_FRACTION - Math.abs(shift)) * length;
    double halfBase = Math.min(HALF_BASE + BASE_SPACING * level, room * (level + 1) / levels);
    Vec leave =
        source.fixed()
            ? source.exitPoint(side)
            : target
                .exitPoint(side)
                .plus(along.times(shift * length - (target.fixed() ? 2 * halfBase : halfBase)));
    Vec arrive = target.fixed() ? target.exitPoint(side) : leave.plus(along.times(2 * halfBase));
    boolean endsCoincide = leave.distance(arrive) < COINCIDENCE_TOLERANCE;
    Vec flare =
        along.times(
            request.routing() == Routing.ORTHOGONAL && !endsCoincide
                ? 0
                : Math.min(height, 2 * CURVED_HEIGHT) * FLARE);
    Vec out = side.outward().times(height);
    Vec start = source.rayIntersection(leave.plus(out), leave);
    Vec end = target.rayIntersection(arrive.plus(out), arrive);
    return List.of(start, leave.plus(out).minus(flare), arrive.plus(out).plus(flare), end);
  }
}
