package org.qoca.languages.internal.match;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Collectors;
import org.qoca.languages.internal.grammar.Grammar;
import org.qoca.languages.internal.grammar.Rule;
import org.qoca.languages.internal.match.Thing.Bunch;
import org.qoca.languages.internal.match.Thing.Tip;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Graphic;
import org.qoca.model.Page;
import org.qoca.model.Recognition;
import org.qoca.model.Shape;
import org.qoca.scene.Box;

/**
 * Reads the neighbourhood of some changed elements again. What was built on anything there is
 * dissolved, and the rules are tried on the pieces. The rest of the page is only consulted.
 */
public final class Reading {
  /** The deepest nesting of recognitions. It also stops a rule that matches its own result. */
  private static final int DEEPEST = 20;

  private record Offer(Element head, double width, int order) {}

  private final Vicinity vicinity;
  private final Survey survey;
  private final Chart chart;
  private final List<Element> pieces = new ArrayList<>();
  private final Map<Element, Integer> depths = new HashMap<>();

  private Reading(Vicinity vicinity, String language, Grammar grammar) {
    this.vicinity = vicinity;
    survey = new Survey(vicinity.live(), grammar);
    chart = new Chart(vicinity.live(), language, survey);
  }

  /** Returns what the recognitions round the changed shapes and connectors should be. */
  public static Chart of(
      Vicinity vicinity, String language, Grammar grammar, Collection<Graphic> changed) {
    Reading reading = new Reading(vicinity, language, grammar);
    reading.pieces.addAll(reading.chart.dissolve(reading.neighbourhood(changed)));
    // However the pieces came to be here, the same drawing is to be read the same way.
    reading.pieces.sort(Comparator.comparing(Element::getId));
    grammar.strata().forEach(reading::apply);
    return reading.chart;
  }

  private Set<Graphic> neighbourhood(Collection<Graphic> changed) {
    Page page = vicinity.live().page();
    double reach = survey.grammar().reach();
    Set<Graphic> near = new LinkedHashSet<>(changed);
    if (near.size() == page.getShapes().size() + page.getConnectors().size()) {
      return near;
    }
    for (Graphic graphic : changed) {
      if (graphic instanceof Shape shape) {
        near.addAll(vicinity.live().connectorsOf(shape));
      }
    }
    for (Graphic graphic : List.copyOf(near)) {
      Box box = graphic instanceof Shape shape ? Box.of(shape) : Routes.reach((Connector) graphic);
      near.addAll(vicinity.in(box.grown(reach)));
    }
    for (Graphic graphic : List.copyOf(near)) {
      if (graphic instanceof Connector connector) {
        // What a connector comes to mean may change what its far end is part of.
        for (Tip tip : Tip.of(connector)) {
          near.addAll(vicinity.live().shapesIn(survey.bounds(tip).grown(reach)));
        }
      }
    }
    return near;
  }

  private void apply(List<Rule> rules) {
    List<Search> searches =
        rules.stream().map(rule -> new Search(rule, chart, survey, vicinity)).toList();
    Set<String> names = rules.stream().map(Rule::name).collect(Collectors.toSet());
    boolean nests =
        rules.stream()
            .flatMap(rule -> rule.roles().stream())
            .anyMatch(role -> !Collections.disjoint(role.kinds(), names));
    int before;
    do {
      before = pieces.size();
      if (nests) {
        narrowestFirst(searches);
      } else {
        for (Element head : List.copyOf(pieces)) {
          first(searches, head).ifPresent(this::accept);
        }
      }
    } while (nests && pieces.size() > before);
  }

  /** Whatever is nested in something else is narrower, and has to be complete before it. */
  private void narrowestFirst(List<Search> searches) {
    PriorityQueue<Offer> offers =
        new PriorityQueue<>(
            Comparator.comparingDouble(Offer::width).thenComparingInt(Offer::order));
    for (int i = 0; i < pieces.size(); i++) {
      offer(searches, i, offers);
    }
    while (!offers.isEmpty()) {
      Offer offer = offers.remove();
      Optional<Match> match = first(searches, offer.head());
      if (match.isPresent() && width(match.get()) > offer.width()) {
        offers.add(new Offer(offer.head(), width(match.get()), offer.order()));
      } else if (match.isPresent()) {
        accept(match.get());
        offer(searches, pieces.size() - 1, offers);
      }
    }
  }

  private void offer(List<Search> searches, int piece, PriorityQueue<Offer> offers) {
    Element head = pieces.get(piece);
    first(searches, head).ifPresent(match -> offers.add(new Offer(head, width(match), piece)));
  }

  private double width(Match match) {
    return survey.bounds(Bunch.of(match.owned())).width();
  }

  private Optional<Match> first(List<Search> searches, Element head) {
    for (Search search : searches) {
      Match match = search.from(head);
      if (match != null && depth(match) <= DEEPEST) {
        return Optional.of(match);
      }
    }
    return Optional.empty();
  }

  private int depth(Match match) {
    return 1
        + match.parts().values().stream()
            .flatMap(List::stream)
            .mapToInt(part -> depths.getOrDefault(part, 0))
            .max()
            .orElse(0);
  }

  private void accept(Match match) {
    Recognition recognition = chart.accept(match);
    depths.put(recognition, depth(match));
    pieces.add(recognition);
  }
}
