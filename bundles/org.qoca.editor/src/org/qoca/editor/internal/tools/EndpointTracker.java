package org.qoca.editor.internal.tools;

import org.eclipse.gef.ConnectionEditPart;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.qoca.diagram.ConnectorEnd;
import org.qoca.editor.internal.requests.EndAnchor;
import org.qoca.editor.internal.requests.MoveEndRequest;
import org.qoca.editor.internal.requests.Pointer;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Connector;

/** Drags an end of a connector. */
public final class EndpointTracker extends CanvasDragTracker {
  private final ConnectionEditPart part;
  private final ConnectorEnd end;

  public EndpointTracker(DiagramViewer viewer, ConnectionEditPart part, ConnectorEnd end) {
    super(viewer);
    this.part = part;
    this.end = end;
  }

  @Override
  protected Request createRequest(Pointer pointer) {
    return new MoveEndRequest(
        viewer, part, end, EndAnchor.under(viewer, pointer, (Connector) part.getModel()));
  }

  @Override
  protected EditPart sourcePart() {
    return part;
  }

  @Override
  protected EditPart targetPart(Request request) {
    return ((MoveEndRequest) request).getTarget();
  }
}
