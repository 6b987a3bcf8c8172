package org.qoca.layout.internal.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.qoca.diagram.Measure;
import org.qoca.layout.internal.core.AxisGeometry;
import org.qoca.layout.internal.core.ConnectorGeometry;
import org.qoca.layout.internal.core.PlacementProblem;
import org.qoca.layout.internal.core.RigidBody;
import org.qoca.layout.internal.graph.CompoundGraph.SiblingEdge;
import org.qoca.layout.internal.graph.CompoundGraph.SiblingGraph;
import org.qoca.layout.internal.graph.ReingoldTilford.HalfExtents;
import org.qoca.layout.internal.graph.SpanningForest.TreeComponent;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Routing;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;
import org.qoca.solver.Constraint;
import org.qoca.solver.Linear;

/** Draws each graph of siblings as trees, without regard to relations. */
final class TreePlacement implements InitialPlacement {
  /**
   * Trees stand in one row up to this many pixels, about a wide screen, or more if that keeps the
   * whole nearer a square.
   */
  private static final double MIN_ROW_WIDTH = 2400;

  private final CompoundGraph graph;
  private final FlowAxis flow;
  private final double gap;
  private final List<TreeNode> nodes = new ArrayList<>();

  TreePlacement(CompoundGraph graph, FlowAxis flow, double gap) {
    this.graph = graph;
    this.flow = flow;
    this.gap = gap;
  }

  @Override
  public Map<Connector, ConnectorGeometry> place(Progress progress) {
    Map<Connector, ConnectorGeometry> geometries = new HashMap<>();
    // All forms are read first, since placing one subgraph moves the shapes of others.
    Map<SiblingGraph, List<TreeComponent>> forests = new IdentityHashMap<>();
    for (SiblingGraph siblings : graph.subgraphs()) {
      forests.put(
          siblings,
          SpanningForest.of(siblings, flow).stream()
              .map(tree -> OrgChartForms.of(tree, graph, flow))
              .toList());
    }
    for (SiblingGraph siblings : graph.subgraphs()) {
      progress.report(GraphLayout.STAGE, 0);
      place(forests.get(siblings));
      siblings
          .edges()
          .forEach(
              edge ->
                  geometries.put(
                      edge.connector(), ConnectorGeometry.between(null, List.of(), null)));
      RigidBody container = siblings.container();
      if (container != null) {
        graph.enclose(container, GraphLayout.CONTAINER_PADDING);
      }
    }
    for (TreeNode node : nodes) {
      SiblingEdge edge = node.parentEdge;
      if (edge != null && sharesTrunk(edge)) {
        boolean down = edge.to() == node.body;
        Vec atParent = flow.port(true, node.stem);
        Vec atChild =
            node.side == 0
                ? flow.port(false, 0.5)
                : AxisGeometry.vec(flow.along(), 0.5, node.side > 0 ? 0 : 1);
        geometries.put(
            edge.connector(),
            ConnectorGeometry.between(
                down ? atParent : atChild, List.of(), down ? atChild : atParent));
      }
    }
    return geometries;
  }

  /** Whether the edge shares a trunk with its siblings, as in an organisation chart. */
  private static boolean sharesTrunk(SiblingEdge edge) {
    Connector connector = edge.connector();
    return connector.getRouting() == Routing.ORTHOGONAL
        && connector.getSource() == edge.from().shape()
        && connector.getTarget() == edge.to().shape()
        && connector.getSource().getRotation() == 0
        && connector.getTarget().getRotation() == 0;
  }

  private void place(List<TreeComponent> components) {
    List<TreeComponent> trees =
        components.stream().filter(component -> component.nodes().size() > 1).toList();
    List<TreeComponent> singletons =
        components.stream().filter(component -> component.nodes().size() == 1).toList();
    List<TreeComponent> asDrawn =
        trees.stream()
            .sorted(Comparator.comparingDouble(tree -> flow.side(tree.nodes().get(0).body)))
            .toList();
    double[] depths = depths(trees);
    trees.forEach(tree -> draw(tree, depths));
    singletons.forEach(singleton -> draw(singleton, new double[1]));
    double width = Math.max(MIN_ROW_WIDTH, squareWidth(trees));
    // With several rows, sorting by position would give another order in a second layout.
    boolean oneRow = trees.stream().mapToDouble(tree -> width(tree) + 2 * gap).sum() <= width;
    Box used = packInRows(oneRow ? asDrawn : trees, 0, width, 2 * gap);
    double below = trees.isEmpty() ? 0 : AxisGeometry.size(used, flow.along()) + 2 * gap;
    packInRows(
        singletons,
        below,
        Math.max(AxisGeometry.size(used, flow.across()), squareWidth(singletons)),
        gap);
  }

  /** The centre line of each level. */
  private double[] depths(List<TreeComponent> trees) {
    List<TreeNode> all = trees.stream().flatMap(tree -> tree.nodes().stream()).toList();
    int levels = all.stream().mapToInt(node -> node.level + 1).max().orElse(0);
    double[] before = new double[levels];
    double[] after = new double[levels];
    double[] labels = new double[levels];
    for (TreeNode node : all) {
      HalfExtents extent = halfExtents(node.body, flow.along());
      boolean forward = flow.sign() > 0;
      int level = node.level;
      before[level] = Math.max(before[level], forward ? extent.before() : extent.after());
      after[level] = Math.max(after[level], forward ? extent.after() : extent.before());
      labels[level] = Math.max(labels[level], edgeLabelSize(node, flow.along()));
    }
    double[] depths = new double[levels];
    for (int i = 1; i < levels; i++) {
      depths[i] = depths[i - 1] + after[i - 1] + 2 * gap + labels[i] + before[i];
    }
    return depths;
  }

  private HalfExtents halfExtents(RigidBody body, Axis axis) {
    Box box = graph.footprint(body);
    double center = AxisGeometry.center(body.box(), axis);
    return new HalfExtents(
        center - AxisGeometry.start(box, axis), AxisGeometry.end(box, axis) - center);
  }

  private static double edgeLabelSize(TreeNode node, Axis axis) {
    SiblingEdge edge = node.parentEdge;
    return edge == null
        ? 0
        : AxisGeometry.coordinate(CompoundGraph.labelSize(edge.connector()), axis);
  }

  private void draw(TreeComponent tree, double[] depths) {
    Function<TreeNode, HalfExtents> extents =
        node -> {
          // Labels lie halfway down, where edges are half as far apart as their children.
          double min = edgeLabelSize(node, flow.across()) - gap / 2;
          HalfExtents extent = halfExtents(node.body, flow.across());
          return new HalfExtents(
              Math.max(Math.max(min, 0), extent.before() - node.shift),
              Math.max(Math.max(min, 0), extent.after() + node.shift));
        };
    Map<TreeNode, Double> sides = ReingoldTilford.place(tree, extents, gap);
    for (TreeNode node : tree.nodes()) {
      Vec center = flow.point(depths[node.level], sides.get(node) + node.shift);
      node.body.moveBy(center.minus(node.body.box().center()));
    }
    nodes.addAll(tree.nodes());
  }

  private Box footprint(TreeComponent component) {
    return graph.footprint(component.nodes().stream().map(node -> node.body).toList());
  }

  private double width(TreeComponent component) {
    return AxisGeometry.size(footprint(component), flow.across());
  }

  private double squareWidth(List<TreeComponent> components) {
    return Math.sqrt(
        2 * components.stream().mapToDouble(g -> AxisGeometry.area(footprint(g).grown(gap))).sum());
  }

  /** Packs the components in rows from a depth on, each row's roots level; returns their bounds. */
  private Box packInRows(
      List<TreeComponent> components, double from, double width, double spacing) {
    List<List<RigidBody>> rows = new ArrayList<>();
    double side = 0;
    for (TreeComponent component : components) {
      if (rows.isEmpty() || side + width(component) > width + AxisGeometry.EPSILON) {
        rows.add(new ArrayList<>());
        side = 0;
      }
      Vec shift = flow.point(0, side - AxisGeometry.start(footprint(component), flow.across()));
      for (TreeNode node : component.nodes()) {
        node.body.moveBy(shift);
        rows.get(rows.size() - 1).add(node.body);
      }
      side += width(component) + spacing;
    }
    double depth = from;
    for (List<RigidBody> row : rows) {
      Box box = graph.footprint(row);
      double size = AxisGeometry.size(box, flow.along());
      double top = flow.sign() * AxisGeometry.center(box, flow.along()) - size / 2;
      Vec shift = flow.point(depth - top, 0);
      row.forEach(body -> body.moveBy(shift));
      depth += size + spacing;
    }
    return graph.footprint(rows.stream().flatMap(List::stream).toList());
  }

  /** Each parent is midway between its first and last child. */
  @Override
  public List<Constraint> constraints(PlacementProblem problem) {
    Function<TreeNode, Linear> center =
        node -> problem.at(node.body.shape(), Measure.center(flow.across())).minus(node.shift);
    List<Constraint> constraints = new ArrayList<>();
    for (TreeNode parent : nodes) {
      List<TreeNode> children = parent.children;
      if (!children.isEmpty()) {
        Linear last = center.apply(children.get(children.size() - 1));
        constraints.add(
            center.apply(children.get(0)).plus(last).equalTo(center.apply(parent).times(2)));
      }
    }
    return constraints;
  }
}
