package org.qoca.solver.internal.activeset;

import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.MinHeap;
import org.qoca.solver.internal.NumericalFailure;
import org.qoca.solver.internal.WorkMonitor;

/**
 * Finds the working set of difference constraints by merging and splitting blocks, as in Dwyer,
 * Marriott and Stuckey's variable placement with separation constraints, but in rounds that visit
 * only the blocks that change. A round settles blocks until no multiplier is negative, and then
 * merges across the violated rows, the worst first. A round that finds none has shown the
 * optimality conditions.
 */
final class BlockIteration {
  private static final int NONE = BlockForest.NONE;

  /** Relative to the numbers in it, the violation at which a row enters: some ulps. */
  private static final double ACTIVATION_TOLERANCE = 0x1p-48;

  /**
   * The same for a row that no split can mend: it contradicts the others by rounding in the
   * constants.
   */
  private static final double CONTRADICTION_TOLERANCE = 0x1p-28;

  /** Added to the numbers for that test, since the row may have been accepted among larger ones. */
  private static final double MAGNITUDE_FLOOR = 256;

  /**
   * The rounds can cycle, so they are given up after this many and the next. This part serves small
   * systems.
   */
  private static final int BASE_ROUNDS = 100;

  /**
   * For each unit of the square root of the number of variables: several times what a heap of boxes
   * takes.
   */
  private static final int ROUNDS_PER_ROOT = 6;

  private final BlockForest forest;
  private final ConstraintMatrix matrix;
  private final WorkMonitor monitor;
  private final BlockSplitter splitter;

  /**
   * Variables whose block is to be settled, and roots whose block has been settled in this round.
   */
  private final Worklist unsettled = new Worklist();

  private final Worklist settled = new Worklist();

  /** The roots, and former roots, of all blocks settled in this solve. */
  private final Worklist touched = new Worklist();

  private final Worklist marked = new Worklist();
  private final Worklist candidates = new Worklist();
  private final IntList rigidRows = new IntList();
  private final MinHeap violated = new MinHeap();

  /** The key of each row's latest entry in that heap, which is negative, or zero if it has none. */
  private double[] keys = {};

  BlockIteration(BlockForest forest, WorkMonitor monitor) {
    this.forest = forest;
    this.matrix = forest.matrix;
    this.monitor = monitor;
    splitter = new BlockSplitter(forest, unsettled);
  }

  void reserve() {
    int capacity = matrix.variableCapacity();
    splitter.reserve(capacity);
    unsettled.reserve(capacity);
    settled.reserve(capacity);
    touched.reserve(capacity);
    marked.reserve(capacity);
    candidates.reserve(matrix.rowCapacity());
    keys = Front.atLeast(keys, matrix.rowCapacity());
  }

  /**
   * The caller lists here a variable of each block that has changed. After a failure, so does this
   * class.
   */
  Worklist unsettled() {
    return unsettled;
  }

  /** The caller empties this list. */
  Worklist touched() {
    return touched;
  }

  double scale(int root) {
    return splitter.scale(root);
  }

  /** Returns whether it found the minimum. */
  boolean run() {
    for (int round = 0; !unsettled.isEmpty(); round++) {
      if (round > BASE_ROUNDS
          && round > BASE_ROUNDS + ROUNDS_PER_ROOT * Math.sqrt(touched.size())) {
        return false;
      }
      monitor.note(WorkMonitor.Event.BLOCK_ROUND);
      settleAll();
      for (int i = 0; i < settled.size(); i++) {
        int root = settled.get(i);
        touched.add(root);
        scan(root, true);
      }
      candidates.clear();
      splitForRigidRows();
      settled.clear();
      mergeAll();
    }
    return true;
  }

  private void settleAll() {
    while (!unsettled.isEmpty()) {
      int root = forest.roots[unsettled.pop()];
      if (!settled.contains(root) && splitter.settle(root)) {
        settled.add(root);
      }
    }
  }

  /**
   * Queues the violated rows of the members from one on.
   *
   * @param withRigid whether also to list those that merging cannot mend
   */
  private void scan(int first, boolean withRigid) {
    BlockForest f = forest;
    int[] rows = matrix.byColumn.indices();
    int root = f.roots[first];
    for (int variable = first; variable != NONE; variable = f.nexts[variable]) {
      double value = f.positions[root] + f.offsets[variable];
      for (int u = matrix.byColumn.start(variable), end = matrix.byColumn.end(variable);
          u < end;
          u++) {
        int row = rows[u];
        if (!f.inForest[row]) {
          int low = f.lows[row];
          double slack =
              (low == variable ? f.value(f.highs[row]) - value : value - f.value(low))
                  - f.gaps[row];
          if (slack < 0 || matrix.isEquality(row)) {
            queue(row, slack, withRigid);
          }
        }
      }
    }
  }

  /** Equalities go first, and join their blocks even if they hold. */
  private void queue(int row, double slack, boolean withRigid) {
    if (isRigid(row)) {
      if (withRigid && isViolated(row, slack) && candidates.add(row)) {
        rigidRows.add(row);
      }
    } else if (matrix.isEquality(row) || isViolated(row, slack)) {
      offer(row, matrix.isEquality(row) ? Double.NEGATIVE_INFINITY : slack);
    }
  }

  private void offer(int row, double key) {
    if (key < keys[row]) {
      keys[row] = key;
      violated.add(key, row);
    }
  }

  private double magnitude(int row) {
    return forest.magnitude(forest.lows[row]) + forest.magnitude(forest.highs[row]);
  }

  private boolean isViolated(int row, double slack) {
    return matrix.violation(row, slack) > ACTIVATION_TOLERANCE * magnitude(row);
  }

  /**
   * Returns the root of a variable's block, or NONE if that is anchored, or is the ground itself.
   */
  private int body(int variable) {
    return variable == NONE || forest.isAnchored(forest.roots[variable])
        ? NONE
        : forest.roots[variable];
  }

  /** Returns whether the forest already fixes the distance between a row's ends. */
  private boolean isRigid(int row) {
    return body(forest.lows[row]) == body(forest.highs[row]);
  }

  /** Opens the path that holds each such row violated. The parts are then merged across it. */
  private void splitForRigidRows() {
    for (int i = 0; i < rigidRows.size(); i++) {
      int row = rigidRows.get(i);
      if (isSettled(forest.lows[row]) && isSettled(forest.highs[row])) {
        markFor(row);
      } else {
        unsettle(forest.lows[row]);
        unsettle(forest.highs[row]);
      }
    }
    rigidRows.clear();
    if (!marked.isEmpty()) {
      for (int i = 0; i < marked.size(); i++) {
        splitter.splitMarked(marked.get(i));
      }
      marked.clear();
      settled.clear();
      splitter.setSplitting(false);
      settleAll();
      splitter.setSplitting(true);
      for (int i = 0; i < settled.size(); i++) {
        unsettled.add(settled.get(i));
        scan(settled.get(i), false);
      }
    }
  }

  private boolean isSettled(int variable) {
    return variable == NONE || settled.contains(forest.roots[variable]);
  }

  private void unsettle(int variable) {
    if (variable != NONE) {
      unsettled.add(variable);
    }
  }

  private void markFor(int row) {
    double slack = forest.slack(row);
    int root =
        slack < 0
            ? splitter.markOnPath(forest.highs[row], forest.lows[row])
            : splitter.markOnPath(forest.lows[row], forest.highs[row]);
    if (root != NONE) {
      marked.add(root);
    } else if (Math.abs(slack) > CONTRADICTION_TOLERANCE * (magnitude(row) + MAGNITUDE_FLOOR)) {
      throw new NumericalFailure("a constraint could not be met");
    }
  }

  private void mergeAll() {
    while (!violated.isEmpty()) {
      double key = violated.leastKey();
      int row = violated.pop();
      if (key != keys[row]) {
        continue;
      }
      keys[row] = 0;
      if (isRigid(row)) {
        continue;
      }
      double slack = forest.slack(row);
      if (matrix.isEquality(row)) {
        merge(row);
      } else if (isViolated(row, slack)) {
        if (slack > key && !violated.isEmpty() && slack > violated.leastKey()) {
          offer(row, slack);
        } else {
          merge(row);
        }
      }
    }
  }

  /** The smaller block joins the larger, unless it is anchored. */
  private void merge(int row) {
    BlockForest f = forest;
    int lowBody = body(f.lows[row]);
    int highBody = body(f.highs[row]);
    boolean lowJoins = highBody == NONE || lowBody != NONE && f.sizes[lowBody] < f.sizes[highBody];
    int joining = lowJoins ? f.lows[row] : f.highs[row];
    int host = f.otherEnd(row, joining);
    f.inForest[row] = true;
    if (host == NONE) {
      f.reroot(joining, row);
    } else {
      int old = f.roots[joining];
      int root = f.roots[host];
      double value = f.value(joining);
      f.attach(joining, host, row);
      double wanted = value - f.offsets[joining];
      f.growFrom(joining);
      if (f.blockLevels[old] > f.blockLevels[root]) {
        f.blockLevels[root] = f.blockLevels[old];
        f.blockWeights[root] = f.blockWeights[old];
        f.positions[root] = wanted;
      } else if (f.blockLevels[old] == f.blockLevels[root]) {
        f.blockWeights[root] += f.blockWeights[old];
        f.positions[root] +=
            (wanted - f.positions[root]) * (f.blockWeights[old] / f.blockWeights[root]);
      }
    }
    unsettled.add(joining);
    // Scanning the newcomers at once follows a whole chain of pushes in one round.
    scan(joining, false);
  }
}
