package org.qoca.solver;

/**
 * A variable or a linear expression: anything that can stand on one side of a constraint. Every
 * operation returns a new value, and throws {@link IllegalArgumentException} if a number in it
 * would be NaN, infinite or beyond 1e100 in size, which is the limit on every number in the
 * library.
 */
public sealed interface Linear permits Variable, Expression {
  /** Returns the value at the current solution. */
  double value();

  /** Returns this as an expression. */
  Expression toExpression();

  /** Returns {@code this + other}. For a long sum, use {@link Expression#builder()}. */
  default Expression plus(Linear other) {
    return Expression.builder().plus(this).plus(other).build();
  }

  /** Returns {@code this + constant}. */
  default Expression plus(double constant) {
    return Expression.builder().plus(this).plus(constant).build();
  }

  /** Returns {@code this - other}. */
  default Expression minus(Linear other) {
    return Expression.builder().plus(this).plus(-1, other).build();
  }

  /** Returns {@code this - constant}. */
  default Expression minus(double constant) {
    return plus(-constant);
  }

  /** Returns {@code this * factor}. */
  default Expression times(double factor) {
    return Expression.builder().plus(factor, this).build();
  }

  /** Returns {@code this / divisor}. */
  default Expression dividedBy(double divisor) {
    return toExpression().quotient(divisor);
  }

  /** Returns the constraint {@code this = other}. */
  default Constraint equalTo(Linear other) {
    return Constraint.of(this, Comparison.EQUAL, other);
  }

  /** Returns the constraint {@code this = constant}. */
  default Constraint equalTo(double constant) {
    return equalTo(Expression.of(constant));
  }

  /** Returns the constraint {@code this <= other}. */
  default Constraint atMost(Linear other) {
    return Constraint.of(this, Comparison.AT_MOST, other);
  }

  /** Returns the constraint {@code this <= constant}. */
  default Constraint atMost(double constant) {
    return atMost(Expression.of(constant));
  }

  /** Returns the constraint {@code this >= other}. */
  default Constraint atLeast(Linear other) {
    return Constraint.of(this, Comparison.AT_LEAST, other);
  }

  /** Returns the constraint {@code this >= constant}. */
  default Constraint atLeast(double constant) {
    return atLeast(Expression.of(constant));
  }
}
