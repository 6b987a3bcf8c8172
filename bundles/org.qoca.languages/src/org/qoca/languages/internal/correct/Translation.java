package org.qoca.languages.internal.correct;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Measure;
import org.qoca.diagram.Relations;
import org.qoca.languages.internal.grammar.Rule.Clause;
import org.qoca.languages.internal.grammar.Statement;
import org.qoca.languages.internal.grammar.Statement.Comparing;
import org.qoca.languages.internal.grammar.Statement.Phrase;
import org.qoca.languages.internal.grammar.Verb;
import org.qoca.languages.internal.match.Match;
import org.qoca.languages.internal.match.Quantity;
import org.qoca.languages.internal.match.Scope;
import org.qoca.languages.internal.match.Survey;
import org.qoca.languages.internal.match.Thing;
import org.qoca.languages.internal.match.Thing.Tip;
import org.qoca.languages.internal.match.Thing.Whole;
import org.qoca.model.Axis;
import org.qoca.model.Comparison;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.QocaFactory;
import org.qoca.model.Recognition;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.support.Decimals;
import org.qoca.scene.Labels;

/** Turns the statements of rules into relations, which are in no page yet. */
public record Translation(Survey survey, Joints joints) {
  /** A phrase of a recognition's rule, with what it speaks of. */
  public record Saying(Recognition source, Phrase phrase, Thing subject, Thing object) {}

  /** Returns all that the rules of the recognitions say with a verb. */
  public List<Saying> sayings(Collection<Recognition> recognitions, Clause clause, Verb verb) {
    List<Saying> sayings = new ArrayList<>();
    for (Recognition recognition : recognitions) {
      Match match = survey.match(recognition);
      for (Statement statement : match.rule().all(clause)) {
        if (statement instanceof Phrase phrase && phrase.verb() == verb) {
          for (Scope scope : Scope.all(survey, match, statement)) {
            Thing subject = scope.resolve(phrase.subject());
            Thing object = scope.resolve(phrase.object());
            if (subject != null && object != null) {
              sayings.add(new Saying(recognition, phrase, subject, object));
            }
          }
        }
      }
    }
    return sayings;
  }

  /** Returns the relations that one clause of a recognition's rule asks for. */
  public List<Relation> relations(Recognition recognition, Clause clause) {
    List<Relation> relations = new ArrayList<>();
    Match match = survey.match(recognition);
    for (Statement statement : match.rule().all(clause)) {
      if (statement instanceof Comparing comparing) {
        for (Scope scope : Scope.all(survey, match, statement)) {
          Quantity excess = scope.evaluate(comparing.excess());
          if (excess != null && scope.applies(comparing)) {
            relation(excess, comparing.comparison()).ifPresent(relations::add);
          }
        }
      }
    }
    for (Saying saying : sayings(List.of(recognition), clause, Verb.FOLLOWS)) {
      relations.addAll(following(saying.subject(), saying.object()));
    }
    for (Saying saying : sayings(List.of(recognition), clause, Verb.FITS)) {
      survey
          .mainShape(saying.subject())
          .filter(shape -> !shape.getLabel().isBlank() && !fitsWrapped(shape))
          .map(shape -> Wording.with(QocaFactory.eINSTANCE.createFitText(), List.of(shape)))
          .ifPresent(relations::add);
    }
    return Wording.condensed(relations);
  }

  /** A label that was meant to break into lines is not forced onto one. */
  private static boolean fitsWrapped(Shape shape) {
    return Labels.neededSize(shape).x() > shape.getWidth() + Condition.TOLERANCE
        && shape.isWrap()
        && shape.getLabel().strip().contains(" ")
        && Labels.neededHeight(shape, shape.getWidth()) <= 1.5 * shape.getHeight();
  }

  /** The follower keeps its present distance from the leader, or from the shapes that it joins. */
  private List<Relation> following(Thing follower, Thing leader) {
    List<Thing> leaders = new ArrayList<>();
    if (leader instanceof Whole whole && whole.element() instanceof Connector connector) {
      Stream.of(connector.getSource(), connector.getTarget())
          .filter(Objects::nonNull)
          .forEach(shape -> leaders.add(new Whole(shape)));
    } else {
      leaders.add(leader);
    }
    List<Relation> relations = new ArrayList<>();
    for (Axis axis : leaders.isEmpty() ? List.<Axis>of() : Axis.VALUES) {
      Measure center = Measure.center(axis);
      Quantity middle =
          survey
              .measure(leaders.get(0), center)
              .mean(survey.measure(leaders.get(leaders.size() - 1), center));
      Quantity offset = survey.measure(follower, center).minus(middle);
      relation(offset.plus(-offset.value()), Comparison.EQUAL).ifPresent(relations::add);
    }
    return relations;
  }

  /** Returns the relation that a quantity compares so with zero, unless it is a constant. */
  public Optional<Relation> relation(Quantity excess, Comparison comparison) {
    List<Condition.MeasureTerm> terms = new ArrayList<>();
    excess
        .terms()
        .forEach(
            (slot, factors) -> {
              Element shape =
                  slot.thing() instanceof Tip tip
                      ? joints.at(tip, survey.place(tip))
                      : ((Whole) slot.thing()).element();
              terms.addAll(terms(shape, slot.axis(), factors));
            });
    return terms.isEmpty()
        ? Optional.empty()
        : Optional.of(Wording.of(terms, comparison, -excess.constant()));
  }

  private static List<Condition.MeasureTerm> terms(
      Element shape, Axis axis, Quantity.Factors factors) {
    for (Measure measure : Measure.values()) {
      double factor = measure.isSize() ? factors.size() : factors.start();
      if (measure.axis() == axis
          && Decimals.isSame(factor * measure.of(1, 0), factors.start())
          && Decimals.isSame(factor * measure.of(0, 1), factors.size())) {
        return List.of(new Condition.MeasureTerm(factor, shape, measure));
      }
    }
    return List.of(
        new Condition.MeasureTerm(factors.start(), shape, Measure.center(axis)),
        new Condition.MeasureTerm(factors.size() - factors.start() / 2, shape, Measure.size(axis)));
  }

  /** Returns whether two relations say the same, to within what no one can see. */
  public static boolean same(Relation one, Relation other) {
    if (one.eClass() != other.eClass() || !one.getMembers().equals(other.getMembers())) {
      return false;
    }
    List<Condition> mine = Relations.conditions(one);
    List<Condition> theirs = Relations.conditions(other);
    return mine.size() == theirs.size()
        && IntStream.range(0, mine.size()).allMatch(i -> same(mine.get(i), theirs.get(i)));
  }

  private static boolean same(Condition one, Condition other) {
    return one.terms().equals(other.terms())
        && one.comparison() == other.comparison()
        && Math.abs(one.constant() - other.constant()) <= Condition.TOLERANCE;
  }
}
