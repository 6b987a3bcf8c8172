package org.qoca.diagram.internal.solving;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.CommonEdge;
import org.qoca.diagram.Condition;
import org.qoca.diagram.internal.solving.ConstraintRow.SpanTerm;
import org.qoca.diagram.internal.solving.HarmDetector.TrackedShape;
import org.qoca.diagram.internal.structure.Adjacency;
import org.qoca.model.Axis;
import org.qoca.model.Element;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;

/** Puts the conditions of the rules into a session, and keeps count of where that fails. */
final class GuardSolver {
  /** A text that changes its size moves its letters, so one pair can need several tries. */
  private static final int MAX_TRIES = 12;

  /** Shapes that nothing could keep from overlapping, and the rows that bind them. */
  record Overlap(List<Shape> shapes, List<ConstraintRow> rows) {}

  final SolverSession session;
  final List<Overlap> overlaps = new ArrayList<>();
  private final MotionPropagator propagator;
  private final Set<? extends Element> hand;
  private final Map<Set<Shape>, Integer> tries = new HashMap<>();

  GuardSolver(SolverSession session, MotionPropagator propagator, Set<? extends Element> hand) {
    this.hand = hand;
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

  /** Lets a shape grow on an axis, and with it the cells that have the same two edges there. */
  void letGrow(Shape shape, Axis axis) {
    Set<Shape> found = new HashSet<>(List.of(shape));
    Deque<Shape> waiting = new ArrayDeque<>(found);
    while (!waiting.isEmpty()) {
      Shape cell = waiting.remove();
      AxisSpan span = session.pageSolver.span(cell, axis);
      session.join(span);
      if (span.isRigid()) {
        SizeRules.grow(session, span);
        cellsBeside(cell, axis).filter(found::add).forEach(waiting::add);
      }
    }
  }

  private Stream<Shape> cellsBeside(Shape cell, Axis along) {
    Box box = Box.of(cell);
    return session.pageSolver.structure.shapesIn(box.grown(CommonEdge.TOLERANCE)).stream()
        .filter(
            other ->
                Adjacency.mayBeCell(cell) && Adjacency.mayBeCell(other) && !hand.contains(other))
        .filter(
            other -> CommonEdge.between(box, Box.of(other), along).size() == CommonEdge.WHOLE_SIDE);
  }

  /** Returns whether equations scale both shapes, so that neither is pushing the other. */
  boolean scalesBoth(Shape one, Shape other, Axis axis) {
    return Stream.of(one, other)
        .map(shape -> session.pageSolver.span(shape, axis))
        .allMatch(span -> propagator.drives(span) && span.mode() == AxisSpan.SizeMode.STRETCHING);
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
