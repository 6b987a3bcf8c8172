package org.qoca.editor.internal.actions;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.ISources;
import org.eclipse.ui.handlers.HandlerUtil;
import org.qoca.editor.internal.document.DiagramEditorPart;

/** Runs the operation that a command names on the active editor's diagram. */
public final class OperationHandler extends AbstractHandler {
  @Override
  public void setEnabled(Object context) {
    Object editor = HandlerUtil.getVariable(context, ISources.ACTIVE_EDITOR_NAME);
    setBaseEnabled(editor instanceof DiagramEditorPart);
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof DiagramEditorPart editor) {
      String name = event.getCommand().getId().substring(WorkbenchCommands.PREFIX.length());
      editor.diagram().ifPresent(Operations.named(name)::runOn);
    }
    return null;
  }
}
