package org.qoca.editor.internal.editparts;

import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.swt.SWT;
import org.qoca.diagram.Descriptions;
import org.qoca.diagram.Level;
import org.qoca.diagram.Measure;
import org.qoca.diagram.Relations;
import org.qoca.editor.internal.commands.EditCommand;
import org.qoca.editor.internal.figures.OverlayFigure;
import org.qoca.editor.internal.policies.DeleteEditPolicy;
import org.qoca.editor.internal.requests.Pointer;
import org.qoca.editor.internal.tools.ClickSelection;
import org.qoca.editor.internal.tools.HoverTarget;
import org.qoca.editor.internal.tools.MoveTracker;
import org.qoca.editor.internal.tools.SelectTracker;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Align;
import org.qoca.model.Relation;
import org.qoca.scene.Vec;

/** The edit part of a relation, which the user meets as its badge. */
final class RelationEditPart extends ElementEditPart implements HoverTarget {
  RelationEditPart(DiagramViewer viewer, Relation relation) {
    super(viewer, relation);
  }

  /** An alignment is dragged like a guideline: all its members go, across the line. */
  @Override
  public DragTracker getDragTracker(Request request) {
    ClickSelection pressed = new ClickSelection(viewer, relation());
    Optional<Measure> anchor = Relations.sharedAnchor(relation());
    boolean onBadge =
        viewer.overlay().relationAt(Pointer.of(viewer.camera(), request).screen()) == relation();
    return anchor.isPresent()
        ? MoveTracker.along(
                viewer,
                List.copyOf(relation().getMembers()),
                anchor.get().axis(),
                onBadge ? this::makeFirm : () -> {})
            .selecting(pressed)
        : new SelectTracker(viewer, pressed);
  }

  @Override
  public void performRequest(Request request) {
    if (REQ_OPEN.equals(request.getType())) {
      viewer.host().open(relation());
    }
  }

  @Override
  public int cursorAt(Vec screen) {
    return SWT.CURSOR_HAND;
  }

  @Override
  public String toolTip() {
    Relation relation = relation();
    String advice =
        Level.of(relation) == Level.LIGHT
            ? ". Click the lock to make it firm, or drag to move them all."
            : "";
    return Descriptions.of(relation) + (relation.isEnabled() ? advice : " (switched off)");
  }

  @Override
  protected IFigure createFigure() {
    return new OverlayFigure(viewer.pageFigure(), element());
  }

  @Override
  protected void createEditPolicies() {
    installEditPolicy(EditPolicy.COMPONENT_ROLE, new DeleteEditPolicy());
  }

  private void makeFirm() {
    if (relation() instanceof Align align && align.isLight()) {
      viewer.execute(new EditCommand(viewer.live(), "Make Firm", tx -> align.setLight(false)));
    }
  }

  private Relation relation() {
    return (Relation) getModel();
  }
}
