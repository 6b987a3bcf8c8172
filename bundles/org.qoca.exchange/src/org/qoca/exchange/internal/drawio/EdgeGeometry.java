package org.qoca.exchange.internal.drawio;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.exchange.internal.NumberFormats;
import org.qoca.model.Connector;
import org.qoca.model.Direction;
import org.qoca.model.Point;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Outlines;
import org.qoca.scene.Vec;

/**
 * Turns an edge's connection constraints and waypoints into ports and bend points. Under an
 * orthogonal edge style a waypoint is only a hint: it fixes one coordinate of one segment.
 */
final class EdgeGeometry {
  /** A constraint this many box sizes away is damage, and is ignored like a missing one. */
  private static final double MAX_PORT_FRACTION = 1e3;

  /** The same for its offset, in pixels. */
  private static final double MAX_PORT_OFFSET = 1e6;

  /** draw.io rounds to whole pixels, so a smaller size or distance counts as none. */
  private static final double PIXEL_TOLERANCE = 1;

  /** Corners closer than this many pixels are one bend. */
  private static final double DUPLICATE_TOLERANCE = 0.5;

  /** A cross product this small is rounding error. */
  private static final double COLLINEAR_TOLERANCE = 1e-6;

  private static final Set<ShapeKind> OWN_PERIMETER =
      Set.of(ShapeKind.ELLIPSE, ShapeKind.DOUBLE_ELLIPSE, ShapeKind.DIAMOND, ShapeKind.TRIANGLE);
  private static final Set<String> ELBOW_STYLES =
      Set.of("elbowEdgeStyle", "sideToSideEdgeStyle", "topToBottomEdgeStyle");
  private static final String ENTITY_RELATION = "entityRelationEdgeStyle";

  private EdgeGeometry() {}

  /** The name of the edge's orthogonal edge style; empty if it has none. */
  static String edgeStyle(MxStyle style) {
    String name = style.get("edgeStyle", "none");
    boolean none = name.equals("none") || name.equals("0") || name.equals("loopEdgeStyle");
    return none || style.flag("noEdgeStyle", false) ? "" : name;
  }

  /** The port that an edge's style gives one end, as fractions of the terminal's box; or null. */
  static @Nullable Vec port(
      MxCell edge, boolean start, Connector connector, @Nullable MxCell terminal) {
    Shape shape = start ? connector.getSource() : connector.getTarget();
    if (shape == null || terminal == null) {
      return null;
    }
    Box other =
        start
            ? endBox(connector.getTarget(), connector.getTargetPoint())
            : endBox(connector.getSource(), connector.getSourcePoint());
    return port(
        edge.style, start ? "exit" : "entry", shape, terminal.style, other, !edge.points.isEmpty());
  }

  private static @Nullable Vec port(
      MxStyle edge, String end, Shape shape, MxStyle terminalStyle, Box other, boolean hinted) {
    double x = edge.number(end + "X", Double.NaN);
    double y = edge.number(end + "Y", Double.NaN);
    Box box = Box.of(shape);
    if (shape.getKind() == ShapeKind.JOINT) {
      return null;
    }
    if (!(Math.abs(x) < MAX_PORT_FRACTION && Math.abs(y) < MAX_PORT_FRACTION)) {
      return impliedPort(edge, box, terminalStyle, other, hinted);
    }
    Vec port = flipped(rotated(new Vec(x, y), quarterTurns(terminalStyle)), terminalStyle);
    Vec shift = new Vec(edge.number(end + "Dx", 0), edge.number(end + "Dy", 0));
    Vec at = box.at(port.x(), port.y()).plus(shift.length() < MAX_PORT_OFFSET ? shift : Vec.ZERO);
    if (edge.flag(end + "Perimeter", true)
        && OWN_PERIMETER.contains(shape.getKind())
        && shape.getRotation() == 0
        && at.distance(box.center()) > PIXEL_TOLERANCE) {
      at = Outlines.boundary(shape, box, at);
    }
    return new Vec(
        box.width() < PIXEL_TOLERANCE
            ? port.x()
            : NumberFormats.round((at.x() - box.x()) / box.width()),
        box.height() < PIXEL_TOLERANCE
            ? port.y()
            : NumberFormats.round((at.y() - box.y()) / box.height()));
  }

  /** The port on the side that the edge style would use, where our router might choose another. */
  private static @Nullable Vec impliedPort(
      MxStyle edge, Box box, MxStyle terminalStyle, Box other, boolean hinted) {
    String name = edgeStyle(edge);
    boolean left = other.right() < box.x();
    boolean above = other.bottom() < box.y();
    Vec sideways = new Vec(left ? 0 : 1, 0.5);
    if (name.equals(ENTITY_RELATION)) {
      return sideways;
    }
    if (name.isEmpty() || hinted) {
      return null;
    }
    if (terminalStyle.get("portConstraint", "").equals("eastwest")) {
      return sideways;
    }
    boolean diagonal = (left || other.x() > box.right()) && (above || other.y() > box.bottom());
    if (!diagonal || !ELBOW_STYLES.contains(name)) {
      return null;
    }
    return isVertical(edge, box.center(), box) ? sideways : new Vec(0.5, above ? 0 : 1);
  }

  /** Writes a port so that {@link #port} reads it again. */
  static void putPort(MxStyle edge, String end, @Nullable Vec port, MxStyle terminalStyle) {
    edge.remove(key -> key.matches(end + "(X|Y|Dx|Dy|Perimeter)"));
    if (port != null) {
      Vec written = rotated(flipped(port, terminalStyle), 4 - quarterTurns(terminalStyle));
      edge.put(end + "X", NumberFormats.format(written.x()));
      edge.put(end + "Y", NumberFormats.format(written.y()));
      edge.put(end + "Perimeter", "0");
    }
  }

  /** The box that an end of a connector is on; a loose end has one of no size. */
  static Box endBox(@Nullable Shape shape, @Nullable Point loose) {
    Vec point = loose == null ? Vec.ZERO : Vec.of(loose);
    return shape != null ? Box.of(shape) : Box.spanning(point, point);
  }

  /** The bend points that the hints stand for, on a connector whose ends and ports are set. */
  static List<Vec> bends(MxStyle style, List<Vec> hints, Connector connector) {
    String name = edgeStyle(style);
    if (name.equals(ENTITY_RELATION)) {
      return List.of();
    }
    if (name.isEmpty() || hints.isEmpty()) {
      return hints;
    }
    Box from =
        terminalBox(connector.getSource(), connector.getSourcePoint(), connector.getSourcePort());
    Box to =
        terminalBox(connector.getTarget(), connector.getTargetPoint(), connector.getTargetPort());
    List<Vec> corners;
    if (ELBOW_STYLES.contains(name)) {
      corners = elbow(hints.get(0), isVertical(style, hints.get(0), from.union(to)), from, to);
    } else {
      corners = segments(hints, from, to);
    }
    List<Vec> bends = new ArrayList<>();
    for (Vec corner : corners) {
      boolean repeated =
          !bends.isEmpty() && bends.get(bends.size() - 1).distance(corner) < DUPLICATE_TOLERANCE;
      if (!repeated && !from.contains(corner) && !to.contains(corner)) {
        bends.add(corner);
      }
    }
    return bends.isEmpty() ? pointBetween(corners, from, to) : bends;
  }

  /** When no corner lies outside the shapes, one point between them fixes where the line runs. */
  private static List<Vec> pointBetween(List<Vec> corners, Box from, Box to) {
    Vec first = corners.get(0);
    boolean sideBySide = from.right() < to.x() || to.right() < from.x();
    boolean stacked = from.bottom() < to.y() || to.bottom() < from.y();
    if (sideBySide && isInYRange(first, from) && isInYRange(first, to)) {
      double x = (Math.min(from.right(), to.right()) + Math.max(from.x(), to.x())) / 2;
      return List.of(new Vec(x, first.y()));
    }
    if (stacked && isInXRange(first, from) && isInXRange(first, to)) {
      double y = (Math.min(from.bottom(), to.bottom()) + Math.max(from.y(), to.y())) / 2;
      return List.of(new Vec(first.x(), y));
    }
    return List.of();
  }

  /** Whether the middle segment of an elbow is vertical. */
  private static boolean isVertical(MxStyle style, Vec hint, Box both) {
    String name = edgeStyle(style);
    if (!name.equals("elbowEdgeStyle")) {
      return name.equals("sideToSideEdgeStyle");
    }
    if (hint.x() < both.x() || hint.x() > both.right()) {
      return true;
    }
    boolean beyond = hint.y() < both.y() || hint.y() > both.bottom();
    return !beyond && !style.get("elbow", "").equals("vertical");
  }

  private static List<Vec> elbow(Vec hint, boolean vertical, Box from, Box to) {
    return List.of(onLine(hint, vertical, from), onLine(hint, vertical, to));
  }

  /** Where a segment from the box meets the vertical or horizontal line through the hint. */
  private static Vec onLine(Vec hint, boolean vertical, Box box) {
    if (vertical) {
      return new Vec(hint.x(), isInYRange(hint, box) ? hint.y() : box.centerY());
    }
    return new Vec(isInXRange(hint, box) ? hint.x() : box.centerX(), hint.y());
  }

  /** Each hint fixes one segment, and segments are horizontal and vertical by turns. */
  private static List<Vec> segments(List<Vec> hints, Box from, Box to) {
    boolean horizontal = startsHorizontally(hints, from, to);
    List<Vec> corners = new ArrayList<>();
    Vec at = onLine(hints.get(0), !horizontal, from);
    corners.add(at);
    for (Vec hint : hints) {
      horizontal = !horizontal;
      at = horizontal ? new Vec(at.x(), hint.y()) : new Vec(hint.x(), at.y());
      corners.add(at);
    }
    corners.add(onLine(hints.get(hints.size() - 1), !horizontal, to));
    return withoutCollinearPoints(corners);
  }

  /**
   * Whether the first segment is horizontal. The first hint decides if it is in line with the
   * source; otherwise the last one does.
   */
  private static boolean startsHorizontally(List<Vec> hints, Box from, Box to) {
    Vec first = hints.get(0);
    if (isInYRange(first, from) != isInXRange(first, from)) {
      return isInYRange(first, from);
    }
    Vec last = hints.get(hints.size() - 1);
    boolean odd = hints.size() % 2 == 1;
    if (isInYRange(last, to) != isInXRange(last, to)) {
      return isInYRange(last, to) != odd;
    }
    return true;
  }

  private static List<Vec> withoutCollinearPoints(List<Vec> points) {
    List<Vec> corners = new ArrayList<>();
    for (Vec point : points) {
      int size = corners.size();
      if (size > 1
          && Math.abs(point.minus(corners.get(size - 1)).cross(point.minus(corners.get(size - 2))))
              < COLLINEAR_TOLERANCE) {
        corners.remove(size - 1);
      }
      corners.add(point);
    }
    return corners;
  }

  private static boolean isInYRange(Vec point, Box box) {
    return point.y() >= box.y() - PIXEL_TOLERANCE && point.y() <= box.bottom() + PIXEL_TOLERANCE;
  }

  private static boolean isInXRange(Vec point, Box box) {
    return point.x() >= box.x() - PIXEL_TOLERANCE && point.x() <= box.right() + PIXEL_TOLERANCE;
  }

  /** The box of an end, which shrinks to a point if the end is fixed. */
  static Box terminalBox(@Nullable Shape shape, @Nullable Point loose, @Nullable Point port) {
    Box box = endBox(shape, loose);
    if (shape == null) {
      return box;
    }
    if (port == null && shape.getKind() != ShapeKind.JOINT) {
      return box.rotated(shape.getRotation());
    }
    Vec at = port == null ? box.center() : box.at(port.getX(), port.getY());
    Vec rotatedPoint = at.rotated(shape.getRotation(), box.center());
    return Box.spanning(rotatedPoint, rotatedPoint);
  }

  private static int quarterTurns(MxStyle terminalStyle) {
    Direction direction = Direction.get(terminalStyle.get("direction", ""));
    return terminalStyle.flag("anchorPointDirection", true)
        ? Objects.requireNonNullElse(direction, Direction.EAST).getValue()
        : 0;
  }

  private static Vec rotated(Vec port, int turns) {
    Vec result = port;
    for (int i = 0; i < turns % 4; i++) {
      result = new Vec(1 - result.y(), result.x());
    }
    return result;
  }

  private static Vec flipped(Vec port, MxStyle terminalStyle) {
    return new Vec(
        terminalStyle.flag("flipH", false) ? 1 - port.x() : port.x(),
        terminalStyle.flag("flipV", false) ? 1 - port.y() : port.y());
  }
}
