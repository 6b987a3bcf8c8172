package org.qoca.diagram.internal.structure;

import org.qoca.model.Axis;
import org.qoca.model.LineStyle;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;

/** How far shapes are apart, and what lies on what without being its child. */
public final class Adjacency {
  /** Boxes that overlap or stick out by less only touch. It is below what relations tolerate. */
  public static final double CONTACT_TOLERANCE = 0.005;

  /**
   * A shape with so many times the area of an icon on it is a frame, and not the icon's card. For
   * any other shape twice is enough.
   */
  private static final double FRAME_AREA_RATIO = 9;

  private Adjacency() {}

  /** Returns whether anything of the shape is drawn. */
  public static boolean isDrawn(Shape shape) {
    return !shape.isHidden()
        && shape.getKind() != ShapeKind.GROUP
        && shape.getKind() != ShapeKind.JOINT
        && (shape.getKind() != ShapeKind.TEXT || !shape.getLabel().isBlank());
  }

  /**
   * Returns the distance between two boxes on the axis where it is larger; negative if they
   * overlap.
   */
  public static double separation(Box one, Box other) {
    return Math.max(separation(one, other, Axis.X), separation(one, other, Axis.Y));
  }

  /** Returns the distance between two boxes on one axis. */
  public static double separation(Box one, Box other, Axis axis) {
    return Math.max(Elements.gap(one, other, axis), Elements.gap(other, one, axis));
  }

  /** Returns whether a shape can be a cell of a table or a lane. */
  public static boolean mayBeCell(Shape shape) {
    return isDrawn(shape)
        && shape.getRotation() == 0
        && (shape.getKind() == ShapeKind.CONTAINER || shape.getKind() == ShapeKind.RECTANGLE);
  }

  /** Returns whether the shape is unfilled and not solid, as a boundary round other shapes is. */
  public static boolean isDashedBoundary(Shape shape) {
    return "none".equals(shape.getFill()) && shape.getLineStyle() != LineStyle.SOLID;
  }

  /** Returns whether one box lies wholly within another. */
  public static boolean holds(Box outer, Box inner) {
    return outer.grown(CONTACT_TOLERANCE).contains(inner);
  }

  /**
   * Returns whether a sibling lies on a shape, wholly or as a badge on its edge, and so goes with
   * it.
   */
  public static boolean liesOn(Shape inner, Shape outer) {
    Box box = Box.of(outer);
    return inner.getParent() == outer.getParent()
        && inner != outer
        && area(inner) <= area(outer)
        && outer.getKind() != ShapeKind.TEXT
        && isDrawn(outer)
        && (isDecoration(inner) ? box.contains(Box.of(inner).center()) : holds(box, Box.of(inner)));
  }

  /**
   * Returns whether a shape should grow round one on it. Otherwise it is a card, and goes along.
   */
  public static boolean isFrameOf(Shape outer, Shape inner) {
    return outer.getKind() == ShapeKind.CONTAINER
        || area(outer) >= (isDecoration(inner) ? FRAME_AREA_RATIO : 2) * area(inner);
  }

  /** Returns the area of the box. */
  public static double area(Shape shape) {
    return shape.getWidth() * shape.getHeight();
  }

  private static boolean isDecoration(Shape shape) {
    return shape.getKind() == ShapeKind.TEXT || shape.getLabel().isBlank();
  }
}
