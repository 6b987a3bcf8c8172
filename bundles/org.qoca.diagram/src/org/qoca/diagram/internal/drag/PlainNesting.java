package org.qoca.diagram.internal.drag;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qoca.diagram.DragStyle;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.internal.edits.Reparenting;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;

/** In a {@link DragStyle#PLAIN plain} move, a shape enters a container by coming to lie over it. */
final class PlainNesting {
  private PlainNesting() {}

  /**
   * Returns the containers that dragged shapes would enter where they are now, each with its
   * newcomers.
   */
  static Map<Shape, List<Shape>> drops(LivePage live, DragSelection selection) {
    Map<Shape, List<Shape>> drops = new LinkedHashMap<>();
    Set<Shape> dragged = Set.copyOf(Elements.ofType(Shape.class, selection.members()));
    for (Shape shape : Elements.ofType(Shape.class, selection.roots())) {
      Shape target =
          live.box(shape).equals(Box.of(shape))
              ? null
              : Reparenting.dropTarget(live, shape, dragged);
      if (target != null && mayEnter(shape, target)) {
        drops.computeIfAbsent(target, key -> new ArrayList<>()).add(shape);
      }
    }
    return drops;
  }

  /**
   * A child only goes deeper. A shape that lay inside without being a child was left out on
   * purpose.
   */
  private static boolean mayEnter(Shape shape, Shape target) {
    Shape parent = shape.getParent();
    return parent == null
        ? !Box.of(target).contains(Box.of(shape))
        : target.getParent() == parent && parent.getKind() != ShapeKind.GROUP;
  }
}
