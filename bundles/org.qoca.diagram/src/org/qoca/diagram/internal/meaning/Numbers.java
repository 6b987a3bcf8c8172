package org.qoca.diagram.internal.meaning;

import java.math.BigDecimal;

/** Numbers as people like to read them. */
public final class Numbers {
  /** Solvers leave errors smaller than this, and people mean nothing by them. */
  public static final double NOISE = 1e-7;

  private static final double STEPS_PER_PIXEL = 1e3;

  private Numbers() {}

  /**
   * Returns the short decimal that the number is a rounding error away from, or else the number: a
   * third that was rounded would no longer add up.
   */
  public static double tidy(double number) {
    double rounded = Math.rint(number * STEPS_PER_PIXEL) / STEPS_PER_PIXEL;
    return isSame(rounded, number) ? rounded + 0.0 : number;
  }

  /** Returns whether two numbers differ by noise alone. */
  public static boolean isSame(double a, double b) {
    return Math.abs(a - b) <= NOISE + 1e-13 * Math.abs(a);
  }

  /** Returns the number in full, with no exponent, in any locale. */
  public static String exact(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  /** Returns the number with at most two decimals. */
  public static String brief(double number) {
    return Double.isFinite(number) ? exact(Math.rint(number * 100) / 100) : "?";
  }
}
