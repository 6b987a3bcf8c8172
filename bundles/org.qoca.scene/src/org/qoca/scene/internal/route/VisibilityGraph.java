package org.qoca.scene.internal.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** The shortest polyline round some boxes, by A* on the visibility graph of their corners. */
final class VisibilityGraph {
  /** Keeps rounding from flipping a symmetric detour from side to side during a drag. */
  private static final double TIE_TOLERANCE = 1e-6;

  /** The extra length, in pixels, that is worth accepting to save one bend. */
  private static final double BEND_COST = 12;

  private static final int START = 0;
  private static final int GOAL = 1;

  private VisibilityGraph() {}

  /** From anchor to anchor, keeping the margin where the ends leave room; null if there is none. */
  static @Nullable List<Vec> shortest(
      RouteEnd source, RouteEnd target, List<Box> boxes, double margin) {
    List<Vec> nodes = new ArrayList<>(List.of(source.anchor(), target.anchor()));
    List<Box> obstacles = new ArrayList<>();
    for (Box box : boxes) {
      double room = Math.min(gap(box, source.anchor()), gap(box, target.anchor()));
      obstacles.add(box.grown(Math.min(margin / 2, room)));
      for (Vec corner : box.grown(margin).corners()) {
        if (!source.bounds().contains(corner) && !target.bounds().contains(corner)) {
          nodes.add(corner);
        }
      }
    }
    double[] cost = new double[nodes.size()];
    int[] previous = new int[nodes.size()];
    boolean[] closed = new boolean[nodes.size()];
    Arrays.fill(cost, Double.POSITIVE_INFINITY);
    cost[START] = 0;
    for (int current = START; current != GOAL; current = bestOpenNode(nodes, cost, closed)) {
      if (current < 0) {
        return null;
      }
      closed[current] = true;
      for (int next = 0; next < nodes.size(); next++) {
        double tentative = cost[current] + nodes.get(current).distance(nodes.get(next)) + BEND_COST;
        if (!closed[next]
            && tentative < cost[next]
            && isVisible(nodes.get(current), nodes.get(next), obstacles)) {
          cost[next] = tentative;
          previous[next] = current;
        }
      }
    }
    List<Vec> path = new ArrayList<>();
    for (int current = GOAL; current != START; current = previous[current]) {
      path.add(nodes.get(current));
    }
    path.add(source.anchor());
    Collections.reverse(path);
    return path;
  }

  private static int bestOpenNode(List<Vec> nodes, double[] cost, boolean[] closed) {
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

  private static boolean isVisible(Vec from, Vec to, List<Box> obstacles) {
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
