package org.qoca.editor.internal.tools;

import java.util.List;
import java.util.stream.Stream;
import org.qoca.diagram.DragStyle;
import org.qoca.diagram.ResizeDirection;
import org.qoca.editor.internal.requests.Pointer;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Axis;
import org.qoca.model.Element;
import org.qoca.model.Shape;
import org.qoca.scene.Vec;

/** Resizes the selected shapes by the same side or corner of each. */
public final class ShapeResizeTracker extends BoundsTracker {
  private final Shape shape;
  private final ResizeDirection direction;

  /** The shape is the one whose handle was pressed. */
  public ShapeResizeTracker(DiagramViewer viewer, Shape shape, ResizeDirection direction) {
    super(viewer, direction, DragStyle.SLIDE);
    this.shape = shape;
    this.direction = direction;
  }

  @Override
  List<? extends Element> draggedElements() {
    return Stream.concat(Stream.of(shape), viewer.selection().stream())
        .filter(Shape.class::isInstance)
        .toList();
  }

  /** Shift keeps the proportions, by holding the handle on the shape's diagonal. */
  @Override
  Vec offset(Vec travel, Pointer pointer) {
    Vec upright = travel.rotated(-shape.getRotation(), Vec.ZERO);
    Vec diagonal =
        new Vec(
                direction.side(Axis.X) * shape.getWidth(),
                direction.side(Axis.Y) * shape.getHeight())
            .unit();
    return pointer.shift() ? diagonal.times(upright.dot(diagonal)) : upright;
  }
}
