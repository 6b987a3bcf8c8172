package org.qoca.solver.internal;

import java.util.Arrays;

/** The range of numbers within which the engines' tolerances hold. */
public final class Scaling {
  /**
   * The widest ratio of coefficients in a row. A few such ratios multiply up to the gap between a
   * tolerance and a true small number.
   */
  private static final double MAX_COEFFICIENT_RATIO = 0x1p10;

  /**
   * The largest value. Tolerances follow the largest value of a solve, whatever component it is in.
   */
  private static final double MAX_VALUE = 0x1p30;

  /**
   * A plain row is a multiple of whole numbers up to this, as those of midpoints and even spacing
   * are.
   */
  private static final int MAX_PLAIN_COEFFICIENT = 8;

  private Scaling() {}

  /**
   * Returns whether a row's coefficients are small whole multiples of the least, so that none is
   * rounded.
   */
  public static boolean isPlain(LinearRow row) {
    double least = Arrays.stream(row.coefficients()).map(Math::abs).min().orElse(1);
    return Arrays.stream(row.coefficients())
        .map(coefficient -> Math.abs(coefficient) / least)
        .allMatch(ratio -> ratio <= MAX_PLAIN_COEFFICIENT && ratio == Math.rint(ratio));
  }

  public static boolean isExtreme(double value) {
    return Math.abs(value) > MAX_VALUE;
  }

  public static boolean isBadlyScaled(LinearRow row) {
    double least = Double.POSITIVE_INFINITY;
    double largest = 0;
    for (double coefficient : row.coefficients()) {
      double size = Math.abs(coefficient);
      least = size < least ? size : least;
      largest = size > largest ? size : largest;
    }
    return largest > MAX_COEFFICIENT_RATIO * least || Math.abs(row.rhs()) > MAX_VALUE * largest;
  }
}
