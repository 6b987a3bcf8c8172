package org.qoca.editor.internal.tools;

import org.eclipse.gef.Request;
import org.qoca.editor.internal.requests.Pointer;
import org.qoca.editor.internal.viewer.DiagramViewer;

/** For a handle that is a button. */
public final class ClickTracker extends CanvasDragTracker {
  private final Runnable action;

  public ClickTracker(DiagramViewer viewer, Runnable action) {
    super(viewer);
    this.action = action;
  }

  @Override
  protected Request createRequest(Pointer pointer) {
    return pointer.request(REQ_SELECTION);
  }

  @Override
  protected void handleClick(Pointer pointer) {
    action.run();
  }
}
