package org.qoca.model.support;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Removes floating-point noise from coordinates, and prints numbers the same in every locale. */
public final class Decimals {
  /** In pixels: above the rounding errors that solvers leave, and far below anything visible. */
  public static final double NOISE = 1e-7;

  /**
   * Rounding errors grow with the magnitude of a number. This is some 500 units in the last place.
   */
  private static final double RELATIVE_NOISE = 1e-13;

  /** A short decimal has three places, which is as many as the editor's fields show. */
  private static final int PLACES = 3;

  private static final double STEPS_PER_PIXEL = Math.pow(10, PLACES);

  private Decimals() {}

  /**
   * Returns the short decimal that differs from the number only by noise, or else the number
   * itself. Plain rounding would break relations: three rounded thirds do not add up to one.
   */
  public static double denoise(double number) {
    double rounded = round(number);
    return isSame(rounded, number) ? rounded + 0.0 : number;
  }

  /** Returns the nearest short decimal. */
  public static double round(double number) {
    return Math.rint(number * STEPS_PER_PIXEL) / STEPS_PER_PIXEL;
  }

  /** Returns whether two numbers differ by noise alone. */
  public static boolean isSame(double a, double b) {
    return Math.abs(a - b) <= NOISE + RELATIVE_NOISE * Math.abs(a);
  }

  /** Returns the number in full, with no exponent. */
  public static String exact(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  /** Returns the number as a field shows it: with at most three places. */
  public static String format(double number) {
    return BigDecimal.valueOf(number)
        .setScale(PLACES, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Returns the number as a sentence gives it: with at most two places. */
  public static String brief(double number) {
    return Double.isFinite(number) ? exact(Math.rint(number * 100) / 100) : "?";
  }
}
