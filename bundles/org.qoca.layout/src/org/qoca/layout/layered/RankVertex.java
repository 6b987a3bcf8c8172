package org.qoca.layout.layered;

import java.util.ArrayList;
import java.util.List;
import org.qoca.layout.layered.ClusteredGraph.Cluster;

/** A vertex in a rank: a row of real nodes, or a dummy for a long edge, its label or a cluster. */
final class RankVertex {
  /**
   * A piece of an edge between adjacent ranks, which meets each vertex at an offset across the
   * flow.
   */
  record EdgeSegment(
      RankVertex from, double fromOffset, RankVertex to, double toOffset, double weight) {
    RankVertex other(RankVertex end) {
      return end == from ? to : from;
    }

    /** Where the given end would have to be for this segment to run straight. */
    double straightAt(RankVertex end) {
      return end == from ? to.across + toOffset - fromOffset : from.across + fromOffset - toOffset;
    }
  }

  final int index;
  final int rank;
  final Cluster cluster;
  final List<EdgeSegment> in = new ArrayList<>(1);
  final List<EdgeSegment> out = new ArrayList<>(1);
  boolean real;

  /** The size along the flow. */
  double length;

  /** The size across the flow. */
  double breadth;

  /** The centre across the flow. */
  double across;

  /** The index in the order of the rank. */
  int position;

  RankVertex(int index, int rank, Cluster cluster) {
    this.index = index;
    this.rank = rank;
    this.cluster = cluster;
  }

  double low() {
    return across - breadth / 2;
  }

  double high() {
    return across + breadth / 2;
  }
}
