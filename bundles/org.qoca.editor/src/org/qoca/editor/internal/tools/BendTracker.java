package org.qoca.editor.internal.tools;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.gef.ConnectionEditPart;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.qoca.editor.internal.requests.BendRequest;
import org.qoca.editor.internal.requests.Pointer;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Connector;
import org.qoca.model.Routing;
import org.qoca.scene.Route;
import org.qoca.scene.Vec;

/** Drags a bend point of a connector, or the connector itself between two of them. */
public final class BendTracker extends CanvasDragTracker {
  private final ConnectionEditPart part;
  private final OptionalInt bendPoint;

  /** Without the index of a bend point, the connector is bent where it is pressed. */
  public BendTracker(DiagramViewer viewer, ConnectionEditPart part, OptionalInt bendPoint) {
    super(viewer);
    this.part = part;
    this.bendPoint = bendPoint;
  }

  @Override
  protected Request createRequest(Pointer pointer) {
    if (bendPoint.isPresent()) {
      return new BendRequest(REQ_MOVE_BENDPOINT, part, bendPoint.getAsInt(), pointer);
    }
    Connector connector = (Connector) part.getModel();
    Route route = viewer.pageFigure().scene().route(connector);
    return connector.getRouting() == Routing.ORTHOGONAL && route.points().size() > 1
        ? new BendRequest(BendRequest.REQ_MOVE_SEGMENT, part, pressedSegment(route), pointer)
        : new BendRequest(REQ_CREATE_BENDPOINT, part, bendsBeforePress(connector, route), pointer);
  }

  @Override
  protected EditPart sourcePart() {
    return part;
  }

  private int pressedSegment(Route route) {
    List<Vec> points = route.points();
    Vec pressed = start().page();
    return IntStream.range(0, points.size() - 1)
        .boxed()
        .min(
            Comparator.comparingDouble(
                i -> pressed.distance(pressed.nearestOn(points.get(i), points.get(i + 1)))))
        .orElseThrow();
  }

  private int bendsBeforePress(Connector connector, Route route) {
    double pressed = route.fractionNearest(start().page());
    return (int)
        connector.getBendPoints().stream()
            .filter(bend -> route.fractionNearest(Vec.of(bend)) < pressed)
            .count();
  }
}
