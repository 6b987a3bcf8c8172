package org.qoca.editor.internal.tools;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.gef.DragTracker;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.DragStyle;
import org.qoca.editor.internal.requests.Pointer;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Axis;
import org.qoca.model.Element;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.scene.Vec;

/** Moves the selection, or the members of a relation. */
public final class MoveTracker extends BoundsTracker {
  private final Supplier<List<? extends Element>> elements;
  private final @Nullable Axis onlyAxis;
  private Runnable onClick = () -> {};

  private MoveTracker(
      DiagramViewer viewer,
      Supplier<List<? extends Element>> elements,
      @Nullable Axis onlyAxis,
      DragStyle style) {
    super(viewer, null, style);
    this.elements = elements;
    this.onlyAxis = onlyAxis;
  }

  /** Selects what is pressed and moves the selection, led by that. */
  public static DragTracker ofSelection(DiagramViewer viewer, ClickSelection pressed) {
    return new MoveTracker(
            viewer,
            () -> Stream.concat(Stream.of(pressed.element()), movable(viewer).stream()).toList(),
            null,
            DragStyle.DROP)
        .selecting(pressed);
  }

  /** Selects a shape alone, and moves it by its grip. */
  public static DragTracker lifting(DiagramViewer viewer, Shape shape) {
    MoveTracker tracker =
        new MoveTracker(
            viewer,
            () -> {
              viewer.selectElements(List.of(shape));
              return List.of(shape);
            },
            null,
            DragStyle.LIFT);
    tracker.onClick = () -> viewer.selectElements(List.of(shape));
    return tracker;
  }

  /** Moves the elements along one axis, whatever is selected. A click runs the code instead. */
  public static CanvasDragTracker along(
      DiagramViewer viewer, List<Element> elements, Axis axis, Runnable onClick) {
    MoveTracker tracker = new MoveTracker(viewer, () -> elements, axis, DragStyle.SLIDE);
    tracker.onClick = onClick;
    return tracker;
  }

  /** The selection without its relations, which have no place of their own. */
  static List<Element> movable(DiagramViewer viewer) {
    return viewer.selection().stream().filter(element -> !(element instanceof Relation)).toList();
  }

  @Override
  protected void handleClick(Pointer pointer) {
    super.handleClick(pointer);
    onClick.run();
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
