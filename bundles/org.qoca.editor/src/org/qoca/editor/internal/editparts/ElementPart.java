package org.qoca.editor.internal.editparts;

import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.qoca.model.Element;

/** The edit part of a shape, a connector, a guideline or a relation. */
final class ElementPart extends AbstractGraphicalEditPart {
  private final PagePart page;

  ElementPart(PagePart page, Element element) {
    this.page = page;
    setModel(element);
  }

  Element element() {
    return (Element) getModel();
  }

  /** Not remembered, since a change of theme replaces the figures. */
  @Override
  public IFigure getFigure() {
    return createFigure();
  }

  @Override
  protected IFigure createFigure() {
    return page.figureOf(element());
  }

  @Override
  protected void createEditPolicies() {
    // Gestures edit the live page, which knows what every element allows.
  }

  @Override
  protected void registerVisuals() {
    // The viewer finds parts through the page's index, not through their figures.
  }

  @Override
  protected void unregisterVisuals() {
    // As registerVisuals.
  }
}
