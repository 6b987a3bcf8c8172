package org.qoca.layout.internal.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.qoca.layout.internal.core.AxisGeometry;
import org.qoca.layout.internal.graph.CompoundGraph.SiblingGraph;
import org.qoca.layout.internal.graph.SpanningForest.TreeComponent;
import org.qoca.model.Connector;
import org.qoca.model.Direction;
import org.qoca.scene.Box;

/** The direction in which a drawing already flows. */
final class DrawnFlow {
  /** The earlier wins a tie. */
  private static final List<Direction> BY_CUSTOM =
      List.of(Direction.SOUTH, Direction.EAST, Direction.NORTH, Direction.WEST);

  /** With less, the drawing is taken for a tangle. */
  private static final double MIN_AGREEMENT = 0.5;

  /** The boxes at the start and the end of an edge. */
  record DrawnEdge(Box from, Box to) {}

  private DrawnFlow() {}

  /** Returns the direction that edges most agree with, if they agree with any. */
  static Optional<Direction> of(List<DrawnEdge> edges) {
    Direction best =
        Collections.max(BY_CUSTOM, Comparator.comparingDouble(each -> agreement(edges, each)));
    return agreement(edges, best) >= MIN_AGREEMENT ? Optional.of(best) : Optional.empty();
  }

  /** The share of edges that end wholly further on, less that of those that end wholly behind. */
  static double agreement(List<DrawnEdge> edges, Direction direction) {
    FlowAxis flow = FlowAxis.of(direction);
    return edges.stream()
        .mapToDouble(
            edge ->
                AxisGeometry.gap(edge.from, edge.to, flow.along()) < 0
                    ? 0
                    : flow.sign()
                        * Math.signum(
                            AxisGeometry.coordinate(
                                edge.to.center().minus(edge.from.center()), flow.along())))
        .average()
        .orElse(0);
  }

  /** Returns the edges of the connectors that join two shapes. */
  static List<DrawnEdge> edgesOf(List<Connector> connectors) {
    return connectors.stream()
        .map(each -> new DrawnEdge(Box.of(each.getSource()), Box.of(each.getTarget())))
        .toList();
  }

  /** Returns the direction from parents to their children. */
  static Direction ofTrees(CompoundGraph graph) {
    List<DrawnEdge> edges = new ArrayList<>();
    for (SiblingGraph siblings : graph.subgraphs()) {
      for (TreeComponent tree : SpanningForest.of(siblings, FlowAxis.of(Direction.SOUTH))) {
        for (TreeNode parent : tree.nodes()) {
          parent.children.forEach(
              child -> edges.add(new DrawnEdge(parent.body.box(), child.body.box())));
        }
      }
    }
    return of(edges).orElse(Direction.SOUTH);
  }
}
