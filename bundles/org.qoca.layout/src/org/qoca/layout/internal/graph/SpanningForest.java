package org.qoca.layout.internal.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.qoca.layout.internal.core.RigidBody;
import org.qoca.layout.internal.graph.CompoundGraph.SiblingEdge;
import org.qoca.layout.internal.graph.CompoundGraph.SiblingGraph;
import org.qoca.model.Arrow;

/**
 * Finds a spanning forest of any graph. Edges that would close a cycle, or give a second parent,
 * are left out. Children keep the order that they are drawn in.
 */
final class SpanningForest {
  /** The nodes of one connected component, each after its parent. It may have several roots. */
  record TreeComponent(List<TreeNode> nodes) {
    List<TreeNode> roots() {
      return nodes.stream().filter(node -> node.level == 0).toList();
    }
  }

  private final FlowAxis flow;
  private final Map<RigidBody, List<SiblingEdge>> outgoing = new HashMap<>();
  private final Map<RigidBody, List<SiblingEdge>> incoming = new HashMap<>();
  private final Set<RigidBody> reached = new HashSet<>();

  private SpanningForest(SiblingGraph graph, FlowAxis flow) {
    this.flow = flow;
    for (RigidBody body : graph.bodies()) {
      outgoing.put(body, new ArrayList<>());
      incoming.put(body, new ArrayList<>());
    }
    for (SiblingEdge edge : graph.edges()) {
      boolean backward = hasHead(edge.connector().getSourceArrow()) && !pointsForward(edge);
      outgoing.get(backward ? edge.to() : edge.from()).add(edge);
      incoming.get(backward ? edge.from() : edge.to()).add(edge);
    }
  }

  static List<TreeComponent> of(SiblingGraph graph, FlowAxis flow) {
    return CompoundGraph.components(graph).stream()
        .map(new SpanningForest(graph, flow)::component)
        .toList();
  }

  /** Whether the marker shows a direction. A diamond or a circle marks the owner, as in UML. */
  private static boolean hasHead(Arrow arrow) {
    return arrow == Arrow.TRIANGLE || arrow == Arrow.OPEN || arrow == Arrow.STEALTH;
  }

  private static boolean pointsForward(SiblingEdge edge) {
    return edge.connector().getTargetArrow() != Arrow.NONE;
  }

  private TreeComponent component(List<RigidBody> members) {
    List<RigidBody> fromTop =
        members.stream().sorted(Comparator.comparingDouble(flow::depth)).toList();
    List<RigidBody> sources =
        members.stream().filter(body -> incoming.get(body).isEmpty()).toList();
    List<RigidBody> sinks = members.stream().filter(body -> outgoing.get(body).isEmpty()).toList();
    List<SiblingEdge> edges = members.stream().map(outgoing::get).flatMap(List::stream).toList();
    List<TreeNode> nodes = new ArrayList<>();
    if (sources.size() > 1 && edges.stream().noneMatch(SpanningForest::isDirected)) {
      // Plain lines may have been drawn from either end, so the drawing says which is the root.
      grow(nodes, List.of(drawnRoot(members)), List.of(outgoing, incoming));
    } else if (sources.size() > 1 && sinks.size() == 1 && edges.size() == members.size() - 1) {
      // Every arrow points to a parent, as in a class hierarchy.
      grow(nodes, sinks, List.of(incoming));
    } else {
      grow(nodes, sources, List.of(outgoing));
    }
    for (RigidBody body : fromTop) {
      if (!reached.contains(body)) {
        grow(nodes, List.of(body), List.of(outgoing, incoming));
      }
    }
    return new TreeComponent(nodes);
  }

  /**
   * The one body with no neighbour above it; or else, as in a mind map, the one that most edges
   * leave.
   */
  private RigidBody drawnRoot(List<RigidBody> members) {
    List<RigidBody> topmost = members.stream().filter(this::isTopmost).toList();
    return topmost.size() == 1
        ? topmost.get(0)
        : Collections.max(members, Comparator.comparingInt(body -> outgoing.get(body).size()));
  }

  private boolean isTopmost(RigidBody body) {
    return Stream.concat(outgoing.get(body).stream(), incoming.get(body).stream())
        .flatMap(edge -> Stream.of(edge.from(), edge.to()))
        .allMatch(end -> flow.depth(end) >= flow.depth(body));
  }

  private static boolean isDirected(SiblingEdge edge) {
    return pointsForward(edge) || edge.connector().getSourceArrow() != Arrow.NONE;
  }

  /**
   * Searches breadth first, along the first kind of edge as far as it leads before trying the next.
   */
  private void grow(
      List<TreeNode> nodes,
      List<RigidBody> roots,
      List<Map<RigidBody, List<SiblingEdge>>> adjacencies) {
    int first = nodes.size();
    reached.addAll(roots);
    roots.stream()
        .sorted(Comparator.comparingDouble(flow::side))
        .forEach(root -> nodes.add(new TreeNode(root, 0, null)));
    for (int used = 1; used <= adjacencies.size(); used++) {
      for (int i = first; i < nodes.size(); i++) {
        TreeNode parent = nodes.get(i);
        for (Map<RigidBody, List<SiblingEdge>> adjacency : adjacencies.subList(0, used)) {
          adjacency.get(parent.body).forEach(edge -> addChild(parent, edge, nodes));
        }
        parent.children.sort(Comparator.comparingDouble(child -> flow.side(child.body)));
      }
    }
  }

  private void addChild(TreeNode parent, SiblingEdge edge, List<TreeNode> nodes) {
    RigidBody other = edge.from() == parent.body ? edge.to() : edge.from();
    if (reached.add(other)) {
      TreeNode child = new TreeNode(other, parent.level + 1, edge);
      parent.children.add(child);
      nodes.add(child);
    }
  }
}
