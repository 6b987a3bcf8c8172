package org.qoca.editor.internal.tools;

import java.util.ArrayList;
import java.util.List;
import org.qoca.editor.internal.requests.Pointer;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Element;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;

/** How a press and a click on an element change the selection, with groups taken as a whole. */
public final class ClickSelection {
  private final DiagramViewer viewer;
  private final Element hit;
  private final Element element;
  private final boolean wasSelected;

  /** Changes nothing yet. */
  public ClickSelection(DiagramViewer viewer, Element hit) {
    this.viewer = viewer;
    this.hit = hit;
    element = outermost(hit);
    wasSelected = isSelected(element);
  }

  /** What was hit, or the group round it. */
  public Element element() {
    return element;
  }

  public boolean wasSelected() {
    return wasSelected;
  }

  /** Whether the element is all that is selected once it has been pressed. */
  public boolean selectsAlone(Pointer pointer) {
    return wasSelected
        ? viewer.selection().size() == 1
        : !pointer.extendsSelection() || viewer.selection().isEmpty();
  }

  /** What is selected already stays so, since the press may begin a drag of it all. */
  void press(Pointer pointer) {
    if (!wasSelected) {
      select(element, pointer);
    }
  }

  /** No drag followed, so the selection narrows: to the element, or one level into its group. */
  void click(Pointer pointer) {
    if (wasSelected) {
      boolean whole = pointer.extendsSelection() || viewer.selection().size() > 1;
      select(whole ? element : memberOfGroup(), pointer);
    }
  }

  private void select(Element chosen, Pointer pointer) {
    List<Element> next =
        new ArrayList<>(pointer.extendsSelection() ? viewer.selection() : List.of());
    if (!next.remove(chosen)) {
      next.add(chosen);
    }
    viewer.selectElements(next);
  }

  private boolean isSelected(Element candidate) {
    return viewer.overlay().isSelected(candidate);
  }

  /** The outermost group round a shape, unless something within is selected already. */
  private Element outermost(Element start) {
    Element chosen = start;
    while (!isSelected(chosen)
        && chosen instanceof Shape shape
        && shape.getParent() != null
        && shape.getParent().getKind() == ShapeKind.GROUP
        && viewer.live().childrenOf(shape.getParent()).stream()
            .noneMatch(sibling -> sibling != shape && isSelected(sibling))) {
      chosen = shape.getParent();
    }
    return chosen;
  }

  private Element memberOfGroup() {
    Element inner = hit;
    while (inner != element && inner instanceof Shape shape && shape.getParent() != element) {
      inner = shape.getParent();
    }
    return inner;
  }
}
