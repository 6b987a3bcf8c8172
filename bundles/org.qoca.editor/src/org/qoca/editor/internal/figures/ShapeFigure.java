package org.qoca.editor.internal.figures;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Drawing;
import org.qoca.scene.GeometrySource;
import org.qoca.scene.Rgba;
import org.qoca.scene.Scene;

/** The figure of a shape. */
public final class ShapeFigure extends GraphicFigure {
  /** In fewer pixels, neither an outline nor a label can be told from a plain box. */
  private static final double SMALLEST_DETAILED_SIZE = 10;

  private final GeometrySource geometry;

  public ShapeFigure(Shape shape, Supplier<Scene> scene, GeometrySource geometry) {
    super(shape, scene);
    this.geometry = geometry;
  }

  @Override
  public Box outlineBounds() {
    return box();
  }

  @Override
  Box measure() {
    return geometry.box(shape());
  }

  @Override
  Drawing draw() {
    Drawing own = scene().draw(shape());
    Drawing aid = scene().drawEditingAid(shape());
    return aid.marks().isEmpty()
        ? own
        : Drawing.of(Stream.concat(aid.marks().stream(), own.marks().stream()).toList());
  }

  @Override
  Box body() {
    return box().rotated(shape().getRotation());
  }

  @Override
  Box extentOf(Drawing marks) {
    return marks.bounds().union(body());
  }

  @Override
  double overhang() {
    return 0;
  }

  @Override
  double smallestDetailedSize() {
    return SMALLEST_DETAILED_SIZE;
  }

  @Override
  void paintSimplified(Painter painter, Camera camera, Rgba ink) {
    painter.fill(camera.toScreen(box()), Rgba.parse(shape().getFill(), ink.withAlpha(130)));
  }

  private Shape shape() {
    return (Shape) shown();
  }
}
