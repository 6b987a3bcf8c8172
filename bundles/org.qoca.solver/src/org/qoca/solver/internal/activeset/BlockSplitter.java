package org.qoca.solver.internal.activeset;

/**
 * Puts a block at its best position, and splits it where a multiplier is negative. The position is
 * the weighted mean that its top level asks for. A row's multiplier is the pull of the subtree
 * beyond it, in which again only the top level counts: that level alone would place the subtree if
 * it were free.
 */
final class BlockSplitter {
  private static final int NONE = BlockForest.NONE;

  /**
   * Relative to the block's values, the move that a subtree must ask for to be split off: a few
   * ulps.
   */
  private static final double SPLIT_TOLERANCE = 0x1p-50;

  /**
   * A member this many times heavier than the root becomes the root. A subtree's pull is a sum that
   * must not have the block's heaviest terms cancel in it.
   */
  private static final double MAX_WEIGHT_OVER_ROOT = 16;

  private final BlockForest forest;
  private final Worklist unsettled;
  private int[] members = {};

  /** For the subtree of each variable: its top level, with that level's weight and upward pull. */
  private int[] subtreeLevels = {};

  private double[] subtreeWeights = {};
  private double[] pulls = {};

  /** The variables whose row to the parent is to leave the forest. */
  private boolean[] cut = {};

  /** By root, the size of the block's values. */
  private double[] scales = {};

  private int[] visits = {};
  private int visit;
  private boolean splitting = true;

  /**
   * @param unsettled receives the root of each block that needs settling
   */
  BlockSplitter(BlockForest forest, Worklist unsettled) {
    this.forest = forest;
    this.unsettled = unsettled;
  }

  void reserve(int capacity) {
    if (members.length < capacity) {
      members = new int[capacity];
      subtreeLevels = new int[capacity];
      subtreeWeights = new double[capacity];
      pulls = new double[capacity];
      cut = new boolean[capacity];
      scales = new double[capacity];
      visits = new int[capacity];
    }
  }

  /** While this is off, a block is only put at its best position. */
  void setSplitting(boolean on) {
    splitting = on;
  }

  double scale(int root) {
    return scales[root];
  }

  /**
   * Returns true if the block is now at its minimum. If not, the blocks it has become are
   * unsettled.
   */
  boolean settle(int root) {
    BlockForest f = forest;
    int count = 0;
    int heaviest = root;
    int level = f.isAnchored(root) ? BlockForest.ANCHORED : f.levels[root];
    double reference = f.desired[root];
    double weight = 0;
    double moment = 0;
    double extent = 0;
    int lowest = level;
    for (int variable = root; variable != NONE; variable = f.nexts[variable]) {
      members[count++] = variable;
      double own = f.weights[variable];
      if (f.levels[variable] >= level) {
        if (f.levels[variable] > level || own > MAX_WEIGHT_OVER_ROOT * f.weights[heaviest]) {
          heaviest = variable;
          level = f.levels[variable];
        }
        weight += own;
        moment += own * (f.desired[variable] - f.offsets[variable] - reference);
      }
      extent = Math.abs(f.offsets[variable]) > extent ? Math.abs(f.offsets[variable]) : extent;
      lowest = Math.min(lowest, f.levels[variable]);
      subtreeLevels[variable] = Integer.MIN_VALUE;
    }
    if (heaviest != root) {
      f.reroot(heaviest, NONE);
      unsettled.add(heaviest);
      return false;
    }
    f.blockLevels[root] = level;
    f.blockWeights[root] = weight;
    f.positions[root] =
        f.isAnchored(root) ? f.bound(f.parentRows[root]) : reference + moment / weight;
    scales[root] = Math.abs(f.positions[root]) + extent;
    if (splitting && markNegative(root, count, lowest)) {
      split(count);
      return false;
    }
    return true;
  }

  /**
   * Sums the pulls from the leaves up. A subtree that is to be split off pulls no further. One that
   * does not pull at all is split off too if it outranks some member, which it might otherwise hold
   * for no reason.
   */
  private boolean markNegative(int root, int count, int lowestLevel) {
    BlockForest f = forest;
    double position = f.positions[root];
    double tolerance = SPLIT_TOLERANCE * scales[root];
    boolean any = false;
    for (int i = count - 1; i >= 0; i--) {
      int variable = members[i];
      double own = f.weights[variable];
      addPull(
          variable,
          f.levels[variable],
          own,
          own * (f.desired[variable] - f.offsets[variable] - position));
      int row = f.parentRows[variable];
      double margin = tolerance * subtreeWeights[variable];
      if (row != NONE
          && (subtreeLevels[variable] > lowestLevel
              ? multiplier(variable) <= margin
              : multiplier(variable) < -margin)
          && !f.matrix.isEquality(row)) {
        cut[variable] = true;
        any = true;
      } else if (i > 0) {
        addPull(
            f.parents[variable],
            subtreeLevels[variable],
            subtreeWeights[variable],
            pulls[variable]);
      }
    }
    return any;
  }

  private void addPull(int variable, int level, double weight, double pull) {
    if (level > subtreeLevels[variable]) {
      subtreeLevels[variable] = level;
      subtreeWeights[variable] = weight;
      pulls[variable] = pull;
    } else if (level == subtreeLevels[variable]) {
      subtreeWeights[variable] += weight;
      pulls[variable] += pull;
    }
  }

  private double multiplier(int variable) {
    return forest.highs[forest.parentRows[variable]] == variable
        ? -pulls[variable]
        : pulls[variable];
  }

  /** Splits a block at the marked rows, if it has any. */
  void splitMarked(int root) {
    int count = 0;
    for (int variable = root; variable != NONE; variable = forest.nexts[variable]) {
      members[count++] = variable;
    }
    split(count);
  }

  private void split(int count) {
    BlockForest f = forest;
    int root = members[0];
    double position = f.positions[root];
    for (int i = 0; i < count; i++) {
      int variable = members[i];
      int row = f.parentRows[variable];
      if (cut[variable] || i == 0) {
        if (cut[variable]) {
          f.inForest[row] = false;
        }
        f.makeRoot(variable, cut[variable] ? NONE : row, position + f.offsets[variable]);
        cut[variable] = false;
        unsettled.add(variable);
      } else if (f.roots[f.parents[variable]] == root) {
        f.append(variable, root);
      } else {
        f.attach(variable, f.parents[variable], row);
      }
    }
  }

  /**
   * For two variables that the forest holds too close, within one block or through the ground. Of
   * the rows on the path between them that would let them part, marks the one of least multiplier.
   * The blocks on that path must have been settled in this solve.
   *
   * @return the root of the block with that row, or NONE if the path has no such row
   */
  int markOnPath(int rising, int falling) {
    visit++;
    for (int variable = rising; variable != NONE; variable = forest.parents[variable]) {
      visits[variable] = visit;
    }
    int best = NONE;
    int meeting = falling;
    for (; meeting != NONE && visits[meeting] != visit; meeting = forest.parents[meeting]) {
      best = weaker(best, meeting, forest.lows);
    }
    for (int variable = rising; variable != meeting; variable = forest.parents[variable]) {
      best = weaker(best, variable, forest.highs);
    }
    if (best == NONE) {
      return NONE;
    }
    cut[best] = true;
    return forest.roots[best];
  }

  /** A row that is marked already serves again. */
  private int weaker(int best, int variable, int[] freeEnds) {
    int row = forest.parentRows[variable];
    if (freeEnds[row] != variable || forest.matrix.isEquality(row)) {
      return best;
    }
    if (best == NONE || cut[variable] || cut[best]) {
      return best != NONE && cut[best] ? best : variable;
    }
    int order = Integer.compare(subtreeLevels[variable], subtreeLevels[best]);
    return order < 0 || order == 0 && multiplier(variable) < multiplier(best) ? variable : best;
  }
}
