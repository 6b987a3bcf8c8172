package org.qoca.editor.internal.policies;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Change;
import org.qoca.diagram.Drag;
import org.qoca.diagram.Link;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Nesting;
import org.qoca.diagram.Relations;
import org.qoca.diagram.ResizeDirection;
import org.qoca.diagram.Result;
import org.qoca.diagram.Snap;
import org.qoca.diagram.UnsolvedException;
import org.qoca.editor.internal.commands.EditCommand;
import org.qoca.editor.internal.figures.MarkBuilder;
import org.qoca.editor.internal.figures.PageFigure;
import org.qoca.editor.internal.handles.CutLinkHandle;
import org.qoca.editor.internal.requests.BoundsRequest;
import org.qoca.editor.internal.requests.GroupRequests;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.editor.internal.viewer.Overlay;
import org.qoca.model.Element;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.scene.Box;

/**
 * Moves and resizes for the whole page, at any depth of nesting. The feedback is a {@link Drag} of
 * the live page, which solves once for each request and moves the figures but not the model. The
 * command commits that drag, and erasing the feedback without it puts everything back.
 */
public final class PageLayoutEditPolicy extends DiagramEditPolicy {
  /** More would be hard to follow while they move, and cost a quarter of a frame. */
  private static final int LINKS_IN_MOTION = 10;

  private @Nullable Drag running;
  private List<?> draggedParts = List.of();
  private String hint = "";
  private boolean raised;

  /** The links of the drag that has just been committed, which stay lit for cutting. */
  private List<Link> followed = List.of();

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
      }
      Drag drag = running;
      // A change to the model ends a drag from under us.
      if (drag != null && drag.isOpen()) {
        moveTo(drag, change);
        showFeedback(feedback(drag, change));
        explain(drag, change);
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
      return new EditCommand(() -> shown.isOpen() ? commit(shown) : dragOnce(live, change));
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
    viewer().overlay().showBlockingRelations(List.of());
    viewer().overlay().setRelationsHidden(false);
    if (raised) {
      raised = false;
      viewer().pageFigure().refreshZOrder();
      viewer().pageFigure().repaintAll();
    }
    hint = "";
    offerCuts(change, List.of());
  }

  private Change commit(Drag drag) {
    List<Link> links = drag.links(Overlay.MAX_RELATIONS);
    Change made = drag.commit(viewer().host().snapStrength());
    followed = made.isEmpty() ? List.of() : links;
    return made;
  }

  private void offerCuts(BoundsRequest change, List<Link> cutAlready) {
    DiagramViewer viewer = viewer();
    List<Link> links = followed;
    followed = List.of();
    Consumer<Link> cut =
        link -> repeatWithout(change, Stream.concat(cutAlready.stream(), Stream.of(link)).toList());
    viewer
        .overlay()
        .showLinks(
            links,
            (link, at) ->
                Relations.canCut(link)
                    ? List.of(new CutLinkHandle(viewer, at, link, cut))
                    : List.of());
    viewer.host().status("");
  }

  /** Takes the last drag back and makes it again without the links, as one step. */
  private void repeatWithout(BoundsRequest change, List<Link> cuts) {
    LivePage live = viewer().live();
    viewer().getEditDomain().getCommandStack().undo();
    viewer()
        .execute(
            edit(
                "Cut Link",
                tx -> {
                  cuts.forEach(link -> Relations.cut(tx, link));
                  Drag drag = beginDrag(live, change);
                  moveTo(drag, change);
                  commit(drag);
                }));
    offerCuts(change, cuts);
  }

  /** A request that shows no feedback, such as that of an arrow key, is a drag of one step. */
  private Result dragOnce(LivePage live, BoundsRequest change) {
    Drag drag = beginDrag(live, change);
    moveTo(drag, change);
    List<Relation> held = drag.blockingRelations();
    Result result = drag.commit(viewer().host().snapStrength());
    viewer().host().status(held.isEmpty() ? "" : DragHints.heldBack(held));
    return result;
  }

  private static Drag beginDrag(LivePage live, BoundsRequest change) {
    ResizeDirection direction = change.direction();
    return direction == null
        ? live.beginMove(
            GroupRequests.models(change.getEditParts(), Element.class),
            change.style(),
            change.grab())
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
      Box slot = drag.slot();
      if (slot != null) {
        FeedbackMarks.slot(page, slot, marks);
      }
    }
    for (Snap snap : drag.snaps()) {
      FeedbackMarks.snapLine(page, snap, page.live().box(snap.shape()), marks);
    }
    return marks;
  }

  private void explain(Drag drag, BoundsRequest change) {
    List<Relation> blocking = drag.blockingRelations();
    viewer().overlay().showBlockingRelations(blocking);
    viewer().overlay().setRelationsHidden(drag.isLoose());
    if (drag.isLoose() && !raised && change.direction() == null) {
      // It could otherwise vanish behind the container that it is about to enter.
      raised = true;
      viewer()
          .pageFigure()
          .raise(
              Nesting.withDescendants(
                  viewer().live(), GroupRequests.models(draggedParts, Element.class)));
    }
    viewer().overlay().showLinks(drag.links(LINKS_IN_MOTION), (link, at) -> List.of());
    String next = DragHints.of(drag, change, blocking);
    if (!next.equals(hint)) {
      hint = next;
      viewer().host().status(next);
    }
  }
}
