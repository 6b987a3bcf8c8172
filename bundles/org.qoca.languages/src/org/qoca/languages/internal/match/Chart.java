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
import org.qoca.languages.internal.grammar.Role;
import org.qoca.languages.internal.grammar.Rule;
import org.qoca.model.Element;
import org.qoca.model.Recognition;

/**
 * The recognitions of a page while a piece of it is read again: those of the model, less the ones
 * that have been dissolved, and with the ones that have been found since.
 */
public final class Chart {
  private final LivePage live;
  private final String language;
  private final Survey survey;
  private final Set<Recognition> dissolved = new LinkedHashSet<>();
  private final Set<Recognition> found = new LinkedHashSet<>();
  private final Map<Element, List<Recognition>> newUsers = new HashMap<>();

  Chart(LivePage live, String language, Survey survey) {
    this.live = live;
    this.language = language;
    this.survey = survey;
  }

  /** Returns the recognitions of the model that no longer apply. */
  public Set<Recognition> withdrawn() {
    return dissolved;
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
    return live.recognitionsOf(part).stream().filter(r -> belongs(r, language, survey.grammar()));
  }

  /** The recognitions in force that have the element as a part. */
  List<Recognition> users(Element part) {
    return Stream.concat(
            inModel(part).filter(each -> !each.isRejected() && !dissolved.contains(each)),
            newUsers.getOrDefault(part, List.of()).stream())
        .toList();
  }

  @Nullable
  Recognition owner(Element part) {
    for (Recognition user : users(part)) {
      if (survey.match(user).owned().contains(part)) {
        return user;
      }
    }
    return null;
  }

  /** Whether the element can fill the role. A recognition can be used even if it is owned. */
  boolean isAvailable(Element element, Role role) {
    if (!role.admits(element)) {
      return false;
    }
    if (element instanceof Recognition recognition) {
      return !dissolved.contains(recognition)
          && !recognition.isRejected()
          && (!role.owned() || owner(element) == null);
    }
    return owner(element) == null;
  }

  /** Whether the element is the first part of a recognition by that rule already. */
  boolean heads(Element element, Rule rule) {
    return users(element).stream()
        .map(survey::match)
        .anyMatch(match -> match.rule() == rule && match.in(rule.head().name()).contains(element));
  }

  boolean isRejected(Match match) {
    return match.in(match.rule().head().name()).stream()
        .flatMap(this::inModel)
        .anyMatch(each -> each.isRejected() && survey.match(each).resembles(match));
  }

  /** Dissolves all that is built on the elements, and returns them with all that this sets free. */
  Set<Element> dissolve(Collection<? extends Element> elements) {
    Set<Element> freed = new LinkedHashSet<>(elements);
    Deque<Recognition> waiting = new ArrayDeque<>();
    elements.forEach(element -> waiting.addAll(users(element)));
    while (!waiting.isEmpty()) {
      Recognition recognition = waiting.remove();
      if (dissolved.add(recognition)) {
        waiting.addAll(users(recognition));
        freed.addAll(Match.elementsOf(recognition));
        for (Element part : survey.match(recognition).owned()) {
          if (part instanceof Recognition inner && belongs(inner, language, survey.grammar())) {
            waiting.add(inner);
          }
        }
      }
    }
    freed.removeIf(
        e ->
            e instanceof Recognition r
                && (dissolved.contains(r) || !belongs(r, language, survey.grammar())));
    return freed;
  }

  /** Notes a match. One that the model has already keeps its identity, and so its relations. */
  Recognition accept(Match match) {
    Recognition recognition =
        inModel(match.in(match.rule().head().name()).get(0))
            .filter(dissolved::contains)
            .filter(old -> old.getRule().equals(match.rule().name()))
            .filter(old -> survey.match(old).parts().equals(match.parts()))
            .findFirst()
            .orElseGet(() -> Match.recognition(language, match.rule().name(), match.parts()));
    if (!dissolved.remove(recognition)) {
      for (Element part : Set.copyOf(Match.elementsOf(recognition))) {
        newUsers.computeIfAbsent(part, key -> new ArrayList<>()).add(recognition);
      }
    }
    found.add(recognition);
    return recognition;
  }
}
