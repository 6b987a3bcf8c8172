package org.qoca.diagram.internal.solving;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Level;
import org.qoca.diagram.Measure;
import org.qoca.diagram.internal.relations.RelationKind;
import org.qoca.diagram.internal.relations.RelationKind.ResizeRule;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.diagram.internal.solving.AxisSpan.SizeMode;
import org.qoca.diagram.internal.solving.ConstraintRow.RowRole;
import org.qoca.diagram.internal.solving.ConstraintRow.SpanTerm;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.model.Comparison;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.LabelMetrics;

/**
 * Which sizes may change at all. A size is a constant in the solver until one of these rules makes
 * it a variable: nearly every row then stays a difference of two positions, and a shape is never
 * resized merely because that would help. Whether a freed size does change is up to its {@link
 * Level}.
 */
final class SizeRules {
  /** No relation shrinks a shape below this many pixels, so that it never vanishes. */
  private static final double MIN_SIZE = 1;

  private SizeRules() {}

  /** Frees a size so that required rows can hold, or returns false if no rule applies to them. */
  static boolean freeForRelations(SolverSession session, List<ConstraintRow> conflictRows) {
    return freeNamedSizes(session, conflictRows, false)
        || freeSizesWithTwoAnchors(session, conflictRows, false)
        || freeNamedSizes(session, conflictRows, true)
        || freeSizesWithTwoAnchors(session, conflictRows, true)
        || freeAssignedEdge(session, conflictRows)
        || lowerMinimumSize(session, conflictRows);
  }

  /** The same for rows that hold the pointer back. */
  static boolean freeForPointer(
      SolverSession session, List<ConstraintRow> blockingRows, boolean stretchesAligned) {
    return freeNamedSizes(session, blockingRows, false)
        || stretchesAligned && freeSizesWithTwoAnchors(session, blockingRows, false)
        || releaseOppositeEdge(session, blockingRows);
  }

  /** Frees the sizes that the rows name, and the containers that they keep something in. */
  static boolean freeNamedSizes(
      SolverSession session, List<ConstraintRow> conflictRows, boolean evenKept) {
    boolean any = false;
    for (ConstraintRow row : conflictRows) {
      AxisSpan container = row.containerSpan();
      if (container != null && container.isRigid() && (evenKept || !container.sizeKept)) {
        grow(session, container);
        any = true;
      } else if (row.relation != null) {
        any |= freeSizesIn(session, row, evenKept);
      }
    }
    return any;
  }

  /** Frees the sizes that a row names, and returns whether there were any. */
  static boolean freeSizesIn(SolverSession session, ConstraintRow row, boolean evenKept) {
    boolean any = false;
    for (SpanTerm term : row.terms) {
      AxisSpan span = term.span();
      if (term.isSize() && span.isRigid() && (evenKept || !span.sizeKept)) {
        stretch(session, span, resizeAnchor(span));
        freeLinkedSizes(session, span);
        any = true;
      }
    }
    return any;
  }

  /** Frees the size of each shape with two anchors fixed, as far as the kinds of relation allow. */
  private static boolean freeSizesWithTwoAnchors(
      SolverSession session, List<ConstraintRow> conflictRows, boolean evenKept) {
    Map<AxisSpan, Set<Double>> anchors = new LinkedHashMap<>();
    Set<AxisSpan> aligned = new HashSet<>();
    for (ConstraintRow row : conflictRows) {
      Relation relation = row.relation;
      if (relation == null
          || row.comparison != Comparison.EQUAL
          || RelationKinds.of(relation).resizeRule() == ResizeRule.KEEPS_SIZE) {
        continue;
      }
      for (SpanTerm term : row.terms) {
        AxisSpan span = term.span();
        if (span.isRigid() && span.element instanceof Shape && (evenKept || !span.sizeKept)) {
          anchors
              .computeIfAbsent(span, key -> new HashSet<>())
              .add(term.sizeFactor() / term.startFactor() + 0.0);
          if (RelationKinds.of(relation).resizeRule() == ResizeRule.RESIZES) {
            aligned.add(span);
          }
        }
      }
    }
    anchors
        .entrySet()
        .removeIf(entry -> entry.getValue().size() < 2 || !aligned.contains(entry.getKey()));
    Set<AxisSpan> freed = new LinkedHashSet<>(anchors.keySet());
    if (!freed.isEmpty()) {
      alignedTwice(session, conflictRows)
          .filter(span -> span.isRigid() && (evenKept || !span.sizeKept))
          .forEach(freed::add);
    }
    freed.forEach(span -> stretch(session, span, resizeAnchor(span)));
    freed.forEach(span -> freeLinkedSizes(session, span));
    return !freed.isEmpty();
  }

  /**
   * Returns the spans that are in two of the conflicting alignments. Each would cause the same
   * conflict, so they are freed together.
   */
  private static Stream<AxisSpan> alignedTwice(
      SolverSession session, List<ConstraintRow> conflictRows) {
    Map<AxisSpan, Set<Measure>> anchors = new LinkedHashMap<>();
    for (Relation relation : ConstraintRow.relationsOf(conflictRows)) {
      Measure anchor = RelationKinds.of(relation).sharedAnchor(relation);
      if (anchor != null) {
        for (Shape member : Elements.ofType(Shape.class, relation.getMembers())) {
          anchors
              .computeIfAbsent(
                  session.pageSolver.span(member, anchor.axis()), key -> new HashSet<>())
              .add(anchor);
        }
      }
    }
    return anchors.keySet().stream()
        .filter(span -> session.has(span) && anchors.get(span).size() > 1);
  }

  /** A formula that begins with a right or bottom edge may move that edge alone. */
  private static boolean freeAssignedEdge(SolverSession session, List<ConstraintRow> conflictRows) {
    for (ConstraintRow row : conflictRows) {
      if (row.isAssignment() && !row.terms.isEmpty()) {
        SpanTerm assigned = row.terms.get(0);
        if (assigned.sizeFactor() == assigned.startFactor()
            && assigned.span().isRigid()
            && assigned.span().element instanceof Shape) {
          stretch(session, assigned.span(), 0);
          return true;
        }
      }
    }
    return false;
  }

  /** A shape whose centre is fixed is resized about its centre. */
  private static boolean releaseOppositeEdge(
      SolverSession session, List<ConstraintRow> conflictRows) {
    for (ConstraintRow row : conflictRows) {
      if (row.role == RowRole.OPPOSITE_EDGE) {
        AxisSpan span = row.terms.get(0).span();
        if (conflictRows.stream().anyMatch(other -> fixedAnchor(other, span) == 0.5)) {
          session.remove(List.of(row));
          session.add(
              ConstraintRow.of(RowRole.OTHER, row.comparison, row.constant, row.terms.get(0))
                  .at(Level.OPPOSITE_EDGE));
          return true;
        }
      }
    }
    return false;
  }

  /** Lets a growing container shrink after all, if a relation dictates its size. */
  private static boolean lowerMinimumSize(SolverSession session, List<ConstraintRow> conflictRows) {
    for (ConstraintRow row : conflictRows) {
      if (row.role == RowRole.MINIMUM_SIZE && row.constant > MIN_SIZE) {
        AxisSpan span = row.terms.get(0).span();
        if (conflictRows.stream()
            .anyMatch(other -> other.relation != null && other.isAboutSizes())) {
          session.remove(List.of(row));
          addMinimumSize(session, span, MIN_SIZE);
          return true;
        }
      }
    }
    return false;
  }

  /** Lets a container grow round its contents. */
  static void grow(SolverSession session, AxisSpan span) {
    growAlone(session, span);
    freeLinkedSizes(session, span);
  }

  private static void growAlone(SolverSession session, AxisSpan span) {
    if (!hug(session, span)) {
      makeResizable(session, span, SizeMode.GROWING, 0, span.desiredSize);
    }
  }

  /**
   * Lets the container of a stack take the size that its members need; false for any other shape.
   */
  private static boolean hug(SolverSession session, AxisSpan span) {
    PageStructure structure = session.pageSolver.structure;
    Relation stack = structure.ownStack(span.element);
    if (stack == null || !(span.element instanceof Shape shape)) {
      return false;
    }
    span.stacked = structure.enclosingStack(shape) != null;
    double title = Elements.along(LabelMetrics.neededSize(shape), span.axis);
    makeResizable(
        session,
        span,
        SizeMode.HUGGING,
        resizeAnchor(span),
        Math.min(span.desiredSize, Math.max(MIN_SIZE, title)));
    for (Condition tight : RelationKinds.of(stack).hugConditions(stack, span.axis)) {
      ConstraintRow row = session.add(session.pageSolver.row(tight, null).at(Level.HUG));
      session.onRollback(() -> session.remove(List.of(row)));
    }
    return true;
  }

  /** Lets a size change, about an anchor. */
  static void stretch(SolverSession session, AxisSpan span, double anchor) {
    if (!hug(session, span)) {
      stretchByHand(session, span, anchor);
    }
  }

  /** The same for a size that the user is setting, even that of a stack. */
  static void stretchByHand(SolverSession session, AxisSpan span, double anchor) {
    boolean mayVanish = span.element instanceof Shape shape && shape.getKind() == ShapeKind.LINE;
    makeResizable(
        session,
        span,
        SizeMode.STRETCHING,
        anchor,
        mayVanish ? 0 : Math.min(span.desiredSize, MIN_SIZE));
  }

  private static void makeResizable(
      SolverSession session, AxisSpan span, SizeMode mode, double anchor, double minimum) {
    session.setMode(span, mode, anchor);
    session.onRollback(() -> session.setMode(span, SizeMode.RIGID, 0));
    addMinimumSize(session, span, minimum);
    Relation stack = session.pageSolver.structure.enclosingStack(span.element);
    Shape container = stack == null ? null : RelationKinds.containerOf(stack);
    if (container != null) {
      AxisSpan outer = session.pageSolver.span(container, span.axis);
      session.join(outer);
      if (outer.isRigid()) {
        hug(session, outer);
      }
    }
  }

  private static void addMinimumSize(SolverSession session, AxisSpan span, double minimum) {
    ConstraintRow row =
        session.add(
            ConstraintRow.of(
                RowRole.MINIMUM_SIZE, Comparison.AT_LEAST, minimum, new SpanTerm(span, 0, 1)));
    session.onRollback(() -> session.remove(List.of(row)));
  }

  /**
   * Frees the sizes that equations tie to one that has been freed. Lanes shrink only with one that
   * is being resized: otherwise they all grow to the longest.
   */
  static void freeLinkedSizes(SolverSession session, AxisSpan first) {
    Set<AxisSpan> seen = new HashSet<>(List.of(first));
    Deque<AxisSpan> waiting = new ArrayDeque<>(seen);
    while (!waiting.isEmpty()) {
      for (ConstraintRow row : List.copyOf(waiting.remove().rows)) {
        if (row.comparison != Comparison.EQUAL || row.suspended || !row.isAboutSizes()) {
          continue;
        }
        for (SpanTerm term : row.terms) {
          AxisSpan span = term.span();
          boolean frees = span.isRigid() && !span.sizeKept;
          if (frees && row.containerSpan() != null && first.mode() != SizeMode.STRETCHING) {
            growAlone(session, span);
          } else if (frees) {
            stretch(session, span, resizeAnchor(span));
          }
          if ((frees || span.mode() == SizeMode.HUGGING) && seen.add(span)) {
            waiting.add(span);
          }
        }
      }
    }
  }

  /**
   * Returns the fraction of the size that stays put when it changes: the anchor that the shape is
   * aligned by, or else the centre for a shape that grows for its label, or else the start.
   */
  static double resizeAnchor(AxisSpan span) {
    double aligned = Double.POSITIVE_INFINITY;
    double otherwise = 0;
    for (ConstraintRow row : span.rows) {
      Relation relation = row.relation;
      if (relation == null) {
        continue;
      }
      RelationKind<Relation> kind = RelationKinds.of(relation);
      double fixed = fixedAnchor(row, span);
      // The far edge stays put only if it is aligned: a shape placed beyond it is pushed instead.
      if (fixed == 0 || fixed == 0.5 || fixed == 1 && kind.sharedAnchor(relation) != null) {
        aligned = Math.min(aligned, fixed);
      }
      otherwise = kind.growsAboutCenter() && !row.holdsAtDesired() ? 0.5 : otherwise;
    }
    return aligned <= 1 ? aligned : otherwise;
  }

  /** Returns the fraction of the size of a span that an equation fixes, or NaN if it fixes none. */
  private static double fixedAnchor(ConstraintRow row, AxisSpan span) {
    Relation relation = row.relation;
    if (relation != null
        && row.comparison == Comparison.EQUAL
        && RelationKinds.of(relation).resizeRule() != ResizeRule.SPACES) {
      for (SpanTerm term : row.terms) {
        if (term.span() == span && term.startFactor() != 0) {
          return term.sizeFactor() / term.startFactor() + 0.0;
        }
      }
    }
    return Double.NaN;
  }
}
