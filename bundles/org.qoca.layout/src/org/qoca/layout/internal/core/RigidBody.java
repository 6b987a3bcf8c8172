package org.qoca.layout.internal.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.LabelMetrics;
import org.qoca.scene.Vec;

/**
 * A main shape and the shapes attached to it, which move as one. Its contents are bodies too: they
 * come along with it, and can also move within it.
 */
public final class RigidBody {
  private final List<Shape> shapes = new ArrayList<>();
  private final List<RigidBody> contents = new ArrayList<>();
  private final @Nullable RigidBody parent;
  private final Map<Shape, Box> letters = new HashMap<>(0);
  private final int depth;
  private final boolean active;

  RigidBody(Shape shape, @Nullable RigidBody parent, boolean active) {
    this.parent = parent;
    this.active = active;
    shapes.add(shape);
    depth = parent == null ? 0 : parent.depth + 1;
    if (parent != null) {
      parent.contents.add(this);
    }
  }

  void attach(Shape attached) {
    shapes.add(attached);
    if (attached.getKind() == ShapeKind.TEXT) {
      letters.put(
          attached,
          LabelMetrics.labelBox(attached, Box.of(attached))
              .moved(-attached.getX(), -attached.getY()));
    }
  }

  /** The box that one of its shapes covers: for an attached text, that of its letters. */
  private Box covered(Shape shape) {
    Box offset = letters.get(shape);
    return offset == null
        ? AxisGeometry.boundingBox(shape)
        : offset.moved(shape.getX(), shape.getY());
  }

  /** The main shape, which the others are attached to. */
  public Shape shape() {
    return shapes.get(0);
  }

  /** The main shape and then the attached ones. */
  public List<Shape> shapes() {
    return shapes;
  }

  public List<RigidBody> contents() {
    return contents;
  }

  public @Nullable RigidBody parent() {
    return parent;
  }

  public int depth() {
    return depth;
  }

  /** Whether it is to be arranged. Others move only when a relation makes them. */
  public boolean isActive() {
    return active;
  }

  /** The bounding box of the main shape alone. */
  public Box box() {
    return AxisGeometry.boundingBox(shape());
  }

  /** The bounding box of the main shape, the attached shapes and the contents. */
  public Box bounds() {
    Box bounds = box();
    for (Shape attached : shapes.subList(1, shapes.size())) {
      bounds = attached.isHidden() ? bounds : bounds.union(covered(attached));
    }
    for (RigidBody inner : contents) {
      bounds = bounds.union(inner.bounds());
    }
    return bounds;
  }

  /** Moves it with its attached shapes and contents. */
  public void moveBy(Vec shift) {
    for (Shape shape : shapes) {
      shape.setX(AxisGeometry.denoise(shape.getX() + shift.x(), shape.getX()));
      shape.setY(AxisGeometry.denoise(shape.getY() + shift.y(), shape.getY()));
    }
    contents.forEach(inner -> inner.moveBy(shift));
  }
}
