package org.qoca.editor.internal.editparts;

import java.util.List;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.swt.SWT;
import org.qoca.editor.internal.directedit.LabelEditor;
import org.qoca.editor.internal.figures.GraphicFigure;
import org.qoca.editor.internal.figures.PageFigure;
import org.qoca.editor.internal.figures.ShapeFigure;
import org.qoca.editor.internal.policies.DeleteEditPolicy;
import org.qoca.editor.internal.policies.LabelDirectEditPolicy;
import org.qoca.editor.internal.policies.NodeEditPolicy;
import org.qoca.editor.internal.policies.QuickCreateEditPolicy;
import org.qoca.editor.internal.policies.ShapeDragEditPolicy;
import org.qoca.editor.internal.tools.HoverTarget;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Connector;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Vec;

/** The edit part of a shape. Its children are the shapes whose parent it is, as in a group. */
class ShapeEditPart extends ParentEditPart implements HoverTarget {
  private final LabelEditor labels;

  ShapeEditPart(DiagramViewer viewer, Shape shape, ModelTree tree, LabelEditor labels) {
    super(viewer, shape, tree);
    this.labels = labels;
  }

  final Shape shape() {
    return (Shape) getModel();
  }

  @Override
  public int cursorAt(Vec screen) {
    return SWT.CURSOR_SIZEALL;
  }

  @Override
  public final void performRequest(Request request) {
    if (REQ_OPEN.equals(request.getType())) {
      viewer.selectElements(List.of(shape()));
      labels.open(shape());
    } else if (REQ_DIRECT_EDIT.equals(request.getType())) {
      labels.open(shape());
    }
  }

  @Override
  protected final IFigure createFigure() {
    PageFigure page = viewer.pageFigure();
    return new ShapeFigure(shape(), page::scene, page.live());
  }

  @Override
  protected final void createEditPolicies() {
    installEditPolicy(EditPolicy.PRIMARY_DRAG_ROLE, new ShapeDragEditPolicy());
    installEditPolicy(EditPolicy.GRAPHICAL_NODE_ROLE, new NodeEditPolicy());
    installEditPolicy(EditPolicy.NODE_ROLE, new QuickCreateEditPolicy());
    installEditPolicy(EditPolicy.DIRECT_EDIT_ROLE, new LabelDirectEditPolicy());
    installEditPolicy(EditPolicy.COMPONENT_ROLE, new DeleteEditPolicy());
  }

  @Override
  protected final void registerVisuals() {
    super.registerVisuals();
    viewer.pageFigure().addGraphic((GraphicFigure) getFigure());
  }

  @Override
  protected final void unregisterVisuals() {
    viewer.pageFigure().removeGraphic((GraphicFigure) getFigure());
    super.unregisterVisuals();
  }

  @Override
  protected final void refreshVisuals() {
    viewer.pageFigure().refresh((GraphicFigure) getFigure());
  }

  @Override
  final List<Connector> candidateConnectors() {
    return viewer.live().connectorsOf(shape());
  }

  @Override
  boolean suitsModel() {
    return shape().getKind() != ShapeKind.CONTAINER;
  }
}
