package org.qoca.editor.internal.viewer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.qoca.diagram.SnapStrength;
import org.qoca.diagram.UnsolvedException;
import org.qoca.model.Relation;

/** What the canvas asks of the editor round it. */
@NonNullByDefault
public interface CanvasHost {
  /** Shows a line of status text; the empty text clears it. */
  void status(String text);

  /** The text in an open label, which the model does not hold yet, has changed or gone. */
  default void typedTextChanged() {}

  /** The solver gave up on a drag, which has been taken back. */
  void showFailure(UnsolvedException failure);

  /** What a snap line leaves behind when a shape is dropped on it. */
  SnapStrength snapStrength();

  /** The user has double-clicked the badge of a relation. */
  void open(Relation relation);
}
