package org.qoca.layout.layered;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.qoca.layout.layered.ClusteredGraph.Cluster;
import org.qoca.layout.layered.ClusteredGraph.GraphEdge;
import org.qoca.layout.layered.ClusteredGraph.GraphNode;
import org.qoca.layout.layered.ConstraintGraph.SeparationArc;
import org.qoca.model.Shape;

/** Gives every node its rank, so that edges point forward and are short. */
final class RankAssignment {

  /** In nodes and edges. Network simplex takes about quadratic time, too long beyond this. */
  private static final int MAX_SIZE_FOR_SIMPLEX = 1500;

  /** Caps an edge's minimum span, since every rank that it spans needs a dummy vertex. */
  private static final int MAX_MIN_RANKS = 16;

  /** The cost of each rank in a cluster against 1 for a plain edge, to keep clusters compact. */
  private static final double CLUSTER_SPAN_WEIGHT = 4;

  private final ClusteredGraph graph;

  /** A union-find forest over the nodes that share a rank. */
  private final int[] parents;

  RankAssignment(ClusteredGraph graph) {
    this.graph = graph;
    parents = IntStream.range(0, graph.nodes.size()).toArray();
  }

  void rank(List<List<Shape>> sameRanks, List<Shape> firstShapes, List<Shape> lastShapes) {
    sameRanks.forEach(this::unite);
    unite(firstShapes);
    unite(lastShapes);
    int first = representativeOf(firstShapes);
    int last = representativeOf(lastShapes) == first ? -1 : representativeOf(lastShapes);
    ConstraintGraph ranks = withoutCycles(arcs(first, last));
    for (int v = 0; v < parents.length; v++) {
      if (parents[v] == v && first >= 0 && v != first && ranks.into(v).isEmpty()) {
        ranks.add(first, v, 0, 0);
      }
      if (parents[v] == v && last >= 0 && v != last && ranks.from(v).isEmpty()) {
        ranks.add(v, last, 0, 0);
      }
    }
    boolean small = graph.nodes.size() + graph.edges.size() <= MAX_SIZE_FOR_SIMPLEX;
    double[] values =
        small ? withClusterCosts(ranks).solveByNetworkSimplex() : byLongestPath(ranks);
    normalise(values, first, last);
  }

  private ConstraintGraph arcs(int first, int last) {
    ConstraintGraph arcs = new ConstraintGraph(parents.length);
    for (GraphEdge edge : graph.edges) {
      int from = find(edge.tail().node().index);
      int to = find(edge.head().node().index);
      int span = Math.min(edge.options().minRanks(), MAX_MIN_RANKS);
      if (from != to && span >= 0) {
        boolean reversed = to == first || from == last;
        arcs.add(reversed ? to : from, reversed ? from : to, span, edge.options().weight());
      }
    }
    return arcs;
  }

  /** Reverses the back arcs of a depth-first search in the order of the nodes. */
  private static ConstraintGraph withoutCycles(ConstraintGraph arcs) {
    ConstraintGraph acyclic = new ConstraintGraph(arcs.size());
    int[] next = new int[arcs.size()];
    boolean[] seen = new boolean[arcs.size()];
    boolean[] open = new boolean[arcs.size()];
    Deque<Integer> stack = new ArrayDeque<>();
    for (int start = 0; start < arcs.size(); start++) {
      if (!seen[start]) {
        stack.push(start);
      }
      while (!stack.isEmpty()) {
        int v = stack.peek();
        seen[v] = true;
        open[v] = next[v] < arcs.from(v).size();
        if (!open[v]) {
          stack.pop();
          continue;
        }
        SeparationArc arc = arcs.from(v).get(next[v]++);
        int to = arc.to();
        acyclic.add(open[to] ? to : v, open[to] ? v : to, arc.gap(), arc.weight());
        if (!seen[to]) {
          stack.push(to);
        }
      }
    }
    return acyclic;
  }

  /** Adds a cost for every rank that a cluster spans. */
  private ConstraintGraph withClusterCosts(ConstraintGraph ranks) {
    for (Cluster cluster : graph.clusters.subList(1, graph.clusters.size())) {
      int start = ranks.newVariable();
      int end = ranks.newVariable();
      ranks.add(start, end, 0, CLUSTER_SPAN_WEIGHT);
      for (GraphNode node : cluster.nodes) {
        ranks.add(start, find(node.index), 0, 0);
        ranks.add(find(node.index), end, 0, 0);
      }
    }
    return ranks;
  }

  /**
   * Longest-path ranking, after which a node with no more predecessors than successors moves as
   * near to its successors as it can.
   */
  private static double[] byLongestPath(ConstraintGraph ranks) {
    double[] values = ranks.raised(new double[ranks.size()]);
    int[] order = ranks.topologicalOrder();
    for (int i = order.length - 1; i >= 0; i--) {
      int v = order[i];
      if (!ranks.from(v).isEmpty() && ranks.from(v).size() >= ranks.into(v).size()) {
        values[v] = ranks.upperBound(v, values);
      }
    }
    return values;
  }

  /** Stores the ranks, shifted so that each connected component starts in rank 0. */
  private void normalise(double[] values, int first, int last) {
    graph.nodes.forEach(node -> node.rank = (int) values[find(node.index)]);
    for (GraphEdge edge : graph.edges) {
      if (edge.options().minRanks() >= 0) {
        union(edge.tail().node().index, edge.head().node().index);
      }
    }
    for (Cluster cluster : graph.clusters) {
      cluster.nodes.forEach(node -> union(node.index, cluster.nodes.get(0).index));
    }
    if (first >= 0 || last >= 0) {
      graph.nodes.forEach(node -> union(node.index, 0));
    }
    int[] lowest = new int[parents.length];
    Arrays.fill(lowest, Integer.MAX_VALUE);
    for (GraphNode node : graph.nodes) {
      lowest[find(node.index)] = Math.min(lowest[find(node.index)], node.rank);
    }
    graph.nodes.forEach(node -> node.rank -= lowest[find(node.index)]);
  }

  private int representativeOf(List<Shape> shapes) {
    List<GraphNode> nodes = graph.nodesOf(shapes);
    return nodes.isEmpty() ? -1 : find(nodes.get(0).index);
  }

  private void unite(List<Shape> shapes) {
    List<GraphNode> nodes = new ArrayList<>(graph.nodesOf(shapes));
    nodes.forEach(node -> union(node.index, nodes.get(0).index));
  }

  private void union(int a, int b) {
    int one = find(a);
    int other = find(b);
    parents[Math.max(one, other)] = Math.min(one, other);
  }

  private int find(int node) {
    int v = node;
    while (parents[v] != v) {
      parents[v] = parents[parents[v]];
      v = parents[v];
    }
    return v;
  }
}
