package org.qoca.scene;

import org.qoca.model.Shape;
import org.qoca.scene.internal.FlattenedOutline;
import org.qoca.scene.internal.OutlineSpec;
import org.qoca.scene.internal.route.RouteEnd;

/** The outline of a shape in a given box, with its direction and rotation. */
public final class Outlines {
  private Outlines() {}

  /** For a text, a group or an actor this is the box. */
  public static Contour of(Shape shape, Box box) {
    return OutlineSpec.of(shape, box.width(), box.height())
        .outline()
        .map(new Vec(box.x(), box.y())::plus);
  }

  /** Whether the point is inside the outline, or within the tolerance of it. */
  public static boolean hits(Shape shape, Box box, Vec point, double tolerance) {
    if (!box.rotated(shape.getRotation()).grown(tolerance).contains(point)) {
      return false;
    }
    FlattenedOutline outline = FlattenedOutline.of(shape, box);
    return outline.contains(point) || outline.nearest(point).distance(point) <= tolerance;
  }

  /** How far the point is from the outline, whether it lies inside or outside. */
  public static double distance(Shape shape, Box box, Vec point) {
    return FlattenedOutline.of(shape, box).nearest(point).distance(point);
  }

  /** Where the ray from the centre towards the point leaves the shape. */
  public static Vec boundary(Shape shape, Box box, Vec toward) {
    return FlattenedOutline.of(shape, box).boundaryToward(toward);
  }

  /** Where a connector attaches at a port, given as fractions of the box before rotation. */
  public static Vec port(Shape shape, Box box, Vec fractions) {
    return RouteEnd.attached(shape, FlattenedOutline.of(shape, box), fractions).anchor();
  }
}
