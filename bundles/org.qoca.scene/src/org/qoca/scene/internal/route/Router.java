package org.qoca.scene.internal.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Routing;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Chooses how a connector is routed, and routes those that are straight or curved. */
public final class Router {
  private static final double FAN = 26;
  private static final double LANE = 10;
  private static final double BOW = 0.12;
  private static final double[] MARGINS = {14, 5};
  private static final double DETOUR_RADIUS = 12;
  private static final double CURVED_DETOUR_RADIUS = 40;

  private Router() {}

  public static Course route(Request request, Obstacles obstacles) {
    double radius = request.routing() == Routing.CURVED ? Course.SMOOTH : request.cornerRadius();
    if (Loops.isLoop(request)) {
      return Loops.route(request, obstacles);
    }
    if (request.routing() == Routing.ORTHOGONAL) {
      return new Course(
          request.bends().isEmpty() ? Elbows.route(request, obstacles) : Waypoints.route(request),
          radius);
    }
    if (!request.bends().isEmpty()) {
      return new Course(through(request, request.bends()), radius);
    }
    if (request.automatic()
        && (facesAway(request.source(), request.target())
            || facesAway(request.target(), request.source()))) {
      return new Course(Elbows.route(request, obstacles), detourRadius(request));
    }
    Course plain = plain(request);
    Course detour = request.automatic() ? detour(request, plain, obstacles) : null;
    return detour == null ? plain : detour;
  }

  static List<Vec> through(Request request, List<Vec> bends) {
    List<Vec> points = new ArrayList<>(bends.size() + 2);
    points.add(request.source().facing(bends.get(0)));
    points.addAll(bends);
    points.add(request.target().facing(bends.get(bends.size() - 1)));
    return points;
  }

  /** The shortest way between the outlines of a shape and of one that lies inside it, or null. */
  static @Nullable List<Vec> nested(End source, End target) {
    boolean outward = !target.fixed() && target.bounds().grown(-1).contains(source.bounds());
    if (!outward && (source.fixed() || !source.bounds().grown(-1).contains(target.bounds()))) {
      return null;
    }
    End inner = outward ? source : target;
    End outer = outward ? target : source;
    Side port = inner.side();
    Vec ahead =
        inner
            .anchor()
            .plus((port != null ? port : Side.nearest(outer.bounds(), inner.anchor())).outward());
    Vec from = inner.facing(ahead);
    Vec to = outer.entry(inner.anchor(), ahead);
    return outward ? List.of(from, to) : List.of(to, from);
  }

  /** Whether a line from the end's port to the other end would cross the end's own shape. */
  private static boolean facesAway(End end, End other) {
    Side port = end.side();
    return port != null
        && !end.bounds().grown(-1).contains(end.anchor())
        && !end.bounds().intersects(other.bounds())
        && other.anchor().minus(end.anchor()).dot(port.outward()) < 0
        && Segments.enters(end.anchor(), other.anchor(), end.bounds().grown(-1));
  }

  private static double detourRadius(Request request) {
    return request.routing() == Routing.CURVED ? CURVED_DETOUR_RADIUS : DETOUR_RADIUS;
  }

  private static Course plain(Request request) {
    End source = request.source();
    End target = request.target();
    List<Vec> inside = nested(source, target);
    if (inside != null) {
      return new Course(Segments.shifted(inside, request.lane().offset() * LANE), 0);
    }
    Vec start = source.facing(target.anchor());
    Vec end = target.facing(source.anchor());
    double bow = request.lane().offset() * FAN;
    if (request.routing() == Routing.CURVED && request.automatic() && request.lane().count() == 1) {
      bow = -Math.min(BOW * start.distance(end), 2 * FAN);
    }
    if (bow == 0) {
      return new Course(List.of(start, end), 0);
    }
    // A parabola rises half as far as its control point, and its ends rise a little too.
    Vec control =
        start
            .towards(end, 0.5)
            .plus(target.anchor().minus(source.anchor()).unit().normal().times(1.6 * bow));
    return new Course(through(request, List.of(control)), Course.SMOOTH);
  }

  /** Null if nothing is in the way, or if there is no way round. */
  private static @Nullable Course detour(Request request, Course plain, Obstacles obstacles) {
    Set<Box> found = new LinkedHashSet<>();
    if (!obstacles.collect(plain.route().trace(), Detours.CLEARANCE, found) || found.isEmpty()) {
      return null;
    }
    End source = request.source();
    End target = request.target();
    Lane lane = request.lane();
    for (double margin : MARGINS) {
      double widened = margin + lane.halfWidth() * LANE;
      // The lanes of a bundle search in one direction, so that they all find the same way.
      End first = lane.reversed() ? target : source;
      End second = lane.reversed() ? source : target;
      List<Vec> path =
          Detours.refine(
              obstacles,
              found,
              boxes -> Sightlines.shortest(first, second, boxes, widened),
              lane.halfWidth() * LANE);
      if (path != null) {
        if (lane.reversed()) {
          Collections.reverse(path);
        }

        return new Course(
            Segments.clipped(Segments.shifted(path, lane.offset() * LANE), source, target),
            detourRadius(request) * margin / MARGINS[0]);
      }
    }
    return null;
  }
}
