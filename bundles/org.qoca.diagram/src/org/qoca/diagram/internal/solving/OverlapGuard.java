package org.qoca.diagram.internal.solving;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.internal.solving.GuardSolver.Overlap;
import org.qoca.diagram.internal.solving.HarmDetector.TrackedShape;
import org.qoca.diagram.internal.structure.Adjacency;
import org.qoca.model.Axis;
import org.qoca.model.Element;
import org.qoca.model.Shape;
import org.qoca.scene.Box;

/**
 * Keeps a drag or an edit from harming the drawing, by the rules that it lists. Shapes in the
 * user's hand are exempt. A condition enters the solver only when a solution has violated it.
 */
final class OverlapGuard {
  /** Each round passes a push on by one shape. Longer chains give up, to bound the time. */
  private static final int MAX_ROUNDS = 400;

  private final PageStructure structure;
  private final Set<? extends Element> hand;
  private final HarmDetector detector;
  private final RowGapRule rowGaps;
  private final SeparationRule separations;

  /** In each round, only the first of these that is violated adds conditions. */
  private final List<GuardRule> rules;

  private final Set<Element> seen = new HashSet<>();
  private List<Overlap> overlaps = List.of();
  private int solutionsRead;
  private Function<Element, Box> now = GeometryOverlay::inModel;

  /** In a drag, shapes are pushed as soon as they are near, so that they do not jump. */
  OverlapGuard(
      PageStructure structure,
      Function<Shape, Box> before,
      Set<? extends Element> hand,
      boolean isDrag) {
    this.structure = structure;
    this.hand = hand;
    detector = new HarmDetector(structure, before, hand, isDrag);
    rowGaps = new RowGapRule(before, element -> now.apply(element), isDrag);
    separations = new SeparationRule(detector);
    rules =
        List.of(
            rowGaps, new AbutmentRule(detector), new EnclosureRule(detector, isDrag), separations);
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

  boolean hasHand() {
    return !hand.isEmpty();
  }

  /** Notes a shape that an edit has placed in the model. */
  void placed(Shape shape) {
    note(shape, Box.of(shape));
  }

  /** Returns whether what has been noted so far does any harm. */
  boolean findsHarm() {
    return rules.stream().anyMatch(GuardRule::isViolated);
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
    if (!separations.isPushing()) {
      return false;
    }
    read(session);
    return separations.release(session, all);
  }

  /**
   * Adds conditions and solves in turn, from a solved session, until no more harm is found.
   *
   * @return false if that took too many rounds
   */
  boolean settle(SolverSession session, MotionPropagator propagator, Runnable solve) {
    GuardSolver solver = new GuardSolver(session, propagator, hand);
    overlaps = solver.overlaps;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      read(session);
      if (rules.stream().noneMatch(rule -> rule.enforce(solver))) {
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
      structure.relationsOf(element).forEach(rowGaps::watch);
    }
    TrackedShape tracked = element instanceof Shape shape ? detector.track(shape) : null;
    if (tracked != null) {
      detector.moved(tracked, box);
    }
    return tracked;
  }
}
