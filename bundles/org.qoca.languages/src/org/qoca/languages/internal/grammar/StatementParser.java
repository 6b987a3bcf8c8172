package org.qoca.languages.internal.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.languages.GrammarException;
import org.qoca.languages.internal.grammar.AttributeExpression.ArithmeticOperator;
import org.qoca.languages.internal.grammar.AttributeExpression.BinaryOperation;
import org.qoca.languages.internal.grammar.AttributeExpression.NumberLiteral;
import org.qoca.languages.internal.grammar.PartReference.Selector;
import org.qoca.languages.internal.grammar.Rule.Clause;
import org.qoca.model.Comparison;

/** Reads a statement or an expression of a rule by recursive descent. */
final class StatementParser {
  private static final Map<String, Comparison> COMPARISONS =
      Map.of(
          "=", Comparison.EQUAL,
          "<=", Comparison.AT_MOST,
          "<", Comparison.AT_MOST,
          ">=", Comparison.AT_LEAST,
          ">", Comparison.AT_LEAST);

  private final GrammarLine line;
  private final Rule rule;
  private final double tolerance;

  StatementParser(GrammarLine line, Rule rule, double tolerance) {
    this.line = line;
    this.rule = rule;
    this.tolerance = tolerance;
  }

  Statement statement(Clause clause) throws GrammarException {
    boolean negated = clause == Clause.WHEN && line.accept("not");
    Verb verb = verbAhead();
    if (verb != null) {
      return verbStatement(verb, clause, negated);
    }
    if (negated) {
      throw line.error("'not' goes only before a statement with a verb");
    }
    AttributeExpression left = sum();
    if (clause == Clause.BEAUTIFY && line.accept("on")) {
      return new Statement.GuideStatement(left, line.word("the name of guides"));
    }
    String sign = line.peek();
    Comparison comparison = COMPARISONS.get(sign);
    if (comparison == null) {
      throw line.expected("=, <=, >=, < or >");
    }
    boolean strict = !sign.endsWith("=");
    if (strict && clause != Clause.WHEN) {
      throw line.error("a relation cannot be strict: write " + sign + "=");
    }
    line.expect(sign);
    AttributeExpression excess = new BinaryOperation(ArithmeticOperator.MINUS, left, sum());
    return new Statement.LinearStatement(
        excess, comparison, strict, line.accept("within") ? sum() : null);
  }

  private @Nullable Verb verbAhead() {
    int ahead = 1;
    while (line.peek(ahead).equals(".")) {
      ahead += 2;
    }
    for (Verb verb : Verb.values()) {
      if (GrammarLine.spelling(verb).equals(line.peek(ahead))) {
        return verb;
      }
    }
    return null;
  }

  private Statement verbStatement(Verb verb, Clause clause, boolean negated)
      throws GrammarException {
    String name = "'" + GrammarLine.spelling(verb) + "'";
    if (!verb.clauses.contains(clause)) {
      throw line.error(name + " cannot follow '" + GrammarLine.spelling(clause) + "'");
    }
    PartReference subject = reference(path());
    List<String> steps = subject.steps();
    if (verb.isAboutAnEnd()
        && (steps.isEmpty() || !PartReference.ENDS.contains(steps.get(steps.size() - 1)))) {
      throw line.error(name + " is said of an end of a connector, such as arrow.target");
    }
    line.expect(GrammarLine.spelling(verb));
    PartReference object = subject;
    double amount = tolerance;
    List<String> words = List.of();
    switch (verb.argument) {
      case NOTHING -> {}
      case PART -> object = reference(path());
      case PART_WITHIN -> {
        object = reference(path());
        amount = line.accept("within") ? line.number() : tolerance;
      }
      case TEXTS -> words = line.strings();
      case NUMBER -> amount = line.number();
      case CHOICE -> {
        if (!verb.choices.contains(line.peek())) {
          throw line.expected(String.join(" or ", verb.choices));
        }
        words = List.of(line.word("a word"));
      }
    }
    return new Statement.VerbStatement(subject, verb, object, amount, words, negated);
  }

  AttributeExpression sum() throws GrammarException {
    AttributeExpression sum = product();
    while (true) {
      if (line.accept("+")) {
        sum = new BinaryOperation(ArithmeticOperator.PLUS, sum, product());
      } else if (line.accept("-")) {
        sum = new BinaryOperation(ArithmeticOperator.MINUS, sum, product());
      } else {
        return sum;
      }
    }
  }

  private AttributeExpression product() throws GrammarException {
    AttributeExpression product = factor();
    while (true) {
      if (line.accept("*")) {
        AttributeExpression factor = factor();
        if (!isConstant(product) && !isConstant(factor)) {
          throw line.error("a product of two positions or sizes is not linear");
        }
        product = new BinaryOperation(ArithmeticOperator.TIMES, product, factor);
      } else if (line.accept("/")) {
        double divisor = line.number();
        if (divisor == 0) {
          throw line.error("division by zero");
        }
        product =
            new BinaryOperation(ArithmeticOperator.TIMES, product, new NumberLiteral(1 / divisor));
      } else {
        return product;
      }
    }
  }

  private static boolean isConstant(AttributeExpression expression) {
    return expression.measures().stream()
        .allMatch(m -> AttributeExpression.CONSTANT_MEASURES.contains(m.measure()));
  }

  private AttributeExpression factor() throws GrammarException {
    if (line.atNumber()) {
      return new NumberLiteral(line.number());
    }
    if (line.accept("-")) {
      return new BinaryOperation(ArithmeticOperator.MINUS, new NumberLiteral(0), factor());
    }
    if (line.accept("(")) {
      AttributeExpression inner = sum();
      line.expect(")");
      return inner;
    }
    if (line.peek(1).equals("(")) {
      return minOrMax();
    }
    List<String> path = path();
    PartReference whole = reference(path);
    if (whole.steps().isEmpty()) {
      throw line.expected("a measure of '" + whole.role() + "', such as .left,");
    }
    String measure = path.remove(path.size() - 1);
    PartReference of = reference(path);
    return new AttributeExpression.MeasureAccess(
        measure.equals(AttributeExpression.COUNT)
            ? new PartReference(of.role(), Selector.ALL, of.steps())
            : of,
        measure);
  }

  private AttributeExpression minOrMax() throws GrammarException {
    boolean isMin = line.accept("min");
    if (!isMin && !line.accept("max")) {
      throw line.expected("min or max");
    }
    line.expect("(");
    AttributeExpression extreme = sum();
    while (line.accept(",")) {
      extreme =
          new BinaryOperation(
              isMin ? ArithmeticOperator.MIN : ArithmeticOperator.MAX, extreme, sum());
    }
    line.expect(")");
    return extreme;
  }

  private List<String> path() throws GrammarException {
    List<String> path = new ArrayList<>();
    do {
      path.add(line.word(path.isEmpty() ? "a part or a number" : "a name after the dot"));
    } while (line.accept("."));
    return path;
  }

  private PartReference reference(List<String> path) throws GrammarException {
    PartDeclaration role = rule.role(path.get(0));
    if (role == null) {
      throw line.error("rule '" + rule.name() + "' has no part '" + path.get(0) + "'");
    }
    for (Selector selector : Selector.values()) {
      if (role.isSet() && path.size() > 1 && GrammarLine.spelling(selector).equals(path.get(1))) {
        return new PartReference(role.name(), selector, List.copyOf(path.subList(2, path.size())));
      }
    }
    return new PartReference(role.name(), Selector.EACH, List.copyOf(path.subList(1, path.size())));
  }
}
