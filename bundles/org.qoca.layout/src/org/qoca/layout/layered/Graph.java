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
import org.qoca.layout.layered.LayeredLayout.Wish;
import org.qoca.model.Connector;
import org.qoca.model.Point;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Shapes and connectors as nodes, nested clusters and edges, in the frame of a {@link Flow}. */
final class Graph {
  /** A container with children, or the whole drawing. */
  static final class Cluster {
    final int index;
    final @Nullable Shape shape;

    /** From the outermost container to this one; empty for the whole drawing. */
    final List<Cluster> path = new ArrayList<>();

    final List<Node> nodes = new ArrayList<>();
    Vec before = Vec.ZERO;
    Vec after = Vec.ZERO;
    Vec leastSize = Vec.ZERO;
    int firstRank = Integer.MAX_VALUE;
    int lastRank = -1;
    double low;
    double high;

    Cluster(int index, @Nullable Shape shape) {
      this.index = index;
      this.shape = shape;
    }
  }

  /** A shape of fixed size, with all that it carries. */
  static final class Node {
    final int index;
    final Cluster owner;
    final List<Shape> shapes = new ArrayList<>();
    final List<Edge> loops = new ArrayList<>();

    /** On the page, before the layout. */
    Box bounds;

    Vec size = Vec.ZERO;
    int rank;

    Node(int index, Cluster owner, Box bounds) {
      this.index = index;
      this.owner = owner;
      this.bounds = bounds;
    }
  }

  /** Where an edge meets a node, from its centre. The node may stand in for its container. */
  record End(Node node, Vec offset, boolean standIn) {}

  record Edge(Connector connector, End tail, End head, Wish wish, Vec label) {}

  final Flow flow;
  final Spacing spacing;
  final Cluster root = new Cluster(0, null);

  /** The root comes first, and every other after the one that holds it. */
  final List<Cluster> clusters = new ArrayList<>(List.of(root));

  final List<Node> nodes = new ArrayList<>();
  final List<Edge> edges = new ArrayList<>();

  /** Between a container and something inside it: they have no say, and run straight. */
  final List<Connector> inward = new ArrayList<>();

  private final Map<Shape, Node> nodeOf = new HashMap<>();
  private final Map<Shape, Cluster> clusterOf = new HashMap<>();
  private final Set<Shape> given;
  private final Set<Shape> parents = new HashSet<>();
  private final Function<Shape, Vec> leastSizes;

  Graph(Flow flow, Spacing spacing, Collection<Shape> shapes, Function<Shape, Vec> leastSizes) {
    this.flow = flow;
    this.spacing = spacing;
    this.leastSizes = leastSizes;
    given = new HashSet<>(shapes);
    shapes.forEach(shape -> parents.add(shape.getParent()));
    shapes.forEach(this::add);
    for (Node node : nodes) {
      node.size = flow.sizeFromPage(new Vec(node.bounds.width(), node.bounds.height()));
      node.owner.path.forEach(cluster -> cluster.nodes.add(node));
    }
  }

  /** The nodes that the shapes are, or ride on; containers and strangers have none. */
  List<Node> nodesOf(List<Shape> shapes) {
    return shapes.stream().filter(nodeOf::containsKey).map(nodeOf::get).toList();
  }

  void connect(Connector connector, Wish wish) {
    Shape source = connector.getSource();
    Shape target = connector.getTarget();
    if (!given.contains(source) || !given.contains(target)) {
      return;
    }
    End tail = end(source, connector.getSourcePort(), true);
    End head = end(target, connector.getTargetPort(), false);
    Edge edge = new Edge(connector, tail, head, wish, flow.sizeFromPage(wish.label()));
    if (holds(source, head.node()) || holds(target, tail.node())) {
      inward.add(connector);
    } else if (tail.node() == head.node()) {
      tail.node().loops.add(edge);
    } else {
      edges.add(edge);
    }
  }

  /** The innermost cluster that holds both. */
  Cluster common(Cluster a, Cluster b) {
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

  private boolean holds(Shape container, Node node) {
    return clusterOf.containsKey(container) && node.owner.path.contains(clusterOf.get(container));
  }

  private End end(Shape shape, @Nullable Point port, boolean leaving) {
    Cluster cluster = clusterOf.get(shape);
    if (cluster != null) {
      return new End(cluster.nodes.get(leaving ? cluster.nodes.size() - 1 : 0), Vec.ZERO, true);
    }
    Node node = nodeOf.get(shape);
    Box box = Box.of(shape);
    Vec at = port == null ? box.center() : box.at(port.getX(), port.getY());
    return new End(node, flow.fromPage(at.minus(node.bounds.center())), false);
  }

  private void add(Shape shape) {
    if (nodeOf.containsKey(shape) || clusterOf.containsKey(shape)) {
      return;
    }
    Shape parent = shape.getParent();
    if (given.contains(parent)) {
      add(parent);
    }
    Node node = nodeOf.get(parent);
    Cluster owner = clusterOf.getOrDefault(parent, root);
    if (node == null && shape.getKind() == ShapeKind.CONTAINER && parents.contains(shape)) {
      addCluster(shape, owner);
      return;
    }
    Box box = Box.of(shape).rotated(shape.getRotation());
    if (node == null) {
      node = new Node(nodes.size(), owner, box);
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
    cluster.before = new Vec(padding - Math.min(0, header.x()), padding - Math.min(0, header.y()));
    cluster.after = new Vec(padding + Math.max(0, header.x()), padding + Math.max(0, header.y()));
    cluster.leastSize = flow.sizeFromPage(leastSizes.apply(shape));
    clusters.add(cluster);
    clusterOf.put(shape, cluster);
  }
}
