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
 * Which shape holds which. A drawing says so by parents and relations, and often just by putting a
 * shape on top of another.
 */
final class Holders {
  private final Map<Shape, Shape> holders = new HashMap<>();
  private final Map<Shape, List<Shape>> held = new HashMap<>();
  private final Map<Shape, Integer> order = new HashMap<>();
  private final Set<Shape> connected = new HashSet<>();
  private final Set<Shape> parents = new HashSet<>();
  private final Set<Shape> backdrops = new HashSet<>();
  private final Set<Shape> wired = new HashSet<>();
  private final Set<Shape> fixtures = new HashSet<>();

  /** Unless {@code trusting}, a shape that lies inside another may be there by accident. */
  Holders(Page page, boolean trusting) {
    page.getShapes().forEach(shape -> order.put(shape, order.size()));
    page.getShapes().forEach(shape -> parents.add(shape.getParent()));
    List<Connector> links = page.getConnectors().stream().filter(Wires::joinsTwo).toList();
    for (Connector link : links) {
      connected.add(link.getSource());
      connected.add(link.getTarget());
    }
    page.getRelations().stream().filter(Relation::isEnabled).forEach(this::readRelation);
    findBackdrops(page, links);
    readGeometry(page, trusting);
    for (Shape shape : page.getShapes()) {
      if (shape.getParent() != null) {
        holders.putIfAbsent(shape, shape.getParent());
      }
      Shape holder = of(shape);
      if (holder != null) {
        held.computeIfAbsent(holder, key -> new ArrayList<>()).add(shape);
      }
    }
    links.forEach(this::readLink);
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
    Optional<Shape> largest = members.stream().reduce((a, b) -> mayHold(b, a) ? b : a);
    for (Shape inner : members) {
      Shape outer = largest.orElseThrow();
      if (mayHold(outer, inner)) {
        holders.merge(inner, outer, (a, b) -> mayHold(a, b) ? b : a);
        if (Relations.linesUp(relation, Axis.X) && Relations.linesUp(relation, Axis.Y)) {
          fixtures.add(inner);
        }
      }
    }
  }

  /** A shape that no connector touches, and that lies behind both ends of one. */
  private void findBackdrops(Page page, List<Connector> links) {
    BoxIndex<Shape> index = new BoxIndex<>();
    for (Shape shape : links.isEmpty() ? List.<Shape>of() : page.getShapes()) {
      if (!connected.contains(shape) && !shape.isHidden() && shape.getKind() != ShapeKind.TEXT) {
        index.put(shape, Boxes.upright(shape));
      }
    }
    for (Connector link : links) {
      Box source = Boxes.upright(link.getSource());
      Box target = Boxes.upright(link.getTarget());
      int first = Math.min(order.get(link.getSource()), order.get(link.getTarget()));
      for (Shape shape : index.query(source)) {
        if (order.get(shape) < first
            && !Boxes.overlap(source, target)
            && Boxes.encloses(Boxes.upright(shape), source.union(target))) {
          backdrops.add(shape);
        }
      }
    }
  }

  private boolean isFrame(Shape shape) {
    return looksLikeFrame(shape) || backdrops.contains(shape);
  }

  private void readGeometry(Page page, boolean trusting) {
    BoxIndex<Shape> index = new BoxIndex<>();
    List<Shape> visible = page.getShapes().stream().filter(shape -> !shape.isHidden()).toList();
    boolean decorated = trusting || visible.stream().anyMatch(this::isDecoration);
    for (Shape shape : visible) {
      if (decorated || isFrame(shape)) {
        index.put(shape, Boxes.upright(shape));
      }
    }
    for (Shape inner : visible) {
      if (holders.containsKey(inner)) {
        continue;
      }
      Box box = Boxes.upright(inner);
      for (Shape outer : index.query(new Box(box.centerX(), box.centerY(), 0, 0))) {
        if (mayHold(outer, inner)
            && Boxes.encloses(Boxes.upright(outer), box)
            && (trusting || isMeant(outer, inner))) {
          holders.merge(inner, outer, (a, b) -> mayHold(a, b) ? b : a);
        }
      }
      Shape outer = of(inner);
      if (outer != null && !trusting && !isFrame(outer)) {
        fixtures.add(inner);
      }
    }
  }

  /** A strict order among siblings, so that no shape comes to hold itself. */
  private boolean mayHold(Shape outer, Shape inner) {
    double excess = Boxes.area(Box.of(outer)) - Boxes.area(Box.of(inner));
    return outer.getParent() == inner.getParent()
        && (excess > 0 || excess == 0 && order.get(outer) < order.get(inner));
  }

  /** A shape in a frame, a text on a blank shape, or a blank icon on a labelled one. */
  private boolean isMeant(Shape outer, Shape inner) {
    if (Boxes.area(Box.of(inner)) >= Boxes.area(Box.of(outer))) {
      return false;
    }
    if (isFrame(outer)) {
      // A frame that has children of its own has said what belongs in it.
      return !parents.contains(outer) && order.get(outer) < order.get(inner);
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

  /** Marks the shapes that hold both ends. */
  private void readLink(Connector link) {
    Set<Shape> aboveSource = new HashSet<>();
    for (Shape up = of(link.getSource()); up != null; up = of(up)) {
      aboveSource.add(up);
    }
    for (Shape up = of(link.getTarget()); up != null; up = of(up)) {
      if (aboveSource.contains(up)) {
        wired.add(up);
      }
    }
  }

  @Nullable
  Shape of(Shape shape) {
    return holders.get(shape);
  }

  List<Shape> heldBy(Shape holder) {
    return held.getOrDefault(holder, List.of());
  }

  boolean isConnected(Shape shape) {
    return connected.contains(shape);
  }

  /** Whether a connector joins two shapes inside it. */
  boolean isWiredInside(Shape holder) {
    return wired.contains(holder);
  }

  /** Whether the shape is part of its holder's look, and so never moves on its own. */
  boolean isFixture(Shape shape) {
    return fixtures.contains(shape) || shape.isHidden();
  }
}
