package org.qoca.exchange.internal.dot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qoca.exchange.internal.ImportReport;
import org.qoca.exchange.internal.ModelGeometry;
import org.qoca.exchange.internal.ModelLists;
import org.qoca.exchange.internal.dot.DotGraph.DotNode;
import org.qoca.exchange.internal.dot.DotGraph.Subgraph;
import org.qoca.layout.Layouts;
import org.qoca.layout.layered.LayeredLayout;
import org.qoca.layout.layered.LayeredLayout.LayeredDrawing;
import org.qoca.model.Align;
import org.qoca.model.Anchor;
import org.qoca.model.Connector;
import org.qoca.model.Direction;
import org.qoca.model.QocaFactory;
import org.qoca.model.Relation;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.model.support.Ids;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Places nodes where their {@code pos} says, and lays out the others in layers or by stress. */
final class NodePlacer {

  /** Pixels between the page's origin and the graph. */
  private static final double MARGIN = 20;

  /** In pixels. More than the Contain relation requires, so a member can move a little in it. */
  private static final double CLUSTER_PADDING = 12;

  /** The default {@code nodesep} in inches; Graphviz's is a little smaller, as is its ranksep. */
  private static final double DEFAULT_NODESEP = 0.3;

  private static final double DEFAULT_RANKSEP = 0.55;

  /** Leaves room for an edge that leaves a port sideways. */
  private static final double NODESEP_WITH_PORTS = 0.6;

  /** In inches: Graphviz's own minimum. */
  private static final double MIN_NODESEP = 0.02;

  /** In inches: leaves room for an arrowhead between two ranks. */
  private static final double MIN_RANKSEP = 0.25;

  /** In inches. Keeps one bad number from pushing coordinates beyond the model's limit. */
  private static final double MAX_SEPARATION = 100;

  /** Centres that differ by more than rounding are not aligned, and the relation would not hold. */
  private static final double ALIGNMENT_TOLERANCE = 1e-6;

  /** The engines that Graphviz has for undirected graphs. */
  private static final Set<String> STRESS_ENGINES = Set.of("neato", "fdp", "sfdp", "circo");

  private record RankGroup(String kind, List<DotNode> nodes) {}

  private final DotAttributes graphAttributes;
  private final Map<DotNode, ImportedNode> nodes;
  private final List<ImportedEdge> edges;
  private final ClusterImporter clusters;
  private final ImportReport report;
  private final Direction direction;
  private final List<RankGroup> ranks = new ArrayList<>();

  NodePlacer(
      DotGraph graph,
      Map<DotNode, ImportedNode> nodes,
      List<ImportedEdge> edges,
      ClusterImporter clusters,
      ImportReport report) {
    graphAttributes = graph.root.attributes;
    this.nodes = nodes;
    this.edges = edges;
    this.clusters = clusters;
    this.report = report;
    direction = direction(graph);
    graph.root.children.forEach(this::collectRanks);
  }

  static Direction direction(DotGraph graph) {
    return switch (graph.root.attributes.lowerCase("rankdir")) {
      case "lr" -> Direction.EAST;
      case "rl" -> Direction.WEST;
      case "bt" -> Direction.NORTH;
      default -> Direction.SOUTH;
    };
  }

  /** Gives every shape its box and every connector its bends; returns the relations to create. */
  List<Relation> arrange(GivenPositions positions, Ids ids, Progress progress) {
    positions.centers.forEach((node, center) -> nodes.get(node).centerOn(center));
    boolean allGiven = positions.centers.size() == nodes.size();
    if (allGiven) {
      applyGivenPositions(positions);
    } else if (positions.centers.isEmpty()
        && STRESS_ENGINES.contains(graphAttributes.lowerCase("layout"))) {
      layOutByStress(progress);
    } else {
      layOut(positions, progress);
    }
    List<Relation> alignments = rankAlignments(ids);
    List<Relation> relations =
        clusters.enclose(nodes.values().stream().map(imported -> imported.shape).toList());
    relations.addAll(alignments);
    edges.forEach(
        edge -> edge.finish(rankAxis(), !allGiven || edge.attributes.get("pos").isEmpty()));
    return relations;
  }

  private Vec rankAxis() {
    return direction == Direction.EAST || direction == Direction.WEST
        ? new Vec(1, 0)
        : new Vec(0, 1);
  }

  private void collectRanks(Subgraph subgraph) {
    String kind =
        subgraph.attributes.own("rank").isEmpty() ? "" : subgraph.attributes.lowerCase("rank");
    if (List.of("same", "min", "source", "max", "sink").contains(kind)) {
      ranks.add(new RankGroup(kind, List.copyOf(subgraph.nodes)));
    }
    subgraph.children.forEach(this::collectRanks);
  }

  private void applyGivenPositions(GivenPositions positions) {
    for (ImportedEdge edge : edges) {
      edge.bends = positions.bends(edge.attributes.get("pos"));
      if (!edge.bends.isEmpty() && edge.connector.getCornerRadius() > 0) {
        edge.connector.setRouting(Routing.CURVED);
      }
      edge.labelCenter = positions.point(edge.attributes.first("lp", "xlp"));
    }
    clusters.subgraphs.forEach(
        (container, subgraph) -> {
          Box box = positions.box(subgraph.attributes.own("bb"));
          if (box != null) {
            ModelGeometry.setBox(container, box);
          }
        });
  }

  /** Lays out the nodes that have no position, below those that have one. */
  private void layOut(GivenPositions positions, Progress progress) {
    boolean mixed = !positions.centers.isEmpty();
    List<Shape> shapes = new ArrayList<>(mixed ? List.of() : clusters.subgraphs.keySet());
    List<ImportedNode> free = new ArrayList<>();
    nodes.forEach(
        (node, imported) -> {
          if (!positions.centers.containsKey(node)) {
            free.add(imported);
            shapes.add(imported.shape);
          }
        });
    LayeredDrawing drawing = configuredLayout(shapes).layOut(progress);
    Vec origin =
        positions.centers.keySet().stream()
            .map(node -> Box.of(nodes.get(node).shape))
            .reduce(Box::union)
            .map(given -> new Vec(given.x(), given.bottom() + 2 * MARGIN))
            .orElse(new Vec(MARGIN, MARGIN));
    free.forEach(
        imported -> imported.centerOn(drawing.boxes().get(imported.shape).center().plus(origin)));
    for (Shape container : clusters.subgraphs.keySet()) {
      if (!mixed) {
        ModelGeometry.setBox(
            container, drawing.boxes().get(container).moved(origin.x(), origin.y()));
      }
    }
    for (ImportedEdge edge : edges) {
      // The router does better than slanting bends for right angles, and finds room for a loop.
      Connector connector = edge.connector;
      if (connector.getRouting() != Routing.ORTHOGONAL
          && connector.getSource() != connector.getTarget()) {
        edge.bends =
            drawing.bends().getOrDefault(connector, List.of()).stream().map(origin::plus).toList();
      }
      if (drawing.coarse()) {
        edge.connector.setAvoidShapes(false);
      }
    }
    String engine = graphAttributes.lowerCase("layout");
    if (drawing.coarse()) {
      report.add(ImportReport.Simplification.LAYOUT, "quickly, for its size");
    } else if (!engine.isEmpty() && !engine.equals("dot")) {
      report.add(ImportReport.Simplification.LAYOUT, "in layers, not by " + engine);
    }
  }

  private void layOutByStress(Progress progress) {
    List<Shape> shapes = new ArrayList<>(clusters.subgraphs.keySet());
    // Nodes start out apart, or the layout would take one that lies on another for its icon.
    double next = 0;
    for (ImportedNode node : nodes.values()) {
      node.centerOn(new Vec(next + node.shape.getWidth() / 2, 0));
      next += node.shape.getWidth() + MARGIN;
      shapes.add(node.shape);
    }
    Map<Shape, Box> boxes =
        Layouts.stressBoxes(shapes, edges.stream().map(edge -> edge.connector).toList(), progress);
    Vec shift =
        new Vec(MARGIN, MARGIN)
            .minus(boxes.values().stream().reduce(Box::union).orElse(Box.EMPTY).at(0, 0));
    nodes.values().forEach(node -> node.centerOn(boxes.get(node.shape).center().plus(shift)));
    clusters
        .subgraphs
        .keySet()
        .forEach(
            cluster ->
                ModelGeometry.setBox(cluster, boxes.get(cluster).moved(shift.x(), shift.y())));
    String engine = graphAttributes.lowerCase("layout");
    if (!engine.equals("neato")) {
      report.add(ImportReport.Simplification.LAYOUT, "by stress, not by " + engine);
    }
  }

  private LayeredLayout configuredLayout(List<Shape> shapes) {
    Map<Connector, ImportedEdge> byConnector = new HashMap<>();
    edges.forEach(edge -> byConnector.put(edge.connector, edge));
    // An edge from a port may leave its node sideways, so it needs room between the nodes.
    boolean hasPorts =
        rankAxis().y() > 0 && nodes.values().stream().anyMatch(ImportedNode::hasPorts);
    LayeredLayout layout =
        new LayeredLayout(shapes, edges.stream().map(edge -> edge.connector).toList())
            .direction(direction)
            .spacing(
                graphAttributes.number(
                        "nodesep",
                        hasPorts ? NODESEP_WITH_PORTS : DEFAULT_NODESEP,
                        MIN_NODESEP,
                        MAX_SEPARATION)
                    * NodeImporter.POINTS_PER_INCH,
                graphAttributes.number("ranksep", DEFAULT_RANKSEP, MIN_RANKSEP, MAX_SEPARATION)
                    * NodeImporter.POINTS_PER_INCH,
                CLUSTER_PADDING)
            .edgeOptions(connector -> byConnector.get(connector).layoutOptions())
            .minSizes(ClusterImporter::minSize);
    for (RankGroup rank : ranks) {
      switch (rank.kind()) {
        case "same" -> layout.sameRank(shapes(rank));
        case "min", "source" -> layout.firstRank(shapes(rank));
        default -> layout.lastRank(shapes(rank));
      }
    }
    return layout;
  }

  private List<Shape> shapes(RankGroup rank) {
    return rank.nodes().stream().map(node -> nodes.get(node).shape).toList();
  }

  /** An Align relation for each rank, unless the given positions contradict it. */
  private List<Relation> rankAlignments(Ids ids) {
    List<Relation> relations = new ArrayList<>();
    for (RankGroup rank : ranks) {
      List<Shape> shapes = shapes(rank);
      if (shapes.size() < 2) {
        continue;
      }
      double line = Box.of(shapes.get(0)).center().dot(rankAxis());
      if (shapes.stream()
          .anyMatch(
              s -> Math.abs(Box.of(s).center().dot(rankAxis()) - line) > ALIGNMENT_TOLERANCE)) {
        report.add(ImportReport.Simplification.RANK);
        continue;
      }
      Align align = QocaFactory.eINSTANCE.createAlign();
      align.setId(ids.next("rank"));
      align.setAnchor(rankAxis().x() > 0 ? Anchor.CENTER_X : Anchor.CENTER_Y);
      ModelLists.addAllUnique(align.getMembers(), shapes);
      relations.add(align);
    }
    return relations;
  }
}
