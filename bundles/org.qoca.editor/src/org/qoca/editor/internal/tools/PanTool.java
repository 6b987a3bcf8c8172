package org.qoca.editor.internal.tools;

import org.eclipse.gef.DragTracker;
import org.eclipse.swt.SWT;
import org.qoca.editor.internal.requests.Pointer;
import org.qoca.editor.internal.viewer.DiagramViewer;

/** Slides the page, and stays until another tool is chosen. */
public final class PanTool extends CanvasTool {
  public PanTool(DiagramViewer viewer) {
    super(viewer);
  }

  @Override
  protected DragTracker createDragTracker(Pointer pointer) {
    return new PanTracker(viewer);
  }

  @Override
  protected int hover(Pointer pointer) {
    return SWT.CURSOR_HAND;
  }
}
