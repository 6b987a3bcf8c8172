package org.qoca.editor.internal.policies;

import java.util.List;
import org.eclipse.gef.Request;
import org.qoca.diagram.ConnectorEnd;
import org.qoca.editor.internal.figures.Camera;
import org.qoca.editor.internal.handles.EndpointHandle;
import org.qoca.editor.internal.requests.MoveEndRequest;
import org.qoca.editor.internal.viewer.HandleProvider;
import org.qoca.editor.internal.viewer.OverlayHandle;
import org.qoca.model.Connector;
import org.qoca.scene.Route;

/**
 * Gives a connector a handle at each end, and shows an end being dragged. The command comes from
 * the {@link NodeEditPolicy} of the part on which it is dropped.
 */
public final class EndpointEditPolicy extends ConnectorEditPolicy implements HandleProvider {
  @Override
  public boolean understandsRequest(Request request) {
    return request instanceof MoveEndRequest;
  }

  @Override
  public List<OverlayHandle> selectionHandles() {
    Route shown = figure().route();
    Camera camera = viewer().camera();
    return List.of(
        new EndpointHandle(
            viewer(), camera.toScreen(shown.start()), connection(), ConnectorEnd.SOURCE),
        new EndpointHandle(
            viewer(), camera.toScreen(shown.end()), connection(), ConnectorEnd.TARGET));
  }

  @Override
  void alter(Connector subject, Request request) {
    MoveEndRequest move = (MoveEndRequest) request;
    move.anchor().attach(subject, move.end());
  }
}
