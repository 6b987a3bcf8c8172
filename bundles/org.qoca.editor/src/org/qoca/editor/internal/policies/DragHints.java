package org.qoca.editor.internal.policies;

import java.util.List;
import org.eclipse.swt.SWT;
import org.qoca.diagram.Descriptions;
import org.qoca.diagram.Drag;
import org.qoca.editor.internal.requests.BoundsRequest;
import org.qoca.model.Relation;
import org.qoca.model.Shape;

/** What the status line says during a drag. */
final class DragHints {
  private static final String PRIMARY_KEY = SWT.MOD1 == SWT.COMMAND ? "Cmd" : "Ctrl";

  private DragHints() {}

  static String of(Drag drag, BoundsRequest change, List<Relation> blocking) {
    if (!blocking.isEmpty()) {
      return heldBack(blocking) + " Space or Alt breaks free.";
    }
    Shape target = drag.dropTarget();
    if (target != null) {
      return "Drop to move it into " + Descriptions.of(target) + ". Esc cancels.";
    }
    if (drag.slot() != null) {
      return "Drop to put it in the marked place. Esc cancels.";
    }
    if (drag.isLoose()) {
      return "Drop to leave its relations behind. Esc cancels.";
    }
    return "Space or Alt breaks free, Shift keeps "
        + (change.direction() == null ? "to one axis, " : "the proportions, ")
        + PRIMARY_KEY
        + " stops snapping.";
  }

  static String heldBack(List<Relation> relations) {
    String more = relations.size() > 1 ? " (and " + (relations.size() - 1) + " more)" : "";
    return "Held back: " + Descriptions.of(relations.get(0)) + more + ".";
  }
}
