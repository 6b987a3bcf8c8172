package org.qoca.solver.internal.activeset;

import org.qoca.solver.internal.IntList;

/**
 * Guesses which rows are hit next when a step has run into something at rest. A Newton step finds
 * only the next contact in a row of boxes; passing the push on from box to box finds them all. A
 * wrong guess costs time, never accuracy.
 */
final class Cascade {
  private static final int NONE = -1;

  /** Lets the chain that is pushed grow geometrically, and bounds the work that can be wasted. */
  private static final int ROWS_PER_MOVED_VARIABLE = 8;

  /** A variable whose own step is more than this part of the push is not at rest. */
  private static final double AT_REST = 0.125;

  private final Springs springs;
  private final Bodies bodies;
  private final Matrix matrix;
  private final IntList hits = new IntList();
  private final Worklist pushed = new Worklist();

  /** Wide, and zero between runs. */
  private double[] pushes = {};

  Cascade(Springs springs) {
    this.springs = springs;
    this.bodies = springs.bodies;
    this.matrix = springs.matrix;
  }

  void reserve() {
    if (pushes.length < 2 * matrix.variableCapacity()) {
      pushes = new double[2 * matrix.variableCapacity()];
      pushed.reserve(matrix.variableCapacity());
    }
  }

  void noteHit(int row) {
    hits.add(row);
  }

  /** Passes on the pushes of the rows hit by the step just taken. */
  void run() {
    if (hits.isEmpty()) {
      return;
    }

    int budget = hits.size() + ROWS_PER_MOVED_VARIABLE * springs.factor.movedCount();
    for (int i = 0; i < hits.size() && i < budget; i++) {
      passOn(hits.get(i));
    }
    for (int i = 0; i < pushed.size(); i++) {
      pushes[2 * pushed.get(i)] = 0;
    }
    pushed.clear();
    hits.clear();
  }

  private double residual(int row) {
    return matrix.multiplyRoughly(row, pushes, springs.roughResidual(row));
  }

  private boolean isBroken(int row, double residual) {
    return matrix.violation(row, residual) > 0x1p-40 * bodies.scale();
  }

  private void passOn(int row) {
    double residual = residual(row);
    int term = isBroken(row, residual) ? lightestAtRest(row, residual) : NONE;
    if (term == NONE) {
      return;
    }
    if (!springs.isActive(row)) {
      springs.hold(row);
    }
    int variable = matrix.terms.indices()[term];
    pushed.add(variable);
    pushes[2 * variable] = -residual / matrix.terms.values()[term];
    for (int u = matrix.uses.start(variable), end = matrix.uses.end(variable); u < end; u++) {
      int next = matrix.uses.indices()[u];
      if (next != row && isBroken(next, residual(next))) {
        hits.add(next);
      }
    }
  }

  private int lightestAtRest(int row, double residual) {
    double[] step = springs.factor.step();
    int best = NONE;
    double lightest = Double.POSITIVE_INFINITY;
    for (int p = matrix.terms.start(row), end = matrix.terms.end(row); p < end; p++) {
      int variable = matrix.terms.indices()[p];
      double coefficient = matrix.terms.values()[p];
      double weight = bodies.weights[variable] / (coefficient * coefficient);
      if (weight < lightest
          && !pushed.contains(variable)
          && Math.abs(coefficient * step[2 * variable]) <= AT_REST * Math.abs(residual)) {
        best = p;
        lightest = weight;
      }
    }
    return best;
  }
}
