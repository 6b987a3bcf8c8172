package org.qoca.layout.layered;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.qoca.layout.layered.Graph.Edge;
import org.qoca.layout.layered.Graph.End;
import org.qoca.layout.layered.Graph.Node;
import org.qoca.layout.layered.Grid.Passage;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;
import org.qoca.scene.Vec;

/** Threads an edge through the room that each rank leaves it, with as few bends as it can. */
final class Tracks {
  /** A stretch across the flow that the edge has to pass, and the best place in it. */
  private record Gate(double along, double low, double best, double high) {}

  private static final double CLEARANCE = 9;
  private static final double WIDEST_DRIFT = 40;
  private static final double DOOR_DEPTH = 8;
  private static final double DOOR_SIGHT = 600;

  private final Grid grid;
  private final Bands bands;
  private final BoxIndex<Node> nodes = new BoxIndex<>();

  Tracks(Grid grid, Bands bands) {
    this.grid = grid;
    this.bands = bands;
    grid.graph.nodes.forEach(node -> nodes.put(node, box(node)));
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

    for (int i = 0; i < passage.cells().size(); i++) {
      addGates(passage.cells().get(i), i == passage.label(), gates);
    }

    gates.add(new Gate(to.x(), to.y(), to.y(), to.y()));
    List<Vec> bends = thread(from, gates);
    bends.addAll(0, door(start, from, bends.isEmpty() ? to : bends.get(0)));
    bends.addAll(door(end, to, bends.isEmpty() ? from : bends.get(bends.size() - 1)));
    if (!forward) {
      Collections.reverse(bends);
    }
    return bends;
  }

  /**
   * A bend just outside the rank, if the way from a node toward a point would cut through another
   * node of that rank; otherwise nothing.
   */
  private List<Vec> door(End end, Vec at, Vec toward) {
    Node node = end.node();
    double sign = Math.signum(toward.x() - at.x());
    double outside = (sign > 0 ? bands.end(node.rank) : bands.start(node.rank)) + sign * DOOR_DEPTH;
    double share = (outside - at.x()) / (toward.x() - at.x());
    if (end.standIn() || !(share > 0 && share < 1)) {
      return List.of();
    }
    // Looking farther would cost each edge of a wide fan a pass over the whole rank.
    double sight = (node.size.y() + DOOR_SIGHT) / Math.abs(toward.y() - at.y());
    Vec exit = at.towards(toward, Math.min(share, sight));
    boolean clear =
        nodes.visit(Box.spanning(at, exit), other -> other == node || misses(at, exit, other));
    if (clear) {
      return List.of();
    }
    double reach = node.size.y() / 2 + CLEARANCE;
    double center = grid.across(node);
    return List.of(new Vec(outside, Math.max(center - reach, Math.min(center + reach, exit.y()))));
  }

  private boolean misses(Vec from, Vec to, Node node) {
    Box box = box(node);
    return !new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height())
        .intersectsLine(from.x(), from.y(), to.x(), to.y());
  }

  private Box box(Node node) {
    return Box.centered(center(node), node.size.x(), node.size.y());
  }

  private void addGates(Cell cell, boolean labelled, List<Gate> gates) {
    double best = cell.across - grid.labelSide() * cell.breadth / 2;
    double low = best - (labelled ? 1.5 : Math.min(WIDEST_DRIFT, room(cell, -1)));
    double high = best + (labelled ? 1.5 : Math.min(WIDEST_DRIFT, room(cell, 1)));
    double center = bands.center(cell.rank);
    double half = labelled ? cell.length / 2 : bands.end(cell.rank) - center;
    if (half < 11) {
      gates.add(new Gate(center, low, best, high));
    } else {
      gates.add(new Gate(center - half, low, best, high));
      gates.add(new Gate(center + half, low, best, high));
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
