package org.qoca.solver.internal.activeset;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Takes Newton steps until no inactive row is broken and no active inequality pulls.
 *
 * <p>It begins with full steps, changing every row that is wrong at once, which usually ends in a
 * few steps but can go round in circles. When it does, a line search makes each step lower the
 * energy. That gains about one row a step, so if it takes long, an interior-point pass untangles
 * ever more of the neighbourhood at once.
 */
final class ActiveSetSearch {
  private static final int REHEARSED_STEPS = 12;
  private static final int MOST_FULL_STEPS = 60;
  private static final int ENTRIES_IN_A_CIRCLE = 4;
  private static final int PATIENCE = 12;

  /** With more changes than this in one step, line searches would not finish in time anyway. */
  private static final int TANGLE = 60;

  private static final int TANGLE_GROWTH = 8;
  private static final int WHOLE_TANGLES_BEFORE_DOUBT = 3;
  private static final double DOUBT_GROWTH = 1024;

  private final Springs springs;
  private final Bodies bodies;
  private final Matrix matrix;
  private final BooleanSupplier goodEnough;
  private final LineSearch lineSearch;
  private final Rehearsal rehearsal;
  private final Cascade cascade;
  private final Worklist tangle = new Worklist();

  /** The rows that became active in this solve, and how often each did. */
  private final Worklist entered = new Worklist();

  private int[] entries = {};
  private boolean circling;
  private int steps;
  private int changingSteps;
  private int searches;
  private int tangles;
  private int wholeTangles;
  private double travel;

  ActiveSetSearch(Springs springs, BooleanSupplier goodEnough) {
    this.springs = springs;
    this.bodies = springs.bodies;
    this.matrix = springs.matrix;
    this.goodEnough = goodEnough;
    this.lineSearch = new LineSearch(springs);
    this.rehearsal = new Rehearsal(springs);
    this.cascade = new Cascade(springs);
  }

  void beginSolve() {
    if (entries.length < matrix.rowCapacity()) {
      entries = Arrays.copyOf(entries, matrix.rowCapacity());
      entered.reserve(entries.length);
    }
    rehearsal.beginSolve();
    cascade.reserve();
    circling = false;
    steps = 0;
    changingSteps = 0;
    searches = 0;
    tangles = 0;
    wholeTangles = 0;
  }

  /** Only a frame says anything about the next solve. */
  void endSolve(boolean frame) {
    entered.clear();
    if (!frame) {
      rehearsal.forget();
    }
  }

  /** Balances all forces, and returns the sum of the largest moves of the steps it took. */
  double run() {
    travel = 0;
    int changes = 0;
    while (!bodies.unbalanced.isEmpty() && !goodEnough.getAsBoolean()) {
      if (circling && changes > 0 && isOutOfPatience(changes)) {
        changes = untangle();
      } else {
        // A step that only polishes the one before seldom changes the active set.
        if (steps < REHEARSED_STEPS && !circling && (changes > 0 || steps == 0)) {
          rehearsal.run();
        }
        steps++;
        springs.findStep();
        changes = takeStep(springs.rowsInStep());
        circling |= changes > 0 && ++changingSteps >= MOST_FULL_STEPS;
      }
    }
    return travel;
  }

  private boolean isOutOfPatience(int changes) {
    return ++searches > PATIENCE * (1 + 2 * tangles) || tangles == 0 && changes > TANGLE;
  }

  /** Returns how many rows changed sides in the step that follows the pass. */
  private int untangle() {
    boolean whole = gatherTangle();
    new InteriorPoint(springs, tangle).run(wholeTangles, goodEnough);
    tangle.clear();
    tangles++;
    searches = 0;
    travel += bodies.scale();
    if (whole && ++wholeTangles > WHOLE_TANGLES_BEFORE_DOUBT) {
      // Only rounding can have kept it going. Releasing ever fewer rows brings it to an end.
      springs.leniency = DOUBT_GROWTH * (springs.leniency + bodies.blur());
    }
    if (goodEnough.getAsBoolean()) {
      return 0;
    }
    springs.findStep();
    bodies.touchMoved();
    return takeStep(springs.rowsTouched());
  }

  /** Gathers inequalities breadth first, and returns whether it reached all that could matter. */
  private boolean gatherTangle() {
    tangle.reserve(matrix.rowCapacity());
    Worklist touched = bodies.touched;
    long limit = (long) touched.size() * (tangles == 0 ? 1 : TANGLE_GROWTH);
    int next = 0;
    for (; next < touched.size() && next < limit; next++) {
      int variable = touched.get(next);
      for (int u = matrix.uses.start(variable); u < matrix.uses.end(variable); u++) {
        int row = matrix.uses.indices()[u];
        springs.unbalanceRow(row);
        if (!matrix.isEquality(row)) {
          tangle.add(row);
        }
      }
    }
    return next == touched.size();
  }

  /** Returns how many of the rows changed sides. */
  private int takeStep(Worklist rows) {
    Factor factor = springs.factor;
    boolean searched = circling;
    double fraction = searched ? lineSearch.search(rows) : 1;
    if (fraction < 1) {
      factor.shortenStep(fraction);
      for (int i = 0; i < factor.movedCount(); i++) {
        bodies.unbalance(factor.moved(i));
      }
    }
    double distance = fraction * factor.largestMove();
    travel += distance;
    bodies.move();
    rehearsal.noteStep(factor.movedCount());
    double noise = springs.tensionNoise(distance);
    int changes = 0;
    for (int i = 0; i < rows.size(); i++) {
      changes += followStep(rows.get(i), noise) ? 1 : 0;
    }
    cascade.run();
    return changes + (searched ? lineSearch.activateHits() : 0);
  }

  /** Returns whether the row changed sides. */
  private boolean followStep(int row, double noise) {
    if (!springs.isActive(row)) {
      double slack = springs.roughResidual(row);
      rehearsal.noteSlack(row, slack);
      if (slack < 0 && springs.isViolated(row)) {
        enter(row);
        return true;
      }
      return false;
    }
    double tension = springs.stretch(row);
    if (!matrix.isEquality(row)) {
      rehearsal.watch(row);
      if (tension < -noise) {
        springs.release(row);
        return true;
      }
    }
    return false;
  }

  private void enter(int row) {
    springs.hold(row);
    if (!circling && !entered.contains(row)) {
      cascade.noteHit(row);
    }
    entries[row] = entered.add(row) ? 1 : entries[row] + 1;
    circling |= entries[row] >= ENTRIES_IN_A_CIRCLE;
  }
}
