package org.qoca.solver.internal.tableau;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.qoca.solver.internal.IntSet;

/**
 * A matrix whose rows and columns, both called lines, share one range of numbers. Each entry is in
 * its row and its column, and each side knows its position in the other, so both are walked, and
 * entries added and removed, without searching.
 */
final class SparseMatrix {
  private static final int[] NO_INTS = {};
  private static final double[] NO_DOUBLES = {};

  /**
   * An empty line keeps arrays up to this long, which saves allocation when its number is reused.
   */
  private static final int MAX_KEPT_CAPACITY = 8;

  private record SavedLine(int line, int[] crossings, int[] mates, double[] values) {}

  private int[] sizes = {};
  private int[][] crossings = {};
  private int[][] mates = {};
  private double[][] values = {};

  private boolean journaling;
  private final IntSet savedLines = new IntSet();
  private final List<SavedLine> journal = new ArrayList<>();

  void reserve(int capacity) {
    int old = sizes.length;
    sizes = Arrays.copyOf(sizes, capacity);
    crossings = Arrays.copyOf(crossings, capacity);
    mates = Arrays.copyOf(mates, capacity);
    values = Arrays.copyOf(values, capacity);

    Arrays.fill(crossings, old, capacity, NO_INTS);
    Arrays.fill(mates, old, capacity, NO_INTS);
    Arrays.fill(values, old, capacity, NO_DOUBLES);
  }

  int size(int line) {
    return sizes[line];
  }

  /** Returns the column of a row's entry, or the row of a column's. */
  int crossing(int line, int position) {
    return crossings[line][position];
  }

  double inRow(int row, int position) {
    return values[row][position];
  }

  double inColumn(int column, int position) {
    return values[crossings[column][position]][mates[column][position]];
  }

  /** Returns the position of the column in the row, or -1. */
  int find(int row, int column) {
    boolean byRow = sizes[row] <= sizes[column];
    int line = byRow ? row : column;
    int sought = byRow ? column : row;
    for (int position = 0; position < sizes[line]; position++) {
      if (crossings[line][position] == sought) {
        return byRow ? position : mates[column][position];
      }
    }
    return -1;
  }

  void set(int row, int position, double value) {
    save(row);
    values[row][position] = value;
  }

  void append(int row, int column, double value) {
    int rowPosition = extend(row);
    int columnPosition = extend(column);
    if (rowPosition >= values[row].length) {
      values[row] = Arrays.copyOf(values[row], crossings[row].length);
    }
    crossings[row][rowPosition] = column;
    mates[row][rowPosition] = columnPosition;
    values[row][rowPosition] = value;
    crossings[column][columnPosition] = row;
    mates[column][columnPosition] = rowPosition;
  }

  private int extend(int line) {
    save(line);
    int size = sizes[line]++;
    if (size == crossings[line].length) {
      crossings[line] = Arrays.copyOf(crossings[line], Math.max(4, 2 * size));
      mates[line] = Arrays.copyOf(mates[line], crossings[line].length);
    }
    return size;
  }

  /** Removes an entry, and puts the last of the row in its place. */
  void remove(int row, int position) {
    closeGap(crossings[row][position], mates[row][position]);
    closeGap(row, position);
    values[row][position] = values[row][sizes[row]];
  }

  private void closeGap(int line, int position) {
    save(line);
    int last = --sizes[line];
    if (position != last) {
      int other = crossings[line][last];
      save(other);
      crossings[line][position] = other;
      mates[line][position] = mates[line][last];
      mates[other][mates[line][last]] = position;
    }
  }

  /** Empties a row. If it is the newest, the columns are exactly as they were before it. */
  void clearRow(int row) {
    while (sizes[row] > 0) {
      remove(row, sizes[row] - 1);
    }
  }

  void clearColumn(int column) {
    while (sizes[column] > 0) {
      int last = sizes[column] - 1;
      remove(crossings[column][last], mates[column][last]);
    }
  }

  /** Gives back the memory of an empty line that was once long. */
  void release(int line) {
    if (crossings[line].length > MAX_KEPT_CAPACITY) {
      crossings[line] = NO_INTS;
      mates[line] = NO_INTS;
      values[line] = NO_DOUBLES;
    }
  }

  /** Returns the position, in the line that crosses it, of an entry of a line. */
  int mate(int line, int position) {
    return mates[line][position];
  }

  /** Gives a row the number of one of its columns, and the column the row's. */
  void exchangeNumbers(int row, int column) {
    for (int i = 0; journaling && i < sizes[row] + sizes[column]; i++) {
      save(i < sizes[row] ? crossings[row][i] : crossings[column][i - sizes[row]]);
    }
    int shared = find(row, column);
    for (int i = 0; i < sizes[row]; i++) {
      if (i != shared) {
        crossings[crossings[row][i]][mates[row][i]] = column;
      }
    }
    for (int i = 0; i < sizes[column]; i++) {
      crossings[crossings[column][i]][mates[column][i]] = row;
    }
    crossings[column][mates[row][shared]] = column;
    swap(crossings, row, column);
    swap(mates, row, column);
    swap(values, row, column);
    int size = sizes[row];
    sizes[row] = sizes[column];
    sizes[column] = size;
  }

  private static <T> void swap(T[] lines, int first, int second) {
    T line = lines[first];
    lines[first] = lines[second];
    lines[second] = line;
  }

  /** From now on, copies each line before its first change. */
  void begin() {
    journaling = true;
  }

  private void save(int line) {
    if (journaling && savedLines.add(line)) {
      int size = sizes[line];
      journal.add(
          new SavedLine(
              line,
              Arrays.copyOf(crossings[line], size),
              Arrays.copyOf(mates[line], size),
              Arrays.copyOf(values[line], size)));
    }
  }

  void commit() {
    journaling = false;
    savedLines.clear();
    journal.clear();
  }

  /** Restores every entry, and the order of entries, as at {@link #begin}. */
  void rollBack() {
    for (SavedLine saved : journal) {
      sizes[saved.line()] = saved.crossings().length;
      crossings[saved.line()] = saved.crossings();
      mates[saved.line()] = saved.mates();
      values[saved.line()] = saved.values();
    }
    commit();
  }
}
