package org.qoca.exchange.internal.dot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.exchange.internal.Colors;
import org.qoca.exchange.internal.ModelGeometry;
import org.qoca.exchange.internal.ModelLists;
import org.qoca.exchange.internal.dot.DotGraph.DotNode;
import org.qoca.exchange.internal.dot.DotGraph.Subgraph;
import org.qoca.model.Contain;
import org.qoca.model.Direction;
import org.qoca.model.QocaFactory;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.TextAlign;
import org.qoca.model.VerticalAlign;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.Ids;
import org.qoca.scene.Box;
import org.qoca.scene.LabelMetrics;
import org.qoca.scene.Vec;

/** Turns the clusters of a graph into containers. A node is in the first cluster that names it. */
final class ClusterImporter {
  /** Pixels, for both sides together, that keep a title off the border of its cluster. */
  private static final double TITLE_PADDING_X = 20;

  /** The same above and below it. */
  private static final double TITLE_PADDING_Y = 6;

  /** In pixels, for {@code style=rounded}, which gives no radius. */
  private static final double CORNER_RADIUS = 10;

  /**
   * Graphviz's default cluster margin, in pixels, so that a graph it laid out meets the relation.
   */
  private static final double PADDING = 8;

  /** The subgraph of each container, with outer containers first. */
  final Map<Shape, Subgraph> subgraphs = new LinkedHashMap<>();

  private final Map<DotNode, Shape> owners = new HashMap<>();
  private final Map<String, Shape> byName = new HashMap<>();
  private final DotStyleReader styles;
  private final DotLabelReader labels;
  private final Ids ids;

  ClusterImporter(Subgraph root, DotStyleReader styles, DotLabelReader labels, Ids ids)
      throws FormatException {
    this.styles = styles;
    this.labels = labels;
    this.ids = ids;
    collect(root, null);
  }

  @Nullable
  Shape owner(DotNode node) {
    return owners.get(node);
  }

  /** The named cluster if it holds the one shape and not the other, as lhead and ltail need. */
  @Nullable
  Shape clippingCluster(String name, Shape inside, Shape outside) {
    Shape cluster = byName.get(name);
    return cluster != null && isAncestor(cluster, inside) && !isAncestor(cluster, outside)
        ? cluster
        : null;
  }

  /** Whether the container, or one of its ancestors, has a fill. */
  boolean isColored(@Nullable Shape container) {
    return container != null && (container.getFill() != null || isColored(container.getParent()));
  }

  static Vec minSize(Shape container) {
    return new Vec(
        container.getLabel().isEmpty() ? 0 : LabelMetrics.textSize(container).x() + TITLE_PADDING_X,
        0);
  }

  /** Fits each container round its members, never shrinking a given box; returns the relations. */
  List<Relation> enclose(List<Shape> nodes) {
    Map<Shape, List<Shape>> members = new HashMap<>();
    List<Shape> containers = new ArrayList<>(subgraphs.keySet());
    for (List<Shape> shapes : List.of(containers, nodes)) {
      for (Shape shape : shapes) {
        members.computeIfAbsent(shape.getParent(), absent -> new ArrayList<>()).add(shape);
      }
    }
    for (int i = containers.size() - 1; i >= 0; i--) {
      fit(containers.get(i), members.get(containers.get(i)));
    }
    List<Relation> relations = new ArrayList<>();
    for (Shape container : containers) {
      Contain contain = QocaFactory.eINSTANCE.createContain();
      contain.setId(ids.next("contain"));
      contain.setPadding(PADDING);
      contain.getMembers().add(container);
      ModelLists.addAllUnique(contain.getMembers(), members.get(container));
      relations.add(contain);
    }
    return relations;
  }

  private static void fit(Shape container, List<Shape> members) {
    Box inner = members.stream().map(Box::of).reduce(Box::union).orElseThrow().grown(PADDING);
    double header = container.getHeaderSize();
    boolean below = container.getDirection() == Direction.WEST;
    Box box = inner.union(inner.moved(0, below ? header : -header));
    box = box.union(Box.centered(box.center(), minSize(container).x(), 0));
    ModelGeometry.setBox(container, container.getWidth() > 0 ? box.union(Box.of(container)) : box);
    if (container.getFill() != null) {
      // A container with a header fills only the header, and a cluster is filled whole.
      container.setHeaderSize(0);
      container.setDirection(Direction.EAST);
      container.setVerticalAlign(below ? VerticalAlign.BOTTOM : VerticalAlign.TOP);
    } else if (header == 0) {
      container.setFill(Colors.NONE);
    }
  }

  private static boolean isAncestor(Shape container, Shape shape) {
    Shape parent = shape.getParent();
    return parent != null && (parent == container || isAncestor(container, parent));
  }

  private void collect(Subgraph subgraph, @Nullable Shape outer) throws FormatException {
    Shape inner = outer;
    if (subgraph.isCluster()) {
      List<DotNode> free =
          subgraph.nodes.stream().filter(node -> owners.get(node) == outer).toList();
      if (free.isEmpty()) {
        return;
      }
      Shape container = container(subgraph);
      container.setParent(outer);
      free.forEach(node -> owners.put(node, container));
      inner = container;
    }
    for (Subgraph child : subgraph.children) {
      collect(child, inner);
    }
  }

  private Shape container(Subgraph subgraph) throws FormatException {
    DotAttributes attributes = subgraph.attributes;
    Shape shape = QocaFactory.eINSTANCE.createShape();
    boolean named = !subgraph.name.isEmpty() && ids.claim(subgraph.name);
    shape.setId(named ? subgraph.name : ids.next("cluster"));
    shape.setKind(ShapeKind.CONTAINER);
    shape.setWrap(false);
    shape.setCornerRadius(attributes.hasStyle("rounded") ? CORNER_RADIUS : 0);
    styles.apply(attributes, shape);
    if (attributes.hasStyle("filled")) {
      String fill = labels.colors().read(attributes, "fillcolor", "color", "bgcolor");
      shape.setFill(fill == null ? NodeImporter.DEFAULT_FILL : fill);
    } else {
      shape.setFill(labels.colors().read(attributes, "bgcolor"));
    }
    if (attributes.number("peripheries", 1, 0, 1) == 0) {
      shape.setStroke(Colors.NONE);
    }
    labels.apply(attributes.value("label"), Map.of('G', subgraph.name), shape);
    shape.setLabel(shape.getLabel().strip());
    String justified = attributes.lowerCase("labeljust");
    if (justified.startsWith("l") || justified.startsWith("r")) {
      shape.setTextAlign(justified.startsWith("l") ? TextAlign.LEFT : TextAlign.RIGHT);
    }
    shape.setHeaderSize(
        shape.getLabel().isEmpty()
            ? 0
            : Math.ceil(LabelMetrics.textSize(shape).y()) + TITLE_PADDING_Y);
    if (attributes.lowerCase("labelloc").startsWith("b")) {
      shape.setDirection(Direction.WEST);
    }
    subgraphs.put(shape, subgraph);
    byName.putIfAbsent(subgraph.name, shape);
    return shape;
  }
}
