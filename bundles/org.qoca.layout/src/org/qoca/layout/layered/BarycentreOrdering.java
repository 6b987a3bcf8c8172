package org.qoca.layout.layered;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.layout.layered.ClusteredGraph.Cluster;
import org.qoca.layout.layered.RankVertex.EdgeSegment;
import org.qoca.model.support.Progress;

/**
 * Reduces crossings by layer-by-layer barycentre sweeps, keeping each cluster contiguous and never
 * letting two clusters change sides from one rank to the next. Of all orders tried, the first with
 * the fewest crossings wins, so the order of the input is kept where it does as well as ELK's.
 */
final class BarycentreOrdering {
  /**
   * Under a half, so that a port orders edges at its own vertex but never passes the next vertex.
   */
  private static final double MAX_PORT_SHIFT = 0.49;

  /** Maps ports within a vertex's breadth to distinct values inside that limit. */
  private static final double PORT_SCALE = 0.9;

  /** What is sorted as one: a vertex, or all vertices of a cluster in one rank. */
  private record SortItem(@Nullable Cluster cluster, List<RankVertex> vertices, double key) {}

  /** From each starting order; trades time for crossings. A graph too large for ELK gets fewer. */
  private static final int SWEEPS = 8;

  private static final int SWEEPS_WHEN_LARGE = 3;

  private final ProperLayering layering;
  private final double[] keys;

  /** For each cluster, the rank in which it was last arranged and its place among its siblings. */
  private final int[] lastRanks;

  private final int[] places;
  private List<List<RankVertex>> best = List.of();
  private long fewestCrossings = Long.MAX_VALUE;

  BarycentreOrdering(ProperLayering layering) {
    this.layering = layering;
    keys = new double[layering.vertices.size()];
    lastRanks = new int[layering.graph.clusters.size()];
    places = new int[lastRanks.length];
  }

  void order(boolean afterElk, Progress progress) {
    int sweeps = afterElk ? SWEEPS : SWEEPS_WHEN_LARGE;
    seedDepthFirst();
    improve(sweeps, progress);
    if (afterElk) {
      layering.vertices.forEach(vertex -> keys[vertex.index] = vertex.across);
      improve(sweeps, progress);
    }
    for (int r = 0; r < best.size(); r++) {
      layering.ranks.set(r, best.get(r));
      ProperLayering.renumber(best.get(r));
    }
  }

  private void improve(int sweeps, Progress progress) {
    for (int sweep = 0; sweep <= sweeps && fewestCrossings > 0; sweep++) {
      progress.report("Laying out", 0.5 + 0.3 * sweep / sweeps);
      sweep(sweep % 2 == 1 || sweep == 0, sweep > 0);
      long crossings = layering.ranks.stream().mapToLong(BarycentreOrdering::crossingsAfter).sum();
      if (crossings < fewestCrossings) {
        fewestCrossings = crossings;
        best = layering.ranks.stream().<List<RankVertex>>map(ArrayList::new).toList();
      }
    }
  }

  /** Starts from depth-first order, which has no crossings for a tree. */
  private void seedDepthFirst() {
    boolean[] seen = new boolean[keys.length];
    Deque<RankVertex> stack = new ArrayDeque<>();
    int count = 0;
    for (RankVertex start : layering.vertices) {
      if (start.in.isEmpty()) {
        stack.push(start);
      }
      while (!stack.isEmpty()) {
        RankVertex vertex = stack.pop();
        if (!seen[vertex.index]) {
          seen[vertex.index] = true;
          keys[vertex.index] = count++;
          for (int i = vertex.out.size() - 1; i >= 0; i--) {
            stack.push(vertex.out.get(i).to());
          }
        }
      }
    }
  }

  private void sweep(boolean forward, boolean byNeighbours) {
    int count = layering.ranks.size();
    Arrays.fill(lastRanks, -2);
    for (int i = 0; i < count; i++) {
      int r = forward ? i : count - 1 - i;
      List<RankVertex> rank = layering.ranks.get(r);
      if (byNeighbours) {
        computeBarycentres(rank, forward);
      }
      List<RankVertex> arranged = new ArrayList<>(rank.size());
      arrange(rank, 0, i, arranged);
      layering.ranks.set(r, arranged);
      ProperLayering.renumber(arranged);
    }
  }

  /**
   * Computes barycentres. A vertex with no neighbour on that side stays next to the one before it.
   */
  private void computeBarycentres(List<RankVertex> rank, boolean forward) {
    double previous = Double.NaN;
    for (RankVertex vertex : rank) {
      List<EdgeSegment> segments = forward ? vertex.in : vertex.out;
      if (!segments.isEmpty()) {
        previous =
            segments.stream().mapToDouble(segment -> endPosition(segment, !forward)).sum()
                / segments.size();
      }
      keys[vertex.index] = previous;
    }
    double next = 0;
    for (int i = rank.size() - 1; i >= 0; i--) {
      int index = rank.get(i).index;
      next = Double.isNaN(keys[index]) ? next : keys[index];
      keys[index] = next;
    }
  }

  private static double endPosition(EdgeSegment segment, boolean atHead) {
    RankVertex vertex = atHead ? segment.to() : segment.from();
    double offset = atHead ? segment.toOffset() : segment.fromOffset();
    return vertex.position
        + Math.max(
            -MAX_PORT_SHIFT, Math.min(MAX_PORT_SHIFT, PORT_SCALE * offset / (vertex.breadth + 1)));
  }

  private void arrange(List<RankVertex> vertices, int depth, int step, List<RankVertex> arranged) {
    List<SortItem> items = items(vertices, depth);
    items.sort(Comparator.comparingDouble(SortItem::key));
    Iterator<SortItem> continuing =
        items.stream()
            .filter(item -> placeInPreviousRank(item, step) >= 0)
            .sorted(Comparator.comparingInt(item -> placeInPreviousRank(item, step)))
            .toList()
            .iterator();
    items.replaceAll(item -> placeInPreviousRank(item, step) >= 0 ? continuing.next() : item);
    for (SortItem item : items) {
      Cluster cluster = item.cluster();
      if (cluster == null) {
        arranged.addAll(item.vertices());
      } else {
        lastRanks[cluster.index] = step;
        places[cluster.index] = arranged.size();
        arrange(item.vertices(), depth + 1, step, arranged);
      }
    }
  }

  private int placeInPreviousRank(SortItem item, int step) {
    Cluster cluster = item.cluster();
    return cluster != null && lastRanks[cluster.index] == step - 1 ? places[cluster.index] : -1;
  }

  private List<SortItem> items(List<RankVertex> vertices, int depth) {
    Map<Object, List<RankVertex>> groups = new LinkedHashMap<>();
    for (RankVertex vertex : vertices) {
      List<Cluster> path = vertex.cluster.path;
      Object group = path.size() > depth ? path.get(depth) : vertex;
      groups.computeIfAbsent(group, absent -> new ArrayList<>(1)).add(vertex);
    }
    List<SortItem> items = new ArrayList<>();
    groups.forEach(
        (group, members) -> {
          double sum = 0;
          for (RankVertex member : members) {
            sum += keys[member.index];
          }
          Cluster cluster = group instanceof Cluster inner ? inner : null;
          items.add(new SortItem(cluster, members, sum / members.size()));
        });
    return items;
  }

  /** The crossings between this rank and the next, counted as inversions with a Fenwick tree. */
  private static long crossingsAfter(List<RankVertex> rank) {
    List<EdgeSegment> segments = new ArrayList<>();
    rank.forEach(vertex -> segments.addAll(vertex.out));
    segments.sort(
        Comparator.<EdgeSegment>comparingDouble(segment -> endPosition(segment, false))
            .thenComparingDouble(segment -> endPosition(segment, true)));
    double[] heads =
        segments.stream()
            .mapToDouble(segment -> endPosition(segment, true))
            .sorted()
            .distinct()
            .toArray();
    int[] tree = new int[heads.length + 1];
    long crossings = 0;
    for (EdgeSegment segment : segments) {
      int fromEnd = heads.length - Arrays.binarySearch(heads, endPosition(segment, true));
      for (int i = fromEnd - 1; i > 0; i -= i & -i) {
        crossings += tree[i];
      }
      for (int i = fromEnd; i < tree.length; i += i & -i) {
        tree[i]++;
      }
    }
    return crossings;
  }
}
