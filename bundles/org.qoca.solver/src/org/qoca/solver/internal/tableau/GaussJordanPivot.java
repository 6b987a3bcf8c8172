package org.qoca.solver.internal.tableau;

import org.qoca.solver.internal.IntList;

/**
 * The Gauss-Jordan pivot on a sparse matrix whose rows read {@code row = sum of entry * column}.
 */
final class GaussJordanPivot {
  private final SparseMatrix matrix;
  private final IntList suspectEntries = new IntList();

  /** The pivot row's entries by column, or the pivot column's by row; zero elsewhere. */
  private double[] scattered = {};

  private boolean[] met = {};
  private double leastTrusted;

  GaussJordanPivot(SparseMatrix matrix) {
    this.matrix = matrix;
  }

  void reserve(int capacity) {
    scattered = new double[capacity];
    met = new boolean[capacity];
  }

  /** Makes every new entry below the given size suspect. */
  void suspectBelow(double size) {
    leastTrusted = size;
  }

  /** The row and column, in turn, of each entry that the last pivot may have made of rounding. */
  IntList suspectEntries() {
    return suspectEntries;
  }

  /**
   * Solves a row for one of its columns, and substitutes that into the other rows. The row's number
   * becomes a column's, and the column's a row's.
   */
  void pivot(int leaving, int entering) {
    int position = matrix.find(leaving, entering);
    double pivot = matrix.inRow(leaving, position);
    matrix.exchangeNumbers(leaving, entering);
    for (int i = 0; i < matrix.size(entering); i++) {
      matrix.set(entering, i, (i == position ? 1 : -matrix.inRow(entering, i)) / pivot);
    }
    suspectEntries.clear();
    // Finding the entries to change means walking all the rows concerned, or all the columns.
    if (lengthOfCrossings(leaving) <= 2 * lengthOfCrossings(entering)) {
      substituteByRows(entering, leaving);
    } else {
      substituteByColumns(entering, leaving);
    }
    for (int i = 0; i < matrix.size(leaving); i++) {
      int row = matrix.crossing(leaving, i);
      if (row != entering) {
        matrix.set(row, matrix.mate(leaving, i), matrix.inColumn(leaving, i) / pivot);
      }
    }
  }

  private long lengthOfCrossings(int line) {
    long length = 0;
    for (int i = 0; i < matrix.size(line); i++) {
      length += matrix.size(matrix.crossing(line, i));
    }
    return length;
  }

  private void substituteByRows(int pivotRow, int pivotColumn) {
    for (int i = 0; i < matrix.size(pivotRow); i++) {
      scattered[matrix.crossing(pivotRow, i)] = matrix.inRow(pivotRow, i);
    }
    scattered[pivotColumn] = 0;
    for (int i = 0; i < matrix.size(pivotColumn); i++) {
      int row = matrix.crossing(pivotColumn, i);
      if (row != pivotRow) {
        addToRow(row, matrix.inColumn(pivotColumn, i), pivotRow);
      }
    }
    clearScattered(pivotRow);
  }

  private void addToRow(int row, double factor, int pivotRow) {
    for (int i = matrix.size(row) - 1; i >= 0; i--) {
      int column = matrix.crossing(row, i);
      if (scattered[column] != 0) {
        met[column] = true;
        change(row, i, factor * scattered[column]);
      }
    }
    for (int i = 0; i < matrix.size(pivotRow); i++) {
      int column = matrix.crossing(pivotRow, i);
      if (!met[column]) {
        fill(row, column, factor * scattered[column]);
      }
      met[column] = false;
    }
  }

  private void substituteByColumns(int pivotRow, int pivotColumn) {
    for (int i = 0; i < matrix.size(pivotColumn); i++) {
      scattered[matrix.crossing(pivotColumn, i)] = matrix.inColumn(pivotColumn, i);
    }
    scattered[pivotRow] = 0;
    for (int i = 0; i < matrix.size(pivotRow); i++) {
      int column = matrix.crossing(pivotRow, i);
      if (column != pivotColumn) {
        addToColumn(column, matrix.inRow(pivotRow, i), pivotColumn);
      }
    }
    clearScattered(pivotColumn);
  }

  private void addToColumn(int column, double factor, int pivotColumn) {
    for (int i = matrix.size(column) - 1; i >= 0; i--) {
      int row = matrix.crossing(column, i);
      if (scattered[row] != 0) {
        met[row] = true;
        change(row, matrix.mate(column, i), factor * scattered[row]);
      }
    }
    for (int i = 0; i < matrix.size(pivotColumn); i++) {
      int row = matrix.crossing(pivotColumn, i);
      if (!met[row]) {
        fill(row, column, factor * scattered[row]);
      }
      met[row] = false;
    }
  }

  private void clearScattered(int line) {
    for (int i = 0; i < matrix.size(line); i++) {
      scattered[matrix.crossing(line, i)] = 0;
    }
  }

  private void change(int row, int position, double amount) {
    double before = matrix.inRow(row, position);
    double after = before + amount;
    if (Math.abs(after) <= TableauTolerances.CANCELLED * Math.abs(before)) {
      matrix.remove(row, position);
      return;
    }
    matrix.set(row, position, after);
    if (Math.abs(after) <= TableauTolerances.SUSPECT_CANCELLATION * Math.abs(before)) {
      markSuspect(row, matrix.crossing(row, position));
    }
  }

  private void fill(int row, int column, double value) {
    if (!Double.isFinite(value)) {
      // Such an entry would also fill the pivot's own line, and so prolong this pivot for ever.
      throw IterationLimit.illConditioned();
    }
    if (value != 0) {
      matrix.append(row, column, value);
      if (Math.abs(value) < leastTrusted) {
        markSuspect(row, column);
      }
    }
  }

  private void markSuspect(int row, int column) {
    suspectEntries.add(row);
    suspectEntries.add(column);
  }
}
