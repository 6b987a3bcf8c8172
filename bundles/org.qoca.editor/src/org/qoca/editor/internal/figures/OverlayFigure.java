package org.qoca.editor.internal.figures;

import org.qoca.model.Axis;
import org.qoca.model.Element;
import org.qoca.model.Guideline;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.scene.Box;

/**
 * Gives GEF the bounds of a guideline or a relation. It paints nothing: these keep their size on
 * the screen at any zoom, so the overlay draws them.
 */
public final class OverlayFigure extends ElementFigure {
  private final PageFigure page;
  private final Element element;

  public OverlayFigure(PageFigure page, Element element) {
    this.page = page;
    this.element = element;
    setParent(page);
  }

  @Override
  public Box box() {
    return boxOf(element);
  }

  /** A guideline is endless, so it counts as far as it is in view. */
  private Box boxOf(Element part) {
    if (part instanceof Relation relation) {
      return relation.getMembers().stream().map(this::boxOf).reduce(Box::union).orElse(Box.EMPTY);
    }
    if (part instanceof Guideline line) {
      Box view = page.camera().area();
      double position = page.live().position(line);
      return line.getAxis() == Axis.X
          ? new Box(position, view.y(), 0, view.height())
          : new Box(view.x(), position, view.width(), 0);
    }
    return page.live().box((Shape) part);
  }
}
