package org.qoca.diagram.internal.solving;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Condition;
import org.qoca.diagram.internal.solving.ConstraintRow.SpanTerm;
import org.qoca.diagram.internal.solving.HarmDetector.TrackedShape;
import org.qoca.model.Axis;
import org.qoca.model.Element;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;

/** Puts the conditions of the rules into a session, and keeps count of where that fails. */
final class GuardSolver {
  /** A text that changes its size moves its letters, so one pair can need several tries. */
  private static final int MAX_TRIES = 12;

  /** Shapes that nothing could keep from overlapping, and the rows that bind them. */
  record Overlap(List<Shape> shapes, List<ConstraintRow> rows) {}

  final SolverSession session;
  final List<Overlap> overlaps = new ArrayList<>();
  private final MotionPropagator propagator;
  private final Map<Set<Shape>, Integer> tries = new HashMap<>();

  GuardSolver(SolverSession session, MotionPropagator propagator) {
    this.session = session;
    this.propagator = propagator;
  }

  boolean mayTry(TrackedShape one, TrackedShape other) {
    int count = tries.merge(Set.of(one.shape, other.shape), 1, Integer::sum);
    if (count == MAX_TRIES + 1) {
      abandon(List.of(one.shape, other.shape), List.of());
    }
    return count <= MAX_TRIES;
  }

  void abandon(List<Shape> shapes, List<ConstraintRow> refusals) {
    tries.put(Set.copyOf(shapes), MAX_TRIES + 1);
    overlaps.add(new Overlap(shapes, refusals));
  }

  /**
   * Installs a condition and returns its row; or adds what refuses it to a list, and returns null.
   */
  @Nullable
  ConstraintRow require(Condition condition, List<ConstraintRow> refusals) {
    ConstraintRow row = session.pageSolver.row(condition, null);
    for (SpanTerm term : row.terms) {
      // A member of a group is pushed with the whole group.
      propagator.seed(
          session.pageSolver.span(outermostGroup(term.span().element), term.span().axis));
      propagator.propagate();
      propagator.seed(term.span());
    }
    propagator.propagate();
    session.install();
    int savepoint = session.savepoint();
    session.add(row);
    RowConflict conflict = session.installTogether();
    if (conflict == null) {
      return row;
    }
    refusals.addAll(conflict.rows());
    session.remove(List.of(row));
    session.rollBackTo(savepoint);
    return null;
  }

  /** Lets a shape grow on an axis, unless its size can change already. */
  void letGrow(Shape shape, Axis axis) {
    AxisSpan span = session.pageSolver.span(shape, axis);
    session.join(span);
    if (span.isRigid()) {
      SizeRules.grow(session, span);
    }
  }

  private static Element outermostGroup(Element element) {
    Element outermost = element;
    while (outermost instanceof Shape shape
        && shape.getParent() != null
        && shape.getParent().getKind() == ShapeKind.GROUP) {
      outermost = shape.getParent();
    }
    return outermost;
  }
}
