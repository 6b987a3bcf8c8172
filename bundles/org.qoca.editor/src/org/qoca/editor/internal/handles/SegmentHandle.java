package org.qoca.editor.internal.handles;

import java.util.OptionalInt;
import org.eclipse.gef.ConnectionEditPart;
import org.eclipse.gef.DragTracker;
import org.qoca.editor.internal.figures.AccentColors;
import org.qoca.editor.internal.figures.MarkBuilder;
import org.qoca.editor.internal.tools.BendTracker;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.editor.internal.viewer.OverlayHandle;
import org.qoca.scene.Rgba;
import org.qoca.scene.Vec;

/** The middle of a segment of the selected connector, which a drag bends or shifts. */
public record SegmentHandle(DiagramViewer viewer, Vec at, ConnectionEditPart owner)
    implements OverlayHandle {
  @Override
  public DragTracker getDragTracker() {
    return new BendTracker(viewer, owner, OptionalInt.empty());
  }

  @Override
  public void draw(MarkBuilder marks, AccentColors accents, boolean highlighted) {
    Rgba color = accents.selection();
    marks.dot(
        MarkBuilder.pixelCenter(at),
        3.5,
        highlighted ? color : color.withAlpha(110).over(accents.background()),
        MarkBuilder.solid(accents.background(), 1));
  }
}
