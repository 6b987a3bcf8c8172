package org.qoca.layout.internal.separate;

import org.qoca.layout.internal.core.Boxes;
import org.qoca.model.Axis;
import org.qoca.scene.Box;

/** Ways to decide along which axis two overlapping boxes part. */
enum Choice {
  /** Where they overlap least, which is best for a pair on its own. */
  SHALLOWER,

  /**
   * Where their distance grows by the smaller factor. In a crowd that is better, since all the
   * centres between the two must keep their order.
   */
  GENTLER;

  boolean parts(Box a, Box b, Axis axis) {
    return cost(a, b, axis) <= cost(a, b, Boxes.across(axis));
  }

  private double cost(Box a, Box b, Axis axis) {
    double depth = -Boxes.gap(a, b, axis);
    return this == SHALLOWER ? depth : depth / (Boxes.size(a, axis) + Boxes.size(b, axis));
  }
}
