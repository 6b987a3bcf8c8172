package org.qoca.scene.internal.route;

/**
 * A connector's place among those that join the same two shapes.
 *
 * @param reversed whether it runs against the first of them
 */
public record Lane(int index, int count, boolean reversed) {
  public static final Lane ONLY = new Lane(0, 1, false);

  /** How many lanes it lies to the right of the middle, seen along its own direction. */
  double offset() {
    double offset = index - halfWidth();
    return reversed ? -offset : offset;
  }

  /** The offset of the outermost lane. */
  double halfWidth() {
    return (count - 1) / 2.0;
  }
}
