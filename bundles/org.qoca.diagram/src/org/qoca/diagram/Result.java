package org.qoca.diagram;

/** What became of an edit: it was made, or it was refused and the model is untouched. */
public sealed interface Result permits Change, Conflict {
  /**
   * Returns the change, for edits that cannot be refused unless the program is wrong.
   *
   * @throws IllegalStateException if the edit was refused
   */
  Change orThrow();
}
