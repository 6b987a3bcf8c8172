package org.qoca.editor.internal.editparts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.eclipse.gef.EditPart;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Shape;

/** The edit part of the page or of a shape: it can hold shapes, and the ends of connectors. */
abstract class ParentEditPart extends ElementEditPart {
  protected final ModelTree tree;

  ParentEditPart(DiagramViewer viewer, Element element, ModelTree tree) {
    super(viewer, element);
    this.tree = tree;
  }

  /** The connectors among which those that end here are to be found. */
  abstract List<Connector> candidateConnectors();

  /** Removes, at any depth, the parts whose elements have gone or belong elsewhere. */
  final void removeObsoleteParts() {
    removeObsoleteChildren();
    forEachParentChild(ParentEditPart::removeObsoleteParts);
  }

  /** Adds, at any depth, the parts that are missing. */
  final void addMissingParts() {
    forEachParentChild(ParentEditPart::addMissingParts);
    addMissingChildren();
  }

  final void refreshConnections() {
    refreshSourceConnections();
    refreshTargetConnections();
  }

  @Override
  protected final List<Element> getModelChildren() {
    return tree.childrenOf(element());
  }

  @Override
  protected final List<Connector> getModelSourceConnections() {
    return connectorsEndingHere(Connector::getSource);
  }

  @Override
  protected final List<Connector> getModelTargetConnections() {
    return connectorsEndingHere(Connector::getTarget);
  }

  /** GEF's own moves every later child when one is removed, which takes quadratic time. */
  @Override
  protected final void refreshChildren() {
    removeObsoleteChildren();
    addMissingChildren();
  }

  /** The page's figure holds the figures of all depths; see {@link #registerVisuals}. */
  @Override
  protected final void addChildVisual(EditPart child, int index) {}

  @Override
  protected final void removeChildVisual(EditPart child) {}

  private List<Connector> connectorsEndingHere(Function<Connector, @Nullable Shape> end) {
    List<Connector> found = new ArrayList<>();
    for (Connector connector : candidateConnectors()) {
      if (tree.orPage(end.apply(connector)) == element()) {
        found.add(connector);
      }
    }
    return found;
  }

  /** Leaves the remaining children in the model's order. */
  private void removeObsoleteChildren() {
    List<Element> wanted = getModelChildren();
    List<?> parts = getChildren();
    if (parts.isEmpty() || startsWith(wanted, parts)) {
      return;
    }
    Map<Element, Integer> indices = new HashMap<>();
    wanted.forEach(element -> indices.put(element, indices.size()));
    ToIntFunction<Object> index =
        part -> {
          ElementEditPart child = (ElementEditPart) part;
          return child.suitsModel() ? indices.getOrDefault(child.element(), -1) : -1;
        };
    // The obsolete ones come first, where GEF finds them without searching.
    parts.sort(Comparator.comparingInt(index));
    while (!parts.isEmpty() && index.applyAsInt(parts.get(0)) < 0) {
      removeChild((EditPart) parts.get(0));
    }
  }

  private static boolean startsWith(List<Element> elements, List<?> parts) {
    if (parts.size() > elements.size()) {
      return false;
    }
    for (int i = 0; i < parts.size(); i++) {
      ElementEditPart part = (ElementEditPart) parts.get(i);
      if (part.element() != elements.get(i) || !part.suitsModel()) {
        return false;
      }
    }
    return true;
  }

  private void addMissingChildren() {
    List<Element> wanted = getModelChildren();
    for (int i = 0; getChildren().size() < wanted.size(); i++) {
      List<?> parts = getChildren();
      if (i == parts.size() || ((EditPart) parts.get(i)).getModel() != wanted.get(i)) {
        addChild(createChild(wanted.get(i)), i);
      }
    }
  }

  private void forEachParentChild(Consumer<ParentEditPart> action) {
    for (Object child : getChildren()) {
      if (child instanceof ParentEditPart parent) {
        action.accept(parent);
      }
    }
  }
}
