package org.qoca.exchange.internal.drawio;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.exchange.internal.ModelGeometry;
import org.qoca.exchange.internal.NumberFormats;
import org.qoca.model.Connector;
import org.qoca.model.Point;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Rerouting;
import org.qoca.scene.Route;
import org.qoca.scene.Scene;
import org.qoca.scene.Vec;

/**
 * Writes what the router has worked out as waypoints, ports and label offsets, so that draw.io
 * shows the same. A style entry holds a hash of each. Whatever still has that hash on reading was
 * not edited in draw.io, and goes back to the router.
 */
final class ComputedGeometry {
  /** Holds the ends whose ports were worked out, such as "exit entry", a colon and the hash. */
  private static final String ROUTE = "qocaRoute";

  private static final String LABEL = "qocaLabel";

  /** The connector's drawn span, where it is not the one that an import gives it; 0 for none. */
  private static final String SPAN = "qocaSpan";

  /** Every fourth point of a flattened curve follows it closely enough. */
  private static final int CURVE_STRIDE = 4;

  /** A label this many pixels from where draw.io would put it needs no offset. */
  private static final double LABEL_TOLERANCE = 0.5;

  private ComputedGeometry() {}

  /** Whether the router, and not the model alone, decides where the connector runs. */
  static boolean isRouted(Connector connector) {
    return !connector.isHidden() && Rerouting.isAutomatic(connector);
  }

  /**
   * Adds the route of a connector with no bend points of its own.
   *
   * @param origin of the edge's parent
   * @param terminalStyle gives the style of a shape's cell
   */
  static void writeRoute(
      Connector connector,
      Route route,
      MxCell edge,
      Vec origin,
      Function<Shape, MxStyle> terminalStyle) {
    List<Vec> points = route.points();
    boolean orthogonal = connector.getRouting() == Routing.ORTHOGONAL;
    if (points.size() == 2 && !orthogonal) {
      return;
    }
    // draw.io curves no edge of this kind, and rounds its corners little.
    boolean sampled =
        connector.getRouting() == Routing.STRAIGHT && !route.polyline().equals(points);
    List<Vec> line = sampled ? route.polyline() : points;
    int stride = sampled ? CURVE_STRIDE : 1;
    for (int i = 1; i < line.size() - 1; i += stride) {
      edge.points.add(line.get(i).minus(origin));
    }
    StringJoiner ends = new StringJoiner(" ");
    Shape source = connector.getSource();
    if (source != null && connector.getSourcePort() == null) {
      EdgeGeometry.putPort(
          edge.style, "exit", port(source, route.start()), terminalStyle.apply(source));
      ends.add("exit");
    }
    Shape target = connector.getTarget();
    if (target != null && connector.getTargetPort() == null) {
      EdgeGeometry.putPort(
          edge.style, "entry", port(target, route.end()), terminalStyle.apply(target));
      ends.add("entry");
    }
    edge.style.put(ROUTE, ends + ":" + routeHash(edge));
  }

  /** Moves a label that the router has placed from the middle to where it is shown. */
  static void writeLabel(Connector connector, Scene scene, MxCell edge) {
    if (connector.getLabel().isBlank() || Rerouting.isLabelPlacedByHand(connector)) {
      return;
    }
    Route route = scene.route(connector);
    Vec anchor = scene.labelAnchor(connector);
    if (anchor.distance(route.at(0.5)) > LABEL_TOLERANCE) {
      double fraction = NumberFormats.round(route.fractionNearest(anchor));
      edge.box = new Box(2 * fraction - 1, 0, 0, 0);
      edge.offset = edge.offset.plus(anchor.minus(route.at(fraction)));
      edge.style.put(LABEL, labelHash(edge));
    }
  }

  /** Attaches an end to its place on another edge, which draw.io takes as a box. */
  static void writeHostedEnd(MxCell edge, String end, Route host, Vec at) {
    if (at.distance(host.at(0.5)) > LABEL_TOLERANCE) {
      EdgeGeometry.putPort(
          edge.style, end, fractions(Box.around(host.points()), at), new MxStyle(""));
    }
  }

  static void writeSpan(Connector connector, MxCell edge) {
    String span = text(connector.getDrawnSpan());
    if (!span.equals(text(importedSpan(connector)))) {
      edge.style.put(SPAN, span);
    }
  }

  /**
   * Takes out of an edge what was worked out and has not been edited since.
   *
   * @return the entries that described it, for the methods below
   */
  static Map<String, String> strip(MxCell edge) {
    Map<String, String> entries = edge.style.remove(Set.of(ROUTE, LABEL, SPAN)::contains);
    String route = entries.getOrDefault(ROUTE, "");
    if (route.endsWith(":" + routeHash(edge))) {
      edge.points.clear();
      for (String end : List.of("exit", "entry")) {
        if (route.contains(end)) {
          EdgeGeometry.putPort(edge.style, end, null, edge.style);
        }
      }
    }
    return entries;
  }

  /** Puts a label that was worked out back at the middle, and marks a route that is as drawn. */
  static void read(Map<String, String> entries, MxCell edge, Connector connector) {
    if (labelHash(edge).equals(entries.get(LABEL))) {
      edge.box = Box.EMPTY;
      edge.offset = StyleReader.labelShift(edge.style, connector).times(-1);
    }
    String span = entries.get(SPAN);
    if (span == null) {
      connector.setDrawnSpan(importedSpan(connector));
    } else if (span.matches("-?\\d{1,9},-?\\d{1,9}")) {
      String[] parts = span.split(",");
      connector.setDrawnSpan(
          ModelGeometry.point(new Vec(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]))));
    }
  }

  /** Waypoints were placed by hand, so a connector that has some is never taken over. */
  private static @Nullable Point importedSpan(Connector connector) {
    return connector.isAvoidShapes() || !connector.getBendPoints().isEmpty()
        ? null
        : Rerouting.span(connector);
  }

  private static String text(@Nullable Point span) {
    return span == null ? "0" : Math.round(span.getX()) + "," + Math.round(span.getY());
  }

  private static Vec port(Shape shape, Vec at) {
    Box box = Box.of(shape);
    return fractions(box, at.rotated(-shape.getRotation(), box.center()));
  }

  private static Vec fractions(Box box, Vec at) {
    return new Vec(
        box.width() == 0 ? 0.5 : (at.x() - box.x()) / box.width(),
        box.height() == 0 ? 0.5 : (at.y() - box.y()) / box.height());
  }

  private static String routeHash(MxCell edge) {
    StringJoiner all = new StringJoiner(" ");
    Stream.of("exitX", "exitY", "entryX", "entryY")
        .forEach(key -> all.add(edge.style.get(key, "")));
    edge.points.forEach(
        point -> all.add(NumberFormats.format(point.x())).add(NumberFormats.format(point.y())));
    return Integer.toHexString(all.toString().hashCode());
  }

  private static String labelHash(MxCell edge) {
    return Integer.toHexString(
        DoubleStream.of(edge.box.x(), edge.box.y(), edge.offset.x(), edge.offset.y())
            .mapToObj(NumberFormats::format)
            .collect(Collectors.joining(" "))
            .hashCode());
  }
}
