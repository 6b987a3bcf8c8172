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
import org.qoca.languages.internal.grammar.Statement.LinearStatement;
import org.qoca.languages.internal.grammar.Statement.VerbStatement;
import org.qoca.languages.internal.grammar.Verb;
import org.qoca.languages.internal.match.AttributeEvaluator;
import org.qoca.languages.internal.match.LinearQuantity;
import org.qoca.languages.internal.match.MatchEvaluator;
import org.qoca.languages.internal.match.Referent;
import org.qoca.languages.internal.match.Referent.ElementReferent;
import org.qoca.languages.internal.match.Referent.EndReferent;
import org.qoca.languages.internal.match.RuleMatch;
import org.qoca.model.Axis;
import org.qoca.model.Comparison;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.QocaFactory;
import org.qoca.model.Recognition;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.support.Decimals;
import org.qoca.scene.LabelMetrics;

/** Compiles the statements of rules into relations, which are not yet on the page. */
public record RuleCompiler(AttributeEvaluator attributes, JointAllocator joints) {
  /** A wrapped label up to this many times its shape's height was probably meant to wrap. */
  private static final double MAX_WRAPPED_OVERFLOW = 1.5;

  /** A statement with a verb, with its references resolved in one recognition. */
  public record BoundStatement(
      Recognition source, VerbStatement syntax, Referent subject, Referent object) {}

  /** Returns all the statements with this verb in the rules of the recognitions. */
  public List<BoundStatement> boundStatements(
      Collection<Recognition> recognitions, Clause clause, Verb verb) {
    List<BoundStatement> bound = new ArrayList<>();
    for (Recognition recognition : recognitions) {
      RuleMatch match = attributes.match(recognition);
      for (Statement statement : match.rule().all(clause)) {
        if (statement instanceof VerbStatement verbStatement && verbStatement.verb() == verb) {
          for (MatchEvaluator evaluator : MatchEvaluator.all(attributes, match, statement)) {
            Referent subject = evaluator.resolve(verbStatement.subject());
            Referent object = evaluator.resolve(verbStatement.object());
            if (subject != null && object != null) {
              bound.add(new BoundStatement(recognition, verbStatement, subject, object));
            }
          }
        }
      }
    }
    return bound;
  }

  /** Returns the relations that one clause of a recognition's rule asks for. */
  public List<Relation> relations(Recognition recognition, Clause clause) {
    List<Relation> relations = new ArrayList<>();
    RuleMatch match = attributes.match(recognition);
    for (Statement statement : match.rule().all(clause)) {
      if (statement instanceof LinearStatement linear) {
        for (MatchEvaluator evaluator : MatchEvaluator.all(attributes, match, statement)) {
          LinearQuantity excess = evaluator.evaluate(linear.excess());
          if (excess != null && evaluator.applies(linear)) {
            relation(excess, linear.comparison()).ifPresent(relations::add);
          }
        }
      }
    }
    for (BoundStatement statement : boundStatements(List.of(recognition), clause, Verb.FOLLOWS)) {
      relations.addAll(following(statement.subject(), statement.object()));
    }
    for (BoundStatement statement : boundStatements(List.of(recognition), clause, Verb.FITS)) {
      attributes
          .mainShape(statement.subject())
          .filter(shape -> !shape.getLabel().isBlank() && !fitsWrapped(shape))
          .map(
              shape ->
                  ConditionNormaliser.withMembers(
                      QocaFactory.eINSTANCE.createFitText(), List.of(shape)))
          .ifPresent(relations::add);
    }
    return ConditionNormaliser.mergeConcentric(relations);
  }

  /** A label that was meant to break into lines is not forced onto one. */
  private static boolean fitsWrapped(Shape shape) {
    return LabelMetrics.neededSize(shape).x() > shape.getWidth() + Condition.TOLERANCE
        && shape.isWrap()
        && shape.getLabel().strip().contains(" ")
        && LabelMetrics.neededHeight(shape, shape.getWidth())
            <= MAX_WRAPPED_OVERFLOW * shape.getHeight();
  }

  /** The follower keeps its present distance from the leader, or from the shapes that it joins. */
  private List<Relation> following(Referent follower, Referent leader) {
    List<Referent> leaders = new ArrayList<>();
    if (leader instanceof ElementReferent single
        && single.element() instanceof Connector connector) {
      Stream.of(connector.getSource(), connector.getTarget())
          .filter(Objects::nonNull)
          .forEach(shape -> leaders.add(new ElementReferent(shape)));
    } else {
      leaders.add(leader);
    }
    List<Relation> relations = new ArrayList<>();
    for (Axis axis : leaders.isEmpty() ? List.<Axis>of() : Axis.VALUES) {
      Measure center = Measure.center(axis);
      LinearQuantity middle =
          attributes
              .measure(leaders.get(0), center)
              .mean(attributes.measure(leaders.get(leaders.size() - 1), center));
      LinearQuantity offset = attributes.measure(follower, center).minus(middle);
      relation(offset.plus(-offset.value()), Comparison.EQUAL).ifPresent(relations::add);
    }
    return relations;
  }

  /** Returns the relation "excess compares with zero"; empty if the excess is a constant. */
  public Optional<Relation> relation(LinearQuantity excess, Comparison comparison) {
    List<Condition.MeasureTerm> terms = new ArrayList<>();
    excess
        .terms()
        .forEach(
            (key, coefficients) -> {
              Element shape =
                  key.referent() instanceof EndReferent end
                      ? joints.jointFor(end, attributes.position(end))
                      : ((ElementReferent) key.referent()).element();
              terms.addAll(terms(shape, key.axis(), coefficients));
            });
    return terms.isEmpty()
        ? Optional.empty()
        : Optional.of(ConditionNormaliser.toRelation(terms, comparison, -excess.constant()));
  }

  private static List<Condition.MeasureTerm> terms(
      Element shape, Axis axis, LinearQuantity.Coefficients coefficients) {
    for (Measure measure : Measure.values()) {
      double factor = measure.isSize() ? coefficients.size() : coefficients.start();
      if (measure.axis() == axis
          && Decimals.isSame(factor * measure.of(1, 0), coefficients.start())
          && Decimals.isSame(factor * measure.of(0, 1), coefficients.size())) {
        return List.of(new Condition.MeasureTerm(factor, shape, measure));
      }
    }
    return List.of(
        new Condition.MeasureTerm(coefficients.start(), shape, Measure.center(axis)),
        new Condition.MeasureTerm(
            coefficients.size() - coefficients.start() / 2, shape, Measure.size(axis)));
  }

  /** Returns whether two relations say the same, to within the tolerance of a condition. */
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
