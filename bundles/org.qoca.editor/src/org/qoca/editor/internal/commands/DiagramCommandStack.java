package org.qoca.editor.internal.commands;

import java.util.function.Supplier;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Change;
import org.qoca.diagram.Conflict;
import org.qoca.diagram.Result;
import org.qoca.diagram.UnsolvedException;

/** A command stack that leaves out the edits that were refused, failed or changed nothing. */
public final class DiagramCommandStack extends CommandStack {
  /** Hears what the stack's own events do not tell. */
  public interface EditListener {
    /** An edit is about to be tried. */
    default void editStarting() {}

    /** Relations forbade the edit, which may be tried again once one of them has gone. */
    void editRefused(Conflict conflict, Supplier<Result> edit);

    /** The solver gave up, and the model is as it was. */
    default void editFailed(UnsolvedException failure) {}
  }

  private final ListenerList<EditListener> editListeners = new ListenerList<>();

  public void addEditListener(EditListener listener) {
    editListeners.add(listener);
  }

  @Override
  public void execute(@Nullable Command command) {
    if (command instanceof EditCommand edit) {
      run(edit);
    } else {
      super.execute(command);
    }
  }

  /** Executes the command, and returns whether its edit was made. If not, listeners hear why. */
  public boolean run(EditCommand command) {
    editListeners.forEach(EditListener::editStarting);
    Result result;
    try {
      result = command.apply();
    } catch (UnsolvedException failure) {
      editListeners.forEach(listener -> listener.editFailed(failure));
      return false;
    }
    if (result instanceof Change change && !change.isEmpty()) {
      super.execute(command);
    } else if (result instanceof Conflict conflict) {
      editListeners.forEach(listener -> listener.editRefused(conflict, command.edit()));
    }
    return result instanceof Change;
  }
}
