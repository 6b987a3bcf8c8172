package org.qoca.editor.internal.handles;

import org.eclipse.gef.DragTracker;
import org.eclipse.swt.SWT;
import org.qoca.diagram.ResizeDirection;
import org.qoca.editor.internal.figures.AccentColors;
import org.qoca.editor.internal.figures.MarkBuilder;
import org.qoca.editor.internal.tools.ShapeResizeTracker;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.editor.internal.viewer.OverlayHandle;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** A side or corner of a selected shape. */
public record ShapeResizeHandle(DiagramViewer viewer, Vec at, Shape shape, ResizeDirection side)
    implements OverlayHandle {
  /** Clockwise from the north, as the sides are. */
  private static final int[] CURSORS = {
    SWT.CURSOR_SIZEN,
    SWT.CURSOR_SIZENE,
    SWT.CURSOR_SIZEE,
    SWT.CURSOR_SIZESE,
    SWT.CURSOR_SIZES,
    SWT.CURSOR_SIZESW,
    SWT.CURSOR_SIZEW,
    SWT.CURSOR_SIZENW
  };

  @Override
  public DragTracker getDragTracker() {
    return new ShapeResizeTracker(viewer, shape, side);
  }

  @Override
  public int cursor() {
    long eighthsOfTurn = Math.round(shape.getRotation() / 45);
    return CURSORS[Math.floorMod(side.ordinal() + eighthsOfTurn, CURSORS.length)];
  }

  @Override
  public void draw(MarkBuilder marks, AccentColors accents, boolean highlighted) {
    marks.rounded(
        Box.centered(MarkBuilder.pixelCenter(at), 7, 7),
        1.5,
        highlighted ? accents.selection() : accents.background(),
        MarkBuilder.solid(accents.selection(), 1.2));
  }
}
