package org.qoca.scene.internal.route;

/**
 * A connector's position among the parallel connectors between two shapes.
 *
 * @param reversed whether it runs against the first of them
 */
public record ParallelPosition(int index, int count, boolean reversed) {
  public static final ParallelPosition ONLY = new ParallelPosition(0, 1, false);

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
