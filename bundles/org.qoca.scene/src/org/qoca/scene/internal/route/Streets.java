package org.qoca.scene.internal.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** The shortest right-angled path with few bends, by A* on the lines that skirt some boxes. */
final class Streets {
  private static final double BEND_COST = 40;
  private static final double EPSILON = 1e-6;

  /** Among equal paths, the one that crosses over midway between the ends wins. */
  private static final double MIDWAY_DISCOUNT = 0.999;

  /** A state is a crossing and the heading on arrival there; a goal has reached the target. */
  private record Visit(
      double estimate,
      double cost,
      int crossing,
      Side heading,
      @Nullable Visit previous,
      boolean goal) {}

  private final End source;
  private final End target;
  private final double stub;
  private final List<Box> obstacles;
  private final Vec midway;
  private final double[] xs;
  private final double[] ys;
  private final boolean[] closedEast;
  private final boolean[] closedSouth;

  Streets(End source, End target, double stub, List<Box> obstacles, double margin) {
    this.source = source;
    this.target = target;
    this.stub = stub;
    this.obstacles = obstacles;
    Box a = source.bounds();
    Box b = target.bounds();
    midway =
        new Vec(
            (Math.max(a.x(), b.x()) + Math.min(a.right(), b.right())) / 2,
            (Math.max(a.y(), b.y()) + Math.min(a.bottom(), b.bottom())) / 2);
    List<Vec> marks = new ArrayList<>(List.of(midway, source.anchor(), target.anchor()));
    List<Box> walls = new ArrayList<>(List.of(a.grown(stub(source)), b.grown(stub(target))));
    for (Box obstacle : obstacles) {
      walls.add(obstacle.grown(margin));
    }
    for (Box wall : walls) {
      Collections.addAll(marks, wall.at(0, 0), wall.at(1, 1));
    }
    xs = lines(marks, Vec::x);
    ys = lines(marks, Vec::y);
    closedEast = new boolean[xs.length * ys.length];
    closedSouth = new boolean[closedEast.length];
    walls.forEach(this::close);
  }

  /**
   * From anchor to anchor, leaving and arriving by any of the given sides; null if there is none.
   */
  @Nullable
  List<Vec> shortest(List<Side> exits, List<Side> entries) {
    PriorityQueue<Visit> queue = new PriorityQueue<>(Comparator.comparingDouble(Visit::estimate));
    for (Side side : exits) {
      int crossing = doorstep(source, side);
      if (crossing >= 0) {
        // A slight bias by side breaks ties in the same way wherever the shapes are.
        queue.add(
            visit(
                source.anchor().distance(point(crossing)) / 2 + side.ordinal() * 0.01,
                crossing,
                side,
                null));
      }
    }
    int[] doors = entries.stream().mapToInt(side -> doorstep(target, side)).toArray();
    boolean[] seen = new boolean[4 * closedEast.length];
    while (!queue.isEmpty()) {
      Visit at = queue.poll();
      if (at.goal()) {
        return path(at);
      }
      int state = 4 * at.crossing() + at.heading().ordinal();
      if (seen[state]) {
        continue;
      }
      seen[state] = true;
      for (int i = 0; i < doors.length; i++) {
        Side inward = entries.get(i).opposite();
        if (doors[i] == at.crossing() && (at.heading() != entries.get(i) || target.rim() == null)) {
          double cost =
              at.cost()
                  + (at.heading() == inward ? 0 : BEND_COST)
                  + target.anchor().distance(point(doors[i]));
          queue.add(new Visit(cost, cost, at.crossing(), inward, at, true));
        }
      }
      expand(at, seen, queue);
    }
    return null;
  }

  private void expand(Visit at, boolean[] seen, PriorityQueue<Visit> queue) {
    Vec here = point(at.crossing());
    for (Side heading : Side.ALL) {
      int next = heading == at.heading().opposite() ? -1 : neighbour(at.crossing(), heading);
      if (next >= 0 && !seen[4 * next + heading.ordinal()]) {
        boolean central =
            Math.abs(heading.isHorizontal() ? here.y() - midway.y() : here.x() - midway.x())
                < EPSILON;
        double step = here.distance(point(next)) * (central ? MIDWAY_DISCOUNT : 1);
        queue.add(
            visit(at.cost() + step + (heading == at.heading() ? 0 : BEND_COST), next, heading, at));
      }
    }
  }

  private Visit visit(double cost, int crossing, Side heading, @Nullable Visit previous) {
    Vec left = target.anchor().minus(point(crossing));
    return new Visit(
        cost + MIDWAY_DISCOUNT * (Math.abs(left.x()) + Math.abs(left.y())),
        cost,
        crossing,
        heading,
        previous,
        false);
  }

  private int neighbour(int crossing, Side heading) {
    int columns = xs.length;
    return switch (heading) {
      case EAST -> crossing % columns == columns - 1 || closedEast[crossing] ? -1 : crossing + 1;
      case WEST -> crossing % columns == 0 || closedEast[crossing - 1] ? -1 : crossing - 1;
      case SOUTH ->
          crossing / columns == ys.length - 1 || closedSouth[crossing] ? -1 : crossing + columns;
      case NORTH -> crossing < columns || closedSouth[crossing - columns] ? -1 : crossing - columns;
    };
  }

  /** The crossing just outside a side of an end, or -1 if a shape is in the way. */
  private int doorstep(End end, Side side) {
    Vec gate = end.gate(side);
    Vec step = gate.plus(side.outward().times(stub(end)));
    for (Box obstacle : obstacles) {
      if (Segments.enters(gate, step, obstacle.grown(Detours.CLEARANCE))) {
        return -1;
      }
    }
    End other = end == source ? target : source;
    return Segments.enters(step, step, other.bounds())
        ? -1
        : line(ys, step.y()) * xs.length + line(xs, step.x());
  }

  private double stub(End end) {
    return end.rim() == null ? 0 : stub;
  }

  private List<Vec> path(Visit goal) {
    List<Vec> path = new ArrayList<>(List.of(target.anchor()));
    for (Visit at = goal; at != null; at = at.previous()) {
      path.add(point(at.crossing()));
    }
    path.add(source.anchor());
    Collections.reverse(path);
    return Segments.simplified(path);
  }

  private void close(Box wall) {
    int left = line(xs, wall.x());
    int right = line(xs, wall.right());
    int top = line(ys, wall.y());
    int bottom = line(ys, wall.bottom());
    for (int row = top; row < bottom; row++) {
      for (int column = left; column < right; column++) {
        closedEast[row * xs.length + column] |= row > top;
        closedSouth[row * xs.length + column] |= column > left;
      }
    }
  }

  private Vec point(int crossing) {
    return new Vec(xs[crossing % xs.length], ys[crossing / xs.length]);
  }

  private static double[] lines(List<Vec> marks, ToDoubleFunction<Vec> coordinate) {
    double[] sorted = new double[marks.size()];
    Arrays.setAll(sorted, i -> coordinate.applyAsDouble(marks.get(i)));
    Arrays.sort(sorted);
    int count = 1;
    for (double value : sorted) {
      if (value > sorted[count - 1] + EPSILON / 2) {
        sorted[count++] = value;
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  private static int line(double[] lines, double value) {
    int found = Arrays.binarySearch(lines, value - EPSILON);
    return Math.min(lines.length - 1, found >= 0 ? found : -found - 1);
  }
}
