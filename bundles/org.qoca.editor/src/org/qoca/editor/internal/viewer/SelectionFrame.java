package org.qoca.editor.internal.viewer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.qoca.editor.internal.figures.PageFigure;
import org.qoca.model.Shape;
import org.qoca.scene.Box;

/** Where the frame of a selected shape lies on the screen, and the handles round it. */
@NonNullByDefault
public final class SelectionFrame {
  /** How far outside the frame the hover handles lie, which keeps them clear of the others. */
  public static final double HOVER_HANDLE_DISTANCE = 22;

  /** Hover handles are larger than the others, and so can be pressed from further away. */
  public static final double HOVER_HANDLE_RADIUS = 9;

  /** A shorter side or segment has no room for a handle between those at its ends. */
  public static final double SHORTEST_WITH_HANDLE = 28;

  /** The handles of a smaller shape would cover it, and leave nothing to drag it by. */
  private static final double SMALL_SHAPE = 24;

  private SelectionFrame() {}

  /** The frame before rotation. That of a small shape stands off it. */
  public static Box of(PageFigure page, Shape shape) {
    Box box = page.camera().toScreen(page.live().box(shape));
    return Math.min(box.width(), box.height()) < SMALL_SHAPE
        ? box.grown(OverlayHandle.PICK_RADIUS)
        : box;
  }

  /** The upright box on whose sides the hover handles lie. */
  public static Box hoverFrame(PageFigure page, Shape shape) {
    return of(page, shape).rotated(shape.getRotation()).grown(HOVER_HANDLE_DISTANCE);
  }
}
