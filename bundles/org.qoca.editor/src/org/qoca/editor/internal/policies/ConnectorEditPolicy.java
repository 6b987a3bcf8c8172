package org.qoca.editor.internal.policies;

import java.util.Objects;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.ConnectionEditPart;
import org.eclipse.gef.Request;
import org.qoca.editor.internal.figures.ConnectorFigure;
import org.qoca.model.Connector;
import org.qoca.scene.Route;

/**
 * Alters its host, a connector. The feedback is an altered copy, drawn in the connector's place.
 */
abstract class ConnectorEditPolicy extends DiagramEditPolicy {
  /** Alters the connector, or a copy of it, as a request that this policy understands asks. */
  abstract void alter(Connector subject, Request request);

  @Override
  public final void showSourceFeedback(Request request) {
    if (understandsRequest(request)) {
      Connector copy = EcoreUtil.copy(connector());
      alter(copy, request);
      show(copy);
    }
  }

  @Override
  public final void eraseSourceFeedback(Request request) {
    if (understandsRequest(request)) {
      show(connector());
    }
  }

  final ConnectionEditPart connection() {
    return (ConnectionEditPart) getHost();
  }

  final Connector connector() {
    return (Connector) getHost().getModel();
  }

  /** The route of the connector as the model has it, whatever the feedback shows. */
  final Route route() {
    return viewer().pageFigure().scene().route(connector());
  }

  final ConnectorFigure figure() {
    return (ConnectorFigure) Objects.requireNonNull(viewer().pageFigure().figureOf(connector()));
  }

  private void show(Connector shown) {
    viewer().pageFigure().substitute(connector(), shown);
    viewer().overlay().refresh();
  }
}
