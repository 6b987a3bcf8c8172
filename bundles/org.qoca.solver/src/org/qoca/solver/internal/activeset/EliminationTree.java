package org.qoca.solver.internal.activeset;

import java.util.Arrays;
import org.qoca.solver.internal.IntList;

/**
 * The symbolic factorisation: the elimination order, the pattern of L and the elimination tree. A
 * variable's column lists variables eliminated after it, of which the first is its parent.
 *
 * <p>When a row does not fit the pattern, only the paths from its variables to the root are
 * reordered. The subtrees that hang from them keep their columns and values. Their roots, the
 * orphans, enter the new ordering as cliques.
 */
final class EliminationTree {
  /**
   * Heights are counted up to this. Most nodes lie lower, and are worth visiting level by level in
   * memory order.
   */
  static final int MAX_HEIGHT = 3;

  private static final int ROOT = -1;

  /** A longer column is sorted, so that an update can start in mid-column without testing ranks. */
  private static final int MAX_UNSORTED_LENGTH = 4;

  /** The columns of L: for each variable, later variables with double-double values. */
  final PackedLists columns = new PackedLists(2);

  /**
   * The rows of L: for each variable, the columns it is in, those of its children first. Each takes
   * two entries: the variable that owns the column, and the position within it.
   */
  final PackedLists rowPattern = new PackedLists(0);

  private final ConstraintMatrix matrix;
  private final MinimumDegreeOrdering ordering = new MinimumDegreeOrdering();
  private final IntList orphans = new IntList();

  /** Places in the order of elimination. Zero until a variable first enters the tree. */
  private long[] ranks = {};

  private long lastRank;
  private int[] parents = {};
  private int[] childCounts = {};
  private byte[] heights = {};
  private boolean[] sorted = {};
  private boolean[] reached = {};
  private int[] reach = {};
  private int[] nodeOf = {};
  private int[] stepOf = {};

  EliminationTree(ConstraintMatrix matrix) {
    this.matrix = matrix;
  }

  void reserve(int capacity) {
    int old = parents.length;
    columns.reserveKeys(capacity);
    rowPattern.reserveKeys(capacity);
    ranks = Arrays.copyOf(ranks, capacity);
    parents = Arrays.copyOf(parents, capacity);
    Arrays.fill(parents, old, capacity, ROOT);
    childCounts = Arrays.copyOf(childCounts, capacity);
    heights = Arrays.copyOf(heights, capacity);
    sorted = Arrays.copyOf(sorted, capacity);
    reached = new boolean[capacity];
    reach = new int[capacity];
    nodeOf = new int[capacity];
    stepOf = new int[capacity];
  }

  long[] ranks() {
    return ranks;
  }

  /** Returns the height of a variable's subtree, or {@link #MAX_HEIGHT} if more. */
  int height(int variable) {
    return heights[variable];
  }

  /** Returns whether a column is known to list its variables in order of elimination. */
  boolean isSorted(int variable) {
    return sorted[variable];
  }

  int childCount(int variable) {
    return childCounts[variable];
  }

  int child(int variable, int position) {
    return rowPattern.indices()[rowPattern.start(variable) + 2 * position];
  }

  /** Returns a variable's parent, or a negative number for a root. */
  int parent(int variable) {
    return parents[variable];
  }

  /** Returns the variable of a row that is eliminated first. */
  int firstVariable(int row) {
    int[] variables = matrix.byRow.indices();
    int first = variables[matrix.byRow.start(row)];
    for (int p = matrix.byRow.start(row) + 1, end = matrix.byRow.end(row); p < end; p++) {
      first = ranks[variables[p]] < ranks[first] ? variables[p] : first;
    }
    return first;
  }

  /** Returns whether the columns already have a place for each pair of the row's variables. */
  boolean fits(int row) {
    int[] variables = matrix.byRow.indices();
    int from = matrix.byRow.start(row);
    int to = matrix.byRow.end(row);
    int first = firstVariable(row);
    for (int p = from; p < to; p++) {
      if (variables[p] != first && !columnHas(first, variables[p])) {
        return false;
      }
    }
    return true;
  }

  private boolean columnHas(int owner, int variable) {
    for (int p = columns.start(owner); p < columns.end(owner); p++) {
      if (columns.indices()[p] == variable) {
        return true;
      }
    }
    return false;
  }

  /**
   * Lists the seeds and their ancestors, children before parents, from the place returned to the
   * end of {@link #reach()}. Each stays {@linkplain #isReached reached} until it is {@linkplain
   * #leave left}.
   */
  int computeReach(Worklist seeds) {
    return computeReach(seeds, reach.length);
  }

  /** Extends an earlier reach, which began at {@code reachedFrom}, by more seeds. */
  int computeReach(Worklist seeds, int reachedFrom) {
    int first = reachedFrom;
    for (int i = 0; i < seeds.size(); i++) {
      int length = 0;
      for (int v = seeds.get(i); v != ROOT && !reached[v]; v = parents[v]) {
        reached[v] = true;
        reach[length++] = v;
      }
      while (length > 0) {
        reach[--first] = reach[--length];
      }
    }
    return first;
  }

  int[] reach() {
    return reach;
  }

  boolean isReached(int variable) {
    return reached[variable];
  }

  void leave(int variable) {
    reached[variable] = false;
  }

  /**
   * Orders the seeds and their ancestors afresh for the active rows, and adds them to {@code
   * stale}.
   */
  void reorder(Worklist seeds, double[] penalties, Worklist stale) {
    int first = computeReach(seeds);
    int count = reach.length - first;
    ordering.begin(count);
    for (int node = 0; node < count; node++) {
      nodeOf[reach[first + node]] = node;
    }
    orphans.clear();
    for (int i = first; i < reach.length; i++) {
      keepEntriesOfSubtrees(reach[i]);
      addRowsLedBy(reach[i], penalties);
    }
    ordering.run();
    for (int step = 0; step < count; step++) {
      stepOf[ordering.node(step)] = step;
      ranks[reach[first + ordering.node(step)]] = ++lastRank;
    }
    for (int i = 0; i < orphans.size(); i++) {
      chooseParent(orphans.get(i));
    }
    for (int step = 0; step < count; step++) {
      int variable = reach[first + ordering.node(step)];
      writeColumn(variable, step, first);
      putChildrenFirst(variable);
      reached[variable] = false;
      stale.add(variable);
    }
  }

  private void keepEntriesOfSubtrees(int variable) {
    int[] entries = rowPattern.indices();
    int start = rowPattern.start(variable);
    int kept = start;
    for (int p = start, end = rowPattern.end(variable); p < end; p += 2) {
      int owner = entries[p];
      if (!reached[owner]) {
        sorted[owner] = false;
        entries[kept++] = owner;
        entries[kept++] = entries[p + 1];
        if (parents[owner] == variable) {
          orphans.add(owner);
          ordering.addClique(columns.indices(), columns.start(owner), columns.end(owner), nodeOf);
        }
      }
    }
    rowPattern.resize(variable, kept - start);
  }

  /** A row with a variable further down is already covered by the column of an orphan. */
  private void addRowsLedBy(int variable, double[] penalties) {
    int[] rows = matrix.byColumn.indices();
    int[] variables = matrix.byRow.indices();
    for (int u = matrix.byColumn.start(variable), last = matrix.byColumn.end(variable);
        u < last;
        u++) {
      int from = matrix.byRow.start(rows[u]);
      if (penalties[rows[u]] != 0 && variables[from] == variable) {
        int to = matrix.byRow.end(rows[u]);
        int p = from + 1;
        while (p < to && reached[variables[p]]) {
          p++;
        }
        if (p == to) {
          ordering.addClique(variables, from, to, nodeOf);
        }
      }
    }
  }

  private void writeColumn(int variable, int step, int first) {
    int[] neighbours = ordering.neighbours();
    int from = ordering.neighboursStart(step);
    int size = ordering.neighboursStart(step + 1) - from;
    sorted[variable] = size > MAX_UNSORTED_LENGTH;
    if (sorted[variable]) {
      sortByStep(neighbours, from, from + size);
    }
    int start = columns.resize(variable, size);
    for (int position = 0; position < size; position++) {
      int later = reach[first + neighbours[from + position]];
      columns.indices()[start + position] = later;
      DoubleDouble.set(columns.values(), start + position, 0, 0);
      rowPattern.append(later, variable);
      rowPattern.append(later, position);
    }
    chooseParent(variable);
  }

  private void sortByStep(int[] nodes, int from, int to) {
    for (int p = from; p < to; p++) {
      nodes[p] = stepOf[nodes[p]];
    }
    Arrays.sort(nodes, from, to);
    for (int p = from; p < to; p++) {
      nodes[p] = ordering.node(nodes[p]);
    }
  }

  private void chooseParent(int variable) {
    int parent = ROOT;
    for (int p = columns.start(variable); p < columns.end(variable); p++) {
      int later = columns.indices()[p];
      parent = parent == ROOT || ranks[later] < ranks[parent] ? later : parent;
    }
    parents[variable] = parent;
  }

  private void putChildrenFirst(int variable) {
    int[] entries = rowPattern.indices();
    int start = rowPattern.start(variable);
    int next = start;
    int height = 0;
    for (int p = start, end = rowPattern.end(variable); p < end; p += 2) {
      int owner = entries[p];
      if (parents[owner] == variable) {
        height = Math.max(height, heights[owner] + 1);
        int position = entries[p + 1];
        entries[p] = entries[next];
        entries[p + 1] = entries[next + 1];
        entries[next++] = owner;
        entries[next++] = position;
      }
    }
    childCounts[variable] = (next - start) / 2;
    heights[variable] = (byte) Math.min(height, MAX_HEIGHT);
  }
}
