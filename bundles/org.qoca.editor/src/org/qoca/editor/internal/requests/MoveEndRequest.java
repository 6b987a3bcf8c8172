package org.qoca.editor.internal.requests;

import org.eclipse.gef.ConnectionEditPart;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.requests.ReconnectRequest;
import org.qoca.diagram.End;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Connector;

/** Asks to take an end of a connector to another shape, to a port, or to a loose point. */
public final class MoveEndRequest extends ReconnectRequest {
  private final End end;
  private final EndAnchor anchor;

  public MoveEndRequest(DiagramViewer viewer, ConnectionEditPart part, End end, EndAnchor anchor) {
    super(
        end == End.SOURCE
            ? RequestConstants.REQ_RECONNECT_SOURCE
            : RequestConstants.REQ_RECONNECT_TARGET);
    this.end = end;
    this.anchor = anchor;
    setConnectionEditPart(part);
    setTargetEditPart(anchor.editPart(viewer));
  }

  public Connector connector() {
    return (Connector) getConnectionEditPart().getModel();
  }

  public End end() {
    return end;
  }

  public EndAnchor anchor() {
    return anchor;
  }
}
