package org.qoca.layout.layered;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.layout.layered.LayeredLayout.EdgeOptions;
import org.qoca.model.Connector;
import org.qoca.model.Point;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/**
 * Shapes and connectors as nodes, nested clusters and edges, in the frame of a {@link
 * FlowTransform}.
 */
final class ClusteredGraph {
  /** A container with children, or the whole drawing. */
  static final class Cluster {
    final int index;
    final @Nullable Shape shape;

    /** From the outermost container to this one; empty for the whole drawing. */
    final List<Cluster> path = new ArrayList<>();

    final List<GraphNode> nodes = new ArrayList<>();
    Vec paddingBefore = Vec.ZERO;
    Vec paddingAfter = Vec.ZERO;
    Vec minSize = Vec.ZERO;
    int firstRank = Integer.MAX_VALUE;
    int lastRank = -1;
    double low;
    double high;

    Cluster(int index, @Nullable Shape shape) {
      this.index = index;
      this.shape = shape;
    }
  }

  /** A shape of fixed size, with its descendants. */
  static final class GraphNode {
    final int index;
    final Cluster cluster;
    final List<Shape> shapes = new ArrayList<>();
    final List<GraphEdge> loops = new ArrayList<>();

    /** On the page, before the layout. */
    Box bounds;

    Vec size = Vec.ZERO;
    int rank;

    GraphNode(int index, Cluster cluster, Box bounds) {
      this.index = index;
      this.cluster = cluster;
      this.bounds = bounds;
    }
  }

  /**
   * Where an edge meets a node.
   *
   * @param offset from the centre of the node
   * @param proxy whether the edge really ends on a cluster, for which the node stands in
   */
  record EdgeEnd(GraphNode node, Vec offset, boolean proxy) {}

  record GraphEdge(
      Connector connector, EdgeEnd tail, EdgeEnd head, EdgeOptions options, Vec label) {}

  final FlowTransform flow;
  final LayerSpacing spacing;
  final Cluster root = new Cluster(0, null);

  /** The root comes first, and every other after its parent. */
  final List<Cluster> clusters = new ArrayList<>(List.of(root));

  final List<GraphNode> nodes = new ArrayList<>();
  final List<GraphEdge> edges = new ArrayList<>();

  /** Connectors between a container and something inside it. They do not affect the layout. */
  final List<Connector> containerEdges = new ArrayList<>();

  private final Map<Shape, GraphNode> nodeOf = new HashMap<>();
  private final Map<Shape, Cluster> clusterOf = new HashMap<>();
  private final Set<Shape> given;
  private final Set<Shape> parents = new HashSet<>();
  private final Function<Shape, Vec> minSizes;

  ClusteredGraph(
      FlowTransform flow,
      LayerSpacing spacing,
      Collection<Shape> shapes,
      Function<Shape, Vec> minSizes) {
    this.flow = flow;
    this.spacing = spacing;
    this.minSizes = minSizes;
    given = new HashSet<>(shapes);
    shapes.forEach(shape -> parents.add(shape.getParent()));
    shapes.forEach(this::add);
    for (GraphNode node : nodes) {
      node.size = flow.sizeFromPage(new Vec(node.bounds.width(), node.bounds.height()));
      node.cluster.path.forEach(cluster -> cluster.nodes.add(node));
    }
  }

  /** The nodes that the shapes belong to; clusters and shapes outside the graph have none. */
  List<GraphNode> nodesOf(List<Shape> shapes) {
    return shapes.stream().filter(nodeOf::containsKey).map(nodeOf::get).toList();
  }

  void connect(Connector connector, EdgeOptions options) {
    Shape source = connector.getSource();
    Shape target = connector.getTarget();
    if (!given.contains(source) || !given.contains(target)) {
      return;
    }
    EdgeEnd tail = end(source, connector.getSourcePort(), true);
    EdgeEnd head = end(target, connector.getTargetPort(), false);
    GraphEdge edge =
        new GraphEdge(connector, tail, head, options, flow.sizeFromPage(options.label()));
    if (contains(source, head.node()) || contains(target, tail.node())) {
      containerEdges.add(connector);
    } else if (tail.node() == head.node()) {
      tail.node().loops.add(edge);
    } else {
      edges.add(edge);
    }
  }

  /** The lowest common ancestor of two clusters. */
  Cluster commonAncestor(Cluster a, Cluster b) {
    Cluster common = root;
    int depth = Math.min(a.path.size(), b.path.size());
    for (int i = 0; i < depth && a.path.get(i) == b.path.get(i); i++) {
      common = a.path.get(i);
    }
    return common;
  }

  Cluster parent(Cluster cluster) {
    return cluster.path.size() < 2 ? root : cluster.path.get(cluster.path.size() - 2);
  }

  private boolean contains(Shape container, GraphNode node) {
    return clusterOf.containsKey(container) && node.cluster.path.contains(clusterOf.get(container));
  }

  private EdgeEnd end(Shape shape, @Nullable Point port, boolean leaving) {
    Cluster cluster = clusterOf.get(shape);
    if (cluster != null) {
      return new EdgeEnd(cluster.nodes.get(leaving ? cluster.nodes.size() - 1 : 0), Vec.ZERO, true);
    }
    GraphNode node = nodeOf.get(shape);
    Box box = Box.of(shape);
    Vec at = port == null ? box.center() : box.at(port.getX(), port.getY());
    return new EdgeEnd(node, flow.fromPage(at.minus(node.bounds.center())), false);
  }

  private void add(Shape shape) {
    if (nodeOf.containsKey(shape) || clusterOf.containsKey(shape)) {
      return;
    }
    Shape parent = shape.getParent();
    if (given.contains(parent)) {
      add(parent);
    }
    GraphNode node = nodeOf.get(parent);
    Cluster owner = clusterOf.getOrDefault(parent, root);
    if (node == null && shape.getKind() == ShapeKind.CONTAINER && parents.contains(shape)) {
      addCluster(shape, owner);
      return;
    }
    Box box = Box.of(shape).rotated(shape.getRotation());
    if (node == null) {
      node = new GraphNode(nodes.size(), owner, box);
      nodes.add(node);
    }
    node.bounds = node.bounds.union(box);
    node.shapes.add(shape);
    nodeOf.put(shape, node);
  }

  private void addCluster(Shape shape, Cluster owner) {
    Cluster cluster = new Cluster(clusters.size(), shape);
    cluster.path.addAll(owner.path);
    cluster.path.add(cluster);
    Vec towardHeader =
        switch (shape.getDirection()) {
          case EAST -> new Vec(0, -1);
          case SOUTH -> new Vec(-1, 0);
          case WEST -> new Vec(0, 1);
          case NORTH -> new Vec(1, 0);
        };
    Vec header = flow.fromPage(towardHeader).times(shape.getHeaderSize());
    double padding = spacing.padding();
    cluster.paddingBefore =
        new Vec(padding - Math.min(0, header.x()), padding - Math.min(0, header.y()));
    cluster.paddingAfter =
        new Vec(padding + Math.max(0, header.x()), padding + Math.max(0, header.y()));
    cluster.minSize = flow.sizeFromPage(minSizes.apply(shape));
    clusters.add(cluster);
    clusterOf.put(shape, cluster);
  }
}
