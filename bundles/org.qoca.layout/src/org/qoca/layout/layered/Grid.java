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
import org.qoca.layout.layered.Cell.Link;
import org.qoca.layout.layered.Graph.Cluster;
import org.qoca.layout.layered.Graph.Edge;
import org.qoca.layout.layered.Graph.End;
import org.qoca.layout.layered.Graph.Node;
import org.qoca.scene.Vec;

/** The ranked graph as rows of cells, in which every link joins neighbouring ranks. */
final class Grid {
  /** The cells that an edge passes, in the order of ranks, and the one that holds its label. */
  record Passage(List<Cell> cells, int label) {}

  static final double LOOP_REACH = 26;
  static final double LABEL_GAP = 2;
  private static final int SPARE_CELLS = 20_000;

  final Graph graph;
  final List<Cell> cells = new ArrayList<>();
  final List<List<Cell>> ranks = new ArrayList<>();
  final Map<Edge, Passage> passages = new HashMap<>();

  /** Edges between two nodes that follow each other in one cell. */
  final Set<Edge> sideBySide = new HashSet<>();

  /** Whether a rank for labels lies between any two ranks of nodes. */
  final boolean doubled;

  private final Cell[] cellOf;
  private final double[] offsets;

  Grid(Graph graph) {
    this.graph = graph;
    cellOf = new Cell[graph.nodes.size()];
    offsets = new double[graph.nodes.size()];
    doubled = needsRanksBetween();
    for (Node node : graph.nodes) {
      node.rank *= doubled ? 2 : 1;
      for (Cluster cluster : node.owner.path) {
        cluster.firstRank = Math.min(cluster.firstRank, node.rank);
        cluster.lastRank = Math.max(cluster.lastRank, node.rank);
      }
    }
    addNodes();
    int longest = longestAffordable();
    for (Edge edge : graph.edges) {
      if (span(edge) > 0 && span(edge) <= longest) {
        addPassage(edge);
      }
    }
    addFillers();
  }

  static int span(Edge edge) {
    return Math.abs(edge.tail().node().rank - edge.head().node().rank);
  }

  /** The room across that a loop takes beside its node. */
  static double reach(Edge loop) {
    return LOOP_REACH + (loop.label().y() > 0 ? loop.label().y() + LABEL_GAP : 0);
  }

  /** Toward which side across the flow a label lies from its edge: above it, or to its right. */
  int labelSide() {
    return graph.flow.toPage(new Vec(0, 1)).x() > 0 ? 1 : -1;
  }

  Cell cellOf(Node node) {
    return cellOf[node.index];
  }

  /** The centre of the node across the flow. */
  double across(Node node) {
    return cellOf(node).across + offsets[node.index];
  }

  /** The least gap between neighbours in a rank. */
  double gap(Cell a, Cell b) {
    double full = graph.spacing.node();
    return a.holdsNodes && b.holdsNodes ? full : Math.max(11, Math.min(full * 0.7, 18));
  }

  /** Sorts every rank by the coordinates across. */
  void sortRanks() {
    for (List<Cell> rank : ranks) {
      rank.sort(Comparator.comparingDouble(cell -> cell.across));
      renumber(rank);
    }
  }

  static void renumber(List<Cell> rank) {
    for (int i = 0; i < rank.size(); i++) {
      rank.get(i).position = i;
    }
  }

  /** Labels need room between ranks, and so do parallel edges, to be told apart. */
  private boolean needsRanksBetween() {
    Set<Set<End>> pairs = new HashSet<>();
    return graph.edges.stream()
        .filter(edge -> span(edge) > 0)
        .anyMatch(edge -> edge.label().x() > 0 || !pairs.add(Set.of(edge.tail(), edge.head())));
  }

  /** Long edges could need cells without end; beyond a budget the longest run straight. */
  private int longestAffordable() {
    long budget = SPARE_CELLS + 3L * graph.edges.size();
    for (int span : graph.edges.stream().mapToInt(Grid::span).sorted().toArray()) {
      budget -= Math.max(0, span - 1);
      if (budget < 0) {
        return span - 1;
      }
    }
    return Integer.MAX_VALUE;
  }

  private Cell newCell(int rank, Cluster owner) {
    while (ranks.size() <= rank) {
      ranks.add(new ArrayList<>());
    }
    Cell cell = new Cell(cells.size(), rank, owner);
    cell.position = ranks.get(rank).size();
    ranks.get(rank).add(cell);
    cells.add(cell);
    return cell;
  }

  /** Nodes that edges join within a rank share a cell, tails before heads. */
  private void addNodes() {
    Map<Node, List<Edge>> flat = new HashMap<>();
    for (Edge edge : graph.edges) {
      if (span(edge) == 0 && edge.tail().node().owner == edge.head().node().owner) {
        flat.computeIfAbsent(edge.tail().node(), node -> new ArrayList<>()).add(edge);
        flat.computeIfAbsent(edge.head().node(), node -> new ArrayList<>()).add(edge);
      }
    }
    for (Node node : graph.nodes) {
      if (cellOf[node.index] == null) {
        Cell cell = newCell(node.rank, node.owner);
        cell.holdsNodes = true;
        fill(cell, row(node, cell, flat), flat);
      }
    }
  }

  private Deque<Node> row(Node start, Cell cell, Map<Node, List<Edge>> flat) {
    Deque<Node> row = new ArrayDeque<>(List.of(start));
    Deque<Node> waiting = new ArrayDeque<>(row);
    cellOf[start.index] = cell;
    while (!waiting.isEmpty()) {
      Node node = waiting.pop();
      for (Edge edge : flat.getOrDefault(node, List.of())) {
        boolean leaving = edge.tail().node() == node;
        Node other = leaving ? edge.head().node() : edge.tail().node();
        if (cellOf[other.index] == null) {
          cellOf[other.index] = cell;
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

  private void fill(Cell cell, Deque<Node> members, Map<Node, List<Edge>> flat) {
    List<Node> row = new ArrayList<>(members);
    for (int i = 0; i < row.size(); i++) {
      Node node = row.get(i);
      if (i > 0) {
        cell.breadth += gapInRow(row.get(i - 1), flat.get(node));
      }
      offsets[node.index] = cell.breadth + node.size.y() / 2;
      cell.breadth += node.size.y() + node.loops.stream().mapToDouble(Grid::reach).sum();
      cell.length = Math.max(cell.length, node.size.x());
    }
    row.forEach(node -> offsets[node.index] -= cell.breadth / 2);
  }

  private double gapInRow(Node previous, List<Edge> edges) {
    for (Edge edge : edges) {
      if (edge.tail().node() == previous || edge.head().node() == previous) {
        sideBySide.add(edge);
        double plain = Math.max(graph.spacing.node(), 30) * Math.max(1, edge.wish().minRanks());
        return Math.max(Math.min(plain, 600), edge.label().y() + 30);
      }
    }
    return graph.spacing.node();
  }

  private void addPassage(Edge edge) {
    boolean forward = edge.tail().node().rank < edge.head().node().rank;
    End start = forward ? edge.tail() : edge.head();
    End end = forward ? edge.head() : edge.tail();
    Cluster owner = graph.common(start.node().owner, end.node().owner);
    int span = span(edge);
    int label = edge.label().x() > 0 ? (span / 2 - 1) / 2 * 2 : -1;
    List<Cell> passed = new ArrayList<>();
    Cell previous = cellOf(start.node());
    double previousOffset = offsets[start.node().index] + start.offset().y();
    for (int i = 0; i < span; i++) {
      Cell cell = cellOf(end.node());
      double offset = offsets[end.node().index] + end.offset().y();
      if (i < span - 1) {
        cell = newCell(previous.rank + 1, owner);
        cell.length = i == label ? edge.label().x() : 0;
        cell.breadth = i == label ? edge.label().y() + LABEL_GAP : 0;
        offset = -labelSide() * cell.breadth / 2;
        passed.add(cell);
      }
      // A kink in the middle of a long edge looks worse than a slanted end.
      int straightness = previous.holdsNodes ? 1 : 2;
      straightness *= cell.holdsNodes ? 1 : previous.holdsNodes ? 2 : 4;
      Link link =
          new Link(previous, previousOffset, cell, offset, straightness * edge.wish().weight());
      previous.out.add(link);
      cell.in.add(link);
      previous = cell;
      previousOffset = offset;
    }
    passages.put(edge, new Passage(passed, label));
  }

  /** A cluster needs a cell in every rank that it spans, to keep others out there. */
  private void addFillers() {
    Set<Long> present = new HashSet<>();
    for (Cell cell : cells) {
      cell.owner.path.forEach(cluster -> present.add(key(cluster, cell.rank)));
    }
    for (int i = graph.clusters.size() - 1; i > 0; i--) {
      Cluster cluster = graph.clusters.get(i);
      for (int rank = cluster.firstRank; rank <= cluster.lastRank; rank++) {
        if (!present.contains(key(cluster, rank))) {
          newCell(rank, cluster);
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
