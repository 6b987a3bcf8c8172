package org.qoca.solver.internal.activeset;

import org.qoca.solver.internal.Engine;
import org.qoca.solver.internal.IntSet;

/**
 * One way to minimise over whole connected components of the constraint matrix. It collects their
 * changes, and works only on those at the next solve.
 */
abstract class ComponentMethod {
  /** What has come or changed since the last solve. */
  final IntSet newVariables = new IntSet();

  final IntSet changedVariables = new IntSet();
  final IntSet changedRows = new IntSet();

  /** Takes a variable, whose weight is set next. */
  abstract void addVariable(int variable, double desired, double lastReport);

  /** Gives up a variable. Its rows have been removed, or are about to be. */
  abstract void removeVariable(int variable);

  abstract void setDesired(int variable, double desired);

  /**
   * @param edited whether the desired value is now expected to change at every solve
   */
  abstract void setWeight(int variable, int level, double weight, boolean edited);

  /** Announces a row that is new or has a new constant. */
  void changeRow(int row) {
    changedRows.add(row);
  }

  /** To be called while the row is still in the matrix. */
  final void removeRow(int row) {
    changedRows.remove(row);
    forgetRow(row);
  }

  /** Takes a row out of the working set, if it is there. */
  abstract void forgetRow(int row);

  abstract double desired(int variable);

  abstract double lastReport(int variable);

  /** Reports each value that differs from its last report. */
  abstract void solve(Engine.ValueSink sink);

  /** Has the next solve work everything out afresh. */
  abstract void restart();
}
