package org.qoca.scene.internal.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** The shortest polyline round some boxes, by A* on the visibility graph of their corners. */
final class VisibilityGraph {
  /** Keeps rounding from flipping a symmetric detour from side to side during a drag. */
  private static final double TIE_TOLERANCE = 1e-6;

  /** The extra length, in pixels, that is worth accepting to save one bend. */
  private static final double BEND_COST = 20;

  /** The same for one crossing. Less than for a right-angled route, as a detour shows more here. */
  private static final double CROSSING_COST = 120;

  /** With more other connectors near, crossings are too many to be worth avoiding. */
  private static final int MAX_OTHERS = 60;

  /** Pixels between the bends of connectors that round the same corner. */
  private static final double CORNER_SPACING = 9;

  /** Pixels between the ends of connectors that are to read as two. */
  private static final double END_SPACING = 4;

  /** How many connectors can round one corner at different distances. */
  private static final int MAX_LINES_AT_CORNER = 6;

  /**
   * A bend within this many pixels of one that the route had before is free, to keep a drag calm.
   */
  private static final double SAME_BEND_DISTANCE = 40;

  private static final int START = 0;
  private static final int GOAL = 1;

  private final List<Vec> nodes = new ArrayList<>();
  private final List<Box> obstacles = new ArrayList<>();
  private final List<List<Vec>> others;

  /**
   * A graph from anchor to anchor that keeps the margin where the ends leave room.
   *
   * @param others the routes of the other connectors
   */
  VisibilityGraph(
      RouteEnd source, RouteEnd target, List<Box> boxes, double margin, List<List<Vec>> others) {
    this.others = others.size() > MAX_OTHERS ? List.of() : others;
    Collections.addAll(nodes, source.anchor(), target.anchor());
    for (Box box : boxes) {
      double room = Math.min(gap(box, source.anchor()), gap(box, target.anchor()));
      obstacles.add(box.grown(Math.min(margin / 2, room)));
      for (int i = 0; i < box.corners().size(); i++) {
        Vec corner = freeCorner(box.grown(margin), i);
        if (!source.bounds().contains(corner) && !target.bounds().contains(corner)) {
          nodes.add(corner);
        }
      }
    }
  }

  /** A measure of the time that a search takes, in the units of {@link WorkBudget}. */
  int work() {
    return nodes.size() * (nodes.size() + others.size());
  }

  /**
   * The path, or null if there is none.
   *
   * @param before the bends of the route so far
   */
  @Nullable
  List<Vec> shortest(List<Vec> before) {
    double[] bendCost = new double[nodes.size()];
    Arrays.setAll(bendCost, i -> isNear(nodes.get(i), before, SAME_BEND_DISTANCE) ? 0 : BEND_COST);
    double[] cost = new double[nodes.size()];
    int[] previous = new int[nodes.size()];
    boolean[] closed = new boolean[nodes.size()];
    Arrays.fill(cost, Double.POSITIVE_INFINITY);
    cost[START] = 0;
    for (int current = START; current != GOAL; current = bestOpenNode(cost, closed)) {
      if (current < 0) {
        return null;
      }
      closed[current] = true;
      for (int next = 0; next < nodes.size(); next++) {
        Vec from = nodes.get(current);
        Vec to = nodes.get(next);
        double tentative = cost[current] + from.distance(to) + bendCost[next];
        if (!closed[next] && tentative < cost[next] && isVisible(from, to)) {
          tentative += CROSSING_COST * crossings(from, to);
          if (tentative < cost[next]) {
            cost[next] = tentative;
            previous[next] = current;
          }
        }
      }
    }
    List<Vec> path = new ArrayList<>();
    for (int current = GOAL; current != START; current = previous[current]) {
      path.add(nodes.get(current));
    }
    path.add(nodes.get(START));
    Collections.reverse(path);
    return path;
  }

  private int bestOpenNode(double[] cost, boolean[] closed) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < cost.length; i++) {
      double estimate = closed[i] ? least : cost[i] + nodes.get(i).distance(nodes.get(GOAL));

      if (estimate < least - TIE_TOLERANCE) {
        least = estimate;
        best = i;
      }
    }
    return best;
  }

  /**
   * The nearest place outside a corner at which no other connector bends. If there is one from
   * which a line would also end apart from the others, that one.
   */
  private Vec freeCorner(Box box, int index) {
    List<Vec> unbent =
        IntStream.range(0, MAX_LINES_AT_CORNER)
            .mapToObj(ring -> box.grown(ring * CORNER_SPACING).corners().get(index))
            .filter(
                corner -> others.stream().noneMatch(other -> isNear(corner, other, CORNER_SPACING)))
            .toList();
    return unbent.stream()
        .filter(this::endsApart)
        .findFirst()
        .orElse(unbent.isEmpty() ? box.corners().get(index) : unbent.get(0));
  }

  private boolean endsApart(Vec corner) {
    for (List<Vec> other : others) {
      for (Vec end : List.of(other.get(0), other.get(other.size() - 1))) {
        for (Vec anchor : nodes.subList(START, GOAL + 1)) {
          if (end.nearestOn(corner, anchor).distance(end) < END_SPACING) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private static boolean isNear(Vec point, List<Vec> points, double distance) {
    return points.stream().anyMatch(other -> other.distance(point) < distance);
  }

  private int crossings(Vec from, Vec to) {
    int count = 0;
    for (List<Vec> other : others) {
      for (int i = 1; i < other.size(); i++) {
        count += Polylines.cross(from, to, other.get(i - 1), other.get(i)) ? 1 : 0;
      }
    }
    return count;
  }

  private boolean isVisible(Vec from, Vec to) {
    for (Box obstacle : obstacles) {
      if (Polylines.enters(from, to, obstacle)) {
        return false;
      }
    }
    return true;
  }

  private static double gap(Box box, Vec point) {
    Box spot = Box.centered(point, 0, 0);
    return Math.max(Polylines.gapX(box, spot), Polylines.gapY(box, spot));
  }
}
