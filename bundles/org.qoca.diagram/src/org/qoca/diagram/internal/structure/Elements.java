package org.qoca.diagram.internal.structure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Measure;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Point;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.support.Limits;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Small questions about the elements of a page: their types, ancestry, points and headers. */
public final class Elements {
  private Elements() {}

  /** Returns the elements of one type, in their order. */
  public static <T> List<T> ofType(Class<T> type, Collection<? extends Element> elements) {
    return elements.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** Returns the shapes among the elements, followed by their descendants. */
  public static Set<Shape> withDescendants(LivePage live, Collection<? extends Element> elements) {
    Set<Shape> found = new LinkedHashSet<>(ofType(Shape.class, elements));
    Deque<Shape> waiting = new ArrayDeque<>(found);
    while (!waiting.isEmpty()) {
      for (Shape child : live.childrenOf(waiting.remove())) {
        if (found.add(child)) {
          waiting.add(child);
        }
      }
    }
    return found;
  }

  /** Returns the shapes among the elements that have no ancestor among them. */
  public static List<Shape> roots(Collection<? extends Element> elements) {
    Set<Shape> shapes = new LinkedHashSet<>(ofType(Shape.class, elements));
    return shapes.stream().filter(s -> ancestors(s).stream().noneMatch(shapes::contains)).toList();
  }

  /** Returns the parent, its parent and so on. */
  public static List<Shape> ancestors(Shape shape) {
    List<Shape> ancestors = new ArrayList<>();
    for (Shape up = shape.getParent(); up != null; up = up.getParent()) {
      if (ancestors.size() == Limits.NESTING) {
        throw new IllegalArgumentException(
            "shape '" + shape.getId() + "' is inside itself, or nested more than 200 deep");
      }
      ancestors.add(up);
    }
    return ancestors;
  }

  /** An empty container may be meant to go round other shapes, but one with children is growing. */
  public static boolean pushesWhenResized(LivePage live, Shape shape) {
    return shape.getKind() == ShapeKind.CONTAINER && !live.childrenOf(shape).isEmpty();
  }

  /** Returns the bend points and loose ends. */
  public static List<Point> storedPoints(Connector connector) {
    List<Point> points = new ArrayList<>(connector.getBendPoints());
    if (connector.getSource() == null && connector.getSourcePoint() != null) {
      points.add(connector.getSourcePoint());
    }
    if (connector.getTarget() == null && connector.getTargetPoint() != null) {
      points.add(connector.getTargetPoint());
    }
    return points;
  }

  /** Returns the depth of a container's title band along one edge; 0 for other edges and shapes. */
  public static double headerDepth(Shape shape, Measure edge) {
    Measure side =
        switch (shape.getDirection()) {
          case EAST -> Measure.TOP;
          case SOUTH -> Measure.LEFT;
          case WEST -> Measure.BOTTOM;
          case NORTH -> Measure.RIGHT;
        };
    return shape.getKind() == ShapeKind.CONTAINER && side == edge ? shape.getHeaderSize() : 0;
  }

  /** Returns the axis at right angles to this one. */
  public static Axis other(Axis axis) {
    return axis == Axis.X ? Axis.Y : Axis.X;
  }

  /** Returns one coordinate of a vector. */
  public static double along(Vec vector, Axis axis) {
    return axis == Axis.X ? vector.x() : vector.y();
  }

  /** Returns the distance along an axis from the end of one box to the start of another. */
  public static double gap(Box first, Box second, Axis axis) {
    return Measure.start(axis).of(second) - Measure.end(axis).of(first);
  }
}
