package org.qoca.editor.internal.commands;

import java.util.function.Supplier;
import org.qoca.diagram.Result;
import org.qoca.model.Relation;

/** What the canvas asks of the editor round it. */
public interface CanvasHost {
  /**
   * Makes an edit at once and returns its result. A change goes on the command stack as a {@link
   * ChangeCommand}; a conflict is shown to the user.
   */
  Result run(Supplier<Result> edit);

  /** Shows a line of status text; the empty text clears it. */
  void status(String text);

  /** The text in an open label, which the model does not hold yet, has changed or gone. */
  default void typedTextChanged() {}

  /** The user has double-clicked the mark of a relation. */
  void open(Relation relation);
}
