package org.qoca.diagram;

import java.util.List;
import org.qoca.model.Comparison;
import org.qoca.model.Element;

/**
 * A linear statement about shapes and guidelines: the sum of the terms compares so with a number.
 */
public record Condition(List<Term> terms, Comparison comparison, double constant) {
  /** A multiple of one measure of a shape or guideline. */
  public record Term(double factor, Element element, Measure measure) {}

  /** Copies the terms. */
  public Condition {
    terms = List.copyOf(terms);
  }

  /** Returns {@code element.measure comparison constant}. */
  public static Condition of(
      Element element, Measure measure, Comparison comparison, double constant) {
    return new Condition(List.of(new Term(1, element, measure)), comparison, constant);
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
        List.of(new Term(1, second, to), new Term(-1, first, from)), comparison, distance);
  }
}
