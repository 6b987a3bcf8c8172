package org.qoca.diagram.internal.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.qoca.diagram.internal.structure.Adjacency;
import org.qoca.diagram.internal.structure.Footprint;
import org.qoca.model.Connector;
import org.qoca.model.LabelPlacement;
import org.qoca.model.Page;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.VerticalAlign;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;
import org.qoca.scene.LabelMetrics;
import org.qoca.scene.Vec;

/** What each shape of a page is for, as far as its looks and its connectors tell. */
public final class ShapeRoles {
  /** A shape with so many times the area of another is no peer of it, whatever they look like. */
  static final double PEER_AREA_RATIO = 9;

  /**
   * More shapes at one place are a heap, in which comparing all pairs would take quadratic time.
   */
  private static final int MAX_NEAR = 64;

  private final Map<Shape, Box> bodies = new LinkedHashMap<>();
  private final BoxIndex<Shape> index = new BoxIndex<>();
  private final Map<Shape, Integer> zIndex = new HashMap<>();
  private final List<Connector> edges;
  private final Set<Shape> connected = new HashSet<>();
  private final Set<Shape> backdrops = new HashSet<>();

  /** Reads the page as it is now. */
  public ShapeRoles(Page page) {
    for (Shape shape : page.getShapes()) {
      zIndex.put(shape, zIndex.size());
      bodies.put(
          shape,
          Adjacency.isDrawn(shape) ? Footprint.of(shape, Box.of(shape)).body() : Box.of(shape));
      if (Adjacency.isDrawn(shape)) {
        index.put(shape, body(shape).union(outline(shape)));
      }
    }
    edges = page.getConnectors().stream().filter(ShapeRoles::joinsTwoShapes).toList();
    edges.forEach(edge -> Collections.addAll(connected, edge.getSource(), edge.getTarget()));
    edges.forEach(this::findBackdrops);
  }

  /** Returns whether the connector is drawn, between two different shapes. */
  public static boolean joinsTwoShapes(Connector connector) {
    return !connector.isHidden()
        && connector.getSource() != null
        && connector.getTarget() != null
        && connector.getSource() != connector.getTarget();
  }

  /** A backdrop has no connector, and lies behind both ends of one. */
  private void findBackdrops(Connector edge) {
    Box source = body(edge.getSource());
    Box target = body(edge.getTarget());
    for (Shape shape : drawnIn(Box.centered(source.center(), 0, 0))) {
      if (!isConnected(shape)
          && shape.getKind() != ShapeKind.TEXT
          && isBehind(shape, edge.getSource())
          && isBehind(shape, edge.getTarget())
          && Adjacency.separation(source, target) >= 0
          && Adjacency.holds(body(shape), source.union(target))) {
        backdrops.add(shape);
      }
    }
  }

  /** Returns the connectors that join two shapes. */
  public List<Connector> edges() {
    return edges;
  }

  /** Returns the box of the shape, or of its letters if it is a free text. */
  public Box body(Shape shape) {
    return bodies.get(shape);
  }

  /** Returns the box round the body as it is turned. */
  Box outline(Shape shape) {
    return shape.getKind() == ShapeKind.TEXT
        ? body(shape)
        : body(shape).rotated(shape.getRotation());
  }

  /** Returns the drawn shapes that reach into a small area, from back to front. */
  public List<Shape> drawnIn(Box area) {
    List<Shape> found = new ArrayList<>();
    index.visit(area, shape -> found.add(shape) && found.size() < MAX_NEAR);
    found.sort(Comparator.comparing(zIndex::get));
    return found;
  }

  /** Returns the drawn shapes within a distance of the border of a box, and some that are in it. */
  public Set<Shape> drawnAtBorder(Box box, double distance) {
    List<Vec> corners = box.corners();
    Set<Shape> found = new LinkedHashSet<>(drawnIn(box.grown(distance)));
    for (int i = 0; found.size() >= MAX_NEAR && i < corners.size(); i++) {
      found.addAll(
          drawnIn(
              Box.spanning(corners.get(i), corners.get((i + 1) % corners.size())).grown(distance)));
    }
    return found;
  }

  /** Returns whether the first is painted before the second. */
  public boolean isBehind(Shape one, Shape other) {
    return zIndex.get(one) < zIndex.get(other);
  }

  /** Returns whether a connector joins the shape to another. */
  public boolean isConnected(Shape shape) {
    return connected.contains(shape);
  }

  /** Returns whether the shape is made to have a drawing of its own inside it. */
  public boolean isFrame(Shape shape) {
    return looksLikeFrame(shape) || backdrops.contains(shape);
  }

  /** Returns whether it is a container, has its label at an edge, or is a dashed boundary. */
  public static boolean looksLikeFrame(Shape shape) {
    return switch (shape.getKind()) {
      case CONTAINER -> true;
      case TEXT, GROUP, LIFELINE -> false;
      default ->
          shape.getLabelPlacement() == LabelPlacement.INSIDE
                  && shape.getVerticalAlign() != VerticalAlign.MIDDLE
              || Adjacency.isDashedBoundary(shape);
    };
  }

  /** An icon, a photo or a free text, which says something about another shape. */
  boolean isDecoration(Shape shape) {
    return !isConnected(shape) && (shape.getKind() == ShapeKind.TEXT || shape.getLabel().isBlank());
  }

  /**
   * Returns whether one shape is on another only because nobody has moved it yet: they are peers
   * that look alike, or it hides the other's label.
   */
  public boolean coversByAccident(Shape smaller, Shape larger) {
    if (larger.getKind() == ShapeKind.TEXT) {
      return true;
    }
    if (smaller.getKind() == ShapeKind.TEXT
        || smaller.getKind() == ShapeKind.GROUP
        || smaller.getParent() != larger.getParent()
        || Adjacency.area(larger) >= PEER_AREA_RATIO * Adjacency.area(smaller)
            && (isFrame(larger) || !lookAlike(smaller, larger))
        || isFrame(larger)
            && Adjacency.area(larger) > Adjacency.area(smaller)
            && Adjacency.holds(body(larger), body(smaller))) {
      return false;
    }
    return lookAlike(smaller, larger)
        || hasOwnLabel(smaller)
            && hasOwnLabel(larger)
            && body(smaller).intersects(LabelMetrics.labelBox(larger, Box.of(larger)));
  }

  private static boolean hasOwnLabel(Shape shape) {
    return !shape.getLabel().isBlank() && shape.getLabelPlacement() == LabelPlacement.INSIDE;
  }

  /** The properties hold the style of an imported shape, which tells one icon from another. */
  static boolean lookAlike(Shape one, Shape other) {
    return one.getKind() == other.getKind()
        && Objects.equals(one.getFill(), other.getFill())
        && one.getLabel().isBlank() == other.getLabel().isBlank()
        && one.getProperties().map().equals(other.getProperties().map());
  }
}
