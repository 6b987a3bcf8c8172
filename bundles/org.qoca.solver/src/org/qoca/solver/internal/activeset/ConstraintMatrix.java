package org.qoca.solver.internal.activeset;

import java.util.Arrays;

/**
 * The sparse matrix A and the constants b, by row and by column. A row says that its residual
 * {@code a x - b} is zero, or is at least zero. Rows are scaled so that no coefficient reaches 2 in
 * size. A row's <em>magnitude</em> is the sum of the absolute values of its terms.
 */
final class ConstraintMatrix {
  /** Relative to a row's magnitude: 32 ulps, for rounding in the caller's coefficients. */
  private static final double TERM_TOLERANCE = 0x1p-47;

  /**
   * Relative to a row's constant: about 11 digits, since a constant has often been through more
   * arithmetic than a coefficient.
   */
  private static final double CONSTANT_TOLERANCE = 0x1p-37;

  /** For each row, its variables and coefficients. */
  final PackedLists byRow = new PackedLists(1);

  /** For each variable, its rows and coefficients. */
  final PackedLists byColumn = new PackedLists(1);

  private double[] constants = {};
  private boolean[] equalities = {};
  private int variableCapacity;

  int rowCapacity() {
    return constants.length;
  }

  int variableCapacity() {
    return variableCapacity;
  }

  void reserveVariables(int count) {
    if (count > variableCapacity) {
      variableCapacity = Math.max(count, 2 * variableCapacity);
      byColumn.reserveKeys(variableCapacity);
    }
  }

  void reserveRows(int count) {
    if (count > constants.length) {
      int capacity = Math.max(count, 2 * constants.length);
      constants = Arrays.copyOf(constants, capacity);
      equalities = Arrays.copyOf(equalities, capacity);
      byRow.reserveKeys(capacity);
    }
  }

  /** Begins a row, each of whose terms is then to be {@linkplain #setTerm set}. */
  void addRow(int row, int size, boolean equality, double constant) {
    reserveRows(row + 1);
    byRow.resize(row, size);
    equalities[row] = equality;
    constants[row] = constant;
  }

  void setTerm(int row, int position, int variable, double coefficient) {
    byRow.indices()[byRow.start(row) + position] = variable;
    byRow.values()[byRow.start(row) + position] = coefficient;
    int place = byColumn.append(variable, row);
    byColumn.values()[place] = coefficient;
  }

  /** Leaves an empty row that always holds, the same whatever was there before. */
  void removeRow(int row) {
    for (int p = byRow.start(row); p < byRow.end(row); p++) {
      byColumn.remove(byRow.indices()[p], row);
    }
    addRow(row, 0, false, 0);
  }

  boolean isEquality(int row) {
    return equalities[row];
  }

  /** Returns whether a row bounds one variable, or the difference of two. */
  boolean isDifference(int row) {
    int start = byRow.start(row);
    return byRow.size(row) == 1
        || byRow.size(row) == 2 && byRow.values()[start] == -byRow.values()[start + 1];
  }

  double constant(int row) {
    return constants[row];
  }

  void setConstant(int row, double constant) {
    constants[row] = constant;
  }

  /** Returns the violation that a residual means for its row. It is negative if there is slack. */
  double violation(int row, double residual) {
    return equalities[row] ? Math.abs(residual) : -residual;
  }

  /**
   * Puts {@code start} plus the row times a double-double vector in entry 0 of {@code result}, and
   * returns the row's magnitude.
   */
  double multiply(int row, double[] vector, double start, double[] result) {
    int[] variables = byRow.indices();
    double[] coefficients = byRow.values();
    double high = start;
    double low = 0;
    double magnitude = 0;
    for (int p = byRow.start(row), end = byRow.end(row); p < end; p++) {
      double a = coefficients[p];
      int at = 2 * variables[p];
      double product = a * vector[at];
      double sum = high + product;
      low +=
          DoubleDouble.sumError(high, product, sum)
              + Math.fma(a, vector[at + 1], Math.fma(a, vector[at], -product));
      high = sum;
      magnitude += Math.abs(product);
    }
    DoubleDouble.setSum(result, 0, high, low);
    return magnitude;
  }

  /** Returns {@code start} plus the row times the high parts of a double-double vector. */
  double multiplyHighParts(int row, double[] vector, double start) {
    int[] variables = byRow.indices();
    double[] coefficients = byRow.values();
    double sum = start;
    for (int p = byRow.start(row), end = byRow.end(row); p < end; p++) {
      sum = Math.fma(coefficients[p], vector[2 * variables[p]], sum);
    }
    return sum;
  }

  /** Returns the violation that rounding in the caller's numbers can explain. */
  double feasibilityTolerance(int row, double magnitude) {
    return TERM_TOLERANCE * magnitude + CONSTANT_TOLERANCE * Math.abs(constants[row]);
  }
}
