package org.qoca.solver.tests.oracle;

import java.math.BigDecimal;
import java.util.Arrays;
import org.qoca.solver.Comparison;

/** A constraint in exact decimals, with a coefficient for every variable. */
public record Row(BigDecimal[] coefficients, Comparison comparison, BigDecimal rhs) {
  public Row withRhs(BigDecimal newRhs) {
    return new Row(coefficients, comparison, newRhs);
  }

  public BigDecimal sumAt(BigDecimal[] point) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = 0; i < coefficients.length; i++) {
      sum = sum.add(coefficients[i].multiply(point[i]));
    }
    return sum;
  }

  Row negated() {
    BigDecimal[] negated =
        Arrays.stream(coefficients).map(BigDecimal::negate).toArray(BigDecimal[]::new);
    return new Row(negated, comparison, rhs.negate());
  }
}
