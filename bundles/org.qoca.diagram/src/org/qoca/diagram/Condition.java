package org.qoca.diagram;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.qoca.model.Comparison;
import org.qoca.model.Element;
import org.qoca.model.Shape;
import org.qoca.solver.Constraint;
import org.qoca.solver.Expression;
import org.qoca.solver.Linear;

/**
 * A linear statement about shapes and guidelines: the sum of the terms compares so with a number.
 */
public record Condition(List<MeasureTerm> terms, Comparison comparison, double constant) {
  /** A condition holds if it is violated by no more pixels than this, too few to see. */
  public static final double TOLERANCE = 0.01;

  /** A multiple of one measure of a shape or guideline. */
  public record MeasureTerm(double factor, Element element, Measure measure) {
    /** Returns the measure of the element in the model, without the factor. */
    public double valueInModel() {
      return measure.inModel(element);
    }
  }

  /** Copies the terms. */
  public Condition {
    terms = List.copyOf(terms);
  }

  /** Returns {@code element.measure comparison constant}. */
  public static Condition of(
      Element element, Measure measure, Comparison comparison, double constant) {
    return new Condition(List.of(new MeasureTerm(1, element, measure)), comparison, constant);
  }

  /** Returns the conditions that a shape keep the place and size that it has in the model. */
  public static List<Condition> unchanged(Shape shape) {
    return Stream.of(Measure.LEFT, Measure.TOP, Measure.WIDTH, Measure.HEIGHT)
        .map(measure -> of(shape, measure, Comparison.EQUAL, measure.inModel(shape)))
        .toList();
  }

  /** Returns {@code second.to - first.from comparison distance}. */
  public static Condition between(
      Element first,
      Measure from,
      Element second,
      Measure to,
      Comparison comparison,
      double distance) {
    return new Condition(
        List.of(new MeasureTerm(1, second, to), new MeasureTerm(-1, first, from)),
        comparison,
        distance);
  }

  /** Returns by how many pixels the model violates this condition; 0 if it holds. */
  public double violation() {
    double residual = -constant;
    for (MeasureTerm term : terms) {
      residual += term.factor() * term.valueInModel();
    }
    return violation(comparison, residual);
  }

  /** Returns the violation of a comparison whose left side less its right side is the residual. */
  public static double violation(Comparison comparison, double residual) {
    return switch (comparison) {
      case EQUAL -> Math.abs(residual);
      case AT_LEAST -> Math.max(0, -residual);
      case AT_MOST -> Math.max(0, residual);
    };
  }

  /**
   * Returns the condition as a solver constraint.
   *
   * @param unknowns gives a measure of an element in terms of the caller's variables
   */
  public Constraint toConstraint(BiFunction<Element, Measure, Linear> unknowns) {
    Expression.Builder sum = Expression.builder();
    for (MeasureTerm term : terms) {
      sum.plus(term.factor(), unknowns.apply(term.element(), term.measure()));
    }
    return constraint(sum.build(), comparison, constant);
  }

  /** Returns the solver constraint {@code left comparison right}. */
  public static Constraint constraint(Expression left, Comparison comparison, double right) {
    return switch (comparison) {
      case EQUAL -> left.equalTo(right);
      case AT_LEAST -> left.atLeast(right);
      case AT_MOST -> left.atMost(right);
    };
  }
}
