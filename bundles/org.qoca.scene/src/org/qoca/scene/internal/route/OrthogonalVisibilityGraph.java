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

/**
 * The shortest orthogonal path with few bends, by A* on a grid. The grid lines run along the sides
 * of the obstacles, through both anchors, and midway between the ends.
 */
final class OrthogonalVisibilityGraph {
  /** An invisible cost for each side, which breaks ties in the same way wherever the shapes are. */
  private static final double SIDE_BIAS = 0.01;

  /** The extra length, in pixels, that is worth accepting to save one bend. */
  private static final double BEND_COST = 40;

  /** Coordinates this close, in pixels, differ by rounding only and share a grid line. */
  private static final double EPSILON = 1e-6;

  /** Makes the midway lines slightly cheaper, so that among equal paths the centred one wins. */
  private static final double MIDWAY_DISCOUNT = 0.999;

  /** An A* search node: a grid vertex and the heading on arrival. A goal has reached the target. */
  private record SearchNode(
      double estimate,
      double cost,
      int vertex,
      Side heading,
      @Nullable SearchNode previous,
      boolean goal) {}

  private final RouteEnd source;
  private final RouteEnd target;
  private final double stub;
  private final List<Box> obstacles;
  private final Vec midway;
  private final double[] xs;
  private final double[] ys;
  private final boolean[] blockedEast;
  private final boolean[] blockedSouth;

  OrthogonalVisibilityGraph(
      RouteEnd source, RouteEnd target, double stub, List<Box> obstacles, double margin) {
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
    List<Vec> gridPoints = new ArrayList<>(List.of(midway, source.anchor(), target.anchor()));
    List<Box> blockedAreas = new ArrayList<>(List.of(a.grown(stub(source)), b.grown(stub(target))));
    for (Box obstacle : obstacles) {
      blockedAreas.add(obstacle.grown(margin));
    }
    for (Box area : blockedAreas) {
      Collections.addAll(gridPoints, area.at(0, 0), area.at(1, 1));
    }
    xs = gridLines(gridPoints, Vec::x);
    ys = gridLines(gridPoints, Vec::y);
    blockedEast = new boolean[xs.length * ys.length];
    blockedSouth = new boolean[blockedEast.length];
    blockedAreas.forEach(this::blockInterior);
  }

  /**
   * From anchor to anchor, leaving and arriving by any of the given sides; null if there is none.
   */
  @Nullable
  List<Vec> shortest(List<Side> exits, List<Side> entries) {
    PriorityQueue<SearchNode> queue =
        new PriorityQueue<>(Comparator.comparingDouble(SearchNode::estimate));
    for (Side side : exits) {
      int vertex = stubVertex(source, side);
      if (vertex >= 0) {

        queue.add(
            searchNode(
                source.anchor().distance(point(vertex)) / 2 + side.ordinal() * SIDE_BIAS,
                vertex,
                side,
                null));
      }
    }
    int[] entryVertices = entries.stream().mapToInt(side -> stubVertex(target, side)).toArray();
    boolean[] closed = new boolean[4 * blockedEast.length];
    while (!queue.isEmpty()) {
      SearchNode node = queue.poll();
      if (node.goal()) {
        return path(node);
      }
      int state = 4 * node.vertex() + node.heading().ordinal();
      if (closed[state]) {
        continue;
      }
      closed[state] = true;
      for (int i = 0; i < entryVertices.length; i++) {
        Side inward = entries.get(i).opposite();
        if (entryVertices[i] == node.vertex()
            && (node.heading() != entries.get(i) || target.outline() == null)) {
          double cost =
              node.cost()
                  + (node.heading() == inward ? 0 : BEND_COST)
                  + target.anchor().distance(point(entryVertices[i]));
          queue.add(new SearchNode(cost, cost, node.vertex(), inward, node, true));
        }
      }
      expand(node, closed, queue);
    }
    return null;
  }

  private void expand(SearchNode node, boolean[] closed, PriorityQueue<SearchNode> queue) {
    Vec here = point(node.vertex());
    for (Side heading : Side.ALL) {
      int next = heading == node.heading().opposite() ? -1 : neighbour(node.vertex(), heading);
      if (next >= 0 && !closed[4 * next + heading.ordinal()]) {
        boolean central =
            Math.abs(heading.isHorizontal() ? here.y() - midway.y() : here.x() - midway.x())
                < EPSILON;
        double step = here.distance(point(next)) * (central ? MIDWAY_DISCOUNT : 1);
        queue.add(
            searchNode(
                node.cost() + step + (heading == node.heading() ? 0 : BEND_COST),
                next,
                heading,
                node));
      }
    }
  }

  private SearchNode searchNode(
      double cost, int vertex, Side heading, @Nullable SearchNode previous) {
    Vec remaining = target.anchor().minus(point(vertex));
    return new SearchNode(
        cost + MIDWAY_DISCOUNT * (Math.abs(remaining.x()) + Math.abs(remaining.y())),
        cost,
        vertex,
        heading,
        previous,
        false);
  }

  private int neighbour(int vertex, Side heading) {
    int columns = xs.length;
    return switch (heading) {
      case EAST -> vertex % columns == columns - 1 || blockedEast[vertex] ? -1 : vertex + 1;
      case WEST -> vertex % columns == 0 || blockedEast[vertex - 1] ? -1 : vertex - 1;
      case SOUTH ->
          vertex / columns == ys.length - 1 || blockedSouth[vertex] ? -1 : vertex + columns;
      case NORTH -> vertex < columns || blockedSouth[vertex - columns] ? -1 : vertex - columns;
    };
  }

  /** The grid vertex at the end of the stub on a side of an end, or -1 if a shape is in the way. */
  private int stubVertex(RouteEnd end, Side side) {
    Vec exit = end.exitPoint(side);
    Vec stubEnd = exit.plus(side.outward().times(stub(end)));
    for (Box obstacle : obstacles) {
      if (Polylines.enters(exit, stubEnd, obstacle.grown(LazyObstacleSearch.CLEARANCE))) {
        return -1;
      }
    }
    RouteEnd other = end == source ? target : source;
    return Polylines.enters(stubEnd, stubEnd, other.bounds())
        ? -1
        : lineIndex(ys, stubEnd.y()) * xs.length + lineIndex(xs, stubEnd.x());
  }

  private double stub(RouteEnd end) {
    return end.outline() == null ? 0 : stub;
  }

  private List<Vec> path(SearchNode goal) {
    List<Vec> path = new ArrayList<>(List.of(target.anchor()));
    for (SearchNode node = goal; node != null; node = node.previous()) {
      path.add(point(node.vertex()));
    }
    path.add(source.anchor());
    Collections.reverse(path);
    return Polylines.simplified(path);
  }

  private void blockInterior(Box area) {
    int left = lineIndex(xs, area.x());
    int right = lineIndex(xs, area.right());
    int top = lineIndex(ys, area.y());
    int bottom = lineIndex(ys, area.bottom());
    for (int row = top; row < bottom; row++) {
      for (int column = left; column < right; column++) {
        blockedEast[row * xs.length + column] |= row > top;
        blockedSouth[row * xs.length + column] |= column > left;
      }
    }
  }

  private Vec point(int vertex) {
    return new Vec(xs[vertex % xs.length], ys[vertex / xs.length]);
  }

  private static double[] gridLines(List<Vec> gridPoints, ToDoubleFunction<Vec> coordinate) {
    double[] sorted = new double[gridPoints.size()];
    Arrays.setAll(sorted, i -> coordinate.applyAsDouble(gridPoints.get(i)));
    Arrays.sort(sorted);
    int count = 1;
    for (double value : sorted) {
      if (value > sorted[count - 1] + EPSILON / 2) {
        sorted[count++] = value;
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  private static int lineIndex(double[] lines, double value) {
    int found = Arrays.binarySearch(lines, value - EPSILON);
    return Math.min(lines.length - 1, found >= 0 ? found : -found - 1);
  }
}
