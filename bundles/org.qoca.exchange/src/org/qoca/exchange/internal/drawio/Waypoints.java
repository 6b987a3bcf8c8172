package org.qoca.exchange.internal.drawio;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.exchange.internal.Numbers;
import org.qoca.model.Connector;
import org.qoca.model.Direction;
import org.qoca.model.Point;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Outlines;
import org.qoca.scene.Vec;

/** Turns draw.io's connection constraints and routing hints into ports and bend points. */
final class Waypoints {
  private static final Set<ShapeKind> OWN_PERIMETER =
      Set.of(ShapeKind.ELLIPSE, ShapeKind.DOUBLE_ELLIPSE, ShapeKind.DIAMOND, ShapeKind.TRIANGLE);
  private static final Set<String> ELBOWS =
      Set.of("elbowEdgeStyle", "sideToSideEdgeStyle", "topToBottomEdgeStyle");
  private static final String ENTITY_RELATION = "entityRelationEdgeStyle";

  private Waypoints() {}

  /** The name of the style that routes at right angles; empty if there is none. */
  static String edgeStyle(Style style) {
    String name = style.get("edgeStyle", "none");
    boolean none = name.equals("none") || name.equals("0") || name.equals("loopEdgeStyle");
    return none || style.flag("noEdgeStyle", false) ? "" : name;
  }

  /** The port that an edge's style names at one end of a connector, which is on the terminal. */
  static @Nullable Vec port(
      Cell edge, boolean start, Connector connector, @Nullable Cell terminal) {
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
      Style edge, String end, Shape shape, Style own, Box other, boolean hinted) {
    double x = edge.number(end + "X", Double.NaN);
    double y = edge.number(end + "Y", Double.NaN);
    Box box = Box.of(shape);
    if (shape.getKind() == ShapeKind.JOINT) {
      return null;
    }
    if (!(Math.abs(x) < 1e3 && Math.abs(y) < 1e3)) {
      return impliedPort(edge, box, own, other, hinted);
    }
    Vec port = flipped(turned(new Vec(x, y), quarters(own)), own);
    Vec shift = new Vec(edge.number(end + "Dx", 0), edge.number(end + "Dy", 0));
    Vec at = box.at(port.x(), port.y()).plus(shift.length() < 1e6 ? shift : Vec.ZERO);
    if (edge.flag(end + "Perimeter", true)
        && OWN_PERIMETER.contains(shape.getKind())
        && shape.getRotation() == 0
        && at.distance(box.center()) > 1) {
      at = Outlines.boundary(shape, box, at);
    }
    return new Vec(
        box.width() < 1 ? port.x() : Numbers.tidy((at.x() - box.x()) / box.width()),
        box.height() < 1 ? port.y() : Numbers.tidy((at.y() - box.y()) / box.height()));
  }

  /** The side that a style of routing insists on, where ours might choose another. */
  private static @Nullable Vec impliedPort(
      Style edge, Box box, Style own, Box other, boolean hinted) {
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
    if (own.get("portConstraint", "").equals("eastwest")) {
      return sideways;
    }
    boolean diagonal = (left || other.x() > box.right()) && (above || other.y() > box.bottom());
    if (!diagonal || !ELBOWS.contains(name)) {
      return null;
    }
    return isUpright(edge, box.center(), box) ? sideways : new Vec(0.5, above ? 0 : 1);
  }

  /** Writes a port so that {@link #port} reads it again. */
  static void putPort(Style edge, String end, @Nullable Vec port, Style own) {
    edge.remove(key -> key.matches(end + "(X|Y|Dx|Dy|Perimeter)"));
    if (port != null) {
      Vec written = turned(flipped(port, own), 4 - quarters(own));
      edge.put(end + "X", Numbers.print(written.x()));
      edge.put(end + "Y", Numbers.print(written.y()));
      edge.put(end + "Perimeter", "0");
    }
  }

  /** The box that an end of a connector is on; a loose end has one of no size. */
  static Box endBox(@Nullable Shape shape, @Nullable Point loose) {
    Vec point = loose == null ? Vec.ZERO : Vec.of(loose);
    return shape != null ? Box.of(shape) : Box.spanning(point, point);
  }

  /** The bend points that the hints stand for, on a connector whose ends and ports are set. */
  static List<Vec> bends(Style style, List<Vec> hints, Connector connector) {
    String name = edgeStyle(style);
    if (name.equals(ENTITY_RELATION)) {
      return List.of();
    }
    if (name.isEmpty() || hints.isEmpty()) {
      return hints;
    }
    Box from =
        terminal(connector.getSource(), connector.getSourcePoint(), connector.getSourcePort());
    Box to = terminal(connector.getTarget(), connector.getTargetPoint(), connector.getTargetPort());
    List<Vec> corners;
    if (ELBOWS.contains(name)) {
      corners = elbow(hints.get(0), isUpright(style, hints.get(0), from.union(to)), from, to);
    } else {
      corners = segments(hints, from, to);
    }
    List<Vec> bends = new ArrayList<>();
    for (Vec corner : corners) {
      boolean repeated = !bends.isEmpty() && bends.get(bends.size() - 1).distance(corner) < 0.5;
      if (!repeated && !from.contains(corner) && !to.contains(corner)) {
        bends.add(corner);
      }
    }
    return bends.isEmpty() ? between(corners, from, to) : bends;
  }

  /** A straight run off the centres of its shapes needs one point to say where it runs. */
  private static List<Vec> between(List<Vec> corners, Box from, Box to) {
    Vec first = corners.get(0);
    boolean sideBySide = from.right() < to.x() || to.right() < from.x();
    boolean stacked = from.bottom() < to.y() || to.bottom() < from.y();
    if (sideBySide && isLevelWith(first, from) && isLevelWith(first, to)) {
      double x = (Math.min(from.right(), to.right()) + Math.max(from.x(), to.x())) / 2;
      return List.of(new Vec(x, first.y()));
    }
    if (stacked && isPlumbWith(first, from) && isPlumbWith(first, to)) {
      double y = (Math.min(from.bottom(), to.bottom()) + Math.max(from.y(), to.y())) / 2;
      return List.of(new Vec(first.x(), y));
    }
    return List.of();
  }

  /** Whether the middle segment of an elbow is upright. */
  private static boolean isUpright(Style style, Vec hint, Box both) {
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

  private static List<Vec> elbow(Vec hint, boolean upright, Box from, Box to) {
    return List.of(onLine(hint, upright, from), onLine(hint, upright, to));
  }

  /** Where a segment from the box meets the upright or level line through the hint. */
  private static Vec onLine(Vec hint, boolean upright, Box box) {
    if (upright) {
      return new Vec(hint.x(), isLevelWith(hint, box) ? hint.y() : box.centerY());
    }
    return new Vec(isPlumbWith(hint, box) ? hint.x() : box.centerX(), hint.y());
  }

  /** Each hint fixes one segment, and segments take turns being level and upright. */
  private static List<Vec> segments(List<Vec> hints, Box from, Box to) {
    boolean level = startsLevel(hints, from, to);
    List<Vec> corners = new ArrayList<>();
    Vec at = onLine(hints.get(0), !level, from);
    corners.add(at);
    for (Vec hint : hints) {
      level = !level;
      at = level ? new Vec(at.x(), hint.y()) : new Vec(hint.x(), at.y());
      corners.add(at);
    }
    corners.add(onLine(hints.get(hints.size() - 1), !level, to));
    return withoutStraights(corners);
  }

  /** The first hint tells, if it is in line with the source; otherwise the last one does. */
  private static boolean startsLevel(List<Vec> hints, Box from, Box to) {
    Vec first = hints.get(0);
    if (isLevelWith(first, from) != isPlumbWith(first, from)) {
      return isLevelWith(first, from);
    }
    Vec last = hints.get(hints.size() - 1);
    boolean odd = hints.size() % 2 == 1;
    if (isLevelWith(last, to) != isPlumbWith(last, to)) {
      return isLevelWith(last, to) != odd;
    }
    return true;
  }

  private static List<Vec> withoutStraights(List<Vec> points) {
    List<Vec> corners = new ArrayList<>();
    for (Vec point : points) {
      int size = corners.size();
      if (size > 1
          && Math.abs(point.minus(corners.get(size - 1)).cross(point.minus(corners.get(size - 2))))
              < 1e-6) {
        corners.remove(size - 1);
      }
      corners.add(point);
    }
    return corners;
  }

  private static boolean isLevelWith(Vec point, Box box) {
    return point.y() >= box.y() - 1 && point.y() <= box.bottom() + 1;
  }

  private static boolean isPlumbWith(Vec point, Box box) {
    return point.x() >= box.x() - 1 && point.x() <= box.right() + 1;
  }

  /** The box of an end, which shrinks to a point if the end is fixed. */
  static Box terminal(@Nullable Shape shape, @Nullable Point loose, @Nullable Point port) {
    Box box = endBox(shape, loose);
    if (shape == null) {
      return box;
    }
    if (port == null && shape.getKind() != ShapeKind.JOINT) {
      return box.rotated(shape.getRotation());
    }
    Vec at = port == null ? box.center() : box.at(port.getX(), port.getY());
    Vec turned = at.rotated(shape.getRotation(), box.center());
    return Box.spanning(turned, turned);
  }

  private static int quarters(Style own) {
    Direction direction = Direction.get(own.get("direction", ""));
    return own.flag("anchorPointDirection", true)
        ? Objects.requireNonNullElse(direction, Direction.EAST).getValue()
        : 0;
  }

  private static Vec turned(Vec port, int quarters) {
    Vec result = port;
    for (int i = 0; i < quarters % 4; i++) {
      result = new Vec(1 - result.y(), result.x());
    }
    return result;
  }

  private static Vec flipped(Vec port, Style own) {
    return new Vec(
        own.flag("flipH", false) ? 1 - port.x() : port.x(),
        own.flag("flipV", false) ? 1 - port.y() : port.y());
  }
}
