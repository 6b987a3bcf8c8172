package org.qoca.scene.internal.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Routing;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Routes straight and curved connectors: directly, or round the shapes in their way. */
final class StraightRouter {

  /** Pixels between the middles of parallel connectors that fan out, at least. */
  private static final double FAN_SPACING = 26;

  /** Pixels between parallel connectors that run side by side: room for their arrowheads. */
  private static final double PARALLEL_SPACING = 10;

  /** How far a lone curved connector bows for its length: enough to read as a curve. */
  private static final double BOW_RATIO = 0.12;

  /** Pixels kept from obstacles. The narrow margin is tried if the wide one leaves no path. */
  private static final double[] OBSTACLE_MARGINS = {14, 5};

  /** Rounds the corners of a detour; less than the margin, to stay clear of the obstacle. */
  private static final double DETOUR_RADIUS = 12;

  /** Larger, so that the detour of a curved connector still reads as a curve. */
  private static final double CURVED_DETOUR_RADIUS = 40;

  /**
   * The offset of a control point for each pixel of bow. It is less than the 2 that a parabola
   * needs, because the ends also move toward the control point.
   */
  private static final double CONTROL_POINT_FACTOR = 1.6;

  /** A line that comes within this many pixels of a shape seems to touch it. */
  static final double CLEARANCE = 2;

  /** Pixels between a label and the parallel connectors to each side of it. */
  private static final double LABEL_MARGIN = 10;

  /** A fan is at most this wide for its length, however long its labels are. */
  private static final double MAX_FAN_RATIO = 1.5;

  /**
   * With more obstacles, or more searches to find them, a visibility graph is too slow, and a
   * right-angled route is pulled taut instead.
   */
  private static final int MAX_GRAPH_OBSTACLES = 24;

  private static final int MAX_GRAPH_SEARCHES = 10;

  /** Pixels that a route pulled taut keeps from shapes. */
  private static final double TAUT_CLEARANCE = 6;

  private final Surroundings surroundings;
  private final RouteRequest request;
  private final WorkBudget budget;

  StraightRouter(Surroundings surroundings, WorkBudget budget) {
    this.surroundings = surroundings;
    this.request = surroundings.request();
    this.budget = budget;
  }

  static List<Vec> through(RouteRequest request, List<Vec> bends) {
    List<Vec> points = new ArrayList<>(bends.size() + 2);
    points.add(request.source().boundaryToward(bends.get(0)));
    points.addAll(bends);
    points.add(request.target().boundaryToward(bends.get(bends.size() - 1)));
    return points;
  }

  /**
   * The shortest line between the outlines of a shape and of one inside it; null if neither is
   * inside.
   */
  static @Nullable List<Vec> nested(RouteEnd source, RouteEnd target) {
    boolean outward =
        !target.fixed()
            && target.bounds().grown(-RouteRequest.INTERIOR_INSET).contains(source.bounds());
    if (!outward
        && (source.fixed()
            || !source.bounds().grown(-RouteRequest.INTERIOR_INSET).contains(target.bounds()))) {
      return null;
    }
    RouteEnd inner = outward ? source : target;
    RouteEnd outer = outward ? target : source;
    Side port = inner.side();
    Vec ahead =
        inner
            .anchor()
            .plus((port != null ? port : Side.nearest(outer.bounds(), inner.anchor())).outward());
    Vec from = inner.boundaryToward(ahead);
    Vec to = outer.rayIntersection(inner.anchor(), ahead);
    return outward ? List.of(from, to) : List.of(to, from);
  }

  static double detourRadius(RouteRequest request) {
    return request.routing() == Routing.CURVED ? CURVED_DETOUR_RADIUS : DETOUR_RADIUS;
  }

  /** The route if nothing is in the way. */
  static RoundedPolyline direct(RouteRequest request) {
    RouteEnd source = request.source();
    RouteEnd target = request.target();
    List<Vec> inside = nested(source, target);
    if (inside != null) {
      return new RoundedPolyline(
          Polylines.offset(inside, request.parallelPosition().offset() * PARALLEL_SPACING), 0);
    }
    Vec start = source.boundaryToward(target.anchor());
    Vec end = target.boundaryToward(source.anchor());
    double bow = request.parallelPosition().offset() * fanSpacing(request);
    if (request.routing() == Routing.CURVED
        && request.automatic()
        && request.parallelPosition().count() == 1) {
      bow = -Math.min(BOW_RATIO * start.distance(end), 2 * FAN_SPACING);
    }
    if (bow == 0) {
      return new RoundedPolyline(List.of(start, end), 0);
    }

    Vec control =
        start
            .towards(end, 0.5)
            .plus(
                target
                    .anchor()
                    .minus(source.anchor())
                    .unit()
                    .normal()
                    .times(CONTROL_POINT_FACTOR * bow));
    return new RoundedPolyline(through(request, List.of(control)), RoundedPolyline.SMOOTH);
  }

  /** Wide enough for each label to lie on its own line, between its neighbours. */
  private static double fanSpacing(RouteRequest request) {
    ParallelPosition position = request.parallelPosition();
    Vec span = request.target().anchor().minus(request.source().anchor());
    Vec across = span.unit().normal();
    Vec room = position.labelRoom();
    double needed =
        (Math.abs(across.x()) * room.x() + Math.abs(across.y()) * room.y()) / 2 + LABEL_MARGIN;
    double widest = MAX_FAN_RATIO * span.length() / position.count();
    return request.automatic() ? Math.max(FAN_SPACING, Math.min(needed, widest)) : FAN_SPACING;
  }

  /**
   * A way round the obstacles, or the direct route if there is none.
   *
   * @param previous the corners of the route so far, which it keeps near if that costs little
   */
  RoundedPolyline route(List<Vec> previous) {
    RoundedPolyline direct = direct(request);
    Set<Obstacle> found = surroundings.blocking(direct.coarse(), CLEARANCE);
    ParallelPosition position = request.parallelPosition();
    double halfWidth = position.halfWidth() * PARALLEL_SPACING;
    for (double margin : OBSTACLE_MARGINS) {
      List<Vec> path = lazySearch(found, margin + halfWidth, halfWidth, previous);
      if (path != null) {
        return finished(path, detourRadius(request) * margin / OBSTACLE_MARGINS[0]);
      }
    }
    List<Vec> rightAngled = new OrthogonalRouter(surroundings, budget).route(null);
    return surroundings.blocking(rightAngled, 0).isEmpty()
        ? new RoundedPolyline(pulledTaut(rightAngled), TAUT_CLEARANCE)
        : direct;
  }

  private RoundedPolyline finished(List<Vec> path, double radius) {
    List<Vec> shifted =
        Polylines.offset(path, request.parallelPosition().offset() * PARALLEL_SPACING);
    return new RoundedPolyline(
        Polylines.clipped(shifted, request.source(), request.target()), radius);
  }

  /**
   * Searches among the obstacles known so far, adds those that the path hits, and repeats. The
   * graph so stays small on a large page.
   */
  private @Nullable List<Vec> lazySearch(
      Set<Obstacle> known, double margin, double halfWidth, List<Vec> previous) {
    // Parallel connectors all search in one direction, so that they find the same path.
    boolean reversed = request.parallelPosition().reversed();
    RouteEnd first = reversed ? request.target() : request.source();
    RouteEnd second = request.other(first);
    for (int i = 0; i < MAX_GRAPH_SEARCHES && known.size() <= MAX_GRAPH_OBSTACLES; i++) {
      List<Box> boxes = known.stream().map(Obstacle::box).toList();
      Box area = boxes.stream().reduce(request.span(), Box::union).grown(2 * margin);
      List<List<Vec>> others =
          surroundings.connectors(area).stream()
              .filter(other -> !surroundings.subject().isParallelTo(other))
              .map(other -> other.polyline().points())
              .toList();
      VisibilityGraph graph = new VisibilityGraph(first, second, boxes, margin, others);
      List<Vec> path = graph.shortest(previous);
      budget.spend(graph.work());
      if (path == null) {
        return null;
      }
      if (!known.addAll(surroundings.blocking(path, CLEARANCE + halfWidth))) {
        if (reversed) {
          Collections.reverse(path);
        }
        return path;
      }
    }
    return null;
  }

  /** Leaves out each corner that can be cut. */
  private List<Vec> pulledTaut(List<Vec> path) {
    List<Vec> taut = new ArrayList<>(List.of(path.get(0)));
    for (int i = 1; i < path.size() - 1; i++) {
      List<Vec> cut = List.of(taut.get(taut.size() - 1), path.get(i + 1));
      if (!surroundings.blocking(cut, TAUT_CLEARANCE).isEmpty()
          || Polylines.enters(cut, request.source().bounds())
          || Polylines.enters(cut, request.target().bounds())) {
        taut.add(path.get(i));
      }
    }
    taut.add(path.get(path.size() - 1));
    return taut;
  }
}
