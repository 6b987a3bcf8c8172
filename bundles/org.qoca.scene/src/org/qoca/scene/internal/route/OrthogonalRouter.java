package org.qoca.scene.internal.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;
import org.qoca.scene.internal.FlattenedOutline;

/** Routes orthogonal connectors that have no bend points. */
final class OrthogonalRouter {
  /**
   * How many pixels a line runs straight out of a shape before it may turn, where there is room. It
   * leaves space for an arrowhead.
   */
  static final double STUB = 20;

  /** Pixels between parallel connectors: about a line of text. Small shapes get less. */
  private static final double PARALLEL_SPACING = 18;

  /** Pixels kept from obstacles. The narrow margin is tried if the wide one leaves no path. */
  private static final double[] OBSTACLE_MARGINS = {14, 4};

  /**
   * A shorter jog, in pixels, looks like a mistake, so an end slides along its side to remove it.
   */
  private static final double MIN_JOG = 16;

  /** The same for a connector that the router may not improve: only a sub-pixel jog is removed. */
  private static final double MIN_VISIBLE_JOG = 1;

  /** An end slides by less than the length of its side over this, to stay clear of the corners. */
  private static final double SLIDE_DIVISOR = 3;

  /**
   * A port is on a diagonal if its offsets from the centre, as fractions of the width and the
   * height, differ by less than this.
   */
  private static final double DIAGONAL_TOLERANCE = 0.05;

  /**
   * This and the next bracket 0.354, where an ellipse crosses the diagonal of its box. They leave
   * out the corners of a diamond's inscribed box (0.25) and of a rectangle (0.5).
   */
  private static final double MIN_DIAGONAL_OFFSET = 0.3;

  private static final double MAX_DIAGONAL_OFFSET = 0.45;

  private OrthogonalRouter() {}

  static List<Vec> route(RouteRequest request, ObstacleQuery obstacles) {
    ParallelPosition position = request.parallelPosition();
    RouteEnd from = position.reversed() ? request.target() : request.source();
    RouteEnd to = position.reversed() ? request.source() : request.target();
    double narrowest = Math.min(shorterSide(from), shorterSide(to));
    double spacing =
        narrowest == 0
            ? PARALLEL_SPACING
            : Math.min(PARALLEL_SPACING, narrowest / (position.count() + 1));
    double halfWidth = position.halfWidth() * spacing;
    List<Vec> nested = request.selfLoop() ? null : ConnectorRouter.nested(from, to);
    List<Vec> path =
        nested != null ? nested : directRoute(from, to, request.automatic(), halfWidth);
    Set<Box> found = new LinkedHashSet<>();
    if (request.automatic()
        && nested == null
        && obstacles.collect(path, LazyObstacleSearch.CLEARANCE + halfWidth, found)
        && !found.isEmpty()) {
      for (double margin : OBSTACLE_MARGINS) {
        double stub = Math.min(stub(from, to), margin * STUB / OBSTACLE_MARGINS[0]) + halfWidth;
        List<Vec> detour =
            LazyObstacleSearch.findPath(
                obstacles,
                found,
                boxes ->
                    new OrthogonalVisibilityGraph(from, to, stub, boxes, margin + halfWidth)
                        .shortest(sides(from), sides(to)),
                halfWidth);
        if (detour != null) {
          path = detour;
          break;
        }
      }
    }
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
      RouteEnd from, RouteEnd to, boolean straighten, double halfWidth) {
    double gapX = Polylines.gapX(from.bounds(), to.bounds());
    double gapY = Polylines.gapY(from.bounds(), to.bounds());
    double minGap = straighten || from.side() != null || to.side() != null ? 2 * STUB : 0;
    boolean diagonal = gapX > minGap && gapY > minGap;
    Side out = side(from, to, diagonal || gapX > gapY);
    Side in = side(to, from, !diagonal && gapX > gapY);
    Vec a = from.exitPoint(out);
    Vec b = to.exitPoint(in);
    Vec span = b.minus(a);
    boolean ahead = span.dot(out.outward()) >= 0 && span.dot(in.outward()) <= 0;
    if (ahead && out == in.opposite()) {
      return facingSides(from, to, a.towards(b, 0.5), out.isHorizontal(), straighten, halfWidth);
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
    OrthogonalVisibilityGraph graph =
        new OrthogonalVisibilityGraph(from, to, stub + halfWidth, List.of(), 0);
    List<Vec> found = graph.shortest(sides(from), sides(to));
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

  private static List<Vec> facingSides(
      RouteEnd from,
      RouteEnd to,
      Vec middle,
      boolean horizontal,
      boolean straighten,
      double halfWidth) {
    Vec a = from.anchor();
    Vec b = to.anchor();
    Vec jog = horizontal ? new Vec(0, b.y() - a.y()) : new Vec(b.x() - a.x(), 0);
    if (jog.length() < (straighten ? MIN_JOG : MIN_VISIBLE_JOG)) {
      boolean targetSlides = canSlide(to, jog, halfWidth);
      boolean sourceSlides = canSlide(from, jog, halfWidth);
      if (sourceSlides
          && (!targetSlides || needsCenteredAttachment(to) && !needsCenteredAttachment(from))) {
        return List.of(a.plus(jog), b);
      }
      if (targetSlides) {
        return List.of(a, b.minus(jog));
      }
    }
    return Polylines.simplified(
        horizontal
            ? List.of(a, new Vec(middle.x(), a.y()), new Vec(middle.x(), b.y()), b)
            : List.of(a, new Vec(a.x(), middle.y()), new Vec(b.x(), middle.y()), b));
  }

  private static boolean canSlide(RouteEnd end, Vec jog, double halfWidth) {
    double room = jog.x() == 0 ? end.bounds().height() : end.bounds().width();
    return !end.fixed() && jog.length() + halfWidth < room / SLIDE_DIVISOR;
  }

  /** Whether the shape is one on which a line looks wrong anywhere but at the middle of a side. */
  private static boolean needsCenteredAttachment(RouteEnd end) {
    FlattenedOutline outline = end.outline();
    return outline != null
        && outline.spec().kind() != ShapeKind.RECTANGLE
        && outline.spec().kind() != ShapeKind.ROUNDED_BOX;
  }

  private static Side side(RouteEnd end, RouteEnd other, boolean horizontal) {
    Side port = end.side();
    Side facing = Side.facing(end.bounds().center(), other.bounds().center(), horizontal);
    return port == null || sides(end).contains(facing) ? facing : port;
  }

  /**
   * The sides by which a route may leave the end. A port on the diagonal of a round shape has two.
   */
  private static List<Side> sides(RouteEnd end) {
    Side port = end.side();
    if (port == null) {
      return Side.ALL;
    }
    Box bounds = end.bounds();
    Vec offset = end.anchor().minus(bounds.center());
    double fractionX = Math.abs(offset.x()) / bounds.width();
    double fractionY = Math.abs(offset.y()) / bounds.height();
    return Math.abs(fractionX - fractionY) < DIAGONAL_TOLERANCE
            && fractionX > MIN_DIAGONAL_OFFSET
            && fractionX < MAX_DIAGONAL_OFFSET
        ? List.of(port, Side.facing(bounds.center(), end.anchor(), !port.isHorizontal()))
        : List.of(port);
  }

  private static double stub(RouteEnd from, RouteEnd to) {
    double gap =
        Math.max(
            Polylines.gapX(from.bounds(), to.bounds()), Polylines.gapY(from.bounds(), to.bounds()));
    return gap > 0 ? Math.min(STUB, gap / 2) : STUB;
  }

  private static double shorterSide(RouteEnd end) {
    return Math.min(end.bounds().width(), end.bounds().height());
  }
}
