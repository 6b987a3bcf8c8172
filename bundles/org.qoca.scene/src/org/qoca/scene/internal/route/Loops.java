package org.qoca.scene.internal.route;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.qoca.model.Routing;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Routes from a shape back to itself. */
final class Loops {
  private static final double REACH = 34;
  private static final double LANE = 22;
  private static final List<Side> PREFERRED = List.of(Side.NORTH, Side.EAST, Side.SOUTH, Side.WEST);

  private Loops() {}

  /**
   * With two bend points or more, a connector that returns to its shape is routed like any other.
   */
  static boolean isLoop(Request request) {
    return request.loop() && request.bends().size() < (hasPort(request) ? 1 : 2);
  }

  static Course route(Request request, Obstacles obstacles) {
    double radius =
        request.routing() == Routing.ORTHOGONAL ? request.cornerRadius() : Course.SMOOTH;
    End source = request.source();
    End target = request.target();
    if (hasPort(request)
        && source.anchor().distance(target.anchor()) > 1
        && source.fixed()
        && target.fixed()) {
      return new Course(Elbows.route(request, obstacles), radius);
    }
    Box bounds = source.bounds();
    if (!request.bends().isEmpty()) {
      Vec apex = request.bends().get(0);
      Side side = Side.nearest(bounds, apex);
      return new Course(
          loop(
              request,
              side,
              Math.max(Elbows.STUB / 2, apex.minus(source.gate(side)).dot(side.outward()))),
          radius);
    }
    double reach = (radius == Course.SMOOTH ? REACH : Elbows.STUB) + request.lane().index() * LANE;
    Side port = source.fixed() ? source.side() : target.side();
    if (port != null) {
      return new Course(loop(request, port, reach), radius);
    }
    if (request.automatic()) {
      for (Side side : PREFERRED) {
        List<Vec> loop = loop(request, side, reach);
        Set<Box> found = new HashSet<>();
        if (obstacles.collect(loop, Detours.CLEARANCE, found) && found.isEmpty()) {
          return new Course(loop, radius);
        }
      }
    }
    return new Course(loop(request, Side.NORTH, reach), radius);
  }

  private static boolean hasPort(Request request) {
    return request.source().side() != null || request.target().side() != null;
  }

  /** Out through the side and back in, clockwise. Outer loops of a bundle stand wider. */
  private static List<Vec> loop(Request request, Side side, double reach) {
    End source = request.source();
    End target = request.target();
    Lane lane = request.lane();
    Vec along = side.outward().normal();
    double length = side.isHorizontal() ? source.bounds().height() : source.bounds().width();
    double half =
        Math.min(10 + 9 * lane.index(), 0.42 * length * (lane.index() + 1) / lane.count());
    Vec leave =
        source.fixed()
            ? source.gate(side)
            : target.gate(side).minus(along.times(target.fixed() ? 2 * half : half));
    Vec arrive = target.fixed() ? target.gate(side) : leave.plus(along.times(2 * half));
    boolean pinched = leave.distance(arrive) < 1;
    Vec flare =
        along.times(
            request.routing() == Routing.ORTHOGONAL && !pinched
                ? 0
                : Math.min(reach, 2 * REACH) * 0.36);
    Vec out = side.outward().times(reach);
    Vec start = source.entry(leave.plus(out), leave);
    Vec end = target.entry(arrive.plus(out), arrive);
    return List.of(start, leave.plus(out).minus(flare), arrive.plus(out).plus(flare), end);
  }
}
