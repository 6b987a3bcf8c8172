package org.qoca.editor.internal.tools;

import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.editor.internal.requests.ConnectRequest;
import org.qoca.editor.internal.requests.EndAnchor;
import org.qoca.editor.internal.requests.Pointer;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Routing;
import org.qoca.scene.Vec;

/** Draws a new connector from a shape or a loose point. */
class ConnectTracker extends CanvasDragTracker {
  private final Routing routing;
  private final EndAnchor source;
  private final @Nullable Vec direction;

  /** The direction is that in which the connector should leave its shape, if that matters. */
  ConnectTracker(DiagramViewer viewer, Routing routing, EndAnchor source, @Nullable Vec direction) {
    super(viewer);
    this.routing = routing;
    this.source = source;
    this.direction = direction;
  }

  @Override
  protected final ConnectRequest createRequest(Pointer pointer) {
    return new ConnectRequest(viewer, routing, source, EndAnchor.under(viewer, pointer), direction);
  }

  @Override
  protected final EditPart targetPart(Request request) {
    return ((ConnectRequest) request).getTargetEditPart();
  }
}
