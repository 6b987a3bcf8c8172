package org.qoca.diagram;

import org.qoca.model.Axis;

/** A side or corner by which a shape is resized. */
public enum ResizeDirection {
  NORTH(0, -1),
  NORTH_EAST(1, -1),
  EAST(1, 0),
  SOUTH_EAST(1, 1),
  SOUTH(0, 1),
  SOUTH_WEST(-1, 1),
  WEST(-1, 0),
  NORTH_WEST(-1, -1);

  private final int across;
  private final int down;

  ResizeDirection(int across, int down) {
    this.across = across;
    this.down = down;
  }

  /** Returns which edge it moves on the axis: -1 the left or top, 1 the right or bottom, or 0. */
  public int side(Axis axis) {
    return axis == Axis.X ? across : down;
  }
}
