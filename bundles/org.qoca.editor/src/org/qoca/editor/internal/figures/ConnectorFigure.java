package org.qoca.editor.internal.figures;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.draw2d.Connection;
import org.eclipse.draw2d.ConnectionAnchor;
import org.eclipse.draw2d.ConnectionRouter;
import org.eclipse.draw2d.XYAnchor;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Caption;
import org.qoca.model.Connector;
import org.qoca.model.Graphic;
import org.qoca.model.Point;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Drawing;
import org.qoca.scene.GeometrySource;
import org.qoca.scene.Rgba;
import org.qoca.scene.Route;
import org.qoca.scene.Scene;

/**
 * The figure of a connector. The scene routes it, for the editor and the exporters alike, so as a
 * Draw2D connection it can only be read.
 */
public final class ConnectorFigure extends GraphicFigure implements Connection {
  /** Room for a connector's way round obstacles, before its route is known. */
  static final double DETOUR = 160;

  /** In fewer pixels, a route cannot be told from a straight line between the two shapes. */
  private static final double SMALLEST_DETAILED_SIZE = 30;

  private final GeometrySource geometry;

  public ConnectorFigure(Connector connector, Supplier<Scene> scene, GeometrySource geometry) {
    super(connector, scene);
    this.geometry = geometry;
  }

  /** The route that is showing. */
  public Route route() {
    return scene().route(connector());
  }

  /** The boxes of the labels that are showing. */
  public List<Box> labelBoxes() {
    return Stream.<Graphic>concat(Stream.of(connector()), connector().getCaptions().stream())
        .filter(graphic -> !graphic.isHidden() && !graphic.getLabel().isBlank())
        .map(scene()::labelBox)
        .toList();
  }

  @Override
  public Box outlineBounds() {
    return route().bounds();
  }

  @Override
  public PointList getPoints() {
    PointList points = new PointList();
    route()
        .points()
        .forEach(at -> points.addPoint((int) Math.round(at.x()), (int) Math.round(at.y())));
    return points;
  }

  @Override
  public ConnectionAnchor getSourceAnchor() {
    return anchorAt(getPoints().getFirstPoint());
  }

  @Override
  public ConnectionAnchor getTargetAnchor() {
    return anchorAt(getPoints().getLastPoint());
  }

  @Override
  public ConnectionRouter getConnectionRouter() {
    return ConnectionRouter.NULL;
  }

  @Override
  public @Nullable Object getRoutingConstraint() {
    return null;
  }

  @Override
  public void setPoints(PointList points) {
    throw readOnly();
  }

  @Override
  public void setSourceAnchor(ConnectionAnchor anchor) {
    throw readOnly();
  }

  @Override
  public void setTargetAnchor(ConnectionAnchor anchor) {
    throw readOnly();
  }

  @Override
  public void setConnectionRouter(ConnectionRouter router) {
    throw readOnly();
  }

  @Override
  public void setRoutingConstraint(Object constraint) {
    throw readOnly();
  }

  @Override
  Box measure() {
    Box span = source().union(target());
    for (Point bend : connector().getBendPoints()) {
      span = span.union(end(null, bend));
    }
    return span;
  }

  @Override
  Drawing draw() {
    return scene().draw(connector());
  }

  @Override
  Box body() {
    return box();
  }

  @Override
  Box extentOf(Drawing marks) {
    return marks.bounds();
  }

  @Override
  double overhang() {
    Connector connector = connector();
    double labelOffset = Math.abs(connector.getLabelDx()) + Math.abs(connector.getLabelDy());
    for (Caption caption : connector.getCaptions()) {
      labelOffset = Math.max(labelOffset, Math.abs(caption.getDx()) + Math.abs(caption.getDy()));
    }
    return DETOUR + labelOffset;
  }

  @Override
  double smallestDetailedSize() {
    return SMALLEST_DETAILED_SIZE;
  }

  @Override
  void paintSimplified(Painter painter, Camera camera, Rgba ink) {
    painter.hairline(
        camera.toScreen(source().center()),
        camera.toScreen(target().center()),
        Rgba.parse(connector().getStroke(), ink).withAlpha(90));
  }

  private Connector connector() {
    return (Connector) shown();
  }

  private Box source() {
    return end(connector().getSource(), connector().getSourcePoint());
  }

  private Box target() {
    return end(connector().getTarget(), connector().getTargetPoint());
  }

  private Box end(@Nullable Shape shape, @Nullable Point point) {
    if (shape != null) {
      return geometry.box(shape);
    }
    return point == null ? Box.EMPTY : Box.centered(geometry.point(point), 0, 0);
  }

  private ConnectionAnchor anchorAt(org.eclipse.draw2d.geometry.Point point) {
    translateToAbsolute(point);
    return new XYAnchor(point);
  }

  private static UnsupportedOperationException readOnly() {
    return new UnsupportedOperationException("a connector's route follows its model");
  }
}
