package org.qoca.diagram;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Page;

/**
 * One undoable step, which has already been made. Undo and redo put back stored values and never
 * solve, so steps must be undone in the reverse of their order.
 */
public non-sealed interface Change extends Result {
  /** Returns its name for the Edit menu. */
  String label();

  /** Returns the page that was edited, or null for a change to the document itself. */
  @Nullable
  Page page();

  /** Returns whether nothing changed, so that there is nothing to undo. */
  boolean isEmpty();

  /** Returns sentences about what the step gave up or let go of, for the user to read. */
  List<String> notes();

  /** Takes the step back. */
  void undo();

  /** Makes the step again. */
  void redo();

  @Override
  default Change orThrow() {
    return this;
  }
}
