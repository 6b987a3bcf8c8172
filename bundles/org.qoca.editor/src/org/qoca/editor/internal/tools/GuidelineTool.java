package org.qoca.editor.internal.tools;

import org.eclipse.swt.SWT;
import org.qoca.editor.internal.editparts.DiagramViewer;
import org.qoca.editor.internal.gestures.Gesture;
import org.qoca.editor.internal.gestures.GuidelineGesture;
import org.qoca.editor.internal.gestures.Pointer;
import org.qoca.model.Axis;

/** Adds guidelines; on axis x they are vertical. */
public final class GuidelineTool extends CanvasTool {
  private final Axis axis;

  public GuidelineTool(DiagramViewer viewer, Axis axis) {
    super(viewer);
    this.axis = axis;
  }

  @Override
  protected Gesture press(Pointer pointer) {
    return new GuidelineGesture(viewer, axis);
  }

  @Override
  protected int hover(Pointer pointer) {
    press(pointer).drag(pointer);
    return SWT.CURSOR_CROSS;
  }
}
