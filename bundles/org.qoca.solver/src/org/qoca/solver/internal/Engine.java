package org.qoca.solver.internal;

/**
 * One solving algorithm. It knows variables and constraints by small numbers that its caller hands
 * out and reuses, and may trust every argument. It knows nothing of nomadic variables, preferences
 * or cancelled edits: it minimises the weighted distance from the desired values it was last given.
 *
 * <p>A refused change must not affect later results, and neither must the variables that are added
 * just before it and removed, last first, just after it.
 *
 * <p>A call may throw {@link NumericalFailure}, or be aborted by the {@link WorkMonitor}. The
 * engine is then discarded. No row is empty.
 */
public interface Engine {
  /** Receives the values of a solution. */
  @FunctionalInterface
  interface ValueSink {
    /** Takes one value. A variable may be reported repeatedly, or unchanged; the last counts. */
    void put(int variable, double value);
  }

  /** Adds a variable, which counts as already reported at its desired value. */
  void addVariable(int variable, double desired, double weight, boolean nonNegative);

  /** Removes a variable that is in no constraint. */
  void removeVariable(int variable);

  /** Adds a constraint, or returns false if there would be no solution. */
  boolean add(LinearRow row);

  /** Adds all of the constraints, or none and returns false if there would be no solution. */
  boolean addAll(LinearRow[] rows);

  /** Removes a constraint. */
  void remove(int constraint);

  /** Changes a constraint's constant, or returns false if there would be no solution. */
  boolean changeRhs(int constraint, double rhs);

  /**
   * Straight after a refusal, returns distinct constraints, the refused among them, that have no
   * solution together with the signs of the variables. Any such set will do, since the caller makes
   * it minimal on demand; the support of a proof of infeasibility is best.
   */
  int[] conflict();

  /**
   * Returns the Farkas multiplier of each constraint of the {@link #conflict}: positive for "at
   * least" and negative for "at most". The caller checks them.
   */
  double[] certificate();

  /**
   * Returns variables near which the last answers may have lost too many digits. The caller has
   * their components checked if they are small enough, and empties the list.
   */
  IntList doubts();

  /** Returns whether {@link #setWeight} takes levels above zero. */
  boolean takesLevels();

  /** Changes a desired value. Must be cheap: the work belongs in {@link #solve}. */
  void setDesired(int variable, double desired);

  /**
   * Changes a level and a weight. Among equally close solutions, variables of weight zero are to be
   * as near their desired values as they can.
   *
   * @param edited whether the desired value is now expected to change at every solve
   */
  void setWeight(int variable, int level, double weight, boolean edited);

  /**
   * Finds the closest solution, and reports at least each value that differs from its last report.
   */
  void solve(ValueSink sink);

  /** Rebuilds the working form from the constraints. The next solve works everything out afresh. */
  void recompute();
}
