package org.qoca.editor.internal.figures;

import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.qoca.scene.Box;

/**
 * The figure of an element, in page coordinates. Its parent is the {@link PageFigure}, through
 * which Draw2D translates its bounds to the screen.
 */
public abstract class ElementFigure extends Figure {
  /** Its bounds, without rounding. */
  public abstract Box box();

  @Override
  public final Rectangle getBounds() {
    Box box = box();
    return new Rectangle(
        (int) Math.round(box.x()),
        (int) Math.round(box.y()),
        (int) Math.round(box.width()),
        (int) Math.round(box.height()));
  }
}
