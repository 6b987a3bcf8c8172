package org.qoca.solver.internal.activeset;

import org.qoca.solver.internal.Engine;

/**
 * One way to minimise over whole connected components of the constraint matrix. It collects their
 * changes, and works only on those at the next solve.
 */
interface ComponentMethod {
  /** Takes a variable, whose weight is set next. */
  void addVariable(int variable, double desired, double lastReport);

  /** Gives up a variable. Its rows have been removed, or are about to be. */
  void removeVariable(int variable);

  void setDesired(int variable, double desired);

  /**
   * @param edited whether the desired value is now expected to change at every solve
   */
  void setWeight(int variable, int level, double weight, boolean edited);

  /** Announces a row that is new or has a new constant. */
  void changeRow(int row);

  /** To be called while the row is still in the matrix. The row need not have been announced. */
  void removeRow(int row);

  double desired(int variable);

  double lastReport(int variable);

  /** Reports each value that differs from its last report. */
  void solve(Engine.ValueSink sink);

  /** Has the next solve work everything out afresh. */
  void restart();
}
