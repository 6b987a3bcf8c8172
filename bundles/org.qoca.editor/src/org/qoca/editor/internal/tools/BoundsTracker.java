package org.qoca.editor.internal.tools;

import java.util.List;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.jdt.annotation.Nullable;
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
  private @Nullable List<EditPart> parts;

  BoundsTracker(DiagramViewer viewer, @Nullable ResizeDirection direction) {
    super(viewer);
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
      eraseSourceFeedback();
    }
  }

  @Override
  protected final Request createRequest(Pointer pointer) {
    Vec offset = GridSnap.toPixels(viewer, offset(pointer.page().minus(start().page()), pointer));
    return new BoundsRequest(
        parts(), offset, direction, GridSnap.range(viewer, pointer), pointer.alt());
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
