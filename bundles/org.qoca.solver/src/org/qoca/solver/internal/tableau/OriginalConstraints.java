package org.qoca.solver.internal.tableau;

import java.util.Arrays;
import org.qoca.solver.Comparison;
import org.qoca.solver.internal.LinearRow;

/**
 * The constraints as they were given, against which everything derived is checked. Each is scaled
 * by a power of two, which is exact, so that its largest coefficient is between 1 and 2.
 */
final class OriginalConstraints {
  private final SparseMatrix terms = new SparseMatrix();
  private double[] scales = {};
  private double[] constants = {};
  private Comparison[] comparisons = {};

  private int tinyCoefficients;

  void reserve(int capacity) {
    terms.reserve(capacity);
    scales = Arrays.copyOf(scales, capacity);
    constants = Arrays.copyOf(constants, capacity);
    comparisons = Arrays.copyOf(comparisons, capacity);
  }

  /** A row for each marker, and a column for each variable. */
  SparseMatrix terms() {
    return terms;
  }

  void add(int marker, LinearRow row) {
    double largest = 0;
    for (double coefficient : row.coefficients()) {
      largest = Math.max(largest, Math.abs(coefficient));
    }
    double scale = largest == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(largest));
    for (int i = 0; i < row.variables().length; i++) {
      terms.append(marker, Unknowns.ofVariable(row.variables()[i]), scale * row.coefficients()[i]);
    }
    tinyCoefficients += countTiny(marker);
    scales[marker] = scale;
    comparisons[marker] = row.comparison();
    setRhs(marker, row.rhs());
  }

  private int countTiny(int marker) {
    int count = 0;
    for (int i = 0; i < terms.size(marker); i++) {
      count += Math.abs(terms.inRow(marker, i)) < TableauTolerances.TINY_ENTRY ? 1 : 0;
    }
    return count;
  }

  /**
   * The size below which an entry of the solved form needs checking though nothing cancelled in it.
   * Products of ordinary coefficients can be trusted however small they get.
   */
  double leastTrusted() {
    return tinyCoefficients > 0 ? TableauTolerances.TINY_ENTRY : 0;
  }

  void remove(int marker) {
    tinyCoefficients -= countTiny(marker);
    terms.clearRow(marker);
    terms.release(marker);
    scales[marker] = 0;
  }

  boolean isConstraint(int unknown) {
    return scales[unknown] != 0;
  }

  double scale(int marker) {
    return scales[marker];
  }

  double rhs(int marker) {
    return constants[marker] / scales[marker];
  }

  void setRhs(int marker, double rhs) {
    constants[marker] = rhs * scales[marker];
  }

  /** The bound of an unknown: a marker's scaled constant, or a non-negative variable's zero. */
  double constant(int unknown) {
    return constants[unknown];
  }

  Comparison comparison(int unknown) {
    return Unknowns.isMarker(unknown) ? comparisons[unknown] : Comparison.AT_LEAST;
  }

  /** Returns what the unknown's value should be, going by the values of the variables alone. */
  double evaluate(int unknown, TableauPoint point) {
    if (!Unknowns.isMarker(unknown)) {
      return point.value(unknown);
    }
    double sum = 0;
    for (int i = 0; i < terms.size(unknown); i++) {
      sum += terms.inRow(unknown, i) * point.value(terms.crossing(unknown, i));
    }
    return sum;
  }

  /**
   * Returns the size of the numbers in {@link #evaluate}, to which its rounding is proportional.
   */
  double magnitude(int unknown, TableauPoint point) {
    if (!Unknowns.isMarker(unknown)) {
      return Math.abs(point.value(unknown));
    }
    double sum = 0;
    for (int i = 0; i < terms.size(unknown); i++) {
      sum += Math.abs(terms.inRow(unknown, i) * point.value(terms.crossing(unknown, i)));
    }
    return sum;
  }
}
