package org.qoca.solver.internal.activeset;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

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
  private static final int FIRST_PATIENCE = 12;
  private static final int TANGLE = 60;
  private static final int UNTANGLINGS_BEFORE_DOUBT = 3;
  private static final double DOUBT_GROWTH = 1024;
  private static final int GUESSED_STEPS = 12;

  private final Springs springs;
  private final Bodies bodies;
  private final Matrix matrix;
  private final BooleanSupplier goodEnough;
  private final LineSearch lineSearch;
  private final Rehearsal rehearsal;
  private final Cascade cascade;

  /** The rows that became active in this solve, and how often each did. */
  private final Worklist entered = new Worklist();

  private int[] entries = {};
  private boolean circling;
  private int steps;
  private int searches;
  private int patience;
  private int untangled;
  private boolean unchecked;
  private final Worklist tangle = new Worklist();
  private double travel;

  ActiveSetSearch(Springs springs, BooleanSupplier goodEnough) {
    this.goodEnough = goodEnough;
    this.springs = springs;
    this.bodies = springs.bodies;
    this.matrix = springs.matrix;
    this.lineSearch = new LineSearch(springs);
    this.rehearsal = new Rehearsal(springs);
    this.cascade = new Cascade(springs);
  }

  void beginSolve() {
    if (entries.length < matrix.rowCapacity()) {
      entries = Arrays.copyOf(entries, matrix.rowCapacity());
      entered.reserve(entries.length);
    }
    entered.clear();
    rehearsal.beginSolve();
    cascade.reserve();
    steps = 0;
    circling = false;
    searches = 0;
    patience = FIRST_PATIENCE;
    untangled = 0;
  }

  /** Balances all forces, and returns the sum of the largest moves of the steps it took. */
  double run() {
    travel = 0;
    for (int taken = 0; !bodies.unbalanced.isEmpty() && !goodEnough.getAsBoolean(); taken++) {
      // A run that only polishes an earlier one seldom changes the active set.
      if (steps++ < GUESSED_STEPS && !circling && (taken > 0 || steps == 1)) {
        rehearsal.run();
      }
      springs.findStep();
      int changes = takeStep(springs.strengths.stiffness());
      if (circling && changes > 0) {
        searches++;
        if (searches >= patience || untangled == 0 && changes > TANGLE) {
          untangle();
        }
      }
    }
    return travel;
  }

  private void untangle() {
    if (++untangled > UNTANGLINGS_BEFORE_DOUBT) {
      // Only rounding can have kept it going. Releasing ever fewer rows brings it to an end.
      springs.tieSlack = DOUBT_GROWTH * (springs.tieSlack + bodies.blur());
    }
    patience = searches + FIRST_PATIENCE * (1 + 2 * untangled);
    tangle.reserve(matrix.rowCapacity());
    for (int i = 0; i < bodies.touched.size(); i++) {
      int variable = bodies.touched.get(i);
      for (int u = matrix.uses.start(variable); u < matrix.uses.end(variable); u++) {
        int row = matrix.uses.indices()[u];
        if (!matrix.isEquality(row)) {
          tangle.add(row);
        }
      }
    }
    new InteriorPoint(springs, tangle).run(untangled - 1, goodEnough);
    tangle.clear();
    unchecked = true;
    travel += bodies.scale();
  }

  /** Returns how many rows changed sides. */
  private int takeStep(double stiffness) {
    Factor factor = springs.factor;
    if (unchecked) {
      bodies.touchMoved();
    }
    Worklist rows = unchecked ? springs.rowsTouched() : springs.rowsInStep();
    unchecked = false;
    double fraction = circling ? lineSearch.search(rows, stiffness) : 1;
    if (fraction < 1) {
      factor.shortenStep(fraction);
      for (int i = 0; i < factor.movedCount(); i++) {
        bodies.unbalance(factor.moved(i));
      }
    }
    boolean searched = circling;
    double distance = fraction * factor.largestMove();
    travel += distance;
    bodies.move();
    double noise = springs.tensionNoise(distance);
    rehearsal.noteStep(factor.movedCount());
    int changes = 0;
    for (int i = 0; i < rows.size(); i++) {
      int row = rows.get(i);
      if (!springs.isActive(row)) {
        double slack = springs.roughResidual(row);
        rehearsal.noteSlack(row, slack);
        if (slack < 0 && springs.isViolated(row)) {
          enter(row, stiffness);
          changes++;
        }
      } else if (matrix.isEquality(row)) {
        springs.stretch(row);
      } else {
        rehearsal.watch(row);
        if (springs.stretch(row) < -noise) {
          springs.release(row);
          changes++;
        }
      }
    }
    cascade.run();
    changes += searched ? lineSearch.activateHits(stiffness) : 0;
    return changes;
  }

  private void enter(int row, double stiffness) {
    springs.hold(row, stiffness);
    if (!circling && !entered.contains(row)) {
      cascade.noteHit(row);
    }
    entries[row] = entered.add(row) ? 1 : entries[row] + 1;
    circling |= entries[row] >= ENTRIES_IN_A_CIRCLE;
  }
}
