package org.qoca.languages.internal.beautify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.qoca.languages.internal.correct.Translation;
import org.qoca.languages.internal.grammar.Grammar;
import org.qoca.languages.internal.grammar.Rule.Clause;
import org.qoca.languages.internal.grammar.Statement;
import org.qoca.languages.internal.match.Match;
import org.qoca.languages.internal.match.Quantity;
import org.qoca.languages.internal.match.Scope;
import org.qoca.languages.internal.match.Survey;
import org.qoca.model.Comparison;
import org.qoca.model.Recognition;

/**
 * Puts the values that rules send to one family of guides on common lines, and spaces the lines.
 */
final class GuideLines {
  private record Entry(Quantity quantity, Recognition source) {
    double value() {
      return quantity.value();
    }
  }

  private final Translation translation;
  private final Grammar.Guides guides;
  private final List<Wish> wishes = new ArrayList<>();

  private GuideLines(Translation translation, Grammar.Guides guides) {
    this.translation = translation;
    this.guides = guides;
  }

  /** Each connected drawing has lines of its own. */
  static List<Wish> of(Translation translation, String name, List<List<Recognition>> drawings) {
    GuideLines lines =
        new GuideLines(translation, translation.survey().grammar().guides().get(name));
    drawings.forEach(drawing -> lines.arrange(entries(translation.survey(), name, drawing)));
    return lines.wishes;
  }

  private static List<Entry> entries(Survey survey, String name, List<Recognition> drawing) {
    List<Entry> entries = new ArrayList<>();
    Set<List<Object>> seen = new HashSet<>();
    for (Recognition recognition : drawing) {
      Match match = survey.match(recognition);
      for (Statement statement : match.rule().all(Clause.BEAUTIFY)) {
        if (statement instanceof Statement.Guided guided && guided.guides().equals(name)) {
          for (Scope scope : Scope.all(survey, match, statement)) {
            Quantity value = scope.evaluate(guided.value());
            if (value != null && seen.add(List.of(value.terms(), value.constant()))) {
              entries.add(new Entry(value, recognition));
            }
          }
        }
      }
    }
    // Values that are level keep their order, whatever noise the last solve has left in them.
    entries.sort(Comparator.comparingDouble(entry -> Math.rint(entry.value() * 7)));
    return entries;
  }

  private void arrange(List<Entry> entries) {
    List<List<Entry>> lines = lines(entries);
    for (List<Entry> line : lines) {
      Entry first = line.get(0);
      line.stream()
          .skip(1)
          .forEach(other -> wish(other.quantity.minus(first.quantity), other, first));
    }
    for (int i = 1; i < lines.size(); i++) {
      Entry before = lines.get(i - 1).get(0);
      Entry here = lines.get(i).get(0);
      if (guides.step() > 0) {
        wish(here.quantity.minus(before.quantity).plus(-guides.step()), here, before);
      } else if (guides.even()
          && i + 1 < lines.size()
          && isNearlyMidway(lines.subList(i - 1, i + 2))) {
        Entry after = lines.get(i + 1).get(0);
        wish(here.quantity.minus(before.quantity.mean(after.quantity)), here, before, after);
      }
    }
  }

  private boolean isNearlyMidway(List<List<Entry>> three) {
    double[] places =
        three.stream()
            .mapToDouble(line -> line.stream().mapToDouble(Entry::value).average().orElseThrow())
            .toArray();
    return Math.abs(places[1] - (places[0] + places[2]) / 2) <= guides.within() / 2;
  }

  /** A run of values that is too wide for one line is cut at its widest gap. */
  private List<List<Entry>> lines(List<Entry> entries) {
    List<List<Entry>> lines = new ArrayList<>();
    Deque<List<Entry>> waiting = new ArrayDeque<>(entries.isEmpty() ? List.of() : List.of(entries));
    while (!waiting.isEmpty()) {
      List<Entry> run = waiting.pop();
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

  private static double gapBefore(List<Entry> run, int place) {
    return run.get(place).value() - run.get(place - 1).value();
  }

  private void wish(Quantity excess, Entry... sources) {
    List<Recognition> from = Stream.of(sources).map(Entry::source).distinct().toList();
    translation.relation(excess, Comparison.EQUAL).ifPresent(r -> wishes.add(new Wish(r, from)));
  }
}
