package org.qoca.diagram.internal.drag;

import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.internal.solving.GeometryOverlay;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.model.Element;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/**
 * Shows the page as a drop would leave it, with the selection still at the pointer. It tries the
 * drop again only when the pointer has come to mean something else.
 */
final class DropPreview {
  /** Shapes this far inside a container, beyond its header, are taken not to make it grow. */
  private static final double INNER_MARGIN = 20;

  private final DragHost live;
  private final DragSelection selection;
  private @Nullable Drop tried;
  private Vec triedOffset = Vec.ZERO;
  private Optional<Map<Element, Box>> boxes = Optional.empty();

  DropPreview(DragHost live, DragSelection selection) {
    this.live = live;
    this.selection = selection;
  }

  /** Returns whether {@link #isPossible} would edit the model, which ends any solver session. */
  boolean needsTrial(Drop drop, Vec offset) {
    return !drop.equals(tried)
        || !offset.equals(triedOffset)
            && (dependsOnOffset(drop, offset) || dependsOnOffset(drop, triedOffset));
  }

  /** Returns whether the relations allow the drop. */
  boolean isPossible(Drop drop, Vec offset) {
    if (needsTrial(drop, offset)) {
      tried = drop;
      triedOffset = offset;
      boxes = live.preview(new DropEdit(live, selection, drop, offset));
    }
    return boxes.isPresent();
  }

  /** Writes the last trial to the geometry. */
  void show(Vec offset, GeometryOverlay geometry) {
    Map<Element, Box> shown = boxes.orElse(Map.of());
    for (Element element : geometry.elements()) {
      if (!shown.containsKey(element)) {
        geometry.set(element, GeometryOverlay.inModel(element));
      }
    }
    shown.forEach(geometry::set);
    selection.members().forEach(member -> geometry.set(member, GeometryOverlay.inModel(member)));
    selection.placeUnconstrained(offset, geometry);
  }

  /** Returns where the last trial put an element. */
  Box landing(Element element) {
    return boxes.orElse(Map.of()).getOrDefault(element, GeometryOverlay.inModel(element));
  }

  /**
   * Other shapes are affected by just where a shape lands only if its container has to grow or
   * move.
   */
  private boolean dependsOnOffset(Drop drop, Vec offset) {
    if (drop.sequence() != null) {
      return false;
    }
    for (Shape shape : Elements.ofType(Shape.class, selection.roots())) {
      Optional<Shape> parent =
          drop.parents().getOrDefault(shape, Optional.ofNullable(shape.getParent()));
      Box box = Box.of(shape).moved(offset.x(), offset.y());
      if (parent
          .filter(
              each ->
                  !Box.of(each).grown(-INNER_MARGIN - each.getHeaderSize()).contains(box)
                      || !landing(each).equals(Box.of(each)))
          .isPresent()) {
        return true;
      }
    }
    return !selection.isMove();
  }
}
