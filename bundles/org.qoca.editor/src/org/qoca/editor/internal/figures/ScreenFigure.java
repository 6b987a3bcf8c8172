package org.qoca.editor.internal.figures;

import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.qoca.scene.Box;

/** A figure that covers the screen and paints through a {@link Painter}. */
public abstract class ScreenFigure extends Figure {
  /** How many pixels anti-aliasing can reach outside the bounds of what is painted. */
  static final int ANTIALIASING = 2;

  @Override
  public final void paint(Graphics graphics) {
    if (graphics instanceof PainterGraphics precise) {
      paint(precise.painter());
      if (!getChildren().isEmpty()) {
        precise.withPlainGraphics(this::paintChildren);
      }
    }
  }

  protected abstract void paint(Painter painter);

  /** Asks for a part of the screen to be painted again. */
  protected final void damage(Box box) {
    int left = (int) Math.max(0, box.x() - ANTIALIASING);
    int top = (int) Math.max(0, box.y() - ANTIALIASING);
    int right = (int) Math.min(getBounds().width, box.right() + ANTIALIASING + 1);
    int bottom = (int) Math.min(getBounds().height, box.bottom() + ANTIALIASING + 1);
    if (left < right && top < bottom) {
      repaint(left, top, right - left, bottom - top);
    }
  }
}
