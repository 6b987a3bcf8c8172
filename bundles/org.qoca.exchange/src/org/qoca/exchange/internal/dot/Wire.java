package org.qoca.exchange.internal.dot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.exchange.internal.Numbers;
import org.qoca.exchange.internal.Points;
import org.qoca.layout.layered.LayeredLayout.Wish;
import org.qoca.model.Caption;
import org.qoca.model.Connector;
import org.qoca.model.QocaFactory;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Labels;
import org.qoca.scene.Route;
import org.qoca.scene.Vec;

/** The connector of an edge, and what is known of its course until the nodes have their places. */
final class Wire {
  final Connector connector = QocaFactory.eINSTANCE.createConnector();
  final Attributes attributes;
  List<Vec> bends = List.of();
  @Nullable Vec labelCenter;

  /** The clusters at which the edge is cut off, by ltail and lhead. */
  @Nullable Shape tailCluster;

  @Nullable Shape headCluster;

  private final @Nullable Port tail;
  private final @Nullable Port head;

  Wire(Graph.Edge edge, Figure from, Figure to) {
    attributes = edge.attributes();
    connector.setSource(from.shape);
    connector.setTarget(to.shape);
    tail = port(edge.tail().port(), "tailport", from);
    head = port(edge.head().port(), "headport", to);
    // For the layout to go by, until the sides are known.
    setPorts(
        tail,
        tail == null ? Vec.ZERO : tail.compass(),
        head,
        head == null ? Vec.ZERO : head.compass());
  }

  Wish wish() {
    boolean labelled = !connector.getLabel().isEmpty() && !connector.isHidden();
    return new Wish(
        attributes.flag("constraint", true) ? (int) attributes.number("minlen", 1, 0, 100) : -1,
        attributes.number("weight", 1, 0, 1000),
        labelled ? Labels.textSize(connector).plus(new Vec(8, 0)) : Vec.ZERO);
  }

  /** Settles ends, ports and bends. Bends that came with the file need no detours. */
  void finish(Vec flow, boolean detours) {
    List<Vec> points = new ArrayList<>(bends);
    Port start = tailCluster == null ? tail : null;
    Port end = headCluster == null ? head : null;
    boolean rounds = detours && connector.getRouting() != Routing.ORTHOGONAL;
    Vec startSide = leave(start, points, aim(end, connector.getTarget()), flow, rounds);
    Collections.reverse(points);
    Vec origin = start == null ? aim(null, connector.getSource()) : start.point(startSide);
    Vec endSide = leave(end, points, origin, flow, rounds);
    Collections.reverse(points);
    setPorts(start, startSide, end, endSide);
    cutAtClusters(points);
    Points.addAll(connector.getBendPoints(), points.stream().map(Points::of).toList());
  }

  private void cutAtClusters(List<Vec> points) {
    points.add(0, Box.of(connector.getSource()).center());
    points.add(Box.of(connector.getTarget()).center());
    Shape to = headCluster;
    if (to != null) {
      connector.setTarget(to);
      connector.setTargetPort(Points.of(cut(points, Box.of(to))));
    }
    Shape from = tailCluster;
    if (from != null) {
      Collections.reverse(points);
      connector.setSource(from);
      connector.setSourcePort(Points.of(cut(points, Box.of(from))));
      Collections.reverse(points);
    }
    points.remove(0);
    points.remove(points.size() - 1);
  }

  /**
   * Ends the line where it first enters the box, and returns that place as fractions of the box.
   */
  private static Vec cut(List<Vec> line, Box box) {
    int inside = 1;
    while (inside < line.size() - 1 && !box.contains(line.get(inside))) {
      inside++;
    }
    Vec from = line.get(inside - 1);
    Vec to = line.get(inside);
    double across = entering(from.x(), to.x(), box.x(), box.right());
    Vec entry =
        from.towards(to, Math.max(across, entering(from.y(), to.y(), box.y(), box.bottom())));
    line.subList(inside, line.size()).clear();
    line.add(entry);
    return new Vec((entry.x() - box.x()) / box.width(), (entry.y() - box.y()) / box.height());
  }

  /** The fraction of the way from one value to another at which the range is reached. */
  private static double entering(double from, double to, double low, double high) {
    double nearest = Numbers.clamp(from, low, high);
    return nearest == from || to == from ? 0 : Numbers.clamp((nearest - from) / (to - from), 0, 1);
  }

  boolean hasLabels() {
    return !connector.getLabel().isEmpty() || !connector.getCaptions().isEmpty();
  }

  void placeLabels(Route route) {
    Vec center = labelCenter;
    if (center != null) {
      double position = route.fractionNearest(center);
      Vec offset = center.minus(route.at(position));
      double half = Labels.textSize(connector).x() / 2;
      double anchor =
          switch (connector.getTextAlign()) {
            case LEFT -> -half;
            case RIGHT -> half;
            case CENTER -> 0;
          };
      connector.setLabelPosition(Numbers.tidy(position));
      connector.setLabelDx(Math.rint(offset.x() + anchor));
      connector.setLabelDy(Math.rint(offset.y()));
    } else {
      connector.setFill(null);
    }
    for (Caption caption : connector.getCaptions()) {
      double near = Math.min(0.4, 18 / Math.max(1, route.length()));
      boolean atHead = caption.getPosition() > 0.5;
      caption.setPosition(Numbers.tidy(atHead ? 1 - near : near));
      Vec along = route.at(caption.getPosition()).minus(atHead ? route.end() : route.start());
      Vec aside = along.unit().normal();
      Vec size = Labels.textSize(caption);
      caption.setDx(Math.rint(aside.x() * (size.x() / 2 + 6)));
      caption.setDy(Math.rint(aside.y() * (size.y() / 2 + 4)));
    }
  }

  /** Returns the side of the port, and puts any detour at the start of the points. */
  private static Vec leave(
      @Nullable Port port, List<Vec> points, Vec otherEnd, Vec flow, boolean detours) {
    if (port == null) {
      return Vec.ZERO;
    }
    Vec toward = points.isEmpty() ? otherEnd : points.get(0);
    Vec side = port.side(toward, flow);
    if (detours) {
      points.addAll(0, port.detour(side, toward));
    }
    return side;
  }

  private static Vec aim(@Nullable Port port, Shape shape) {
    return port == null ? Box.of(shape).center() : port.point(port.compass());
  }

  private void setPorts(@Nullable Port start, Vec startSide, @Nullable Port end, Vec endSide) {
    connector.setSourcePort(start == null ? null : Points.of(start.fractions(startSide)));
    connector.setTargetPort(end == null ? null : Points.of(end.fractions(endSide)));
  }

  private @Nullable Port port(String written, String attribute, Figure figure) {
    return Port.parse(written.isEmpty() ? attributes.get(attribute) : written, figure);
  }
}
