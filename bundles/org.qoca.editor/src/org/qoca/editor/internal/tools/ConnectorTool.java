package org.qoca.editor.internal.tools;

import org.eclipse.gef.DragTracker;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.qoca.editor.internal.requests.ConnectRequest;
import org.qoca.editor.internal.requests.EndAnchor;
import org.qoca.editor.internal.requests.Pointer;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Routing;

/** Adds connectors, by a drag or by a click at each end. */
public final class ConnectorTool extends CanvasTool {
  private final Routing routing;

  /** The start of a connector, after a first click. */
  private @Nullable EndAnchor clicked;

  public ConnectorTool(DiagramViewer viewer, Routing routing) {
    super(viewer);
    this.routing = routing;
  }

  @Override
  public void deactivate() {
    clicked = null;
    super.deactivate();
  }

  @Override
  protected DragTracker createDragTracker(Pointer pressed) {
    EndAnchor first = clicked;
    EndAnchor source = first == null ? EndAnchor.under(viewer, pressed) : first;
    clicked = null;
    return new ConnectTracker(viewer, routing, source, null) {
      @Override
      protected void handleClick(Pointer released) {
        if (first == null) {
          clicked = source;
        } else {
          ConnectRequest request = createRequest(pressed);
          perform(request.getTargetEditPart(), request);
        }
      }
    };
  }

  @Override
  protected int hover(Pointer pointer) {
    EndAnchor first = clicked;
    EndAnchor under = EndAnchor.under(viewer, pointer);
    ConnectRequest request =
        first == null
            ? new ConnectRequest(viewer, routing, under, null, null)
            : new ConnectRequest(viewer, routing, first, under, null);
    showHoverFeedback(request.getTargetEditPart(), request);
    return SWT.CURSOR_CROSS;
  }

  @Override
  protected void finished(Pointer pointer) {
    if (clicked == null) {
      super.finished(pointer);
    }
  }
}
