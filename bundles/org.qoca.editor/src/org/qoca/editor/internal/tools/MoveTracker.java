package org.qoca.editor.internal.tools;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.gef.DragTracker;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.editor.internal.requests.Pointer;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Axis;
import org.qoca.model.Element;
import org.qoca.model.Relation;
import org.qoca.scene.Vec;

/** Moves the selection, or the members of a relation. */
public final class MoveTracker extends BoundsTracker {
  private final Supplier<List<? extends Element>> elements;
  private final @Nullable Axis onlyAxis;

  private MoveTracker(
      DiagramViewer viewer, Supplier<List<? extends Element>> elements, @Nullable Axis onlyAxis) {
    super(viewer, null);
    this.elements = elements;
    this.onlyAxis = onlyAxis;
  }

  /** Selects what is pressed and moves the selection, led by that. */
  public static DragTracker ofSelection(DiagramViewer viewer, ClickSelection pressed) {
    return new MoveTracker(
            viewer,
            () -> Stream.concat(Stream.of(pressed.element()), movable(viewer).stream()).toList(),
            null)
        .selecting(pressed);
  }

  /** Moves the elements along one axis, whatever is selected. */
  public static CanvasDragTracker along(DiagramViewer viewer, List<Element> elements, Axis axis) {
    return new MoveTracker(viewer, () -> elements, axis);
  }

  /** The selection without its relations, which have no place of their own. */
  static List<Element> movable(DiagramViewer viewer) {
    return viewer.selection().stream().filter(element -> !(element instanceof Relation)).toList();
  }

  @Override
  List<? extends Element> draggedElements() {
    return elements.get();
  }

  @Override
  Vec offset(Vec travel, Pointer pointer) {
    if (onlyAxis == null && !pointer.shift()) {
      return travel;
    }
    boolean horizontal =
        onlyAxis == null ? Math.abs(travel.x()) >= Math.abs(travel.y()) : onlyAxis == Axis.X;
    return horizontal ? new Vec(travel.x(), 0) : new Vec(0, travel.y());
  }
}
