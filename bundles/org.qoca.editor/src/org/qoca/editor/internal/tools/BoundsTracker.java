package org.qoca.editor.internal.tools;

import java.util.List;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.qoca.diagram.DragStyle;
import org.qoca.diagram.ResizeDirection;
import org.qoca.editor.internal.requests.BoundsRequest;
import org.qoca.editor.internal.requests.GridSnap;
import org.qoca.editor.internal.requests.Pointer;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Element;
import org.qoca.scene.Vec;

/** Moves or resizes edit parts. Its feedback is the page itself, solved for each move. */
abstract class BoundsTracker extends CanvasDragTracker {
  private final @Nullable ResizeDirection direction;
  private final DragStyle style;
  private @Nullable List<EditPart> parts;
  private boolean brokenFree;

  BoundsTracker(DiagramViewer viewer, @Nullable ResizeDirection direction, DragStyle style) {
    super(viewer);
    this.style = style;
    this.direction = direction;
  }

  /** What is dragged, the leading element first. Asked once, when the press has selected. */
  abstract List<? extends Element> draggedElements();

  /** The offset to ask for when the pointer has gone so far on the page. */
  abstract Vec offset(Vec travel, Pointer pointer);

  /** Erasing the feedback cancels the solver's drag, so here the command has to come first. */
  @Override
  public final void commitDrag() {
    setState(STATE_TERMINAL);
    try {
      performDrag();
    } finally {
      // A shape that has changed its container has a new edit part, and the old one no longer
      // answers.
      viewer.getContents().eraseTargetFeedback(getSourceRequest());
      eraseSourceFeedback();
    }
  }

  @Override
  protected final Request createRequest(Pointer pointer) {
    Vec offset = GridSnap.toPixels(viewer, offset(pointer.page().minus(start().page()), pointer));
    return new BoundsRequest(
            parts(),
            offset,
            direction,
            GridSnap.range(viewer, pointer),
            pointer.alt() || brokenFree)
        .as(style, start().page());
  }

  /** Space does for the rest of the drag what Alt does, which many window managers take. */
  @Override
  protected final boolean handleKeyDown(KeyEvent event) {
    if (event.keyCode != SWT.SPACE) {
      return super.handleKeyDown(event);
    }
    brokenFree = true;
    handleDragInProgress();
    return true;
  }

  @Override
  protected final EditPart sourcePart() {
    return parts().get(0);
  }

  private List<EditPart> parts() {
    List<EditPart> known = parts;
    if (known == null) {
      known = viewer.editPartsOf(draggedElements());
      parts = known;
    }
    return known;
  }
}
