package org.qoca.solver.internal.activeset;

import java.util.Arrays;

/**
 * Takes Newton steps until no inactive row is broken and no active inequality pulls.
 *
 * <p>It begins with full steps, changing every row that is wrong at once, which usually ends in a
 * few steps but can go round in circles. When it does, a line search makes each step lower the
 * energy. Against stiff rows that gains about one row a step, so if it takes long the inequalities
 * are made soft, and stiffened again by stages.
 */
final class ActiveSetSearch {
  private static final int ENTRIES_IN_A_CIRCLE = 4;
  private static final int SEARCHES_BEFORE_SOFTENING = 20;
  private static final int STEPS_IN_A_STAGE = 20;
  private static final double STAGE_RATIO = 16;

  private final Springs springs;
  private final Matrix matrix;
  private final LineSearch lineSearch;

  /** The rows that became active in this solve, and how often each did. */
  private final Worklist entered = new Worklist();

  private int[] entries = {};
  private boolean circling;
  private int searches;
  private double travel;

  ActiveSetSearch(Springs springs) {
    this.springs = springs;
    this.matrix = springs.matrix;
    this.lineSearch = new LineSearch(springs);
  }

  void beginSolve() {
    if (entries.length < matrix.rowCapacity()) {
      entries = Arrays.copyOf(entries, matrix.rowCapacity());
      entered.reserve(entries.length);
    }
    entered.clear();
    circling = false;
    searches = 0;
  }

  /** Balances all forces, and returns the sum of the largest moves of the steps it took. */
  double run() {
    travel = 0;
    while (!springs.unbalanced.isEmpty()) {
      springs.findStep();
      if (circling && ++searches == SEARCHES_BEFORE_SOFTENING) {
        takeStep(springs.strengths.stiffness());
        stiffenByStages();
      } else {
        takeStep(springs.strengths.stiffness());
      }
      if (searches > 20000) {
        throw new ArithmeticException("stuck");
      }
    }
    return travel;
  }

  /** Returns how many rows changed sides. */
  private int takeStep(double stiffness) {
    Factor factor = springs.factor;
    Worklist rows = springs.rowsInStep();
    double fraction = circling ? lineSearch.search(rows, stiffness) : 1;
    if (fraction < 1) {
      factor.shortenStep(fraction);
      for (int i = 0; i < factor.movedCount(); i++) {
        springs.unbalance(factor.moved(i));
      }
    }
    boolean searched = circling;
    double distance = fraction * factor.largestMove();
    travel += distance;
    springs.move();
    double noise =
        springs.strengths.faintest()
            * (springs.resolution() + springs.strengths.stepError() * distance);
    int changes = 0;
    for (int i = 0; i < rows.size(); i++) {
      int row = rows.get(i);
      if (springs.isActive(row)) {
        if (springs.stretch(row) < -noise && !matrix.isEquality(row)) {
          springs.release(row);
          changes++;
        }
      } else if (springs.isViolated(row)) {
        enter(row, stiffness);
        changes++;
      }
    }
    changes += searched ? lineSearch.activateHits(stiffness) : 0;
    return changes;
  }

  /** Activates a row that has just been measured. */
  private void enter(int row, double stiffness) {
    springs.activate(row, stiffness);
    springs.tighten(row, springs.residual[0], springs.residual[1]);
    entries[row] = entered.add(row) ? 1 : entries[row] + 1;
    circling |= entries[row] >= ENTRIES_IN_A_CIRCLE;
  }

  private void stiffenByStages() {
    double stiffness = springs.strengths.faintest();
    while (stiffness < springs.strengths.stiffness()) {
      restiffen(stiffness);
      int steps = 0;
      while (steps < STEPS_IN_A_STAGE && !springs.unbalanced.isEmpty()) {
        springs.findStep();
        takeStep(stiffness);
        steps++;
      }
      stiffness *= steps > 1 ? STAGE_RATIO : STAGE_RATIO * STAGE_RATIO;
    }
    restiffen(springs.strengths.stiffness());
  }

  private void restiffen(double stiffness) {
    for (int i = 0; i < springs.strained.size(); i++) {
      int row = springs.strained.get(i);
      if (springs.isActive(row) && !matrix.isEquality(row)) {
        springs.measure(row);
        if (springs.residual[0] > 0) {
          springs.release(row);
        } else {
          springs.activate(row, stiffness);
          springs.tighten(row, springs.residual[0], springs.residual[1]);
        }
      }
    }
  }
}
