package org.qoca.diagram.internal.solving;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.qoca.diagram.Level;
import org.qoca.diagram.internal.solving.ConstraintRow.RowRole;
import org.qoca.diagram.internal.solving.ConstraintRow.SpanTerm;
import org.qoca.model.Comparison;
import org.qoca.model.Shape;

/**
 * Searches outward from the moved spans for all that they affect, to decide what equations cannot
 * say because it is one-way: a parent carries its children, but a child makes its container grow.
 *
 * <p>Links are followed in this order: equations, parents to children, children to containers, and
 * other inequalities. The first to reach a span decides how it moves.
 */
final class MotionPropagator {
  private final SolverSession session;
  private final Level carrying;
  private final Set<AxisSpan> reached = new HashSet<>();
  private final Set<AxisSpan> driven = new HashSet<>();
  private final Set<AxisSpan> notCarrying = new HashSet<>();

  private final Deque<AxisSpan> linkedQueue = new ArrayDeque<>();
  private final Deque<AxisSpan> parentQueue = new ArrayDeque<>();
  private final Deque<AxisSpan> containerQueue = new ArrayDeque<>();
  private final List<AxisSpan> pushedQueue = new ArrayList<>();

  private Function<Shape, List<Shape>> contents;

  /** True until the search first follows an inequality. */
  private boolean onlyEquations = true;

  /** The level is that of the rows that tie children to their parents. */
  MotionPropagator(SolverSession session, Level carrying) {
    contents = session.pageSolver.structure::childrenOf;
    this.session = session;
    this.carrying = carrying;
  }

  /** Says what a shape carries, if that is more than its children. */
  void setContents(Function<Shape, List<Shape>> carried) {
    contents = carried;
  }

  /** Starts from a span, which will then not be carried itself. */
  void seed(AxisSpan span) {
    session.join(span);
    reach(span);
  }

  /** Starts from a span that leaves its children where they are. */
  void seedWithoutChildren(AxisSpan span) {
    notCarrying.add(span);
    seed(span);
  }

  /** Ties all descendants to a seed, whatever else they are related to. */
  void carryAll(AxisSpan root) {
    Deque<AxisSpan> waiting = new ArrayDeque<>(List.of(root));
    while (!waiting.isEmpty()) {
      waiting.addAll(carryChildren(waiting.remove()));
    }
  }

  /** Returns whether equations alone tie the span to the seeds, so that it moves when they do. */
  boolean drives(AxisSpan span) {
    return driven.contains(span);
  }

  /** Goes on from the seeds until everything they can affect has been reached. */
  void propagate() {
    while (true) {
      if (!linkedQueue.isEmpty()) {
        visitRows(linkedQueue.remove());
      } else if (!parentQueue.isEmpty()) {
        carryChildren(parentQueue.remove());
      } else if (!containerQueue.isEmpty()) {
        onlyEquations = false;
        growContainer(containerQueue.remove());
      } else if (!pushedQueue.isEmpty()) {
        onlyEquations = false;
        pushedQueue.forEach(this::reach);
        pushedQueue.clear();
      } else {
        onlyEquations = false;
        return;
      }
    }
  }

  private void reach(AxisSpan span) {
    if (reached.add(span)) {
      linkedQueue.add(span);
      if (onlyEquations) {
        driven.add(span);
      }
    }
  }

  private void visitRows(AxisSpan span) {
    if (span.mode() != AxisSpan.SizeMode.GROWING && !notCarrying.contains(span)) {
      parentQueue.add(span);
    }
    for (ConstraintRow row : span.rows) {
      if (row.suspended && row.isPreferred() && onlyEquations) {
        session.resume(row);
      }
      if (row.suspended || span.isRigid() && row.isAboutSizes()) {
        continue;
      }
      AxisSpan container = row.containerSpan();
      for (SpanTerm term : row.terms) {
        if (reached.contains(term.span()) || !term.hasVariable()) {
          continue;
        }
        if (row.comparison == Comparison.EQUAL) {
          reach(term.span());
        } else {
          (term.span() == container ? containerQueue : pushedQueue).add(term.span());
        }
      }
    }
  }

  private void growContainer(AxisSpan container) {
    if (!reached.contains(container)) {
      if (container.isRigid() && !container.sizeKept) {
        SizeRules.grow(session, container);
      }
      reach(container);
    }
  }

  private List<AxisSpan> carryChildren(AxisSpan parent) {
    if (!(parent.element instanceof Shape shape)) {
      return List.of();
    }
    List<AxisSpan> carried = new ArrayList<>(0);
    for (Shape element : contents.apply(shape)) {
      AxisSpan child = session.pageSolver.span(element, parent.axis);
      if (!reached.contains(child)) {
        carry(parent, child);
        carried.add(child);
      }
    }
    return carried;
  }

  private void carry(AxisSpan parent, AxisSpan child) {
    session.join(child);
    double anchor = parent.anchor();
    double offset = child.startInModel() - (parent.startInModel() + anchor * parent.sizeInModel());
    session.add(
        ConstraintRow.of(
                RowRole.CARRYING,
                Comparison.EQUAL,
                offset,
                new SpanTerm(child, 1, 0),
                new SpanTerm(parent, -1, -anchor))
            .at(carrying));
    reach(child);
  }
}
