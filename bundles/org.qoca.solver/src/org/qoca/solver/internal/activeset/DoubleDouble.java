package org.qoca.solver.internal.activeset;

/**
 * Double-double arithmetic: a number is the unevaluated sum of a high and a low double, which gives
 * 106 bits. A vector keeps entry {@code i} at {@code 2 * i} and {@code 2 * i + 1}. Sums are not
 * normalised while they accumulate, and must be {@linkplain #normalise normalised} before the high
 * part is read.
 */
final class DoubleDouble {
  private DoubleDouble() {}

  /** Returns the exact rounding error of {@code sum = a + b} (TwoSum). */
  static double sumError(double a, double b, double sum) {
    double fromB = sum - a;
    return (a - (sum - fromB)) + (b - fromB);
  }

  /** Returns the low part of the product whose high part is {@code product = aHigh * bHigh}. */
  static double productError(double aHigh, double aLow, double bHigh, double bLow, double product) {
    return Math.fma(aHigh, bLow, Math.fma(aLow, bHigh, Math.fma(aHigh, bHigh, -product)));
  }

  static void set(double[] vector, int i, double high, double low) {
    vector[2 * i] = high;
    vector[2 * i + 1] = low;
  }

  /** Stores {@code a + b} in normal form, and returns its nearest double. */
  static double setSum(double[] vector, int i, double a, double b) {
    double sum = a + b;
    set(vector, i, sum, sumError(a, b, sum));
    return sum;
  }

  /** Returns the nearest double, which is now the high part. */
  static double normalise(double[] vector, int i) {
    return setSum(vector, i, vector[2 * i], vector[2 * i + 1]);
  }

  static void add(double[] vector, int i, double high, double low) {
    double old = vector[2 * i];
    double sum = old + high;
    vector[2 * i] = sum;
    vector[2 * i + 1] += sumError(old, high, sum) + low;
  }

  static void addProduct(
      double[] vector, int i, double aHigh, double aLow, double bHigh, double bLow) {
    double product = aHigh * bHigh;
    add(vector, i, product, productError(aHigh, aLow, bHigh, bLow, product));
  }

  static void addProduct(double[] vector, int i, double a, double bHigh, double bLow) {
    double product = a * bHigh;
    add(vector, i, product, Math.fma(a, bLow, Math.fma(a, bHigh, -product)));
  }

  /** Stores a product in normal form. */
  static void setProduct(
      double[] vector, int i, double aHigh, double aLow, double bHigh, double bLow) {
    double product = aHigh * bHigh;
    double error = productError(aHigh, aLow, bHigh, bLow, product);
    double sum = product + error;
    set(vector, i, sum, error - (sum - product));
  }

  static void setReciprocal(double[] vector, int i, double high, double low) {
    double guess = 1 / high;
    double shortfall = Math.fma(-guess, low, Math.fma(-guess, high, 1));
    setSum(vector, i, guess, guess * shortfall);
  }
}
