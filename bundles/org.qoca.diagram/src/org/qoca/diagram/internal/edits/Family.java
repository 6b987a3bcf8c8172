package org.qoca.diagram.internal.edits;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.qoca.diagram.LivePage;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Point;
import org.qoca.model.Shape;
import org.qoca.model.support.Limits;

/** Ancestors and descendants. */
public final class Family {
  private Family() {}

  /** Returns the elements of one type, in their order. */
  public static <T> List<T> only(Class<T> type, Collection<? extends Element> elements) {
    return elements.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** Returns the shapes among the elements, followed by their descendants. */
  public static Set<Shape> withDescendants(LivePage live, Collection<? extends Element> elements) {
    Set<Shape> family = new LinkedHashSet<>(only(Shape.class, elements));
    Deque<Shape> waiting = new ArrayDeque<>(family);
    while (!waiting.isEmpty()) {
      for (Shape child : live.childrenOf(waiting.remove())) {
        if (family.add(child)) {
          waiting.add(child);
        }
      }
    }
    return family;
  }

  /** Returns the shapes among the elements that have no ancestor among them. */
  public static List<Shape> roots(Collection<? extends Element> elements) {
    Set<Shape> shapes = new LinkedHashSet<>(only(Shape.class, elements));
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

  /** Returns the bend points and loose ends. */
  public static List<Point> points(Connector connector) {
    List<Point> points = new ArrayList<>(connector.getBendPoints());
    if (connector.getSource() == null && connector.getSourcePoint() != null) {
      points.add(connector.getSourcePoint());
    }
    if (connector.getTarget() == null && connector.getTargetPoint() != null) {
      points.add(connector.getTargetPoint());
    }
    return points;
  }
}
