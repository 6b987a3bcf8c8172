package org.qoca.solver.internal.activeset;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.qoca.solver.internal.NumericalFailure;
import org.qoca.solver.internal.WorkMonitor;

/**
 * The inner iteration: minimises the augmented Lagrangian for fixed multipliers y and targets. It
 * ends when the dual residual is zero, no row outside the working set is violated and no inequality
 * in it has a negative multiplier.
 *
 * <p>It begins as a primal-dual active-set method: a full Newton step, after which every violated
 * row enters and every row with a negative multiplier leaves. That usually ends in a few steps, but
 * can cycle. Then an exact line search makes each step a descent step. That gains about one row a
 * step, so if it takes long, interior-point passes over a growing neighbourhood identify the active
 * set.
 */
final class ActiveSetNewton {
  /** Prediction is tried before this many steps of a solve, which bounds the work it can waste. */
  private static final int MAX_PREDICTED_STEPS = 12;

  /** After this many steps that change the working set, assume cycling even if none was seen. */
  private static final int MAX_FULL_STEPS = 60;

  /** A row that enters this often in one solve counts as cycling. Entering twice is no proof. */
  private static final int CYCLING_ENTRIES = 4;

  /**
   * Line searches before the first interior-point pass. Tuned: a pass takes a few dozen
   * factorisations, and a line search one.
   */
  private static final int MAX_LINE_SEARCHES = 12;

  /**
   * With more working-set changes than this in a step, go straight to the interior-point pass: line
   * searches would not finish within their limit.
   */
  private static final int MAX_LINE_SEARCH_CHANGES = 60;

  /**
   * Each further pass covers this many times the variables, so that a few passes reach them all.
   */
  private static final int NEIGHBOURHOOD_GROWTH = 8;

  /**
   * If this many passes over everything that can matter have not ended it, rounding is to blame.
   */
  private static final int MAX_FULL_PASSES = 3;

  /**
   * After this many passes in a solve that margin has outgrown the solution, and the solve has
   * failed.
   */
  private static final int MAX_PASSES = 30;

  /** The release margin then grows by this factor at each pass, until the changes stop. */
  private static final double RELEASE_MARGIN_GROWTH = 1024;

  private final WorkingSet workingSet;
  private final PrimalState primal;
  private final ConstraintMatrix matrix;
  private final BooleanSupplier stopEarly;
  private final LineSearch lineSearch;
  private final ActiveSetPredictor activeSetPredictor;
  private final BlockingRowPredictor blockingRowPredictor;
  private final Worklist interiorRows = new Worklist();

  /** The rows that entered the working set in this solve, and how often each did. */
  private final Worklist entered = new Worklist();

  private int[] entries = {};
  private boolean cycling;
  private int steps;
  private int changingSteps;
  private int searches;
  private int interiorPasses;
  private int fullPasses;
  private double pathLength;

  ActiveSetNewton(WorkingSet workingSet, BooleanSupplier stopEarly) {
    this.workingSet = workingSet;
    this.primal = workingSet.primal;
    this.matrix = workingSet.matrix;
    this.stopEarly = stopEarly;
    this.lineSearch = new LineSearch(workingSet);
    this.activeSetPredictor = new ActiveSetPredictor(workingSet);
    this.blockingRowPredictor = new BlockingRowPredictor(workingSet);
  }

  void beginSolve() {
    if (entries.length < matrix.rowCapacity()) {
      entries = Arrays.copyOf(entries, matrix.rowCapacity());
      entered.reserve(entries.length);
    }
    activeSetPredictor.beginSolve();
    blockingRowPredictor.reserve();
    cycling = false;
    steps = 0;
    changingSteps = 0;
    searches = 0;
    interiorPasses = 0;
    fullPasses = 0;
  }

  /** The rows watched in a frame are kept, since the next frame is likely to resemble it. */
  void endSolve(boolean frame) {
    entered.clear();
    if (!frame) {
      activeSetPredictor.forget();
    }
  }

  /** Iterates to the minimum, and returns the sum of the infinity norms of its steps. */
  double run() {
    pathLength = 0;
    int changes = 0;
    while (!primal.dirty.isEmpty() && !stopEarly.getAsBoolean()) {
      if (cycling && changes > 0 && needsInteriorPoint(changes)) {
        changes = runInteriorPoint();
      } else {
        // A step that only refines the one before seldom changes the working set.
        if (steps < MAX_PREDICTED_STEPS && !cycling && (changes > 0 || steps == 0)) {
          activeSetPredictor.run();
        }
        steps++;
        workingSet.findStep();
        changes = takeStep(workingSet.rowsInStep());
        cycling |= changes > 0 && ++changingSteps >= MAX_FULL_STEPS;
      }
    }
    return pathLength;
  }

  private boolean needsInteriorPoint(int changes) {
    return ++searches > MAX_LINE_SEARCHES * (1 + 2 * interiorPasses)
        || interiorPasses == 0 && changes > MAX_LINE_SEARCH_CHANGES;
  }

  /** Runs an interior-point pass, and returns how many rows enter or leave in the next step. */
  private int runInteriorPoint() {
    workingSet.monitor.note(WorkMonitor.Event.INTERIOR_POINT_PASS);
    boolean whole = gatherInteriorRows();
    new InteriorPoint(workingSet, interiorRows).run(fullPasses, stopEarly);
    interiorRows.clear();
    interiorPasses++;
    searches = 0;
    pathLength += primal.scale();
    if (interiorPasses > MAX_PASSES) {
      throw new NumericalFailure("the active-set method did not converge");
    }
    if (whole && ++fullPasses > MAX_FULL_PASSES) {
      // Tolerate more negative multipliers, so that fewer rows leave and the iteration ends.
      workingSet.releaseMargin =
          RELEASE_MARGIN_GROWTH * (workingSet.releaseMargin + primal.valueTolerance());
    }
    if (stopEarly.getAsBoolean()) {
      return 0;
    }
    workingSet.findStep();
    primal.touchMoved();
    return takeStep(workingSet.rowsTouched());
  }

  /** Gathers inequalities breadth first, and returns whether it reached all that could matter. */
  private boolean gatherInteriorRows() {
    interiorRows.reserve(matrix.rowCapacity());
    Worklist touched = primal.touched;
    long limit = (long) touched.size() * (interiorPasses == 0 ? 1 : NEIGHBOURHOOD_GROWTH);
    int next = 0;
    for (; next < touched.size() && next < limit; next++) {
      int variable = touched.get(next);
      for (int u = matrix.byColumn.start(variable); u < matrix.byColumn.end(variable); u++) {
        int row = matrix.byColumn.indices()[u];
        workingSet.markRowDirty(row);
        if (!matrix.isEquality(row)) {
          interiorRows.add(row);
        }
      }
    }
    return next == touched.size();
  }

  /** Moves along the Newton step, and returns how many rows entered or left the working set. */
  private int takeStep(Worklist rows) {
    SparseLdl ldl = workingSet.ldl;
    boolean searched = cycling;
    double fraction = searched ? lineSearch.search(rows) : 1;
    if (fraction < 1) {
      ldl.shortenStep(fraction);
      for (int i = 0; i < ldl.movedCount(); i++) {
        primal.markDirty(ldl.moved(i));
      }
    }
    double distance = fraction * ldl.largestMove();
    pathLength += distance;
    primal.move();
    activeSetPredictor.noteStep(ldl.movedCount());
    double noise = workingSet.multiplierTolerance(distance);
    int changes = 0;
    for (int i = 0; i < rows.size(); i++) {
      changes += updateRow(rows.get(i), noise) ? 1 : 0;
    }
    blockingRowPredictor.run();
    return changes + (searched ? lineSearch.activateBlockingRows() : 0);
  }

  /** Updates a row after a step, and returns whether it entered or left the working set. */
  private boolean updateRow(int row, double noise) {
    if (!workingSet.isActive(row)) {
      double slack = workingSet.fastResidual(row);
      activeSetPredictor.noteSlack(row, slack);
      if (slack < 0 && workingSet.isViolated(row)) {
        enter(row);
        return true;
      }
      return false;
    }
    double multiplier = workingSet.applyStep(row);
    if (!matrix.isEquality(row)) {
      activeSetPredictor.watch(row);
      if (multiplier < -noise) {
        workingSet.release(row);
        return true;
      }
    }
    return false;
  }

  private void enter(int row) {
    workingSet.activateViolated(row);
    if (!cycling && !entered.contains(row)) {
      blockingRowPredictor.noteBlocking(row);
    }
    entries[row] = entered.add(row) ? 1 : entries[row] + 1;
    cycling |= entries[row] >= CYCLING_ENTRIES;
  }
}
