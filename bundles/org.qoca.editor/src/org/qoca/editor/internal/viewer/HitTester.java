package org.qoca.editor.internal.viewer;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.editor.internal.figures.GraphicFigure;
import org.qoca.editor.internal.figures.PageFigure;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Graphic;
import org.qoca.model.Guideline;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Outlines;
import org.qoca.scene.Vec;

/** Finds what lies at a point of the screen. */
@NonNullByDefault
public record HitTester(PageFigure page) {
  /** How many pixels a pointer may miss a line by. */
  private static final double TOLERANCE = 4;

  /** A connector or shape, or else a guideline, which also wins over the body of a container. */
  public @Nullable Element elementAt(Vec screen) {
    Graphic graphic = graphicAt(screen, any -> true);
    if (graphic == null || graphic instanceof Shape shape && isContainerBody(shape, screen)) {
      Guideline line = guidelineAt(screen);
      return line == null ? graphic : line;
    }
    return graphic;
  }

  public @Nullable Shape shapeAt(Vec screen) {
    return (Shape) graphicAt(screen, Shape.class::isInstance);
  }

  /** The front connector, other than the one given, whose line is at the point. */
  public @Nullable Connector lineAt(Vec screen, @Nullable Connector except) {
    Vec point = page.camera().toPage(screen);
    return (Connector)
        graphicAt(
            screen,
            graphic ->
                graphic instanceof Connector connector
                    && connector != except
                    && page.scene().route(connector).distance(point) <= tolerance());
  }

  /** The connector or caption whose label lies at the point. */
  public @Nullable Graphic labelAt(Connector connector, Vec screen) {
    Vec point = page.camera().toPage(screen);
    for (Graphic graphic :
        Stream.<Graphic>concat(Stream.of(connector), connector.getCaptions().stream()).toList()) {
      if (isOnLabel(graphic, point)) {
        return graphic;
      }
    }
    return null;
  }

  /** Whether the point is on the body of a container, not on its header or border. */
  public boolean isContainerBody(Shape shape, Vec screen) {
    if (shape.getKind() != ShapeKind.CONTAINER) {
      return false;
    }
    Box box = page.live().box(shape);
    Vec point = page.camera().toPage(screen);
    double depth =
        switch (shape.getDirection()) {
          case EAST -> point.y() - box.y();
          case SOUTH -> point.x() - box.x();
          case WEST -> box.bottom() - point.y();
          case NORTH -> box.right() - point.x();
        };
    return depth > shape.getHeaderSize() && Outlines.distance(shape, box, point) > 2 * tolerance();
  }

  /** The front one wins, but the empty inside of a shape yields to whatever shows through it. */
  private @Nullable Graphic graphicAt(Vec screen, Predicate<Graphic> eligible) {
    Vec point = page.camera().toPage(screen);
    List<GraphicFigure> near = page.figuresIn(Box.centered(point, 0, 0).grown(tolerance()));
    Shape hollow = null;
    for (int i = near.size() - 1; i >= 0; i--) {
      Graphic graphic = near.get(i).graphic();
      if (!eligible.test(graphic)) {
        continue;
      }
      if (graphic instanceof Connector connector && hits(connector, screen)) {
        return connector;
      }
      if (graphic instanceof Shape shape && hits(shape, point)) {
        if (hollow != null && Box.of(shape).contains(Box.of(hollow))) {
          break;
        }
        if (!isSeenThrough(shape, point)) {
          return shape;
        }
        hollow = shape;
      }
    }
    return hollow;
  }

  private boolean hits(Connector connector, Vec screen) {
    Vec point = page.camera().toPage(screen);
    // When zoomed out, the tolerance round its ends would cover the whole of small shapes.
    boolean inEnd =
        Stream.of(connector.getSource(), connector.getTarget())
            .anyMatch(end -> end != null && Box.of(end).contains(point));
    double radius =
        (inEnd ? Math.min(TOLERANCE, tolerance()) : tolerance()) + connector.getStrokeWidth() / 2;
    return page.scene().route(connector).distance(point) <= radius
        || labelAt(connector, screen) != null;
  }

  private boolean hits(Shape shape, Vec point) {
    return Outlines.hits(shape, page.live().box(shape), point, tolerance())
        || isOnLabel(shape, point);
  }

  private boolean isSeenThrough(Shape shape, Vec point) {
    return (shape.getKind() == ShapeKind.GROUP || "none".equals(shape.getFill()))
        && Outlines.distance(shape, page.live().box(shape), point) > tolerance()
        && !isOnLabel(shape, point);
  }

  private boolean isOnLabel(Graphic graphic, Vec point) {
    return !graphic.getLabel().isEmpty()
        && !graphic.isHidden()
        && page.scene().labelBox(graphic).contains(point);
  }

  private @Nullable Guideline guidelineAt(Vec screen) {
    Vec point = page.camera().toPage(screen);
    for (Guideline line : page.live().page().getGuidelines()) {
      double across = line.getAxis() == Axis.X ? point.x() : point.y();
      if (Math.abs(across - page.live().position(line)) <= tolerance()) {
        return line;
      }
    }
    return null;
  }

  private double tolerance() {
    return TOLERANCE / page.camera().zoom();
  }
}
