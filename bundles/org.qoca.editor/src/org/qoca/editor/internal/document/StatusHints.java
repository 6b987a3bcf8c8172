package org.qoca.editor.internal.document;

import java.util.List;
import org.qoca.diagram.Descriptions;
import org.qoca.editor.internal.widgets.Controls;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Relation;
import org.qoca.model.Shape;

/** What the status line says when nothing else is going on. */
final class StatusHints {
  private StatusHints() {}

  static String about(List<Element> selection) {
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
    if (only instanceof Shape) {
      return "Type to label it. Shift-click selects more. Alt-drag breaks it free of its relations.";
    }
    return only instanceof Connector
        ? "Type to label it. Drag an end to reconnect it, or its middle to bend it."
        : "Drag the guideline, and what is aligned on it comes along.";
  }
}
