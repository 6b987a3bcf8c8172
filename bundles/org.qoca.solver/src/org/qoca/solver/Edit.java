package org.qoca.solver;

/**
 * An edit in progress, such as a drag. Its variables have their edit weights, and every {@link
 * #resolve} measures distance from where the edit began. Constraints may be added, removed and
 * changed meanwhile. Clients do not implement this interface.
 */
public sealed interface Edit extends AutoCloseable permits OpenEdit {
  /**
   * Moves the variables to the closest solution for the values suggested so far (Resolve).
   *
   * @throws IllegalStateException if the edit has ended
   */
  void resolve();

  /**
   * Adds a variable to this edit or, if it is in it already, changes its level and weight. The
   * variable is added to the solver if it is not there.
   *
   * @throws IllegalArgumentException if the variable is in another solver
   * @throws IllegalStateException if the edit has ended
   */
  void add(Variable variable, Priority priority);

  /**
   * Ends the edit and puts every value and desired value back as it was when the edit began.
   * Changes to constraints, preferences and stays remain in force; if there were any, the variables
   * go to the closest solution from where they began.
   *
   * @throws IllegalStateException if the edit has ended
   * @throws SolverException if that solution cannot be found; the edit has then ended, and the
   *     values are as they were when it began
   */
  void cancel();

  /** Returns whether the edit has been neither closed nor cancelled. */
  boolean isOpen();

  /**
   * Ends the edit and keeps the last solution (EndEdit): nomadic variables take their values as
   * their desired values. Does nothing if the edit has ended.
   */
  @Override
  void close();
}
