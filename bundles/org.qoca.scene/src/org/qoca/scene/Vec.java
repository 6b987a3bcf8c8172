package org.qoca.scene;

import org.qoca.model.Point;

/** A point or a displacement, in pixels; y grows downward. */
public record Vec(double x, double y) {
  public static final Vec ZERO = new Vec(0, 0);

  public static Vec of(Point point) {
    return new Vec(point.getX(), point.getY());
  }

  public Vec plus(Vec other) {
    return new Vec(x + other.x, y + other.y);
  }

  public Vec minus(Vec other) {
    return new Vec(x - other.x, y - other.y);
  }

  public Vec times(double factor) {
    return new Vec(x * factor, y * factor);
  }

  public double dot(Vec other) {
    return x * other.x + y * other.y;
  }

  public double cross(Vec other) {
    return x * other.y - y * other.x;
  }

  public double length() {
    return Math.sqrt(x * x + y * y);
  }

  public double distance(Vec other) {
    return minus(other).length();
  }

  /** This direction at length 1; the zero vector points east. */
  public Vec unit() {
    double length = length();
    return length < 1e-12 ? new Vec(1, 0) : new Vec(x / length, y / length);
  }

  /** Turned a quarter clockwise. */
  public Vec normal() {
    return new Vec(-y, x);
  }

  /** The point that lies the given fraction of the way to the other. */
  public Vec towards(Vec other, double fraction) {
    return new Vec(x + (other.x - x) * fraction, y + (other.y - y) * fraction);
  }

  /** Turned clockwise round a centre. */
  public Vec rotated(double degrees, Vec center) {
    if (degrees == 0) {
      return this;
    }
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    Vec arm = minus(center);
    return new Vec(center.x + arm.x * cos - arm.y * sin, center.y + arm.x * sin + arm.y * cos);
  }

  /** The nearest point of the segment from a to b. */
  public Vec nearestOn(Vec a, Vec b) {
    Vec along = b.minus(a);
    double square = along.dot(along);
    return square == 0 ? a : a.towards(b, Math.max(0, Math.min(1, minus(a).dot(along) / square)));
  }
}
