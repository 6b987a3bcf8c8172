package org.qoca.scene;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Caption;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Graphic;
import org.qoca.model.LineStyle;
import org.qoca.model.Page;
import org.qoca.model.Point;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.support.Progress;
import org.qoca.scene.internal.ConnectorPainter;
import org.qoca.scene.internal.Occluders;
import org.qoca.scene.internal.PlacedShape;
import org.qoca.scene.internal.route.PageRouter;
import org.qoca.scene.internal.route.RoutedConnector;

/**
 * Turns a page into drawings. A scene caches label layouts and routes, but does not listen to the
 * model: call {@link #moved} when the geometry of some shapes has changed, and {@link #refresh}
 * after any other change. Routes depend on each other and on their past, so an edit ends with
 * {@link #storeRoutes}; every scene of the page then shows the same. All connectors are routed when
 * the first is asked for. For one thread at a time.
 */
public final class Scene {
  /** Faint enough not to be taken for part of the drawing. */
  private static final int EDITING_AID_ALPHA = 90;

  /** Of the dot that marks a joint, which has no outline of its own; in pixels. */
  private static final double JOINT_DOT_DIAMETER = 6;

  /** Bounds the cost of finding the colour behind a point where many shapes overlap. */
  private static final int MAX_STACKED_SHAPES = 64;

  /** Elements drawn between progress reports, so that reporting costs little. */
  private static final int PROGRESS_STEP = 256;

  private final Page page;
  private final Theme viewTheme;
  private final GeometrySource geometry;
  private final Map<Shape, PlacedShape> placedShapes = new HashMap<>();
  private final BoxIndex<PlacedShape> shapes = new BoxIndex<>();
  private final Map<String, Integer> zIndexById = new HashMap<>();
  private final PageRouter router;

  /** The shapes and connectors that a drag has taken from where the model has them. */
  private final Set<Element> displaced = new HashSet<>();

  private boolean routed;
  private Rgba background = Rgba.TRANSPARENT;
  private Theme theme;

  /** The page as the model has it. */
  public Scene(Page page, Theme theme) {
    this(page, theme, GeometrySource.MODEL);
  }

  public Scene(Page page, Theme theme, GeometrySource geometry) {
    this.page = page;
    this.viewTheme = theme;
    this.theme = theme;
    this.geometry = geometry;
    router = new PageRouter(page, geometry, shapes, shape -> placed(shape).footprint().outline());
    refresh();
  }

  /** The opaque background colour of the page. Default colours are chosen to suit it. */
  public Rgba background() {
    return background;
  }

  /**
   * Catches up with any change to the model, in time linear in the size of the page.
   *
   * @return the connectors whose route or default colours may have changed, new ones included
   */
  public Set<Connector> refresh() {
    refreshShapes();
    if (!routed) {
      return new LinkedHashSet<>(page.getConnectors());
    }
    router.read();
    return router.takeStale();
  }

  /**
   * Takes from the geometry the new boxes of shapes, and the new bend points and loose ends of
   * connectors. Only what that affects is routed again.
   *
   * @return the connectors to draw again
   */
  public Set<Connector> moved(Collection<? extends Element> elements) {
    PageRouter routes = router();
    for (Element element : elements) {
      PlacedShape existing = placedShapes.get(element);
      if (existing != null) {
        updateFootprint(existing);
      }
      if (isDisplaced(element)) {
        displaced.add(element);
      } else {
        displaced.remove(element);
      }
    }
    routes.moved(elements, !displaced.isEmpty());
    return routes.takeStale();
  }

  /**
   * Catches up with an edit, improves the routes and labels that it has disturbed, and writes all
   * routes to the model. Call it within the edit, so that undoing that brings the old routes back.
   *
   * @return how many connectors were not routed round anything, as the page is too large for that
   */
  public int storeRoutes() {
    refreshShapes();
    routed = true;
    router.store();
    return router.skipped();
  }

  /**
   * Forgets what {@link Rerouting#forget} does, and stores new routes.
   *
   * @return one line about what was done
   */
  public String reroute(Collection<Connector> connectors) {
    int freed = Rerouting.forget(page, connectors);
    int skipped = storeRoutes();
    int left = connectors.size() - freed;
    return "Routed "
        + freed
        + (freed == 1 ? " connector" : " connectors")
        + (left == 0 ? "" : ", and left " + left + " as drawn")
        + (skipped == 0
            ? "."
            : ". The page is too large for " + skipped + " of them to avoid anything.");
  }

  /** Empty if the shape is hidden. */
  public Drawing draw(Shape shape) {
    if (shape.isHidden()) {
      return Drawing.EMPTY;
    }
    PlacedShape existing = placed(shape);
    return existing.draw(
        geometry.box(shape), theme, point -> backgroundAt(point, existing.zIndex()));
  }

  /** Empty if the connector is hidden. */
  public Drawing draw(Connector connector) {
    if (connector.isHidden()) {
      return Drawing.EMPTY;
    }
    RoutedConnector found = router().routed(connector);
    Occluders occluders =
        new Occluders(
            shapes, connector, zIndexById.getOrDefault(connector.getBehind(), Integer.MAX_VALUE));
    return ConnectorPainter.draw(
        found, router.jumps(found), occluders, point -> backgroundAt(point, Integer.MAX_VALUE));
  }

  /** What shows a group or a joint while editing; empty for other shapes. */
  public Drawing drawEditingAid(Shape shape) {
    boolean group = shape.getKind() == ShapeKind.GROUP;
    if (shape.isHidden() || !group && shape.getKind() != ShapeKind.JOINT) {
      return Drawing.EMPTY;
    }
    Rgba faint = theme.stroke().withAlpha(EDITING_AID_ALPHA);
    Box box = geometry.box(shape);
    return Drawing.of(
        List.of(
            group
                ? new Mark.Path(
                    Outlines.of(shape, box), Rgba.TRANSPARENT, new Pen(faint, 1, LineStyle.DOTTED))
                : new Mark.Path(
                    new Contour.Builder()
                        .ellipse(Box.centered(box.center(), JOINT_DOT_DIAMETER, JOINT_DOT_DIAMETER))
                        .build(),
                    faint,
                    Pen.NONE)));
  }

  /** All shapes, and then all connectors, without the background. */
  public Drawing drawPage(Progress progress) {
    List<Graphic> graphics = new ArrayList<>(page.getShapes());
    graphics.addAll(page.getConnectors());
    List<Mark> marks = new ArrayList<>();
    for (int i = 0; i < graphics.size(); i++) {
      if (i % PROGRESS_STEP == 0) {
        progress.report("Drawing", (double) i / graphics.size());
      }
      marks.addAll(
          (graphics.get(i) instanceof Shape shape ? draw(shape) : draw((Connector) graphics.get(i)))
              .marks());
    }
    return Drawing.of(marks);
  }

  /** A connector that is not on the page, such as a preview, is routed among those that are. */
  public Route route(Connector connector) {
    return router().routed(connector).route();
  }

  /** A route, and the box of the connector's own label on it. */
  public record LabelledRoute(Route route, Box label) {}

  /**
   * Where a connector would run if it were the only one. Unlike {@link #route}, this depends on
   * nothing but the shapes, so it suits comparing two arrangements; and it does not route the page.
   */
  public LabelledRoute routeAlone(Connector connector) {
    RoutedConnector alone = router.alone(connector);
    return new LabelledRoute(alone.route(), alone.labelBox(connector));
  }

  /** The bounding box of the label of a shape, a connector or a caption; a point if it is empty. */
  public Box labelBox(Graphic graphic) {
    if (graphic instanceof Shape shape) {
      return placed(shape).labelBox(geometry.box(shape));
    }
    Connector connector = (Connector) (graphic instanceof Caption ? graphic.eContainer() : graphic);
    return router().routed(connector).labelBox(graphic);
  }

  /** The point of a connector's or caption's label that its position and offset refer to. */
  public Vec labelAnchor(Graphic graphic) {
    double across =
        switch (graphic.getTextAlign()) {
          case LEFT -> 0;
          case CENTER -> 0.5;
          case RIGHT -> 1;
        };
    return labelBox(graphic).at(across, 0.5);
  }

  /** Routes the page now, unless that has been done, so that a change starts from these routes. */
  public void routeAll() {
    if (!routed) {
      routed = true;
      router.read();
      router.takeStale();
    }
  }

  private PageRouter router() {
    routeAll();
    return router;
  }

  private boolean isDisplaced(Element element) {
    if (element instanceof Connector connector) {
      List<@Nullable Point> points = new ArrayList<>(connector.getBendPoints());
      Collections.addAll(points, connector.getSourcePoint(), connector.getTargetPoint());
      return points.stream()
          .anyMatch(point -> point != null && !geometry.point(point).equals(Vec.of(point)));
    }
    return element instanceof Shape shape && !geometry.box(shape).equals(Box.of(shape));
  }

  private void refreshShapes() {
    Rgba newBackground =
        Rgba.parse(page.getBackground(), viewTheme.background()).over(viewTheme.background());
    if (!newBackground.equals(background)) {
      background = newBackground;
      theme = Theme.on(background);
      placedShapes.values().forEach(PlacedShape::forgetDrawing);
      placedShapes.values().forEach(router.shapeChanges()::restacked);
    }
    displaced.clear();
    for (PlacedShape existing : List.copyOf(placedShapes.values())) {
      if (existing.shape().eContainer() != page) {
        placedShapes.remove(existing.shape());
        shapes.remove(existing);
        router.shapeChanges().addedOrRemoved(existing);
      }
    }
    Set<Element> recognised = new HashSet<>();
    page.getRecognitions().stream()
        .filter(recognition -> !recognition.isRejected())
        .forEach(
            recognition ->
                recognition.getParts().forEach(part -> recognised.add(part.getElement())));
    zIndexById.clear();
    int zIndex = 0;
    int lastZIndex = -1;
    for (Shape shape : page.getShapes()) {
      PlacedShape existing = placedShapes.get(shape);
      if (existing == null) {
        existing = new PlacedShape(shape, geometry.box(shape), theme);
        existing.setRecognised(recognised.contains(shape));
        placedShapes.put(shape, existing);
        shapes.put(existing, existing.footprint().bounds());
        if (routed) {
          router.shapeChanges().addedOrRemoved(existing);
        }
      } else {
        if (existing.zIndex() < lastZIndex) {
          router.shapeChanges().restacked(existing);
        }
        lastZIndex = Math.max(lastZIndex, existing.zIndex());
        existing.setRecognised(recognised.contains(shape));
        updateFootprint(existing);
      }
      zIndexById.put(String.valueOf(shape.getId()), zIndex);
      existing.setZIndex(zIndex++);
    }
  }

  private void updateFootprint(PlacedShape shape) {
    PlacedShape.Footprint before = shape.footprint();
    if (shape.updateFootprint(geometry.box(shape.shape()), theme)) {
      shapes.put(shape, shape.footprint().bounds());
      router.shapeChanges().changed(shape, before);
    }
  }

  /** A shape that is not on the page, such as a preview, is drawn but not cached. */
  private PlacedShape placed(Shape shape) {
    PlacedShape existing = placedShapes.get(shape);
    return existing != null ? existing : new PlacedShape(shape, geometry.box(shape), theme);
  }

  /** The colour at a point once the background and all shapes below the z-index are painted. */
  private Rgba backgroundAt(Vec point, int zIndex) {
    List<PlacedShape> stack = new ArrayList<>(0);
    shapes.visit(
        Box.centered(point, 0, 0),
        shape -> {
          stack.add(shape);
          return stack.size() < MAX_STACKED_SHAPES;
        });
    stack.sort(Comparator.comparingInt(PlacedShape::zIndex));
    Rgba color = background;
    for (PlacedShape shape : stack) {
      PlacedShape.Footprint footprint = shape.footprint();
      if (shape.zIndex() < zIndex
          && !footprint.fill().isTransparent()
          && footprint.outline().contains(point)) {
        color = footprint.fill().over(color);
      }
    }
    return color;
  }
}
