package org.qoca.layout.layered;

import java.util.List;
import org.qoca.layout.layered.ClusteredGraph.Cluster;
import org.qoca.layout.layered.ClusteredGraph.GraphEdge;
import org.qoca.layout.layered.RankVertex.EdgeSegment;

/** The coordinates of the ranks, and of the ends of the clusters, along the flow. */
final class RankCoordinates {
  /** Edges flatter than this, about 10 degrees, are hard to follow, so their ranks move apart. */
  private static final double MIN_EDGE_SLOPE = 0.17;

  /** In pixels. Keeps one very wide fan of edges from stretching the drawing. */
  private static final double MAX_EXTRA_GAP = 120;

  /** A cluster's margin already separates two ranks, so the gap beside one is reduced. */
  private static final double CLUSTER_GAP_FACTOR = 0.7;

  private final ProperLayering layering;
  private final double[] lengths;
  private final double[] centers;

  /** How far each cluster extends before its first rank, and after its last. */
  private final double[] marginsBefore;

  private final double[] marginsAfter;

  RankCoordinates(ProperLayering layering) {
    this.layering = layering;
    int count = layering.ranks.size();
    lengths = new double[count];
    centers = new double[count];
    marginsBefore = new double[layering.graph.clusters.size()];
    marginsAfter = new double[marginsBefore.length];
    layering.vertices.forEach(
        vertex -> lengths[vertex.rank] = Math.max(lengths[vertex.rank], vertex.length));
    double[] before = new double[count];
    double[] after = new double[count];
    for (GraphEdge edge : layering.graph.edges) {
      if (ProperLayering.span(edge) == 0 && !layering.sideBySide.contains(edge)) {
        int rank = edge.tail().node().rank;
        before[rank] = Math.max(before[rank], ProperLayering.LOOP_HEIGHT / 2 + edge.label().x());
      }
    }
    stackRanks(before, after);
    List<Cluster> clusters = layering.graph.clusters;
    for (int i = clusters.size() - 1; i > 0; i--) {
      Cluster cluster = clusters.get(i);
      marginsBefore[i] += cluster.paddingBefore.x();
      marginsAfter[i] += cluster.paddingAfter.x();
      double shortfall = Math.max(0, cluster.minSize.x() - (end(cluster) - start(cluster)));
      marginsBefore[i] += shortfall / 2;
      marginsAfter[i] += shortfall / 2;
      before[cluster.firstRank] = Math.max(before[cluster.firstRank], marginsBefore[i]);
      after[cluster.lastRank] = Math.max(after[cluster.lastRank], marginsAfter[i]);
      nestMargins(cluster, layering.graph.parent(cluster));
    }
    stackRanks(before, after);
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
    return start(cluster.firstRank) - marginsBefore[cluster.index];
  }

  double end(Cluster cluster) {
    return end(cluster.lastRank) + marginsAfter[cluster.index];
  }

  /** Where a parent and its child end in one rank, their margins add up. */
  private void nestMargins(Cluster child, Cluster parent) {
    if (child.firstRank == parent.firstRank) {
      marginsBefore[parent.index] =
          Math.max(marginsBefore[parent.index], marginsBefore[child.index]);
    }
    if (child.lastRank == parent.lastRank) {
      marginsAfter[parent.index] = Math.max(marginsAfter[parent.index], marginsAfter[child.index]);
    }
  }

  private void stackRanks(double[] before, double[] after) {
    double gap = layering.graph.spacing.rank() / (layering.hasLabelRanks ? 2 : 1);
    double reached = 0;
    for (int rank = 0; rank < centers.length; rank++) {
      centers[rank] = Math.ceil(reached + before[rank] + lengths[rank] / 2);
      double widest = 0;
      for (RankVertex vertex : layering.ranks.get(rank)) {
        for (EdgeSegment segment : vertex.out) {
          widest = Math.max(widest, Math.abs(segment.straightAt(vertex) - vertex.across));
        }
      }
      boolean borders = after[rank] > 0 || rank + 1 < before.length && before[rank + 1] > 0;
      double baseGap = borders ? gap * CLUSTER_GAP_FACTOR : gap;
      double room = Math.max(baseGap, Math.min(widest * MIN_EDGE_SLOPE, baseGap + MAX_EXTRA_GAP));
      reached = end(rank) + after[rank] + room;
    }
  }
}
