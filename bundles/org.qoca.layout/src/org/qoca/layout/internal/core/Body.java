package org.qoca.layout.internal.core;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/**
 * A shape with all that rides on it, which moves as one. Its contents are bodies too: they come
 * along with it, and can also move within it.
 */
public final class Body {
  private final List<Shape> shapes = new ArrayList<>();
  private final List<Body> contents = new ArrayList<>();
  private final @Nullable Body parent;
  private final int depth;
  private final boolean active;

  Body(Shape shape, @Nullable Body parent, boolean active) {
    this.parent = parent;
    this.active = active;
    shapes.add(shape);
    depth = parent == null ? 0 : parent.depth + 1;
    if (parent != null) {
      parent.contents.add(this);
    }
  }

  void carry(Shape rider) {
    shapes.add(rider);
  }

  /** The shape that the others ride on. */
  public Shape shape() {
    return shapes.get(0);
  }

  /** The shape and then its riders. */
  public List<Shape> shapes() {
    return shapes;
  }

  public List<Body> contents() {
    return contents;
  }

  public @Nullable Body parent() {
    return parent;
  }

  public int depth() {
    return depth;
  }

  /** Whether it is to be arranged. Others move only when a relation makes them. */
  public boolean isActive() {
    return active;
  }

  /** The upright box round the shape alone. */
  public Box box() {
    return Boxes.upright(shape());
  }

  /** The upright box round the shape, its riders and its contents. */
  public Box bounds() {
    Box bounds = box();
    for (Shape rider : shapes.subList(1, shapes.size())) {
      bounds = rider.isHidden() ? bounds : bounds.union(Boxes.upright(rider));
    }
    for (Body inner : contents) {
      bounds = bounds.union(inner.bounds());
    }
    return bounds;
  }

  /** Moves it with its riders and contents. */
  public void moveBy(Vec shift) {
    for (Shape shape : shapes) {
      shape.setX(Boxes.clean(shape.getX() + shift.x(), shape.getX()));
      shape.setY(Boxes.clean(shape.getY() + shift.y(), shape.getY()));
    }
    contents.forEach(inner -> inner.moveBy(shift));
  }
}
