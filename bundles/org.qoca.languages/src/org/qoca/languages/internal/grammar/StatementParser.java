package org.qoca.languages.internal.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.languages.GrammarException;
import org.qoca.languages.internal.grammar.Expression.Literal;
import org.qoca.languages.internal.grammar.Expression.Operation;
import org.qoca.languages.internal.grammar.Expression.Operator;
import org.qoca.languages.internal.grammar.Reference.Pick;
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

  private final Line line;
  private final Rule rule;
  private final double tolerance;

  StatementParser(Line line, Rule rule, double tolerance) {
    this.line = line;
    this.rule = rule;
    this.tolerance = tolerance;
  }

  Statement statement(Clause clause) throws GrammarException {
    boolean negated = clause == Clause.WHEN && line.accept("not");
    Verb verb = verbAhead();
    if (verb != null) {
      return phrase(verb, clause, negated);
    }
    if (negated) {
      throw line.fault("'not' goes only before a statement with a verb");
    }
    Expression left = sum();
    if (clause == Clause.BEAUTIFY && line.accept("on")) {
      return new Statement.Guided(left, line.word("the name of guides"));
    }
    String sign = line.peek();
    Comparison comparison = COMPARISONS.get(sign);
    if (comparison == null) {
      throw line.expected("=, <=, >=, < or >");
    }
    boolean strict = !sign.endsWith("=");
    if (strict && clause != Clause.WHEN) {
      throw line.fault("a relation cannot be strict: write " + sign + "=");
    }
    line.expect(sign);
    Expression excess = new Operation(Operator.MINUS, left, sum());
    return new Statement.Comparing(
        excess, comparison, strict, line.accept("within") ? sum() : null);
  }

  private @Nullable Verb verbAhead() {
    int ahead = 1;
    while (line.peek(ahead).equals(".")) {
      ahead += 2;
    }
    for (Verb verb : Verb.values()) {
      if (Line.spelling(verb).equals(line.peek(ahead))) {
        return verb;
      }
    }
    return null;
  }

  private Statement phrase(Verb verb, Clause clause, boolean negated) throws GrammarException {
    String name = "'" + Line.spelling(verb) + "'";
    if (!verb.clauses.contains(clause)) {
      throw line.fault(name + " cannot follow '" + Line.spelling(clause) + "'");
    }
    Reference subject = reference(path());
    List<String> steps = subject.steps();
    if (verb.isAboutAnEnd()
        && (steps.isEmpty() || !Reference.ENDS.contains(steps.get(steps.size() - 1)))) {
      throw line.fault(name + " is said of an end of a connector, such as arrow.target");
    }
    line.expect(Line.spelling(verb));
    Reference object = subject;
    double amount = tolerance;
    List<String> words = List.of();
    switch (verb.takes) {
      case NOTHING -> {}
      case PART -> object = reference(path());
      case PART_WITHIN -> {
        object = reference(path());
        amount = line.accept("within") ? line.number() : tolerance;
      }
      case TEXTS -> words = line.texts();
      case NUMBER -> amount = line.number();
      case CHOICE -> {
        if (!verb.choices.contains(line.peek())) {
          throw line.expected(String.join(" or ", verb.choices));
        }
        words = List.of(line.word("a word"));
      }
    }
    return new Statement.Phrase(subject, verb, object, amount, words, negated);
  }

  Expression sum() throws GrammarException {
    Expression sum = product();
    while (true) {
      if (line.accept("+")) {
        sum = new Operation(Operator.PLUS, sum, product());
      } else if (line.accept("-")) {
        sum = new Operation(Operator.MINUS, sum, product());
      } else {
        return sum;
      }
    }
  }

  private Expression product() throws GrammarException {
    Expression product = factor();
    while (true) {
      if (line.accept("*")) {
        Expression factor = factor();
        if (!isFixed(product) && !isFixed(factor)) {
          throw line.fault("a product of two positions or sizes is not linear");
        }
        product = new Operation(Operator.TIMES, product, factor);
      } else if (line.accept("/")) {
        double divisor = line.number();
        if (divisor == 0) {
          throw line.fault("division by zero");
        }
        product = new Operation(Operator.TIMES, product, new Literal(1 / divisor));
      } else {
        return product;
      }
    }
  }

  private static boolean isFixed(Expression expression) {
    return expression.measures().stream().allMatch(m -> Expression.FIXED.contains(m.measure()));
  }

  private Expression factor() throws GrammarException {
    if (line.atNumber()) {
      return new Literal(line.number());
    }
    if (line.accept("-")) {
      return new Operation(Operator.MINUS, new Literal(0), factor());
    }
    if (line.accept("(")) {
      Expression inner = sum();
      line.expect(")");
      return inner;
    }
    if (line.peek(1).equals("(")) {
      return extreme();
    }
    List<String> path = path();
    Reference whole = reference(path);
    if (whole.steps().isEmpty()) {
      throw line.expected("a measure of '" + whole.role() + "', such as .left,");
    }
    String measure = path.remove(path.size() - 1);
    Reference of = reference(path);
    return new Expression.Measured(
        measure.equals(Expression.COUNT) ? new Reference(of.role(), Pick.ALL, of.steps()) : of,
        measure);
  }

  private Expression extreme() throws GrammarException {
    boolean least = line.accept("min");
    if (!least && !line.accept("max")) {
      throw line.expected("min or max");
    }
    line.expect("(");
    Expression extreme = sum();
    while (line.accept(",")) {
      extreme = new Operation(least ? Operator.MIN : Operator.MAX, extreme, sum());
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

  private Reference reference(List<String> path) throws GrammarException {
    Role role = rule.role(path.get(0));
    if (role == null) {
      throw line.fault("rule '" + rule.name() + "' has no part '" + path.get(0) + "'");
    }
    for (Pick pick : Pick.values()) {
      if (role.many() && path.size() > 1 && Line.spelling(pick).equals(path.get(1))) {
        return new Reference(role.name(), pick, List.copyOf(path.subList(2, path.size())));
      }
    }
    return new Reference(role.name(), Pick.EACH, List.copyOf(path.subList(1, path.size())));
  }
}
