package org.qoca.editor.internal.policies;

import java.util.List;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Edits;
import org.qoca.diagram.Transaction;
import org.qoca.editor.internal.requests.EditLabelRequest;
import org.qoca.model.Graphic;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;

/** Takes the text that was typed for a label of a shape or connector. */
public final class LabelDirectEditPolicy extends DiagramEditPolicy {
  @Override
  public boolean understandsRequest(Request request) {
    return REQ_DIRECT_EDIT.equals(request.getType());
  }

  @Override
  public @Nullable Command getCommand(Request request) {
    return request instanceof EditLabelRequest typed
        ? edit("Edit Label", tx -> setLabel(tx, typed.label(), typed.text()))
        : null;
  }

  /** A text shape without text could not be seen, so it goes. */
  private static void setLabel(Transaction tx, Graphic graphic, String text) {
    if (text.isBlank()
        && graphic instanceof Shape shape
        && shape.getKind() == ShapeKind.TEXT
        && tx.live().connectorsOf(shape).isEmpty()
        && tx.live().childrenOf(shape).isEmpty()) {
      Edits.delete(tx, List.of(shape));
    } else {
      graphic.setLabel(text);
    }
  }
}
