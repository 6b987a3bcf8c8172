package org.qoca.solver;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An immutable linear equality or inequality (QCConstraint), held as {@code terms comparison rhs}:
 * the variables of the left side less those of the right side, against a number. A constraint is
 * equal only to itself, so keep the one you added in order to remove it.
 */
public final class Constraint {
  private final Expression left;
  private final Comparison comparison;
  private final double rhs;
  private final @Nullable String name;

  /** Its number in the last solver that it joined. */
  private int number = -1;

  /** Its constant in the solver that it is in, for printing. */
  private double presentRhs;

  private Constraint(Expression left, Comparison comparison, double rhs, @Nullable String name) {
    this.left = left;
    this.comparison = Objects.requireNonNull(comparison, "comparison");
    this.rhs = rhs;
    this.presentRhs = rhs;
    this.name = name;
  }

  /**
   * Returns the constraint {@code left comparison right}. A coefficient below 1e-14 of the largest,
   * such as a computed cosine of a right angle, is rounding and counts as zero.
   */
  public static Constraint of(Linear left, Comparison comparison, Linear right) {
    Expression difference = left.minus(right);
    return new Constraint(
        difference.significantTerms(), comparison, 0 - difference.constant(), null);
  }

  /** Returns a <em>new</em> constraint like this one, with a name for messages and traces. */
  public Constraint named(String newName) {
    return new Constraint(left, comparison, rhs, Objects.requireNonNull(newName, "name"));
  }

  /** Returns the name, if it has one. */
  public Optional<String> name() {
    String given = name;
    return given == null ? Optional.empty() : Optional.of(given);
  }

  /** Returns the variables and their coefficients. */
  public List<Term> terms() {
    return left.terms();
  }

  /** Returns how the sum of the terms compares with the constant. */
  public Comparison comparison() {
    return comparison;
  }

  /** Returns the constant it was made with. {@link Solver#rhs} gives the present one. */
  public double rhs() {
    return rhs;
  }

  /** Returns by how much the current values miss this constraint as made; zero if they meet it. */
  public double violation() {
    double excess = left.value() - rhs;
    return switch (comparison) {
      case EQUAL -> Math.abs(excess);
      case AT_MOST -> Math.max(0, excess);
      case AT_LEAST -> Math.max(0, -excess);
    };
  }

  /**
   * Returns text such as {@code gap: right - left >= 40}. While the constraint's variables bind it
   * to a solver, the number is its {@linkplain Solver#rhs present constant} there.
   */
  @Override
  public String toString() {
    return toString(presentRhs);
  }

  void setPresentRhs(double newRhs) {
    presentRhs = newRhs;
  }

  String toString(double shownRhs) {
    String prefix = name == null ? "" : name + ": ";
    return prefix + left + " " + comparison.symbol() + " " + Expression.format(shownRhs);
  }

  int number() {
    return number;
  }

  void setNumber(int newNumber) {
    number = newNumber;
  }

  Expression left() {
    return left;
  }
}
