package org.qoca.scene.internal.route;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Searches among the few shapes known to be in the way, and learns of more from each attempt. */
final class Detours {
  /** A line that comes closer to a shape than this is taken to hit it. */
  static final double CLEARANCE = 2;

  private static final int MOST_ROUNDS = 10;
  private static final Comparator<Box> READING_ORDER =
      Comparator.comparingDouble(Box::y)
          .thenComparingDouble(Box::x)
          .thenComparingDouble(Box::width)
          .thenComparingDouble(Box::height);

  /** Finds a path that misses the boxes, or null. */
  interface Search {
    @Nullable
    List<Vec> around(List<Box> boxes);
  }

  private Detours() {}

  /**
   * A path that meets no obstacle, or null if none is found within the limits.
   *
   * @param halfWidth the room needed on each side of the path
   */
  static @Nullable List<Vec> refine(
      Obstacles obstacles, Set<Box> known, Search search, double halfWidth) {
    for (int round = 0; round < MOST_ROUNDS && known.size() <= Obstacles.MOST; round++) {
      List<Box> boxes = new ArrayList<>(known);
      boxes.sort(READING_ORDER);
      List<Vec> path = search.around(boxes);
      if (path == null || !obstacles.collect(path, CLEARANCE + halfWidth, known)) {
        return null;
      }
      if (known.size() == boxes.size()) {
        return path;
      }
    }
    return null;
  }
}
