package org.qoca.diagram.internal.solving;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Level;
import org.qoca.diagram.internal.relations.RelationKind;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.diagram.internal.solving.ConstraintRow.SpanTerm;
import org.qoca.model.Comparison;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;

/**
 * Gives a stay weight of zero, {@link Level#FOLLOW}, to what lies between other shapes, as the QOCA
 * paper does for its midpoint. If it resisted, dragging one end would swing the other end the
 * opposite way.
 */
final class StayWeights {
  private StayWeights() {}

  /**
   * Sets the weights of spans of the session, which must include all that they are connected to by
   * equations.
   */
  static void assign(SolverSession session, List<AxisSpan> spans) {
    Set<AxisSpan> weightless = new HashSet<>();
    Deque<AxisSpan> waiting = new ArrayDeque<>();
    for (AxisSpan span : spans) {
      for (ConstraintRow row : span.rows) {
        if (!row.suspended && dependentSpan(row) == span && weightless.add(span)) {
          waiting.add(span);
        }
      }
    }
    while (!waiting.isEmpty()) {
      for (ConstraintRow row : waiting.remove().rows) {
        if (row.comparison == Comparison.EQUAL
            && row.terms.size() == 2
            && !row.suspended
            && !row.isAboutSizes()) {
          for (SpanTerm term : row.terms) {
            if (weightless.add(term.span())) {
              waiting.add(term.span());
            }
          }
        }
      }
    }
    spans.forEach(
        span ->
            session.pageSolver.setStay(
                span, weightless.contains(span) ? Level.FOLLOW : Level.STAY));
  }

  /** Returns the text that a row of a visual language keeps between other shapes. */
  static @Nullable AxisSpan captionSpan(ConstraintRow row) {
    Relation relation = row.relation;
    return relation != null
            && relation.getOrigin() != null
            && row.comparison == Comparison.EQUAL
            && row.terms.size() == 3
            && row.terms.get(0).span().element instanceof Shape text
            && text.getKind() == ShapeKind.TEXT
        ? row.terms.get(0).span()
        : null;
  }

  private static @Nullable AxisSpan dependentSpan(ConstraintRow row) {
    Relation relation = row.relation;
    if (relation == null || row.terms.size() != 3) {
      return null;
    }
    int index = RelationKinds.of(relation).dependentTerm();
    return index == RelationKind.NO_TERM ? captionSpan(row) : row.terms.get(index).span();
  }
}
