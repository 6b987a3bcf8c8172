package org.qoca.diagram;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.common.util.EList;
import org.qoca.diagram.internal.edits.Reparenting;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Shape;
import org.qoca.scene.Box;

/** Changes to what lies in front of what. Descendants go along, and stay in front of parents. */
public enum ZOrder {
  TO_FRONT,
  FORWARD,
  BACKWARD,
  TO_BACK;

  /** Moves the shapes and connectors among the elements. A step passes one overlapping shape. */
  public void apply(Transaction tx, Collection<? extends Element> elements) {
    Set<Shape> shapes = Elements.withDescendants(tx.live(), elements);
    if (!shapes.isEmpty()) {
      EList<Shape> all = tx.page().getShapes();
      moveAllTo(all, shapes, insertionIndex(all, shapes, obstacles(tx.live(), shapes)));
      for (Shape root : Elements.roots(elements)) {
        if (root.getParent() != null) {
          Reparenting.raiseAbove(
              all, Elements.withDescendants(tx.live(), List.of(root)), root.getParent());
        }
      }
    }
    Set<Connector> connectors = new HashSet<>(Elements.ofType(Connector.class, elements));
    if (!connectors.isEmpty()) {
      EList<Connector> all = tx.page().getConnectors();
      moveAllTo(all, connectors, insertionIndex(all, connectors, connector -> Set.of(connector)));
    }
  }

  /**
   * Maps a shape that overlaps the moving ones to it and its descendants, and others to nothing.
   */
  private static Function<Shape, Set<Shape>> obstacles(LivePage live, Set<Shape> moving) {
    Set<Shape> near = new HashSet<>();
    moving.forEach(shape -> near.addAll(live.shapesIn(Box.of(shape))));
    moving.forEach(shape -> Elements.ancestors(shape).forEach(near::remove));
    return shape ->
        near.contains(shape) ? Elements.withDescendants(live, List.of(shape)) : Set.of();
  }

  /** Returns the index before which the moving elements belong, or -1 if they stay. */
  private <T> int insertionIndex(List<T> all, Set<T> moving, Function<T, Set<T>> obstacle) {
    if (this == TO_FRONT || this == TO_BACK) {
      return this == TO_BACK ? 0 : all.size();
    }
    int step = this == FORWARD ? 1 : -1;
    int from = this == FORWARD ? lastIndex(all, moving) : firstIndex(all, moving);
    for (int i = from + step; i >= 0 && i < all.size(); i += step) {
      Set<T> passed = obstacle.apply(all.get(i));
      if (!passed.isEmpty()) {
        return this == FORWARD ? lastIndex(all, passed) + 1 : i;
      }
    }
    return -1;
  }

  private static <T> void moveAllTo(EList<T> all, Set<T> moving, int insertionIndex) {
    int behind = insertionIndex - 1;
    for (int i = insertionIndex - 1; i >= 0; i--) {
      if (moving.contains(all.get(i))) {
        all.move(behind--, i);
      }
    }
    int ahead = insertionIndex;
    for (int i = insertionIndex; insertionIndex >= 0 && i < all.size(); i++) {
      if (moving.contains(all.get(i))) {
        all.move(ahead++, i);
      }
    }
  }

  private static <T> int firstIndex(List<T> all, Set<T> some) {
    int index = 0;
    while (index < all.size() && !some.contains(all.get(index))) {
      index++;
    }
    return index;
  }

  private static <T> int lastIndex(List<T> all, Set<T> some) {
    int index = all.size() - 1;
    while (index >= 0 && !some.contains(all.get(index))) {
      index--;
    }
    return index;
  }
}
