package org.qoca.layout.layered;

import java.util.List;
import org.qoca.layout.layered.Cell.Link;
import org.qoca.layout.layered.Graph.Cluster;
import org.qoca.layout.layered.Graph.Edge;

/** Places the ranks, and the ends of the clusters, along the flow. */
final class Bands {
  /** Edges flatter than this get more room between their ranks. */
  private static final double FLATTEST_SLOPE = 0.17;

  private static final double MOST_EXTRA = 120;

  private final Grid grid;
  private final double[] lengths;
  private final double[] centers;

  /** How far each cluster reaches before the band of its first rank, and after its last. */
  private final double[] leads;

  private final double[] trails;

  Bands(Grid grid) {
    this.grid = grid;
    int count = grid.ranks.size();
    lengths = new double[count];
    centers = new double[count];
    leads = new double[grid.graph.clusters.size()];
    trails = new double[leads.length];
    grid.cells.forEach(cell -> lengths[cell.rank] = Math.max(lengths[cell.rank], cell.length));
    double[] before = new double[count];
    double[] after = new double[count];
    for (Edge edge : grid.graph.edges) {
      if (Grid.span(edge) == 0 && !grid.sideBySide.contains(edge)) {
        int rank = edge.tail().node().rank;
        before[rank] = Math.max(before[rank], Grid.LOOP_REACH / 2 + edge.label().x());
      }
    }
    stack(before, after);
    List<Cluster> clusters = grid.graph.clusters;
    for (int i = clusters.size() - 1; i > 0; i--) {
      Cluster cluster = clusters.get(i);
      leads[i] += cluster.before.x();
      trails[i] += cluster.after.x();
      double lacking = Math.max(0, cluster.leastSize.x() - (end(cluster) - start(cluster)));
      leads[i] += lacking / 2;
      trails[i] += lacking / 2;
      before[cluster.firstRank] = Math.max(before[cluster.firstRank], leads[i]);
      after[cluster.lastRank] = Math.max(after[cluster.lastRank], trails[i]);
      reachBeyond(cluster, grid.graph.parent(cluster));
    }
    stack(before, after);
  }

  double center(int rank) {
    return centers[rank];
  }

  double start(int rank) {
    return centers[rank] - lengths[rank] / 2;
  }

  double end(int rank) {
    return centers[rank] + lengths[rank] / 2;
  }

  double start(Cluster cluster) {
    return start(cluster.firstRank) - leads[cluster.index];
  }

  double end(Cluster cluster) {
    return end(cluster.lastRank) + trails[cluster.index];
  }

  /** Where a parent and its child end in one rank, their margins add up. */
  private void reachBeyond(Cluster child, Cluster parent) {
    if (child.firstRank == parent.firstRank) {
      leads[parent.index] = Math.max(leads[parent.index], leads[child.index]);
    }
    if (child.lastRank == parent.lastRank) {
      trails[parent.index] = Math.max(trails[parent.index], trails[child.index]);
    }
  }

  private void stack(double[] before, double[] after) {
    double gap = grid.graph.spacing.rank() / (grid.doubled ? 2 : 1);
    double reached = 0;
    for (int rank = 0; rank < centers.length; rank++) {
      centers[rank] = Math.ceil(reached + before[rank] + lengths[rank] / 2);
      double widest = 0;
      for (Cell cell : grid.ranks.get(rank)) {
        for (Link link : cell.out) {
          widest = Math.max(widest, Math.abs(link.straightAt(cell) - cell.across));
        }
      }
      boolean borders = after[rank] > 0 || rank + 1 < before.length && before[rank + 1] > 0;
      double plain = borders ? gap * 0.7 : gap;
      double room = Math.max(plain, Math.min(widest * FLATTEST_SLOPE, plain + MOST_EXTRA));
      reached = end(rank) + after[rank] + room;
    }
  }
}
