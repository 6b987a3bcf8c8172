package org.qoca.solver.internal.activeset;

import java.util.Arrays;
import org.qoca.solver.internal.IntList;

/**
 * Where the factor may be non-zero. Each variable has a column that lists variables eliminated
 * after it, of which the first to go is its parent. When a row does not fit, only the paths from
 * its variables to the root are ordered afresh: the subtrees that hang from them keep their columns
 * and their numbers, and enter the new ordering as cliques.
 */
final class EliminationTree {
  static final int TALL = 3;
  private static final int ROOT = -1;
  private static final int LONGEST_UNSORTED = 4;

  /** For each variable, the later variables in its column, with wide values. */
  final Segments columns = new Segments(2);

  /**
   * For each variable, the columns it is in, those of its children first. Each takes two entries:
   * the variable that owns the column, and the position within it.
   */
  final Segments mentions = new Segments(0);

  private final Matrix matrix;
  private final Ordering ordering = new Ordering();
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

  EliminationTree(Matrix matrix) {
    this.matrix = matrix;
  }

  void reserve(int capacity) {
    int old = parents.length;
    columns.reserveKeys(capacity);
    mentions.reserveKeys(capacity);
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

  /** Returns how many generations a variable has below it, or {@link #TALL} if more. */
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

  /** Returns whether the columns already have a place for each pair of the row's variables. */
  boolean fits(int row) {
    int[] variables = matrix.terms.indices();
    int from = matrix.terms.start(row);
    int to = matrix.terms.end(row);
    int first = variables[from];
    for (int p = from + 1; p < to; p++) {
      first = ranks[variables[p]] < ranks[first] ? variables[p] : first;
    }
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
  int climb(Worklist seeds) {
    return climb(seeds, reach.length);
  }

  /** Goes on with more seeds, from the place that an earlier climb returned. */
  int climb(Worklist seeds, int reachedFrom) {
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
  void reorder(Worklist seeds, double[] stiffnesses, Worklist stale) {
    int first = climb(seeds);
    int count = reach.length - first;
    ordering.begin(count);
    for (int node = 0; node < count; node++) {
      nodeOf[reach[first + node]] = node;
    }
    orphans.clear();
    for (int i = first; i < reach.length; i++) {
      keepMentionsFromBelow(reach[i]);
      addRowsLedBy(reach[i], stiffnesses);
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

  private void keepMentionsFromBelow(int variable) {
    int[] entries = mentions.indices();
    int start = mentions.start(variable);
    int kept = start;
    for (int p = start, end = mentions.end(variable); p < end; p += 2) {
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
    mentions.resize(variable, kept - start);
  }

  /** A row with a variable further down is already covered by the column of an orphan. */
  private void addRowsLedBy(int variable, double[] stiffnesses) {
    int[] rows = matrix.uses.indices();
    int[] variables = matrix.terms.indices();
    for (int u = matrix.uses.start(variable), last = matrix.uses.end(variable); u < last; u++) {
      int from = matrix.terms.start(rows[u]);
      if (stiffnesses[rows[u]] != 0 && variables[from] == variable) {
        int to = matrix.terms.end(rows[u]);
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
    sorted[variable] = size > LONGEST_UNSORTED;
    if (sorted[variable]) {
      sortByStep(neighbours, from, from + size);
    }
    int start = columns.resize(variable, size);
    for (int position = 0; position < size; position++) {
      int later = reach[first + neighbours[from + position]];
      columns.indices()[start + position] = later;
      Wide.set(columns.values(), start + position, 0, 0);
      mentions.append(later, variable);
      mentions.append(later, position);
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
    int[] entries = mentions.indices();
    int start = mentions.start(variable);
    int next = start;
    int height = 0;
    for (int p = start, end = mentions.end(variable); p < end; p += 2) {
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
    heights[variable] = (byte) Math.min(height, TALL);
  }
}
