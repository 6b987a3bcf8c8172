package org.qoca.exchange.internal.dot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.exchange.internal.Colors;
import org.qoca.exchange.internal.Points;
import org.qoca.exchange.internal.dot.Graph.Node;
import org.qoca.exchange.internal.dot.Graph.Scope;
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
import org.qoca.scene.Labels;
import org.qoca.scene.Vec;

/** The containers for the clusters of a graph. A node is in the first cluster that names it. */
final class Clusters {
  /** What Graphviz leaves round the members of a cluster, and so what any import has at least. */
  private static final double PADDING = 8;

  /** Each after the one that holds it. */
  final Map<Shape, Scope> scopes = new LinkedHashMap<>();

  private final Map<Node, Shape> owners = new HashMap<>();
  private final Map<String, Shape> byName = new HashMap<>();
  private final Pens pens;
  private final Texts texts;
  private final Ids ids;

  Clusters(Scope root, Pens pens, Texts texts, Ids ids) throws FormatException {
    this.pens = pens;
    this.texts = texts;
    this.ids = ids;
    collect(root, null);
  }

  @Nullable
  Shape owner(Node node) {
    return owners.get(node);
  }

  /** The named cluster if it holds the one shape and not the other, as lhead and ltail need. */
  @Nullable
  Shape between(String name, Shape inside, Shape outside) {
    Shape cluster = byName.get(name);
    return cluster != null && holds(cluster, inside) && !holds(cluster, outside) ? cluster : null;
  }

  /** Whether the container, or one round it, has a colour. */
  boolean isColored(@Nullable Shape container) {
    return container != null && (container.getFill() != null || isColored(container.getParent()));
  }

  static Vec leastSize(Shape container) {
    return new Vec(container.getLabel().isEmpty() ? 0 : Labels.textSize(container).x() + 20, 0);
  }

  /** Grows each container that has a box, and gives the others one, round what they hold. */
  List<Relation> enclose(List<Shape> nodes) {
    Map<Shape, List<Shape>> members = new HashMap<>();
    List<Shape> containers = new ArrayList<>(scopes.keySet());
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
      Points.addAll(contain.getMembers(), members.get(container));
      relations.add(contain);
    }
    return relations;
  }

  private static void fit(Shape container, List<Shape> members) {
    Box inner = members.stream().map(Box::of).reduce(Box::union).orElseThrow().grown(PADDING);
    double header = container.getHeaderSize();
    boolean below = container.getDirection() == Direction.WEST;
    Box box = inner.union(inner.moved(0, below ? header : -header));
    box = box.union(Box.centered(box.center(), leastSize(container).x(), 0));
    Points.place(container, container.getWidth() > 0 ? box.union(Box.of(container)) : box);
    if (container.getFill() != null) {
      // With a header only that would take the colour.
      container.setHeaderSize(0);
      container.setDirection(Direction.EAST);
      container.setVerticalAlign(below ? VerticalAlign.BOTTOM : VerticalAlign.TOP);
    } else if (header == 0) {
      container.setFill(Colors.NONE);
    }
  }

  private static boolean holds(Shape container, Shape shape) {
    Shape parent = shape.getParent();
    return parent != null && (parent == container || holds(container, parent));
  }

  private void collect(Scope scope, @Nullable Shape outer) throws FormatException {
    Shape inner = outer;
    if (scope.isCluster()) {
      List<Node> free = scope.nodes.stream().filter(node -> owners.get(node) == outer).toList();
      if (free.isEmpty()) {
        return;
      }
      Shape container = container(scope);
      container.setParent(outer);
      free.forEach(node -> owners.put(node, container));
      inner = container;
    }
    for (Scope child : scope.children) {
      collect(child, inner);
    }
  }

  private Shape container(Scope scope) throws FormatException {
    Attributes attributes = scope.attributes;
    Shape shape = QocaFactory.eINSTANCE.createShape();
    boolean named = !scope.name.isEmpty() && ids.claim(scope.name);
    shape.setId(named ? scope.name : ids.next("cluster"));
    shape.setKind(ShapeKind.CONTAINER);
    shape.setWrap(false);
    shape.setCornerRadius(attributes.hasStyle("rounded") ? 10 : 0);
    pens.apply(attributes, shape);
    if (attributes.hasStyle("filled")) {
      String fill = texts.palette().of(attributes, "fillcolor", "color", "bgcolor");
      shape.setFill(fill == null ? NodeShapes.DEFAULT_FILL : fill);
    } else {
      shape.setFill(texts.palette().of(attributes, "bgcolor"));
    }
    if (attributes.number("peripheries", 1, 0, 1) == 0) {
      shape.setStroke(Colors.NONE);
    }
    texts.apply(attributes.value("label"), Map.of('G', scope.name), shape);
    shape.setLabel(shape.getLabel().strip());
    String justified = attributes.word("labeljust");
    if (justified.startsWith("l") || justified.startsWith("r")) {
      shape.setTextAlign(justified.startsWith("l") ? TextAlign.LEFT : TextAlign.RIGHT);
    }
    shape.setHeaderSize(shape.getLabel().isEmpty() ? 0 : Math.ceil(Labels.textSize(shape).y()) + 6);
    if (attributes.word("labelloc").startsWith("b")) {
      shape.setDirection(Direction.WEST);
    }
    scopes.put(shape, scope);
    byName.putIfAbsent(scope.name, shape);
    return shape;
  }
}
