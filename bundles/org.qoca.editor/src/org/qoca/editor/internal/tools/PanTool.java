package org.qoca.editor.internal.tools;

import org.eclipse.swt.SWT;
import org.qoca.editor.internal.editparts.DiagramViewer;
import org.qoca.editor.internal.gestures.Gesture;
import org.qoca.editor.internal.gestures.PanGesture;
import org.qoca.editor.internal.gestures.Pointer;

/** Slides the page, and stays until another tool is chosen. */
public final class PanTool extends CanvasTool {
  public PanTool(DiagramViewer viewer) {
    super(viewer);
  }

  @Override
  protected Gesture press(Pointer pointer) {
    return new PanGesture(viewer, pointer);
  }

  @Override
  protected int hover(Pointer pointer) {
    return SWT.CURSOR_HAND;
  }
}
