package org.qoca.editor.internal.figures;

import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.swt.graphics.GC;

/** Carries a painter down the tree of figures: Draw2D's own graphics know only whole pixels. */
public final class PainterGraphics extends SWTGraphics {
  private final Painter painter;

  public PainterGraphics(GC gc, Lettering lettering) {
    super(gc);
    painter = new Painter(gc, lettering);
  }

  Painter painter() {
    return painter;
  }
}
