package org.qoca.solver.internal.activeset;

import org.qoca.solver.internal.IntList;

/**
 * Guesses which rows will block next, once a step has violated some. In a chain of separation
 * constraints a Newton step finds only the next one. Shifting a variable that has not moved so as
 * to satisfy each violated row, and going on to the rows which that violates, finds the whole
 * chain. A wrong guess costs time, never accuracy.
 */
final class BlockingRowPredictor {
  private static final int NONE = -1;

  /** Lets the predicted chain grow geometrically, and bounds the work that can be wasted. */
  private static final int ROWS_PER_MOVED_VARIABLE = 8;

  /**
   * A variable counts as stationary if its step changed the row by at most this part of the
   * violation. Tuned: a variable that is already moving is a poor guess.
   */
  private static final double STATIONARY_FRACTION = 0.125;

  /** Relative to the scale. The estimates are in plain doubles, so less may be rounding. */
  private static final double MIN_VIOLATION = 0x1p-40;

  private final WorkingSet workingSet;
  private final PrimalState primal;
  private final ConstraintMatrix matrix;
  private final IntList blocking = new IntList();
  private final Worklist shifted = new Worklist();

  /** The predicted shift of each variable, laid out as double-double. Zero between runs. */
  private double[] shifts = {};

  BlockingRowPredictor(WorkingSet workingSet) {
    this.workingSet = workingSet;
    this.primal = workingSet.primal;
    this.matrix = workingSet.matrix;
  }

  void reserve() {
    if (shifts.length < 2 * matrix.variableCapacity()) {
      shifts = new double[2 * matrix.variableCapacity()];
      shifted.reserve(matrix.variableCapacity());
    }
  }

  void noteBlocking(int row) {
    blocking.add(row);
  }

  /** Propagates from the rows that the last step violated, and activates those it reaches. */
  void run() {
    if (blocking.isEmpty()) {
      return;
    }

    int budget = blocking.size() + ROWS_PER_MOVED_VARIABLE * workingSet.ldl.movedCount();
    for (int i = 0; i < blocking.size() && i < budget; i++) {
      propagate(blocking.get(i));
    }
    for (int i = 0; i < shifted.size(); i++) {
      shifts[2 * shifted.get(i)] = 0;
    }
    shifted.clear();
    blocking.clear();
  }

  private double residual(int row) {
    return matrix.multiplyHighParts(row, shifts, workingSet.fastResidual(row));
  }

  private boolean isViolated(int row, double residual) {
    return matrix.violation(row, residual) > MIN_VIOLATION * primal.scale();
  }

  private void propagate(int row) {
    double residual = residual(row);
    int term = isViolated(row, residual) ? cheapestStationaryTerm(row, residual) : NONE;
    if (term == NONE) {
      return;
    }
    if (!workingSet.isActive(row)) {
      workingSet.activateViolated(row);
    }
    int variable = matrix.byRow.indices()[term];
    shifted.add(variable);
    shifts[2 * variable] = -residual / matrix.byRow.values()[term];
    for (int u = matrix.byColumn.start(variable), end = matrix.byColumn.end(variable);
        u < end;
        u++) {
      int next = matrix.byColumn.indices()[u];
      if (next != row && isViolated(next, residual(next))) {
        blocking.add(next);
      }
    }
  }

  /** Returns the term of the stationary, unshifted variable with the least {@code w / a^2}. */
  private int cheapestStationaryTerm(int row, double residual) {
    double[] step = workingSet.ldl.step();
    int best = NONE;
    double leastCost = Double.POSITIVE_INFINITY;
    for (int p = matrix.byRow.start(row), end = matrix.byRow.end(row); p < end; p++) {
      int variable = matrix.byRow.indices()[p];
      double coefficient = matrix.byRow.values()[p];
      double weight = primal.weights[variable] / (coefficient * coefficient);
      if (weight < leastCost
          && !shifted.contains(variable)
          && Math.abs(coefficient * step[2 * variable])
              <= STATIONARY_FRACTION * Math.abs(residual)) {
        best = p;
        leastCost = weight;
      }
    }
    return best;
  }
}
