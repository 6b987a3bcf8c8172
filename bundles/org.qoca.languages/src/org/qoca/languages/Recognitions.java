package org.qoca.languages;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.qoca.diagram.LivePage;
import org.qoca.languages.internal.correct.ErrorCorrector;
import org.qoca.languages.internal.match.RuleMatch;
import org.qoca.model.Element;
import org.qoca.model.Graphic;
import org.qoca.model.Recognition;

/** What has been recognised, for showing to the user. */
public final class Recognitions {
  private Recognitions() {}

  /**
   * Returns whether the recognition is in force: not rejected, and not a mere origin of kept
   * relations.
   */
  public static boolean isShown(Recognition recognition) {
    return !recognition.isRejected() && !ErrorCorrector.isKeptOrigin(recognition);
  }

  /** Returns what the elements were recognised as, leaving out what merely refers to them. */
  public static List<Recognition> of(LivePage live, Collection<? extends Element> elements) {
    return elements.stream()
        .flatMap(
            element ->
                live.recognitionsOf(element).stream()
                    .filter(each -> isShown(each) && ownParts(each).contains(element)))
        .distinct()
        .toList();
  }

  /** Returns the shapes and connectors that a recognition is made of. */
  public static List<Graphic> graphics(Recognition recognition) {
    Set<Element> found = new LinkedHashSet<>();
    Deque<Element> waiting = new ArrayDeque<>(List.of(recognition));
    while (!waiting.isEmpty()) {
      Element element = waiting.remove();
      if (found.add(element) && element instanceof Recognition whole) {
        waiting.addAll(ownParts(whole));
      }
    }
    return found.stream().filter(Graphic.class::isInstance).map(Graphic.class::cast).toList();
  }

  /**
   * The parts that it owns. Without its rule there is no telling which are shared, so all count.
   */
  private static List<Element> ownParts(Recognition recognition) {
    return Language.installed().stream()
        .filter(language -> language.id().equals(recognition.getLanguage()))
        .flatMap(language -> language.readableGrammar().stream())
        .map(grammar -> grammar.rules().get(recognition.getRule()))
        .filter(Objects::nonNull)
        .map(rule -> RuleMatch.of(rule, recognition).owned())
        .filter(owned -> !owned.isEmpty())
        .findFirst()
        .orElseGet(() -> RuleMatch.elementsOf(recognition));
  }

  /**
   * Returns what the elements were recognised as, followed by the recognitions that those are parts
   * of in turn, up to a number in all.
   */
  public static List<Recognition> withAncestors(
      LivePage live, Collection<? extends Element> elements, int limit) {
    Set<Recognition> found = new LinkedHashSet<>();
    List<Recognition> level = of(live, elements);
    while (found.size() < limit && found.addAll(level)) {
      level = of(live, level);
    }
    return found.stream().limit(limit).toList();
  }

  /** Returns the name of its rule in words, such as "final state". */
  public static String title(Recognition recognition) {
    return recognition.getRule().replace('-', ' ');
  }

  /** Returns one line such as "Recognised: state (3), transition (4)". */
  public static String summary(Collection<Recognition> recognitions) {
    Map<String, Long> counts =
        recognitions.stream()
            .filter(Recognitions::isShown)
            .collect(
                Collectors.groupingBy(
                    Recognitions::title, LinkedHashMap::new, Collectors.counting()));
    return counts.isEmpty()
        ? "Nothing was recognised"
        : counts.entrySet().stream()
            .map(each -> each.getKey() + (each.getValue() == 1 ? "" : " (" + each.getValue() + ")"))
            .collect(Collectors.joining(", ", "Recognised: ", ""));
  }
}
