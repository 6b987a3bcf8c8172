package org.qoca.editor.internal.gestures;

import org.qoca.editor.internal.editparts.DiagramViewer;
import org.qoca.editor.internal.figures.Camera;

/** Slides the page under the pointer. */
public record PanGesture(DiagramViewer viewer, Pointer start, Camera before) implements Gesture {
  public PanGesture(DiagramViewer viewer, Pointer start) {
    this(viewer, start, viewer.camera());
  }

  @Override
  public void drag(Pointer pointer) {
    Camera camera = viewer.camera();
    viewer.setCamera(camera.scrolled(camera.toScreen(start.page()).minus(pointer.screen())));
  }

  @Override
  public void cancel() {
    viewer.setCamera(before.resized(viewer.camera().width(), viewer.camera().height()));
  }

  @Override
  public boolean scrolls() {
    return false;
  }
}
