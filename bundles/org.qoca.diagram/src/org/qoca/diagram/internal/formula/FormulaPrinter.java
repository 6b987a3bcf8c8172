package org.qoca.diagram.internal.formula;

import java.util.List;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Condition.MeasureTerm;
import org.qoca.model.support.Decimals;

/** Writes a condition as the text of a formula. */
public final class FormulaPrinter {
  private FormulaPrinter() {}

  /** Returns a text that assigns to the first term, whose factor must be 1. */
  public static String print(Condition condition) {
    List<MeasureTerm> terms = condition.terms();
    StringBuilder right = new StringBuilder();
    for (MeasureTerm term : terms.subList(1, terms.size())) {
      double magnitude = Math.abs(term.factor());
      append(
          right,
          -term.factor(),
          (magnitude == 1 ? "" : Decimals.exact(magnitude) + " * ") + name(term));
    }
    if (condition.constant() != 0 || right.isEmpty()) {
      append(right, condition.constant(), Decimals.exact(Math.abs(condition.constant())));
    }
    String operator =
        switch (condition.comparison()) {
          case EQUAL -> " = ";
          case AT_LEAST -> " >= ";
          case AT_MOST -> " <= ";
        };
    return name(terms.get(0)) + operator + right;
  }

  private static void append(StringBuilder sum, double sign, String summand) {
    sum.append(sum.isEmpty() ? (sign < 0 ? "-" : "") : sign < 0 ? " - " : " + ").append(summand);
  }

  private static String name(MeasureTerm term) {
    return FormulaLexer.spell(term.element().getId()) + "." + term.measure().word();
  }
}
