package org.qoca.editor.internal.handles;

import java.util.OptionalInt;
import org.eclipse.gef.ConnectionEditPart;
import org.eclipse.gef.DragTracker;
import org.qoca.editor.internal.figures.AccentColors;
import org.qoca.editor.internal.figures.MarkBuilder;
import org.qoca.editor.internal.requests.BendRequest;
import org.qoca.editor.internal.requests.Pointer;
import org.qoca.editor.internal.tools.BendTracker;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.editor.internal.viewer.OverlayHandle;
import org.qoca.scene.Vec;

/** A bend point of the selected connector. */
public record BendHandle(DiagramViewer viewer, Vec at, ConnectionEditPart owner, int index)
    implements OverlayHandle {
  @Override
  public DragTracker getDragTracker() {
    return new BendTracker(viewer, owner, OptionalInt.of(index));
  }

  @Override
  public String toolTip() {
    return "Drag to move, double-click to remove";
  }

  @Override
  public boolean doubleClick() {
    Pointer pointer = Pointer.at(viewer.camera(), at, 0);
    viewer.execute(
        owner.getCommand(new BendRequest(BendRequest.REQ_DELETE_BENDPOINT, owner, index, pointer)));
    return true;
  }

  @Override
  public void draw(MarkBuilder marks, AccentColors accents, boolean highlighted) {
    marks.dot(
        MarkBuilder.pixelCenter(at),
        highlighted ? 5.5 : 4.5,
        accents.selection(),
        MarkBuilder.solid(accents.background(), 1));
  }
}
