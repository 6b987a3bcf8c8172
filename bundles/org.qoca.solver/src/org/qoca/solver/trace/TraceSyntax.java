package org.qoca.solver.trace;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import org.qoca.solver.Comparison;
import org.qoca.solver.Constraint;
import org.qoca.solver.Expression;
import org.qoca.solver.Variable;
import org.qoca.solver.Weights;

/** Reads the variables and constraints that lines declare. */
final class TraceSyntax {
  private TraceSyntax() {}

  /** {@code NAME VALUE [stay=W] [edit=W] [sedentary] [nonnegative]} */
  static Variable variable(LineScanner line) {
    String name = line.name("the name of a variable");
    double value = line.number();
    double stay = Weights.DEFAULT.stay();
    double edit = Weights.DEFAULT.edit();
    Set<String> options = new HashSet<>();
    while (line.hasMore()) {
      String option = line.name("stay=W, edit=W, sedentary or nonnegative");
      switch (option) {
        case "stay" -> stay = weight(line);
        case "edit" -> edit = weight(line);
        case "sedentary", "nonnegative" -> {}
        default ->
            throw new IllegalArgumentException("unknown option " + LineScanner.quote(option));
      }
      if (!options.add(option)) {
        throw new IllegalArgumentException("option '" + option + "' is given twice");
      }
    }
    Weights weights = Weights.of(stay, edit);
    Variable variable =
        options.contains("sedentary")
            ? Variable.sedentary(name, value, stay)
            : Variable.nomadic(name, value, weights);
    return options.contains("nonnegative") ? variable.nonNegative() : variable;
  }

  private static double weight(LineScanner line) {
    if (!line.take("=")) {
      throw line.expected("'=' and a weight");
    }
    return line.number();
  }

  /** {@code NAME: EXPR REL EXPR} */
  static Constraint constraint(LineScanner line, Function<String, Variable> variables) {
    String name = line.name("the name of a constraint");
    if (!line.take(":")) {
      throw line.expected("':' after the name of the constraint");
    }
    Expression left = expression(line, variables);
    Comparison comparison = comparison(line);
    Expression right = expression(line, variables);
    if (line.hasMore()) {
      throw line.expected("'+', '-' or the end of the line");
    }
    return Constraint.of(left, comparison, right).named(name);
  }

  private static Comparison comparison(LineScanner line) {
    if (line.take("<=") || line.take("<")) {
      return Comparison.AT_MOST;
    }
    if (line.take(">=") || line.take(">")) {
      return Comparison.AT_LEAST;
    }
    if (line.take("==") || line.take("=")) {
      return Comparison.EQUAL;
    }
    throw line.expected("'+', '-', '=', '<=' or '>='");
  }

  private static Expression expression(LineScanner line, Function<String, Variable> variables) {
    Expression.Builder sum = Expression.builder();
    int sign = sign(line);
    do {
      // A program that prints "+ %g" writes a second sign before a negative number.
      double factor = sign < 0 == sign(line) < 0 ? 1 : -1;
      boolean numbered = line.hasUnsignedNumber();
      if (numbered) {
        factor *= line.unsignedNumber();
      }
      if (!numbered || line.take("*") || line.hasName()) {
        String role = numbered ? "a variable" : "a number or a variable";
        sum.plus(factor, variables.apply(line.name(role)));
      } else {
        sum.plus(factor);
      }
      sign = sign(line);
    } while (sign != 0);
    return sum.build();
  }

  private static int sign(LineScanner line) {
    if (line.take("+")) {
      return 1;
    }
    return line.take("-") ? -1 : 0;
  }
}
