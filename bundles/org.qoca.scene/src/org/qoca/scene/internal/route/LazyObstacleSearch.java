package org.qoca.scene.internal.route;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/**
 * Adds obstacles to a path search lazily: searches among those known so far, adds any that the
 * resulting path hits, and repeats. The search graph so stays small on a large page.
 */
final class LazyObstacleSearch {
  /**
   * A line that comes within this many pixels of a shape seems to touch it, and counts as a hit.
   */
  static final double CLEARANCE = 2;

  /** Bounds the time for one connector, since each round is a whole search. */
  private static final int MAX_ROUNDS = 10;

  private static final Comparator<Box> READING_ORDER =
      Comparator.comparingDouble(Box::y)
          .thenComparingDouble(Box::x)
          .thenComparingDouble(Box::width)
          .thenComparingDouble(Box::height);

  /** Finds a path that misses the boxes, or null. */
  interface PathFinder {
    @Nullable
    List<Vec> around(List<Box> boxes);
  }

  private LazyObstacleSearch() {}

  /**
   * A path that meets no obstacle, or null if none is found within the limits.
   *
   * @param halfWidth the room needed on each side of the path
   */
  static @Nullable List<Vec> findPath(
      ObstacleQuery obstacles, Set<Box> known, PathFinder search, double halfWidth) {
    for (int round = 0;
        round < MAX_ROUNDS && known.size() <= ObstacleQuery.MAX_OBSTACLES;
        round++) {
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
