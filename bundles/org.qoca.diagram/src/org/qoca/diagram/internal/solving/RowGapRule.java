package org.qoca.diagram.internal.solving;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Level;
import org.qoca.diagram.Measure;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.model.Axis;
import org.qoca.model.Comparison;
import org.qoca.model.Element;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.scene.Box;

/** The gaps of a row do not become negative. */
final class RowGapRule implements GuardRule {
  private record WatchedRow(Relation relation, Axis axis, double leastGap) {}

  private final Function<Shape, Box> before;
  private final Function<Element, Box> now;
  private final boolean isDrag;
  private final Map<Relation, WatchedRow> watchedRows = new LinkedHashMap<>();

  RowGapRule(Function<Shape, Box> before, Function<Element, Box> now, boolean isDrag) {
    this.before = before;
    this.now = now;
    this.isDrag = isDrag;
  }

  @Override
  public boolean isViolated() {
    return !closedRows().isEmpty();
  }

  @Override
  public boolean enforce(GuardSolver solver) {
    List<WatchedRow> closed = closedRows();
    closed.forEach(row -> reopen(solver, row));
    return !closed.isEmpty();
  }

  /** Takes in a relation of something that has moved, if it is a row. */
  void watch(Relation relation) {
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

  private void reopen(GuardSolver solver, WatchedRow row) {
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
      if (solver.require(open, refusals) != null) {
        return;
      }
    }
    solver.abandon(Elements.ofType(Shape.class, pair), refusals);
  }
}
