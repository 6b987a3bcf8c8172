package org.qoca.diagram.internal.solving;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qoca.diagram.Link;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.diagram.internal.solving.ConstraintRow.SpanTerm;
import org.qoca.model.Element;
import org.qoca.model.Relation;

/**
 * Finds why shapes follow a drag, by a breadth-first search through the rows that have no slack.
 */
final class LinkTracer {
  private LinkTracer() {}

  /** Returns no more than so many links, those nearest to the dragged spans first. */
  static List<Link> trace(List<AxisSpan> dragged, Set<? extends Element> hand, int limit) {
    Map<Relation, Link> links = new LinkedHashMap<>();
    Set<AxisSpan> reached = new HashSet<>(dragged);
    Deque<AxisSpan> waiting = new ArrayDeque<>(dragged);
    while (!waiting.isEmpty() && links.size() < limit) {
      AxisSpan from = waiting.remove();
      for (ConstraintRow row : from.hasMoved() ? from.rows : List.<ConstraintRow>of()) {
        if (row.suspended || row.installed == null || !row.isTight()) {
          continue;
        }
        for (SpanTerm term : row.terms) {
          if (!reached.contains(term.span()) && term.span().hasMoved()) {
            reached.add(term.span());
            waiting.add(term.span());
            Relation relation = row.relation;
            // A container carries its children with or without the relation that keeps them in.
            if (relation != null
                && !hand.contains(term.span().element)
                && RelationKinds.containerOf(relation) != from.element) {
              links.putIfAbsent(relation, new Link(relation, from.element));
            }
          }
        }
      }
    }
    return links.values().stream().limit(limit).toList();
  }
}
