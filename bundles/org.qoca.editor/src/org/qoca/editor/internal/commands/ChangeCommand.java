package org.qoca.editor.internal.commands;

import org.eclipse.gef.commands.Command;
import org.qoca.diagram.Change;

/** Puts a change on the command stack. The change has been made, so executing does nothing. */
public final class ChangeCommand extends Command {
  private final Change change;

  public ChangeCommand(Change change) {
    super(change.label());
    this.change = change;
  }

  public Change change() {
    return change;
  }

  @Override
  public boolean canExecute() {
    return !change.isEmpty();
  }

  @Override
  public void undo() {
    change.undo();
  }

  @Override
  public void redo() {
    change.redo();
  }
}
