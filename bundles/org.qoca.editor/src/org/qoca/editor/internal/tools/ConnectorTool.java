package org.qoca.editor.internal.tools;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.qoca.editor.internal.editparts.DiagramViewer;
import org.qoca.editor.internal.figures.Sketch;
import org.qoca.editor.internal.gestures.Berth;
import org.qoca.editor.internal.gestures.ConnectGesture;
import org.qoca.editor.internal.gestures.Gesture;
import org.qoca.editor.internal.gestures.Pointer;
import org.qoca.model.Routing;

/** Adds connectors, by a drag or by a click at each end. */
public final class ConnectorTool extends CanvasTool {
  private final Routing routing;

  /** The connector whose start has been clicked. */
  private @Nullable Gesture begun;

  public ConnectorTool(DiagramViewer viewer, Routing routing) {
    super(viewer);
    this.routing = routing;
  }

  @Override
  public void deactivate() {
    begun = null;
    super.deactivate();
  }

  @Override
  protected Gesture press(Pointer pointer) {
    Gesture open = begun;
    begun = null;
    if (open != null) {
      return open.onClick(() -> open.drop(pointer));
    }
    Gesture fresh = new ConnectGesture(viewer, routing, Berth.under(viewer, pointer), null);
    return fresh.onClick(() -> begun = fresh);
  }

  @Override
  protected int hover(Pointer pointer) {
    Gesture open = begun;
    if (open != null) {
      open.drag(pointer);
    } else {
      viewer.feedback().show(Berth.under(viewer, pointer).sketch(viewer, new Sketch()).marks());
    }
    return SWT.CURSOR_CROSS;
  }

  @Override
  protected void finished(Pointer pointer) {
    if (begun == null) {
      super.finished(pointer);
    }
  }
}
