package org.qoca.scene.internal.route;

import java.util.List;
import java.util.Set;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Finds the shapes in the way of a path. */
@FunctionalInterface
public interface ObstacleQuery {
  /**
   * A connector goes round at most this many shapes, which keeps the search fast enough for a drag.
   * With more in its way it goes through them.
   */
  int MAX_OBSTACLES = 24;

  /**
   * Adds the bounds of the shapes that come within the clearance of the path.
   *
   * @return false if there are too many to go on
   */
  boolean collect(List<Vec> path, double clearance, Set<Box> found);
}
