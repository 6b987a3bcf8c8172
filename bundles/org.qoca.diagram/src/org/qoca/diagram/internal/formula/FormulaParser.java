package org.qoca.diagram.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Condition.MeasureTerm;
import org.qoca.diagram.FormulaException;
import org.qoca.diagram.Measure;
import org.qoca.diagram.internal.formula.FormulaLexer.FormulaToken;
import org.qoca.diagram.internal.formula.FormulaLexer.FormulaTokenType;
import org.qoca.diagram.internal.formula.ParsedFormula.Mention;
import org.qoca.model.Comparison;
import org.qoca.model.Element;
import org.qoca.model.Guideline;
import org.qoca.model.Shape;
import org.qoca.model.support.Limits;
import org.qoca.scene.GeometrySource;

/** Reads a formula by recursive descent, working out its linear form on the way. */
final class FormulaParser {
  /** A sum of terms and a constant. */
  private record LinearSum(List<MeasureTerm> terms, double constant) {
    LinearSum plus(LinearSum other) {
      return new LinearSum(
          Stream.concat(terms.stream(), other.terms.stream()).toList(), constant + other.constant);
    }

    LinearSum times(double factor) {
      return new LinearSum(
          terms.stream()
              .map(t -> new MeasureTerm(t.factor() * factor, t.element(), t.measure()))
              .toList(),
          constant * factor);
    }
  }

  /**
   * The most characters in a formula. Bounds the work of parsing, which is quadratic in the terms.
   */
  private static final int MAX_LENGTH = 4000;

  /** The deepest nesting of brackets. Bounds the recursion. */
  private static final int MAX_DEPTH = 50;

  /**
   * The largest factor of a position or size, and 1 over the smallest. Keeps constraints well
   * scaled.
   */
  private static final double MAX_FACTOR = 1e4;

  private static final Map<String, Comparison> COMPARISONS =
      Map.of("=", Comparison.EQUAL, "<=", Comparison.AT_MOST, ">=", Comparison.AT_LEAST);

  private final String text;
  private final FormulaLexer tokens;
  private final Function<String, @Nullable Element> elements;
  private final GeometrySource geometry;
  private final List<Mention> mentions = new ArrayList<>();
  private FormulaToken token = new FormulaToken(FormulaTokenType.END, "", 0, 0);
  private int depth;

  FormulaParser(
      String text, Function<String, @Nullable Element> elements, GeometrySource geometry) {
    this.geometry = geometry;
    this.text = text;
    this.tokens = new FormulaLexer(text);
    this.elements = elements;
  }

  ParsedFormula parse() throws FormulaException {
    if (text.length() > MAX_LENGTH) {
      throw new FormulaException(
          "a formula has at most " + MAX_LENGTH + " characters",
          MAX_LENGTH,
          text.length() - MAX_LENGTH);
    }
    advance();
    LinearSum left = sum();
    Comparison comparison =
        token.kind() == FormulaTokenType.OPERATOR ? COMPARISONS.get(token.text()) : null;
    if (comparison == null) {
      boolean strict = token.is("<") || token.is(">");
      throw token.fault(strict ? "write " + token.text() + "= here" : unexpected("=, <= or >="));
    }
    advance();
    LinearSum whole = left.plus(sum().times(-1));
    if (token.kind() != FormulaTokenType.END) {
      boolean again =
          token.kind() == FormulaTokenType.OPERATOR && COMPARISONS.containsKey(token.text());
      throw token.fault(again ? "a formula has only one =, <= or >=" : unexpected("+, -, * or /"));
    }
    return new ParsedFormula(
        text, new Condition(checked(whole), comparison, 0 - whole.constant()), mentions);
  }

  private List<MeasureTerm> checked(LinearSum whole) throws FormulaException {
    List<MeasureTerm> terms = whole.terms().stream().filter(term -> term.factor() != 0).toList();
    if (terms.isEmpty()) {
      throw new FormulaException("nothing in this formula can move", 0, text.length());
    }
    boolean inRange = Math.abs(whole.constant()) <= Limits.MAGNITUDE;
    for (MeasureTerm term : terms) {
      double size = Math.abs(term.factor());
      inRange &= size <= MAX_FACTOR && size >= 1 / MAX_FACTOR;
    }
    if (!inRange) {
      throw new FormulaException(
          "factors must be between 0.0001 and 10000, and other numbers within 1e9",
          0,
          text.length());
    }
    return terms;
  }

  private String unexpected(String wanted) {
    return token.kind() == FormulaTokenType.END
        ? "expected " + wanted + " at the end"
        : "expected " + wanted + " before '" + token.text() + "'";
  }

  private FormulaToken advance() throws FormulaException {
    FormulaToken passed = token;
    token = tokens.next();
    return passed;
  }

  private LinearSum sum() throws FormulaException {
    LinearSum sum = product();
    while (token.is("+") || token.is("-")) {
      double sign = advance().is("+") ? 1 : -1;
      sum = sum.plus(product().times(sign));
    }
    return sum;
  }

  private LinearSum product() throws FormulaException {
    LinearSum product = signed();
    while (token.is("*") || token.is("/")) {
      FormulaToken operator = advance();
      LinearSum operand = signed();
      if (operator.is("/")) {
        if (!operand.terms().isEmpty()) {
          throw operator.fault("dividing by a position or size is not linear");
        }
        if (operand.constant() == 0) {
          throw operator.fault("this divides by zero");
        }
        product = product.times(1 / operand.constant());
      } else if (operand.terms().isEmpty()) {
        product = product.times(operand.constant());
      } else if (product.terms().isEmpty()) {
        product = operand.times(product.constant());
      } else {
        throw operator.fault("multiplying two positions or sizes is not linear");
      }
    }
    return product;
  }

  private LinearSum signed() throws FormulaException {
    double sign = 1;
    while (token.is("+") || token.is("-")) {
      sign *= advance().is("+") ? 1 : -1;
    }
    return operand().times(sign);
  }

  private LinearSum operand() throws FormulaException {
    if (token.kind() == FormulaTokenType.NUMBER) {
      double number = Double.parseDouble(token.text());
      if (number > Limits.MAGNITUDE) {
        throw token.fault("this number is beyond the limit of 1e9");
      }
      advance();
      return new LinearSum(List.of(), number);
    }
    if (token.kind() == FormulaTokenType.NAME) {
      return reference();
    }
    if (!token.is("(")) {
      throw token.fault(unexpected("a number or something like a.left"));
    }
    if (++depth > MAX_DEPTH) {
      throw token.fault("brackets nest at most " + MAX_DEPTH + " deep");
    }
    FormulaToken open = advance();
    LinearSum inner = sum();
    if (!token.is(")")) {
      throw open.fault("this bracket is not closed");
    }
    depth--;
    advance();
    return inner;
  }

  private LinearSum reference() throws FormulaException {
    FormulaToken name = advance();
    Element element = elements.apply(name.text());
    if (element == null || !(element instanceof Shape || element instanceof Guideline)) {
      throw name.fault("no shape or guideline has the id '" + name.text() + "'");
    }
    mentions.add(new Mention(element, name.start(), name.end()));
    if (!token.is(".")) {
      if (element instanceof Guideline line) {
        return new LinearSum(List.of(new MeasureTerm(1, line, Measure.start(line.getAxis()))), 0);
      }
      throw name.fault("say which part, as in " + FormulaLexer.spell(name.text()) + ".left");
    }
    advance();
    FormulaToken word = advance();
    Measure measure = FormulaProperties.measure(element, word.text());
    if (measure != null) {
      return new LinearSum(List.of(new MeasureTerm(1, element, measure)), 0);
    }
    Double constant = FormulaProperties.constant(element, word.text(), geometry);
    if (constant == null) {
      throw word.fault("expected one of " + String.join(", ", FormulaProperties.of(element)));
    }
    return new LinearSum(List.of(), constant);
  }
}
