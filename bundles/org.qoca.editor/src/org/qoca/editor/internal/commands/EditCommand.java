package org.qoca.editor.internal.commands;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.gef.commands.Command;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Change;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Result;
import org.qoca.diagram.Transaction;
import org.qoca.model.Page;

/**
 * An edit of the diagram, as a GEF command. Whether it is refused or changes nothing is known only
 * once it has been made, so {@link DiagramCommandStack} makes it before deciding to keep it.
 */
public class EditCommand extends Command {
  private final Supplier<Result> edit;
  private @Nullable Result result;

  /** A command that takes its label from the change, once that is made. */
  public EditCommand(Supplier<Result> edit) {
    this.edit = edit;
  }

  /** A command that runs the body as one transaction, in which shapes push each other aside. */
  public EditCommand(LivePage page, String label, Consumer<Transaction> body) {
    this(() -> page.guardedEdit(label, body));
    setLabel(label);
  }

  /** The page that was edited; null before that, or for a change to the document itself. */
  public @Nullable Page page() {
    return result instanceof Change change ? change.page() : null;
  }

  /** What the edit gave up or let go of. */
  public List<String> notes() {
    return result instanceof Change change ? change.notes() : List.of();
  }

  @Override
  public void execute() {
    apply();
  }

  @Override
  public void undo() {
    if (result instanceof Change change) {
      change.undo();
    }
  }

  @Override
  public void redo() {
    if (result instanceof Change change) {
      change.redo();
    }
  }

  /** The edit itself, which can be tried again after a conflict. */
  Supplier<Result> edit() {
    return edit;
  }

  boolean isApplied() {
    return result instanceof Change;
  }

  /** Makes the edit, unless that has been tried already. */
  Result apply() {
    Result outcome = result;
    if (outcome == null) {
      outcome = edit.get();
      result = outcome;
      if (outcome instanceof Change change) {
        setLabel(change.label());
      }
    }
    return outcome;
  }
}
