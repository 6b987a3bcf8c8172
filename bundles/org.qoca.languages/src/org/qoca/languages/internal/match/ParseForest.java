package org.qoca.languages.internal.match;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.LivePage;
import org.qoca.languages.internal.grammar.Grammar;
import org.qoca.languages.internal.grammar.PartDeclaration;
import org.qoca.languages.internal.grammar.Rule;
import org.qoca.model.Element;
import org.qoca.model.Recognition;

/**
 * The parse forest of a page while a piece of it is parsed again: the recognitions of the model,
 * less those that have been invalidated, and with those that have been found since.
 */
public final class ParseForest {
  private final LivePage live;
  private final String language;
  private final AttributeEvaluator attributes;
  private final Set<Recognition> invalidated = new LinkedHashSet<>();
  private final Set<Recognition> found = new LinkedHashSet<>();
  private final Map<Element, List<Recognition>> newParents = new HashMap<>();

  ParseForest(LivePage live, String language, AttributeEvaluator attributes) {
    this.live = live;
    this.language = language;
    this.attributes = attributes;
  }

  /** Returns the recognitions of the model that no longer apply. */
  public Set<Recognition> withdrawn() {
    return invalidated;
  }

  /** Returns those that were found, each after its parts. The new ones are in no page. */
  public Set<Recognition> found() {
    return found;
  }

  /** Returns whether a recognition is one that the grammar could have made. */
  public static boolean belongs(Recognition recognition, String language, Grammar grammar) {
    return language.equals(recognition.getLanguage())
        && grammar.rules().containsKey(recognition.getRule());
  }

  private Stream<Recognition> inModel(Element part) {
    return live.recognitionsOf(part).stream()
        .filter(r -> belongs(r, language, attributes.grammar()));
  }

  /** The recognitions in force that have the element as a part. */
  List<Recognition> parents(Element part) {
    return Stream.concat(
            inModel(part).filter(each -> !each.isRejected() && !invalidated.contains(each)),
            newParents.getOrDefault(part, List.of()).stream())
        .toList();
  }

  @Nullable
  Recognition owner(Element part) {
    for (Recognition parent : parents(part)) {
      if (attributes.match(parent).owned().contains(part)) {
        return parent;
      }
    }
    return null;
  }

  /**
   * Whether the element can fill the role. A recognition can be referred to even if it is owned.
   */
  boolean isAvailable(Element element, PartDeclaration role) {
    if (!role.admits(element)) {
      return false;
    }
    if (element instanceof Recognition recognition) {
      return !invalidated.contains(recognition)
          && !recognition.isRejected()
          && (!role.owned() || owner(element) == null);
    }
    return owner(element) == null;
  }

  /** Whether the element is the first part of a recognition by that rule already. */
  boolean isHeadOf(Element element, Rule rule) {
    return parents(element).stream()
        .map(attributes::match)
        .anyMatch(
            match ->
                match.rule() == rule && match.elementsIn(rule.head().name()).contains(element));
  }

  boolean isRejected(RuleMatch match) {
    return match.elementsIn(match.rule().head().name()).stream()
        .flatMap(this::inModel)
        .anyMatch(each -> each.isRejected() && attributes.match(each).resembles(match));
  }

  /**
   * Invalidates all that is built on the elements, and returns them with all that this sets free.
   */
  Set<Element> invalidate(Collection<? extends Element> elements) {
    Set<Element> freed = new LinkedHashSet<>(elements);
    Deque<Recognition> waiting = new ArrayDeque<>();
    elements.forEach(element -> waiting.addAll(parents(element)));
    while (!waiting.isEmpty()) {
      Recognition recognition = waiting.remove();
      if (invalidated.add(recognition)) {
        waiting.addAll(parents(recognition));
        freed.addAll(RuleMatch.elementsOf(recognition));
        for (Element part : attributes.match(recognition).owned()) {
          if (part instanceof Recognition inner && belongs(inner, language, attributes.grammar())) {
            waiting.add(inner);
          }
        }
      }
    }
    freed.removeIf(
        e ->
            e instanceof Recognition r
                && (invalidated.contains(r) || !belongs(r, language, attributes.grammar())));
    return freed;
  }

  /** Records a match. One that the model has already keeps its identity, and so its relations. */
  Recognition accept(RuleMatch match) {
    Recognition recognition =
        inModel(match.elementsIn(match.rule().head().name()).get(0))
            .filter(invalidated::contains)
            .filter(old -> old.getRule().equals(match.rule().name()))
            .filter(old -> attributes.match(old).parts().equals(match.parts()))
            .findFirst()
            .orElseGet(() -> RuleMatch.recognition(language, match.rule().name(), match.parts()));
    if (!invalidated.remove(recognition)) {
      for (Element part : Set.copyOf(RuleMatch.elementsOf(recognition))) {
        newParents.computeIfAbsent(part, key -> new ArrayList<>()).add(recognition);
      }
    }
    found.add(recognition);
    return recognition;
  }
}
