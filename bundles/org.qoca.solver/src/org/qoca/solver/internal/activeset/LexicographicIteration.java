package org.qoca.solver.internal.activeset;

import java.util.Arrays;
import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.IntSet;
import org.qoca.solver.internal.NumericalFailure;
import org.qoca.solver.internal.WorkMonitor;

/**
 * Finds the working set of the lexicographic problem. It ends when no row outside the set is
 * violated and none in it has a negative multiplier.
 *
 * <p>It begins as a primal-dual active-set method, in which all such rows enter and leave at once.
 * That usually ends in a few steps, but can cycle. It then becomes a primal method, whose steps
 * stop at the first row that blocks them. That gains about one row a step, so if many are in play
 * it starts from the solution of a {@link WeightedSurrogate}.
 */
final class LexicographicIteration {
  /** Relative to its magnitude, the violation at which a row enters: some ulps. */
  private static final double ACTIVATION_TOLERANCE = 0x1p-48;

  /** A row that enters this often in one solve counts as cycling. Entering twice is no proof. */
  private static final int CYCLING_ENTRIES = 3;

  /**
   * The primal method turns to the surrogate after this many steps. Tuned: they are cheap, and the
   * surrogate takes a few dozen factorisations of the whole component.
   */
  private static final int STEPS_BEFORE_SURROGATE = 200;

  /**
   * It does so at once if this many rows have entered, since it would not finish within those
   * steps.
   */
  private static final int ROWS_FOR_SURROGATE = 1500;

  /** It does so after a trial if this many rows are still violated, for the same reason. */
  private static final int VIOLATIONS_FOR_SURROGATE = 100;

  /** The steps of that trial. Tuned: most solves that cycle end within them. */
  private static final int TRIAL_STEPS = 20;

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
  private final WorkMonitor monitor;
  private final IntSet negative;
  private final ChainPredictor predictor;

  /**
   * The variables that have moved in this solve, and the rows that have entered, with how often.
   */
  private final Worklist touched = new Worklist();

  private final Worklist entered = new Worklist();
  private int[] entries = {};
  private int mostEntries;

  /** The rows that were released on trial in this solve. */
  private final IntSet tried = new IntSet();

  private boolean[] everActive = {};

  /** The rows to test for violation after the next step. */
  private final Worklist toTest = new Worklist();

  private final IntList violated = new IntList();
  private final IntList leaving = new IntList();

  /** The iterate. In the primal method it lags behind the minimum, at the variables listed. */
  private double[] point = {};

  private final Worklist lagging = new Worklist();

  LexicographicIteration(LexicographicState state, MultifrontalQr qr, WorkMonitor monitor) {
    this.monitor = monitor;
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

  /** To be called while the row is still in the matrix. Returns whether the factor changes. */
  boolean forget(int row) {
    if (row >= everActive.length || !everActive[row]) {
      return false;
    }
    everActive[row] = false;
    state.active[row] = 0;
    qr.multipliers().forget(row);
    qr.reorderAround(row);
    return true;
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

  private int entriesOf(int row) {
    return entered.contains(row) ? entries[row] : 0;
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
    boolean guessed = false;
    for (boolean done = false; !done; steps++) {
      if (steps > BASE_STEPS + (long) STEPS_PER_ROW * entered.size()) {
        throw new NumericalFailure("the active-set method did not converge");
      }
      boolean cycling = mostEntries >= CYCLING_ENTRIES;
      if (cycling && !guessed && needsSurrogate(steps)) {
        guessed = true;
        adoptSurrogate();
      }
      qr.solve();
      done = (!cycling ? takeFullStep() : takeFeasibleStep()) && !releaseUncertain();
    }
    entered.clear();
    tried.clear();
    return steps == 1;
  }

  /**
   * Rounding that passes for a multiplier would overrule every lower level. So each row that may be
   * held by no more is released once, and enters again if it is needed. Returns whether any was.
   */
  private boolean releaseUncertain() {
    IntSet uncertain = qr.multipliers().uncertain();
    boolean any = false;
    while (!uncertain.isEmpty()) {
      int row = uncertain.pop();
      if (tried.add(row)) {
        release(row);
        any = true;
      }
    }
    return any;
  }

  private boolean needsSurrogate(int steps) {
    return steps > STEPS_BEFORE_SURROGATE
        || entered.size() > ROWS_FOR_SURROGATE
        || steps > TRIAL_STEPS && violated.size() > VIOLATIONS_FOR_SURROGATE;
  }

  private void adoptSurrogate() {
    WeightedSurrogate surrogate = new WeightedSurrogate(state, monitor);
    if (!surrogate.solve(entered)) {
      return;
    }
    for (int i = 0; i < surrogate.variables.size(); i++) {
      int variable = surrogate.variables.get(i);
      point[variable] = surrogate.displacement(variable);
      lagging.add(variable);
    }
    for (int i = 0; i < surrogate.rows.size(); i++) {
      int row = surrogate.rows.get(i);
      if (surrogate.isActive(row) && !state.isActive(row)) {
        activate(row);
      } else if (!surrogate.isActive(row) && state.isActive(row)) {
        release(row);
      }
    }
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
    leaving.clear();
    for (int i = 0; i < negative.size(); i++) {
      leaving.add(negative.get(i));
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
      int count = entriesOf(row);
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
