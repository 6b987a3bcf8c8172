package org.qoca.editor.internal.actions;

import java.util.List;
import org.eclipse.gef.ui.actions.ActionRegistry;
import org.qoca.editor.internal.document.DiagramEditorPart;

/**
 * An action for each operation on one editor's diagram, under the operation's name. Those of the
 * Edit menu thus have the ids that GEF's own have.
 */
public final class DiagramActionRegistry extends ActionRegistry {
  private final List<OperationAction> actions;

  public DiagramActionRegistry(DiagramEditorPart editor) {
    actions =
        Operations.names().stream()
            .map(name -> new OperationAction(name, editor::diagram))
            .toList();
    actions.forEach(this::registerAction);
    editor.addListener(this::update);
  }

  /** Brings the actions in line with the diagram now, ahead of the editor's notice. */
  public void update() {
    actions.forEach(OperationAction::update);
  }
}
