package org.qoca.scene.internal.route;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.scene.Vec;

/** Makes a right-angled route follow its ends with the same sides and bends. */
final class RouteStretcher {
  /** After a larger move of one end against the other, in pixels, the old course is no guide. */
  private static final double MAX_RELATIVE_SHIFT = 100;

  /**
   * A straight line stays straight while it is this many pixels inside both shapes. Less than
   * {@link Attachment#CORNER_INSET}, so that it does not flicker at the limit.
   */
  private static final double STRAIGHT_SLACK = Attachment.CORNER_INSET / 2;

  private RouteStretcher() {}

  /** The route for the new request, or null if its course no longer fits. */
  static @Nullable List<Vec> stretched(List<Vec> route, RouteRequest before, RouteRequest after) {
    Vec sourceShift = after.source().anchor().minus(before.source().anchor());
    Vec targetShift = after.target().anchor().minus(before.target().anchor());
    if (sourceShift.distance(targetShift) > MAX_RELATIVE_SHIFT || !Polylines.isRightAngled(route)) {
      return null;
    }
    int last = route.size() - 1;
    Attachment out = Attachment.of(after.source(), Side.heading(route.get(0), route.get(1)));
    Attachment in =
        Attachment.of(after.target(), Side.heading(route.get(last), route.get(last - 1)));
    if (!Attachment.sides(out.end()).contains(out.side())
        || !Attachment.sides(in.end()).contains(in.side())) {
      return null;
    }
    Vec shift = ShapeChanges.isSame(sourceShift, targetShift) ? sourceShift : Vec.ZERO;
    List<Vec> path = new ArrayList<>(route.stream().map(shift::plus).toList());
    double start = Polylines.across(route.get(0).plus(sourceShift), out.isVertical());
    if (last == 1) {
      double low = Math.max(out.low() - slack(out), in.low() - slack(in));
      double high = Math.min(out.high() + slack(out), in.high() + slack(in));
      if (low > high) {
        return null;
      }
      double at = Math.max(low, Math.min(high, start));
      path = List.of(out.exit(at), in.exit(at));
    } else {
      attach(path, 0, 1, out, start);
      attach(
          path,
          last,
          last - 1,
          in,
          Polylines.across(route.get(last).plus(targetShift), in.isVertical()));
    }
    for (int i = 1; i <= last; i++) {
      Vec heading = Side.heading(route.get(i - 1), route.get(i)).outward();
      if (path.get(i).minus(path.get(i - 1)).dot(heading) < 1) {
        return null;
      }
    }
    return Polylines.clipped(path, after.source(), after.target());
  }

  private static double slack(Attachment attachment) {
    return attachment.low() < attachment.high() ? STRAIGHT_SLACK : 0;
  }

  private static void attach(List<Vec> path, int end, int bend, Attachment side, double wanted) {
    double at = Math.max(side.low(), Math.min(side.high(), wanted));
    boolean vertical = side.isVertical();
    path.set(end, side.exit(at));
    path.set(bend, Polylines.point(at, Polylines.along(path.get(bend), vertical), vertical));
  }
}
