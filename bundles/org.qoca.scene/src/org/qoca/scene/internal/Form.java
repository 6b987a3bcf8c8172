package org.qoca.scene.internal;

import org.qoca.model.Direction;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Contour;
import org.qoca.scene.Vec;

/**
 * All that decides the outline of a shape, apart from where it is: its box starts at the origin.
 */
public record Form(
    ShapeKind kind,
    double width,
    double height,
    Direction direction,
    double rotation,
    double cornerRadius,
    double headerSize) {
  public static Form of(Shape shape, double width, double height) {
    return new Form(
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

  public Stencil stencil() {
    return sideways()
        ? Stencil.of(kind, height, width, cornerRadius)
        : Stencil.of(kind, width, height, cornerRadius);
  }

  /** What connectors attach to and the pointer hits. */
  public Contour outline() {
    Stencil stencil = stencil();
    return place(
        kind == ShapeKind.ACTOR ? Contour.polygon(stencil.textArea().corners()) : stencil.body());
  }

  /** Where the label goes, before rotation. */
  public Box textArea() {
    Box area = hasHeader() ? headerBand() : stencil().textArea();
    return Box.spanning(direct(area.at(0, 0)), direct(area.at(1, 1)));
  }

  public boolean hasHeader() {
    return (kind == ShapeKind.CONTAINER || kind == ShapeKind.LIFELINE) && headerSize > 0;
  }

  /** Whether the stencil is turned by an odd number of quarters. */
  public boolean sideways() {
    return kind != ShapeKind.LINE && (direction == Direction.SOUTH || direction == Direction.NORTH);
  }

  Contour header() {
    return place(
        Stencil.header(
            headerBand().width(), sideways() ? width : height, headerSize, cornerRadius));
  }

  Contour headerRule() {
    Box band = headerBand();
    return band.height() < headerSize
        ? Contour.EMPTY
        : place(Stencil.line(0, band.height(), band.width(), band.height()));
  }

  /** The line of a lifeline, from its header to its far side. */
  Contour stem() {
    Box band = headerBand();
    return place(
        Stencil.line(band.centerX(), band.height(), band.centerX(), sideways() ? width : height));
  }

  /** Turns a contour of the stencil by direction and rotation. */
  Contour place(Contour contour) {
    if (direction == Direction.EAST && rotation == 0) {
      return contour;
    }
    Vec center = box().center();
    return contour.map(point -> direct(point).rotated(rotation, center));
  }

  private Box headerBand() {
    return sideways()
        ? new Box(0, 0, height, Math.min(headerSize, width))
        : new Box(0, 0, width, Math.min(headerSize, height));
  }

  private Vec direct(Vec p) {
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
