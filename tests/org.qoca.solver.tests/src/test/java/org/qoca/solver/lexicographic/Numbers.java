package org.qoca.solver.lexicographic;

import java.math.BigDecimal;
import java.util.Random;
import org.qoca.solver.lexicographic.Problem.Row;

/** The kinds of numbers that a sequence draws. */
enum Numbers {
  /** Few values and equal weights: ties and degenerate vertices everywhere. */
  DEGENERATE(4, 0, "1", "0 1 1 1"),
  /** What the editor uses. */
  DIAGRAM(20_000, 1, "1 1 1 1 1 2 0.5", "0 1 1 1 1 10 1000 1e9"),
  WIDE_WEIGHTS(10_000, 1, "1 1 1 2 0.5 3 0.1", "0 0 0.001 0.03 1 1 1000 7e4 1e6 1e9 1e12 1e15"),
  WIDE_COEFFICIENTS(10_000, 2, "1 1 1 1 0.0001 0.003 0.1 7 250 1e4 1e6", "0 0 1 1 1 1000"),
  EXTREME(
      100_000,
      2,
      "1 1 1 1 1 0.0001 0.003 0.1 7 250 1e4 1e6",
      "0 0 0.001 0.03 1 1 1000 7e4 1e6 1e9 1e12 1e15"),
  /** Rows are scaled by long numbers, so those that are dependent are so only to rounding. */
  COMPUTED(10_000, 1, "1 1 1 2 0.5 3 0.1 7", "0 0 1 1 1 10 1000 1e6");

  private final int range;
  private final int decimals;
  private final String[] coefficients;
  private final String[] weights;

  Numbers(int range, int decimals, String coefficients, String weights) {
    this.range = range;
    this.decimals = decimals;
    this.coefficients = coefficients.split(" ");
    this.weights = weights.split(" ");
  }

  BigDecimal coordinate(Random random) {
    return BigDecimal.valueOf(random.nextInt(-range / 4, range + 1), decimals);
  }

  /** A positive distance, which is usually small beside the coordinates. */
  BigDecimal distance(Random random) {
    int reach = random.nextInt(4) == 0 ? range : Math.max(2, range / 50);
    return BigDecimal.valueOf(random.nextInt(1, reach + 1), decimals);
  }

  BigDecimal offset(Random random) {
    return random.nextBoolean() ? distance(random) : distance(random).negate();
  }

  /** The row as it is given to the solver. */
  Row asGiven(Row row, Random random) {
    if (this != COMPUTED || random.nextInt(3) == 0) {
      return row;
    }
    BigDecimal factor = BigDecimal.valueOf(random.nextLong(1L << 59, 1L << 60), 18);
    return row.mapNumbers(factor::multiply);
  }

  /** A positive coefficient. */
  BigDecimal coefficient(Random random) {
    return new BigDecimal(coefficients[random.nextInt(coefficients.length)]);
  }

  String weight(Random random) {
    return weights[random.nextInt(weights.length)];
  }
}
