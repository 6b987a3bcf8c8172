package org.qoca.solver.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.qoca.solver.Comparison;
import org.qoca.solver.tests.oracle.Oracle;
import org.qoca.solver.tests.oracle.Row;

/** Checks a solver's answers against the oracle's. */
final class OracleAssertions {
  private OracleAssertions() {}

  static void assertMinimalConflict(List<Row> conflict, boolean[] nonNegative) {
    assertFalse(new Oracle(conflict, nonNegative).isFeasible(), "the conflict has a solution");
    for (int spare = 0; spare < conflict.size(); spare++) {
      List<Row> rest = new ArrayList<>(conflict);
      rest.remove(spare);
      assertTrue(new Oracle(rest, nonNegative).isFeasible(), "member " + spare + " is spare");
    }
  }

  static void assertFeasible(Collection<Row> rows, boolean[] nonNegative, double[] values) {
    BigDecimal[] point = Oracle.decimals(values);
    for (Row row : rows) {
      double excess = row.sumAt(point).subtract(row.rhs()).doubleValue();
      double magnitude = 0;
      double steepness = 1;
      for (int i = 0; i < values.length; i++) {
        magnitude += Math.abs(row.coefficients()[i].doubleValue() * values[i]);
        steepness = Math.max(steepness, Math.abs(row.coefficients()[i].doubleValue()) / 100);
      }
      double allowed = 1e-6 * steepness + 1e-13 * magnitude;
      assertTrue(row.comparison() == Comparison.AT_LEAST || excess <= allowed, "over by " + excess);
      assertTrue(
          row.comparison() == Comparison.AT_MOST || excess >= -allowed, "under by " + excess);
    }
    for (int i = 0; i < values.length; i++) {
      assertTrue(!nonNegative[i] || values[i] >= 0, "variable " + i + " is " + values[i]);
    }
  }

  /** Every variable, whatever its weight, must be right to nine digits of the problem's size. */
  static void assertEuclidean(
      Oracle oracle, double[] desired, double[] weights, double[] values, double scale) {
    double[] expected = oracle.closestEuclidean(desired, weights);
    double size = Math.max(scale, Math.max(largest(expected), largest(desired)));
    assertArrayEquals(expected, values, 1e-9 * size, () -> "expected " + Arrays.toString(expected));
  }

  /** The closest solution need not be unique, so its cost is compared. */
  static void assertManhattan(
      Oracle oracle, double[] desired, double[] weights, double[] values, double scale) {
    double least = oracle.leastManhattanCost(desired, weights);
    double size = Math.max(scale, largest(values));
    double cost = 0;
    double allowed = 1e-11 * least;
    for (int i = 0; i < values.length; i++) {
      double distance = Math.abs(values[i] - desired[i]);
      cost += weights[i] * distance;
      allowed += weights[i] * (1e-13 * size + Math.min(distance, 1e-11 * size));
    }
    assertEquals(least, cost, allowed, "the weighted distance");
  }

  private static double largest(double[] numbers) {
    return Arrays.stream(numbers).map(Math::abs).max().orElse(0);
  }
}
