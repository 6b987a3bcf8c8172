package org.qoca.layout.layered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.qoca.layout.layered.ClusteredGraph.Cluster;
import org.qoca.layout.layered.RankVertex.EdgeSegment;

/**
 * Assigns coordinates across the flow to ordered vertices and to the sides of clusters, so that
 * edges run straight.
 */
final class CoordinateAssignment {

  /**
   * In variables and segments. Network simplex takes about quadratic time, too long beyond this.
   */
  private static final int MAX_SIZE_FOR_SIMPLEX = 1600;

  /**
   * Of the barycentre heuristic, and again of the final median one; trades time for straightness.
   */
  private static final int SWEEPS = 6;

  /** The cost of a cluster's width against 1 for a plain edge's slant, to keep clusters compact. */
  private static final double CLUSTER_WIDTH_WEIGHT = 4;

  private final ProperLayering layering;
  private final List<Cluster> clusters;

  CoordinateAssignment(ProperLayering layering) {
    this.layering = layering;
    clusters = layering.graph.clusters.subList(1, layering.graph.clusters.size());
  }

  void assign() {
    ConstraintGraph gaps = separationConstraints();
    int segments = layering.vertices.stream().mapToInt(vertex -> vertex.out.size()).sum();
    double[] values =
        gaps.size() + segments <= MAX_SIZE_FOR_SIMPLEX ? byNetworkSimplex() : bySweeps(gaps);
    layering.vertices.forEach(vertex -> vertex.across = values[vertex.index]);
    for (int round = 0; round < SWEEPS; round++) {
      for (RankVertex vertex : layering.vertices) {
        double desired = median(vertex);
        double min = gaps.lowerBound(vertex.index, values);
        values[vertex.index] =
            Math.max(min, Math.min(gaps.upperBound(vertex.index, values), desired));
        vertex.across = values[vertex.index];
      }
    }
    for (Cluster cluster : clusters) {
      cluster.low = values[low(cluster)];
      cluster.high = values[high(cluster)];
    }
  }

  private int low(Cluster cluster) {
    return layering.vertices.size() + 2 * (cluster.index - 1);
  }

  private int high(Cluster cluster) {
    return low(cluster) + 1;
  }

  private ConstraintGraph separationConstraints() {
    ConstraintGraph gaps = new ConstraintGraph(layering.vertices.size() + 2 * clusters.size());
    for (Cluster cluster : clusters) {
      gaps.add(low(cluster), high(cluster), cluster.minSize.y(), CLUSTER_WIDTH_WEIGHT);
      Cluster parent = layering.graph.parent(cluster);
      if (parent != layering.graph.root) {
        gaps.add(low(parent), low(cluster), parent.paddingBefore.y(), 0);
        gaps.add(high(cluster), high(parent), parent.paddingAfter.y(), 0);
      }
    }
    for (List<RankVertex> rank : layering.ranks) {
      for (int i = 0; i < rank.size(); i++) {
        RankVertex vertex = rank.get(i);
        Cluster cluster = vertex.cluster;
        if (cluster != layering.graph.root) {
          gaps.add(low(cluster), vertex.index, cluster.paddingBefore.y() + vertex.breadth / 2, 0);
          gaps.add(vertex.index, high(cluster), cluster.paddingAfter.y() + vertex.breadth / 2, 0);
        }
        if (i > 0) {
          separate(rank.get(i - 1), vertex, gaps);
        }
      }
    }
    return gaps;
  }

  /** Keeps apart two neighbours, or the outermost clusters that contain one and not the other. */
  private void separate(RankVertex left, RankVertex right, ConstraintGraph gaps) {
    int depth = layering.graph.commonAncestor(left.cluster, right.cluster).path.size();
    boolean leftNested = left.cluster.path.size() > depth;
    boolean rightNested = right.cluster.path.size() > depth;
    double gap = layering.gap(left, right);
    gaps.add(
        leftNested ? high(left.cluster.path.get(depth)) : left.index,
        rightNested ? low(right.cluster.path.get(depth)) : right.index,
        (leftNested || rightNested ? Math.max(gap, layering.graph.spacing.padding()) : gap)
            + (leftNested ? 0 : left.breadth / 2)
            + (rightNested ? 0 : right.breadth / 2),
        0);
  }

  /**
   * Network simplex on the auxiliary graph of Gansner and others: a variable below both ends of
   * every segment turns its absolute slant into a linear cost.
   */
  private double[] byNetworkSimplex() {
    ConstraintGraph problem = separationConstraints();
    for (RankVertex vertex : layering.vertices) {
      for (EdgeSegment segment : vertex.out) {
        int below = problem.newVariable();
        double shift = Math.rint(segment.toOffset() - segment.fromOffset());
        problem.add(below, vertex.index, Math.max(0, shift), segment.weight());
        problem.add(below, segment.to().index, Math.max(0, -shift), segment.weight());
      }
    }
    return problem.solveByNetworkSimplex();
  }

  /**
   * Sweeps each rank toward the barycentres of its neighbours, and then makes room for the
   * clusters.
   */
  private double[] bySweeps(ConstraintGraph gaps) {
    layering.vertices.forEach(vertex -> vertex.across = 0);
    int count = layering.ranks.size();
    for (int round = 0; round < SWEEPS; round++) {
      boolean forward = round % 2 == 0;
      for (int i = 0; i < count; i++) {
        placeRank(layering.ranks.get(forward ? i : count - 1 - i), forward);
      }
    }
    double[] desired = new double[gaps.size()];
    layering.vertices.forEach(vertex -> desired[vertex.index] = vertex.across);
    for (Cluster cluster : clusters) {
      double middle =
          cluster.nodes.stream()
              .mapToDouble(node -> layering.vertexOf(node).across)
              .average()
              .orElse(0);
      desired[low(cluster)] = middle;
      desired[high(cluster)] = middle;
    }
    double[] values = gaps.raised(desired);
    double[] lowered = gaps.lowered(desired);
    Arrays.setAll(values, v -> (values[v] + lowered[v]) / 2);
    return values;
  }

  /** The least-squares positions that keep the order, by pooling adjacent violators. */
  private void placeRank(List<RankVertex> rank, boolean forward) {
    double[] packed = new double[rank.size()];
    double[] means = new double[rank.size()];
    int[] starts = new int[rank.size() + 1];
    int pools = 0;
    for (int i = 0; i < rank.size(); i++) {
      RankVertex vertex = rank.get(i);
      if (i > 0) {
        RankVertex before = rank.get(i - 1);
        packed[i] =
            packed[i - 1] + (before.breadth + vertex.breadth) / 2 + layering.gap(before, vertex);
      }
      List<EdgeSegment> segments = forward ? vertex.in : vertex.out;
      double desired =
          segments.stream()
              .mapToDouble(segment -> segment.straightAt(vertex))
              .average()
              .orElse(vertex.across);
      means[pools] = desired - packed[i];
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

  /** The weighted median of the places at which each segment of the vertex would be straight. */
  private static double median(RankVertex vertex) {
    List<EdgeSegment> segments = new ArrayList<>(vertex.in);
    segments.addAll(vertex.out);
    if (segments.isEmpty()) {
      return vertex.across;
    }
    segments.sort((a, b) -> Double.compare(a.straightAt(vertex), b.straightAt(vertex)));
    double left = segments.stream().mapToDouble(EdgeSegment::weight).sum() / 2;
    for (int i = 0; i < segments.size() - 1; i++) {
      left -= segments.get(i).weight();
      if (left <= 0) {
        double here = segments.get(i).straightAt(vertex);
        return left < 0 ? here : (here + segments.get(i + 1).straightAt(vertex)) / 2;
      }
    }
    return segments.get(segments.size() - 1).straightAt(vertex);
  }
}
