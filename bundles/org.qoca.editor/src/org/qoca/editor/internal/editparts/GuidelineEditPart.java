package org.qoca.editor.internal.editparts;

import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.EditPolicy;
import org.eclipse.swt.SWT;
import org.qoca.editor.internal.figures.OverlayFigure;
import org.qoca.editor.internal.policies.DeleteEditPolicy;
import org.qoca.editor.internal.policies.DragEditPolicy;
import org.qoca.editor.internal.tools.HoverTarget;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Axis;
import org.qoca.model.Guideline;
import org.qoca.scene.Vec;

/** The edit part of a guideline. Dragging it carries what is aligned on it. */
final class GuidelineEditPart extends ElementEditPart implements HoverTarget {
  GuidelineEditPart(DiagramViewer viewer, Guideline guideline) {
    super(viewer, guideline);
  }

  @Override
  public int cursorAt(Vec screen) {
    return ((Guideline) getModel()).getAxis() == Axis.X ? SWT.CURSOR_SIZEWE : SWT.CURSOR_SIZENS;
  }

  @Override
  protected IFigure createFigure() {
    return new OverlayFigure(viewer.pageFigure(), element());
  }

  @Override
  protected void createEditPolicies() {
    installEditPolicy(EditPolicy.PRIMARY_DRAG_ROLE, new DragEditPolicy());
    installEditPolicy(EditPolicy.COMPONENT_ROLE, new DeleteEditPolicy());
  }
}
