package org.qoca.scene.internal.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;
import org.qoca.scene.internal.Rim;

/** Right-angled routes with no bend points given. */
final class Elbows {
  /** How far a line runs straight out of a shape before it may turn, where there is room. */
  static final double STUB = 20;

  private static final double LANE = 18;
  private static final double[] MARGINS = {14, 4};
  private static final double LEAST_JOG = 16;

  private Elbows() {}

  static List<Vec> route(Request request, Obstacles obstacles) {
    Lane lane = request.lane();
    End from = lane.reversed() ? request.target() : request.source();
    End to = lane.reversed() ? request.source() : request.target();
    double narrowest = Math.min(shorterSide(from), shorterSide(to));
    double spacing = narrowest == 0 ? LANE : Math.min(LANE, narrowest / (lane.count() + 1));
    double halfWidth = lane.halfWidth() * spacing;
    List<Vec> nested = request.loop() ? null : Router.nested(from, to);
    List<Vec> path = nested != null ? nested : plain(from, to, request.automatic(), halfWidth);
    Set<Box> found = new LinkedHashSet<>();
    if (request.automatic()
        && nested == null
        && obstacles.collect(path, Detours.CLEARANCE + halfWidth, found)
        && !found.isEmpty()) {
      for (double margin : MARGINS) {
        double stub = Math.min(stub(from, to), margin * STUB / MARGINS[0]) + halfWidth;
        List<Vec> detour =
            Detours.refine(
                obstacles,
                found,
                boxes ->
                    new Streets(from, to, stub, boxes, margin + halfWidth)
                        .shortest(sides(from), sides(to)),
                halfWidth);
        if (detour != null) {
          path = detour;
          break;
        }
      }
    }
    List<Vec> oriented = new ArrayList<>(path);
    if (lane.reversed()) {
      Collections.reverse(oriented);
    }
    List<Vec> shifted = Segments.shifted(oriented, lane.offset() * spacing);
    return nested != null ? shifted : Segments.clipped(shifted, request.source(), request.target());
  }

  /**
   * From anchor to anchor. Shapes apart on both axes are joined by one bend, leaving across and
   * arriving down or up; others by their facing sides.
   */
  private static List<Vec> plain(End from, End to, boolean straighten, double halfWidth) {
    double across = Segments.gapAcross(from.bounds(), to.bounds());
    double down = Segments.gapDown(from.bounds(), to.bounds());
    double apart = straighten || from.side() != null || to.side() != null ? 2 * STUB : 0;
    boolean diagonal = across > apart && down > apart;
    Side out = side(from, to, diagonal || across > down);
    Side in = side(to, from, !diagonal && across > down);
    Vec a = from.gate(out);
    Vec b = to.gate(in);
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
    Streets streets = new Streets(from, to, stub + halfWidth, List.of(), 0);
    List<Vec> found = streets.shortest(sides(from), sides(to));
    if (found != null) {
      return found;
    }
    // The shapes overlap so far that no line can stay outside both.
    Vec leave = a.plus(out.outward().times(stub));
    Vec arrive = b.plus(in.outward().times(stub));
    Vec corner =
        out.isHorizontal() ? new Vec(leave.x(), arrive.y()) : new Vec(arrive.x(), leave.y());
    return Segments.simplified(List.of(from.anchor(), leave, corner, arrive, to.anchor()));
  }

  private static List<Vec> facingSides(
      End from, End to, Vec middle, boolean horizontal, boolean straighten, double halfWidth) {
    Vec a = from.anchor();
    Vec b = to.anchor();
    Vec jog = horizontal ? new Vec(0, b.y() - a.y()) : new Vec(b.x() - a.x(), 0);
    if (jog.length() < (straighten ? LEAST_JOG : 1)) {
      boolean targetGives = canSlide(to, jog, halfWidth);
      boolean sourceGives = canSlide(from, jog, halfWidth);
      if (sourceGives && (!targetGives || isPointed(to) && !isPointed(from))) {
        return List.of(a.plus(jog), b);
      }
      if (targetGives) {
        return List.of(a, b.minus(jog));
      }
    }
    return Segments.simplified(
        horizontal
            ? List.of(a, new Vec(middle.x(), a.y()), new Vec(middle.x(), b.y()), b)
            : List.of(a, new Vec(a.x(), middle.y()), new Vec(b.x(), middle.y()), b));
  }

  private static boolean canSlide(End end, Vec jog, double halfWidth) {
    double room = jog.x() == 0 ? end.bounds().height() : end.bounds().width();
    return !end.fixed() && jog.length() + halfWidth < room / 3;
  }

  /** Whether a line looks wrong anywhere but at the middle of a side. */
  private static boolean isPointed(End end) {
    Rim rim = end.rim();
    return rim != null
        && rim.form().kind() != ShapeKind.RECTANGLE
        && rim.form().kind() != ShapeKind.ROUNDED_BOX;
  }

  private static Side side(End end, End other, boolean horizontal) {
    Side port = end.side();
    Side facing = Side.facing(end.bounds().center(), other.bounds().center(), horizontal);
    return port == null || sides(end).contains(facing) ? facing : port;
  }

  /** A port toward a corner of a round shape may be left by either side. */
  private static List<Side> sides(End end) {
    Side port = end.side();
    if (port == null) {
      return Side.ALL;
    }
    Box bounds = end.bounds();
    Vec arm = end.anchor().minus(bounds.center());
    double across = Math.abs(arm.x()) / bounds.width();
    double down = Math.abs(arm.y()) / bounds.height();
    return Math.abs(across - down) < 0.05 && across > 0.3 && across < 0.45
        ? List.of(port, Side.facing(bounds.center(), end.anchor(), !port.isHorizontal()))
        : List.of(port);
  }

  private static double stub(End from, End to) {
    double gap =
        Math.max(
            Segments.gapAcross(from.bounds(), to.bounds()),
            Segments.gapDown(from.bounds(), to.bounds()));
    return gap > 0 ? Math.min(STUB, gap / 2) : STUB;
  }

  private static double shorterSide(End end) {
    return Math.min(end.bounds().width(), end.bounds().height());
  }
}
