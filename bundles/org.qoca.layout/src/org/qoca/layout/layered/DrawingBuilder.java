package org.qoca.layout.layered;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qoca.layout.layered.ClusteredGraph.Cluster;
import org.qoca.layout.layered.ClusteredGraph.GraphEdge;
import org.qoca.layout.layered.ClusteredGraph.GraphNode;
import org.qoca.layout.layered.LayeredLayout.LayeredDrawing;
import org.qoca.layout.layered.ProperLayering.DummyChain;
import org.qoca.model.Connector;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Turns a layering with coordinates into boxes, bends and label positions on the page. */
final class DrawingBuilder {
  /**
   * Half the width of a self-loop, as a part of its node's size; it keeps the loop off the corners.
   */
  private static final double LOOP_WIDTH_FRACTION = 0.35;

  /**
   * This and the next, in pixels, keep a loop legible on a small node and modest on a large one.
   */
  private static final double MIN_LOOP_HALF_WIDTH = 9;

  /** See {@link #MIN_LOOP_HALF_WIDTH}. */
  private static final double MAX_LOOP_HALF_WIDTH = 18;

  /** Pixels by which each further loop on a node is wider on each side, to tell them apart. */
  private static final double LOOP_SPACING = 8;

  /** Pixels, besides one spacing, between a rank and the first arch over it. */
  private static final double ARCH_CLEARANCE = 4;

  /** Pixels between the arches that join the same two nodes, to tell them apart. */
  private static final double ARCH_SPACING = 12;

  /** Pixels from a node's centre to the shoulder of its arch: a steep rise clears the next node. */
  private static final double MAX_ARCH_INSET = 30;

  private final ClusteredGraph graph;
  private final ProperLayering layering;
  private final RankCoordinates rankCoordinates;
  private final PolylineRouter router;
  private final Map<Shape, Box> boxes = new LinkedHashMap<>();
  private final Map<Connector, List<Vec>> bends = new LinkedHashMap<>();
  private final Map<Connector, Vec> labels = new LinkedHashMap<>();
  private final Map<Set<GraphNode>, Integer> arches = new HashMap<>();

  DrawingBuilder(ClusteredGraph graph, ProperLayering layering) {
    this.graph = graph;
    this.layering = layering;
    rankCoordinates = new RankCoordinates(layering);
    router = new PolylineRouter(layering, rankCoordinates);
  }

  LayeredDrawing build(boolean coarse) {
    graph.clusters.forEach(this::addCluster);
    graph.nodes.forEach(this::addNode);
    graph.edges.forEach(this::addEdge);
    graph.containerEdges.forEach(connector -> bends.put(connector, List.of()));
    Box all = boxes.values().stream().reduce(Box::union).orElse(Box.EMPTY);
    Vec shift = new Vec(-Math.floor(all.x()), -Math.floor(all.y()));
    boxes.replaceAll((shape, box) -> box.moved(shift.x(), shift.y()));
    bends.replaceAll((connector, points) -> points.stream().map(shift::plus).toList());
    labels.replaceAll((connector, center) -> center.plus(shift));
    return new LayeredDrawing(boxes, bends, labels, coarse);
  }

  private void addCluster(Cluster cluster) {
    Shape shape = cluster.shape;
    if (shape != null) {
      boxes.put(
          shape,
          Box.spanning(
              graph.flow.toPage(new Vec(rankCoordinates.start(cluster), cluster.low)),
              graph.flow.toPage(new Vec(rankCoordinates.end(cluster), cluster.high))));
    }
  }

  private void addNode(GraphNode node) {
    Vec center = router.center(node);
    Vec shift = graph.flow.toPage(center).minus(node.bounds.center());
    node.shapes.forEach(shape -> boxes.put(shape, Box.of(shape).moved(shift.x(), shift.y())));
    double side = center.y() + node.size.y() / 2;
    double halfWidth =
        Math.max(
            MIN_LOOP_HALF_WIDTH,
            Math.min(node.size.x() * LOOP_WIDTH_FRACTION, MAX_LOOP_HALF_WIDTH));
    for (GraphEdge loop : node.loops) {
      double tip = side + ProperLayering.LOOP_HEIGHT;
      putBends(
          loop,
          List.of(new Vec(center.x() - halfWidth, tip), new Vec(center.x() + halfWidth, tip)));
      side += ProperLayering.loopExtent(loop);
      putLabel(loop, new Vec(center.x(), side - loop.label().y() / 2));
      halfWidth += LOOP_SPACING;
    }
  }

  private void addEdge(GraphEdge edge) {
    DummyChain chain = layering.chains.get(edge);
    if (chain != null) {
      putBends(edge, router.bends(edge, chain));
      if (chain.label() >= 0) {
        RankVertex vertex = chain.vertices().get(chain.label());
        double across = vertex.across + layering.labelSide() * ProperLayering.LABEL_GAP / 2;
        putLabel(edge, new Vec(rankCoordinates.center(vertex.rank), across));
      }
    } else if (ProperLayering.span(edge) == 0) {
      addFlatEdge(edge);
    } else {
      putBends(edge, List.of());
    }
  }

  /**
   * An edge within a rank: straight between neighbours, and otherwise arched over what lies
   * between.
   */
  private void addFlatEdge(GraphEdge edge) {
    GraphNode tail = edge.tail().node();
    GraphNode head = edge.head().node();
    Vec from = router.center(tail);
    Vec to = router.center(head);
    double sign = Math.signum(to.y() - from.y());
    double middle = (from.y() + to.y() + sign * (tail.size.y() - head.size.y()) / 2) / 2;
    double along = from.x();
    boolean neighbours =
        Math.abs(layering.vertexOf(tail).position - layering.vertexOf(head).position) == 1;
    if (layering.sideBySide.contains(edge)
        || neighbours && arches.putIfAbsent(pair(edge), 0) == null) {
      putBends(edge, List.of());
    } else {
      along =
          rankCoordinates.start(tail.rank)
              - ARCH_CLEARANCE
              - ARCH_SPACING * arches.merge(pair(edge), 1, Integer::sum);
      double inset = sign * Math.min(MAX_ARCH_INSET, Math.abs(to.y() - from.y()) / 3);
      putBends(edge, List.of(new Vec(along, from.y() + inset), new Vec(along, to.y() - inset)));
    }
    putLabel(edge, new Vec(along - edge.label().x() / 2 - ProperLayering.LABEL_GAP, middle));
  }

  private static Set<GraphNode> pair(GraphEdge edge) {
    return Set.of(edge.tail().node(), edge.head().node());
  }

  /** Stores the bends, without those inside a container on which the connector ends. */
  private void putBends(GraphEdge edge, List<Vec> points) {
    Connector connector = edge.connector();
    List<Vec> onPage = new ArrayList<>();
    for (Vec point : points) {
      Vec bend = graph.flow.toPage(point);
      if (!(edge.tail().proxy() && boxes.get(connector.getSource()).contains(bend))
          && !(edge.head().proxy() && boxes.get(connector.getTarget()).contains(bend))) {
        onPage.add(bend);
      }
    }
    bends.put(connector, onPage);
  }

  private void putLabel(GraphEdge edge, Vec center) {
    if (edge.label().x() > 0) {
      labels.put(edge.connector(), graph.flow.toPage(center));
    }
  }
}
