package org.qoca.layout.internal.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.qoca.layout.internal.core.AxisGeometry;
import org.qoca.layout.internal.graph.CompoundGraph.SiblingEdge;
import org.qoca.layout.internal.graph.SpanningForest.TreeComponent;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Routing;

/**
 * Keeps the forms of an organisation chart that are no row of children: an assistant beside the
 * line below a parent, and a list that hangs from one. Each such node gets a level of its own on
 * its parent's line, and is shifted to the side that it was drawn on.
 */
final class OrgChartForms {
  /** Pixels from the edge of a parent to the line of its list, and from that to the items. */
  private static final double INDENT = 20;

  /** The same from the line to an assistant. */
  private static final double ASSISTANT_DISTANCE = 30;

  /** Lists within lists are followed so deep. */
  private static final int MAX_NESTING = 8;

  private record PendingNode(TreeNode drawn, TreeNode placed) {}

  private final CompoundGraph graph;
  private final FlowAxis flow;
  private final List<TreeNode> nodes = new ArrayList<>();

  private OrgChartForms(CompoundGraph graph, FlowAxis flow) {
    this.graph = graph;
    this.flow = flow;
  }

  /** Returns the tree to place. Call it before any shape has moved. */
  static TreeComponent of(TreeComponent tree, CompoundGraph graph, FlowAxis flow) {
    OrgChartForms forms = new OrgChartForms(graph, flow);
    Deque<PendingNode> waiting = new ArrayDeque<>();
    for (TreeNode root : tree.roots()) {
      TreeNode placed = new TreeNode(root.body, 0, null);
      forms.nodes.add(placed);
      waiting.add(new PendingNode(root, placed));
    }
    while (!waiting.isEmpty()) {
      PendingNode next = waiting.remove();
      waiting.addAll(forms.addChildren(next.drawn, next.placed));
    }
    return new TreeComponent(forms.nodes);
  }

  private List<PendingNode> addChildren(TreeNode drawn, TreeNode placed) {
    if (drawn.children.size() > 1 && isList(drawn, 0)) {
      addList(drawn, 0, placed, sideOf(drawn.children.get(0), drawn));
      return List.of();
    }
    List<TreeNode> assistants = assistantsOf(drawn);
    TreeNode last = placed;
    for (TreeNode assistant : assistants) {
      last = below(last, assistant);
      last.side = sideOf(assistant, drawn);
      last.shift = last.side * (ASSISTANT_DISTANCE + breadth(assistant) / 2);
    }
    List<PendingNode> row = new ArrayList<>();
    for (TreeNode child : drawn.children) {
      if (!assistants.contains(child)) {
        row.add(new PendingNode(child, below(last, child)));
      }
    }
    return row;
  }

  /** Returns the last item. */
  private TreeNode addList(TreeNode owner, double ownerShift, TreeNode above, int side) {
    double inset = Math.min(INDENT, breadth(owner) / 2);
    double line = ownerShift - side * (breadth(owner) / 2 - inset);
    TreeNode last = above;
    for (TreeNode item : byDepth(owner.children)) {
      last = below(last, item);
      last.side = side;
      last.shift = line + side * (INDENT + breadth(item) / 2);
      last.stem = 0.5 + (line - ownerShift) / breadth(owner);
      last = addList(item, last.shift, last, side);
    }
    return last;
  }

  private TreeNode below(TreeNode above, TreeNode drawn) {
    TreeNode node = new TreeNode(drawn.body, above.level + 1, drawn.parentEdge);
    above.children.add(node);
    nodes.add(node);
    return node;
  }

  private boolean isList(TreeNode owner, int nesting) {
    List<TreeNode> items = byDepth(owner.children);
    return nesting < MAX_NESTING
        && breadth(owner) > 0
        && IntStream.range(1, items.size())
            .allMatch(
                i ->
                    gap(items.get(i - 1), items.get(i), flow.along()) >= 0
                        && gap(items.get(i - 1), items.get(i), flow.across()) < 0)
        && items.stream().allMatch(item -> isEnteredSideways(item) && isList(item, nesting + 1));
  }

  /**
   * Leaves that are entered from the side, and lie wholly before a level row of the other children.
   */
  private List<TreeNode> assistantsOf(TreeNode parent) {
    if (parent.children.size() < 2) {
      return List.of();
    }
    List<TreeNode> children = byDepth(parent.children);
    TreeNode deepest = children.get(children.size() - 1);
    List<TreeNode> before =
        children.stream().filter(child -> gap(child, deepest, flow.along()) >= 0).toList();
    return before.stream().allMatch(child -> child.children.isEmpty() && isEnteredSideways(child))
        ? before
        : List.of();
  }

  private boolean isEnteredSideways(TreeNode node) {
    SiblingEdge edge = node.parentEdge;
    if (edge == null || edge.connector().getRouting() != Routing.ORTHOGONAL) {
      return false;
    }
    Connector line = edge.connector();
    // Where the router chose the side, it says nothing about what was meant.
    boolean isMeant =
        !line.isAvoidShapes() || line.getSourcePort() != null || line.getTargetPort() != null;
    return isMeant && graph.entersAlong(line, node.body, flow.across());
  }

  private List<TreeNode> byDepth(List<TreeNode> children) {
    return children.stream()
        .sorted(Comparator.comparingDouble(child -> flow.depth(child.body)))
        .toList();
  }

  private int sideOf(TreeNode child, TreeNode parent) {
    return flow.side(child.body) < flow.side(parent.body) - 1 ? -1 : 1;
  }

  private double breadth(TreeNode node) {
    return AxisGeometry.size(node.body.box(), flow.across());
  }

  private static double gap(TreeNode one, TreeNode other, Axis axis) {
    return AxisGeometry.gap(one.body.box(), other.body.box(), axis);
  }
}
