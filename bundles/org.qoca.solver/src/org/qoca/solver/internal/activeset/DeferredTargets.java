package org.qoca.solver.internal.activeset;

import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.IntSet;

/**
 * Holds back the desired values that a large solve has set to its own results. A component that is
 * wholly at its desired values is solved already, so they need not be passed on until something
 * else changes there. The first frame after such a solve then pays only for what is dragged.
 */
final class DeferredTargets {
  /** Fewer are passed on at the next solve, since to search their component could cost more. */
  private static final int MIN_BATCH = 256;

  private final ConstraintMatrix matrix;
  private final IntSet deferred = new IntSet();

  /** Those of them that have come since the last solve. */
  private final IntList batch = new IntList();

  /** Includes each variable that was last reported away from its desired value. */
  private final IntSet displaced = new IntSet();

  /** Variables of components in which nothing is deferred but for the batch. */
  private final IntSet searched = new IntSet();

  private final IntList seeds = new IntList();

  DeferredTargets(ConstraintMatrix matrix) {
    this.matrix = matrix;
  }

  /** Takes a variable whose desired value has become its last reported one. */
  void defer(int variable) {
    displaced.remove(variable);
    if (deferred.add(variable)) {
      batch.add(variable);
    }
  }

  void noteDisplaced(int variable) {
    displaced.add(variable);
  }

  void forget(int variable) {
    deferred.remove(variable);
    displaced.remove(variable);
  }

  /** Notes a row whose component is to be solved. */
  void noteRow(int row) {
    for (int p = matrix.byRow.start(row); p < matrix.byRow.end(row); p++) {
      seeds.add(matrix.byRow.indices()[p]);
    }
  }

  /** Adds to the changed variables all that are deferred in a component that is to be solved. */
  void release(IntSet changedVariables, IntSet reweighted, IntSet changedRows) {
    if (batch.size() >= MIN_BATCH) {
      searched.clear();
      addSeeds(displaced);
    } else {
      for (int i = 0; i < batch.size(); i++) {
        pass(batch.get(i), changedVariables);
      }
    }
    batch.clear();
    if (!deferred.isEmpty()) {
      addSeeds(changedVariables);
      addSeeds(reweighted);
      for (int i = 0; i < changedRows.size(); i++) {
        noteRow(changedRows.get(i));
      }
      search(changedVariables);
    }
    seeds.clear();
  }

  private void addSeeds(IntSet variables) {
    for (int i = 0; i < variables.size(); i++) {
      seeds.add(variables.get(i));
    }
  }

  private void search(IntSet changedVariables) {
    while (!seeds.isEmpty() && !deferred.isEmpty()) {
      int variable = seeds.pop();
      if (searched.add(variable)) {
        pass(variable, changedVariables);
        for (int u = matrix.byColumn.start(variable); u < matrix.byColumn.end(variable); u++) {
          noteRow(matrix.byColumn.indices()[u]);
        }
      }
    }
  }

  private void pass(int variable, IntSet changedVariables) {
    if (deferred.contains(variable)) {
      deferred.remove(variable);
      changedVariables.add(variable);
    }
  }
}
