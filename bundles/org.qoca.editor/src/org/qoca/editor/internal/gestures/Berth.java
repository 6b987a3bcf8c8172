package org.qoca.editor.internal.gestures;

import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Edits;
import org.qoca.diagram.End;
import org.qoca.editor.internal.editparts.DiagramViewer;
import org.qoca.editor.internal.editparts.Picker;
import org.qoca.editor.internal.figures.Accents;
import org.qoca.editor.internal.figures.Sketch;
import org.qoca.model.Connector;
import org.qoca.model.Direction;
import org.qoca.model.Point;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Outlines;
import org.qoca.scene.Rgba;
import org.qoca.scene.Vec;

/**
 * Where an end of a connector would go: on a shape, at one of its ports or gliding, or else loose
 * at the point.
 */
public record Berth(@Nullable Shape shape, @Nullable Vec port, Vec point) {
  private static final List<Vec> PORTS =
      List.of(new Vec(0.5, 0), new Vec(1, 0.5), new Vec(0.5, 1), new Vec(0, 0.5));
  private static final double PORT_REACH = 8;
  private static final double WIDEST_BAR = 24;

  /** The floor of a container takes no end, so that a loose one can lie there. */
  public static Berth under(DiagramViewer viewer, Pointer pointer) {
    Picker picker = new Picker(viewer);
    Shape shape = pointer.alt() ? null : picker.shapeAt(pointer.screen());
    Vec point = Magnet.point(viewer, pointer, pointer.page());
    if (shape == null || picker.isBackdrop(shape, pointer.screen())) {
      return new Berth(null, null, point);
    }
    Box box = viewer.camera().toScreen(Box.of(shape));
    double reach = Math.min(PORT_REACH, Math.min(box.width(), box.height()) / 4);
    Vec port =
        PORTS.stream()
            .filter(each -> screenPoint(viewer, shape, each).distance(pointer.screen()) <= reach)
            .findFirst()
            .orElse(null);
    return new Berth(shape, port == null ? levelPort(shape, point) : port, point);
  }

  /** A lifeline, or a thin upright bar, takes an end at the height where it is dropped. */
  private static @Nullable Vec levelPort(Shape shape, Vec point) {
    double down = point.y() - shape.getY();
    boolean tall =
        shape.getKind() == ShapeKind.LIFELINE
            ? down > shape.getHeaderSize()
            : shape.getKind() == ShapeKind.RECTANGLE
                && shape.getWidth() <= WIDEST_BAR
                && shape.getHeight() > 2 * shape.getWidth();
    return tall && shape.getRotation() == 0 && shape.getDirection() == Direction.EAST
        ? new Vec(0.5, Math.max(0, Math.min(1, down / Math.max(1, shape.getHeight()))))
        : null;
  }

  /** Lights up the shape and its ports. */
  public Sketch sketch(DiagramViewer viewer, Sketch sketch) {
    Shape host = shape;
    if (host != null) {
      Accents accents = viewer.accents();
      Rgba color = accents.selection();
      sketch.path(
          Outlines.of(host, Box.of(host)).map(viewer.camera()::toScreen),
          color.withAlpha(16),
          Sketch.solid(color, 2));
      for (Vec each : PORTS) {
        boolean chosen = Objects.equals(each, port);
        sketch.dot(
            screenPoint(viewer, host, each),
            chosen ? 5 : 3.5,
            chosen ? color : accents.paper(),
            Sketch.solid(color, 1.2));
      }
    }
    return sketch;
  }

  /** Puts an end of the connector here. */
  void take(Connector connector, End end) {
    Vec fractions = port;
    Point fixed = fractions == null ? null : Edits.point(fractions);
    Point loose = shape == null ? Edits.point(point) : null;
    if (end == End.SOURCE) {
      connector.setSource(shape);
      connector.setSourcePort(fixed);
      connector.setSourcePoint(loose);
    } else {
      connector.setTarget(shape);
      connector.setTargetPort(fixed);
      connector.setTargetPoint(loose);
    }
  }

  private static Vec screenPoint(DiagramViewer viewer, Shape shape, Vec port) {
    return viewer.camera().toScreen(Outlines.port(shape, Box.of(shape), port));
  }
}
