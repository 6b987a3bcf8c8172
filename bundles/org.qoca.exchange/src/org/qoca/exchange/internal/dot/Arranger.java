package org.qoca.exchange.internal.dot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.qoca.exchange.internal.Notes;
import org.qoca.exchange.internal.Points;
import org.qoca.exchange.internal.dot.Graph.Node;
import org.qoca.exchange.internal.dot.Graph.Scope;
import org.qoca.layout.layered.LayeredLayout;
import org.qoca.layout.layered.LayeredLayout.Proposal;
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

/** Places nodes where their pos says, and lays out the others in layers. */
final class Arranger {
  private static final double MARGIN = 20;
  private static final double CLUSTER_PADDING = 12;

  private record Rank(String kind, List<Node> nodes) {}

  private final Attributes settings;
  private final Map<Node, Figure> figures;
  private final List<Wire> wires;
  private final Clusters clusters;
  private final Notes notes;
  private final Direction direction;
  private final List<Rank> ranks = new ArrayList<>();

  Arranger(
      Graph graph, Map<Node, Figure> figures, List<Wire> wires, Clusters clusters, Notes notes) {
    settings = graph.root.attributes;
    this.figures = figures;
    this.wires = wires;
    this.clusters = clusters;
    this.notes = notes;
    direction = direction(graph);
    graph.root.children.forEach(this::collectRanks);
  }

  static Direction direction(Graph graph) {
    return switch (graph.root.attributes.word("rankdir")) {
      case "lr" -> Direction.EAST;
      case "rl" -> Direction.WEST;
      case "bt" -> Direction.NORTH;
      default -> Direction.SOUTH;
    };
  }

  /** Gives every shape its box and every connector its course; returns what is to keep holding. */
  List<Relation> arrange(Positions positions, Ids ids, Progress progress) {
    positions.centers.forEach((node, center) -> figures.get(node).centerOn(center));
    boolean allGiven = positions.centers.size() == figures.size();
    if (allGiven) {
      follow(positions);
    } else {
      layOut(positions, progress);
    }
    List<Relation> alignments = align(ids);
    List<Relation> relations =
        clusters.enclose(figures.values().stream().map(figure -> figure.shape).toList());
    relations.addAll(alignments);
    wires.forEach(wire -> wire.finish(flow(), !allGiven || wire.attributes.get("pos").isEmpty()));
    return relations;
  }

  private Vec flow() {
    return direction == Direction.EAST || direction == Direction.WEST
        ? new Vec(1, 0)
        : new Vec(0, 1);
  }

  private void collectRanks(Scope scope) {
    String kind = scope.attributes.own("rank").isEmpty() ? "" : scope.attributes.word("rank");
    if (List.of("same", "min", "source", "max", "sink").contains(kind)) {
      ranks.add(new Rank(kind, List.copyOf(scope.nodes)));
    }
    scope.children.forEach(this::collectRanks);
  }

  private void follow(Positions positions) {
    for (Wire wire : wires) {
      wire.bends = positions.bends(wire.attributes.get("pos"));
      if (!wire.bends.isEmpty() && wire.connector.getCornerRadius() > 0) {
        wire.connector.setRouting(Routing.CURVED);
      }
      wire.labelCenter = positions.point(wire.attributes.first("lp", "xlp"));
    }
    clusters.scopes.forEach(
        (container, scope) -> {
          Box box = positions.box(scope.attributes.own("bb"));
          if (box != null) {
            Points.place(container, box);
          }
        });
  }

  /** What has no position goes below what has. */
  private void layOut(Positions positions, Progress progress) {
    boolean mixed = !positions.centers.isEmpty();
    List<Shape> shapes = new ArrayList<>(mixed ? List.of() : clusters.scopes.keySet());
    List<Figure> free = new ArrayList<>();
    figures.forEach(
        (node, figure) -> {
          if (!positions.centers.containsKey(node)) {
            free.add(figure);
            shapes.add(figure.shape);
          }
        });
    Proposal proposal = configured(shapes).propose(progress);
    Vec origin =
        positions.centers.keySet().stream()
            .map(node -> Box.of(figures.get(node).shape))
            .reduce(Box::union)
            .map(given -> new Vec(given.x(), given.bottom() + 2 * MARGIN))
            .orElse(new Vec(MARGIN, MARGIN));
    free.forEach(
        figure -> figure.centerOn(proposal.boxes().get(figure.shape).center().plus(origin)));
    for (Shape container : clusters.scopes.keySet()) {
      if (!mixed) {
        Points.place(container, proposal.boxes().get(container).moved(origin.x(), origin.y()));
      }
    }
    for (Wire wire : wires) {
      wire.bends =
          proposal.bends().getOrDefault(wire.connector, List.of()).stream()
              .map(origin::plus)
              .toList();
      Vec label = proposal.labels().get(wire.connector);
      wire.labelCenter = label == null ? null : label.plus(origin);
      if (proposal.coarse()) {
        wire.connector.setAvoidShapes(false);
      }
    }
    String engine = settings.word("layout");
    if (proposal.coarse()) {
      notes.add(Notes.Kind.LAYOUT, "quickly, for its size");
    } else if (!engine.isEmpty() && !engine.equals("dot")) {
      notes.add(Notes.Kind.LAYOUT, "in layers, not by " + engine);
    }
  }

  private LayeredLayout configured(List<Shape> shapes) {
    Map<Connector, Wire> byConnector = new HashMap<>();
    wires.forEach(wire -> byConnector.put(wire.connector, wire));
    // Edges may have to leave cells sideways, and run between the nodes.
    boolean ported = flow().y() > 0 && figures.values().stream().anyMatch(Figure::hasPorts);
    LayeredLayout layout =
        new LayeredLayout(shapes, wires.stream().map(wire -> wire.connector).toList())
            .direction(direction)
            .spacing(
                settings.number("nodesep", ported ? 0.6 : 0.3, 0.02, 100)
                    * NodeShapes.POINTS_PER_INCH,
                settings.number("ranksep", 0.55, 0.25, 100) * NodeShapes.POINTS_PER_INCH,
                CLUSTER_PADDING)
            .wishes(connector -> byConnector.get(connector).wish())
            .leastSizes(Clusters::leastSize);
    for (Rank rank : ranks) {
      switch (rank.kind()) {
        case "same" -> layout.sameRank(shapes(rank));
        case "min", "source" -> layout.firstRank(shapes(rank));
        default -> layout.lastRank(shapes(rank));
      }
    }
    return layout;
  }

  private List<Shape> shapes(Rank rank) {
    return rank.nodes().stream().map(node -> figures.get(node).shape).toList();
  }

  /** Given positions win over a rank that they do not keep to. */
  private List<Relation> align(Ids ids) {
    List<Relation> relations = new ArrayList<>();
    for (Rank rank : ranks) {
      List<Shape> shapes = shapes(rank);
      if (shapes.size() < 2) {
        continue;
      }
      double line = Box.of(shapes.get(0)).center().dot(flow());
      if (shapes.stream().anyMatch(s -> Math.abs(Box.of(s).center().dot(flow()) - line) > 1e-6)) {
        notes.add(Notes.Kind.RANK);
        continue;
      }
      Align align = QocaFactory.eINSTANCE.createAlign();
      align.setId(ids.next("rank"));
      align.setAnchor(flow().x() > 0 ? Anchor.CENTER_X : Anchor.CENTER_Y);
      Points.addAll(align.getMembers(), shapes);
      relations.add(align);
    }
    return relations;
  }
}
