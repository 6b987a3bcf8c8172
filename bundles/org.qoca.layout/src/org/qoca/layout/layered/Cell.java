package org.qoca.layout.layered;

import java.util.ArrayList;
import java.util.List;
import org.qoca.layout.layered.Graph.Cluster;

/** A place in a rank: for a row of nodes, for an edge that passes, or for its label. */
final class Cell {
  /** A piece of an edge between neighbouring ranks, which meets each cell at an offset across. */
  record Link(Cell from, double fromOffset, Cell to, double toOffset, double weight) {
    Cell other(Cell end) {
      return end == from ? to : from;
    }

    /** Where the given end would have to be for this link to run straight. */
    double straightAt(Cell end) {
      return end == from ? to.across + toOffset - fromOffset : from.across + fromOffset - toOffset;
    }
  }

  final int index;
  final int rank;
  final Cluster owner;
  final List<Link> in = new ArrayList<>(1);
  final List<Link> out = new ArrayList<>(1);
  boolean holdsNodes;

  /** The size along the flow. */
  double length;

  /** The size across the flow. */
  double breadth;

  /** The centre across the flow. */
  double across;

  /** The place in the order of the rank. */
  int position;

  Cell(int index, int rank, Cluster owner) {
    this.index = index;
    this.rank = rank;
    this.owner = owner;
  }

  double low() {
    return across - breadth / 2;
  }

  double high() {
    return across + breadth / 2;
  }
}
