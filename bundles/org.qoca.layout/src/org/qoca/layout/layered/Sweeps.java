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
import org.qoca.layout.layered.Cell.Link;
import org.qoca.layout.layered.Graph.Cluster;
import org.qoca.model.support.Progress;

/**
 * Orders ranks by barycentres so that each cluster is in one piece and no two clusters change sides
 * from one rank to the next. Of all orders tried, the first with the fewest crossings stays, so
 * where the order in which things were given does as well as ELK's, it is kept.
 */
final class Sweeps {
  /** A cell, or all cells of a cluster in one rank. */
  private record Item(@Nullable Cluster cluster, List<Cell> cells, double key) {}

  private static final int SWEEPS = 8;
  private static final int SWEEPS_WHEN_LARGE = 3;

  private final Grid grid;
  private final double[] keys;

  /** For each cluster, the rank in which it was last arranged and its place among its siblings. */
  private final int[] lastRanks;

  private final int[] places;
  private List<List<Cell>> best = List.of();
  private long fewest = Long.MAX_VALUE;

  Sweeps(Grid grid) {
    this.grid = grid;
    keys = new double[grid.cells.size()];
    lastRanks = new int[grid.graph.clusters.size()];
    places = new int[lastRanks.length];
  }

  void order(boolean afterElk, Progress progress) {
    int sweeps = afterElk ? SWEEPS : SWEEPS_WHEN_LARGE;
    seedDepthFirst();
    improve(sweeps, progress);
    if (afterElk) {
      grid.cells.forEach(cell -> keys[cell.index] = cell.across);
      improve(sweeps, progress);
    }
    for (int r = 0; r < best.size(); r++) {
      grid.ranks.set(r, best.get(r));
      Grid.renumber(best.get(r));
    }
  }

  private void improve(int sweeps, Progress progress) {
    for (int sweep = 0; sweep <= sweeps && fewest > 0; sweep++) {
      progress.report("Laying out", 0.5 + 0.3 * sweep / sweeps);
      sweep(sweep % 2 == 1 || sweep == 0, sweep > 0);
      long crossings = grid.ranks.stream().mapToLong(Sweeps::crossingsAfter).sum();
      if (crossings < fewest) {
        fewest = crossings;
        best = grid.ranks.stream().<List<Cell>>map(ArrayList::new).toList();
      }
    }
  }

  /** An order without crossings for any tree. */
  private void seedDepthFirst() {
    boolean[] seen = new boolean[keys.length];
    Deque<Cell> stack = new ArrayDeque<>();
    int count = 0;
    for (Cell start : grid.cells) {
      if (start.in.isEmpty()) {
        stack.push(start);
      }
      while (!stack.isEmpty()) {
        Cell cell = stack.pop();
        if (!seen[cell.index]) {
          seen[cell.index] = true;
          keys[cell.index] = count++;
          for (int i = cell.out.size() - 1; i >= 0; i--) {
            stack.push(cell.out.get(i).to());
          }
        }
      }
    }
  }

  private void sweep(boolean forward, boolean byNeighbours) {
    int count = grid.ranks.size();
    Arrays.fill(lastRanks, -2);
    for (int i = 0; i < count; i++) {
      int r = forward ? i : count - 1 - i;
      List<Cell> rank = grid.ranks.get(r);
      if (byNeighbours) {
        keyByNeighbours(rank, forward);
      }
      List<Cell> arranged = new ArrayList<>(rank.size());
      arrange(rank, 0, i, arranged);
      grid.ranks.set(r, arranged);
      Grid.renumber(arranged);
    }
  }

  /** A cell without neighbours on that side stays behind the one before it. */
  private void keyByNeighbours(List<Cell> rank, boolean forward) {
    double previous = Double.NaN;
    for (Cell cell : rank) {
      List<Link> links = forward ? cell.in : cell.out;
      if (!links.isEmpty()) {
        previous = links.stream().mapToDouble(link -> place(link, !forward)).sum() / links.size();
      }
      keys[cell.index] = previous;
    }
    double next = 0;
    for (int i = rank.size() - 1; i >= 0; i--) {
      int index = rank.get(i).index;
      next = Double.isNaN(keys[index]) ? next : keys[index];
      keys[index] = next;
    }
  }

  private static double place(Link link, boolean atHead) {
    Cell cell = atHead ? link.to() : link.from();
    double offset = atHead ? link.toOffset() : link.fromOffset();
    return cell.position + Math.max(-0.49, Math.min(0.49, 0.9 * offset / (cell.breadth + 1)));
  }

  private void arrange(List<Cell> cells, int depth, int step, List<Cell> arranged) {
    List<Item> items = items(cells, depth);
    items.sort(Comparator.comparingDouble(Item::key));
    Iterator<Item> continuing =
        items.stream()
            .filter(item -> placeBefore(item, step) >= 0)
            .sorted(Comparator.comparingInt(item -> placeBefore(item, step)))
            .toList()
            .iterator();
    items.replaceAll(item -> placeBefore(item, step) >= 0 ? continuing.next() : item);
    for (Item item : items) {
      Cluster cluster = item.cluster();
      if (cluster == null) {
        arranged.addAll(item.cells());
      } else {
        lastRanks[cluster.index] = step;
        places[cluster.index] = arranged.size();
        arrange(item.cells(), depth + 1, step, arranged);
      }
    }
  }

  private int placeBefore(Item item, int step) {
    Cluster cluster = item.cluster();
    return cluster != null && lastRanks[cluster.index] == step - 1 ? places[cluster.index] : -1;
  }

  private List<Item> items(List<Cell> cells, int depth) {
    Map<Object, List<Cell>> groups = new LinkedHashMap<>();
    for (Cell cell : cells) {
      List<Cluster> path = cell.owner.path;
      Object group = path.size() > depth ? path.get(depth) : cell;
      groups.computeIfAbsent(group, absent -> new ArrayList<>(1)).add(cell);
    }
    List<Item> items = new ArrayList<>();
    groups.forEach(
        (group, members) -> {
          double sum = 0;
          for (Cell member : members) {
            sum += keys[member.index];
          }
          Cluster cluster = group instanceof Cluster inner ? inner : null;
          items.add(new Item(cluster, members, sum / members.size()));
        });
    return items;
  }

  /** Counts inversions with a binary indexed tree. */
  private static long crossingsAfter(List<Cell> rank) {
    List<Link> links = new ArrayList<>();
    rank.forEach(cell -> links.addAll(cell.out));
    links.sort(
        Comparator.<Link>comparingDouble(link -> place(link, false))
            .thenComparingDouble(link -> place(link, true)));
    double[] heads =
        links.stream().mapToDouble(link -> place(link, true)).sorted().distinct().toArray();
    int[] tree = new int[heads.length + 1];
    long crossings = 0;
    for (Link link : links) {
      int fromEnd = heads.length - Arrays.binarySearch(heads, place(link, true));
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
