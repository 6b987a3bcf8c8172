package org.qoca.editor.internal.policies;

import java.util.List;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.ConnectorEnd;
import org.qoca.diagram.Edits;
import org.qoca.diagram.Transaction;
import org.qoca.editor.internal.figures.MarkBuilder;
import org.qoca.editor.internal.figures.PageFigure;
import org.qoca.editor.internal.requests.ConnectRequest;
import org.qoca.editor.internal.requests.EndAnchor;
import org.qoca.editor.internal.requests.MoveEndRequest;
import org.qoca.model.Connector;
import org.qoca.model.QocaFactory;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.scene.Vec;

/**
 * Lets connectors end at its host: a shape or, for loose ends, the page. Coming back to the shape
 * at which a connector starts makes a loop.
 */
public final class NodeEditPolicy extends DiagramEditPolicy {
  /** A loose connector of fewer screen pixels is taken for a slip of the hand, and is not added. */
  private static final double MIN_LOOSE_LENGTH = 10;

  /** How far the ends of a loop lie from the middle of its side, as a fraction of the side. */
  private static final double LOOP_SPREAD = 0.25;

  /** A first segment within 60 degrees of the wanted direction leaves by the wanted side. */
  private static final double SAME_SIDE_COSINE = 0.5;

  @Override
  public @Nullable EditPart getTargetEditPart(Request request) {
    return isConnection(request) ? getHost() : null;
  }

  @Override
  public void showTargetFeedback(Request request) {
    if (!isConnection(request)) {
      return;
    }
    PageFigure page = viewer().pageFigure();
    MarkBuilder marks = new MarkBuilder();
    if (request instanceof MoveEndRequest move) {
      FeedbackMarks.anchor(page, move.anchor(), marks);
    } else if (request instanceof ConnectRequest connect) {
      EndAnchor target = connect.target();
      FeedbackMarks.anchor(page, target == null ? connect.source() : target, marks);
      if (target != null) {
        marks.paths(page.scene().draw(newConnector(connect, target)), page.camera(), 255);
      }
    }
    showFeedback(marks);
  }

  @Override
  public void eraseTargetFeedback(Request request) {
    if (isConnection(request)) {
      eraseFeedback();
    }
  }

  @Override
  public @Nullable Command getCommand(Request request) {
    if (request instanceof MoveEndRequest move) {
      return edit("Reconnect", tx -> reconnect(tx, move));
    }
    return request instanceof ConnectRequest connect ? connectCommand(connect) : null;
  }

  private static boolean isConnection(Request request) {
    return request instanceof ConnectRequest || request instanceof MoveEndRequest;
  }

  private static void reconnect(Transaction tx, MoveEndRequest request) {
    Shape shape = request.anchor().shape();
    if (shape == null) {
      Edits.reconnect(tx, request.connector(), request.end(), request.anchor().point());
    } else {
      Edits.reconnect(tx, request.connector(), request.end(), shape);
    }
    request.anchor().attach(request.connector(), request.end());
  }

  private @Nullable Command connectCommand(ConnectRequest request) {
    EndAnchor source = request.source();
    EndAnchor target = request.target();
    if (target == null
        || source.shape() == null
            && target.shape() == null
            && source.point().distance(target.point()) * viewer().camera().zoom()
                < MIN_LOOSE_LENGTH) {
      return null;
    }
    Connector connector = newConnector(request, target);
    return create(
        "Add Connector",
        tx -> {
          tx.page().getConnectors().add(connector);
          return List.of(connector);
        });
  }

  /** The start is fixed to a port only if it would not take the wanted side by itself. */
  private Connector newConnector(ConnectRequest request, EndAnchor target) {
    Connector connector = QocaFactory.eINSTANCE.createConnector();
    connector.setRouting(request.routing());
    request.source().attach(connector, ConnectorEnd.SOURCE);
    target.attach(connector, ConnectorEnd.TARGET);
    Vec direction = request.direction();
    Shape source = request.source().shape();
    if (direction == null || source == null || source.getRotation() != 0) {
      return connector;
    }
    Vec port = direction.plus(new Vec(1, 1)).times(0.5);
    if (source == target.shape() && target.port() == null) {
      Vec spread = direction.normal().times(LOOP_SPREAD);
      connector.setSourcePort(Edits.point(port.minus(spread)));
      connector.setTargetPort(Edits.point(port.plus(spread)));
    } else if (request.routing() == Routing.ORTHOGONAL) {
      List<Vec> points = viewer().pageFigure().scene().route(connector).points();
      if (points.size() > 1
          && points.get(1).minus(points.get(0)).unit().dot(direction) < SAME_SIDE_COSINE) {
        connector.setSourcePort(Edits.point(port));
      }
    }
    return connector;
  }
}
