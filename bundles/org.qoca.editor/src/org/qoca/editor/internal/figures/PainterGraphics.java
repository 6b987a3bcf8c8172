package org.qoca.editor.internal.figures;

import java.util.function.Consumer;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;

/** Carries a painter down the tree of figures: Draw2D's own graphics know only whole pixels. */
public final class PainterGraphics extends SWTGraphics {
  private final GC surface;
  private final Painter painter;

  public PainterGraphics(GC surface, TextRenderer textRenderer) {
    super(surface);
    this.surface = surface;
    painter = new Painter(surface, textRenderer);
  }

  Painter painter() {
    return painter;
  }

  /**
   * For ordinary Draw2D figures, which add-ons put into the layers. They need new graphics, since
   * Draw2D caches the state of the surface and the painter has changed it.
   */
  void withPlainGraphics(Consumer<Graphics> painting) {
    surface.setAlpha(255);
    surface.setLineAttributes(new LineAttributes(1));
    Graphics plain = new SWTGraphics(surface);
    plain.pushState();
    painting.accept(plain);
    plain.popState();
    plain.dispose();
  }
}
