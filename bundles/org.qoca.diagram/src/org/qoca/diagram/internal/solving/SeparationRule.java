package org.qoca.diagram.internal.solving;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qoca.diagram.internal.solving.HarmDetector.Collision;
import org.qoca.diagram.internal.solving.HarmDetector.TrackedShape;
import org.qoca.diagram.internal.structure.Adjacency;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;

/** Shapes that were apart stay apart. */
final class SeparationRule implements GuardRule {
  private record ActiveSeparation(Separation separation, double clearance, ConstraintRow row) {}

  private final HarmDetector detector;
  private final Map<Set<Shape>, ActiveSeparation> separations = new LinkedHashMap<>();

  SeparationRule(HarmDetector detector) {
    this.detector = detector;
  }

  @Override
  public boolean isViolated() {
    return !detector.collisions().isEmpty();
  }

  @Override
  public boolean enforce(GuardSolver solver) {
    BoxIndex<TrackedShape> pushed = new BoxIndex<>();
    for (Collision collision : detector.collisions()) {
      List<TrackedShape> pair = List.of(collision.one(), collision.other());
      Set<Shape> key = Set.of(collision.one().shape, collision.other().shape);
      ActiveSeparation active = separations.get(key);
      boolean isMet = active != null && active.separation.leaves(active.clearance);
      if (!isMet
          && pair.stream().noneMatch(each -> liesOnAny(each, pushed))
          && solver.mayTry(collision.one(), collision.other())) {
        if (active != null) {
          solver.session.remove(List.of(separations.remove(key).row));
        }
        separate(solver, collision);
        pair.forEach(each -> pushed.put(each, each.before.box()));
      }
    }
    return pushed.size() > 0;
  }

  boolean isPushing() {
    return !separations.isEmpty();
  }

  /** Removes all separations, or those that are obsolete, and returns whether there were any. */
  boolean release(SolverSession session, boolean all) {
    List<ActiveSeparation> obsolete =
        separations.values().stream().filter(each -> all || each.separation.isObsolete()).toList();
    separations.values().removeAll(new HashSet<>(obsolete));
    session.remove(obsolete.stream().map(ActiveSeparation::row).toList());
    return !obsolete.isEmpty();
  }

  /**
   * What lies on a pushed shape goes along, and may then collide no longer. So it waits a round.
   */
  private static boolean liesOnAny(TrackedShape shape, BoxIndex<TrackedShape> pushed) {
    Box box = shape.before.box();
    return pushed.query(box).stream()
        .anyMatch(outer -> outer != shape && Adjacency.holds(outer.before.box(), box));
  }

  private void separate(GuardSolver solver, Collision collision) {
    List<ConstraintRow> refusals = new ArrayList<>();
    for (Separation choice : Separation.choices(collision)) {
      boolean scales =
          solver.scalesBoth(choice.first().shape, choice.second().shape, choice.axis());
      for (double clearance : scales ? List.of(0.0) : List.of(choice.clearance(), 0.0)) {
        ConstraintRow row = solver.require(choice.condition(clearance), refusals);
        if (row != null) {
          separations.put(
              Set.of(choice.first().shape, choice.second().shape),
              new ActiveSeparation(choice, clearance, row));
          return;
        }
      }
    }
    solver.abandon(List.of(collision.one().shape, collision.other().shape), refusals);
  }
}
