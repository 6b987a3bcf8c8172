package org.qoca.exchange.internal.dot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.exchange.internal.Colors;
import org.qoca.exchange.internal.ModelGeometry;
import org.qoca.exchange.internal.ModelLists;
import org.qoca.exchange.internal.NumberFormats;
import org.qoca.layout.layered.LayeredLayout.EdgeOptions;
import org.qoca.model.Caption;
import org.qoca.model.Connector;
import org.qoca.model.QocaFactory;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.LabelMetrics;
import org.qoca.scene.Rerouting;
import org.qoca.scene.Route;
import org.qoca.scene.Vec;

/** The connector of an edge, and what is known of its route until the nodes are placed. */
final class ImportedEdge {
  /** Each rank that an edge spans costs the layout a dummy node. */
  private static final int MAX_MINLEN = 100;

  /** Keeps the layout's sums of weights well within range, whatever the file says. */
  private static final double MAX_WEIGHT = 1000;

  /** Extra pixels of width reserved for a label, to keep it off its neighbours. */
  private static final double LABEL_GAP = 8;

  /** Pixels along the edge from its end to a head or tail label: just past the arrowhead. */
  private static final double END_LABEL_DISTANCE = 18;

  /** Keeps the head and tail labels of a short edge each on its own half. */
  private static final double MAX_END_LABEL_FRACTION = 0.4;

  /** Pixels between the line and a head or tail label. */
  private static final Vec END_LABEL_GAP = new Vec(6, 4);

  final Connector connector = QocaFactory.eINSTANCE.createConnector();
  final DotAttributes attributes;
  List<Vec> bends = List.of();

  /** Where the file puts the label. Without this the router places it. */
  @Nullable Vec labelCenter;

  /** The clusters at which the edge is cut off, by ltail and lhead. */
  @Nullable Shape tailCluster;

  @Nullable Shape headCluster;

  private final @Nullable NodePort tail;
  private final @Nullable NodePort head;

  ImportedEdge(DotGraph.DotEdge edge, ImportedNode from, ImportedNode to) {
    attributes = edge.attributes();
    connector.setSource(from.shape);
    connector.setTarget(to.shape);
    tail = port(edge.tail().port(), "tailport", from);
    head = port(edge.head().port(), "headport", to);
    // Provisional ports for the layout; the sides are chosen once the nodes are placed.
    setPorts(
        tail,
        tail == null ? Vec.ZERO : tail.compass(),
        head,
        head == null ? Vec.ZERO : head.compass());
  }

  EdgeOptions layoutOptions() {
    boolean labelled = !connector.getLabel().isEmpty() && !connector.isHidden();
    return new EdgeOptions(
        attributes.flag("constraint", true)
            ? (int) attributes.number("minlen", 1, 0, MAX_MINLEN)
            : -1,
        attributes.number("weight", 1, 0, MAX_WEIGHT),
        labelled ? LabelMetrics.textSize(connector).plus(new Vec(LABEL_GAP, 0)) : Vec.ZERO);
  }

  /**
   * Sets the final ends, ports and bends.
   *
   * @param detours whether to add bends round the node at a port; a spline from the file needs none
   */
  void finish(Vec rankAxis, boolean detours) {
    List<Vec> points = new ArrayList<>(bends);
    NodePort start = tailCluster == null ? tail : null;
    NodePort end = headCluster == null ? head : null;
    boolean addDetours = detours && connector.getRouting() != Routing.ORTHOGONAL;
    Vec startSide =
        leavePort(start, points, aimPoint(end, connector.getTarget()), rankAxis, addDetours);
    Collections.reverse(points);
    Vec origin = start == null ? aimPoint(null, connector.getSource()) : start.point(startSide);
    Vec endSide = leavePort(end, points, origin, rankAxis, addDetours);
    Collections.reverse(points);
    setPorts(start, startSide, end, endSide);
    clipToClusters(points);
    ModelLists.addAllUnique(
        connector.getBendPoints(), points.stream().map(ModelGeometry::point).toList());
    if (!points.isEmpty()) {
      connector.setDrawnSpan(Rerouting.span(connector));
    }
  }

  private void clipToClusters(List<Vec> points) {
    points.add(0, Box.of(connector.getSource()).center());
    points.add(Box.of(connector.getTarget()).center());
    Shape to = headCluster;
    if (to != null) {
      connector.setTarget(to);
      connector.setTargetPort(ModelGeometry.point(clip(points, Box.of(to))));
    }
    Shape from = tailCluster;
    if (from != null) {
      Collections.reverse(points);
      connector.setSource(from);
      connector.setSourcePort(ModelGeometry.point(clip(points, Box.of(from))));
      Collections.reverse(points);
    }
    points.remove(0);
    points.remove(points.size() - 1);
  }

  /**
   * Ends the line where it first enters the box, and returns that place as fractions of the box.
   */
  private static Vec clip(List<Vec> line, Box box) {
    int inside = 1;
    while (inside < line.size() - 1 && !box.contains(line.get(inside))) {
      inside++;
    }
    Vec from = line.get(inside - 1);
    Vec to = line.get(inside);
    double fractionX = entryFraction(from.x(), to.x(), box.x(), box.right());
    Vec entry =
        from.towards(
            to, Math.max(fractionX, entryFraction(from.y(), to.y(), box.y(), box.bottom())));
    line.subList(inside, line.size()).clear();
    line.add(entry);
    return new Vec((entry.x() - box.x()) / box.width(), (entry.y() - box.y()) / box.height());
  }

  /** The fraction of the way from one value to another at which the range is reached. */
  private static double entryFraction(double from, double to, double low, double high) {
    double nearest = NumberFormats.clamp(from, low, high);
    return nearest == from || to == from
        ? 0
        : NumberFormats.clamp((nearest - from) / (to - from), 0, 1);
  }

  /** Whether it has labels whose places are worked out from its route. */
  boolean hasFixedLabels() {
    return labelCenter != null || !connector.getCaptions().isEmpty();
  }

  void placeLabels(Route route) {
    Vec center = labelCenter;
    if (center != null) {
      double position = route.fractionNearest(center);
      Vec offset = center.minus(route.at(position));
      double half = LabelMetrics.textSize(connector).x() / 2;
      double anchor =
          switch (connector.getTextAlign()) {
            case LEFT -> -half;
            case RIGHT -> half;
            case CENTER -> 0;
          };
      connector.setLabelPosition(NumberFormats.round(position));
      connector.setLabelDx(Math.rint(offset.x() + anchor));
      connector.setLabelDy(Math.rint(offset.y()));
      connector.setLabelFixed(!Rerouting.isLabelPlacedByHand(connector));
      connector.setFill(Colors.NONE);
    }
    for (Caption caption : connector.getCaptions()) {
      double near =
          Math.min(MAX_END_LABEL_FRACTION, END_LABEL_DISTANCE / Math.max(1, route.length()));
      boolean atHead = caption.getPosition() > 0.5;
      caption.setPosition(NumberFormats.round(atHead ? 1 - near : near));
      Vec along = route.at(caption.getPosition()).minus(atHead ? route.end() : route.start());
      Vec aside = along.unit().normal();
      Vec size = LabelMetrics.textSize(caption);
      caption.setDx(Math.rint(aside.x() * (size.x() / 2 + END_LABEL_GAP.x())));
      caption.setDy(Math.rint(aside.y() * (size.y() / 2 + END_LABEL_GAP.y())));
    }
  }

  /** Returns the side of the port, and puts any detour at the start of the points. */
  private static Vec leavePort(
      @Nullable NodePort port, List<Vec> points, Vec otherEnd, Vec rankAxis, boolean detours) {
    if (port == null) {
      return Vec.ZERO;
    }
    Vec toward = points.isEmpty() ? otherEnd : points.get(0);
    Vec side = port.side(toward, rankAxis);
    if (detours) {
      points.addAll(0, port.detour(side, toward));
    }
    return side;
  }

  private static Vec aimPoint(@Nullable NodePort port, Shape shape) {
    return port == null ? Box.of(shape).center() : port.point(port.compass());
  }

  private void setPorts(
      @Nullable NodePort start, Vec startSide, @Nullable NodePort end, Vec endSide) {
    connector.setSourcePort(start == null ? null : ModelGeometry.point(start.fractions(startSide)));
    connector.setTargetPort(end == null ? null : ModelGeometry.point(end.fractions(endSide)));
  }

  private @Nullable NodePort port(String written, String attribute, ImportedNode node) {
    return NodePort.parse(written.isEmpty() ? attributes.get(attribute) : written, node);
  }
}
