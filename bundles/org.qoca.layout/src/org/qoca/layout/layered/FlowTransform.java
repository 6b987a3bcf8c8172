package org.qoca.layout.layered;

import org.qoca.model.Direction;
import org.qoca.scene.Vec;

/** Converts between the page and the layout's own frame: x along the flow, and y across it. */
record FlowTransform(Direction direction) {
  Vec fromPage(Vec point) {
    return switch (direction) {
      case EAST -> point;
      case WEST -> new Vec(-point.x(), point.y());
      case SOUTH -> new Vec(point.y(), point.x());
      case NORTH -> new Vec(-point.y(), point.x());
    };
  }

  Vec toPage(Vec point) {
    return direction == Direction.NORTH ? new Vec(point.y(), -point.x()) : fromPage(point);
  }

  Vec sizeFromPage(Vec size) {
    Vec turned = fromPage(size);
    return new Vec(Math.abs(turned.x()), Math.abs(turned.y()));
  }
}
