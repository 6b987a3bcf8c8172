package org.qoca.solver.internal.activeset;

import java.util.Arrays;

/**
 * Guesses the next active set cheaply when steps move many variables but few rows are close to
 * changing sides. It works out trial steps only for those rows' variables and their ancestors in
 * the elimination tree, and moves nothing. A wrong guess costs time, never accuracy.
 */
final class Rehearsal {
  private static final int MOST_TRIALS = 8;
  private static final int LEAST_MOVED = 200;
  private static final int LEAST_MOVED_PER_ROW = 4;

  /** A row is watched if this many more steps like the last would use up its slack. */
  private static final double STEPS_AHEAD = 1.5;

  private final Springs springs;
  private final Matrix matrix;
  private final Worklist watched = new Worklist();
  private final Worklist focus = new Worklist();
  private double[] slacks = {};
  private int mostMoved;
  private boolean outdated;

  Rehearsal(Springs springs) {
    this.springs = springs;
    this.matrix = springs.matrix;
  }

  /** What the last solve showed serves until this one has taken a step. */
  void beginSolve() {
    if (slacks.length < matrix.rowCapacity()) {
      slacks = Arrays.copyOf(slacks, matrix.rowCapacity());
      watched.reserve(slacks.length);
    }
    focus.reserve(matrix.variableCapacity());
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
        || mostMoved < LEAST_MOVED
        || mostMoved < LEAST_MOVED_PER_ROW * watched.size()) {
      return;
    }
    focus.clear();
    for (int i = 0; i < watched.size(); i++) {
      int row = watched.get(i);
      for (int p = matrix.terms.start(row), end = matrix.terms.end(row); p < end; p++) {
        focus.add(matrix.terms.indices()[p]);
      }
    }
    boolean changed = true;
    for (int trial = 0; changed && trial < MOST_TRIALS; trial++) {
      springs.findTrialStep(focus);
      changed = correctWatchedRows();
    }
  }

  private boolean correctWatchedRows() {
    double[] step = springs.factor.step();
    double noise = springs.tensionNoise(springs.factor.largestMove());
    boolean changed = false;
    for (int i = 0; i < watched.size(); i++) {
      int row = watched.get(i);
      if (matrix.isEquality(row) || matrix.terms.size(row) == 0) {
        // Its number has been given up, or given to another row.
        continue;
      }
      if (springs.isActive(row)) {
        if (springs.tensionAfterStep(row) < -noise) {
          springs.release(row);
          changed = true;
        }
      } else {
        double slack = matrix.multiplyRoughly(row, step, springs.roughResidual(row));
        if (slack < 0 && slack < -8 * springs.slop(row, springs.measure(row))) {
          springs.hold(row);
          changed = true;
        }
      }
    }
    return changed;
  }
}
