package org.qoca.diagram.internal.solving;

import org.qoca.diagram.Level;
import org.qoca.diagram.internal.solving.ConstraintRow.RowRole;
import org.qoca.diagram.internal.solving.ConstraintRow.SpanTerm;
import org.qoca.model.Comparison;
import org.qoca.solver.Variable;

/**
 * A position that an anchor of a span is wanted at, such as that of the pointer. It is an edit
 * variable of its own, tied to the anchor, because the span's variables are replaced when its size
 * is freed.
 */
final class AnchorTarget {
  final Level level;
  final ConstraintRow row;

  private final SpanTerm term;
  private final Variable variable;

  /** At first the anchor, a fraction of the span's size, is wanted where it is. */
  AnchorTarget(SolverSession session, AxisSpan span, double anchor, Level level) {
    session.join(span);
    this.level = level;
    term = new SpanTerm(span, 1, anchor);
    variable = Variable.nomadic("target", span.desiredStart + anchor * span.desiredSize);
    row = ConstraintRow.of(RowRole.OTHER, Comparison.EQUAL, 0, term);
    row.editVariable = variable;
    session.addEditVariable(variable, level);
    session.add(row);
  }

  AxisSpan span() {
    return term.span();
  }

  /** Wants the anchor that far from where it began. */
  void suggestOffset(double distance) {
    variable.suggest(span().desiredStart + term.sizeFactor() * span().desiredSize + distance);
  }

  /** Returns how far the last solution is from the target, with a sign. */
  double shortfall() {
    return variable.desired() - variable.value();
  }
}
