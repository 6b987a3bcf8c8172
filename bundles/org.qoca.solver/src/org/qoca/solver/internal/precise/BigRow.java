package org.qoca.solver.internal.precise;

import java.util.Arrays;
import java.util.TreeMap;

/** An immutable sparse row of many-digit numbers, in ascending order of column, with no zeros. */
final class BigRow {
  final int[] columns;
  final BigFloat[] entries;

  private BigRow(int[] columns, BigFloat[] entries) {
    this.columns = columns;
    this.entries = entries;
  }

  static BigRow of(TreeMap<Integer, BigFloat> entries) {
    return new BigRow(
        entries.keySet().stream().mapToInt(Integer::intValue).toArray(),
        entries.values().toArray(new BigFloat[0]));
  }

  static BigRow of(int column, BigFloat entry) {
    return new BigRow(new int[] {column}, new BigFloat[] {entry});
  }

  static BigRow empty() {
    return new BigRow(new int[0], new BigFloat[0]);
  }

  int size() {
    return columns.length;
  }

  BigFloat get(int column) {
    int position = Arrays.binarySearch(columns, column);
    return position < 0 ? BigFloat.ZERO : entries[position];
  }

  BigFloat dot(BigFloat[] values) {
    BigFloat sum = BigFloat.ZERO;
    for (int i = 0; i < columns.length; i++) {
      sum = sum.plus(entries[i].times(values[columns[i]]));
    }
    return sum;
  }

  BigRow without(int column) {
    return plus(BigFloat.ZERO, empty(), column);
  }

  /** Returns this row plus a multiple of another, with one column left out. */
  BigRow plus(BigFloat factor, BigRow other, int omitted) {
    int[] sumColumns = new int[size() + other.size()];
    BigFloat[] sums = new BigFloat[sumColumns.length];
    int count = 0;
    for (int i = 0, k = 0; i < size() || k < other.size(); ) {
      int own = i < size() ? columns[i] : Integer.MAX_VALUE;
      int theirs = k < other.size() ? other.columns[k] : Integer.MAX_VALUE;
      int column = Math.min(own, theirs);
      BigFloat sum = own == column ? entries[i++] : BigFloat.ZERO;
      if (theirs == column) {
        sum = column == omitted ? sum : sum.plus(factor.times(other.entries[k]));
        k++;
      }
      if (column != omitted && !sum.isZero()) {
        sumColumns[count] = column;
        sums[count++] = sum;
      }
    }
    return new BigRow(Arrays.copyOf(sumColumns, count), Arrays.copyOf(sums, count));
  }
}
