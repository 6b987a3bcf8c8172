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
import org.qoca.languages.internal.match.Referent.EndReferent;
import org.qoca.languages.internal.match.Referent.SetReferent;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Graphic;
import org.qoca.model.Page;
import org.qoca.model.Recognition;
import org.qoca.model.Shape;
import org.qoca.scene.Box;

/**
 * Parses the neighbourhood of some changed elements again, bottom up. What was built on anything
 * there is invalidated, and the rules are tried on the symbols that this frees. The rest of the
 * page is only consulted.
 */
public final class IncrementalParser {
  /** The deepest nesting of recognitions. It also stops a rule that matches its own result. */
  private static final int MAX_DEPTH = 20;

  private record AgendaItem(Element head, double width, int order) {}

  private final GraphicIndex index;
  private final AttributeEvaluator attributes;
  private final ParseForest forest;
  private final List<Element> symbols = new ArrayList<>();
  private final Map<Element, Integer> depths = new HashMap<>();

  private IncrementalParser(GraphicIndex index, String language, Grammar grammar) {
    this.index = index;
    attributes = new AttributeEvaluator(index.live(), grammar);
    forest = new ParseForest(index.live(), language, attributes);
  }

  /** Returns what the recognitions round the changed shapes and connectors should be. */
  public static ParseForest parse(
      GraphicIndex index, String language, Grammar grammar, Collection<Graphic> changed) {
    IncrementalParser parser = new IncrementalParser(index, language, grammar);
    parser.symbols.addAll(parser.forest.invalidate(parser.neighbourhood(changed)));
    // Sorted, so that the same drawing parses the same way whatever edits led to it.
    parser.symbols.sort(Comparator.comparing(Element::getId));
    grammar.strata().forEach(parser::parseStratum);
    return parser.forest;
  }

  private Set<Graphic> neighbourhood(Collection<Graphic> changed) {
    Page page = index.live().page();
    double reach = attributes.grammar().reach();
    Set<Graphic> near = new LinkedHashSet<>(changed);
    if (near.size() == page.getShapes().size() + page.getConnectors().size()) {
      return near;
    }
    for (Graphic graphic : changed) {
      if (graphic instanceof Shape shape) {
        near.addAll(index.live().connectorsOf(shape));
      }
    }
    for (Graphic graphic : List.copyOf(near)) {
      Box box =
          graphic instanceof Shape shape
              ? Box.of(shape)
              : LocalRouter.searchBounds((Connector) graphic);
      near.addAll(index.query(box.grown(reach)));
    }
    for (Graphic graphic : List.copyOf(near)) {
      if (graphic instanceof Connector connector) {
        // What a connector comes to mean may change what its far end is part of.
        for (EndReferent end : EndReferent.of(connector)) {
          near.addAll(index.live().shapesIn(attributes.bounds(end).grown(reach)));
        }
      }
    }
    return near;
  }

  private void parseStratum(List<Rule> rules) {
    List<RuleMatcher> matchers =
        rules.stream().map(rule -> new RuleMatcher(rule, forest, attributes, index)).toList();
    Set<String> names = rules.stream().map(Rule::name).collect(Collectors.toSet());
    boolean recursive =
        rules.stream()
            .flatMap(rule -> rule.roles().stream())
            .anyMatch(role -> !Collections.disjoint(role.kinds(), names));
    int before;
    do {
      before = symbols.size();
      if (recursive) {
        reduceNarrowestFirst(matchers);
      } else {
        for (Element head : List.copyOf(symbols)) {
          firstMatch(matchers, head).ifPresent(this::reduce);
        }
      }
    } while (recursive && symbols.size() > before);
  }

  /**
   * Reduces the narrowest match first: one nested in another is narrower, and must be complete
   * before it.
   */
  private void reduceNarrowestFirst(List<RuleMatcher> matchers) {
    PriorityQueue<AgendaItem> agenda =
        new PriorityQueue<>(
            Comparator.comparingDouble(AgendaItem::width).thenComparingInt(AgendaItem::order));
    for (int i = 0; i < symbols.size(); i++) {
      enqueue(matchers, i, agenda);
    }
    while (!agenda.isEmpty()) {
      AgendaItem item = agenda.remove();
      Optional<RuleMatch> match = firstMatch(matchers, item.head());
      if (match.isPresent() && width(match.get()) > item.width()) {
        agenda.add(new AgendaItem(item.head(), width(match.get()), item.order()));
      } else if (match.isPresent()) {
        reduce(match.get());
        enqueue(matchers, symbols.size() - 1, agenda);
      }
    }
  }

  private void enqueue(List<RuleMatcher> matchers, int symbol, PriorityQueue<AgendaItem> agenda) {
    Element head = symbols.get(symbol);
    firstMatch(matchers, head)
        .ifPresent(match -> agenda.add(new AgendaItem(head, width(match), symbol)));
  }

  private double width(RuleMatch match) {
    return attributes.bounds(SetReferent.of(match.owned())).width();
  }

  private Optional<RuleMatch> firstMatch(List<RuleMatcher> matchers, Element head) {
    for (RuleMatcher matcher : matchers) {
      RuleMatch match = matcher.from(head);
      if (match != null && depth(match) <= MAX_DEPTH) {
        return Optional.of(match);
      }
    }
    return Optional.empty();
  }

  private int depth(RuleMatch match) {
    return 1
        + match.parts().values().stream()
            .flatMap(List::stream)
            .mapToInt(part -> depths.getOrDefault(part, 0))
            .max()
            .orElse(0);
  }

  private void reduce(RuleMatch match) {
    Recognition recognition = forest.accept(match);
    depths.put(recognition, depth(match));
    symbols.add(recognition);
  }
}
