package org.qoca.languages.internal.grammar;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Arithmetic on the measures of parts. It is linear once minima and maxima are decided. */
public sealed interface Expression {
  /** The measure of a set that is its number of members. */
  String COUNT = "count";

  /** The measures that no solving changes. */
  Set<String> FIXED = Set.of(COUNT, "fontSize", "textWidth", "headerSize");

  /** A number. */
  record Literal(double value) implements Expression {}

  /** A measure of a part, or a value that its rule defines. */
  record Measured(Reference of, String measure) implements Expression {}

  /** Two operands combined. */
  record Operation(Operator operator, Expression left, Expression right) implements Expression {}

  /** A way to combine two operands. */
  enum Operator {
    PLUS,
    MINUS,
    TIMES,
    MIN,
    MAX
  }

  /** Returns the measures in it, from left to right. */
  default List<Measured> measures() {
    if (this instanceof Operation operation) {
      return Stream.concat(
              operation.left().measures().stream(), operation.right().measures().stream())
          .toList();
    }
    return this instanceof Measured measured ? List.of(measured) : List.of();
  }
}
