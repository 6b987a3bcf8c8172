package org.qoca.layout.layered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.qoca.layout.layered.Cell.Link;
import org.qoca.layout.layered.Graph.Cluster;

/** Places ordered cells and the sides of clusters across the flow, so that edges run straight. */
final class Placement {
  private static final int MOST_FOR_SIMPLEX = 1600;
  private static final int ROUNDS = 6;
  private static final double CLUSTER_TIGHTNESS = 4;

  private final Grid grid;
  private final List<Cluster> clusters;

  Placement(Grid grid) {
    this.grid = grid;
    clusters = grid.graph.clusters.subList(1, grid.graph.clusters.size());
  }

  void place() {
    Separations gaps = gaps();
    int links = grid.cells.stream().mapToInt(cell -> cell.out.size()).sum();
    double[] values = gaps.size() + links <= MOST_FOR_SIMPLEX ? straightest() : relaxed(gaps);
    grid.cells.forEach(cell -> cell.across = values[cell.index]);
    for (int round = 0; round < ROUNDS; round++) {
      for (Cell cell : grid.cells) {
        double wanted = median(cell);
        double least = gaps.least(cell.index, values);
        values[cell.index] = Math.max(least, Math.min(gaps.most(cell.index, values), wanted));
        cell.across = values[cell.index];
      }
    }
    for (Cluster cluster : clusters) {
      cluster.low = values[low(cluster)];
      cluster.high = values[high(cluster)];
    }
  }

  private int low(Cluster cluster) {
    return grid.cells.size() + 2 * (cluster.index - 1);
  }

  private int high(Cluster cluster) {
    return low(cluster) + 1;
  }

  private Separations gaps() {
    Separations gaps = new Separations(grid.cells.size() + 2 * clusters.size());
    for (Cluster cluster : clusters) {
      gaps.add(low(cluster), high(cluster), cluster.leastSize.y(), CLUSTER_TIGHTNESS);
      Cluster parent = grid.graph.parent(cluster);
      if (parent != grid.graph.root) {
        gaps.add(low(parent), low(cluster), parent.before.y(), 0);
        gaps.add(high(cluster), high(parent), parent.after.y(), 0);
      }
    }
    for (List<Cell> rank : grid.ranks) {
      for (int i = 0; i < rank.size(); i++) {
        Cell cell = rank.get(i);
        Cluster owner = cell.owner;
        if (owner != grid.graph.root) {
          gaps.add(low(owner), cell.index, owner.before.y() + cell.breadth / 2, 0);
          gaps.add(cell.index, high(owner), owner.after.y() + cell.breadth / 2, 0);
        }
        if (i > 0) {
          separate(rank.get(i - 1), cell, gaps);
        }
      }
    }
    return gaps;
  }

  /** Keeps apart two neighbours, or the outermost clusters that hold one and not the other. */
  private void separate(Cell left, Cell right, Separations gaps) {
    int depth = grid.graph.common(left.owner, right.owner).path.size();
    boolean leftNested = left.owner.path.size() > depth;
    boolean rightNested = right.owner.path.size() > depth;
    double gap = grid.gap(left, right);
    gaps.add(
        leftNested ? high(left.owner.path.get(depth)) : left.index,
        rightNested ? low(right.owner.path.get(depth)) : right.index,
        (leftNested || rightNested ? Math.max(gap, grid.graph.spacing.padding()) : gap)
            + (leftNested ? 0 : left.breadth / 2)
            + (rightNested ? 0 : right.breadth / 2),
        0);
  }

  /** The auxiliary graph of Gansner and others: a variable below both ends of every link. */
  private double[] straightest() {
    Separations problem = gaps();
    for (Cell cell : grid.cells) {
      for (Link link : cell.out) {
        int below = problem.newVariable();
        double shift = Math.rint(link.toOffset() - link.fromOffset());
        problem.add(below, cell.index, Math.max(0, shift), link.weight());
        problem.add(below, link.to().index, Math.max(0, -shift), link.weight());
      }
    }
    return problem.cheapest();
  }

  /** Pulls rank after rank toward its neighbours, and then makes room for the clusters. */
  private double[] relaxed(Separations gaps) {
    grid.cells.forEach(cell -> cell.across = 0);
    int count = grid.ranks.size();
    for (int round = 0; round < ROUNDS; round++) {
      boolean forward = round % 2 == 0;
      for (int i = 0; i < count; i++) {
        pull(grid.ranks.get(forward ? i : count - 1 - i), forward);
      }
    }
    double[] wanted = new double[gaps.size()];
    grid.cells.forEach(cell -> wanted[cell.index] = cell.across);
    for (Cluster cluster : clusters) {
      double middle =
          cluster.nodes.stream().mapToDouble(node -> grid.cellOf(node).across).average().orElse(0);
      wanted[low(cluster)] = middle;
      wanted[high(cluster)] = middle;
    }
    double[] values = gaps.raised(wanted);
    double[] lowered = gaps.lowered(wanted);
    Arrays.setAll(values, v -> (values[v] + lowered[v]) / 2);
    return values;
  }

  /** The least-squares positions that keep the order, by pooling adjacent violators. */
  private void pull(List<Cell> rank, boolean forward) {
    double[] packed = new double[rank.size()];
    double[] means = new double[rank.size()];
    int[] starts = new int[rank.size() + 1];
    int pools = 0;
    for (int i = 0; i < rank.size(); i++) {
      Cell cell = rank.get(i);
      if (i > 0) {
        Cell before = rank.get(i - 1);
        packed[i] = packed[i - 1] + (before.breadth + cell.breadth) / 2 + grid.gap(before, cell);
      }
      List<Link> links = forward ? cell.in : cell.out;
      double wanted =
          links.stream().mapToDouble(link -> link.straightAt(cell)).average().orElse(cell.across);
      means[pools] = wanted - packed[i];
      starts[++pools] = i + 1;
      while (pools > 1 && means[pools - 2] > means[pools - 1]) {
        double share =
            (double) (starts[pools] - starts[pools - 1]) / (starts[pools] - starts[pools - 2]);
        means[pools - 2] += share * (means[pools - 1] - means[pools - 2]);
        starts[--pools] = i + 1;
      }
    }
    for (int pool = 0; pool < pools; pool++) {
      for (int i = starts[pool]; i < starts[pool + 1]; i++) {
        rank.get(i).across = means[pool] + packed[i];
      }
    }
  }

  /** Of the places where the links of a cell are straightest, the middle one. */
  private static double median(Cell cell) {
    List<Link> links = new ArrayList<>(cell.in);
    links.addAll(cell.out);
    if (links.isEmpty()) {
      return cell.across;
    }
    links.sort((a, b) -> Double.compare(a.straightAt(cell), b.straightAt(cell)));
    double left = links.stream().mapToDouble(Link::weight).sum() / 2;
    for (int i = 0; i < links.size() - 1; i++) {
      left -= links.get(i).weight();
      if (left <= 0) {
        double here = links.get(i).straightAt(cell);
        return left < 0 ? here : (here + links.get(i + 1).straightAt(cell)) / 2;
      }
    }
    return links.get(links.size() - 1).straightAt(cell);
  }
}
