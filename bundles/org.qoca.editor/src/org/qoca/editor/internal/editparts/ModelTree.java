package org.qoca.editor.internal.editparts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Element;
import org.qoca.model.Page;
import org.qoca.model.Shape;

/**
 * The elements of a page as its edit parts nest: the model lists them flat, each with its parent.
 */
final class ModelTree {
  private final Page page;
  private final Map<Element, List<Element>> children = new HashMap<>();

  ModelTree(Page page) {
    this.page = page;
    refresh();
  }

  /** The shapes in a shape, from back to front. The page also has its guidelines and relations. */
  List<Element> childrenOf(Element parent) {
    return children.getOrDefault(parent, List.of());
  }

  /** The shape or else the page: whose edit part holds a child, or the end of a connector. */
  Element orPage(@Nullable Shape shape) {
    return shape != null && shape.eContainer() == page ? shape : page;
  }

  void refresh() {
    children.clear();
    List<Element> topLevel = new ArrayList<>();
    children.put(page, topLevel);
    for (Shape shape : page.getShapes()) {
      children.computeIfAbsent(orPage(shape.getParent()), parent -> new ArrayList<>()).add(shape);
    }
    topLevel.addAll(page.getGuidelines());
    topLevel.addAll(page.getRelations());
  }
}
