package org.qoca.layout.internal.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Relations;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.LabelPlacement;
import org.qoca.model.LineStyle;
import org.qoca.model.Page;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.VerticalAlign;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;

/**
 * Infers which shape contains which: from parents, from relations, and from one shape simply being
 * drawn on top of another.
 */
final class ContainmentInference {
  private final Map<Shape, Shape> containers = new HashMap<>();
  private final Map<Shape, List<Shape>> contents = new HashMap<>();
  private final Map<Shape, Integer> zIndex = new HashMap<>();
  private final Set<Shape> connected = new HashSet<>();
  private final Set<Shape> parents = new HashSet<>();
  private final Set<Shape> backdrops = new HashSet<>();
  private final Set<Shape> withInnerConnector = new HashSet<>();
  private final Set<Shape> attached = new HashSet<>();

  /**
   * Analyses the page.
   *
   * @param byGeometryAlone whether lying inside a shape is enough; otherwise it may be accidental
   *     overlap
   */
  ContainmentInference(Page page, boolean byGeometryAlone) {
    page.getShapes().forEach(shape -> zIndex.put(shape, zIndex.size()));
    page.getShapes().forEach(shape -> parents.add(shape.getParent()));
    List<Connector> connectors =
        page.getConnectors().stream().filter(ConnectorUpdater::joinsTwoShapes).toList();
    for (Connector connector : connectors) {
      connected.add(connector.getSource());
      connected.add(connector.getTarget());
    }
    page.getRelations().stream().filter(Relation::isEnabled).forEach(this::readRelation);
    findBackdrops(page, connectors);
    readGeometry(page, byGeometryAlone);
    for (Shape shape : page.getShapes()) {
      if (shape.getParent() != null) {
        containers.putIfAbsent(shape, shape.getParent());
      }
      Shape container = containerOf(shape);
      if (container != null) {
        contents.computeIfAbsent(container, key -> new ArrayList<>()).add(shape);
      }
    }
    connectors.forEach(this::readConnector);
  }

  private void readRelation(Relation relation) {
    if (!Relations.nestsMembers(relation)) {
      return;
    }
    List<Shape> members =
        relation.getMembers().stream()
            .filter(Shape.class::isInstance)
            .map(Shape.class::cast)
            .toList();
    Optional<Shape> largest = members.stream().reduce((a, b) -> mayContain(b, a) ? b : a);
    for (Shape inner : members) {
      Shape outer = largest.orElseThrow();
      if (mayContain(outer, inner)) {
        containers.merge(inner, outer, (a, b) -> mayContain(a, b) ? b : a);
        if (Relations.linesUp(relation, Axis.X) && Relations.linesUp(relation, Axis.Y)) {
          attached.add(inner);
        }
      }
    }
  }

  /** Finds backdrops: shapes that have no connector and lie behind both ends of one. */
  private void findBackdrops(Page page, List<Connector> connectors) {
    BoxIndex<Shape> index = new BoxIndex<>();
    for (Shape shape : connectors.isEmpty() ? List.<Shape>of() : page.getShapes()) {
      if (!connected.contains(shape) && !shape.isHidden() && shape.getKind() != ShapeKind.TEXT) {
        index.put(shape, AxisGeometry.boundingBox(shape));
      }
    }
    for (Connector connector : connectors) {
      Box source = AxisGeometry.boundingBox(connector.getSource());
      Box target = AxisGeometry.boundingBox(connector.getTarget());
      int first = Math.min(zIndex.get(connector.getSource()), zIndex.get(connector.getTarget()));
      for (Shape shape : index.query(source)) {
        if (zIndex.get(shape) < first
            && !AxisGeometry.overlap(source, target)
            && AxisGeometry.encloses(AxisGeometry.boundingBox(shape), source.union(target))) {
          backdrops.add(shape);
        }
      }
    }
  }

  private boolean isFrame(Shape shape) {
    return looksLikeFrame(shape) || backdrops.contains(shape);
  }

  private void readGeometry(Page page, boolean byGeometryAlone) {
    BoxIndex<Shape> index = new BoxIndex<>();
    List<Shape> visible = page.getShapes().stream().filter(shape -> !shape.isHidden()).toList();
    boolean decorated = byGeometryAlone || visible.stream().anyMatch(this::isDecoration);
    for (Shape shape : visible) {
      if (decorated || isFrame(shape)) {
        index.put(shape, AxisGeometry.boundingBox(shape));
      }
    }
    for (Shape inner : visible) {
      if (containers.containsKey(inner)) {
        continue;
      }
      Box box = AxisGeometry.boundingBox(inner);
      for (Shape outer : index.query(new Box(box.centerX(), box.centerY(), 0, 0))) {
        if (mayContain(outer, inner)
            && AxisGeometry.encloses(AxisGeometry.boundingBox(outer), box)
            && (byGeometryAlone || isIntentional(outer, inner))) {
          containers.merge(inner, outer, (a, b) -> mayContain(a, b) ? b : a);
        }
      }
      Shape outer = containerOf(inner);
      if (outer != null && !byGeometryAlone && !isFrame(outer)) {
        attached.add(inner);
      }
    }
  }

  /** A strict order among siblings, so that no shape comes to contain itself. */
  private boolean mayContain(Shape outer, Shape inner) {
    double excess = AxisGeometry.area(Box.of(outer)) - AxisGeometry.area(Box.of(inner));
    return outer.getParent() == inner.getParent()
        && (excess > 0 || excess == 0 && zIndex.get(outer) < zIndex.get(inner));
  }

  /**
   * Whether it is a shape in a frame, a text on a blank shape, or a blank icon on a labelled one.
   */
  private boolean isIntentional(Shape outer, Shape inner) {
    if (AxisGeometry.area(Box.of(inner)) >= AxisGeometry.area(Box.of(outer))) {
      return false;
    }
    if (isFrame(outer)) {
      // A frame that has children in the model contains only those.
      return !parents.contains(outer) && zIndex.get(outer) < zIndex.get(inner);
    }
    return isDecoration(inner) && outer.getLabel().isBlank() != inner.getLabel().isBlank();
  }

  private boolean isDecoration(Shape shape) {
    return !connected.contains(shape)
        && (shape.getKind() == ShapeKind.TEXT || shape.getLabel().isBlank());
  }

  static boolean looksLikeFrame(Shape shape) {
    return switch (shape.getKind()) {
      case CONTAINER -> true;
      case TEXT, GROUP -> false;
      default ->
          shape.getLabelPlacement() == LabelPlacement.INSIDE
                  && shape.getVerticalAlign() != VerticalAlign.MIDDLE
              || "none".equals(shape.getFill()) && shape.getLineStyle() != LineStyle.SOLID;
    };
  }

  /** Marks the shapes that contain both ends. */
  private void readConnector(Connector connector) {
    Set<Shape> sourceAncestors = new HashSet<>();
    for (Shape ancestor = containerOf(connector.getSource());
        ancestor != null;
        ancestor = containerOf(ancestor)) {
      sourceAncestors.add(ancestor);
    }
    for (Shape ancestor = containerOf(connector.getTarget());
        ancestor != null;
        ancestor = containerOf(ancestor)) {
      if (sourceAncestors.contains(ancestor)) {
        withInnerConnector.add(ancestor);
      }
    }
  }

  @Nullable
  Shape containerOf(Shape shape) {
    return containers.get(shape);
  }

  List<Shape> contentsOf(Shape container) {
    return contents.getOrDefault(container, List.of());
  }

  boolean isConnected(Shape shape) {
    return connected.contains(shape);
  }

  /** Whether a connector joins two shapes inside it. */
  boolean hasInnerConnector(Shape container) {
    return withInnerConnector.contains(container);
  }

  /** Whether the shape is a decoration of its container, and so never moves on its own. */
  boolean isAttached(Shape shape) {
    return attached.contains(shape) || shape.isHidden();
  }
}
