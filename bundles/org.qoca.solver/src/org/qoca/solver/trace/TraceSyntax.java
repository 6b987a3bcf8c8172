package org.qoca.solver.trace;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import org.qoca.solver.Comparison;
import org.qoca.solver.Constraint;
import org.qoca.solver.Expression;
import org.qoca.solver.Priority;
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

  /**
   * {@code [level=L] [weight=W]}, to the end of the line. What is left out is taken from the
   * default.
   */
  static Priority priority(LineScanner line, Priority fallback) {
    int level = fallback.level();
    double weight = fallback.weight();
    Set<String> options = new HashSet<>();
    while (line.hasMore()) {
      String option = line.name("level=L or weight=W");
      switch (option) {
        case "level" -> level = level(line);
        case "weight" -> weight = weight(line);
        default ->
            throw new IllegalArgumentException("unknown option " + LineScanner.quote(option));
      }
      if (!options.add(option)) {
        throw new IllegalArgumentException("option '" + option + "' is given twice");
      }
    }
    return Priority.of(level, weight);
  }

  /** {@code =L} */
  static int level(LineScanner line) {
    if (!line.take("=")) {
      throw line.expected("'=' and a level");
    }
    double level = line.number();
    if (level != (int) level) {
      throw new IllegalArgumentException(
          "a level must be a whole number from 0 to " + Priority.MAX_LEVEL + ", but is " + level);
    }
    return (int) level;
  }

  /** {@code NAME: EXPR REL EXPR}, which options may follow if it is a preference. */
  static Constraint constraint(
      LineScanner line, Function<String, Variable> variables, boolean preference) {
    String name = line.name("the name of a constraint");
    if (!line.take(":")) {
      throw line.expected("':' after the name of the constraint");
    }
    Expression left = expression(line, variables, false);
    Comparison comparison = comparison(line);
    Expression right = expression(line, variables, preference);
    if (line.hasMore() && !(preference && line.hasOption())) {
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

  private static Expression expression(
      LineScanner line, Function<String, Variable> variables, boolean optionsFollow) {
    Expression.Builder sum = Expression.builder();
    int sign = sign(line);
    do {
      // A program that prints "+ %g" writes a second sign before a negative number.
      double factor = sign < 0 == sign(line) < 0 ? 1 : -1;
      boolean numbered = line.hasUnsignedNumber();
      if (numbered) {
        factor *= line.unsignedNumber();
      }
      if (!numbered || line.take("*") || line.hasName() && !(optionsFollow && line.hasOption())) {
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
