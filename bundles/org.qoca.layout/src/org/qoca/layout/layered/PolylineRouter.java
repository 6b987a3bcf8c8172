package org.qoca.layout.layered;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.qoca.layout.layered.ClusteredGraph.EdgeEnd;
import org.qoca.layout.layered.ClusteredGraph.GraphEdge;
import org.qoca.layout.layered.ClusteredGraph.GraphNode;
import org.qoca.layout.layered.ProperLayering.DummyChain;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;
import org.qoca.scene.Vec;

/**
 * Routes an edge as a polyline through the free interval that each rank leaves it, with few bends.
 */
final class PolylineRouter {
  /**
   * An interval across the flow that the edge has to pass through, and the preferred place in it.
   */
  private record Portal(double along, double low, double preferred, double high) {}

  /** Pixels kept between an edge and a node that it passes. */
  private static final double CLEARANCE = 9;

  /**
   * Pixels that an edge may leave its dummy vertex to save a bend, without straying far from its
   * neighbours.
   */
  private static final double MAX_DRIFT = 40;

  /** Pixels from a rank to the bend that takes an edge clear of its other nodes. */
  private static final double EXIT_DISTANCE = 8;

  /** In pixels. Looking farther would cost each edge of a wide fan a pass over the whole rank. */
  private static final double EXIT_SEARCH_RANGE = 600;

  /** Pixels that an edge may drift where it has a label, which must stay beside it. */
  private static final double LABEL_DRIFT = 1.5;

  /** Half the pixels that a portal is wide at least, so that rounding cannot force a bend. */
  private static final double MIN_DRIFT = 0.5;

  /** Two edges share the room between them, and each keeps this many pixels from its middle. */
  private static final double EDGE_CLEARANCE = CLEARANCE - 1;

  /** A rank thinner than twice this many pixels gets one portal: two bends would be too close. */
  private static final double MIN_HALF_DEPTH_FOR_TWO_PORTALS = 11;

  /** Avoids dividing by zero for a portal level with the last bend. */
  private static final double MIN_RUN = 1e-6;

  private final ProperLayering layering;
  private final RankCoordinates rankCoordinates;
  private final BoxIndex<GraphNode> nodes = new BoxIndex<>();

  PolylineRouter(ProperLayering layering, RankCoordinates rankCoordinates) {
    this.layering = layering;
    this.rankCoordinates = rankCoordinates;
    layering.graph.nodes.forEach(node -> nodes.put(node, box(node)));
  }

  Vec center(GraphNode node) {
    return new Vec(rankCoordinates.center(node.rank), layering.across(node));
  }

  /** The bends of the edge, from tail to head. */
  List<Vec> bends(GraphEdge edge, DummyChain chain) {
    boolean forward = edge.tail().node().rank < edge.head().node().rank;
    EdgeEnd start = forward ? edge.tail() : edge.head();
    EdgeEnd end = forward ? edge.head() : edge.tail();
    Vec from = center(start.node()).plus(start.offset());
    Vec to = center(end.node()).plus(end.offset());
    List<Portal> portals = new ArrayList<>();

    for (int i = 0; i < chain.vertices().size(); i++) {
      addPortals(chain.vertices().get(i), i == chain.label(), portals);
    }

    portals.add(new Portal(to.x(), to.y(), to.y(), to.y()));
    List<Vec> bends = funnel(from, portals);
    bends.addAll(0, exitBend(start, from, bends.isEmpty() ? to : bends.get(0)));
    bends.addAll(exitBend(end, to, bends.isEmpty() ? from : bends.get(bends.size() - 1)));
    if (!forward) {
      Collections.reverse(bends);
    }
    return bends;
  }

  /**
   * A bend just outside the rank, if the line from a node toward a point would cut through another
   * node of that rank; otherwise nothing.
   */
  private List<Vec> exitBend(EdgeEnd end, Vec at, Vec toward) {
    GraphNode node = end.node();
    double sign = Math.signum(toward.x() - at.x());
    double outside =
        (sign > 0 ? rankCoordinates.end(node.rank) : rankCoordinates.start(node.rank))
            + sign * EXIT_DISTANCE;
    double fraction = (outside - at.x()) / (toward.x() - at.x());
    if (end.proxy() || !(fraction > 0 && fraction < 1)) {
      return List.of();
    }

    double searchFraction = (node.size.y() + EXIT_SEARCH_RANGE) / Math.abs(toward.y() - at.y());
    Vec exit = at.towards(toward, Math.min(fraction, searchFraction));
    boolean clear =
        nodes.visit(Box.spanning(at, exit), other -> other == node || misses(at, exit, other));
    if (clear) {
      return List.of();
    }
    double reach = node.size.y() / 2 + CLEARANCE;
    double center = layering.across(node);
    return List.of(new Vec(outside, Math.max(center - reach, Math.min(center + reach, exit.y()))));
  }

  private boolean misses(Vec from, Vec to, GraphNode node) {
    Box box = box(node);
    return !new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height())
        .intersectsLine(from.x(), from.y(), to.x(), to.y());
  }

  private Box box(GraphNode node) {
    return Box.centered(center(node), node.size.x(), node.size.y());
  }

  private void addPortals(RankVertex vertex, boolean labelled, List<Portal> portals) {
    double preferred = vertex.across - layering.labelSide() * vertex.breadth / 2;
    double low = preferred - (labelled ? LABEL_DRIFT : Math.min(MAX_DRIFT, room(vertex, -1)));
    double high = preferred + (labelled ? LABEL_DRIFT : Math.min(MAX_DRIFT, room(vertex, 1)));
    double center = rankCoordinates.center(vertex.rank);
    double half = labelled ? vertex.length / 2 : rankCoordinates.end(vertex.rank) - center;
    if (half < MIN_HALF_DEPTH_FOR_TWO_PORTALS) {
      portals.add(new Portal(center, low, preferred, high));
    } else {
      portals.add(new Portal(center - half, low, preferred, high));
      portals.add(new Portal(center + half, low, preferred, high));
    }
  }

  private double room(RankVertex vertex, int side) {
    List<RankVertex> rank = layering.ranks.get(vertex.rank);
    int next = vertex.position + side;
    if (next < 0 || next >= rank.size()) {
      return MAX_DRIFT;
    }
    RankVertex other = rank.get(next);
    double free = side < 0 ? vertex.low() - other.high() : other.low() - vertex.high();
    return Math.max(MIN_DRIFT, other.real ? free - CLEARANCE : free / 2 - EDGE_CLEARANCE);
  }

  /**
   * A greedy funnel: from each bend, goes to the farthest portal whose preferred place is visible.
   */
  private static List<Vec> funnel(Vec start, List<Portal> portals) {
    List<Vec> bends = new ArrayList<>();
    Vec at = start;
    int next = 0;
    while (true) {
      double minSlope = Double.NEGATIVE_INFINITY;
      double maxSlope = Double.POSITIVE_INFINITY;
      int reached = next;
      for (int i = next; i < portals.size() && minSlope <= maxSlope; i++) {
        Portal portal = portals.get(i);
        double run = Math.max(MIN_RUN, portal.along() - at.x());
        double slope = (portal.preferred() - at.y()) / run;
        if (minSlope <= slope && slope <= maxSlope) {
          reached = i;
        }
        minSlope = Math.max(minSlope, (portal.low() - at.y()) / run);
        maxSlope = Math.min(maxSlope, (portal.high() - at.y()) / run);
      }
      if (reached == portals.size() - 1) {
        return bends;
      }
      at = new Vec(portals.get(reached).along(), portals.get(reached).preferred());
      bends.add(at);
      next = reached + 1;
    }
  }
}
