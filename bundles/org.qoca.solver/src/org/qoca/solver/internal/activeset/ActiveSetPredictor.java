package org.qoca.solver.internal.activeset;

import java.util.Arrays;

/**
 * Guesses the next working set cheaply, when steps move many variables but few rows are close to
 * entering or leaving. It solves for trial steps only at those rows' variables and their ancestors
 * in the elimination tree, and moves nothing. A wrong guess costs time, never accuracy.
 */
final class ActiveSetPredictor {
  /** Trial steps can cycle as full ones can, so their number is limited. */
  private static final int MAX_TRIALS = 8;

  /** With fewer variables moving, a full step is too cheap to be worth predicting. Tuned. */
  private static final int MIN_MOVED = 200;

  /** With fewer moving variables for each watched row, a trial saves little over a full step. */
  private static final int MIN_MOVED_PER_ROW = 4;

  /** A row is watched if this many more steps like the last would use up its slack. */
  private static final double STEPS_AHEAD = 1.5;

  private final WorkingSet workingSet;
  private final ConstraintMatrix matrix;
  private final Worklist watched = new Worklist();
  private final Worklist watchedVariables = new Worklist();
  private double[] slacks = {};
  private int mostMoved;
  private boolean outdated;

  ActiveSetPredictor(WorkingSet workingSet) {
    this.workingSet = workingSet;
    this.matrix = workingSet.matrix;
  }

  /** The rows watched in the last solve serve until this one has taken a step. */
  void beginSolve() {
    if (slacks.length < matrix.rowCapacity()) {
      slacks = Arrays.copyOf(slacks, matrix.rowCapacity());
      watched.reserve(slacks.length);
    }
    watchedVariables.reserve(matrix.variableCapacity());
    outdated = true;
  }

  void forget() {
    watched.clear();
  }

  void noteStep(int movedCount) {
    if (outdated) {
      outdated = false;
      watched.clear();
      mostMoved = 0;
    }
    mostMoved = Math.max(mostMoved, movedCount);
  }

  void watch(int row) {
    watched.add(row);
  }

  void noteSlack(int row, double slack) {
    if (slack <= STEPS_AHEAD * Math.abs(slack - slacks[row])) {
      watched.add(row);
    }
    slacks[row] = slack;
  }

  void run() {
    if (watched.isEmpty()
        || mostMoved < MIN_MOVED
        || mostMoved < MIN_MOVED_PER_ROW * watched.size()) {
      return;
    }
    watchedVariables.clear();
    for (int i = 0; i < watched.size(); i++) {
      int row = watched.get(i);
      for (int p = matrix.byRow.start(row), end = matrix.byRow.end(row); p < end; p++) {
        watchedVariables.add(matrix.byRow.indices()[p]);
      }
    }
    boolean changed = true;
    for (int trial = 0; changed && trial < MAX_TRIALS; trial++) {
      workingSet.findTrialStep(watchedVariables);
      changed = correctWatchedRows();
    }
  }

  private boolean correctWatchedRows() {
    double[] step = workingSet.ldl.step();
    double noise = workingSet.multiplierTolerance(workingSet.ldl.largestMove());
    boolean changed = false;
    for (int i = 0; i < watched.size(); i++) {
      int row = watched.get(i);
      if (matrix.isEquality(row) || matrix.byRow.size(row) == 0) {
        // Its number has been given up, or given to another row.
        continue;
      }
      if (workingSet.isActive(row)) {
        if (workingSet.multiplierAfterStep(row) < -noise) {
          workingSet.release(row);
          changed = true;
        }
      } else {
        double slack = matrix.multiplyHighParts(row, step, workingSet.fastResidual(row));
        if (slack < 0
            && slack
                < -WorkingSet.CLEAR_MARGIN
                    * workingSet.activationTolerance(row, workingSet.evaluate(row))) {
          workingSet.activateViolated(row);
          changed = true;
        }
      }
    }
    return changed;
  }
}
