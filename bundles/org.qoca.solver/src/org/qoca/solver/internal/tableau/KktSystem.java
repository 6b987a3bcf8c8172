package org.qoca.solver.internal.tableau;

import java.util.Arrays;

/**
 * The symmetric equations that set the objective's derivatives to zero. They are factorised once,
 * as L D L', and then solved for each new right side. The matrix is quasi-definite, so any order of
 * elimination will do, and short equations go first to keep it sparse.
 */
final class KktSystem {
  /** One for each number of bits, 0 to 32, in the length of an equation. */
  private static final int LENGTH_CLASSES = 33;

  private int size;
  private double[] diagonal = {};
  private int entryCount;
  private int[] firstEnds = new int[16];
  private int[] secondEnds = new int[16];
  private double[] entries = new double[16];

  private int[] rank = {};
  private final int[] classStarts = new int[LENGTH_CLASSES + 1];

  /** Each equation's entries at earlier equations, as linked lists. */
  private int[] heads = {};

  private int[] links = new int[16];

  private int[] parents = {};
  private int[] visits = {};
  private int[] pattern = {};
  private int[] starts = {};
  private int[] counts = {};
  private int[] factorRows = {};
  private double[] factorValues = {};
  private double[] pivots = {};
  private double[] work = {};

  void clear() {
    size = 0;
    entryCount = 0;
  }

  /** Adds an equation and its unknown, numbered from zero in order. */
  void addEquation(double diagonalEntry) {
    if (size == diagonal.length) {
      diagonal = Arrays.copyOf(diagonal, Math.max(16, 2 * size));
    }
    diagonal[size++] = diagonalEntry;
  }

  /** Adds an entry and its mirror image. */
  void addEntry(int first, int second, double value) {
    if (entryCount == entries.length) {
      firstEnds = Arrays.copyOf(firstEnds, 2 * entryCount);
      secondEnds = Arrays.copyOf(secondEnds, 2 * entryCount);
      entries = Arrays.copyOf(entries, 2 * entryCount);
      links = new int[2 * entryCount];
    }
    firstEnds[entryCount] = first;
    secondEnds[entryCount] = second;
    entries[entryCount++] = value;
  }

  void eliminate() {
    if (rank.length < size) {
      int capacity = diagonal.length;
      rank = new int[capacity];
      heads = new int[capacity];
      parents = new int[capacity];
      visits = new int[capacity];
      pattern = new int[capacity];
      starts = new int[capacity];
      counts = new int[capacity];
      pivots = new double[capacity];
      work = new double[capacity];
    }
    chooseOrder();
    Arrays.fill(heads, 0, size, -1);
    for (int entry = 0; entry < entryCount; entry++) {
      int later = Math.max(rank[firstEnds[entry]], rank[secondEnds[entry]]);
      firstEnds[entry] = Math.min(rank[firstEnds[entry]], rank[secondEnds[entry]]);
      links[entry] = heads[later];
      heads[later] = entry;
    }
    layOutFactor();
    for (int equation = 0; equation < size; equation++) {
      pivots[rank[equation]] = diagonal[equation];
    }
    Arrays.fill(work, 0, size, 0);
    for (int row = 0; row < size; row++) {
      eliminateRow(row);
    }
  }

  /**
   * By the power of two of their length, and then last first. Equations arrive breadth first, so
   * that among equals this is the reverse Cuthill-McKee order.
   */
  private void chooseOrder() {
    Arrays.fill(counts, 0, size, 0);
    for (int entry = 0; entry < entryCount; entry++) {
      counts[firstEnds[entry]]++;
      counts[secondEnds[entry]]++;
    }
    Arrays.fill(classStarts, 0);
    for (int equation = 0; equation < size; equation++) {
      counts[equation] = 32 - Integer.numberOfLeadingZeros(Math.max(0, counts[equation] - 1));
      classStarts[counts[equation] + 1]++;
    }
    for (int i = 0; i < LENGTH_CLASSES; i++) {
      classStarts[i + 1] += classStarts[i];
    }
    for (int equation = size - 1; equation >= 0; equation--) {
      rank[equation] = classStarts[counts[equation]]++;
    }
  }

  /** Builds the elimination tree, which tells how long each column of L will be. */
  private void layOutFactor() {
    for (int row = 0; row < size; row++) {
      parents[row] = -1;
      visits[row] = row;
      counts[row] = 0;
      for (int entry = heads[row]; entry >= 0; entry = links[entry]) {
        for (int node = firstEnds[entry]; visits[node] != row; node = parents[node]) {
          if (parents[node] < 0) {
            parents[node] = row;
          }
          counts[node]++;
          visits[node] = row;
        }
      }
    }
    int total = 0;
    for (int column = 0; column < size; column++) {
      starts[column] = total;
      total += counts[column];
      counts[column] = 0;
    }
    if (factorRows.length < total) {
      factorRows = new int[total + total / 2];
      factorValues = new double[factorRows.length];
    }
  }

  private void eliminateRow(int row) {
    int top = size;
    visits[row] = row;
    for (int entry = heads[row]; entry >= 0; entry = links[entry]) {
      work[firstEnds[entry]] = entries[entry];
      int length = 0;
      for (int node = firstEnds[entry]; visits[node] != row; node = parents[node]) {
        pattern[length++] = node;
        visits[node] = row;
      }
      while (length > 0) {
        pattern[--top] = pattern[--length];
      }
    }
    for (; top < size; top++) {
      int column = pattern[top];
      double value = work[column];
      work[column] = 0;
      int end = starts[column] + counts[column]++;
      for (int at = starts[column]; at < end; at++) {
        work[factorRows[at]] -= factorValues[at] * value;
      }
      factorRows[end] = row;
      factorValues[end] = value / pivots[column];
      pivots[row] -= factorValues[end] * value;
    }
  }

  /** Replaces the constants by the solution. */
  void solve(double[] constants) {
    for (int equation = 0; equation < size; equation++) {
      work[rank[equation]] = constants[equation];
    }
    for (int column = 0; column < size; column++) {
      double value = work[column];
      for (int at = starts[column]; at < starts[column] + counts[column]; at++) {
        work[factorRows[at]] -= factorValues[at] * value;
      }
    }
    for (int column = size - 1; column >= 0; column--) {
      double value = work[column] / pivots[column];
      for (int at = starts[column]; at < starts[column] + counts[column]; at++) {
        value -= factorValues[at] * work[factorRows[at]];
      }
      work[column] = value;
    }
    for (int equation = 0; equation < size; equation++) {
      constants[equation] = work[rank[equation]];
    }
  }
}
