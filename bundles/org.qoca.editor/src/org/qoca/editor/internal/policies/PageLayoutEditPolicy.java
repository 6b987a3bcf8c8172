package org.qoca.editor.internal.policies;

import java.util.List;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.qoca.diagram.Descriptions;
import org.qoca.diagram.Drag;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.ResizeDirection;
import org.qoca.diagram.Result;
import org.qoca.diagram.Snap;
import org.qoca.diagram.UnsolvedException;
import org.qoca.editor.internal.commands.EditCommand;
import org.qoca.editor.internal.figures.MarkBuilder;
import org.qoca.editor.internal.figures.PageFigure;
import org.qoca.editor.internal.requests.BoundsRequest;
import org.qoca.editor.internal.requests.GroupRequests;
import org.qoca.model.Element;
import org.qoca.model.Relation;
import org.qoca.model.Shape;

/**
 * Moves and resizes for the whole page, at any depth of nesting. The feedback is a {@link Drag} of
 * the live page, which solves once for each request and moves the figures but not the model. The
 * command commits that drag, and erasing the feedback without it puts everything back.
 */
public final class PageLayoutEditPolicy extends DiagramEditPolicy {
  private static final String PRIMARY_KEY = SWT.MOD1 == SWT.COMMAND ? "Cmd" : "Ctrl";

  private @Nullable Drag running;
  private List<?> draggedParts = List.of();
  private List<Relation> blocking = List.of();

  /**
   * The drag itself decides which container a shape goes into. So GEF's own trackers are told that
   * the target is the present parent, and then send a move instead of an orphan and an add.
   */
  @Override
  public @Nullable EditPart getTargetEditPart(Request request) {
    boolean move = REQ_MOVE.equals(request.getType()) || REQ_ADD.equals(request.getType());
    return move && request instanceof ChangeBoundsRequest change
        ? ((EditPart) GroupRequests.partsOf(change, getHost()).get(0)).getParent()
        : null;
  }

  @Override
  public void showTargetFeedback(Request request) {
    if (!(request instanceof BoundsRequest change)) {
      return;
    }
    try {
      if (draggedParts.isEmpty()) {
        draggedParts = change.getEditParts();
        running = beginDrag(viewer().live(), change);
        viewer().host().status(hint(change));
      }
      Drag drag = running;
      // A change to the model ends a drag from under us.
      if (drag != null && drag.isOpen()) {
        moveTo(drag, change);
        showFeedback(feedback(drag, change));
        showBlocking(drag.blockingRelations(), change);
      }
    } catch (UnsolvedException failure) {
      // The parts stay noted, so that the rest of this drag does not try again at every move.
      endDrag(change);
      viewer().host().showFailure(failure);
    }
  }

  @Override
  public void eraseTargetFeedback(Request request) {
    if (request instanceof BoundsRequest change && !draggedParts.isEmpty()) {
      draggedParts = List.of();
      endDrag(change);
    }
  }

  @Override
  public @Nullable Command getCommand(Request request) {
    if (!(request instanceof BoundsRequest change)) {
      return null;
    }
    LivePage live = viewer().live();
    if (draggedParts.equals(change.getEditParts())) {
      Drag shown = running;
      if (shown == null || !shown.isOpen()) {
        return null;
      }
      // GEF's own trackers erase the feedback before they execute the command.
      return new EditCommand(() -> shown.isOpen() ? shown.commit() : dragOnce(live, change));
    }
    return new EditCommand(() -> dragOnce(live, change));
  }

  private void endDrag(BoundsRequest change) {
    Drag drag = running;
    running = null;
    if (drag != null) {
      drag.cancel();
    }
    eraseFeedback();
    showBlocking(List.of(), change);
    viewer().host().status("");
  }

  /** A request that shows no feedback, such as that of an arrow key, is a drag of one step. */
  private Result dragOnce(LivePage live, BoundsRequest change) {
    Drag drag = beginDrag(live, change);
    moveTo(drag, change);
    List<Relation> held = drag.blockingRelations();
    Result result = drag.commit();
    viewer().host().status(held.isEmpty() ? "" : heldBack(held));
    return result;
  }

  private static Drag beginDrag(LivePage live, BoundsRequest change) {
    ResizeDirection direction = change.direction();
    return direction == null
        ? live.beginMove(GroupRequests.models(change.getEditParts(), Element.class))
        : live.beginResize(GroupRequests.models(change.getEditParts(), Shape.class), direction);
  }

  private static void moveTo(Drag drag, BoundsRequest change) {
    drag.setFree(change.isFree());
    drag.moveBy(change.offset().x(), change.offset().y(), change.snapRange());
  }

  private MarkBuilder feedback(Drag drag, BoundsRequest change) {
    PageFigure page = viewer().pageFigure();
    MarkBuilder marks = new MarkBuilder();
    if (change.direction() != null) {
      Shape leading = (Shape) ((EditPart) draggedParts.get(0)).getModel();
      FeedbackMarks.size(page, page.live().box(leading), marks);
    } else {
      Shape target = drag.dropTarget();
      if (target != null) {
        FeedbackMarks.dropTarget(page, target, marks);
      }
    }
    for (Snap snap : drag.snaps()) {
      FeedbackMarks.snapLine(page, snap, page.live().box(snap.shape()), marks);
    }
    return marks;
  }

  private void showBlocking(List<Relation> next, BoundsRequest change) {
    if (!next.equals(blocking)) {
      blocking = next;
      viewer().overlay().showBlockingRelations(next);
      viewer().host().status(next.isEmpty() ? hint(change) : heldBack(next));
    }
  }

  private static String hint(BoundsRequest change) {
    String keys =
        change.direction() == null
            ? "Drop on a snap line to keep the alignment. Alt breaks free, Shift keeps to one axis, "
            : "Shift keeps the proportions, Alt breaks free, ";
    return keys + PRIMARY_KEY + " stops snapping.";
  }

  private static String heldBack(List<Relation> relations) {
    String more = relations.size() > 1 ? " (and " + (relations.size() - 1) + " more)" : "";
    return "Held back: " + Descriptions.of(relations.get(0)) + more + ". Hold Alt to break free.";
  }
}
