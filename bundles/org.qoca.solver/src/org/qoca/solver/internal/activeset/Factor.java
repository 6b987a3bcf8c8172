package org.qoca.solver.internal.activeset;

import java.util.Arrays;

/**
 * The LDL factorisation, in wide numbers, of the stiffness matrix: the pulls on the diagonal, plus
 * each active row times its transpose times its stiffness. A column that a change reaches is worked
 * out again from its sources and never patched, so no error builds up.
 */
final class Factor {
  /** Influence fades along a mesh, and subnormal numbers are slow. */
  private static final double VANISHED = 0x1p-200;

  /** The part of the stiffness below which plain doubles are accurate enough. */
  private static final double SOFT = 0x1p-56;

  private final Matrix matrix;
  private final EliminationTree tree;
  private final Worklist misplaced = new Worklist();
  private final Worklist stale = new Worklist();
  private double[] pivots = {};
  private double[] reciprocals = {};

  /** For each column, the most that it subtracts from any later entry. */
  private double[] hefts = {};

  /** A wide vector that is zero between calls. */
  private double[] work = {};

  private double[] step = {};
  private final Worklist moved = new Worklist();

  /** By height, the variables still to be substituted. The many low ones go in order of memory. */
  private final Worklist[] pending = new Worklist[EliminationTree.TALL + 1];

  private double largestMove;
  private long revision;

  Factor(Matrix matrix) {
    this.matrix = matrix;
    this.tree = new EliminationTree(matrix);
    Arrays.setAll(pending, height -> new Worklist());
  }

  void reserve(int capacity) {
    tree.reserve(capacity);
    misplaced.reserve(capacity);
    stale.reserve(capacity);
    pivots = Arrays.copyOf(pivots, 2 * capacity);
    reciprocals = Arrays.copyOf(reciprocals, 2 * capacity);
    hefts = Arrays.copyOf(hefts, capacity);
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

  void pullChanged(int variable) {
    revision++;
    stale.add(variable);
  }

  void rowActivated(int row) {
    revision++;
    markVariables(row, tree.fits(row) ? stale : misplaced);
  }

  /** A row that lets go keeps its place, since it may well come back. */
  void stiffnessChanged(int row) {
    revision++;
    markVariables(row, stale);
  }

  void rowRemoved(int row) {
    markVariables(row, misplaced);
  }

  private void markVariables(int row, Worklist list) {
    for (int p = matrix.terms.start(row); p < matrix.terms.end(row); p++) {
      list.add(matrix.terms.indices()[p]);
    }
  }

  /** Takes in the changes announced since the last update, given the usual stiffness of a row. */
  void update(double[] pulls, double[] stiffnesses, double stiffness) {
    if (!misplaced.isEmpty()) {
      tree.reorder(misplaced, stiffnesses, stale);
      misplaced.clear();
    }
    int[] reach = tree.reach();
    for (int i = tree.climb(stale); i < reach.length; i++) {
      int variable = reach[i];
      tree.leave(variable);
      if (stale.contains(variable)) {
        Wide.set(work, variable, pulls[variable], 0);
        gatherRows(variable, stiffnesses);
        // The pivot is never below the pull, whatever rounding says.
        double least = Math.max(pulls[variable], 0x1p-104 * work[2 * variable] + Double.MIN_NORMAL);
        subtractEarlierColumns(variable, SOFT * stiffness);
        storeColumn(variable, least);
      }
    }
    stale.clear();
  }

  private void gatherRows(int variable, double[] stiffnesses) {
    long[] ranks = tree.ranks();
    long rank = ranks[variable];
    int[] rows = matrix.uses.indices();
    int[] variables = matrix.terms.indices();
    double[] coefficients = matrix.terms.values();
    for (int u = matrix.uses.start(variable), last = matrix.uses.end(variable); u < last; u++) {
      int row = rows[u];
      if (stiffnesses[row] != 0) {
        double high = stiffnesses[row] * matrix.uses.values()[u];
        double low = Math.fma(stiffnesses[row], matrix.uses.values()[u], -high);
        for (int p = matrix.terms.start(row), end = matrix.terms.end(row); p < end; p++) {
          if (ranks[variables[p]] >= rank) {
            Wide.addProduct(work, variables[p], coefficients[p], high, low);
          }
        }
      }
    }
  }

  private void subtractEarlierColumns(int variable, double softness) {
    int[] mentions = tree.mentions.indices();
    double[] values = tree.columns.values();
    for (int m = tree.mentions.start(variable), last = tree.mentions.end(variable);
        m < last;
        m += 2) {
      int owner = mentions[m];
      int own = tree.columns.start(owner) + mentions[m + 1];
      if (values[2 * own] == 0) {
        continue;
      }
      double pivot = pivots[2 * owner];
      double high = -values[2 * own] * pivot;
      if (tree.isSorted(owner) && hefts[owner] <= softness) {
        addRoughly(own, tree.columns.end(owner), high);
      } else {
        double low =
            Wide.productError(
                -values[2 * own], -values[2 * own + 1], pivot, pivots[2 * owner + 1], high);
        addLaterEntries(owner, own, high, low);
      }
    }
  }

  /** Soft terms fit in the low parts, where they round no worse than the stiff ones do anyway. */
  private void addRoughly(int from, int to, double multiple) {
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
        Wide.addProduct(sums, later[p], high, low, values[2 * p], values[2 * p + 1]);
      }
    }
  }

  private void storeColumn(int variable, double leastPivot) {
    if (!(Wide.setSum(pivots, variable, work[2 * variable], work[2 * variable + 1])
        >= leastPivot)) {
      Wide.set(pivots, variable, leastPivot, 0);
    }
    Wide.set(work, variable, 0, 0);
    Wide.setReciprocal(reciprocals, variable, pivots[2 * variable], pivots[2 * variable + 1]);
    double high = reciprocals[2 * variable];
    double low = reciprocals[2 * variable + 1];
    double[] values = tree.columns.values();
    double largest = 0;
    for (int p = tree.columns.start(variable), end = tree.columns.end(variable); p < end; p++) {
      int later = tree.columns.indices()[p];
      double sum = Wide.normalise(work, later);
      largest = Math.abs(sum) > largest ? Math.abs(sum) : largest;
      if (Math.abs(sum * high) > VANISHED) {
        Wide.setProduct(values, p, sum, work[2 * later + 1], high, low);
        stale.add(later);
      } else if (values[2 * p] != 0) {
        Wide.set(values, p, 0, 0);
        stale.add(later);
      }
      Wide.set(work, later, 0, 0);
    }
    hefts[variable] = largest * high * largest;
  }

  /** Returns the wide vector in which to put the forces just before {@link #solve}. */
  double[] forces() {
    return work;
  }

  /**
   * Finds the step that balances the forces, which act on the listed variables only. It goes no
   * further than where the force left unbalanced is negligible.
   */
  void solve(Worklist forced, double negligible) {
    int[] reach = tree.reach();
    int first = tree.climb(forced);
    passForcesUp(first, negligible);

    for (int i = reach.length - 1; i >= first; i--) {
      if (substitute(reach[i], negligible)) {
        queueChildren(reach[i]);
      }
      tree.leave(reach[i]);
    }
    for (int height = EliminationTree.TALL; height >= 0; height--) {
      Worklist level = pending[height];
      if (height < EliminationTree.TALL) {
        level.sort();
      }
      for (int i = 0; i < level.size(); i++) {
        if (substitute(level.get(i), negligible) && height > 0) {
          queueChildren(level.get(i));
        }
      }
      level.clear();
    }
    moved.sort();
  }

  /** Finds the same step, but only for the wanted and forced variables and their ancestors. */
  void solveFor(Worklist wanted, Worklist forced, double negligible) {
    int[] reach = tree.reach();
    int first = tree.climb(forced);
    passForcesUp(first, negligible);
    for (int i = reach.length - 1, last = tree.climb(wanted, first); i >= last; i--) {
      substitute(reach[i], negligible);
      tree.leave(reach[i]);
    }
  }

  void clearStep() {
    for (int i = 0; i < moved.size(); i++) {
      Wide.set(step, moved.get(i), 0, 0);
    }
    moved.clear();
    largestMove = 0;
  }

  private void passForcesUp(int first, double negligible) {
    clearStep();
    int[] reach = tree.reach();
    for (int i = first; i < reach.length; i++) {
      passForceUp(reach[i], negligible);
    }
  }

  private void passForceUp(int variable, double negligible) {
    double high = Wide.normalise(work, variable);
    double low = work[2 * variable + 1];
    Wide.set(work, variable, 0, 0);
    if (Math.abs(high) > negligible) {
      int[] later = tree.columns.indices();
      double[] values = tree.columns.values();
      for (int p = tree.columns.start(variable), end = tree.columns.end(variable); p < end; p++) {
        Wide.addProduct(work, later[p], -high, -low, values[2 * p], values[2 * p + 1]);
      }
      Wide.setProduct(
          step, variable, high, low, reciprocals[2 * variable], reciprocals[2 * variable + 1]);
    }
  }

  /** Returns false if the variable and all in its column stay still, as then its subtree will. */
  private boolean substitute(int variable, double negligible) {
    int[] later = tree.columns.indices();
    double[] values = tree.columns.values();
    double[] moves = step;
    double high = moves[2 * variable];
    double low = moves[2 * variable + 1];
    boolean stirred = high != 0;
    for (int p = tree.columns.start(variable), end = tree.columns.end(variable); p < end; p++) {
      double move = -moves[2 * later[p]];
      if (move != 0) {
        double product = move * values[2 * p];
        double sum = high + product;
        low +=
            Wide.sumError(high, product, sum)
                + Wide.productError(
                    move, -moves[2 * later[p] + 1], values[2 * p], values[2 * p + 1], product);
        high = sum;
        stirred = true;
      }
    }
    if (!stirred) {
      return false;
    }
    double size = Math.abs(Wide.setSum(moves, variable, high, low));
    if (size * pivots[2 * variable] > negligible) {
      moved.add(variable);
      largestMove = size > largestMove ? size : largestMove;
    } else {
      Wide.set(moves, variable, 0, 0);
    }
    return true;
  }

  private void queueChildren(int variable) {
    int[] mentions = tree.mentions.indices();
    int start = tree.mentions.start(variable);
    for (int m = start, end = start + 2 * tree.childCount(variable); m < end; m += 2) {
      if (!tree.isReached(mentions[m])) {
        pending[tree.height(mentions[m])].add(mentions[m]);
      }
    }
  }

  /** Returns the last step as a wide vector, which is zero but for the variables it moves. */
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
      Wide.setProduct(step, variable, step[2 * variable], step[2 * variable + 1], fraction, 0);
    }
  }
}
