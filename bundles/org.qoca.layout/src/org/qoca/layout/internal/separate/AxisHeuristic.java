package org.qoca.layout.internal.separate;

import org.qoca.layout.internal.core.AxisGeometry;
import org.qoca.model.Axis;
import org.qoca.scene.Box;

/** Heuristics for the axis along which to separate two overlapping boxes. */
enum AxisHeuristic {
  /** Where they overlap least, which is best for a pair on its own. */
  LEAST_OVERLAP,

  /**
   * Where they overlap least for their size. In a dense set that is better, since all the centres
   * between the two must keep their order.
   */
  LEAST_RELATIVE_OVERLAP;

  boolean prefers(Box a, Box b, Axis axis) {
    return cost(a, b, axis) <= cost(a, b, AxisGeometry.perpendicular(axis));
  }

  private double cost(Box a, Box b, Axis axis) {
    double depth = -AxisGeometry.gap(a, b, axis);
    return this == LEAST_OVERLAP
        ? depth
        : depth / (AxisGeometry.size(a, axis) + AxisGeometry.size(b, axis));
  }
}
