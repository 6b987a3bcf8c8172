package org.qoca.layout.layered;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.qoca.layout.layered.Graph.Cluster;
import org.qoca.layout.layered.Graph.Edge;
import org.qoca.layout.layered.Graph.Node;
import org.qoca.layout.layered.Separations.Arc;
import org.qoca.model.Shape;

/** Gives every node its rank, so that edges point forward and are short. */
final class Ranking {
  private static final int MOST_FOR_SIMPLEX = 1500;
  private static final int LONGEST_WISH = 16;

  private final Graph graph;

  /** A union-find forest over the nodes that share a rank. */
  private final int[] leaders;

  Ranking(Graph graph) {
    this.graph = graph;
    leaders = IntStream.range(0, graph.nodes.size()).toArray();
  }

  void rank(List<List<Shape>> sameRanks, List<Shape> firstShapes, List<Shape> lastShapes) {
    sameRanks.forEach(this::unite);
    unite(firstShapes);
    unite(lastShapes);
    int first = leaderOf(firstShapes);
    int last = leaderOf(lastShapes) == first ? -1 : leaderOf(lastShapes);
    Separations ranks = withoutCycles(arcs(first, last));
    for (int v = 0; v < leaders.length; v++) {
      if (leaders[v] == v && first >= 0 && v != first && ranks.into(v).isEmpty()) {
        ranks.add(first, v, 0, 0);
      }
      if (leaders[v] == v && last >= 0 && v != last && ranks.from(v).isEmpty()) {
        ranks.add(v, last, 0, 0);
      }
    }
    boolean small = graph.nodes.size() + graph.edges.size() <= MOST_FOR_SIMPLEX;
    double[] values = small ? compact(ranks).cheapest() : shortened(ranks);
    startPartsTogether(values, first, last);
  }

  private Separations arcs(int first, int last) {
    Separations arcs = new Separations(leaders.length);
    for (Edge edge : graph.edges) {
      int from = leader(edge.tail().node().index);
      int to = leader(edge.head().node().index);
      int span = Math.min(edge.wish().minRanks(), LONGEST_WISH);
      if (from != to && span >= 0) {
        boolean turned = to == first || from == last;
        arcs.add(turned ? to : from, turned ? from : to, span, edge.wish().weight());
      }
    }
    return arcs;
  }

  /** Turns round the arcs that a depth-first search in the order of the nodes finds going back. */
  private static Separations withoutCycles(Separations arcs) {
    Separations acyclic = new Separations(arcs.size());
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
        Arc arc = arcs.from(v).get(next[v]++);
        int to = arc.to();
        acyclic.add(open[to] ? to : v, open[to] ? v : to, arc.gap(), arc.weight());
        if (!seen[to]) {
          stack.push(to);
        }
      }
    }
    return acyclic;
  }

  /** Makes every rank that a cluster spans cost something. */
  private Separations compact(Separations ranks) {
    for (Cluster cluster : graph.clusters.subList(1, graph.clusters.size())) {
      int start = ranks.newVariable();
      int end = ranks.newVariable();
      ranks.add(start, end, 0, 4);
      for (Node node : cluster.nodes) {
        ranks.add(start, leader(node.index), 0, 0);
        ranks.add(leader(node.index), end, 0, 0);
      }
    }
    return ranks;
  }

  /** Longest paths, and then each node as far on as its successors pull it. */
  private static double[] shortened(Separations ranks) {
    double[] values = ranks.raised(new double[ranks.size()]);
    int[] order = ranks.order();
    for (int i = order.length - 1; i >= 0; i--) {
      int v = order[i];
      if (!ranks.from(v).isEmpty() && ranks.from(v).size() >= ranks.into(v).size()) {
        values[v] = ranks.most(v, values);
      }
    }
    return values;
  }

  /** Parts that nothing ties together all start in rank 0, and no rank is far from the next. */
  private void startPartsTogether(double[] values, int first, int last) {
    graph.nodes.forEach(node -> node.rank = (int) values[leader(node.index)]);
    for (Edge edge : graph.edges) {
      if (edge.wish().minRanks() >= 0) {
        join(edge.tail().node().index, edge.head().node().index);
      }
    }
    for (Cluster cluster : graph.clusters) {
      cluster.nodes.forEach(node -> join(node.index, cluster.nodes.get(0).index));
    }
    if (first >= 0 || last >= 0) {
      graph.nodes.forEach(node -> join(node.index, 0));
    }
    int[] least = new int[leaders.length];
    Arrays.fill(least, Integer.MAX_VALUE);
    for (Node node : graph.nodes) {
      least[leader(node.index)] = Math.min(least[leader(node.index)], node.rank);
    }
    graph.nodes.forEach(node -> node.rank -= least[leader(node.index)]);
  }

  private int leaderOf(List<Shape> shapes) {
    List<Node> nodes = graph.nodesOf(shapes);
    return nodes.isEmpty() ? -1 : leader(nodes.get(0).index);
  }

  private void unite(List<Shape> shapes) {
    List<Node> nodes = new ArrayList<>(graph.nodesOf(shapes));
    nodes.forEach(node -> join(node.index, nodes.get(0).index));
  }

  private void join(int a, int b) {
    int one = leader(a);
    int other = leader(b);
    leaders[Math.max(one, other)] = Math.min(one, other);
  }

  private int leader(int node) {
    int v = node;
    while (leaders[v] != v) {
      leaders[v] = leaders[leaders[v]];
      v = leaders[v];
    }
    return v;
  }
}
