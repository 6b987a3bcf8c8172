package org.qoca.editor.internal.editparts;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.StackLayout;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.jdt.annotation.NonNull;
import org.qoca.diagram.LivePage;
import org.qoca.editor.internal.figures.SheetFigure;
import org.qoca.model.Element;

/**
 * The edit part of a page. The parts of its elements are made when first asked for and are kept out
 * of GEF's list of children, whose upkeep is quadratic.
 */
final class PagePart extends AbstractGraphicalEditPart implements LivePage.Listener {
  private final DiagramViewer viewer;
  private final LivePage live;
  private final Map<Element, ElementPart> parts = new HashMap<>();
  private final Overlay overlay;
  private SheetFigure sheet;

  PagePart(DiagramViewer viewer, LivePage live) {
    this.viewer = viewer;
    this.live = live;
    setModel(live.page());
    sheet = viewer.createSheet(live);
    overlay = new Overlay(viewer);
  }

  LivePage live() {
    return live;
  }

  SheetFigure sheet() {
    return sheet;
  }

  Overlay overlay() {
    return overlay;
  }

  void renewSheet() {
    getFigure().remove(sheet);
    sheet = viewer.createSheet(live);
    getFigure().add(sheet, 0);
  }

  ElementPart partOf(Element element) {
    ElementPart part = parts.get(element);
    if (part == null) {
      part = new ElementPart(this, element);
      parts.put(element, part);
      part.setParent(this);
      part.addNotify();
      part.activate();
    }
    return part;
  }

  /** Guidelines and relations share the figure that lies over the page. */
  IFigure figureOf(Element element) {
    IFigure own = sheet.figureOf(element);
    return own == null ? overlay.figure() : own;
  }

  @Override
  public void activate() {
    super.activate();
    live.addListener(this);
  }

  @Override
  public void deactivate() {
    live.removeListener(this);
    parts.values().forEach(PagePart::retire);
    parts.clear();
    super.deactivate();
  }

  @Override
  public void moved(@NonNull Collection<@NonNull Element> elements) {
    sheet.moved(elements);
    overlay.refresh();
  }

  @Override
  public void changed(@NonNull Set<@NonNull Element> elements) {
    sheet.changed(elements);
    if (!viewer.selection().stream().allMatch(this::holds)) {
      viewer.selectElements(viewer.selection());
    }
    for (ElementPart part : List.copyOf(parts.values())) {
      if (!holds(part.element())) {
        retire(parts.remove(part.element()));
      }
    }
    overlay.reconsider();
    viewer.contentChanged();
  }

  boolean holds(Element element) {
    return element.eContainer() == live.page();
  }

  @Override
  protected IFigure createFigure() {
    Figure layers = new Figure();
    layers.setLayoutManager(new StackLayout());
    layers.add(sheet);
    layers.add(overlay.figure());
    layers.add(viewer.feedback());
    return layers;
  }

  @Override
  protected void createEditPolicies() {
    // Gestures edit the live page, which knows what every element allows.
  }

  private static void retire(ElementPart part) {
    part.deactivate();
    part.removeNotify();
  }
}
