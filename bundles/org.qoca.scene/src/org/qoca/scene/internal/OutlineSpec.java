package org.qoca.scene.internal;

import org.qoca.model.Direction;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Contour;
import org.qoca.scene.Vec;

/**
 * Everything that decides the outline of a shape apart from its position: its box starts at the
 * origin.
 */
public record OutlineSpec(
    ShapeKind kind,
    double width,
    double height,
    Direction direction,
    double rotation,
    double cornerRadius,
    double headerSize) {
  public static OutlineSpec of(Shape shape, double width, double height) {
    return new OutlineSpec(
        shape.getKind(),
        Math.max(0, width),
        Math.max(0, height),
        shape.getDirection(),
        shape.getRotation(),
        shape.getCornerRadius(),
        shape.getHeaderSize());
  }

  public Box box() {
    return new Box(0, 0, width, height);
  }

  public ShapePaths paths() {
    return isSideways()
        ? ShapePaths.of(kind, height, width, cornerRadius)
        : ShapePaths.of(kind, width, height, cornerRadius);
  }

  /** What connectors attach to and the pointer hits. */
  public Contour outline() {
    ShapePaths paths = paths();
    return transform(
        kind == ShapeKind.ACTOR ? Contour.polygon(paths.textArea().corners()) : paths.body());
  }

  /** Where the label goes, before rotation. */
  public Box textArea() {
    Box area = hasHeader() ? headerBand() : paths().textArea();
    return Box.spanning(orient(area.at(0, 0)), orient(area.at(1, 1)));
  }

  public boolean hasHeader() {
    return (kind == ShapeKind.CONTAINER || kind == ShapeKind.LIFELINE) && headerSize > 0;
  }

  /** Whether the shape's direction turns it by an odd number of quarter turns. */
  public boolean isSideways() {
    return kind != ShapeKind.LINE && (direction == Direction.SOUTH || direction == Direction.NORTH);
  }

  Contour header() {
    return transform(
        ShapePaths.header(
            headerBand().width(), isSideways() ? width : height, headerSize, cornerRadius));
  }

  Contour headerSeparator() {
    Box band = headerBand();
    return band.height() < headerSize
        ? Contour.EMPTY
        : transform(ShapePaths.line(0, band.height(), band.width(), band.height()));
  }

  /** The line of a lifeline, from its header to its far side. */
  Contour lifeline() {
    Box band = headerBand();
    return transform(
        ShapePaths.line(
            band.centerX(), band.height(), band.centerX(), isSideways() ? width : height));
  }

  /** Applies the shape's direction and rotation to a contour that points east. */
  Contour transform(Contour contour) {
    if (direction == Direction.EAST && rotation == 0) {
      return contour;
    }
    Vec center = box().center();
    return contour.map(point -> orient(point).rotated(rotation, center));
  }

  private Box headerBand() {
    return isSideways()
        ? new Box(0, 0, height, Math.min(headerSize, width))
        : new Box(0, 0, width, Math.min(headerSize, height));
  }

  private Vec orient(Vec p) {
    if (kind == ShapeKind.LINE) {
      return p;
    }
    // A container is mirrored, so that south puts its header on the left.
    boolean mirrored = kind == ShapeKind.CONTAINER;
    return switch (direction) {
      case EAST -> p;
      case SOUTH -> new Vec(mirrored ? p.y() : width - p.y(), p.x());
      case WEST -> new Vec(width - p.x(), height - p.y());
      case NORTH -> new Vec(mirrored ? width - p.y() : p.y(), height - p.x());
    };
  }
}
