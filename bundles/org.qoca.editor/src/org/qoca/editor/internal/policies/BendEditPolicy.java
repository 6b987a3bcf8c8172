package org.qoca.editor.internal.policies;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Edits;
import org.qoca.editor.internal.figures.Camera;
import org.qoca.editor.internal.handles.BendHandle;
import org.qoca.editor.internal.handles.SegmentHandle;
import org.qoca.editor.internal.requests.BendRequest;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.editor.internal.viewer.HandleProvider;
import org.qoca.editor.internal.viewer.OverlayHandle;
import org.qoca.editor.internal.viewer.SelectionFrame;
import org.qoca.model.Connector;
import org.qoca.scene.Box;
import org.qoca.scene.Route;
import org.qoca.scene.Vec;

/** Adds, moves and removes the bend points of a connector, and gives it the handles for that. */
public final class BendEditPolicy extends ConnectorEditPolicy implements HandleProvider {
  @Override
  public boolean understandsRequest(Request request) {
    return request instanceof BendRequest;
  }

  @Override
  public @Nullable Command getCommand(Request request) {
    if (!(request instanceof BendRequest bend)) {
      return null;
    }
    Connector connector = connector();
    if (BendRequest.REQ_DELETE_BENDPOINT.equals(bend.getType())) {
      return edit(
          "Remove Bend Point",
          tx -> {
            connector.getBendPoints().remove(bend.getIndex());
            connector.setDrawnSpan(null);
          });
    }
    List<Vec> bends = bendsFor(bend);
    return edit("Bend Connector", tx -> setBends(connector, bends));
  }

  @Override
  public List<OverlayHandle> selectionHandles() {
    DiagramViewer viewer = viewer();
    Camera camera = viewer.camera();
    Connector shown = (Connector) figure().shown();
    List<OverlayHandle> handles = new ArrayList<>();
    for (int i = 0; i < shown.getBendPoints().size(); i++) {
      Vec at = camera.toScreen(viewer.live().point(shown.getBendPoints().get(i)));
      handles.add(new BendHandle(viewer, at, connection(), i));
    }
    // A handle on the label would keep the label from being dragged.
    Box label =
        shown.getLabel().isEmpty()
            ? null
            : camera
                .toScreen(viewer.pageFigure().scene().labelBox(shown))
                .grown(OverlayHandle.CLEARANCE);
    Route route = figure().route();
    for (int i = 1; i < route.points().size(); i++) {
      Vec from = route.points().get(i - 1);
      Vec to = route.points().get(i);
      Vec at = camera.toScreen(route.at(route.fractionNearest(from.towards(to, 0.5))));
      if (from.distance(to) * camera.zoom() >= SelectionFrame.SHORTEST_WITH_HANDLE
          && (label == null || !label.contains(at))) {
        handles.add(new SegmentHandle(viewer, at, connection()));
      }
    }
    return handles;
  }

  @Override
  void alter(Connector subject, Request request) {
    setBends(subject, bendsFor((BendRequest) request));
  }

  private List<Vec> bendsFor(BendRequest request) {
    BendGeometry geometry = new BendGeometry(viewer(), connector(), route(), request.pointer());
    return BendRequest.REQ_MOVE_SEGMENT.equals(request.getType())
        ? geometry.withSegmentMoved(request.getIndex())
        : geometry.withBendAt(request.getIndex(), !REQ_CREATE_BENDPOINT.equals(request.getType()));
  }

  private static void setBends(Connector connector, List<Vec> bends) {
    if (!bends.equals(BendGeometry.bendsOf(connector))) {
      connector.setDrawnSpan(null);
      connector.getBendPoints().clear();
      connector.getBendPoints().addAll(bends.stream().map(Edits::point).toList());
    }
  }
}
