package org.qoca.solver.internal.activeset;

import java.util.Arrays;

/**
 * The working set of a system of difference constraints, each {@code x[high] - x[low] >= gap} or
 * the same equality. Independent active rows form a forest, and each tree is a rigid
 * <em>block</em>, known by its root. A row on one variable has the ground at its other end, and
 * anchors a block at its root.
 */
final class BlockForest {
  /** No variable, which as an end of a row is the ground; or no row. */
  static final int NONE = -1;

  /** The level of an anchored block, above that of every variable. */
  static final int ANCHORED = Integer.MAX_VALUE;

  final ConstraintMatrix matrix;

  int[] lows = {};
  int[] highs = {};
  double[] gaps = {};
  boolean[] inForest = {};

  /** By variable. A weight of zero is held as one at the lowest level. */
  double[] desired = {};

  double[] weights = {};
  int[] levels = {};
  int[] roots = {};
  int[] parents = {};

  /** The row to the parent or, for a root, its anchor. */
  int[] parentRows = {};

  /** The members of a block in a list from its root, each after its parent. */
  int[] nexts = {};

  /** The distance from the root, and its rounding error, which would add up along a chain. */
  double[] offsets = {};

  private double[] offsetErrors = {};

  /**
   * By root: its value, the last member and their number, and the top level with its total weight.
   */
  double[] positions = {};

  int[] lasts = {};
  int[] sizes = {};
  int[] blockLevels = {};
  double[] blockWeights = {};

  BlockForest(ConstraintMatrix matrix) {
    this.matrix = matrix;
  }

  void reserveObjective() {
    desired = Arrays.copyOf(desired, matrix.variableCapacity());
    weights = Arrays.copyOf(weights, desired.length);
    levels = Arrays.copyOf(levels, desired.length);
  }

  void reserveBlocks() {
    int capacity = matrix.variableCapacity();
    if (roots.length < capacity) {
      roots = Arrays.copyOf(roots, capacity);
      parents = Arrays.copyOf(parents, capacity);
      parentRows = Arrays.copyOf(parentRows, capacity);
      nexts = Arrays.copyOf(nexts, capacity);
      offsets = Arrays.copyOf(offsets, capacity);
      offsetErrors = Arrays.copyOf(offsetErrors, capacity);
      positions = Arrays.copyOf(positions, capacity);
      lasts = Arrays.copyOf(lasts, capacity);
      sizes = Arrays.copyOf(sizes, capacity);
      blockLevels = Arrays.copyOf(blockLevels, capacity);
      blockWeights = Arrays.copyOf(blockWeights, capacity);
    }
  }

  /** Reads a difference constraint from the matrix. */
  void readRow(int row) {
    if (row >= gaps.length) {
      lows = Arrays.copyOf(lows, matrix.rowCapacity());
      highs = Arrays.copyOf(highs, lows.length);
      gaps = Arrays.copyOf(gaps, lows.length);
      inForest = Arrays.copyOf(inForest, lows.length);
    }
    lows[row] = NONE;
    highs[row] = NONE;
    for (int p = matrix.byRow.start(row); p < matrix.byRow.end(row); p++) {
      (matrix.byRow.values()[p] > 0 ? highs : lows)[row] = matrix.byRow.indices()[p];
    }
    gaps[row] = matrix.constant(row) / Math.abs(matrix.byRow.values()[matrix.byRow.start(row)]);
  }

  int otherEnd(int row, int variable) {
    return lows[row] + highs[row] - variable;
  }

  double value(int variable) {
    return variable == NONE ? 0 : positions[roots[variable]] + offsets[variable];
  }

  /** Returns the size of the numbers behind a value. */
  double magnitude(int variable) {
    return variable == NONE
        ? 0
        : Math.abs(positions[roots[variable]]) + Math.abs(offsets[variable]);
  }

  double slack(int row) {
    return value(highs[row]) - value(lows[row]) - gaps[row];
  }

  boolean isAnchored(int root) {
    return parentRows[root] != NONE;
  }

  /** Returns the value at which a row on one variable holds it. */
  double bound(int row) {
    return highs[row] == NONE ? -gaps[row] : gaps[row];
  }

  /** Begins a block that has only this variable, at the given value. */
  void makeRoot(int variable, int anchor, double position) {
    roots[variable] = variable;
    parents[variable] = NONE;
    parentRows[variable] = anchor;
    nexts[variable] = NONE;
    offsets[variable] = 0;
    offsetErrors[variable] = 0;
    positions[variable] = position;
    lasts[variable] = variable;
    sizes[variable] = 1;
    blockLevels[variable] = anchor == NONE ? levels[variable] : ANCHORED;
    blockWeights[variable] = weights[variable];
  }

  /** Appends a variable to its parent's block, at the distance that the row gives. */
  void attach(int variable, int parent, int row) {
    double step = highs[row] == variable ? gaps[row] : -gaps[row];
    double sum = offsets[parent] + step;
    double error = offsetErrors[parent] + DoubleDouble.sumError(offsets[parent], step, sum);
    offsets[variable] = sum + error;
    offsetErrors[variable] = error - (offsets[variable] - sum);
    parents[variable] = parent;
    parentRows[variable] = row;
    append(variable, roots[parent]);
  }

  void append(int variable, int root) {
    roots[variable] = root;
    nexts[lasts[root]] = variable;
    nexts[variable] = NONE;
    lasts[root] = variable;
    sizes[root]++;
  }

  /**
   * Attaches, breadth first, all that the forest joins to a block's last member, away from its
   * parent.
   */
  void growFrom(int last) {
    int[] rows = matrix.byColumn.indices();
    for (int variable = last; variable != NONE; variable = nexts[variable]) {
      for (int u = matrix.byColumn.start(variable), end = matrix.byColumn.end(variable);
          u < end;
          u++) {
        int row = rows[u];
        if (inForest[row] && row != parentRows[variable]) {
          attach(otherEnd(row, variable), variable, row);
        }
      }
    }
  }

  /** Makes a variable the root of its block, which must have no anchor. */
  void reroot(int variable, int anchor) {
    makeRoot(variable, anchor, anchor == NONE ? value(variable) : bound(anchor));
    growFrom(variable);
  }
}
