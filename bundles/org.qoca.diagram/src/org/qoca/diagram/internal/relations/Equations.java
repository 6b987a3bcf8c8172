package org.qoca.diagram.internal.relations;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Condition.MeasureTerm;
import org.qoca.diagram.Measure;
import org.qoca.model.Anchor;
import org.qoca.model.Axes;
import org.qoca.model.Axis;
import org.qoca.model.Comparison;
import org.qoca.model.Element;
import org.qoca.model.Guideline;

/** Forms of equation that several kinds of relation share. */
final class Equations {
  private Equations() {}

  /**
   * Equates the measures of all members with those of one hub, a guideline if there is one. In a
   * star, unlike a chain, any two members are at most two conditions apart.
   */
  static List<Condition> allEqual(List<Element> members, Measure... measures) {
    Element hub =
        members.stream().filter(Guideline.class::isInstance).findFirst().orElse(members.get(0));
    List<Condition> conditions = new ArrayList<>();
    for (Element member : members) {
      for (Measure measure : measures) {
        if (member != hub) {
          conditions.add(Condition.between(hub, measure, member, measure, Comparison.EQUAL, 0));
        }
      }
    }
    return conditions;
  }

  static Condition sumIsZero(MeasureTerm... terms) {
    return new Condition(List.of(terms), Comparison.EQUAL, 0);
  }

  /** Returns the axes that get an equation each. */
  static List<Axis> each(Axes axes) {
    return switch (axes) {
      case BOTH -> Axis.VALUES;
      case X -> List.of(Axis.X);
      case Y -> List.of(Axis.Y);
    };
  }

  /** Returns whether the condition says that the sum of its terms is zero. */
  static boolean isHomogeneous(Condition condition) {
    return condition.comparison() == Comparison.EQUAL && condition.constant() == 0;
  }

  /** Returns whether a condition whose first factor is 1 has the terms {@code a - b}. */
  static boolean isDifference(Condition condition) {
    return condition.terms().size() == 2 && condition.terms().get(1).factor() == -1;
  }

  /**
   * Returns the measure in which such a condition equates two elements, if that is what it says.
   */
  static Optional<Measure> equatedMeasure(Condition condition) {
    List<MeasureTerm> terms = condition.terms();
    return isDifference(condition)
            && isHomogeneous(condition)
            && terms.get(0).element() != terms.get(1).element()
            && terms.get(0).measure() == terms.get(1).measure()
        ? Optional.of(terms.get(0).measure())
        : Optional.empty();
  }

  /** Returns the elements of {@code a - b} as members: first b, from which a is measured. */
  static List<Element> membersOfDifference(Condition condition) {
    return List.of(condition.terms().get(1).element(), condition.terms().get(0).element());
  }

  /** Returns the anchor that a measure other than a size stands for. */
  static Anchor anchorOf(Measure measure) {
    return Anchor.VALUES.stream()
        .filter(each -> Measure.of(each) == measure)
        .findFirst()
        .orElseThrow();
  }
}
