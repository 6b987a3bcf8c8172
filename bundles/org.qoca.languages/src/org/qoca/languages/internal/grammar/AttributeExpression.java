package org.qoca.languages.internal.grammar;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Arithmetic on the measures of parts. It is linear once minima and maxima are decided. */
public sealed interface AttributeExpression {
  /** The measure of a set that is its number of members. */
  String COUNT = "count";

  /** The measures that solving never changes, and so may be multiplied by others. */
  Set<String> CONSTANT_MEASURES = Set.of(COUNT, "fontSize", "textWidth", "headerSize");

  /** A number. */
  record NumberLiteral(double value) implements AttributeExpression {}

  /** A measure of a part, or a value that its rule defines. */
  record MeasureAccess(PartReference reference, String measure) implements AttributeExpression {}

  /** Two operands combined. */
  record BinaryOperation(
      ArithmeticOperator operator, AttributeExpression left, AttributeExpression right)
      implements AttributeExpression {}

  /** A way to combine two operands. */
  enum ArithmeticOperator {
    PLUS,
    MINUS,
    TIMES,
    MIN,
    MAX
  }

  /** Returns the measures in it, from left to right. */
  default List<MeasureAccess> measures() {
    if (this instanceof BinaryOperation operation) {
      return Stream.concat(
              operation.left().measures().stream(), operation.right().measures().stream())
          .toList();
    }
    return this instanceof MeasureAccess measured ? List.of(measured) : List.of();
  }
}
