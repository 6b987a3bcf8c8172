package org.qoca.scene.internal.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.scene.Vec;

/**
 * The plain right-angled route between the middles of two sides, as other programs draw it. It
 * takes no notice of other shapes and connectors.
 */
final class ElbowRouter {
  /** Pixels between parallel connectors: about a line of text. Small shapes get less. */
  private static final double PARALLEL_SPACING = 18;

  /** An end slides along its side to remove a jog of fewer pixels. */
  private static final double MIN_JOG = 1;

  private ElbowRouter() {}

  static List<Vec> route(RouteRequest request) {
    ParallelPosition position = request.parallelPosition();
    RouteEnd from = position.reversed() ? request.target() : request.source();
    RouteEnd to = position.reversed() ? request.source() : request.target();
    double narrowest = Math.min(shorterSide(from), shorterSide(to));
    double spacing =
        narrowest == 0
            ? PARALLEL_SPACING
            : Math.min(PARALLEL_SPACING, narrowest / (position.count() + 1));
    double halfWidth = position.halfWidth() * spacing;
    List<Vec> nested = request.selfLoop() ? null : StraightRouter.nested(from, to);
    List<Vec> path = nested != null ? nested : directRoute(request, from, to, halfWidth);
    List<Vec> oriented = new ArrayList<>(path);
    if (position.reversed()) {
      Collections.reverse(oriented);
    }
    List<Vec> shifted = Polylines.offset(oriented, position.offset() * spacing);
    return nested != null
        ? shifted
        : Polylines.clipped(shifted, request.source(), request.target());
  }

  /**
   * A route from anchor to anchor that ignores obstacles. Shapes apart on both axes are joined with
   * one bend, leaving horizontally and arriving vertically; others by their facing sides.
   */
  private static List<Vec> directRoute(
      RouteRequest request, RouteEnd from, RouteEnd to, double halfWidth) {
    double gapX = Polylines.gapX(from.bounds(), to.bounds());
    double gapY = Polylines.gapY(from.bounds(), to.bounds());
    double minGap = from.side() != null || to.side() != null ? 2 * RouteCost.STUB : 0;
    boolean diagonal = gapX > minGap && gapY > minGap;
    Side out = side(from, to, diagonal || gapX > gapY);
    Side in = side(to, from, !diagonal && gapX > gapY);
    Vec a = from.exitPoint(out);
    Vec b = to.exitPoint(in);
    Vec span = b.minus(a);
    boolean ahead = span.dot(out.outward()) >= 0 && span.dot(in.outward()) <= 0;
    if (ahead && out == in.opposite()) {
      return facingSides(from, to, a.towards(b, 0.5), out.isHorizontal());
    }
    double stub = stub(from, to);
    if (out.isHorizontal() != in.isHorizontal()
        && span.dot(out.outward()) >= stub / 2
        && span.dot(in.outward()) <= -stub / 2) {
      return List.of(
          from.anchor(),
          out.isHorizontal() ? new Vec(b.x(), a.y()) : new Vec(a.x(), b.y()),
          to.anchor());
    }
    List<Vec> found = roundEnds(request, from, to, stub + halfWidth);
    if (found != null) {
      return found;
    }
    // The shapes overlap so far that no line can stay outside both.
    Vec leave = a.plus(out.outward().times(stub));
    Vec arrive = b.plus(in.outward().times(stub));
    Vec corner =
        out.isHorizontal() ? new Vec(leave.x(), arrive.y()) : new Vec(arrive.x(), leave.y());
    return Polylines.simplified(List.of(from.anchor(), leave, corner, arrive, to.anchor()));
  }

  /** A route that goes round the two ends; null if they overlap too far for one. */
  private static @Nullable List<Vec> roundEnds(
      RouteRequest request, RouteEnd from, RouteEnd to, double stub) {
    List<Barrier> barriers = OrthogonalRouter.ownSides(request);
    TrackGrid grid =
        new TrackGrid(
            TrackGrid.distinct(OrthogonalRouter.endTracks(request, true, stub)),
            TrackGrid.distinct(OrthogonalRouter.endTracks(request, false, stub)),
            request.midway(),
            barriers);
    List<Vec> path =
        new GridSearch(grid, middles(from), middles(to)).cheapest(Double.POSITIVE_INFINITY);
    return path == null
            || !Polylines.isRightAngled(path)
            || RouteCost.penalty(path, barriers) >= Barrier.BarrierKind.BODY.crossingCost()
        ? null
        : path;
  }

  private static List<Attachment> middles(RouteEnd end) {
    return Attachment.sides(end).stream().map(side -> Attachment.centered(end, side)).toList();
  }

  private static List<Vec> facingSides(RouteEnd from, RouteEnd to, Vec middle, boolean horizontal) {
    Vec a = from.anchor();
    Vec b = to.anchor();
    Vec jog = horizontal ? new Vec(0, b.y() - a.y()) : new Vec(b.x() - a.x(), 0);
    if (jog.length() < MIN_JOG) {
      if (!from.fixed() && (to.fixed() || to.isPointed() && !from.isPointed())) {
        return List.of(a.plus(jog), b);
      }
      if (!to.fixed()) {
        return List.of(a, b.minus(jog));
      }
    }
    return Polylines.simplified(
        horizontal
            ? List.of(a, new Vec(middle.x(), a.y()), new Vec(middle.x(), b.y()), b)
            : List.of(a, new Vec(a.x(), middle.y()), new Vec(b.x(), middle.y()), b));
  }

  private static Side side(RouteEnd end, RouteEnd other, boolean horizontal) {
    Side port = end.side();
    Side facing = Side.facing(end.bounds().center(), other.bounds().center(), horizontal);
    return port == null || Attachment.sides(end).contains(facing) ? facing : port;
  }

  private static double stub(RouteEnd from, RouteEnd to) {
    double gap =
        Math.max(
            Polylines.gapX(from.bounds(), to.bounds()), Polylines.gapY(from.bounds(), to.bounds()));
    return gap > 0 ? Math.min(RouteCost.STUB, gap / 2) : RouteCost.STUB;
  }

  private static double shorterSide(RouteEnd end) {
    return Math.min(end.bounds().width(), end.bounds().height());
  }
}
