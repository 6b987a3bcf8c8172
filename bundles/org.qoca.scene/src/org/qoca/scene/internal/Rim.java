package org.qoca.scene.internal;

import java.util.List;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** The outline of a shape as a polyline, relative to the top left corner of its box. */
public record Rim(Form form, List<Vec> points, Vec origin) {
  private static final double SLACK = 1e-9;

  public static Rim of(Shape shape, Box box) {
    Form form = Form.of(shape, box.width(), box.height());
    return new Rim(form, form.outline().flattened().get(0), new Vec(box.x(), box.y()));
  }

  /** The rim of the shape as it is now, reusing this one if it has only moved. */
  public Rim updated(Shape shape, Box box) {
    if (!form.equals(Form.of(shape, box.width(), box.height()))) {
      return of(shape, box);
    }
    return origin.x() == box.x() && origin.y() == box.y()
        ? this
        : new Rim(form, points, new Vec(box.x(), box.y()));
  }

  /** Before rotation. */
  public Box box() {
    return new Box(origin.x(), origin.y(), form.width(), form.height());
  }

  /** After rotation. */
  public Box bounds() {
    return box().rotated(form.rotation());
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
    return inside && form.kind() != ShapeKind.LINE;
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

  /** Where the ray from the centre through the point last crosses the rim. */
  public Vec facing(Vec point) {
    if (form.kind() == ShapeKind.LINE) {
      return nearest(point);
    }
    Vec center = box().center();
    Vec outside = center.plus(point.minus(center).unit().times(form.width() + form.height() + 1));
    return entry(outside, center);
  }

  /** Where the ray from one point through another first meets the rim, or else comes close. */
  public Vec entry(Vec from, Vec through) {
    double at = firstCrossing(from, through);
    return at == Double.POSITIVE_INFINITY ? nearest(through) : from.towards(through, at);
  }

  /** Whether the segment meets the shape. */
  public boolean meets(Vec from, Vec to) {
    return firstCrossing(from, to) <= 1 || contains(from);
  }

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
      if (sideA * sideB <= SLACK && sideA != sideB) {
        Vec hit = a.towards(b, Math.max(0, Math.min(1, sideA / (sideA - sideB))));
        double at = ((hit.x() - x) * dx + (hit.y() - y) * dy) / (dx * dx + dy * dy);
        if (at >= -SLACK && at < first) {
          first = at;
        }
      }
      a = b;
      sideA = sideB;
    }
    return first;
  }
}
