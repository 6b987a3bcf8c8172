package org.qoca.diagram.internal.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.qoca.diagram.Measure;
import org.qoca.model.Axis;
import org.qoca.model.Shape;
import org.qoca.model.StackFlow;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Reads the order of the members of a stack from where they lie. */
public final class StackOrder {
  private StackOrder() {}

  /** Returns the shapes in the order in which the flow would meet them. */
  public static List<Shape> sorted(StackFlow flow, List<Shape> shapes) {
    return flow == StackFlow.GRID
        ? lines(shapes).stream().flatMap(List::stream).toList()
        : sorted(flow == StackFlow.ROW ? Axis.X : Axis.Y, shapes);
  }

  /** Returns the columns of a grid: as drawn, or a square if the shapes are in one line. */
  public static int columns(List<Shape> shapes) {
    List<List<Shape>> lines = lines(shapes);
    int widest = lines.stream().mapToInt(List::size).max().orElse(0);
    return lines.size() > 1 && widest > 1
        ? widest
        : Math.max(2, (int) Math.ceil(Math.sqrt(shapes.size())));
  }

  /**
   * Returns how many members come before something that is put at a point.
   *
   * @param lifted members that are being moved, and are not counted
   */
  public static int slot(StackFlow flow, List<Shape> members, Set<Shape> lifted, Vec at) {
    if (flow != StackFlow.GRID) {
      return slot(flow == StackFlow.ROW ? Axis.X : Axis.Y, members, lifted, at);
    }
    if (members.isEmpty()) {
      return 0;
    }
    Shape nearest =
        Collections.min(
            members, Comparator.comparingDouble(each -> Box.of(each).center().distance(at)));
    Box last = Box.of(members.get(members.size() - 1));
    int staying = (int) members.stream().filter(member -> !lifted.contains(member)).count();
    boolean afterAll = at.y() > last.bottom() || at.y() > last.y() && at.x() > last.right();
    return afterAll ? staying : Math.min(staying, members.indexOf(nearest));
  }

  /**
   * The same along a line. A lifted member takes the place of another once it is well over that
   * one, so that it need not go beyond the end of the line to become the last.
   */
  public static int slot(Axis axis, List<Shape> members, Set<Shape> lifted, Vec at) {
    int own =
        IntStream.range(0, members.size())
            .filter(i -> lifted.contains(members.get(i)))
            .findFirst()
            .orElse(-1);
    int slot = 0;
    for (int i = 0; i < members.size(); i++) {
      Shape member = members.get(i);
      double fraction = own < 0 ? 0.5 : i > own ? 0.25 : 0.75;
      double threshold =
          Measure.start(axis).inModel(member) + fraction * Measure.size(axis).inModel(member);
      if (!lifted.contains(member) && threshold < Elements.along(at, axis)) {
        slot++;
      }
    }
    return slot;
  }

  private static List<Shape> sorted(Axis axis, List<Shape> shapes) {
    return shapes.stream()
        .sorted(Comparator.comparingDouble(Measure.center(axis)::inModel))
        .toList();
  }

  /** A new line begins with a shape whose centre is below the first shape of the last line. */
  private static List<List<Shape>> lines(List<Shape> shapes) {
    List<List<Shape>> lines = new ArrayList<>();
    double bottom = Double.NEGATIVE_INFINITY;
    for (Shape shape : sorted(Axis.Y, shapes)) {
      if (Box.of(shape).centerY() > bottom) {
        lines.add(new ArrayList<>());
        bottom = Box.of(shape).bottom();
      }
      lines.get(lines.size() - 1).add(shape);
    }
    return lines.stream().map(line -> sorted(Axis.X, line)).toList();
  }
}
