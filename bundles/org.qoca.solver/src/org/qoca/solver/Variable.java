package org.qoca.solver;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A constrained variable (QCFloat). It has a current value, which its solver sets, and a desired
 * value, which the solver keeps it as close to as the constraints allow.
 *
 * <p>A <em>nomadic</em> variable takes its value as its desired value after each solve and each
 * edit, so it stays where it was last put. A <em>sedentary</em> one keeps its desired value and
 * returns there when it can. A variable is equal only to itself, and is in at most one solver at a
 * time.
 */
public final class Variable implements Linear {
  private final String name;
  private final Weights weights;
  private final boolean sedentary;
  private final boolean nonNegative;
  private double value;
  private double desired;
  private @Nullable VariableRegistry owner;
  private int index;

  private Variable(
      String name, double value, Weights weights, boolean sedentary, boolean nonNegative) {
    this.name = Objects.requireNonNull(name, "name");
    this.weights = Objects.requireNonNull(weights, "weights");
    this.sedentary = sedentary;
    this.nonNegative = nonNegative;
    this.value = ArgumentChecks.finite(value, "the value of ", name);
    this.desired = value;
  }

  /** Returns a new nomadic variable with the {@linkplain Weights#DEFAULT default weights}. */
  public static Variable nomadic(String name, double value) {
    return nomadic(name, value, Weights.DEFAULT);
  }

  /** Returns a new nomadic variable. The name is for people, and need not be unique. */
  public static Variable nomadic(String name, double value, Weights weights) {
    return new Variable(name, value, weights, false, false);
  }

  /** Returns a new sedentary variable of weight 1. */
  public static Variable sedentary(String name, double desired) {
    return sedentary(name, desired, 1);
  }

  /**
   * Returns a new sedentary variable. Its one weight serves for both stay and edit. At weight zero
   * it behaves as a nomadic one.
   */
  public static Variable sedentary(String name, double desired, double weight) {
    return new Variable(name, desired, Weights.of(weight, weight), true, false);
  }

  /**
   * Returns a <em>new</em> variable like this one that no solution makes negative (a restricted
   * QCFloat), as in {@code Variable.nomadic("width", 80).nonNegative()}.
   */
  public Variable nonNegative() {
    return new Variable(name, desired, weights, sedentary, true);
  }

  /** Returns the name given at creation. */
  public String name() {
    return name;
  }

  /** Returns the stay and edit weights. */
  public Weights weights() {
    return weights;
  }

  /** Returns whether this keeps its desired value when it is moved away from it. */
  public boolean isSedentary() {
    return sedentary;
  }

  /** Returns whether this is restricted to values of zero and more. */
  public boolean isNonNegative() {
    return nonNegative;
  }

  /** Returns the value in the last solution, or else the initial one (GetValue). A plain lookup. */
  @Override
  public double value() {
    return value;
  }

  /** Returns the value that the next solution will be measured from. */
  public double desired() {
    return desired;
  }

  /**
   * Sets the desired value (SuggestValue), in or outside an edit. The value follows at the next
   * {@link Edit#resolve()} or {@link Solver#solve()}.
   *
   * @throws IllegalArgumentException if the number is NaN or infinite
   */
  public void suggest(double desiredValue) {
    ArgumentChecks.finite(desiredValue, "the value suggested for ", name);
    VariableRegistry table = owner;
    if (table == null) {
      desired = desiredValue;
    } else {
      table.suggest(this, desiredValue);
    }
  }

  @Override
  public Expression toExpression() {
    return Expression.builder().plus(this).build();
  }

  @Override
  public String toString() {
    return name;
  }

  @Nullable
  VariableRegistry owner() {
    return owner;
  }

  int index() {
    return index;
  }

  void attach(@Nullable VariableRegistry table, int newIndex) {
    owner = table;
    index = newIndex;
  }

  void setValue(double newValue) {
    value = newValue;
  }

  void setDesired(double newDesired) {
    desired = newDesired;
  }
}
