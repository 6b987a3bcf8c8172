package org.qoca.solver.tests;

import java.math.BigDecimal;
import java.util.Random;

/** The kinds of numbers that a random session draws. All are short decimals, so sums are exact. */
enum Regime {
  /** Few values and unit coefficients: nearly every vertex is degenerate. */
  DEGENERATE(3, 0, "1", "1"),
  DIAGRAM(5000, 1, "1 1 1 1 2 0.5", "1 1 1 10 1000"),
  ZERO_WEIGHTS(20, 0, "1 1 1 2", "0 0 1 1000"),
  /** Coefficients that doubles cannot hold, so that redundancy shows only up to rounding. */
  DECIMALS(10_000, 2, "1 0.1 0.2 0.3 0.7 1.1 3", "1 3 7 1000"),
  /** The solver gets every number a few units in the last place off, and zeros as 1e-16. */
  NOISY(5000, 1, "1 1 1 0.5 0.3 0.7", "1 1 1000"),
  WIDE_WEIGHTS(1000, 0, "1 1 1 2 3", "0 0.001 0.001 1 1000 1e6 1e9 1e9"),
  BADLY_SCALED(1000, 1, "1 1 1 0.05 20 7", "1 1 1000"),
  FAR_AWAY(100_000_000, 1, "1 1 1 2 0.5", "1 1 1000"),
  EVERYTHING(100_000_000, 1, "1 1 1 2 0.5 0.1 3", "0 0.001 1 1 1000 1e9");

  private final int range;
  private final int decimals;
  private final String[] coefficients;
  private final String[] weights;

  Regime(int range, int decimals, String coefficients, String weights) {
    this.range = range;
    this.decimals = decimals;
    this.coefficients = coefficients.split(" ");
    this.weights = weights.split(" ");
  }

  /** The size of the largest coordinate. */
  double scale() {
    return range / Math.pow(10, decimals);
  }

  BigDecimal coordinate(Random random) {
    return BigDecimal.valueOf(random.nextInt(-range / 4 - 1, range + 1), decimals);
  }

  /** A distance that is often small, even among large coordinates. */
  BigDecimal offset(Random random) {
    int reach = random.nextBoolean() ? Math.min(range, 100) : range;
    return BigDecimal.valueOf(random.nextInt(-reach, reach + 1), decimals);
  }

  BigDecimal coefficient(Random random) {
    BigDecimal size = new BigDecimal(coefficients[random.nextInt(coefficients.length)]);
    return random.nextBoolean() ? size : size.negate();
  }

  double weight(Random random) {
    return Double.parseDouble(weights[random.nextInt(weights.length)]);
  }
}
