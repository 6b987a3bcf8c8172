package org.qoca.scene.internal.route;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;
import org.qoca.scene.internal.route.Barrier.BarrierKind;

/**
 * Finds the right-angled route of least {@link RouteCost} for one connector, with the others where
 * they are. It looks only at a window round the ends, so its cost does not grow with the page.
 */
final class OrthogonalRouter {
  /**
   * A route is given up only for one that costs this much less. Below the cost of a bend, and above
   * what nudging adds, so that a drag does not flicker between equal choices.
   */
  static final double HYSTERESIS = 45;

  /**
   * Pixels round the ends in which a detour is sought. More avoids more crossings, by longer
   * detours and slower searches.
   */
  private static final double WINDOW_MARGIN = 130;

  /** Tracks on each axis, at first. More find narrower gaps, at a quadratic cost. */
  private static final int TRACK_LIMIT = 96;

  /** How often the window is widened, and the track limit doubled, while shapes are in the way. */
  private static final int MAX_WIDENINGS = 3;

  /**
   * With more parts of other connectors in the window, crossings are too many to be worth avoiding.
   */
  private static final int MAX_LINE_BARRIERS = 1500;

  /** Pixels by which an end's own sides are set in, so that a route starts outside them. */
  private static final double OWN_SIDE_INSET = 0.5;

  /** A penalty below this, for passing near something, is left to nudging. */
  private static final double NEGLIGIBLE_PENALTY = 10;

  /** The extra cost that is worth accepting for a label that can be read. */
  private static final double LABEL_DETOUR = 700;

  private final Surroundings surroundings;
  private final RouteRequest request;
  private final WorkBudget budget;

  OrthogonalRouter(Surroundings surroundings, WorkBudget budget) {
    this.surroundings = surroundings;
    this.request = surroundings.request();
    this.budget = budget;
  }

  /** The sides of the two ends, which a route must not cross once it has left them. */
  static List<Barrier> ownSides(RouteRequest request) {
    List<Barrier> barriers = new ArrayList<>();
    for (RouteEnd end : List.of(request.source(), request.target())) {
      Box inner = end.bounds().grown(-OWN_SIDE_INSET);
      if (inner.width() > 0 && inner.height() > 0) {
        Barrier.addSides(inner, BarrierKind.BODY, barriers);
      }
    }
    return barriers;
  }

  /** The tracks that a search needs in any case: through each end, round it, and midway. */
  static double[] endTracks(RouteRequest request, boolean vertical, double stub) {
    double[] tracks = new double[11];
    int count = 0;
    for (RouteEnd end : List.of(request.source(), request.target())) {
      Box bounds = end.bounds();
      double low = vertical ? bounds.x() : bounds.y();
      double high = vertical ? bounds.right() : bounds.bottom();
      for (double track :
          new double[] {
            Polylines.across(end.anchor(), vertical), low, high, low - stub, high + stub
          }) {
        tracks[count++] = track;
      }
    }
    tracks[count] = Polylines.across(request.midway(), vertical);
    return tracks;
  }

  /** The cost of a route among the present surroundings. */
  double cost(List<Vec> route) {
    List<Barrier> barriers = barriersNear(route);
    barriers.addAll(ownSides(request));
    return RouteCost.of(route, request, barriers);
  }

  /** Whether a route is crossed, crowded or winding enough to be worth another search. */
  boolean mayImprove(List<Vec> route) {
    List<Barrier> barriers = barriersNear(route);
    return route.size() > 4 || RouteCost.penalty(route, barriers) > 2 * HYSTERESIS;
  }

  /**
   * The best route, from outline to outline.
   *
   * @param incumbent the route so far, which is returned unless another is clearly better
   */
  List<Vec> route(@Nullable List<Vec> incumbent) {
    if (incumbent != null && incumbent.size() == 2 && isClear(incumbent)) {
      return incumbent;
    }
    double limit = incumbent == null ? Double.POSITIVE_INFINITY : cost(incumbent) - HYSTERESIS;
    List<Vec> straight = straight();
    List<Vec> simple = straight != null ? straight : clearCorner();
    // A straight line replaces a bent one whatever it costs.
    boolean straightens = straight != null && incumbent != null && incumbent.size() > 2;
    List<Vec> found =
        simple == null ? search(limit) : straightens || cost(simple) < limit ? simple : null;
    if (found != null) {
      return Polylines.clipped(found, request.source(), request.target());
    }
    return incumbent != null ? incumbent : ElbowRouter.route(request);
  }

  /** A route that keeps away from the one given, and costs not much more; or null. */
  @Nullable
  List<Vec> alternative(List<Vec> route) {
    Box window = request.span().grown(WINDOW_MARGIN);
    List<Barrier> barriers = ownSides(request);
    barriers.addAll(surroundings.barriers(window));
    Vec label = request.labelRoom();
    for (int i = 1; i < route.size(); i++) {
      Vec middle = route.get(i - 1).towards(route.get(i), 0.5);
      Barrier.addSides(Box.centered(middle, label.x(), label.y()), BarrierKind.TEXT, barriers);
    }
    List<Vec> path = search(window, barriers, TRACK_LIMIT, cost(route) + LABEL_DETOUR);
    return path == null ? null : Polylines.clipped(path, request.source(), request.target());
  }

  private List<Barrier> barriersNear(List<Vec> route) {
    List<Barrier> barriers = surroundings.barriers(Box.around(route).grown(Barrier.SPACING));
    budget.spendOnItems(barriers.size());
    return barriers;
  }

  private boolean isClear(List<Vec> route) {
    List<Barrier> barriers = barriersNear(route);
    return RouteCost.penalty(route, barriers) < NEGLIGIBLE_PENALTY;
  }

  /**
   * The best straight line between facing sides, or null if none misses all shapes. It is taken
   * even if it crosses connectors: they can go round more easily than it can.
   */
  private @Nullable List<Vec> straight() {
    for (Side side : Attachment.sides(request.source())) {
      Attachment out = Attachment.of(request.source(), side);
      Attachment in = Attachment.of(request.target(), side.opposite());
      double low = Math.max(out.low(), in.low());
      double high = Math.min(out.high(), in.high());
      if (low <= high + TrackGrid.EPSILON
          && Attachment.sides(request.target()).contains(in.side())
          && in.exit(low).minus(out.exit(low)).dot(side.outward()) > 0) {
        return straight(out, in, low, high);
      }
    }
    return null;
  }

  private @Nullable List<Vec> straight(Attachment out, Attachment in, double low, double high) {
    Box strip = Box.spanning(out.exit(low), in.exit(high));
    List<Barrier> barriers = surroundings.barriers(strip.grown(Barrier.SPACING));
    double middle = (low + high) / 2;
    List<Vec> best = null;
    double least = Double.POSITIVE_INFINITY;
    double[] required = {low, middle, high};
    for (double at : TrackGrid.tracks(out.isVertical(), strip, barriers, required, TRACK_LIMIT)) {
      List<Vec> line = List.of(out.exit(at), in.exit(at));
      double penalty = RouteCost.penalty(line, barriers);
      double cost = penalty + Math.abs(at - middle);
      if (cost < least && isPassable(line, barriers)) {
        least = cost;
        best = line;
      }
    }
    return best;
  }

  /** Whether a straight line does nothing worse than cross connectors and borders. */
  private static boolean isPassable(List<Vec> line, List<Barrier> barriers) {
    return barriers.stream()
        .filter(barrier -> barrier.kind() != BarrierKind.MOVABLE_LINE)
        .allMatch(
            barrier ->
                barrier.cost(line.get(0), line.get(1))
                    <= Math.max(
                        RouteCost.BEND,
                        barrier.kind().isSolid() ? 0 : barrier.kind().crossingCost()));
  }

  /**
   * A route of one bend between the middles of two sides, if nothing is near it: none is better.
   */
  private @Nullable List<Vec> clearCorner() {
    RouteEnd source = request.source();
    RouteEnd target = request.target();
    List<Vec> best = null;
    for (boolean horizontal : new boolean[] {true, false}) {
      Side out = Side.facing(source.anchor(), target.anchor(), horizontal);
      Side in = Side.facing(target.anchor(), source.anchor(), !horizontal);
      Vec start = source.exitPoint(out);
      Vec end = target.exitPoint(in);
      Vec corner = horizontal ? new Vec(end.x(), start.y()) : new Vec(start.x(), end.y());
      List<Vec> path = List.of(start, corner, end);
      if (Attachment.sides(source).contains(out)
          && Attachment.sides(target).contains(in)
          && corner.minus(start).dot(out.outward()) >= RouteCost.STUB
          && corner.minus(end).dot(in.outward()) >= RouteCost.STUB
          && isClear(path)
          && (best == null
              || RouteCost.of(path, request, List.of()) < RouteCost.of(best, request, List.of()))) {
        best = path;
      }
    }
    return best;
  }

  /** Null if no route costs less than the limit. */
  private @Nullable List<Vec> search(double limit) {
    boolean frugal = budget.isLow() && limit == Double.POSITIVE_INFINITY;
    Box window = request.span().grown(WINDOW_MARGIN);
    List<Vec> best = null;
    double least = limit;
    for (int round = 0; round <= MAX_WIDENINGS; round++) {
      List<Barrier> barriers = ownSides(request);
      barriers.addAll(surroundings.shapeBarriers(window));
      int trackLimit = TRACK_LIMIT << round;
      boolean thinned = barriers.size() > 2 * trackLimit;
      // A route that must be cheap to find still goes round shapes, but takes no notice of
      // crossings.
      List<Barrier> lines = frugal ? List.of() : surroundings.lineBarriers(window);
      budget.spendOnItems(barriers.size() + lines.size());
      barriers.addAll(lines.size() > MAX_LINE_BARRIERS ? List.of() : lines);
      List<Vec> path = search(window, barriers, frugal ? trackLimit / 2 : trackLimit, least);
      double cost = path == null ? least : cost(path);
      if (cost < least) {
        least = cost;
        best = path;
      }
      if (least < BarrierKind.BODY.crossingCost() || budget.isSpent()) {
        break;
      }
      List<Vec> blocked = path != null ? path : ElbowRouter.route(request);
      Box wall = wallAcross(blocked);
      if (wall == null || window.contains(wall) && !thinned) {
        break;
      }
      window = window.union(wall.grown(RouteCost.STUB));
    }
    return best;
  }

  private @Nullable List<Vec> search(
      Box window, List<Barrier> barriers, int trackLimit, double limit) {
    double[] xs =
        TrackGrid.tracks(
            true, window, barriers, endTracks(request, true, RouteCost.STUB), trackLimit);
    double[] ys =
        TrackGrid.tracks(
            false, window, barriers, endTracks(request, false, RouteCost.STUB), trackLimit);
    GridSearch search =
        new GridSearch(
            new TrackGrid(xs, ys, request.midway(), barriers),
            attachments(request.source()),
            attachments(request.target()));
    List<Vec> path = search.cheapest(limit);
    budget.spend(search.work());
    return path;
  }

  private static List<Attachment> attachments(RouteEnd end) {
    return Attachment.sides(end).stream().map(side -> Attachment.of(end, side)).toList();
  }

  /**
   * The box round the shapes that a path passes through and all that adjoin them, with a margin in
   * which to pass. Null if it passes through none.
   */
  private @Nullable Box wallAcross(List<Vec> path) {
    Set<Obstacle> wall = surroundings.blocking(path, 0);
    Deque<Obstacle> waiting = new ArrayDeque<>(wall);
    Box bounds = null;
    while (!waiting.isEmpty() && !budget.isSpent()) {
      Box around = waiting.remove().box().grown(Barrier.SPACING);
      bounds = bounds == null ? around : bounds.union(around);
      List<Obstacle> adjoining = surroundings.obstacles(around);
      budget.spendOnItems(adjoining.size());
      adjoining.stream().filter(Obstacle::isSolid).filter(wall::add).forEach(waiting::add);
    }
    return bounds;
  }
}
