package org.qoca.editor.internal.editparts;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractConnectionEditPart;
import org.qoca.editor.internal.directedit.LabelEditor;
import org.qoca.editor.internal.figures.ConnectorFigure;
import org.qoca.editor.internal.figures.GraphicFigure;
import org.qoca.editor.internal.figures.PageFigure;
import org.qoca.editor.internal.policies.BendEditPolicy;
import org.qoca.editor.internal.policies.DeleteEditPolicy;
import org.qoca.editor.internal.policies.DragEditPolicy;
import org.qoca.editor.internal.policies.EndpointEditPolicy;
import org.qoca.editor.internal.policies.LabelDirectEditPolicy;
import org.qoca.editor.internal.policies.LabelDragEditPolicy;
import org.qoca.editor.internal.requests.Pointer;
import org.qoca.editor.internal.tools.BendTracker;
import org.qoca.editor.internal.tools.ClickSelection;
import org.qoca.editor.internal.tools.LabelTracker;
import org.qoca.editor.internal.tools.MoveTracker;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Connector;
import org.qoca.model.Graphic;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Vec;

/** The edit part of a connector. The source or target of a loose end is the page's part. */
final class ConnectorEditPart extends AbstractConnectionEditPart {
  private final DiagramViewer viewer;
  private final LabelEditor labels;

  ConnectorEditPart(DiagramViewer viewer, Connector connector, LabelEditor labels) {
    this.viewer = viewer;
    this.labels = labels;
    setModel(connector);
  }

  /** Selected alone, an attached connector bends, and its labels slide. Otherwise it moves. */
  @Override
  public DragTracker getDragTracker(Request request) {
    Pointer pointer = Pointer.of(viewer.camera(), request);
    ClickSelection pressed = new ClickSelection(viewer, connector());
    if (pressed.selectsAlone(pointer)) {
      Graphic label = viewer.hitTester().labelAt(connector(), pointer.screen());
      if (label != null) {
        return new LabelTracker(viewer, this, label).selecting(pressed);
      }
      if (isAttached()) {
        return new BendTracker(viewer, this, OptionalInt.empty()).selecting(pressed);
      }
    }
    return MoveTracker.ofSelection(viewer, pressed);
  }

  @Override
  public void performRequest(Request request) {
    if (REQ_OPEN.equals(request.getType())) {
      Vec screen = Pointer.of(viewer.camera(), request).screen();
      Graphic label = viewer.hitTester().labelAt(connector(), screen);
      viewer.selectElements(List.of(connector()));
      labels.open(label == null ? connector() : label);
    } else if (REQ_DIRECT_EDIT.equals(request.getType())) {
      labels.open(connector());
    }
  }

  @Override
  protected IFigure createFigure() {
    PageFigure page = viewer.pageFigure();
    return new ConnectorFigure(connector(), page::scene, page.live());
  }

  @Override
  protected void createEditPolicies() {
    installEditPolicy(EditPolicy.PRIMARY_DRAG_ROLE, new DragEditPolicy());
    installEditPolicy(EditPolicy.CONNECTION_ENDPOINTS_ROLE, new EndpointEditPolicy());
    installEditPolicy(EditPolicy.CONNECTION_BENDPOINTS_ROLE, new BendEditPolicy());
    installEditPolicy(LabelDragEditPolicy.ROLE, new LabelDragEditPolicy());
    installEditPolicy(EditPolicy.DIRECT_EDIT_ROLE, new LabelDirectEditPolicy());
    installEditPolicy(EditPolicy.CONNECTION_ROLE, new DeleteEditPolicy());
  }

  @Override
  protected void activateFigure() {
    viewer.pageFigure().addGraphic((GraphicFigure) getFigure());
  }

  @Override
  protected void deactivateFigure() {
    viewer.pageFigure().removeGraphic((GraphicFigure) getFigure());
  }

  @Override
  protected void refreshVisuals() {
    viewer.pageFigure().refresh((GraphicFigure) getFigure());
  }

  /** The scene finds the ends together with the route, so the figure is given no anchors. */
  @Override
  protected void refreshSourceAnchor() {}

  @Override
  protected void refreshTargetAnchor() {}

  private Connector connector() {
    return (Connector) getModel();
  }

  /** An end on a joint is as good as loose: the joint comes along. */
  private boolean isAttached() {
    return connector().getSourceHost() != null
        || connector().getTargetHost() != null
        || Stream.of(connector().getSource(), connector().getTarget())
            .anyMatch(end -> end != null && end.getKind() != ShapeKind.JOINT);
  }
}
