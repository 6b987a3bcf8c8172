package org.qoca.languages.internal.match;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Condition;
import org.qoca.languages.internal.grammar.Expression;
import org.qoca.languages.internal.grammar.Reference;
import org.qoca.languages.internal.grammar.Reference.Pick;
import org.qoca.languages.internal.grammar.Role;
import org.qoca.languages.internal.grammar.Statement;
import org.qoca.languages.internal.grammar.Statement.Comparing;
import org.qoca.languages.internal.grammar.Statement.Phrase;
import org.qoca.languages.internal.grammar.Verb;
import org.qoca.languages.internal.match.Thing.Bunch;
import org.qoca.languages.internal.match.Thing.Tip;
import org.qoca.languages.internal.match.Thing.Whole;
import org.qoca.model.Arrow;
import org.qoca.model.Comparison;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Recognition;

/**
 * Gives the words of a rule their meaning in a match. What names an absent part means nothing.
 *
 * @param index the member of a set that a statement is being made of
 */
public record Scope(Survey survey, Match match, int index) {
  /** The miss of a condition that is not met. */
  static final double FAILED = Double.POSITIVE_INFINITY;

  Scope(Survey survey, Match match) {
    this(survey, match, 0);
  }

  /** Returns a scope for each time that the statement is made. */
  public static List<Scope> all(Survey survey, Match match, Statement statement) {
    int count = 1;
    for (Role role : match.rule().roles()) {
      if (role.many() && statement.picks(role, Pick::repeats)) {
        count = match.in(role.name()).size();
      }
    }
    return IntStream.range(0, count).mapToObj(i -> new Scope(survey, match, i)).toList();
  }

  /** Returns what a reference leads to. */
  public @Nullable Thing resolve(Reference reference) {
    List<Element> members = match.in(reference.role());
    Role role = match.rule().role(reference.role());
    if (reference.pick() == Pick.ALL) {
      List<Thing> reached = new ArrayList<>();
      for (Element member : members) {
        Thing thing = follow(member, reference.steps());
        if (thing != null) {
          reached.add(thing);
        }
      }
      return new Bunch(reached);
    }
    int place =
        switch (reference.pick()) {
          case EACH -> role != null && role.many() ? index : 0;
          case NEXT -> index + 1;
          case LAST -> members.size() - 1;
          case FIRST, ALL -> 0;
        };
    return place < 0 || place >= members.size()
        ? null
        : follow(members.get(place), reference.steps());
  }

  private @Nullable Thing follow(Element start, List<String> steps) {
    Thing thing = new Whole(start);
    for (String step : steps) {
      Element element = thing instanceof Whole whole ? whole.element() : null;
      List<Element> inner =
          element instanceof Recognition recognition
              ? survey.match(recognition).in(step)
              : List.of();
      if (element instanceof Connector connector && Reference.ENDS.contains(step)) {
        thing = tip(connector, step);
      } else if (inner.isEmpty()) {
        return null;
      } else {
        thing = inner.size() == 1 ? new Whole(inner.get(0)) : Bunch.of(inner);
      }
    }
    return thing;
  }

  private static Tip tip(Connector connector, String name) {
    List<Tip> tips = Tip.of(connector);
    boolean descends = tips.get(0).aim().y() <= tips.get(1).aim().y();
    return tips.get(name.equals("source") || name.equals(descends ? "upper" : "lower") ? 0 : 1);
  }

  /** Returns what an expression stands for. */
  public @Nullable Quantity evaluate(Expression expression) {
    if (expression instanceof Expression.Literal literal) {
      return Quantity.of(literal.value());
    }
    if (expression instanceof Expression.Measured measured) {
      Thing thing = resolve(measured.of());
      return thing == null ? null : survey.measure(thing, measured.measure());
    }
    Expression.Operation operation = (Expression.Operation) expression;
    Quantity left = evaluate(operation.left());
    Quantity right = evaluate(operation.right());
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

  /** Returns whether a relation applies: it always does, unless it says how near it must be. */
  public boolean applies(Comparing relation) {
    return relation.within() == null || miss(relation) != FAILED;
  }

  /** By how many pixels a condition is missed within its tolerance, or else {@link #FAILED}. */
  double miss(Statement condition) {
    if (condition instanceof Phrase phrase) {
      Thing subject = resolve(phrase.subject());
      Thing object = resolve(phrase.object());
      if (subject == null || object == null) {
        return 0;
      }
      double miss = miss(phrase, subject, object);
      boolean met = miss <= phrase.amount() + Condition.TOLERANCE;
      return met == phrase.negated() ? FAILED : met ? miss : 0;
    }
    Comparing comparing = (Comparing) condition;
    Quantity excess = evaluate(comparing.excess());
    if (excess == null) {
      return 0;
    }
    Expression within = comparing.within();
    Quantity stated = within == null ? null : evaluate(within);
    double usual = comparing.comparison() == Comparison.EQUAL ? survey.grammar().tolerance() : 0;
    double allowed = stated == null ? usual : stated.value();
    double over =
        switch (comparing.comparison()) {
          case EQUAL -> Math.abs(excess.value());
          case AT_MOST -> excess.value();
          case AT_LEAST -> -excess.value();
        };
    double noise = comparing.strict() ? -Condition.TOLERANCE : Condition.TOLERANCE;
    return over <= allowed + noise ? Math.max(0, over) : FAILED;
  }

  private double miss(Phrase phrase, Thing subject, Thing object) {
    if (phrase.verb() == Verb.NEAR) {
      return Distances.between(survey, subject, object);
    }
    if (phrase.verb() == Verb.AT) {
      return subject instanceof Tip tip ? Distances.ofEnd(survey, tip, object) : FAILED;
    }
    boolean met =
        switch (phrase.verb()) {
          case IS -> subject.equals(object);
          case LOOSE -> subject instanceof Tip tip && tip.shape() == null;
          case POINTED -> subject instanceof Tip tip && tip.arrow() != Arrow.NONE;
          default ->
              phrase
                  .words()
                  .contains(
                      survey.graphics(subject).stream()
                          .map(graphic -> graphic.getLabel().strip())
                          .collect(Collectors.joining()));
        };
    return met ? 0 : FAILED;
  }
}
