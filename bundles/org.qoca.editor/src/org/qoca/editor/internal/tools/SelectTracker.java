package org.qoca.editor.internal.tools;

import org.eclipse.gef.Request;
import org.qoca.editor.internal.requests.Pointer;
import org.qoca.editor.internal.viewer.DiagramViewer;

/** For an element that can be selected but not dragged. */
public final class SelectTracker extends CanvasDragTracker {
  public SelectTracker(DiagramViewer viewer, ClickSelection pressed) {
    super(viewer);
    selecting(pressed);
  }

  @Override
  protected Request createRequest(Pointer pointer) {
    return pointer.request(REQ_SELECTION);
  }
}
