package org.qoca.diagram.internal.relations;

import java.util.ArrayList;
import java.util.List;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Condition.MeasureTerm;
import org.qoca.diagram.Measure;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.model.Axis;
import org.qoca.model.Comparison;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.Stack;
import org.qoca.model.StackFlow;

/**
 * The linear conditions of a stack. Members are placed by equations, and the far edges of the
 * container are inequalities, so that a stack can also be made longer than it needs, as a lane is.
 */
final class StackConditions {
  private final Stack stack;
  private final Shape container;
  private final List<Shape> members;
  private final List<Condition> conditions = new ArrayList<>();

  private StackConditions(Stack stack) {
    this.stack = stack;
    container = (Shape) stack.getMembers().get(0);
    members = MemberLists.shapes(MemberLists.allButFirst(stack.getMembers()));
  }

  static List<Condition> of(Stack stack) {
    StackConditions builder = new StackConditions(stack);
    if (stack.getFlow() == StackFlow.GRID) {
      builder.grid();
    } else if (!builder.members.isEmpty()) {
      builder.line(stack.getFlow() == StackFlow.ROW ? Axis.X : Axis.Y);
    }
    return builder.conditions;
  }

  /** Across lanes there is nothing to hug: they have the length that the user gave them. */
  static List<Condition> hugging(Stack stack, Axis axis) {
    StackConditions builder = new StackConditions(stack);
    if (builder.members.isEmpty()) {
      return List.of();
    }
    if (stack.getFlow() == (axis == Axis.X ? StackFlow.ROW : StackFlow.COLUMN)) {
      return List.of(builder.afterLast(axis, Comparison.EQUAL));
    }
    boolean hasLanes =
        stack.getFlow() != StackFlow.GRID
            && builder.members.stream().anyMatch(member -> member.getKind() == ShapeKind.CONTAINER);
    return hasLanes
        ? List.of()
        : List.of(Condition.of(builder.container, Measure.size(axis), Comparison.EQUAL, 0));
  }

  private Condition afterLast(Axis axis, Comparison comparison) {
    Measure end = Measure.end(axis);
    return Condition.between(
        members.get(members.size() - 1), end, container, end, comparison, inset(end));
  }

  private double inset(Measure edge) {
    return stack.getPadding() + Elements.headerDepth(container, edge);
  }

  private void line(Axis axis) {
    Measure start = Measure.start(axis);
    Measure end = Measure.end(axis);
    conditions.add(
        Condition.between(container, start, members.get(0), start, Comparison.EQUAL, inset(start)));
    for (int i = 1; i < members.size(); i++) {
      conditions.add(
          Condition.between(
              members.get(i - 1), end, members.get(i), start, Comparison.EQUAL, stack.getGap()));
    }
    conditions.add(afterLast(axis, Comparison.AT_LEAST));
    for (Shape member : members) {
      if (member.getKind() == ShapeKind.CONTAINER) {
        fill(member, Elements.other(axis));
      } else {
        center(member, Elements.other(axis), 0, 1);
      }
    }
  }

  private void fill(Shape lane, Axis axis) {
    Measure start = Measure.start(axis);
    Measure size = Measure.size(axis);
    conditions.add(
        Condition.between(container, start, lane, start, Comparison.EQUAL, inset(start)));
    conditions.add(
        Condition.between(
            lane,
            size,
            container,
            size,
            Comparison.EQUAL,
            inset(start) + inset(Measure.end(axis))));
  }

  private void grid() {
    int columns = Math.max(1, Math.min(stack.getColumns(), members.size()));
    int rows = (members.size() + columns - 1) / columns;
    for (int i = 0; i < members.size(); i++) {
      center(members.get(i), Axis.X, i % columns, columns);
      center(members.get(i), Axis.Y, i / columns, rows);
    }
  }

  /** Centres a member in one of so many equal cells, which is at least as large as the member. */
  private void center(Shape member, Axis axis, int cell, int cells) {
    conditions.add(beyond(member, Measure.center(axis), (cell + 0.5) / cells, 0, Comparison.EQUAL));
    conditions.add(
        beyond(
            member,
            Measure.start(axis),
            (double) cell / cells,
            stack.getGap() / 2,
            Comparison.AT_LEAST));
  }

  /**
   * Says that an anchor lies a distance beyond a fraction of the way across the cells. These are
   * taken to include half a gap on each side.
   */
  private Condition beyond(
      Shape member, Measure anchor, double fraction, double distance, Comparison comparison) {
    Measure start = Measure.start(anchor.axis());
    Measure end = Measure.end(anchor.axis());
    double half = stack.getGap() / 2;
    return new Condition(
        List.of(
            new MeasureTerm(1, member, anchor),
            new MeasureTerm(fraction - 1, container, start),
            new MeasureTerm(-fraction, container, end)),
        comparison,
        distance + (1 - fraction) * (inset(start) - half) - fraction * (inset(end) - half));
  }
}
