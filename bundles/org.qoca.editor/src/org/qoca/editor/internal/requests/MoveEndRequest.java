package org.qoca.editor.internal.requests;

import org.eclipse.gef.ConnectionEditPart;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.requests.ReconnectRequest;
import org.qoca.diagram.ConnectorEnd;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Connector;

/** Asks to take an end of a connector to another shape, to a port, or to a loose point. */
public final class MoveEndRequest extends ReconnectRequest {
  private final ConnectorEnd end;
  private final EndAnchor anchor;

  public MoveEndRequest(
      DiagramViewer viewer, ConnectionEditPart part, ConnectorEnd end, EndAnchor anchor) {
    super(
        end == ConnectorEnd.SOURCE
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

  public ConnectorEnd end() {
    return end;
  }

  public EndAnchor anchor() {
    return anchor;
  }
}
