package org.qoca.layout.layered;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qoca.layout.layered.ClusteredGraph.Cluster;
import org.qoca.layout.layered.ClusteredGraph.EdgeEnd;
import org.qoca.layout.layered.ClusteredGraph.GraphEdge;
import org.qoca.layout.layered.ClusteredGraph.GraphNode;
import org.qoca.layout.layered.RankVertex.EdgeSegment;
import org.qoca.scene.Vec;

/** The ranked graph with dummy vertices added, so that every segment joins adjacent ranks. */
final class ProperLayering {
  /** The dummy vertices of an edge, in rank order, and the index of its label's vertex or -1. */
  record DummyChain(List<RankVertex> vertices, int label) {}

  /** Pixels that a self-loop stands off its node: room for an arrowhead and a bend. */
  static final double LOOP_HEIGHT = 26;

  /** Pixels between an edge and its label. */
  static final double LABEL_GAP = 2;

  /**
   * With the next, keeps the number of dummies linear; long edges could need quadratically many.
   */
  private static final int BASE_DUMMY_BUDGET = 20_000;

  private static final long DUMMY_BUDGET_PER_EDGE = 3;

  /** An edge needs less room beside it than a node does: this part of the node gap. */
  private static final double EDGE_GAP_FACTOR = 0.7;

  // In pixels. Edges any closer are hard to tell apart, and any further apart waste width.
  private static final double MIN_EDGE_GAP = 11;
  private static final double MAX_EDGE_GAP = 18;

  /** In pixels, besides its label: an edge within a rank needs room for its arrowheads. */
  private static final double MIN_FLAT_EDGE_LENGTH = 30;

  /** In pixels. Keeps a large minimum length from stretching a rank across the page. */
  private static final double MAX_FLAT_EDGE_LENGTH = 600;

  /**
   * The weight of a segment by how many of its ends are dummies. A kink in the middle of a long
   * edge looks worse than a slanted end.
   */
  private static final int[] STRAIGHTNESS_WEIGHTS = {1, 2, 8};

  final ClusteredGraph graph;
  final List<RankVertex> vertices = new ArrayList<>();
  final List<List<RankVertex>> ranks = new ArrayList<>();
  final Map<GraphEdge, DummyChain> chains = new HashMap<>();

  /** Edges between two nodes that follow each other in one vertex. */
  final Set<GraphEdge> sideBySide = new HashSet<>();

  /** Whether an extra rank, for labels, lies between any two ranks of nodes. */
  final boolean hasLabelRanks;

  private final RankVertex[] vertexOf;
  private final double[] offsets;

  ProperLayering(ClusteredGraph graph) {
    this.graph = graph;
    vertexOf = new RankVertex[graph.nodes.size()];
    offsets = new double[graph.nodes.size()];
    hasLabelRanks = needsRanksBetween();
    for (GraphNode node : graph.nodes) {
      node.rank *= hasLabelRanks ? 2 : 1;
      for (Cluster cluster : node.cluster.path) {
        cluster.firstRank = Math.min(cluster.firstRank, node.rank);
        cluster.lastRank = Math.max(cluster.lastRank, node.rank);
      }
    }
    addNodes();
    int longest = maxRoutedSpan();
    for (GraphEdge edge : graph.edges) {
      if (span(edge) > 0 && span(edge) <= longest) {
        addChain(edge);
      }
    }
    addClusterDummies();
  }

  static int span(GraphEdge edge) {
    return Math.abs(edge.tail().node().rank - edge.head().node().rank);
  }

  /** The room across the flow that a self-loop takes beside its node. */
  static double loopExtent(GraphEdge loop) {
    return LOOP_HEIGHT + (loop.label().y() > 0 ? loop.label().y() + LABEL_GAP : 0);
  }

  /** Toward which side across the flow a label lies from its edge: above it, or to its right. */
  int labelSide() {
    return graph.flow.toPage(new Vec(0, 1)).x() > 0 ? 1 : -1;
  }

  RankVertex vertexOf(GraphNode node) {
    return vertexOf[node.index];
  }

  /** The centre of the node across the flow. */
  double across(GraphNode node) {
    return vertexOf(node).across + offsets[node.index];
  }

  /** The minimum gap between neighbours in a rank. */
  double gap(RankVertex a, RankVertex b) {
    double full = graph.spacing.node();
    return a.real && b.real
        ? full
        : Math.max(MIN_EDGE_GAP, Math.min(full * EDGE_GAP_FACTOR, MAX_EDGE_GAP));
  }

  /** Sorts every rank by the coordinates across. */
  void sortRanks() {
    for (List<RankVertex> rank : ranks) {
      rank.sort(Comparator.comparingDouble(vertex -> vertex.across));
      renumber(rank);
    }
  }

  static void renumber(List<RankVertex> rank) {
    for (int i = 0; i < rank.size(); i++) {
      rank.get(i).position = i;
    }
  }

  /** Labels need room between ranks, and so do parallel edges, to be told apart. */
  private boolean needsRanksBetween() {
    Set<Set<EdgeEnd>> pairs = new HashSet<>();
    return graph.edges.stream()
        .filter(edge -> span(edge) > 0)
        .anyMatch(edge -> edge.label().x() > 0 || !pairs.add(Set.of(edge.tail(), edge.head())));
  }

  /** The longest span that gets dummy vertices within the budget. Longer edges run straight. */
  private int maxRoutedSpan() {
    long budget = BASE_DUMMY_BUDGET + DUMMY_BUDGET_PER_EDGE * graph.edges.size();
    for (int span : graph.edges.stream().mapToInt(ProperLayering::span).sorted().toArray()) {
      budget -= Math.max(0, span - 1);
      if (budget < 0) {
        return span - 1;
      }
    }
    return Integer.MAX_VALUE;
  }

  private RankVertex newVertex(int rank, Cluster cluster) {
    while (ranks.size() <= rank) {
      ranks.add(new ArrayList<>());
    }
    RankVertex vertex = new RankVertex(vertices.size(), rank, cluster);
    vertex.position = ranks.get(rank).size();
    ranks.get(rank).add(vertex);
    vertices.add(vertex);
    return vertex;
  }

  /** Nodes that edges join within a rank share a vertex, tails before heads. */
  private void addNodes() {
    Map<GraphNode, List<GraphEdge>> flat = new HashMap<>();
    for (GraphEdge edge : graph.edges) {
      if (span(edge) == 0 && edge.tail().node().cluster == edge.head().node().cluster) {
        flat.computeIfAbsent(edge.tail().node(), node -> new ArrayList<>()).add(edge);
        flat.computeIfAbsent(edge.head().node(), node -> new ArrayList<>()).add(edge);
      }
    }
    for (GraphNode node : graph.nodes) {
      if (vertexOf[node.index] == null) {
        RankVertex vertex = newVertex(node.rank, node.cluster);
        vertex.real = true;
        fill(vertex, row(node, vertex, flat), flat);
      }
    }
  }

  private Deque<GraphNode> row(
      GraphNode start, RankVertex vertex, Map<GraphNode, List<GraphEdge>> flat) {
    Deque<GraphNode> row = new ArrayDeque<>(List.of(start));
    Deque<GraphNode> waiting = new ArrayDeque<>(row);
    vertexOf[start.index] = vertex;
    while (!waiting.isEmpty()) {
      GraphNode node = waiting.pop();
      for (GraphEdge edge : flat.getOrDefault(node, List.of())) {
        boolean leaving = edge.tail().node() == node;
        GraphNode other = leaving ? edge.head().node() : edge.tail().node();
        if (vertexOf[other.index] == null) {
          vertexOf[other.index] = vertex;
          waiting.push(other);
          if (leaving) {
            row.addLast(other);
          } else {
            row.addFirst(other);
          }
        }
      }
    }
    return row;
  }

  private void fill(
      RankVertex vertex, Deque<GraphNode> members, Map<GraphNode, List<GraphEdge>> flat) {
    List<GraphNode> row = new ArrayList<>(members);
    for (int i = 0; i < row.size(); i++) {
      GraphNode node = row.get(i);
      if (i > 0) {
        vertex.breadth += gapInRow(row.get(i - 1), flat.get(node));
      }
      offsets[node.index] = vertex.breadth + node.size.y() / 2;
      vertex.breadth +=
          node.size.y() + node.loops.stream().mapToDouble(ProperLayering::loopExtent).sum();
      vertex.length = Math.max(vertex.length, node.size.x());
    }
    row.forEach(node -> offsets[node.index] -= vertex.breadth / 2);
  }

  private double gapInRow(GraphNode previous, List<GraphEdge> edges) {
    for (GraphEdge edge : edges) {
      if (edge.tail().node() == previous || edge.head().node() == previous) {
        sideBySide.add(edge);
        double baseGap =
            Math.max(graph.spacing.node(), MIN_FLAT_EDGE_LENGTH)
                * Math.max(1, edge.options().minRanks());
        return Math.max(
            Math.min(baseGap, MAX_FLAT_EDGE_LENGTH), edge.label().y() + MIN_FLAT_EDGE_LENGTH);
      }
    }
    return graph.spacing.node();
  }

  private void addChain(GraphEdge edge) {
    boolean forward = edge.tail().node().rank < edge.head().node().rank;
    EdgeEnd start = forward ? edge.tail() : edge.head();
    EdgeEnd end = forward ? edge.head() : edge.tail();
    Cluster cluster = graph.commonAncestor(start.node().cluster, end.node().cluster);
    int span = span(edge);
    int label = edge.label().x() > 0 ? (span / 2 - 1) / 2 * 2 : -1;
    List<RankVertex> dummies = new ArrayList<>();
    RankVertex previous = vertexOf(start.node());
    double previousOffset = offsets[start.node().index] + start.offset().y();
    for (int i = 0; i < span; i++) {
      RankVertex vertex = vertexOf(end.node());
      double offset = offsets[end.node().index] + end.offset().y();
      if (i < span - 1) {
        vertex = newVertex(previous.rank + 1, cluster);
        vertex.length = i == label ? edge.label().x() : 0;
        vertex.breadth = i == label ? edge.label().y() + LABEL_GAP : 0;
        offset = -labelSide() * vertex.breadth / 2;
        dummies.add(vertex);
      }

      int straightness = STRAIGHTNESS_WEIGHTS[(previous.real ? 0 : 1) + (vertex.real ? 0 : 1)];
      EdgeSegment segment =
          new EdgeSegment(
              previous, previousOffset, vertex, offset, straightness * edge.options().weight());
      previous.out.add(segment);
      vertex.in.add(segment);
      previous = vertex;
      previousOffset = offset;
    }
    chains.put(edge, new DummyChain(dummies, label));
  }

  /** A cluster needs a vertex in every rank that it spans, to keep other vertices out there. */
  private void addClusterDummies() {
    Set<Long> present = new HashSet<>();
    for (RankVertex vertex : vertices) {
      vertex.cluster.path.forEach(cluster -> present.add(key(cluster, vertex.rank)));
    }
    for (int i = graph.clusters.size() - 1; i > 0; i--) {
      Cluster cluster = graph.clusters.get(i);
      for (int rank = cluster.firstRank; rank <= cluster.lastRank; rank++) {
        if (!present.contains(key(cluster, rank))) {
          newVertex(rank, cluster);
          for (Cluster outer : cluster.path) {
            present.add(key(outer, rank));
          }
        }
      }
    }
  }

  private static long key(Cluster cluster, int rank) {
    return (long) cluster.index << 32 | rank;
  }
}
