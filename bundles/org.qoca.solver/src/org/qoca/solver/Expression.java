package org.qoca.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An immutable sum of terms and a constant (QCLinPoly). Each variable occurs once, in order of
 * first mention, and never with the coefficient zero.
 */
public final class Expression implements Linear {
  /** Relative to the largest coefficient, some tens of ulps: what a computed zero may come to. */
  private static final double NEGLIGIBLE_COEFFICIENT = 1e-14;

  private static final Variable[] NO_VARIABLES = {};
  private static final double[] NO_COEFFICIENTS = {};

  /** Whole numbers below this are exact in a double, and print without an exponent. */
  private static final double MAX_PLAIN_INTEGER = 1e15;

  private final Variable[] variables;
  private final double[] coefficients;
  private final double constant;

  private Expression(Variable[] variables, double[] coefficients, double constant) {
    for (int i = 0; i < variables.length; i++) {
      ArgumentChecks.finite(coefficients[i], "the coefficient of ", variables[i]);
    }
    this.variables = variables;
    this.coefficients = coefficients;
    this.constant = ArgumentChecks.finite(constant, "a constant") + 0.0;
  }

  /** Returns the expression that is just a constant. */
  public static Expression of(double constant) {
    return new Expression(NO_VARIABLES, NO_COEFFICIENTS, constant);
  }

  /** Returns the sum of the parts, in time proportional to their number. */
  public static Expression sum(Iterable<? extends Linear> parts) {
    Builder sum = builder();
    for (Linear part : parts) {
      sum.plus(part);
    }
    return sum.build();
  }

  /** Returns an empty sum, to which each term is added in constant time. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the terms. */
  public List<Term> terms() {
    List<Term> terms = new ArrayList<>(variables.length);
    for (int i = 0; i < variables.length; i++) {
      terms.add(new Term(coefficients[i], variables[i]));
    }
    return List.copyOf(terms);
  }

  /** Returns the part that does not depend on any variable. */
  public double constant() {
    return constant;
  }

  @Override
  public double value() {
    double sum = constant;
    for (int i = 0; i < variables.length; i++) {
      sum += coefficients[i] * variables[i].value();
    }
    return sum;
  }

  @Override
  public Expression toExpression() {
    return this;
  }

  /** Expressions are equal when they have the same terms in the same order, and one constant. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Expression that
        && constant == that.constant
        && Arrays.equals(variables, that.variables)
        && Arrays.equals(coefficients, that.coefficients);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * Arrays.hashCode(variables) + Arrays.hashCode(coefficients))
        + Double.hashCode(constant);
  }

  /** Returns text such as {@code left + right - 2 middle + 10}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < variables.length; i++) {
      double size = Math.abs(coefficients[i]);
      appendSign(text, coefficients[i]).append(size == 1 ? "" : format(size) + " ");
      text.append(variables[i].name());
    }
    if (constant != 0 || variables.length == 0) {
      appendSign(text, constant).append(format(Math.abs(constant)));
    }
    return text.toString();
  }

  private static StringBuilder appendSign(StringBuilder text, double number) {
    if (text.isEmpty()) {
      return text.append(number < 0 ? "-" : "");
    }
    return text.append(number < 0 ? " - " : " + ");
  }

  static String format(double number) {
    boolean whole = number == Math.rint(number) && Math.abs(number) < MAX_PLAIN_INTEGER;
    return whole ? new BigDecimal(number).toPlainString() : Double.toString(number);
  }

  int size() {
    return variables.length;
  }

  Variable variable(int position) {
    return variables[position];
  }

  /** The array itself, which is shared and must not be changed. */
  double[] coefficients() {
    return coefficients;
  }

  /** Returns the terms alone, less any whose coefficient is below the rounding of the largest. */
  Expression significantTerms() {
    double least = Double.MAX_VALUE;
    double largest = 0;
    for (double coefficient : coefficients) {
      least = Math.min(least, Math.abs(coefficient));
      largest = Math.max(largest, Math.abs(coefficient));
    }
    if (least >= NEGLIGIBLE_COEFFICIENT * largest) {
      return constant == 0 ? this : new Expression(variables, coefficients, 0);
    }
    Builder kept = builder();
    for (int i = 0; i < variables.length; i++) {
      if (Math.abs(coefficients[i]) >= NEGLIGIBLE_COEFFICIENT * largest) {
        kept.plus(coefficients[i], variables[i]);
      }
    }
    return kept.build();
  }

  Expression quotient(double divisor) {
    if (ArgumentChecks.finite(divisor, "a divisor") == 0) {
      throw new IllegalArgumentException("cannot divide " + this + " by zero");
    }
    Builder result = builder().plus(constant / divisor);
    for (int i = 0; i < variables.length; i++) {
      result.plus(coefficients[i] / divisor, variables[i]);
    }
    return result.build();
  }

  /** A sum under construction. */
  public static final class Builder {
    /** Up to this many terms, a linear search is cheaper than building a map. */
    private static final int MAX_LINEAR_SEARCH = 16;

    /** A sum within this many ulps of zero is the rounding of a few additions. */
    private static final double CANCELLATION_ULPS = 4;

    private Variable[] variables = new Variable[4];
    private double[] coefficients = new double[4];
    private int size;
    private double constant;
    private @Nullable Map<Variable, Integer> positions;

    private Builder() {}

    /** Adds a constant. */
    public Builder plus(double number) {
      constant = sum(constant, ArgumentChecks.finite(number, "a constant"));
      return this;
    }

    /** Adds a variable or an expression. */
    public Builder plus(Linear part) {
      return plus(1, part);
    }

    /** Adds a multiple of a variable or an expression. */
    public Builder plus(double factor, Linear part) {
      ArgumentChecks.finite(factor, "the factor of ", part);
      if (part instanceof Variable variable) {
        addTerm(factor, variable);
        return this;
      }
      Expression expression = part.toExpression();
      for (int i = 0; i < expression.size(); i++) {
        addTerm(factor * expression.coefficients[i], expression.variables[i]);
      }
      constant = sum(constant, factor * expression.constant);
      return this;
    }

    /** Returns the sum so far. */
    public Expression build() {
      int count = 0;
      for (int i = 0; i < size; i++) {
        count += coefficients[i] == 0 ? 0 : 1;
      }
      Variable[] kept = Arrays.copyOf(variables, count);
      double[] factors = new double[count];
      for (int from = 0, to = 0; from < size; from++) {
        if (coefficients[from] != 0) {
          kept[to] = variables[from];
          factors[to++] = coefficients[from];
        }
      }
      return new Expression(kept, factors, constant);
    }

    /** What is left of 0.1 + 0.2 - 0.3 is rounding, and must not pass for a tiny number. */
    private static double sum(double first, double second) {
      double sum = first + second;
      return Math.abs(sum) <= CANCELLATION_ULPS * Math.ulp(second) ? 0 : sum;
    }

    private void addTerm(double coefficient, Variable variable) {
      int position = positionOf(variable);
      if (position < size) {
        coefficients[position] = sum(coefficients[position], coefficient);
        return;
      }
      if (size == variables.length) {
        variables = Arrays.copyOf(variables, 2 * size);
        coefficients = Arrays.copyOf(coefficients, 2 * size);
      }
      variables[size] = variable;
      coefficients[size++] = coefficient;
    }

    /** Returns where the variable is, or else {@code size}, where it is about to be put. */
    private int positionOf(Variable variable) {
      if (size < MAX_LINEAR_SEARCH) {
        int position = 0;
        while (position < size && variables[position] != variable) {
          position++;
        }
        return position;
      }
      Map<Variable, Integer> known = positions;
      if (known == null) {
        known = new IdentityHashMap<>();
        for (int i = 0; i < size; i++) {
          known.put(variables[i], i);
        }
        positions = known;
      }
      known.putIfAbsent(variable, size);
      return known.getOrDefault(variable, size);
    }
  }
}
