package org.qoca.languages.internal.match;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Condition;
import org.qoca.languages.internal.grammar.AttributeExpression;
import org.qoca.languages.internal.grammar.PartDeclaration;
import org.qoca.languages.internal.grammar.PartReference;
import org.qoca.languages.internal.grammar.PartReference.Selector;
import org.qoca.languages.internal.grammar.Statement;
import org.qoca.languages.internal.grammar.Statement.LinearStatement;
import org.qoca.languages.internal.grammar.Statement.VerbStatement;
import org.qoca.languages.internal.grammar.Verb;
import org.qoca.languages.internal.match.Referent.ElementReferent;
import org.qoca.languages.internal.match.Referent.EndReferent;
import org.qoca.languages.internal.match.Referent.SetReferent;
import org.qoca.model.Arrow;
import org.qoca.model.Comparison;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Recognition;

/**
 * Evaluates the references, expressions and conditions of a rule in one match. Whatever names an
 * absent part evaluates to null, and a condition on one is met.
 *
 * @param index the member of a set that a statement is being applied to
 */
public record MatchEvaluator(AttributeEvaluator attributes, RuleMatch match, int index) {
  /** The error of a condition that is not met. */
  static final double FAILED = Double.POSITIVE_INFINITY;

  MatchEvaluator(AttributeEvaluator attributes, RuleMatch match) {
    this(attributes, match, 0);
  }

  /** Returns an evaluator for each member of a set that the statement applies to, or just one. */
  public static List<MatchEvaluator> all(
      AttributeEvaluator attributes, RuleMatch match, Statement statement) {
    int count = 1;
    for (PartDeclaration role : match.rule().roles()) {
      if (role.isSet() && statement.selects(role, Selector::repeats)) {
        count = match.elementsIn(role.name()).size();
      }
    }
    return IntStream.range(0, count)
        .mapToObj(i -> new MatchEvaluator(attributes, match, i))
        .toList();
  }

  /** Returns what a reference leads to. */
  public @Nullable Referent resolve(PartReference reference) {
    List<Element> members = match.elementsIn(reference.role());
    PartDeclaration role = match.rule().role(reference.role());
    if (reference.selector() == Selector.ALL) {
      List<Referent> reached = new ArrayList<>();
      for (Element member : members) {
        Referent referent = follow(member, reference.steps());
        if (referent != null) {
          reached.add(referent);
        }
      }
      return new SetReferent(reached);
    }
    int position =
        switch (reference.selector()) {
          case EACH -> role != null && role.isSet() ? index : 0;
          case NEXT -> index + 1;
          case LAST -> members.size() - 1;
          case FIRST, ALL -> 0;
        };
    return position < 0 || position >= members.size()
        ? null
        : follow(members.get(position), reference.steps());
  }

  private @Nullable Referent follow(Element start, List<String> steps) {
    Referent referent = new ElementReferent(start);
    for (String step : steps) {
      Element element = referent instanceof ElementReferent single ? single.element() : null;
      List<Element> inner =
          element instanceof Recognition recognition
              ? attributes.match(recognition).elementsIn(step)
              : List.of();
      if (element instanceof Connector connector && PartReference.ENDS.contains(step)) {
        referent = end(connector, step);
      } else if (inner.isEmpty()) {
        return null;
      } else {
        referent = inner.size() == 1 ? new ElementReferent(inner.get(0)) : SetReferent.of(inner);
      }
    }
    return referent;
  }

  private static EndReferent end(Connector connector, String name) {
    List<EndReferent> ends = EndReferent.of(connector);
    boolean descends = ends.get(0).aimPoint().y() <= ends.get(1).aimPoint().y();
    return ends.get(name.equals("source") || name.equals(descends ? "upper" : "lower") ? 0 : 1);
  }

  /** Returns what an expression stands for. */
  public @Nullable LinearQuantity evaluate(AttributeExpression expression) {
    if (expression instanceof AttributeExpression.NumberLiteral literal) {
      return LinearQuantity.of(literal.value());
    }
    if (expression instanceof AttributeExpression.MeasureAccess access) {
      Referent referent = resolve(access.reference());
      return referent == null ? null : attributes.measure(referent, access.measure());
    }
    AttributeExpression.BinaryOperation operation =
        (AttributeExpression.BinaryOperation) expression;
    LinearQuantity left = evaluate(operation.left());
    LinearQuantity right = evaluate(operation.right());
    if (left == null || right == null) {
      return null;
    }
    return switch (operation.operator()) {
      case PLUS -> left.plus(right, 1);
      case MINUS -> left.minus(right);
      case TIMES -> left.terms().isEmpty() ? right.times(left.value()) : left.times(right.value());
      case MIN -> left.extreme(right, -1);
      case MAX -> left.extreme(right, 1);
    };
  }

  /** Returns whether a relation applies: always, unless it has a {@code within} that is not met. */
  public boolean applies(LinearStatement relation) {
    return relation.within() == null || error(relation) != FAILED;
  }

  /** By how many pixels a condition is off within its tolerance, or else {@link #FAILED}. */
  double error(Statement condition) {
    if (condition instanceof VerbStatement statement) {
      Referent subject = resolve(statement.subject());
      Referent object = resolve(statement.object());
      if (subject == null || object == null) {
        return 0;
      }
      double error = error(statement, subject, object);
      boolean met = error <= statement.amount() + Condition.TOLERANCE;
      return met == statement.negated() ? FAILED : met ? error : 0;
    }
    LinearStatement linear = (LinearStatement) condition;
    LinearQuantity excess = evaluate(linear.excess());
    if (excess == null) {
      return 0;
    }
    AttributeExpression within = linear.within();
    LinearQuantity stated = within == null ? null : evaluate(within);
    double defaultTolerance =
        linear.comparison() == Comparison.EQUAL ? attributes.grammar().tolerance() : 0;
    double allowed = stated == null ? defaultTolerance : stated.value();
    double over =
        switch (linear.comparison()) {
          case EQUAL -> Math.abs(excess.value());
          case AT_MOST -> excess.value();
          case AT_LEAST -> -excess.value();
        };
    double noise = linear.strict() ? -Condition.TOLERANCE : Condition.TOLERANCE;
    return over <= allowed + noise ? Math.max(0, over) : FAILED;
  }

  private double error(VerbStatement statement, Referent subject, Referent object) {
    if (statement.verb() == Verb.NEAR) {
      return ReferentDistances.between(attributes, subject, object);
    }
    if (statement.verb() == Verb.AT) {
      return subject instanceof EndReferent end
          ? ReferentDistances.ofEnd(attributes, end, object)
          : FAILED;
    }
    boolean met =
        switch (statement.verb()) {
          case IS -> subject.equals(object);
          case LOOSE -> subject instanceof EndReferent end && end.shape() == null;
          case POINTED -> subject instanceof EndReferent end && end.arrow() != Arrow.NONE;
          default ->
              statement
                  .words()
                  .contains(
                      attributes.graphics(subject).stream()
                          .map(graphic -> graphic.getLabel().strip())
                          .collect(Collectors.joining()));
        };
    return met ? 0 : FAILED;
  }
}
