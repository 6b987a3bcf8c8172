package org.qoca.layout.internal.core;

import org.qoca.model.Axis;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Geometry by axis, so that one piece of code serves for rows and for columns. */
public final class AxisGeometry {
  /**
   * Lengths, in pixels, that differ by no more than this are equal: it covers the solver's error.
   */
  public static final double EPSILON = 1e-6;

  /**
   * Well below {@link #EPSILON}, so that denoising several lengths cannot make equal ones differ.
   */
  private static final double NOISE = EPSILON / 20;

  /** A round value has at most three decimal places. */
  private static final double ROUNDING_SCALE = 1000;

  private AxisGeometry() {}

  public static Axis perpendicular(Axis axis) {
    return axis == Axis.X ? Axis.Y : Axis.X;
  }

  public static double start(Box box, Axis axis) {
    return axis == Axis.X ? box.x() : box.y();
  }

  public static double size(Box box, Axis axis) {
    return axis == Axis.X ? box.width() : box.height();
  }

  public static double center(Box box, Axis axis) {
    return start(box, axis) + size(box, axis) / 2;
  }

  public static double end(Box box, Axis axis) {
    return start(box, axis) + size(box, axis);
  }

  public static double area(Box box) {
    return box.width() * box.height();
  }

  public static double coordinate(Vec point, Axis axis) {
    return axis == Axis.X ? point.x() : point.y();
  }

  /** The vector with one component on the axis and the other across it. */
  public static Vec vec(Axis axis, double along, double across) {
    return axis == Axis.X ? new Vec(along, across) : new Vec(across, along);
  }

  /** The box with another extent on the axis. */
  public static Box with(Box box, Axis axis, double start, double size) {
    return axis == Axis.X
        ? new Box(start, box.y(), size, box.height())
        : new Box(box.x(), start, box.width(), size);
  }

  /** The room between the boxes on the axis; negative if their extents overlap. */
  public static double gap(Box a, Box b, Axis axis) {
    return Math.max(start(b, axis) - end(a, axis), start(a, axis) - end(b, axis));
  }

  /** The larger of the two gaps. */
  public static double clearance(Box a, Box b) {
    return Math.max(gap(a, b, Axis.X), gap(a, b, Axis.Y));
  }

  /** Boxes that only touch do not overlap. */
  public static boolean overlap(Box a, Box b) {
    return clearance(a, b) < -EPSILON;
  }

  public static boolean encloses(Box outer, Box inner) {
    return outer.grown(EPSILON).contains(inner);
  }

  /** The axis-aligned bounding box of the shape after rotation. */
  public static Box boundingBox(Shape shape) {
    return Box.of(shape).rotated(shape.getRotation());
  }

  public static void setBox(Shape shape, Box box) {
    shape.setX(box.x());
    shape.setY(box.y());
    shape.setWidth(box.width());
    shape.setHeight(box.height());
  }

  /**
   * Removes rounding noise: returns the former value, or else a round one, if that is very near.
   */
  public static double denoise(double value, double former) {

    if (Math.abs(value - former) < NOISE) {
      return former;
    }
    double round = Math.rint(value * ROUNDING_SCALE) / ROUNDING_SCALE + 0.0;
    return Math.abs(value - round) < NOISE ? round : value;
  }
}
