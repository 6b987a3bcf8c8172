package org.qoca.scene.internal.route;

import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;
import org.qoca.scene.internal.Rim;

/**
 * One end of a connector.
 *
 * @param rim the outline it is attached to, or null if it is a bare point
 * @param anchor the point where it is fixed, or else the centre of the shape
 */
public record End(@Nullable Rim rim, Vec anchor, boolean fixed) {
  public static End loose(Vec point) {
    return new End(null, point, true);
  }

  /** A port on the edge of the box is drawn in to the outline; any other stays where it is. */
  public static End attached(Rim rim, @Nullable Vec port) {
    Box box = rim.box();
    if (rim.form().kind() == ShapeKind.JOINT) {
      return loose(box.center());
    }
    if (port == null) {
      return new End(rim, box.center(), false);
    }
    Vec point = box.at(port.x(), port.y()).rotated(rim.form().rotation(), box.center());
    boolean onEdge =
        Math.abs(Math.max(Math.abs(port.x() - 0.5), Math.abs(port.y() - 0.5)) - 0.5) < 1e-6;
    return new End(
        rim, onEdge && rim.nearest(point).distance(point) > 1e-6 ? rim.facing(point) : point, true);
  }

  public Box bounds() {
    Rim outline = rim;
    return outline == null ? Box.centered(anchor, 0, 0) : outline.bounds();
  }

  /** Where a line aimed at the anchor from the point stops. */
  Vec facing(Vec point) {
    Rim outline = rim;
    return fixed || outline == null ? anchor : outline.facing(point);
  }

  /** Where a line that comes from one point through another stops. */
  Vec entry(Vec from, Vec through) {
    Rim outline = rim;
    return fixed || outline == null ? anchor : outline.entry(from, through);
  }

  /** The side of the shape that a port is on; null for any other end. */
  @Nullable
  Side side() {
    return fixed && rim != null ? Side.nearest(bounds(), anchor) : null;
  }

  /** Where a right-angled line that leaves by the side crosses the bounds. */
  Vec gate(Side side) {
    Box bounds = bounds();
    return switch (side) {
      case EAST -> new Vec(bounds.right(), anchor.y());
      case SOUTH -> new Vec(anchor.x(), bounds.bottom());
      case WEST -> new Vec(bounds.x(), anchor.y());
      case NORTH -> new Vec(anchor.x(), bounds.y());
    };
  }
}
