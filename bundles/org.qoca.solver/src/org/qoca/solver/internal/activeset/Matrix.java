package org.qoca.solver.internal.activeset;

import java.util.Arrays;

/**
 * The constraints, by row and by variable. A row says that its residual, the sum of its terms less
 * its constant, is zero or is at least zero. No coefficient reaches 2 in size.
 */
final class Matrix {
  /** For each row, its variables and coefficients. */
  final Segments terms = new Segments(1);

  /** For each variable, its rows and coefficients. */
  final Segments uses = new Segments(1);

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
      uses.reserveKeys(variableCapacity);
    }
  }

  void reserveRows(int count) {
    if (count > constants.length) {
      int capacity = Math.max(count, 2 * constants.length);
      constants = Arrays.copyOf(constants, capacity);
      equalities = Arrays.copyOf(equalities, capacity);
      terms.reserveKeys(capacity);
    }
  }

  /** Begins a row, each of whose terms is then to be {@linkplain #setTerm set}. */
  void addRow(int row, int size, boolean equality, double constant) {
    reserveRows(row + 1);
    terms.resize(row, size);
    equalities[row] = equality;
    constants[row] = constant;
  }

  void setTerm(int row, int position, int variable, double coefficient) {
    terms.indices()[terms.start(row) + position] = variable;
    terms.values()[terms.start(row) + position] = coefficient;
    int place = uses.append(variable, row);
    uses.values()[place] = coefficient;
  }

  /** Leaves an empty row that always holds, the same whatever was there before. */
  void removeRow(int row) {
    for (int p = terms.start(row); p < terms.end(row); p++) {
      uses.remove(terms.indices()[p], row);
    }
    addRow(row, 0, false, 0);
  }

  boolean isEquality(int row) {
    return equalities[row];
  }

  double constant(int row) {
    return constants[row];
  }

  void setConstant(int row, double constant) {
    constants[row] = constant;
  }

  /** Returns by how much a residual breaks its row, or a negative amount for room to spare. */
  double violation(int row, double residual) {
    return equalities[row] ? Math.abs(residual) : -residual;
  }

  /**
   * Works out {@code start} plus the row times a wide vector, into entry 0 of {@code result}, and
   * returns the sum of the sizes of the terms.
   */
  double multiply(int row, double[] wide, double start, double[] result) {
    int[] variables = terms.indices();
    double[] coefficients = terms.values();
    double high = start;
    double low = 0;
    double magnitude = 0;
    for (int p = terms.start(row), end = terms.end(row); p < end; p++) {
      double a = coefficients[p];
      int at = 2 * variables[p];
      double product = a * wide[at];
      double sum = high + product;
      low +=
          Wide.sumError(high, product, sum)
              + Math.fma(a, wide[at + 1], Math.fma(a, wide[at], -product));
      high = sum;
      magnitude += Math.abs(product);
    }
    Wide.setSum(result, 0, high, low);
    return magnitude;
  }

  /** Returns {@code start} plus the row times the high parts of a wide vector. */
  double multiplyRoughly(int row, double[] wide, double start) {
    int[] variables = terms.indices();
    double[] coefficients = terms.values();
    double sum = start;
    for (int p = terms.start(row), end = terms.end(row); p < end; p++) {
      sum = Math.fma(coefficients[p], wide[2 * variables[p]], sum);
    }
    return sum;
  }

  /**
   * Returns by how much a row may be missed and still count as met: the caller's numbers were
   * rounded too, and a constant has often been through more arithmetic than a coefficient.
   */
  double tolerance(int row, double magnitude) {
    return 0x1p-47 * magnitude + 0x1p-37 * Math.abs(constants[row]);
  }
}
