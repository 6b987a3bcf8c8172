package org.qoca.diagram.internal.solving;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Level;
import org.qoca.diagram.Measure;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.diagram.internal.solving.ConstraintRow.SpanTerm;
import org.qoca.diagram.internal.solving.HarmDetector.Collision;
import org.qoca.diagram.internal.solving.HarmDetector.Enclosure;
import org.qoca.diagram.internal.solving.HarmDetector.TrackedShape;
import org.qoca.diagram.internal.structure.Adjacency;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.model.Axis;
import org.qoca.model.Comparison;
import org.qoca.model.Element;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.support.Decimals;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;

/**
 * Keeps a drag or an edit from harming the drawing: shapes that were apart stay apart, what lay on
 * a shape stays on it, and the gaps of a row do not become negative. Shapes in the user's hand are
 * exempt. Each such condition enters the solver only when a solution has violated it.
 */
final class OverlapGuard {
  /** Each round passes a push on by one shape. Longer chains give up, to bound the time. */
  private static final int MAX_ROUNDS = 400;

  /** A text that changes its size moves its letters, so one pair can need several tries. */
  private static final int MAX_TRIES = 12;

  /** Shapes that nothing could keep from overlapping, and the rows that bind them. */
  record Overlap(List<Shape> shapes, List<ConstraintRow> rows) {}

  private record ActiveSeparation(Separation separation, double clearance, ConstraintRow row) {}

  private record WatchedRow(Relation relation, Axis axis, double leastGap) {}

  private final PageStructure structure;
  private final Function<Shape, Box> before;
  private final Set<? extends Element> hand;
  private final boolean isDrag;
  private final HarmDetector detector;
  private final Set<Element> seen = new HashSet<>();
  private final Map<Relation, WatchedRow> watchedRows = new LinkedHashMap<>();
  private final Map<Set<Shape>, ActiveSeparation> separations = new LinkedHashMap<>();
  private final Map<Set<Shape>, Integer> tries = new HashMap<>();
  private final List<Overlap> overlaps = new ArrayList<>();
  private int solutionsRead;
  private Function<Element, Box> now = GeometryOverlay::inModel;

  /** In a drag, shapes are pushed as soon as they are near, so that they do not jump. */
  OverlapGuard(
      PageStructure structure,
      Function<Shape, Box> before,
      Set<? extends Element> hand,
      boolean isDrag) {
    this.structure = structure;
    this.before = before;
    this.hand = hand;
    this.isDrag = isDrag;
    detector = new HarmDetector(structure, before, hand, isDrag);
  }

  /**
   * Returns what goes along with a shape: its children and, unless it is in the hand, what lies on
   * it.
   */
  List<Shape> contentsOf(Shape shape) {
    if (hand.contains(shape)) {
      return structure.childrenOf(shape);
    }
    List<Shape> contents = structure.shapesIn(Box.of(shape));
    contents.removeIf(other -> hand.contains(other) || !Adjacency.liesOn(other, shape));
    contents.addAll(structure.childrenOf(shape));
    return contents;
  }

  /** Notes a shape that an edit has placed in the model. */
  void placed(Shape shape) {
    note(shape, Box.of(shape));
  }

  /** Returns whether what has been noted so far does any harm. */
  boolean findsHarm() {
    return !closedRows().isEmpty() || !escapes().isEmpty() || !detector.collisions().isEmpty();
  }

  /** Returns where the last call of {@link #settle} had to give up. */
  List<Overlap> overlaps() {
    return overlaps;
  }

  /**
   * Lets go of what a drag has pushed and no longer needs to. Solving again then brings it back.
   *
   * @param all whether to start afresh, since the pointer may be past a shape that cannot move
   * @return whether anything was let go
   */
  boolean release(SolverSession session, boolean all) {
    if (separations.isEmpty()) {
      return false;
    }
    read(session);
    List<ActiveSeparation> obsolete =
        separations.values().stream().filter(each -> all || each.separation.isObsolete()).toList();
    separations.values().removeAll(new HashSet<>(obsolete));
    session.remove(obsolete.stream().map(ActiveSeparation::row).toList());
    return !obsolete.isEmpty();
  }

  /**
   * Adds conditions and solves in turn, from a solved session, until no more harm is found.
   *
   * @return false if that took too many rounds
   */
  boolean settle(SolverSession session, MotionPropagator propagator, Runnable solve) {
    tries.clear();
    overlaps.clear();
    for (int round = 0; round < MAX_ROUNDS; round++) {
      read(session);
      List<WatchedRow> closed = closedRows();
      closed.forEach(row -> reopen(session, propagator, row));
      boolean changed = !closed.isEmpty();
      if (!changed) {
        changed = separate(session, propagator);
      }
      if (!changed) {
        List<Escape> escapes = escapes();
        escapes.removeIf(escape -> !mayTry(escape.enclosure.outer(), escape.enclosure.inner()));
        escapes.forEach(escape -> enclose(session, propagator, escape));
        changed = !escapes.isEmpty();
      }
      if (!changed) {
        return true;
      }
      solve.run();
    }
    return false;
  }

  private void read(SolverSession session) {
    if (solutionsRead == session.solutionCount()) {
      return;
    }
    solutionsRead = session.solutionCount();
    now = session::solvedBox;
    for (AxisSpan span : session.unreadSpans()) {
      if (span.axis == Axis.Y && session.has(span.cross) && span.cross.unread) {
        continue;
      }
      TrackedShape known = span.tracked;
      Box box = session.solvedBox(span);
      if (known != null) {
        detector.moved(known, box);
      } else if (seen.contains(span.element)
          || span.hasMoved()
          || session.has(span.cross) && span.cross.hasMoved()) {
        span.tracked = note(span.element, box);
      }
    }
  }

  private @Nullable TrackedShape note(Element element, Box box) {
    if (seen.add(element)) {
      structure.relationsOf(element).forEach(this::watch);
    }
    TrackedShape tracked = element instanceof Shape shape ? detector.track(shape) : null;
    if (tracked != null) {
      detector.moved(tracked, box);
    }
    return tracked;
  }

  private void watch(Relation relation) {
    Axis axis = RelationKinds.of(relation).rowAxis(relation);
    if (axis == null
        || !relation.isEnabled()
        || Level.of(relation) != Level.REQUIRED
        || watchedRows.containsKey(relation)) {
      return;
    }
    double least = Double.POSITIVE_INFINITY;
    List<Element> members = relation.getMembers();
    for (int i = 1; i < members.size(); i++) {
      double gap = Elements.gap(boxBefore(members.get(i - 1)), boxBefore(members.get(i)), axis);
      least = gap >= -Condition.TOLERANCE ? Math.min(least, gap) : least;
    }
    // Members that all overlapped, as a fan of cards does, may go on doing so.
    watchedRows.put(
        relation,
        new WatchedRow(
            relation,
            axis,
            Double.isFinite(least)
                ? Math.max(0, Math.min(HarmDetector.CLEARANCE, least))
                : Double.NEGATIVE_INFINITY));
  }

  private Box boxBefore(Element element) {
    return element instanceof Shape shape ? before.apply(shape) : GeometryOverlay.inModel(element);
  }

  /** The gaps of a row are equal, so the first stands for all. */
  private List<WatchedRow> closedRows() {
    List<WatchedRow> closed = new ArrayList<>();
    for (WatchedRow row : watchedRows.values()) {
      List<Element> members = row.relation.getMembers();
      double gap = Elements.gap(now.apply(members.get(0)), now.apply(members.get(1)), row.axis);
      if (gap < (isDrag ? row.leastGap : Math.min(0, row.leastGap)) - Condition.TOLERANCE) {
        closed.add(row);
      }
    }
    return closed;
  }

  private void reopen(SolverSession session, MotionPropagator propagator, WatchedRow row) {
    watchedRows.put(row.relation, new WatchedRow(row.relation, row.axis, Double.NEGATIVE_INFINITY));
    List<Element> pair = row.relation.getMembers().subList(0, 2);
    List<ConstraintRow> refusals = new ArrayList<>();
    for (double gap : List.of(row.leastGap, 0.0)) {
      Condition open =
          Condition.between(
              pair.get(0),
              Measure.end(row.axis),
              pair.get(1),
              Measure.start(row.axis),
              Comparison.AT_LEAST,
              gap);
      if (require(session, propagator, open, refusals) != null) {
        return;
      }
    }
    abandon(Elements.ofType(Shape.class, pair), refusals);
  }

  private boolean separate(SolverSession session, MotionPropagator propagator) {
    BoxIndex<Shape> pushed = new BoxIndex<>();
    for (Collision collision : detector.collisions()) {
      List<TrackedShape> pair = List.of(collision.one(), collision.other());
      // What lies on a pushed shape goes along, and may then collide no longer.
      boolean waits =
          pair.stream()
              .anyMatch(
                  each ->
                      pushed.query(each.before.box()).stream()
                          .anyMatch(
                              outer ->
                                  outer != each.shape
                                      && Adjacency.holds(before.apply(outer), each.before.box())));
      Set<Shape> key = Set.of(pair.get(0).shape, pair.get(1).shape);
      ActiveSeparation active = separations.get(key);
      if (!waits
          && (active == null || !active.separation.leaves(active.clearance))
          && mayTry(pair.get(0), pair.get(1))) {
        if (active != null) {
          session.remove(List.of(separations.remove(key).row));
        }
        separate(session, propagator, collision);
        pair.forEach(each -> pushed.put(each.shape, each.before.box()));
      }
    }
    return pushed.size() > 0;
  }

  private void separate(SolverSession session, MotionPropagator propagator, Collision collision) {
    List<ConstraintRow> refusals = new ArrayList<>();
    for (Separation choice : Separation.choices(collision)) {
      for (double clearance : List.of(choice.clearance(), 0.0)) {
        ConstraintRow row = require(session, propagator, choice.condition(clearance), refusals);
        if (row != null) {
          separations.put(
              Set.of(choice.first().shape, choice.second().shape),
              new ActiveSeparation(choice, clearance, row));
          return;
        }
      }
    }
    abandon(List.of(collision.one().shape, collision.other().shape), refusals);
  }

  /** A shape that sticks out of its enclosure at one edge, and the margin that it had there. */
  private record Escape(Enclosure enclosure, Measure edge, double margin) {}

  private List<Escape> escapes() {
    List<Escape> escapes = new ArrayList<>();
    for (Enclosure each : detector.enclosures()) {
      Box outer = each.outer().now.body();
      Box inner = each.inner().now.body();
      if (outer.grown(-HarmDetector.CLEARANCE).contains(inner)) {
        continue;
      }
      for (Measure edge : List.of(Measure.LEFT, Measure.RIGHT, Measure.TOP, Measure.BOTTOM)) {
        double was = inset(each.outer().before.body(), each.inner().before.body(), edge);
        double margin = Math.max(0, Math.min(HarmDetector.CLEARANCE, was));
        if (inset(outer, inner, edge) < (isDrag ? margin : 0) - Condition.TOLERANCE) {
          escapes.add(new Escape(each, edge, margin));
        }
      }
    }
    return escapes;
  }

  private static double inset(Box outer, Box inner, Measure edge) {
    return (edge.of(inner) - edge.of(outer)) * (edge == Measure.start(edge.axis()) ? 1 : -1);
  }

  private void enclose(SolverSession session, MotionPropagator propagator, Escape escape) {
    TrackedShape outer = escape.enclosure.outer();
    TrackedShape inner = escape.enclosure.inner();
    Measure edge = escape.edge;
    double margin =
        Decimals.denoise(
            escape.margin
                + inset(outer.now.box(), inner.now.box(), edge)
                - inset(outer.now.body(), inner.now.body(), edge));
    Condition inside =
        edge == Measure.start(edge.axis())
            ? Condition.between(outer.shape, edge, inner.shape, edge, Comparison.AT_LEAST, margin)
            : Condition.between(inner.shape, edge, outer.shape, edge, Comparison.AT_LEAST, margin);
    AxisSpan span = session.pageSolver.span(outer.shape, edge.axis());
    session.join(span);
    List<ConstraintRow> refusals = new ArrayList<>();
    if (!Adjacency.isFrameOf(outer.shape, inner.shape)
        && require(session, propagator, inside, refusals) != null) {
      return;
    }
    if (span.isRigid() && outer.shape.getKind() != ShapeKind.TEXT) {
      SizeRules.grow(session, span);
    }
    if (require(session, propagator, inside, refusals) == null) {
      abandon(List.of(outer.shape, inner.shape), refusals);
    }
  }

  private boolean mayTry(TrackedShape one, TrackedShape other) {
    int count = tries.merge(Set.of(one.shape, other.shape), 1, Integer::sum);
    if (count == MAX_TRIES + 1) {
      abandon(List.of(one.shape, other.shape), List.of());
    }
    return count <= MAX_TRIES;
  }

  private void abandon(List<Shape> shapes, List<ConstraintRow> refusals) {
    tries.put(Set.copyOf(shapes), MAX_TRIES + 1);
    overlaps.add(new Overlap(shapes, refusals));
  }

  /**
   * Installs a condition and returns its row; or adds what refuses it to a list, and returns null.
   */
  private static @Nullable ConstraintRow require(
      SolverSession session,
      MotionPropagator propagator,
      Condition condition,
      List<ConstraintRow> refusals) {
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
