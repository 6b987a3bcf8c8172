package org.qoca.scene;

import org.qoca.model.Point;

/** A point or a displacement, in pixels; y grows downward. */
public record Vec(double x, double y) {
  /** The direction of a vector shorter than this is rounding noise. */
  private static final double MIN_LENGTH = 1e-12;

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
    return length < MIN_LENGTH ? new Vec(1, 0) : new Vec(x / length, y / length);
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
    Vec radius = minus(center);
    return new Vec(
        center.x + radius.x * cos - radius.y * sin, center.y + radius.x * sin + radius.y * cos);
  }

  /** The nearest point of the segment from a to b. */
  public Vec nearestOn(Vec a, Vec b) {
    Vec along = b.minus(a);
    double square = along.dot(along);
    return square == 0 ? a : a.towards(b, Math.max(0, Math.min(1, minus(a).dot(along) / square)));
  }
}
