package org.qoca.layout.internal.core;

import java.util.HashMap;
import java.util.Map;
import org.qoca.model.Axis;
import org.qoca.model.Guideline;
import org.qoca.model.Page;
import org.qoca.model.Shape;
import org.qoca.scene.Box;

/** Where the shapes and guidelines of a page were at one moment. */
public final class GeometrySnapshot {
  private final Map<Shape, Box> boxes = new HashMap<>();
  private final Map<Guideline, Double> positions = new HashMap<>();

  public GeometrySnapshot(Page page) {
    page.getShapes().forEach(shape -> boxes.put(shape, Box.of(shape)));
    page.getGuidelines().forEach(line -> positions.put(line, line.getPosition()));
  }

  public Box box(Shape shape) {
    return boxes.get(shape);
  }

  /** Whether the shape has moved or changed size since. */
  public boolean hasChanged(Shape shape) {
    return !box(shape).equals(Box.of(shape));
  }

  /** Puts back the shapes that have moved by no more than rounding error. */
  public void denoise() {
    boxes.forEach(
        (shape, box) ->
            AxisGeometry.setBox(
                shape,
                new Box(
                    AxisGeometry.denoise(shape.getX(), box.x()),
                    AxisGeometry.denoise(shape.getY(), box.y()),
                    AxisGeometry.denoise(shape.getWidth(), box.width()),
                    AxisGeometry.denoise(shape.getHeight(), box.height()))));
  }

  /** Puts everything back. */
  public void restore() {
    Axis.VALUES.forEach(this::restore);
  }

  /** Puts everything back on one axis. */
  public void restore(Axis axis) {
    boxes.forEach(
        (shape, box) ->
            AxisGeometry.setBox(
                shape,
                AxisGeometry.with(
                    Box.of(shape),
                    axis,
                    AxisGeometry.start(box, axis),
                    AxisGeometry.size(box, axis))));
    positions.forEach(
        (line, position) -> {
          if (line.getAxis() == axis) {
            line.setPosition(position);
          }
        });
  }
}
