package org.qoca.solver.tests;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.qoca.solver.Comparison;
import org.qoca.solver.tests.oracle.Oracle;
import org.qoca.solver.tests.oracle.Row;

/** Makes constraints that mostly pass through one fixed point, and often combine earlier ones. */
final class RandomRows {
  private final Random random;
  private final Regime regime;
  private final boolean inequalities;
  private final BigDecimal[] anchor;

  RandomRows(Random random, Regime regime, int size, boolean inequalities) {
    this.random = random;
    this.regime = regime;
    this.inequalities = inequalities;
    anchor = new BigDecimal[size];
    Arrays.setAll(anchor, i -> regime.coordinate(random).max(BigDecimal.ZERO));
  }

  /** A value at or near that point, or anywhere. */
  double valueFor(int variable) {
    return switch (random.nextInt(4)) {
      case 0 -> anchor[variable].doubleValue();
      case 1 -> anchor[variable].add(regime.offset(random)).doubleValue();
      default -> regime.coordinate(random).doubleValue();
    };
  }

  Row next(List<Row> earlier) {
    BigDecimal[] coefficients = Oracle.decimals(new double[anchor.length]);
    BigDecimal rhs = BigDecimal.ZERO;
    Comparison comparison = Comparison.values()[inequalities ? (random.nextInt(5) + 1) / 2 : 0];
    if (earlier.isEmpty() || random.nextInt(4) > 0) {
      for (int terms = random.nextInt(1, 5); terms > 0; terms--) {
        coefficients[random.nextInt(anchor.length)] = regime.coefficient(random);
      }
      Row row = new Row(coefficients, comparison, rhs);
      return row.withRhs(rhsFor(row));
    }
    for (int parts = random.nextInt(1, 4); parts > 0; parts--) {
      Row part = earlier.get(random.nextInt(earlier.size()));
      BigDecimal factor = regime.coefficient(random);
      Arrays.setAll(
          coefficients, i -> coefficients[i].add(part.coefficients()[i].multiply(factor)));
      rhs = rhs.add(part.rhs().multiply(factor));
    }
    if (Arrays.stream(coefficients).anyMatch(c -> c.stripTrailingZeros().scale() > 2)) {
      return next(earlier);
    }
    return new Row(
        coefficients, comparison, random.nextInt(4) > 0 ? rhs : rhs.add(regime.offset(random)));
  }

  BigDecimal rhsFor(Row row) {
    BigDecimal tight = row.sumAt(anchor);
    return random.nextBoolean() ? tight : tight.add(regime.offset(random));
  }
}
