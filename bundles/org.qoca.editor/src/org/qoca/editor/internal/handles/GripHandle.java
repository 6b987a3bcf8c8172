package org.qoca.editor.internal.handles;

import org.eclipse.gef.DragTracker;
import org.qoca.editor.internal.figures.AccentColors;
import org.qoca.editor.internal.figures.MarkBuilder;
import org.qoca.editor.internal.tools.MoveTracker;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.editor.internal.viewer.OverlayHandle;
import org.qoca.editor.internal.viewer.SelectionFrame;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Pen;
import org.qoca.scene.Rgba;
import org.qoca.scene.Vec;

/** The handle by which a related shape goes alone: to another place in its row, or away. */
public record GripHandle(DiagramViewer viewer, Vec at, Shape shape) implements OverlayHandle {
  private static final double WIDTH = 18;
  private static final double HEIGHT = 11;

  /**
   * From the left edge to the middle of the grip, which leaves the corner's resize handle clear.
   */
  private static final double INDENT = 18;

  /** A narrower shape has its grip beside it, where it covers no other handle. */
  private static final double NARROWEST_WITH_ROOM = 66;

  /** Returns the grip of a shape, which lies on its top edge. */
  public static GripHandle of(DiagramViewer viewer, Shape shape) {
    Box frame = SelectionFrame.of(viewer.pageFigure(), shape);
    Vec corner = frame.at(0, 0);
    return new GripHandle(
        viewer,
        corner.plus(
            frame.width() < NARROWEST_WITH_ROOM ? new Vec(-HEIGHT, -HEIGHT) : new Vec(INDENT, 0)),
        shape);
  }

  @Override
  public DragTracker getDragTracker() {
    return MoveTracker.lifting(viewer, shape);
  }

  @Override
  public double pickRadius() {
    return WIDTH / 2;
  }

  @Override
  public double clearance() {
    return HEIGHT / 2;
  }

  @Override
  public String toolTip() {
    return "Drag to reorder this shape, or to take it away alone";
  }

  @Override
  public void draw(MarkBuilder marks, AccentColors accents, boolean highlighted) {
    Vec center = MarkBuilder.pixelCenter(at);
    Rgba color = accents.relation();
    marks.rounded(
        Box.centered(center, WIDTH, HEIGHT - 1),
        3,
        highlighted ? color : accents.background(),
        MarkBuilder.solid(color, 1));
    for (int i = 0; i < 6; i++) {
      marks.dot(
          center.plus(new Vec(4 * (i % 3 - 1), i < 3 ? -2 : 2)),
          1,
          highlighted ? accents.background() : color,
          Pen.NONE);
    }
  }
}
