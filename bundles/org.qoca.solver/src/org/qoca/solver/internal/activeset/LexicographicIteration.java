package org.qoca.solver.internal.activeset;

import java.util.Arrays;
import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.IntSet;
import org.qoca.solver.internal.NumericalFailure;

/**
 * Finds the working set of the lexicographic problem. It ends when no row outside the set is
 * violated and none in it has a negative multiplier, and has three stages, each slower and surer
 * than the last:
 *
 * <ol>
 *   <li>The primal-dual active-set method, in which all such rows enter and leave at once.
 *   <li>The same, but rows leave only when none is violated.
 *   <li>The primal active-set method, whose steps stop at the first row that blocks them.
 * </ol>
 */
final class LexicographicIteration {
  /** Relative to its magnitude, the violation at which a row enters: some ulps. */
  private static final double ACTIVATION_TOLERANCE = 0x1p-48;

  /**
   * A row that enters this often in one solve ends the first stage. Entering twice is no sign of
   * cycling.
   */
  private static final int ENTRIES_IN_FIRST_STAGE = 3;

  /**
   * The same for the second stage. Tuned: it often succeeds late, and the third gains one row a
   * step.
   */
  private static final int ENTRIES_IN_SECOND_STAGE = 8;

  /** From this many entries on, a row leaves only by itself, which rules out blocking at once. */
  private static final int ENTRIES_BEFORE_LEAVING_SINGLY = 16;

  /**
   * A row that has entered this often is cycling on rounding in its multiplier, which is a failure.
   */
  private static final int MAX_ENTRIES = 40;

  /** With the next, the steps after which the solve has failed. This part serves small systems. */
  private static final int BASE_STEPS = 500;

  /** Far above the few times that a row usually enters and leaves. */
  private static final int STEPS_PER_ROW = 20;

  private final LexicographicState state;
  private final ConstraintMatrix matrix;
  private final MultifrontalQr qr;
  private final IntSet negative;
  private final ChainPredictor predictor;

  /**
   * The variables that have moved in this solve, and the rows that have entered, with how often.
   */
  private final Worklist touched = new Worklist();

  private final Worklist entered = new Worklist();
  private int[] entries = {};
  private int mostEntries;
  private boolean[] everActive = {};

  /** The rows to test for violation after the next step. */
  private final Worklist toTest = new Worklist();

  private final IntList violated = new IntList();
  private final IntList leaving = new IntList();

  /** The iterate. In the third stage it lags behind the minimum, at the variables listed. */
  private double[] point = {};

  private final Worklist lagging = new Worklist();

  LexicographicIteration(LexicographicState state, MultifrontalQr qr) {
    this.state = state;
    this.matrix = state.matrix;
    this.qr = qr;
    this.negative = qr.multipliers().negative();
    this.predictor = new ChainPredictor(state);
  }

  void reserve() {
    if (point.length < matrix.variableCapacity()) {
      point = Arrays.copyOf(point, matrix.variableCapacity());
      touched.reserve(point.length);
      lagging.reserve(point.length);
    }
    if (entries.length < matrix.rowCapacity()) {
      entries = Arrays.copyOf(entries, matrix.rowCapacity());
      everActive = Arrays.copyOf(everActive, entries.length);
      entered.reserve(entries.length);
      toTest.reserve(entries.length);
    }
    predictor.reserve();
  }

  /** The variables that have moved. The caller empties the list. */
  Worklist touched() {
    return touched;
  }

  /** Sets a variable's displacement, as when its origin moves. */
  void place(int variable, double displacement) {
    state.displacements[variable] = displacement;
    point[variable] = displacement;
  }

  /** Takes in a row that is new or has a new right side. */
  void admit(int row) {
    if (state.isActive(row)) {
      qr.rhsChanged(row);
    } else if (matrix.isEquality(row)) {
      activate(row);
    } else {
      toTest.add(row);
    }
  }

  /** To be called while the row is still in the matrix. */
  void forget(int row) {
    if (row < everActive.length && everActive[row]) {
      everActive[row] = false;
      state.active[row] = 0;
      qr.multipliers().forget(row);
      qr.reorderAround(row);
    }
  }

  private void activate(int row) {
    state.active[row] = 1;
    everActive[row] = true;
    qr.rowActivated(row);
  }

  private void enter(int row) {
    activate(row);
    entries[row] = entered.add(row) ? 1 : entries[row] + 1;
    mostEntries = Math.max(mostEntries, entries[row]);
  }

  private void release(int row) {
    state.active[row] = 0;
    qr.rowReleased(row);
    toTest.add(row);
  }

  /** Returns whether the working set stayed the same. */
  boolean run() {
    mostEntries = 0;
    int steps = 0;
    for (boolean done = false; !done; steps++) {
      if (steps > BASE_STEPS + (long) STEPS_PER_ROW * entered.size()) {
        throw new NumericalFailure("the active-set method did not converge");
      }
      qr.solve();
      done = mostEntries < ENTRIES_IN_SECOND_STAGE ? takeFullStep() : takeFeasibleStep();
    }
    entered.clear();
    return steps == 1;
  }

  private void listRowsOf(Worklist variables) {
    int[] rows = matrix.byColumn.indices();
    for (int i = 0; i < variables.size(); i++) {
      int variable = variables.get(i);
      touched.add(variable);
      for (int u = matrix.byColumn.start(variable), end = matrix.byColumn.end(variable);
          u < end;
          u++) {
        if (!state.isActive(rows[u])) {
          toTest.add(rows[u]);
        }
      }
    }
  }

  /** Lists the rows that the minimum violates. */
  private void findViolated() {
    violated.clear();
    for (int i = 0; i < toTest.size(); i++) {
      int row = toTest.get(i);
      double slack = state.slack(row, state.displacements);
      if (slack < 0
          && !state.isActive(row)
          && slack < -ACTIVATION_TOLERANCE * state.magnitude(row)) {
        violated.add(row);
      }
    }
    toTest.clear();
  }

  /** Returns whether the working set is final. */
  private boolean takeFullStep() {
    Worklist moved = qr.moved();
    listRowsOf(moved);
    findViolated();
    boolean releasesAll = violated.isEmpty() || mostEntries < ENTRIES_IN_FIRST_STAGE;
    leaving.clear();
    for (int i = 0; i < negative.size(); i++) {
      if (releasesAll || qr.multipliers().isDueToConflict(negative.get(i))) {
        leaving.add(negative.get(i));
      }
    }
    if (!violated.isEmpty() && mostEntries <= 1) {
      predictor.extend(violated, point, moved.size());
    }
    for (int i = 0; i < moved.size(); i++) {
      state.lastSteps[moved.get(i)] = state.displacements[moved.get(i)] - point[moved.get(i)];
      point[moved.get(i)] = state.displacements[moved.get(i)];
    }
    for (int i = 0; i < violated.size(); i++) {
      enter(violated.get(i));
    }
    for (int i = 0; i < leaving.size(); i++) {
      release(leaving.get(i));
    }
    return violated.isEmpty() && leaving.isEmpty();
  }

  /** Goes towards the minimum until a row blocks, and returns whether the working set is final. */
  private boolean takeFeasibleStep() {
    for (int i = 0; i < qr.moved().size(); i++) {
      lagging.add(qr.moved().get(i));
    }
    listRowsOf(lagging);
    findViolated();
    double fraction = 1;
    for (int i = 0; i < violated.size(); i++) {
      fraction = Math.min(fraction, blockingFraction(violated.get(i)));
    }
    for (int i = 0; i < violated.size(); i++) {
      if (blockingFraction(violated.get(i)) <= fraction) {
        enter(violated.get(i));
      } else {
        toTest.add(violated.get(i));
      }
    }
    for (int i = 0; i < lagging.size(); i++) {
      int variable = lagging.get(i);
      point[variable] =
          state.displacements[variable]
              - (1 - fraction) * (state.displacements[variable] - point[variable]);
    }
    if (!violated.isEmpty()) {
      return false;
    }
    lagging.clear();
    return !releaseNegative();
  }

  /** A row that is tight but for rounding blocks at once. */
  private double blockingFraction(int row) {
    double slack = state.slack(row, point);
    return slack <= ACTIVATION_TOLERANCE * state.magnitude(row)
        ? 0
        : slack / (slack - state.slack(row, state.displacements));
  }

  /** Releases rows with a negative multiplier, and returns whether there were any. */
  private boolean releaseNegative() {
    leaving.clear();
    int best = -1;
    int fewest = MAX_ENTRIES;
    for (int i = 0; i < negative.size(); i++) {
      int row = negative.get(i);
      int count = entered.contains(row) ? entries[row] : 0;
      if (count < ENTRIES_BEFORE_LEAVING_SINGLY) {
        leaving.add(row);
      } else if (count < fewest) {
        best = row;
        fewest = count;
      }
    }
    if (leaving.isEmpty() && !negative.isEmpty()) {
      if (best < 0) {
        throw new NumericalFailure("the active-set method cycled");
      }
      leaving.add(best);
    }
    for (int i = 0; i < leaving.size(); i++) {
      release(leaving.get(i));
    }
    return !leaving.isEmpty();
  }
}
