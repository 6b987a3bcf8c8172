package org.qoca.layout.internal.graph;

import org.qoca.layout.internal.core.Body;
import org.qoca.layout.internal.core.Boxes;
import org.qoca.model.Axis;
import org.qoca.model.Direction;
import org.qoca.scene.Vec;

/** The direction of flow, as an axis and a sign on it. */
record Heading(Axis along, double sign) {
  static Heading of(Direction direction) {
    return switch (direction) {
      case EAST -> new Heading(Axis.X, 1);
      case WEST -> new Heading(Axis.X, -1);
      case SOUTH -> new Heading(Axis.Y, 1);
      case NORTH -> new Heading(Axis.Y, -1);
    };
  }

  Axis across() {
    return Boxes.across(along);
  }

  /** How far down the flow the centre of the body is. */
  double depth(Body body) {
    return sign * Boxes.center(body.box(), along);
  }

  /** Where the centre of the body is across the flow. */
  double side(Body body) {
    return Boxes.center(body.box(), across());
  }

  Vec point(double depth, double side) {
    return Boxes.vec(along, sign * depth, side);
  }

  /** The port in the middle of the downstream edge, or else of the upstream one. */
  Vec port(boolean downstream) {
    return Boxes.vec(along, downstream == sign > 0 ? 1 : 0, 0.5);
  }
}
