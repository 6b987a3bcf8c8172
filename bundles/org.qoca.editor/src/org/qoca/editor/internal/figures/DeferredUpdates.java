package org.qoca.editor.internal.figures;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.qoca.model.Connector;
import org.qoca.model.Graphic;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/**
 * The shapes that a large drag has moved and whose figures have not followed yet. Knowing how far
 * any of them has moved tells which might have come into view; the rest can wait.
 */
final class DeferredUpdates {
  private final Set<Shape> shapes = new HashSet<>();

  /** Holds zero, and the displacement of every corner of every waiting shape. */
  private Box displacement = Box.EMPTY;

  boolean isEmpty() {
    return shapes.isEmpty();
  }

  /** Notes that a shape's figure is at one box and should be at the other. */
  void add(Shape shape, Box was, Box now) {
    shapes.add(shape);
    Vec start = new Vec(now.x() - was.x(), now.y() - was.y());
    Vec end = new Vec(now.right() - was.right(), now.bottom() - was.bottom());
    if (!displacement.contains(start) || !displacement.contains(end)) {
      displacement = displacement.union(Box.spanning(start, end));
    }
  }

  /** Where the figures lie of all that may by now be in the area. */
  Box sourceOf(Box area) {
    return new Box(
        area.x() - displacement.right(),
        area.y() - displacement.bottom(),
        area.width() + displacement.width(),
        area.height() + displacement.height());
  }

  /** Takes out the waiting shapes among the graphics and at their ends. */
  List<Shape> take(List<Graphic> graphics) {
    List<Shape> taken = new ArrayList<>();
    for (Graphic graphic : graphics) {
      if (graphic instanceof Connector connector) {
        take(connector.getSource(), taken);
        take(connector.getTarget(), taken);
      } else {
        take((Shape) graphic, taken);
      }
    }
    if (shapes.isEmpty()) {
      displacement = Box.EMPTY;
    }
    return taken;
  }

  List<Shape> takeAll() {
    return take(List.copyOf(shapes));
  }

  private void take(Shape shape, List<Shape> taken) {
    if (shapes.remove(shape)) {
      taken.add(shape);
    }
  }
}
