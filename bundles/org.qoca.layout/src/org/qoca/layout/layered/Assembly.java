package org.qoca.layout.layered;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qoca.layout.layered.Graph.Cluster;
import org.qoca.layout.layered.Graph.Edge;
import org.qoca.layout.layered.Graph.Node;
import org.qoca.layout.layered.Grid.Passage;
import org.qoca.layout.layered.LayeredLayout.Proposal;
import org.qoca.model.Connector;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Turns placed cells into boxes, bends and labels on the page. */
final class Assembly {
  private final Graph graph;
  private final Grid grid;
  private final Bands bands;
  private final Tracks tracks;
  private final Map<Shape, Box> boxes = new LinkedHashMap<>();
  private final Map<Connector, List<Vec>> bends = new LinkedHashMap<>();
  private final Map<Connector, Vec> labels = new LinkedHashMap<>();
  private final Map<Set<Node>, Integer> arches = new HashMap<>();

  Assembly(Graph graph, Grid grid) {
    this.graph = graph;
    this.grid = grid;
    bands = new Bands(grid);
    tracks = new Tracks(grid, bands);
  }

  Proposal proposal(boolean coarse) {
    graph.clusters.forEach(this::addCluster);
    graph.nodes.forEach(this::addNode);
    graph.edges.forEach(this::addEdge);
    graph.inward.forEach(connector -> bends.put(connector, List.of()));
    Box all = boxes.values().stream().reduce(Box::union).orElse(Box.EMPTY);
    Vec shift = new Vec(-Math.floor(all.x()), -Math.floor(all.y()));
    boxes.replaceAll((shape, box) -> box.moved(shift.x(), shift.y()));
    bends.replaceAll((connector, points) -> points.stream().map(shift::plus).toList());
    labels.replaceAll((connector, center) -> center.plus(shift));
    return new Proposal(boxes, bends, labels, coarse);
  }

  private void addCluster(Cluster cluster) {
    Shape shape = cluster.shape;
    if (shape != null) {
      boxes.put(
          shape,
          Box.spanning(
              graph.flow.toPage(new Vec(bands.start(cluster), cluster.low)),
              graph.flow.toPage(new Vec(bands.end(cluster), cluster.high))));
    }
  }

  private void addNode(Node node) {
    Vec center = tracks.center(node);
    Vec shift = graph.flow.toPage(center).minus(node.bounds.center());
    node.shapes.forEach(shape -> boxes.put(shape, Box.of(shape).moved(shift.x(), shift.y())));
    double side = center.y() + node.size.y() / 2;
    double spread = Math.max(9, Math.min(node.size.x() * 0.35, 18));
    for (Edge loop : node.loops) {
      double tip = side + Grid.LOOP_REACH;
      put(loop, List.of(new Vec(center.x() - spread, tip), new Vec(center.x() + spread, tip)));
      side += Grid.reach(loop);
      putLabel(loop, new Vec(center.x(), side - loop.label().y() / 2));
      spread += 8;
    }
  }

  private void addEdge(Edge edge) {
    Passage passage = grid.passages.get(edge);
    if (passage != null) {
      put(edge, tracks.bends(edge, passage));
      if (passage.label() >= 0) {
        Cell cell = passage.cells().get(passage.label());
        double across = cell.across + grid.labelSide() * Grid.LABEL_GAP / 2;
        putLabel(edge, new Vec(bands.center(cell.rank), across));
      }
    } else if (Grid.span(edge) == 0) {
      addFlatEdge(edge);
    } else {
      put(edge, List.of());
    }
  }

  /** Straight between neighbours, and otherwise in an arch over what lies between. */
  private void addFlatEdge(Edge edge) {
    Node tail = edge.tail().node();
    Node head = edge.head().node();
    Vec from = tracks.center(tail);
    Vec to = tracks.center(head);
    double sign = Math.signum(to.y() - from.y());
    double middle = (from.y() + to.y() + sign * (tail.size.y() - head.size.y()) / 2) / 2;
    double along = from.x();
    boolean neighbours = Math.abs(grid.cellOf(tail).position - grid.cellOf(head).position) == 1;
    if (grid.sideBySide.contains(edge) || neighbours && arches.putIfAbsent(pair(edge), 0) == null) {
      put(edge, List.of());
    } else {
      along = bands.start(tail.rank) - 4 - 12 * arches.merge(pair(edge), 1, Integer::sum);
      double inset = sign * Math.min(30, Math.abs(to.y() - from.y()) / 3);
      put(edge, List.of(new Vec(along, from.y() + inset), new Vec(along, to.y() - inset)));
    }
    putLabel(edge, new Vec(along - edge.label().x() / 2 - 2, middle));
  }

  private static Set<Node> pair(Edge edge) {
    return Set.of(edge.tail().node(), edge.head().node());
  }

  /** Bends inside a container on which the connector ends are of no use. */
  private void put(Edge edge, List<Vec> points) {
    Connector connector = edge.connector();
    List<Vec> onPage = new ArrayList<>();
    for (Vec point : points) {
      Vec bend = graph.flow.toPage(point);
      if (!(edge.tail().standIn() && boxes.get(connector.getSource()).contains(bend))
          && !(edge.head().standIn() && boxes.get(connector.getTarget()).contains(bend))) {
        onPage.add(bend);
      }
    }
    bends.put(connector, onPage);
  }

  private void putLabel(Edge edge, Vec center) {
    if (edge.label().x() > 0) {
      labels.put(edge.connector(), graph.flow.toPage(center));
    }
  }
}
