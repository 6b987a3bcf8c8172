package org.qoca.editor.internal.editparts;

import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.qoca.editor.internal.tools.ClickSelection;
import org.qoca.editor.internal.tools.MoveTracker;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Element;

/** The edit part of an element other than a connector. */
abstract class ElementEditPart extends AbstractGraphicalEditPart {
  protected final DiagramViewer viewer;

  ElementEditPart(DiagramViewer viewer, Element element) {
    this.viewer = viewer;
    setModel(element);
  }

  final Element element() {
    return (Element) getModel();
  }

  /** False if the element has changed so that it needs a part of another class. */
  boolean suitsModel() {
    return true;
  }

  /** Selects on a press, and moves the selection. */
  @Override
  public DragTracker getDragTracker(Request request) {
    return MoveTracker.ofSelection(viewer, new ClickSelection(viewer, element()));
  }
}
