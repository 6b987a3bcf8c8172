package org.qoca.editor.internal.handles;

import org.eclipse.gef.ConnectionEditPart;
import org.eclipse.gef.DragTracker;
import org.qoca.diagram.ConnectorEnd;
import org.qoca.editor.internal.figures.AccentColors;
import org.qoca.editor.internal.figures.MarkBuilder;
import org.qoca.editor.internal.tools.EndpointTracker;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.editor.internal.viewer.OverlayHandle;
import org.qoca.scene.Rgba;
import org.qoca.scene.Vec;

/** An end of the selected connector. */
public record EndpointHandle(
    DiagramViewer viewer, Vec at, ConnectionEditPart owner, ConnectorEnd end)
    implements OverlayHandle {
  @Override
  public DragTracker getDragTracker() {
    return new EndpointTracker(viewer, owner, end);
  }

  @Override
  public void draw(MarkBuilder marks, AccentColors accents, boolean highlighted) {
    Rgba color = accents.selection();
    marks.dot(
        MarkBuilder.pixelCenter(at),
        4.5,
        highlighted ? color : accents.background(),
        MarkBuilder.solid(color, 1.5));
  }
}
