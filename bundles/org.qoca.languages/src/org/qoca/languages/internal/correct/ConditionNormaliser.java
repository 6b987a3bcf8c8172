package org.qoca.languages.internal.correct;

import java.util.ArrayList;
import java.util.List;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Relations;
import org.qoca.model.Align;
import org.qoca.model.Anchor;
import org.qoca.model.Comparison;
import org.qoca.model.Element;
import org.qoca.model.QocaFactory;
import org.qoca.model.Relation;

/** Normalises a linear condition, and expresses it as the simplest kind of relation. */
final class ConditionNormaliser {
  /**
   * Constants are rounded to a thousandth of a pixel: legible, and within a condition's tolerance.
   */
  private static final double CONSTANT_SCALE = 1000;

  /** Factors are rounded to nine places, so that one meant as -1 or a half is exactly that. */
  private static final double FACTOR_SCALE = 1e9;

  private static final QocaFactory FACTORY = QocaFactory.eINSTANCE;

  private ConditionNormaliser() {}

  /** The relation "the sum of the terms compares with the constant". */
  static Relation toRelation(
      List<Condition.MeasureTerm> terms, Comparison comparison, double constant) {
    double lead = terms.get(0).factor();
    List<Condition.MeasureTerm> scaled =
        terms.stream()
            .map(
                term ->
                    new Condition.MeasureTerm(
                        round(term.factor() / lead), term.element(), term.measure()))
            .toList();
    Comparison sense = lead > 0 ? comparison : reversed(comparison);
    double distance = Math.rint(constant / lead * CONSTANT_SCALE) / CONSTANT_SCALE + 0.0;
    return Relations.express(new Condition(scaled, sense, distance));
  }

  private static double round(double factor) {
    return Math.rint(factor * FACTOR_SCALE) / FACTOR_SCALE;
  }

  private static Comparison reversed(Comparison comparison) {
    return switch (comparison) {
      case EQUAL -> Comparison.EQUAL;
      case AT_LEAST -> Comparison.AT_MOST;
      case AT_MOST -> Comparison.AT_LEAST;
    };
  }

  static Relation withMembers(Relation relation, List<? extends Element> members) {
    relation.getMembers().addAll(members);
    return relation;
  }

  /** Replaces each two alignments that make shapes concentric by one relation. */
  static List<Relation> mergeConcentric(List<Relation> relations) {
    List<Relation> result = new ArrayList<>();
    for (Relation relation : relations) {
      int last = result.size() - 1;
      if (last >= 0
          && aligns(result.get(last), Anchor.CENTER_X)
          && aligns(relation, Anchor.CENTER_Y)
          && result.get(last).getMembers().equals(relation.getMembers())) {
        result.set(last, withMembers(FACTORY.createConcentric(), relation.getMembers()));
      } else {
        result.add(relation);
      }
    }
    return result;
  }

  private static boolean aligns(Relation relation, Anchor anchor) {
    return relation instanceof Align align && align.getAnchor() == anchor;
  }
}
