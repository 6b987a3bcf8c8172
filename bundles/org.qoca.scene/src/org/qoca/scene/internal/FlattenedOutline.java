package org.qoca.scene.internal;

import java.util.List;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** The outline of a shape as a polyline, relative to the top left corner of its box. */
public record FlattenedOutline(OutlineSpec spec, List<Vec> points, Vec origin) {

  /** Keeps rounding from losing a ray that passes through a vertex or starts on the outline. */
  private static final double EPSILON = 1e-9;

  public static FlattenedOutline of(Shape shape, Box box) {
    OutlineSpec spec = OutlineSpec.of(shape, box.width(), box.height());
    return new FlattenedOutline(spec, spec.outline().flattened().get(0), new Vec(box.x(), box.y()));
  }

  /** The outline of the shape as it is now, reusing these points if it has only moved. */
  public FlattenedOutline updated(Shape shape, Box box) {
    if (!spec.equals(OutlineSpec.of(shape, box.width(), box.height()))) {
      return of(shape, box);
    }
    return origin.x() == box.x() && origin.y() == box.y()
        ? this
        : new FlattenedOutline(spec, points, new Vec(box.x(), box.y()));
  }

  /** The box of the shape before rotation. */
  public Box box() {
    return new Box(origin.x(), origin.y(), spec.width(), spec.height());
  }

  /** The bounding box after rotation. */
  public Box bounds() {
    return box().rotated(spec.rotation());
  }

  public boolean contains(Vec point) {
    Vec p = point.minus(origin);
    boolean inside = false;
    for (int i = 1; i < points.size(); i++) {
      Vec a = points.get(i - 1);
      Vec b = points.get(i);
      if (a.y() > p.y() != b.y() > p.y()
          && p.x() < a.x() + (p.y() - a.y()) / (b.y() - a.y()) * (b.x() - a.x())) {
        inside = !inside;
      }
    }
    return inside && spec.kind() != ShapeKind.LINE;
  }

  public Vec nearest(Vec point) {
    Vec p = point.minus(origin);
    Vec best = points.get(0);
    for (int i = 1; i < points.size(); i++) {
      Vec foot = p.nearestOn(points.get(i - 1), points.get(i));
      if (foot.distance(p) < best.distance(p)) {
        best = foot;
      }
    }
    return best.plus(origin);
  }

  /** Where the ray from the centre through the point last crosses the outline. */
  public Vec boundaryToward(Vec point) {
    if (spec.kind() == ShapeKind.LINE) {
      return nearest(point);
    }
    Vec center = box().center();
    Vec outside = center.plus(point.minus(center).unit().times(spec.width() + spec.height() + 1));
    return rayIntersection(outside, center);
  }

  /**
   * Where the ray from one point through another first meets the outline. If it misses, the point
   * of the outline nearest to the second point.
   */
  public Vec rayIntersection(Vec from, Vec through) {
    double at = firstCrossing(from, through);
    return at == Double.POSITIVE_INFINITY ? nearest(through) : from.towards(through, at);
  }

  /** Whether the segment crosses the outline or lies inside it. */
  public boolean intersects(Vec from, Vec to) {
    return firstCrossing(from, to) <= 1 || contains(from);
  }

  /** The parameter of the first crossing, 0 at one point and 1 at the other; infinite if none. */
  private double firstCrossing(Vec from, Vec through) {
    double x = from.x() - origin.x();
    double y = from.y() - origin.y();
    double dx = through.x() - from.x();
    double dy = through.y() - from.y();
    double first = Double.POSITIVE_INFINITY;
    Vec a = points.get(0);
    double sideA = dx * (a.y() - y) - dy * (a.x() - x);
    for (int i = 1; i < points.size(); i++) {
      Vec b = points.get(i);
      double sideB = dx * (b.y() - y) - dy * (b.x() - x);
      if (sideA * sideB <= EPSILON && sideA != sideB) {
        Vec hit = a.towards(b, Math.max(0, Math.min(1, sideA / (sideA - sideB))));
        double at = ((hit.x() - x) * dx + (hit.y() - y) * dy) / (dx * dx + dy * dy);
        if (at >= -EPSILON && at < first) {
          first = at;
        }
      }
      a = b;
      sideA = sideB;
    }
    return first;
  }
}
