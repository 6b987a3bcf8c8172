package org.qoca.languages.internal.correct;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Formulas;
import org.qoca.diagram.Measure;
import org.qoca.diagram.internal.meaning.Numbers;
import org.qoca.model.Align;
import org.qoca.model.Anchor;
import org.qoca.model.Axes;
import org.qoca.model.Axis;
import org.qoca.model.Comparison;
import org.qoca.model.Element;
import org.qoca.model.Formula;
import org.qoca.model.Midpoint;
import org.qoca.model.Offset;
import org.qoca.model.QocaFactory;
import org.qoca.model.Relation;
import org.qoca.model.SameSize;

/** Puts a linear condition as the plainest kind of relation that says it. */
final class Wording {
  private static final QocaFactory FACTORY = QocaFactory.eINSTANCE;
  private static final Map<Measure, Anchor> ANCHORS =
      Anchor.VALUES.stream().collect(Collectors.toMap(Measure::of, anchor -> anchor));

  private Wording() {}

  /** The relation that the sum of the terms compares so with the constant. */
  static Relation of(List<Condition.Term> terms, Comparison comparison, double constant) {
    double lead = terms.get(0).factor();
    List<Condition.Term> scaled =
        terms.stream()
            .map(
                term ->
                    new Condition.Term(round(term.factor() / lead), term.element(), term.measure()))
            .toList();
    Comparison sense = lead > 0 ? comparison : reversed(comparison);
    double distance = Math.rint(constant / lead * 1000) / 1000 + 0.0;
    boolean exact = sense == Comparison.EQUAL && distance == 0;
    Relation relation = null;
    if (scaled.size() == 2 && scaled.get(1).factor() == -1) {
      relation = ofTwo(scaled.get(0), scaled.get(1), sense, distance, exact);
    } else if (exact && isMidpoint(scaled)) {
      Midpoint midpoint = FACTORY.createMidpoint();
      midpoint.setAxes(scaled.get(0).measure().axis() == Axis.X ? Axes.X : Axes.Y);
      relation = with(midpoint, scaled.stream().map(Condition.Term::element).toList());
    }
    return relation == null ? formula(scaled, sense, distance) : relation;
  }

  private static double round(double factor) {
    return Math.rint(factor * 1e9) / 1e9;
  }

  private static Comparison reversed(Comparison comparison) {
    return switch (comparison) {
      case EQUAL -> Comparison.EQUAL;
      case AT_LEAST -> Comparison.AT_MOST;
      case AT_MOST -> Comparison.AT_LEAST;
    };
  }

  private static @Nullable Relation ofTwo(
      Condition.Term subject,
      Condition.Term base,
      Comparison sense,
      double distance,
      boolean exact) {
    Measure mine = subject.measure();
    Measure theirs = base.measure();
    List<Element> pair = List.of(base.element(), subject.element());
    if (subject.element() == base.element()) {
      boolean square = exact && mine.isSize() && theirs.isSize();
      return square ? with(FACTORY.createAspectRatio(), pair.subList(0, 1)) : null;
    }
    if (exact && mine == theirs && mine.isSize()) {
      SameSize same = FACTORY.createSameSize();
      same.setAxis(mine.axis());
      return with(same, pair);
    }
    if (mine.isSize() || theirs.isSize() || mine.axis() != theirs.axis()) {
      return null;
    }
    if (exact && mine == theirs) {
      Align align = FACTORY.createAlign();
      align.setAnchor(ANCHORS.get(mine));
      return with(align, pair);
    }
    Offset offset = FACTORY.createOffset();
    offset.setFirstAnchor(ANCHORS.get(theirs));
    offset.setSecondAnchor(ANCHORS.get(mine));
    offset.setComparison(sense);
    offset.setDistance(distance);
    return with(offset, pair);
  }

  private static boolean isMidpoint(List<Condition.Term> terms) {
    Measure center = Measure.center(terms.get(0).measure().axis());
    return terms.size() == 3
        && terms.stream().allMatch(term -> term.measure() == center)
        && terms.stream().skip(1).allMatch(term -> term.factor() == -0.5);
  }

  private static Relation formula(List<Condition.Term> terms, Comparison sense, double constant) {
    StringBuilder right = new StringBuilder();
    for (Condition.Term term : terms.subList(1, terms.size())) {
      double size = Math.abs(term.factor());
      append(right, -term.factor(), (size == 1 ? "" : Numbers.exact(size) + " * ") + name(term));
    }
    if (constant != 0 || right.isEmpty()) {
      append(right, constant, Numbers.exact(Math.abs(constant)));
    }
    String sign =
        sense == Comparison.EQUAL ? " = " : sense == Comparison.AT_LEAST ? " >= " : " <= ";
    Formula formula = FACTORY.createFormula();
    formula.setText(name(terms.get(0)) + sign + right);
    return with(formula, terms.stream().map(Condition.Term::element).distinct().toList());
  }

  private static void append(StringBuilder sum, double sign, String summand) {
    sum.append(sum.isEmpty() ? (sign < 0 ? "-" : "") : sign < 0 ? " - " : " + ").append(summand);
  }

  private static String name(Condition.Term term) {
    return Formulas.nameOf(term.element()) + "." + term.measure().word();
  }

  static Relation with(Relation relation, List<? extends Element> members) {
    relation.getMembers().addAll(members);
    return relation;
  }

  /** Replaces each two alignments that make shapes concentric by one relation. */
  static List<Relation> condensed(List<Relation> relations) {
    List<Relation> result = new ArrayList<>();
    for (Relation relation : relations) {
      int last = result.size() - 1;
      if (last >= 0
          && aligns(result.get(last), Anchor.CENTER_X)
          && aligns(relation, Anchor.CENTER_Y)
          && result.get(last).getMembers().equals(relation.getMembers())) {
        result.set(last, with(FACTORY.createConcentric(), relation.getMembers()));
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
