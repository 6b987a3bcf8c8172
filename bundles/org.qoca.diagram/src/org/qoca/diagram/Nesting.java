package org.qoca.diagram;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.internal.edits.GeometryWriter;
import org.qoca.diagram.internal.edits.Reparenting;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.model.Element;
import org.qoca.model.QocaFactory;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.support.Decimals;
import org.qoca.scene.Box;

/** Containers and groups. A parent carries its children, and a Contain relation keeps them in. */
public final class Nesting {
  private Nesting() {}

  /**
   * Takes shapes out of their parents and, unless it is null, puts them into another, which grows
   * round them. A shape is never put into itself or a descendant.
   */
  public static void reparent(Transaction tx, Collection<Shape> shapes, @Nullable Shape parent) {
    Reparenting.reparent(tx, shapes, parent);
  }

  /**
   * Puts the shapes among the elements into a new group, and returns it.
   *
   * @throws IllegalArgumentException if there is no shape
   */
  public static Shape group(Transaction tx, Collection<? extends Element> elements) {
    List<Shape> members = Elements.roots(elements);
    Box box =
        members.stream()
            .map(Box::of)
            .reduce(Box::union)
            .orElseThrow(() -> new IllegalArgumentException("a group needs a shape"));
    Shape group = QocaFactory.eINSTANCE.createShape();
    group.setKind(ShapeKind.GROUP);
    GeometryWriter.place(
        group,
        new Box(box.x(), box.y(), Decimals.denoise(box.width()), Decimals.denoise(box.height())));
    Reparenting.insertBehind(tx, group, members);
    reparent(tx, members, group);
    return group;
  }

  /** Makes children of the siblings that a container, drawn round them, wholly covers. */
  public static void adoptCovered(Transaction tx, Shape container) {
    Box box = Box.of(container);
    reparent(
        tx,
        tx.live().shapesIn(box).stream()
            .filter(
                each ->
                    each != container
                        && each.getParent() == container.getParent()
                        && box.contains(Box.of(each)))
            .toList(),
        container);
  }

  /** Dissolves the groups among the elements, and returns what was in them. */
  public static List<Shape> ungroup(Transaction tx, Collection<? extends Element> elements) {
    List<Shape> freed = new ArrayList<>();
    for (Shape group : Elements.roots(elements)) {
      if (group.getKind() == ShapeKind.GROUP) {
        List<Shape> children = tx.live().childrenOf(group);
        reparent(tx, children, group.getParent());
        Edits.delete(tx, List.of(group));
        freed.addAll(children);
      }
    }
    return freed;
  }

  /** Returns the shapes among the elements, followed by all that is inside those. */
  public static Set<Shape> withDescendants(LivePage live, Collection<? extends Element> elements) {
    return Elements.withDescendants(live, elements);
  }

  /** Returns the depth of a container's title band along one edge; 0 for other edges and shapes. */
  public static double headerDepth(Shape shape, Measure edge) {
    return Elements.headerDepth(shape, edge);
  }
}
