package org.qoca.editor.internal.document;

import java.util.List;
import org.qoca.diagram.Descriptions;
import org.qoca.diagram.Relations;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.editor.internal.widgets.Controls;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Relation;
import org.qoca.model.Shape;

/** What the status line says when nothing else is going on. */
final class StatusHints {
  private StatusHints() {}

  static String about(DiagramViewer viewer) {
    List<Element> selection = viewer.selection();
    if (viewer.hasPage() && !viewer.overlay().links().isEmpty()) {
      return "The orange relations moved other shapes. Click a cross to cut one and put those back.";
    }
    if (selection.isEmpty()) {
      return "Drag a shape from the palette. Select two or more shapes to relate them.";
    }
    if (selection.size() > 1) {
      return Controls.count(selection.size(), "item")
          + " selected. Relate them from the toolbar or the Relate menu.";
    }
    Element only = selection.get(0);
    if (only instanceof Relation relation) {
      return Descriptions.of(relation) + ". Delete removes the relation; double-click edits it.";
    }
    if (only instanceof Shape shape) {
      return Relations.isTied(viewer.live(), shape)
          ? "Drag it, and related shapes follow. Drag its grip to reorder it, or to take it away alone."
          : "Type to label it. Shift-click selects more.";
    }
    return only instanceof Connector
        ? "Type to label it. Drag an end to reconnect it, or its middle to bend it."
        : "Drag the guideline, and what is aligned on it comes along.";
  }
}
