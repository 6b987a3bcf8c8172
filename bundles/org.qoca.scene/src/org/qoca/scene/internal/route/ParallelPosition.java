package org.qoca.scene.internal.route;

import org.qoca.scene.Vec;

/**
 * A connector's position among the parallel connectors between two shapes.
 *
 * @param reversed whether it runs against the first of them
 * @param labelRoom about the size of the largest of their labels
 */
record ParallelPosition(int index, int count, boolean reversed, Vec labelRoom) {
  static final ParallelPosition ONLY = new ParallelPosition(0, 1, false, Vec.ZERO);

  /** How many spacings it lies to the right of the middle, seen along its own direction. */
  double offset() {
    double offset = index - halfWidth();
    return reversed ? -offset : offset;
  }

  /** The offset of the outermost connector. */
  double halfWidth() {
    return (count - 1) / 2.0;
  }
}
