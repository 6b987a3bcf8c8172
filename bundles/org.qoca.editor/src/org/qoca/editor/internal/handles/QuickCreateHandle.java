package org.qoca.editor.internal.handles;

import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.swt.SWT;
import org.qoca.editor.internal.figures.AccentColors;
import org.qoca.editor.internal.figures.MarkBuilder;
import org.qoca.editor.internal.figures.ToolGlyph;
import org.qoca.editor.internal.tools.QuickCreateTracker;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.editor.internal.viewer.OverlayHandle;
import org.qoca.editor.internal.viewer.SelectionFrame;
import org.qoca.scene.Pen;
import org.qoca.scene.Rgba;
import org.qoca.scene.Vec;

/**
 * An arrow beside the shape under the pointer.
 *
 * @param direction a unit vector
 */
public record QuickCreateHandle(DiagramViewer viewer, Vec at, EditPart owner, Vec direction)
    implements OverlayHandle {
  private static final double RADIUS = 8;

  @Override
  public DragTracker getDragTracker() {
    return new QuickCreateTracker(viewer, owner, direction);
  }

  @Override
  public double pickRadius() {
    return SelectionFrame.HOVER_HANDLE_RADIUS;
  }

  @Override
  public double clearance() {
    return RADIUS;
  }

  @Override
  public int cursor() {
    return SWT.CURSOR_CROSS;
  }

  @Override
  public String toolTip() {
    return "Drag to connect, or click to add the next shape";
  }

  /** The first click has added a shape, and the second must not write text beside it. */
  @Override
  public boolean doubleClick() {
    return true;
  }

  @Override
  public void draw(MarkBuilder marks, AccentColors accents, boolean highlighted) {
    Rgba color = accents.selection();
    Vec center = MarkBuilder.pixelCenter(at);
    marks.dot(
        center,
        RADIUS,
        highlighted ? color : color.withAlpha(40).over(accents.background()),
        Pen.NONE);
    marks.path(
        ToolGlyph.ARROW.along(center, direction),
        Rgba.TRANSPARENT,
        MarkBuilder.solid(highlighted ? accents.background() : color, 1.4));
  }
}
