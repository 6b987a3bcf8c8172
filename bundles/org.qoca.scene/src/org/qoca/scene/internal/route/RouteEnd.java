package org.qoca.scene.internal.route;

import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;
import org.qoca.scene.internal.FlattenedOutline;

/**
 * One end of a connector.
 *
 * @param outline the outline it is attached to, or null if it is a bare point
 * @param anchor the point where it is fixed, or else the centre of the shape
 */
public record RouteEnd(
    @Nullable Shape shape, @Nullable FlattenedOutline outline, Vec anchor, boolean fixed) {
  /** Absorbs rounding error in a port's fractions and in its distance from the outline. */
  private static final double EPSILON = 1e-6;

  static RouteEnd loose(Vec point) {
    return new RouteEnd(null, null, point, true);
  }

  /** A port on the edge of the box is projected onto the outline; any other stays where it is. */
  public static RouteEnd attached(Shape shape, FlattenedOutline outline, @Nullable Vec port) {
    Box box = outline.box();
    if (outline.spec().kind() == ShapeKind.JOINT) {
      return loose(box.center());
    }
    if (port == null) {
      return new RouteEnd(shape, outline, box.center(), false);
    }
    Vec point = box.at(port.x(), port.y()).rotated(outline.spec().rotation(), box.center());
    boolean onEdge =
        Math.abs(Math.max(Math.abs(port.x() - 0.5), Math.abs(port.y() - 0.5)) - 0.5) < EPSILON;
    return new RouteEnd(
        shape,
        outline,
        onEdge && outline.nearest(point).distance(point) > EPSILON
            ? outline.boundaryToward(point)
            : point,
        true);
  }

  Box bounds() {
    FlattenedOutline attached = outline;
    return attached == null ? Box.centered(anchor, 0, 0) : attached.bounds();
  }

  /** Where a line aimed at the anchor from the point stops. */
  Vec boundaryToward(Vec point) {
    FlattenedOutline attached = outline;
    return fixed || attached == null ? anchor : attached.boundaryToward(point);
  }

  /** Where a line that comes from one point through another stops. */
  Vec rayIntersection(Vec from, Vec through) {
    FlattenedOutline attached = outline;
    return fixed || attached == null ? anchor : attached.rayIntersection(from, through);
  }

  /** The side of the shape that a port is on; null for any other end. */
  @Nullable
  Side side() {
    return fixed && outline != null ? Side.nearest(bounds(), anchor) : null;
  }

  /** Where an orthogonal line that leaves by the side crosses the bounding box. */
  Vec exitPoint(Side side) {
    Box bounds = bounds();
    return switch (side) {
      case EAST -> new Vec(bounds.right(), anchor.y());
      case SOUTH -> new Vec(anchor.x(), bounds.bottom());
      case WEST -> new Vec(bounds.x(), anchor.y());
      case NORTH -> new Vec(anchor.x(), bounds.y());
    };
  }

  /** Whether a line looks best at the middle of a side, because the sides are not flat. */
  boolean isPointed() {
    FlattenedOutline attached = outline;
    return attached != null
        && (attached.spec().rotation() % 90 != 0
            || switch (attached.spec().kind()) {
              case ELLIPSE, DOUBLE_ELLIPSE, DIAMOND, TRIANGLE, HEXAGON, OCTAGON, CLOUD, ACTOR ->
                  true;
              default -> false;
            });
  }
}
