package org.qoca.layout.internal.graph;

import org.qoca.layout.internal.core.AxisGeometry;
import org.qoca.layout.internal.core.RigidBody;
import org.qoca.model.Axis;
import org.qoca.model.Direction;
import org.qoca.scene.Vec;

/** The direction of flow, as an axis and a sign on it. */
record FlowAxis(Axis along, double sign) {
  static FlowAxis of(Direction direction) {
    return switch (direction) {
      case EAST -> new FlowAxis(Axis.X, 1);
      case WEST -> new FlowAxis(Axis.X, -1);
      case SOUTH -> new FlowAxis(Axis.Y, 1);
      case NORTH -> new FlowAxis(Axis.Y, -1);
    };
  }

  Axis across() {
    return AxisGeometry.perpendicular(along);
  }

  /** How far down the flow the centre of the body is. */
  double depth(RigidBody body) {
    return sign * AxisGeometry.center(body.box(), along);
  }

  /** Where the centre of the body is across the flow. */
  double side(RigidBody body) {
    return AxisGeometry.center(body.box(), across());
  }

  Vec point(double depth, double side) {
    return AxisGeometry.vec(along, sign * depth, side);
  }

  /** The port at a fraction of the downstream edge, or else of the upstream one. */
  Vec port(boolean downstream, double fraction) {
    return AxisGeometry.vec(along, downstream == sign > 0 ? 1 : 0, fraction);
  }
}
