package org.qoca.editor.internal.requests;

import org.eclipse.gef.requests.CreateRequest;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Axis;
import org.qoca.model.Guideline;
import org.qoca.scene.Vec;

/** Asks the page for a new guideline; on axis x it is vertical. */
public final class CreateGuidelineRequest extends CreateRequest {
  private final Axis axis;
  private final double position;

  /** For a guideline through the pointer. */
  public CreateGuidelineRequest(DiagramViewer viewer, Axis axis, Pointer pointer) {
    Vec point = GridSnap.point(viewer, pointer, pointer.page());
    this.axis = axis;
    position = axis == Axis.X ? point.x() : point.y();
  }

  public Axis axis() {
    return axis;
  }

  public double position() {
    return position;
  }

  @Override
  public Object getNewObjectType() {
    return Guideline.class;
  }
}
