package org.qoca.editor.internal.requests;

import java.util.List;
import org.eclipse.gef.EditPart;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.ConnectorEnd;
import org.qoca.diagram.Edits;
import org.qoca.editor.internal.figures.Camera;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.editor.internal.viewer.HitTester;
import org.qoca.model.Connector;
import org.qoca.model.Direction;
import org.qoca.model.Point;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Outlines;
import org.qoca.scene.Rerouting;
import org.qoca.scene.Route;
import org.qoca.scene.Vec;

/**
 * Where an end of a connector would go: to a port of a shape, anywhere on its outline, onto another
 * connector, or else loose at the point.
 *
 * @param port fractions of the shape's width and height
 * @param fraction of the host's route
 */
public record EndAnchor(
    @Nullable Shape shape,
    @Nullable Vec port,
    Vec point,
    @Nullable Connector host,
    double fraction) {
  /** The ports that every shape offers: the middles of its sides. */
  public static final List<Vec> PORTS =
      List.of(new Vec(0.5, 0), new Vec(1, 0.5), new Vec(0.5, 1), new Vec(0, 0.5));

  /** From how many screen pixels away a port attracts; less on a shape that ports would cover. */
  private static final double PORT_RADIUS = 8;

  /** A place on a connector is rounded to thousandths of its length, to keep the file readable. */
  private static final double FRACTION_STEPS = 1000;

  public EndAnchor(@Nullable Shape shape, @Nullable Vec port, Vec point) {
    this(shape, port, point, null, 0);
  }

  /** The anchor for an end of a new connector. */
  public static EndAnchor under(DiagramViewer viewer, Pointer pointer) {
    return under(viewer, pointer, null);
  }

  /**
   * The body of a container takes no end, so that a loose one can lie there.
   *
   * @param moved the connector whose end this is, if it is on the page
   */
  public static EndAnchor under(DiagramViewer viewer, Pointer pointer, @Nullable Connector moved) {
    HitTester hits = viewer.hitTester();
    Shape shape = pointer.alt() ? null : hits.shapeAt(pointer.screen());
    Vec point = GridSnap.point(viewer, pointer, pointer.page());
    if (shape == null || hits.isContainerBody(shape, pointer.screen())) {
      Connector host = pointer.alt() ? null : hits.lineAt(pointer.screen(), moved);
      return host == null || moved != null && ConnectorEnd.dependsOn(host, moved)
          ? new EndAnchor(null, null, point)
          : on(host, viewer, pointer);
    }
    Camera camera = viewer.camera();
    Box box = camera.toScreen(Box.of(shape));
    double radius = Math.min(PORT_RADIUS, Math.min(box.width(), box.height()) / 4);
    for (Vec port : PORTS) {
      if (onScreen(camera, shape, port).distance(pointer.screen()) <= radius) {
        return new EndAnchor(shape, port, point);
      }
    }
    return new EndAnchor(shape, portAtHeight(shape, point), point);
  }

  /** The middle of the host attracts, as a port does. */
  private static EndAnchor on(Connector host, DiagramViewer viewer, Pointer pointer) {
    Route route = viewer.pageFigure().scene().route(host);
    boolean middle =
        viewer.camera().toScreen(route.at(0.5)).distance(pointer.screen()) <= PORT_RADIUS;
    double fraction =
        middle
            ? 0.5
            : Math.rint(route.fractionNearest(pointer.page()) * FRACTION_STEPS) / FRACTION_STEPS;
    return new EndAnchor(null, null, route.at(fraction), host, fraction);
  }

  /** Where a port of the shape lies on the screen. */
  public static Vec onScreen(Camera camera, Shape shape, Vec port) {
    return camera.toScreen(Outlines.port(shape, Box.of(shape), port));
  }

  /** A lifeline, or a thin upright bar, takes an end at the height where it is dropped. */
  private static @Nullable Vec portAtHeight(Shape shape, Vec point) {
    double down = point.y() - shape.getY();
    boolean tall =
        Rerouting.isTimeline(shape)
            && (shape.getKind() != ShapeKind.LIFELINE || down > shape.getHeaderSize());
    return tall && shape.getRotation() == 0 && shape.getDirection() == Direction.EAST
        ? new Vec(0.5, Math.max(0, Math.min(1, down / Math.max(1, shape.getHeight()))))
        : null;
  }

  /** The shape's edit part, or for a loose end the page's. */
  public EditPart editPart(DiagramViewer viewer) {
    Shape owner = shape;
    EditPart part = owner == null ? null : viewer.editPartOf(owner);
    return part == null ? viewer.getContents() : part;
  }

  /** Puts an end of the connector here. */
  public void attach(Connector connector, ConnectorEnd end) {
    Vec fractions = port;
    Point fixed = fractions == null ? null : Edits.point(fractions);
    Point loose = shape == null ? Edits.point(point) : null;
    if (end == ConnectorEnd.SOURCE) {
      connector.setSource(shape);
      connector.setSourcePort(fixed);
      connector.setSourcePoint(loose);
    } else {
      connector.setTarget(shape);
      connector.setTargetPort(fixed);
      connector.setTargetPoint(loose);
    }
    Connector line = host;
    if (line == null) {
      end.clearHost(connector);
    } else {
      end.setHost(connector, line, fraction);
    }
  }
}
