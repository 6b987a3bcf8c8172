package org.qoca.scene;

import java.util.List;
import org.qoca.model.Shape;

/** An axis-aligned rectangle; x and y are its top left corner. */
public record Box(double x, double y, double width, double height) {
  public static final Box EMPTY = new Box(0, 0, 0, 0);

  /** The box that the model gives the shape, before rotation. */
  public static Box of(Shape shape) {
    return new Box(shape.getX(), shape.getY(), shape.getWidth(), shape.getHeight());
  }

  /** The smallest box that holds both points. */
  public static Box spanning(Vec a, Vec b) {
    return new Box(
        Math.min(a.x(), b.x()),
        Math.min(a.y(), b.y()),
        Math.abs(a.x() - b.x()),
        Math.abs(a.y() - b.y()));
  }

  /** The smallest box that holds all the points, of which there is at least one. */
  public static Box around(List<Vec> points) {
    double left = Double.POSITIVE_INFINITY;
    double top = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    double bottom = Double.NEGATIVE_INFINITY;
    for (Vec point : points) {
      left = Math.min(left, point.x());
      top = Math.min(top, point.y());
      right = Math.max(right, point.x());
      bottom = Math.max(bottom, point.y());
    }
    return new Box(left, top, right - left, bottom - top);
  }

  public static Box centered(Vec center, double width, double height) {
    return new Box(center.x() - width / 2, center.y() - height / 2, width, height);
  }

  public double right() {
    return x + width;
  }

  public double bottom() {
    return y + height;
  }

  public double centerX() {
    return x + width / 2;
  }

  public double centerY() {
    return y + height / 2;
  }

  public Vec center() {
    return new Vec(centerX(), centerY());
  }

  /** The point at the given fractions of the width and the height. */
  public Vec at(double fractionX, double fractionY) {
    return new Vec(x + fractionX * width, y + fractionY * height);
  }

  /** Clockwise from the top left. */
  public List<Vec> corners() {
    return List.of(at(0, 0), at(1, 0), at(1, 1), at(0, 1));
  }

  public Box moved(double dx, double dy) {
    return new Box(x + dx, y + dy, width, height);
  }

  /** Larger by the margin on every side. */
  public Box grown(double margin) {
    return new Box(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
  }

  /** The axis-aligned bounding box of this one after a clockwise rotation about its centre. */
  public Box rotated(double degrees) {
    if (degrees == 0) {
      return this;
    }
    double cos = Math.abs(Math.cos(Math.toRadians(degrees)));
    double sin = Math.abs(Math.sin(Math.toRadians(degrees)));
    return centered(center(), width * cos + height * sin, width * sin + height * cos);
  }

  public Box union(Box other) {
    double left = Math.min(x, other.x);
    double top = Math.min(y, other.y);
    return new Box(
        left,
        top,
        Math.max(right(), other.right()) - left,
        Math.max(bottom(), other.bottom()) - top);
  }

  /** Whether the boxes overlap or touch. */
  public boolean intersects(Box other) {
    return x <= other.right() && other.x <= right() && y <= other.bottom() && other.y <= bottom();
  }

  /** The edges count as inside. */
  public boolean contains(Vec point) {
    return x <= point.x() && point.x() <= right() && y <= point.y() && point.y() <= bottom();
  }

  public boolean contains(Box other) {
    return x <= other.x && other.right() <= right() && y <= other.y && other.bottom() <= bottom();
  }
}
