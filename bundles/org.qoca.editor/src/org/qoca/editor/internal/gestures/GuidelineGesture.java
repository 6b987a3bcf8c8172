package org.qoca.editor.internal.gestures;

import org.qoca.diagram.Edits;
import org.qoca.editor.internal.editparts.DiagramViewer;
import org.qoca.editor.internal.figures.Sketch;
import org.qoca.model.Axis;
import org.qoca.scene.Vec;

/** Adds a guideline where the button goes up; on axis x it is vertical. */
public record GuidelineGesture(DiagramViewer viewer, Axis axis) implements Gesture {
  @Override
  public void drag(Pointer pointer) {
    viewer
        .feedback()
        .show(
            new Sketch()
                .across(
                    viewer.camera(),
                    axis,
                    position(pointer),
                    Sketch.solid(viewer.accents().guideline(), 1))
                .marks());
  }

  @Override
  public void drop(Pointer pointer) {
    double position = position(pointer);
    viewer.create("Add Guideline", tx -> Edits.addGuideline(tx, axis, position));
    viewer.host().status("Drop shapes on the guideline, and they will move with it.");
  }

  @Override
  public void click(Pointer pointer) {
    drop(pointer);
  }

  private double position(Pointer pointer) {
    Vec point = Magnet.point(viewer, pointer, pointer.page());
    return axis == Axis.X ? point.x() : point.y();
  }
}
