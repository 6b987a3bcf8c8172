package org.qoca.solver.internal.activeset;

import java.util.Arrays;

/**
 * The sparse LDL' factorisation of the Newton matrix {@code W + A' rho A}, in double-double. An
 * update is a partial left-looking refactorisation: each column that a change reaches is recomputed
 * from W, A and earlier columns. Unlike rank-one updates, that accumulates no error.
 */
final class SparseLdl {
  /** Entries of L below this are dropped. They decay along a mesh, and subnormals are slow. */
  private static final double DROP_TOLERANCE = 0x1p-200;

  /**
   * An update below this part of rho is made in plain doubles. Its rounding, 2^-53 of that, is less
   * than double-double already loses in the penalty terms.
   */
  private static final double SMALL_UPDATE = 0x1p-56;

  /** A pivot below this part of its diagonal entry is all rounding in 106 bits, and is raised. */
  private static final double MIN_RELATIVE_PIVOT = 0x1p-104;

  private final ConstraintMatrix matrix;
  private final EliminationTree tree;

  /** The variables to reorder, because a row does not fit the pattern or has gone. */
  private final Worklist toReorder = new Worklist();

  /** The variables whose columns must be recomputed. */
  private final Worklist stale = new Worklist();

  private double[] pivots = {};
  private double[] reciprocals = {};

  /** For each column, the most that it subtracts from any later entry. */
  private double[] updateBounds = {};

  /** A double-double vector that is zero between calls. */
  private double[] work = {};

  private double[] step = {};
  private final Worklist moved = new Worklist();

  /** By height in the tree, the variables that await back substitution. */
  private final Worklist[] pending = new Worklist[EliminationTree.MAX_HEIGHT + 1];

  private double largestMove;
  private long revision;

  SparseLdl(ConstraintMatrix matrix) {
    this.matrix = matrix;
    this.tree = new EliminationTree(matrix);
    Arrays.setAll(pending, height -> new Worklist());
  }

  void reserve(int capacity) {
    tree.reserve(capacity);
    toReorder.reserve(capacity);
    stale.reserve(capacity);
    pivots = Arrays.copyOf(pivots, 2 * capacity);
    reciprocals = Arrays.copyOf(reciprocals, 2 * capacity);
    updateBounds = Arrays.copyOf(updateBounds, capacity);
    work = new double[2 * capacity];
    step = new double[2 * capacity];
    moved.reserve(capacity);
    moved.clear();
    for (Worklist level : pending) {
      level.reserve(capacity);
    }
  }

  /** Returns a number that changes whenever the matrix does. */
  long revision() {
    return revision;
  }

  void diagonalChanged(int variable) {
    revision++;
    stale.add(variable);
  }

  void rowActivated(int row) {
    revision++;
    markVariables(row, tree.fits(row) ? stale : toReorder);
  }

  /** A row that leaves the working set stays in the pattern, since it may well come back. */
  void penaltyChanged(int row) {
    revision++;
    markVariables(row, stale);
  }

  void rowRemoved(int row) {
    markVariables(row, toReorder);
  }

  private void markVariables(int row, Worklist list) {
    for (int p = matrix.byRow.start(row); p < matrix.byRow.end(row); p++) {
      list.add(matrix.byRow.indices()[p]);
    }
  }

  /** Refactorises for the changes announced since the last update, given the usual rho. */
  void update(double[] diagonal, double[] penalties, double penalty) {
    if (!toReorder.isEmpty()) {
      tree.reorder(toReorder, penalties, stale);
      toReorder.clear();
    }
    int[] reach = tree.reach();
    for (int i = tree.computeReach(stale); i < reach.length; i++) {
      int variable = reach[i];
      tree.leave(variable);
      if (stale.contains(variable)) {
        DoubleDouble.set(work, variable, diagonal[variable], 0);
        gatherRows(variable, penalties);
        // In exact arithmetic the pivot is at least the variable's entry of W.
        double least =
            Math.max(
                diagonal[variable], MIN_RELATIVE_PIVOT * work[2 * variable] + Double.MIN_NORMAL);
        subtractEarlierColumns(variable, SMALL_UPDATE * penalty);
        storeColumn(variable, least);
      }
    }
    stale.clear();
  }

  private void gatherRows(int variable, double[] penalties) {
    long[] ranks = tree.ranks();
    long rank = ranks[variable];
    int[] rows = matrix.byColumn.indices();
    int[] variables = matrix.byRow.indices();
    double[] coefficients = matrix.byRow.values();
    for (int u = matrix.byColumn.start(variable), last = matrix.byColumn.end(variable);
        u < last;
        u++) {
      int row = rows[u];
      if (penalties[row] != 0) {
        double high = penalties[row] * matrix.byColumn.values()[u];
        double low = Math.fma(penalties[row], matrix.byColumn.values()[u], -high);
        for (int p = matrix.byRow.start(row), end = matrix.byRow.end(row); p < end; p++) {
          if (ranks[variables[p]] >= rank) {
            DoubleDouble.addProduct(work, variables[p], coefficients[p], high, low);
          }
        }
      }
    }
  }

  private void subtractEarlierColumns(int variable, double smallUpdate) {
    int[] rowPattern = tree.rowPattern.indices();
    double[] values = tree.columns.values();
    for (int m = tree.rowPattern.start(variable), last = tree.rowPattern.end(variable);
        m < last;
        m += 2) {
      int owner = rowPattern[m];
      int own = tree.columns.start(owner) + rowPattern[m + 1];
      if (values[2 * own] == 0) {
        continue;
      }
      double pivot = pivots[2 * owner];
      double high = -values[2 * own] * pivot;
      if (tree.isSorted(owner) && updateBounds[owner] <= smallUpdate) {
        addSmallUpdate(own, tree.columns.end(owner), high);
      } else {
        double low =
            DoubleDouble.productError(
                -values[2 * own], -values[2 * own + 1], pivot, pivots[2 * owner + 1], high);
        addLaterEntries(owner, own, high, low);
      }
    }
  }

  /** Adds a small update to the low parts of the sums, in plain doubles. */
  private void addSmallUpdate(int from, int to, double multiple) {
    int[] later = tree.columns.indices();
    double[] values = tree.columns.values();
    double[] sums = work;
    for (int p = from; p < to; p++) {
      sums[2 * later[p] + 1] += multiple * values[2 * p];
    }
  }

  private void addLaterEntries(int owner, int own, double high, double low) {
    int[] later = tree.columns.indices();
    double[] values = tree.columns.values();
    double[] sums = work;
    long[] ranks = tree.ranks();
    long rank = ranks[later[own]];
    boolean sorted = tree.isSorted(owner);
    for (int p = sorted ? own : tree.columns.start(owner), end = tree.columns.end(owner);
        p < end;
        p++) {
      if (sorted || ranks[later[p]] >= rank) {
        DoubleDouble.addProduct(sums, later[p], high, low, values[2 * p], values[2 * p + 1]);
      }
    }
  }

  private void storeColumn(int variable, double leastPivot) {
    if (!(DoubleDouble.setSum(pivots, variable, work[2 * variable], work[2 * variable + 1])
        >= leastPivot)) {
      DoubleDouble.set(pivots, variable, leastPivot, 0);
    }
    DoubleDouble.set(work, variable, 0, 0);
    DoubleDouble.setReciprocal(
        reciprocals, variable, pivots[2 * variable], pivots[2 * variable + 1]);
    double high = reciprocals[2 * variable];
    double low = reciprocals[2 * variable + 1];
    double[] values = tree.columns.values();
    double largest = 0;
    for (int p = tree.columns.start(variable), end = tree.columns.end(variable); p < end; p++) {
      int later = tree.columns.indices()[p];
      double sum = DoubleDouble.normalise(work, later);
      largest = Math.abs(sum) > largest ? Math.abs(sum) : largest;
      if (Math.abs(sum * high) > DROP_TOLERANCE) {
        DoubleDouble.setProduct(values, p, sum, work[2 * later + 1], high, low);
        stale.add(later);
      } else if (values[2 * p] != 0) {
        DoubleDouble.set(values, p, 0, 0);
        stale.add(later);
      }
      DoubleDouble.set(work, later, 0, 0);
    }
    updateBounds[variable] = largest * high * largest;
  }

  /** Returns the double-double vector in which to put the right side just before {@link #solve}. */
  double[] rhs() {
    return work;
  }

  /**
   * Solves for the Newton step, given a right side that is zero but for the listed variables. Back
   * substitution skips each subtree whose residual is negligible, so the cost follows the number of
   * variables that move.
   */
  void solve(Worklist nonZeros, double negligible) {
    int[] reach = tree.reach();
    int first = tree.computeReach(nonZeros);
    forwardSolve(first, negligible);

    for (int i = reach.length - 1; i >= first; i--) {
      if (backSubstitute(reach[i], negligible)) {
        queueChildren(reach[i]);
      }
      tree.leave(reach[i]);
    }
    for (int height = EliminationTree.MAX_HEIGHT; height >= 0; height--) {
      Worklist level = pending[height];
      if (height < EliminationTree.MAX_HEIGHT) {
        level.sort();
      }
      for (int i = 0; i < level.size(); i++) {
        if (backSubstitute(level.get(i), negligible) && height > 0) {
          queueChildren(level.get(i));
        }
      }
      level.clear();
    }
    moved.sort();
  }

  /** Solves for the wanted variables, those of the right side and their ancestors only. */
  void solveFor(Worklist wanted, Worklist nonZeros, double negligible) {
    int[] reach = tree.reach();
    int first = tree.computeReach(nonZeros);
    forwardSolve(first, negligible);
    for (int i = reach.length - 1, last = tree.computeReach(wanted, first); i >= last; i--) {
      backSubstitute(reach[i], negligible);
      tree.leave(reach[i]);
    }
  }

  void clearStep() {
    for (int i = 0; i < moved.size(); i++) {
      DoubleDouble.set(step, moved.get(i), 0, 0);
    }
    moved.clear();
    largestMove = 0;
  }

  private void forwardSolve(int first, double negligible) {
    clearStep();
    int[] reach = tree.reach();
    for (int i = first; i < reach.length; i++) {
      forwardSubstitute(reach[i], negligible);
    }
  }

  private void forwardSubstitute(int variable, double negligible) {
    double high = DoubleDouble.normalise(work, variable);
    double low = work[2 * variable + 1];
    DoubleDouble.set(work, variable, 0, 0);
    if (Math.abs(high) > negligible) {
      int[] later = tree.columns.indices();
      double[] values = tree.columns.values();
      for (int p = tree.columns.start(variable), end = tree.columns.end(variable); p < end; p++) {
        DoubleDouble.addProduct(work, later[p], -high, -low, values[2 * p], values[2 * p + 1]);
      }
      DoubleDouble.setProduct(
          step, variable, high, low, reciprocals[2 * variable], reciprocals[2 * variable + 1]);
    }
  }

  /**
   * Back substitution. Returns false if the step is zero for the variable and its whole column, as
   * then it is for its subtree.
   */
  private boolean backSubstitute(int variable, double negligible) {
    int[] later = tree.columns.indices();
    double[] values = tree.columns.values();
    double[] moves = step;
    double high = moves[2 * variable];
    double low = moves[2 * variable + 1];
    boolean nonZero = high != 0;
    for (int p = tree.columns.start(variable), end = tree.columns.end(variable); p < end; p++) {
      double move = -moves[2 * later[p]];
      if (move != 0) {
        double product = move * values[2 * p];
        double sum = high + product;
        low +=
            DoubleDouble.sumError(high, product, sum)
                + DoubleDouble.productError(
                    move, -moves[2 * later[p] + 1], values[2 * p], values[2 * p + 1], product);
        high = sum;
        nonZero = true;
      }
    }
    if (!nonZero) {
      return false;
    }
    double size = Math.abs(DoubleDouble.setSum(moves, variable, high, low));
    if (size * pivots[2 * variable] > negligible) {
      moved.add(variable);
      largestMove = size > largestMove ? size : largestMove;
    } else {
      DoubleDouble.set(moves, variable, 0, 0);
    }
    return true;
  }

  private void queueChildren(int variable) {
    int[] rowPattern = tree.rowPattern.indices();
    int start = tree.rowPattern.start(variable);
    for (int m = start, end = start + 2 * tree.childCount(variable); m < end; m += 2) {
      if (!tree.isReached(rowPattern[m])) {
        pending[tree.height(rowPattern[m])].add(rowPattern[m]);
      }
    }
  }

  /** Returns the last step in double-double, which is zero but for the variables it moves. */
  double[] step() {
    return step;
  }

  int movedCount() {
    return moved.size();
  }

  int moved(int position) {
    return moved.get(position);
  }

  double largestMove() {
    return largestMove;
  }

  void shortenStep(double fraction) {
    for (int i = 0; i < moved.size(); i++) {
      int variable = moved.get(i);
      DoubleDouble.setProduct(
          step, variable, step[2 * variable], step[2 * variable + 1], fraction, 0);
    }
  }
}
