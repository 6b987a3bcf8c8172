package org.qoca.solver.internal.activeset;

import org.qoca.solver.internal.IntList;

/**
 * Does for the lexicographic method what {@link BlockingRowPredictor} does for Newton steps:
 * follows a chain of pushed variables, of which one step finds only the next. A wrong guess costs
 * time, never accuracy.
 */
final class ChainPredictor {
  /** Lets the predicted chain grow geometrically, and bounds the work that can be wasted. */
  private static final int ROWS_PER_MOVED_VARIABLE = 8;

  /**
   * A variable counts as stationary if its step changed the row by at most this part of the
   * violation.
   */
  private static final double STATIONARY_FRACTION = 0.125;

  /** Relative to a row's magnitude, a predicted violation that is clear of rounding. */
  private static final double MIN_VIOLATION = 0x1p-40;

  private final LexicographicState state;
  private final ConstraintMatrix matrix;
  private final Worklist shifted = new Worklist();
  private final Worklist listed = new Worklist();
  private final IntList queue = new IntList();
  private double[] unshifted = {};

  ChainPredictor(LexicographicState state) {
    this.state = state;
    this.matrix = state.matrix;
  }

  void reserve() {
    shifted.reserve(matrix.variableCapacity());
    listed.reserve(matrix.rowCapacity());
    unshifted = Front.atLeast(unshifted, matrix.variableCapacity());
  }

  /**
   * Adds to the violated rows those that meeting them would violate in turn.
   *
   * @param before the displacements before the last step
   */
  void extend(IntList violated, double[] before, int movedCount) {
    queue.clear();
    queue.addAll(violated);
    for (int i = 0; i < violated.size(); i++) {
      listed.add(violated.get(i));
    }
    int budget = violated.size() + ROWS_PER_MOVED_VARIABLE * movedCount;
    for (int i = 0; i < queue.size() && i < budget; i++) {
      int row = queue.get(i);
      if (push(row, before) && !state.isActive(row) && listed.add(row)) {
        violated.add(row);
      }
    }
    for (int i = 0; i < shifted.size(); i++) {
      state.displacements[shifted.get(i)] = unshifted[shifted.get(i)];
    }
    shifted.clear();
    listed.clear();
  }

  private boolean isViolated(int row, double slack) {
    return matrix.violation(row, slack) > 0
        && matrix.violation(row, slack) > MIN_VIOLATION * state.magnitude(row);
  }

  /** Meets a violated row by shifting its cheapest stationary variable, if it has one. */
  private boolean push(int row, double[] before) {
    double slack = state.slack(row, state.displacements);
    int best = -1;
    int lowestLevel = Integer.MAX_VALUE;
    double leastCost = 0;
    for (int p = matrix.byRow.start(row), end = matrix.byRow.end(row); p < end; p++) {
      int variable = matrix.byRow.indices()[p];
      double coefficient = matrix.byRow.values()[p];
      double cost = state.weights[variable] / (coefficient * coefficient);
      int level = state.levels[variable];
      if ((level < lowestLevel || level == lowestLevel && cost < leastCost)
          && !shifted.contains(variable)
          && Math.abs(coefficient * (state.displacements[variable] - before[variable]))
              <= STATIONARY_FRACTION * Math.abs(slack)) {
        best = p;
        lowestLevel = level;
        leastCost = cost;
      }
    }
    if (best < 0 || !isViolated(row, slack)) {
      return false;
    }
    int variable = matrix.byRow.indices()[best];
    shifted.add(variable);
    unshifted[variable] = state.displacements[variable];
    state.displacements[variable] -= slack / matrix.byRow.values()[best];
    for (int u = matrix.byColumn.start(variable), end = matrix.byColumn.end(variable);
        u < end;
        u++) {
      int next = matrix.byColumn.indices()[u];
      if (next != row && isViolated(next, state.slack(next, state.displacements))) {
        queue.add(next);
      }
    }
    return true;
  }
}
