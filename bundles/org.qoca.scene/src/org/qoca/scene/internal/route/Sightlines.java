package org.qoca.scene.internal.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** The shortest polyline round some boxes, by A* over their corners. */
final class Sightlines {
  private static final double BEND_COST = 12;
  private static final int START = 0;
  private static final int GOAL = 1;

  private Sightlines() {}

  /** From anchor to anchor, keeping the margin where the ends leave room; null if there is none. */
  static @Nullable List<Vec> shortest(End source, End target, List<Box> boxes, double margin) {
    List<Vec> nodes = new ArrayList<>(List.of(source.anchor(), target.anchor()));
    List<Box> walls = new ArrayList<>();
    for (Box box : boxes) {
      double room = Math.min(gap(box, source.anchor()), gap(box, target.anchor()));
      walls.add(box.grown(Math.min(margin / 2, room)));
      for (Vec corner : box.grown(margin).corners()) {
        if (!source.bounds().contains(corner) && !target.bounds().contains(corner)) {
          nodes.add(corner);
        }
      }
    }
    double[] cost = new double[nodes.size()];
    int[] previous = new int[nodes.size()];
    boolean[] done = new boolean[nodes.size()];
    Arrays.fill(cost, Double.POSITIVE_INFINITY);
    cost[START] = 0;
    for (int at = START; at != GOAL; at = mostPromising(nodes, cost, done)) {
      if (at < 0) {
        return null;
      }
      done[at] = true;
      for (int next = 0; next < nodes.size(); next++) {
        double via = cost[at] + nodes.get(at).distance(nodes.get(next)) + BEND_COST;
        if (!done[next] && via < cost[next] && isClear(nodes.get(at), nodes.get(next), walls)) {
          cost[next] = via;
          previous[next] = at;
        }
      }
    }
    List<Vec> path = new ArrayList<>();
    for (int at = GOAL; at != START; at = previous[at]) {
      path.add(nodes.get(at));
    }
    path.add(source.anchor());
    Collections.reverse(path);
    return path;
  }

  private static int mostPromising(List<Vec> nodes, double[] cost, boolean[] done) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < cost.length; i++) {
      double estimate = done[i] ? least : cost[i] + nodes.get(i).distance(nodes.get(GOAL));
      // The slack keeps rounding from flipping a symmetric detour while it is dragged.
      if (estimate < least - 1e-6) {
        least = estimate;
        best = i;
      }
    }
    return best;
  }

  private static boolean isClear(Vec from, Vec to, List<Box> walls) {
    for (Box wall : walls) {
      if (Segments.enters(from, to, wall)) {
        return false;
      }
    }
    return true;
  }

  private static double gap(Box box, Vec point) {
    Box spot = Box.centered(point, 0, 0);
    return Math.max(Segments.gapAcross(box, spot), Segments.gapDown(box, spot));
  }
}
