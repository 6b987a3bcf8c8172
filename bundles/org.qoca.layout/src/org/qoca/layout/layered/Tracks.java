package org.qoca.layout.layered;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.qoca.diagram.scene.Vec;
import org.qoca.layout.layered.Graph.Edge;
import org.qoca.layout.layered.Graph.End;
import org.qoca.layout.layered.Graph.Node;
import org.qoca.layout.layered.Grid.Passage;

/** Threads an edge through the room that each rank leaves it, with as few bends as it can. */
final class Tracks {
  /** A stretch across the flow that the edge has to pass, and the best place in it. */
  private record Gate(double along, double low, double best, double high) {}

  private static final double CLEARANCE = 9;
  private static final double WIDEST_DRIFT = 40;

  private final Grid grid;
  private final Bands bands;

  Tracks(Grid grid, Bands bands) {
    this.grid = grid;
    this.bands = bands;
  }

  Vec center(Node node) {
    return new Vec(bands.center(node.rank), grid.across(node));
  }

  /** From tail to head. */
  List<Vec> bends(Edge edge, Passage passage) {
    boolean forward = edge.tail().node().rank < edge.head().node().rank;
    End start = forward ? edge.tail() : edge.head();
    End end = forward ? edge.head() : edge.tail();
    Vec from = center(start.node()).plus(start.offset());
    Vec to = center(end.node()).plus(end.offset());
    List<Gate> gates = new ArrayList<>();
    addDoor(start, from, true, gates);
    for (int i = 0; i < passage.cells().size(); i++) {
      addGates(passage.cells().get(i), i == passage.label(), gates);
    }
    addDoor(end, to, false, gates);
    gates.add(new Gate(to.x(), to.y(), to.y(), to.y()));
    List<Vec> bends = thread(from, gates);
    if (!forward) {
      Collections.reverse(bends);
    }
    return bends;
  }

  /** An edge may not cut through a neighbour of its node on the way out of the rank. */
  private void addDoor(End end, Vec at, boolean leaving, List<Gate> gates) {
    Cell cell = grid.cellOf(end.node());
    List<Cell> rank = grid.ranks.get(cell.rank);
    for (int side = -1; side <= 1 && !end.standIn(); side += 2) {
      int next = cell.position + side;
      if (next < 0 || next >= rank.size() || rank.get(next).length == 0) {
        continue;
      }
      Cell other = rank.get(next);
      // Rounded outlines leave the corners of their boxes free.
      double along = bands.center(cell.rank) + (leaving ? 0.45 : -0.45) * other.length;
      if (leaving ? along > at.x() + 1 : along < at.x() - 1) {
        double limit = side < 0 ? Math.min(other.high(), at.y()) : Math.max(other.low(), at.y());
        double best = (limit + at.y()) / 2;
        double open = side * Double.NEGATIVE_INFINITY;
        Gate gate = new Gate(along, Math.min(limit, open), best, Math.max(limit, open));
        boolean inOrder = gates.isEmpty() || gates.get(gates.size() - 1).along() <= along;
        gates.add(inOrder ? gates.size() : gates.size() - 1, gate);
      }
    }
  }

  private void addGates(Cell cell, boolean labelled, List<Gate> gates) {
    double best = cell.low();
    double low = best - Math.min(labelled ? CLEARANCE : WIDEST_DRIFT, room(cell, -1));
    double high = labelled ? best + 2 : best + Math.min(WIDEST_DRIFT, room(cell, 1));
    if (labelled || bands.end(cell.rank) - bands.start(cell.rank) < 30) {
      gates.add(new Gate(bands.center(cell.rank), low, best, high));
    } else {
      gates.add(new Gate(bands.start(cell.rank), low, best, high));
      gates.add(new Gate(bands.end(cell.rank), low, best, high));
    }
  }

  private double room(Cell cell, int side) {
    List<Cell> rank = grid.ranks.get(cell.rank);
    int next = cell.position + side;
    if (next < 0 || next >= rank.size()) {
      return WIDEST_DRIFT;
    }
    Cell other = rank.get(next);
    double free = side < 0 ? cell.low() - other.high() : other.low() - cell.high();
    return Math.max(0.5, other.holdsNodes ? free - CLEARANCE : free / 2 - CLEARANCE + 1);
  }

  /** From each bend, goes to the farthest gate whose best place is in plain sight. */
  private static List<Vec> thread(Vec start, List<Gate> gates) {
    List<Vec> bends = new ArrayList<>();
    Vec at = start;
    int next = 0;
    while (true) {
      double least = Double.NEGATIVE_INFINITY;
      double most = Double.POSITIVE_INFINITY;
      int reached = next;
      for (int i = next; i < gates.size() && least <= most; i++) {
        Gate gate = gates.get(i);
        double run = Math.max(1e-6, gate.along() - at.x());
        double slope = (gate.best() - at.y()) / run;
        if (least <= slope && slope <= most) {
          reached = i;
        }
        least = Math.max(least, (gate.low() - at.y()) / run);
        most = Math.min(most, (gate.high() - at.y()) / run);
      }
      if (reached == gates.size() - 1) {
        return bends;
      }
      at = new Vec(gates.get(reached).along(), gates.get(reached).best());
      bends.add(at);
      next = reached + 1;
    }
  }
}
