package org.qoca.languages.internal.beautify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.qoca.languages.internal.correct.RuleCompiler;
import org.qoca.languages.internal.grammar.Grammar;
import org.qoca.languages.internal.grammar.Rule.Clause;
import org.qoca.languages.internal.grammar.Statement;
import org.qoca.languages.internal.match.AttributeEvaluator;
import org.qoca.languages.internal.match.LinearQuantity;
import org.qoca.languages.internal.match.MatchEvaluator;
import org.qoca.languages.internal.match.RuleMatch;
import org.qoca.model.Comparison;
import org.qoca.model.Recognition;

/**
 * Carries out {@code on}: clusters the values of one family of guides onto common lines, and spaces
 * the lines.
 */
final class GuideRelations {
  /** Coarse enough to hide the noise of a solve, and too fine to reorder values visibly apart. */
  private static final double SORT_STEPS_PER_PIXEL = 7;

  private record GuidedValue(LinearQuantity quantity, Recognition source) {
    double value() {
      return quantity.value();
    }
  }

  private final RuleCompiler compiler;
  private final Grammar.GuideFamily guides;
  private final List<CandidateRelation> candidates = new ArrayList<>();

  private GuideRelations(RuleCompiler compiler, Grammar.GuideFamily guides) {
    this.compiler = compiler;
    this.guides = guides;
  }

  /** The relations for one family. Each connected component has lines of its own. */
  static List<CandidateRelation> of(
      RuleCompiler compiler, String name, List<List<Recognition>> components) {
    GuideRelations lines =
        new GuideRelations(compiler, compiler.attributes().grammar().guides().get(name));
    components.forEach(component -> lines.arrange(entries(compiler.attributes(), name, component)));
    return lines.candidates;
  }

  private static List<GuidedValue> entries(
      AttributeEvaluator attributes, String name, List<Recognition> component) {
    List<GuidedValue> entries = new ArrayList<>();
    Set<List<Object>> seen = new HashSet<>();
    for (Recognition recognition : component) {
      RuleMatch match = attributes.match(recognition);
      for (Statement statement : match.rule().all(Clause.BEAUTIFY)) {
        if (statement instanceof Statement.GuideStatement guided && guided.guides().equals(name)) {
          for (MatchEvaluator evaluator : MatchEvaluator.all(attributes, match, statement)) {
            LinearQuantity value = evaluator.evaluate(guided.value());
            if (value != null && seen.add(List.of(value.terms(), value.constant()))) {
              entries.add(new GuidedValue(value, recognition));
            }
          }
        }
      }
    }
    // Rounding lets equal values keep their order, whatever noise the last solve left in them.
    entries.sort(
        Comparator.comparingDouble(entry -> Math.rint(entry.value() * SORT_STEPS_PER_PIXEL)));
    return entries;
  }

  private void arrange(List<GuidedValue> entries) {
    List<List<GuidedValue>> lines = cluster(entries);
    for (List<GuidedValue> line : lines) {
      GuidedValue first = line.get(0);
      line.stream()
          .skip(1)
          .forEach(other -> addEquality(other.quantity.minus(first.quantity), other, first));
    }
    for (int i = 1; i < lines.size(); i++) {
      GuidedValue before = lines.get(i - 1).get(0);
      GuidedValue here = lines.get(i).get(0);
      if (guides.step() > 0) {
        addEquality(here.quantity.minus(before.quantity).plus(-guides.step()), here, before);
      } else if (guides.even()
          && i + 1 < lines.size()
          && isNearlyMidway(lines.subList(i - 1, i + 2))) {
        GuidedValue after = lines.get(i + 1).get(0);
        addEquality(here.quantity.minus(before.quantity.mean(after.quantity)), here, before, after);
      }
    }
  }

  private boolean isNearlyMidway(List<List<GuidedValue>> three) {
    double[] places =
        three.stream()
            .mapToDouble(
                line -> line.stream().mapToDouble(GuidedValue::value).average().orElseThrow())
            .toArray();
    return Math.abs(places[1] - (places[0] + places[2]) / 2) <= guides.within() / 2;
  }

  /** A run of values that is too wide for one line is cut at its widest gap. */
  private List<List<GuidedValue>> cluster(List<GuidedValue> entries) {
    List<List<GuidedValue>> lines = new ArrayList<>();
    Deque<List<GuidedValue>> waiting =
        new ArrayDeque<>(entries.isEmpty() ? List.of() : List.of(entries));
    while (!waiting.isEmpty()) {
      List<GuidedValue> run = waiting.pop();
      if (run.get(run.size() - 1).value() - run.get(0).value() <= guides.within()) {
        lines.add(run);
        continue;
      }
      int cut = 1;
      for (int i = 2; i < run.size(); i++) {
        cut = gapBefore(run, i) > gapBefore(run, cut) ? i : cut;
      }
      waiting.push(run.subList(cut, run.size()));
      waiting.push(run.subList(0, cut));
    }
    return lines;
  }

  private static double gapBefore(List<GuidedValue> run, int place) {
    return run.get(place).value() - run.get(place - 1).value();
  }

  private void addEquality(LinearQuantity excess, GuidedValue... sources) {
    List<Recognition> from = Stream.of(sources).map(GuidedValue::source).distinct().toList();
    compiler
        .relation(excess, Comparison.EQUAL)
        .ifPresent(r -> candidates.add(new CandidateRelation(r, from)));
  }
}
