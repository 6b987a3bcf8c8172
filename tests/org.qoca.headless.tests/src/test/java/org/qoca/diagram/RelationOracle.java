package org.qoca.diagram;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.qoca.model.Align;
import org.qoca.model.AspectRatio;
import org.qoca.model.Axis;
import org.qoca.model.Concentric;
import org.qoca.model.Contain;
import org.qoca.model.Distribute;
import org.qoca.model.Element;
import org.qoca.model.FitText;
import org.qoca.model.Formula;
import org.qoca.model.Gap;
import org.qoca.model.Guideline;
import org.qoca.model.Midpoint;
import org.qoca.model.Pin;
import org.qoca.model.Relation;
import org.qoca.model.SameSize;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.Stack;
import org.qoca.model.StackFlow;
import org.qoca.scene.LabelMetrics;
import org.qoca.scene.Vec;

/** Evaluates each relation as qoca.ecore documents it, sharing no product code. */
final class RelationOracle {
  private RelationOracle() {}

  private static double[] extent(Element element, Axis axis) {
    if (element instanceof Shape s) {
      return axis == Axis.X
          ? new double[] {s.getX(), s.getX() + s.getWidth()}
          : new double[] {s.getY(), s.getY() + s.getHeight()};
    }
    double position = ((Guideline) element).getPosition();
    return new double[] {position, position};
  }

  private static double at(Element element, Axis axis, double fraction) {
    double[] extent = extent(element, axis);
    return extent[0] + fraction * (extent[1] - extent[0]);
  }

  private static double size(Element element, Axis axis) {
    return at(element, axis, 1) - at(element, axis, 0);
  }

  private static double spread(List<Element> members, ToDoubleFunction<Element> value) {
    var range = members.stream().mapToDouble(value).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  private static double[] gaps(List<Element> members, Axis axis) {
    return IntStream.range(1, members.size())
        .mapToDouble(i -> at(members.get(i), axis, 0) - at(members.get(i - 1), axis, 1))
        .toArray();
  }

  /** Formulas must be of the form {@code p.left = q.right + k * r.width + n ...}. */
  static double violation(Relation relation) {
    List<Element> m = relation.getMembers();
    if (relation instanceof Align align) {
      int index = align.getAnchor().getValue();
      return spread(m, e -> at(e, index < 3 ? Axis.X : Axis.Y, index % 3 / 2.0));
    } else if (relation instanceof Distribute even) {
      var range = Arrays.stream(gaps(m, even.getAxis())).summaryStatistics();
      return range.getMax() - range.getMin();
    } else if (relation instanceof Gap gap) {
      return Arrays.stream(gaps(m, gap.getAxis()))
          .map(d -> gap.isMinimum() ? gap.getDistance() - d : Math.abs(gap.getDistance() - d))
          .max()
          .orElseThrow();
    } else if (relation instanceof SameSize same) {
      return spread(m, e -> size(e, same.getAxis()));
    } else if (relation instanceof AspectRatio aspect) {
      return Math.abs(size(m.get(0), Axis.X) - aspect.getRatio() * size(m.get(0), Axis.Y));
    } else if (relation instanceof FitText) {
      Vec needed = LabelMetrics.neededSize((Shape) m.get(0));
      return Math.max(needed.x() - size(m.get(0), Axis.X), needed.y() - size(m.get(0), Axis.Y));
    } else if (relation instanceof Stack stack) {
      return stackViolation(stack);
    } else if (relation instanceof Formula formula) {
      String[] words = formula.getText().split(" ");
      double rest = Double.parseDouble(words[4]) * size(m.get(2), Axis.X);
      for (int i = 7; i < words.length; i += 2) {
        rest += Double.parseDouble(words[i] + words[i + 1]);
      }
      return Math.abs(at(m.get(0), Axis.X, 0) - at(m.get(1), Axis.X, 1) - rest);
    }
    return Math.max(violation(relation, m, Axis.X), violation(relation, m, Axis.Y));
  }

  private static double stackViolation(Stack stack) {
    Shape outer = (Shape) stack.getMembers().get(0);
    List<Element> m = stack.getMembers().subList(1, stack.getMembers().size());
    double worst = 0;
    for (Axis axis : m.isEmpty() ? List.<Axis>of() : Axis.VALUES) {
      boolean titled = outer.getKind() == ShapeKind.CONTAINER && axis == Axis.Y;
      double from = at(outer, axis, 0) + stack.getPadding() + (titled ? outer.getHeaderSize() : 0);
      double to = at(outer, axis, 1) - stack.getPadding();
      boolean grid = stack.getFlow() == StackFlow.GRID;
      boolean along = stack.getFlow() == (axis == Axis.X ? StackFlow.ROW : StackFlow.COLUMN);
      int columns = Math.min(stack.getColumns(), m.size());
      int cells = !grid ? 1 : axis == Axis.X ? columns : (int) Math.ceil(1.0 * m.size() / columns);
      double cell = (to - from - (cells - 1) * stack.getGap()) / cells;
      double next = from;
      for (int i = 0; i < m.size(); i++) {
        Shape member = (Shape) m.get(i);
        int index = !grid ? 0 : axis == Axis.X ? i % columns : i / columns;
        double start =
            along ? next : from + index * (cell + stack.getGap()) + (cell - size(member, axis)) / 2;
        worst = Math.max(worst, Math.abs(at(member, axis, 0) - start));
        double excess = along ? at(member, axis, 1) - to : size(member, axis) - cell;
        boolean fills = !grid && !along && member.getKind() == ShapeKind.CONTAINER;
        worst = Math.max(worst, fills ? Math.abs(excess) : excess);
        next = at(member, axis, 1) + stack.getGap();
      }
    }
    return worst;
  }

  private static double violation(Relation relation, List<Element> m, Axis axis) {
    Element first = m.get(0);
    if (relation instanceof Concentric) {
      return spread(m, e -> at(e, axis, 0.5));
    } else if (relation instanceof Midpoint) {
      return Math.abs(2 * at(first, axis, 0.5) - at(m.get(1), axis, 0.5) - at(m.get(2), axis, 0.5));
    } else if (relation instanceof Pin pin) {
      boolean applies = first instanceof Shape || ((Guideline) first).getAxis() == axis;
      return applies
          ? Math.abs(at(first, axis, 0) - (axis == Axis.X ? pin.getX() : pin.getY()))
          : 0;
    }
    Shape outer = (Shape) first;
    double padding = ((Contain) relation).getPadding();
    boolean titled = outer.getKind() == ShapeKind.CONTAINER && axis == Axis.Y;
    double from = at(outer, axis, 0) + padding + (titled ? outer.getHeaderSize() : 0);
    double to = at(outer, axis, 1) - padding;
    return m.stream()
        .skip(1)
        .mapToDouble(e -> Math.max(from - at(e, axis, 0), at(e, axis, 1) - to))
        .max()
        .orElseThrow();
  }
}
