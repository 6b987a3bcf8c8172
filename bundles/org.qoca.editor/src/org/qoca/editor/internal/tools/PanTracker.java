package org.qoca.editor.internal.tools;

import org.eclipse.gef.Request;
import org.qoca.editor.internal.figures.Camera;
import org.qoca.editor.internal.requests.Pointer;
import org.qoca.editor.internal.viewer.DiagramViewer;

/** Slides the page under the pointer. Cancelling slides it back. */
final class PanTracker extends CanvasDragTracker {
  private final Camera before;

  PanTracker(DiagramViewer viewer) {
    super(viewer);
    before = viewer.camera();
  }

  @Override
  public void deactivate() {
    if (!isInState(STATE_TERMINAL)) {
      viewer.setCamera(before.resized(viewer.camera().width(), viewer.camera().height()));
    }
    super.deactivate();
  }

  @Override
  protected Request createRequest(Pointer pointer) {
    return new Request("pan");
  }

  @Override
  protected void showSourceFeedback() {
    Camera camera = viewer.camera();
    viewer.setCamera(camera.scrolled(camera.toScreen(start().page()).minus(pointer().screen())));
  }

  @Override
  protected boolean autoscrolls() {
    return false;
  }
}
