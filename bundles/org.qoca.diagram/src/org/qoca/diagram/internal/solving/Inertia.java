package org.qoca.diagram.internal.solving;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.internal.relations.RelationKind;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.diagram.internal.solving.Row.Part;
import org.qoca.model.Comparison;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;

/**
 * Takes the stay weight from what lies between other shapes, as the paper does for its midpoint. If
 * it resisted, dragging one end would swing the other end the opposite way.
 */
final class Inertia {
  private Inertia() {}

  /**
   * Weighs spans of the session, which must include all that they are connected to by equations.
   */
  static void assign(Session session, List<Span> spans) {
    Set<Span> weightless = new HashSet<>();
    Deque<Span> waiting = new ArrayDeque<>();
    for (Span span : spans) {
      for (Row row : span.rows) {
        if (!row.dormant && between(row) == span && weightless.add(span)) {
          waiting.add(span);
        }
      }
    }
    while (!waiting.isEmpty()) {
      for (Row row : waiting.remove().rows) {
        if (row.comparison == Comparison.EQUAL
            && row.parts.size() == 2
            && !row.dormant
            && !row.isAboutSizes()) {
          for (Part part : row.parts) {
            if (weightless.add(part.span())) {
              waiting.add(part.span());
            }
          }
        }
      }
    }
    spans.forEach(span -> session.setWeight(span, weightless.contains(span) ? 0 : 1));
  }

  /** Returns the text that a row of a visual language keeps between other shapes. */
  static @Nullable Span caption(Row row) {
    Relation relation = row.relation;
    return relation != null
            && relation.getOrigin() != null
            && row.comparison == Comparison.EQUAL
            && row.parts.size() == 3
            && row.parts.get(0).span().element instanceof Shape text
            && text.getKind() == ShapeKind.TEXT
        ? row.parts.get(0).span()
        : null;
  }

  private static @Nullable Span between(Row row) {
    Relation relation = row.relation;
    if (relation == null || row.parts.size() != 3) {
      return null;
    }
    int term = RelationKinds.of(relation).dependentTerm();
    return term == RelationKind.NO_TERM ? caption(row) : row.parts.get(term).span();
  }
}
