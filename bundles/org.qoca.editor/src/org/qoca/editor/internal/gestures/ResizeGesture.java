package org.qoca.editor.internal.gestures;

import java.util.stream.Stream;
import org.qoca.diagram.Drag;
import org.qoca.diagram.Handle;
import org.qoca.editor.internal.editparts.DiagramViewer;
import org.qoca.editor.internal.figures.Sketch;
import org.qoca.model.Axis;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Resizes the selected shapes by a side or a corner. */
public final class ResizeGesture extends SolvedGesture {
  private final Shape shape;
  private final Handle handle;

  public ResizeGesture(DiagramViewer viewer, Pointer start, Shape shape, Handle handle) {
    super(viewer, start);
    this.shape = shape;
    this.handle = handle;
  }

  @Override
  protected Drag begin() {
    Stream<Shape> selected =
        viewer.selection().stream().filter(Shape.class::isInstance).map(Shape.class::cast);
    return viewer
        .live()
        .beginResize(Stream.concat(Stream.of(shape), selected).distinct().toList(), handle);
  }

  @Override
  protected Vec offset(Vec travel, Pointer pointer) {
    Vec upright = travel.rotated(-shape.getRotation(), Vec.ZERO);
    Vec diagonal =
        new Vec(handle.side(Axis.X) * shape.getWidth(), handle.side(Axis.Y) * shape.getHeight())
            .unit();
    return pointer.shift() ? diagonal.times(upright.dot(diagonal)) : upright;
  }

  @Override
  protected void sketch(Drag drag, Sketch sketch) {
    showSize(viewer, viewer.live().box(shape), sketch);
  }

  @Override
  protected String hint() {
    return "Shift keeps the proportions, Alt breaks free, " + Keys.PRIMARY + " stops snapping.";
  }

  static void showSize(DiagramViewer viewer, Box box, Sketch sketch) {
    Vec below = viewer.camera().toScreen(box.at(0.5, 1)).plus(new Vec(0, 20));
    sketch.tag(
        Math.round(box.width()) + " × " + Math.round(box.height()),
        below,
        viewer.accents().selection(),
        viewer.accents().paper());
  }
}
