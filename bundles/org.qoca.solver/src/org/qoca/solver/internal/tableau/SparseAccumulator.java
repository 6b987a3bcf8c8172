package org.qoca.solver.internal.tableau;

import org.qoca.solver.internal.IntSet;

/** A sparse vector being summed, which remembers how large the terms of each sum were. */
final class SparseAccumulator {
  private final IntSet unknowns = new IntSet();
  private double[] sums = {};
  private double[] magnitudes = {};

  void reserve(int capacity) {
    unknowns.clear();
    unknowns.reserve(capacity);
    sums = new double[capacity];
    magnitudes = new double[capacity];
  }

  void clear() {
    unknowns.clear();
  }

  void add(int unknown, double term) {
    if (unknowns.add(unknown)) {
      sums[unknown] = term;
      magnitudes[unknown] = Math.abs(term);
    } else {
      sums[unknown] += term;
      magnitudes[unknown] += Math.abs(term);
    }
  }

  void addRow(SparseMatrix matrix, int row, double factor) {
    for (int i = 0; i < matrix.size(row); i++) {
      add(matrix.crossing(row, i), factor * matrix.inRow(row, i));
    }
  }

  int size() {
    return unknowns.size();
  }

  int unknown(int position) {
    return unknowns.get(position);
  }

  double sum(int unknown) {
    return sums[unknown];
  }

  /** Returns whether the sum is at most the given fraction of its terms. */
  boolean cancels(int unknown, double fraction) {
    return Math.abs(sums[unknown]) <= fraction * magnitudes[unknown];
  }
}
