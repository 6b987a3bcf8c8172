package org.qoca.scene;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Caption;
import org.qoca.model.Connector;
import org.qoca.model.Graphic;
import org.qoca.model.LineStyle;
import org.qoca.model.Page;
import org.qoca.model.Point;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.support.Progress;
import org.qoca.scene.internal.ConnectorPainter;
import org.qoca.scene.internal.ObstacleFinder;
import org.qoca.scene.internal.Occluders;
import org.qoca.scene.internal.ParallelConnectors;
import org.qoca.scene.internal.PlacedShape;
import org.qoca.scene.internal.ShapeLabel;
import org.qoca.scene.internal.TextBlock;
import org.qoca.scene.internal.route.ConnectorRouter;
import org.qoca.scene.internal.route.RoundedPolyline;
import org.qoca.scene.internal.route.RouteEnd;
import org.qoca.scene.internal.route.RouteRequest;

/**
 * Turns a page into drawings. A scene caches label layouts and routes, but does not listen to the
 * model: call {@link #moved} when the geometry of some shapes has changed, and {@link #refresh}
 * after any other change. A route depends on the present geometry alone, never on earlier routes.
 * For one thread at a time.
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

  private record CachedRoute(RouteRequest request, RoundedPolyline polyline, Route route) {}

  private final Page page;
  private final Theme viewTheme;
  private final GeometrySource geometry;
  private final Map<Shape, PlacedShape> placedShapes = new HashMap<>();
  private final BoxIndex<PlacedShape> shapes = new BoxIndex<>();
  private final Map<Shape, List<Connector>> attached = new HashMap<>();
  private final Map<String, Integer> zIndexById = new HashMap<>();
  private final ParallelConnectors parallels = new ParallelConnectors();
  private final Map<Connector, CachedRoute> routes = new HashMap<>();

  /** For each routed connector, the area in which a shape can change its route or colours. */
  private final BoxIndex<Connector> routeDependencies = new BoxIndex<>();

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
    Rgba newBackground =
        Rgba.parse(page.getBackground(), viewTheme.background()).over(viewTheme.background());
    if (!newBackground.equals(background)) {
      background = newBackground;
      theme = Theme.on(background);
      placedShapes.clear();
      shapes.clear();
      routes.clear();
      routeDependencies.clear();
    }
    Set<Connector> stale = new LinkedHashSet<>();
    refreshShapes(stale);
    refreshConnectors(stale);
    stale.removeIf(connector -> connector.eContainer() != page);
    stale.forEach(this::dropRoute);
    return stale;
  }

  /**
   * Takes the new boxes of these shapes from the geometry.
   *
   * @return the connectors to draw again: those attached to the shapes, and those that pass near
   */
  public Set<Connector> moved(Collection<Shape> movedShapes) {
    Set<Connector> stale = new LinkedHashSet<>();
    // Dropping the routes of attached connectors first keeps the area queries below small.
    for (Shape shape : movedShapes) {
      stale.addAll(attached.getOrDefault(shape, List.of()));
    }
    stale.forEach(this::dropRoute);
    for (Shape shape : movedShapes) {
      PlacedShape existing = placedShapes.get(shape);
      if (existing != null) {
        updateFootprint(existing, stale);
      }
    }
    return stale;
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
    CachedRoute cached = cachedRoute(connector);
    Occluders occluders =
        new Occluders(
            shapes, connector, zIndexById.getOrDefault(connector.getBehind(), Integer.MAX_VALUE));
    return ConnectorPainter.draw(
        connector,
        cached.polyline(),
        cached.route(),
        occluders,
        point -> backgroundAt(point, Integer.MAX_VALUE));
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

  /** Moved bend points and loose ends are noticed with no call to {@link #moved}. */
  public Route route(Connector connector) {
    return cachedRoute(connector).route();
  }

  /** The bounding box of the label of a shape, a connector or a caption; a point if it is empty. */
  public Box labelBox(Graphic graphic) {
    if (graphic instanceof Shape shape) {
      Box box = geometry.box(shape);
      ShapeLabel label = placed(shape).label(box);
      return label.box().rotated(label.rotation()).moved(box.x(), box.y());
    }
    Connector connector = (Connector) (graphic instanceof Caption ? graphic.eContainer() : graphic);
    return ConnectorPainter.labelBox(graphic, TextBlock.unwrapped(graphic), route(connector));
  }

  private void refreshShapes(Set<Connector> stale) {
    for (PlacedShape existing : List.copyOf(placedShapes.values())) {
      if (existing.shape().eContainer() != page) {
        placedShapes.remove(existing.shape());
        shapes.remove(existing);
        invalidateRoutes(existing, stale);
      }
    }
    zIndexById.clear();
    int zIndex = 0;
    int lastZIndex = -1;
    for (Shape shape : page.getShapes()) {
      PlacedShape existing = placedShapes.get(shape);
      if (existing == null) {
        existing = new PlacedShape(shape, geometry.box(shape), theme);
        placedShapes.put(shape, existing);
        shapes.put(existing, existing.footprint().outline().bounds());
        invalidateRoutes(existing, stale);
      } else {
        if (existing.zIndex() < lastZIndex) {
          invalidateRoutes(existing, stale);
        }
        lastZIndex = Math.max(lastZIndex, existing.zIndex());
        updateFootprint(existing, stale);
      }
      zIndexById.put(String.valueOf(shape.getId()), zIndex);
      existing.setZIndex(zIndex++);
    }
  }

  private void refreshConnectors(Set<Connector> stale) {
    routes.keySet().stream()
        .filter(connector -> connector.eContainer() != page)
        .toList()
        .forEach(this::dropRoute);
    parallels.assign(page.getConnectors());
    attached.clear();
    for (Connector connector : page.getConnectors()) {
      for (Shape end : new Shape[] {connector.getSource(), connector.getTarget()}) {
        if (end != null) {
          attached.computeIfAbsent(end, shape -> new ArrayList<>(2)).add(connector);
        }
      }
      CachedRoute existing = routes.get(connector);
      if (existing == null || !existing.request().equals(request(connector))) {
        stale.add(connector);
      }
    }
  }

  private void updateFootprint(PlacedShape shape, Set<Connector> stale) {
    Box before = shape.footprint().outline().bounds();
    if (shape.updateFootprint(geometry.box(shape.shape()), theme)) {
      shapes.put(shape, shape.footprint().outline().bounds());
      invalidateRoutes(before, stale);
      invalidateRoutes(shape, stale);
    }
  }

  private void invalidateRoutes(PlacedShape shape, Set<Connector> stale) {
    invalidateRoutes(shape.footprint().outline().bounds(), stale);
  }

  private void invalidateRoutes(Box area, Set<Connector> stale) {
    for (Connector connector : routeDependencies.query(area)) {
      stale.add(connector);
      dropRoute(connector);
    }
  }

  private void dropRoute(Connector connector) {
    routes.remove(connector);
    routeDependencies.remove(connector);
  }

  /** A shape that is not on the page, such as a preview, is drawn but not cached. */
  private PlacedShape placed(Shape shape) {
    PlacedShape existing = placedShapes.get(shape);
    return existing != null ? existing : new PlacedShape(shape, geometry.box(shape), theme);
  }

  private CachedRoute cachedRoute(Connector connector) {
    RouteRequest request = request(connector);
    CachedRoute existing = routes.get(connector);
    if (existing != null && existing.request().equals(request)) {
      return existing;
    }
    ObstacleFinder obstacles = new ObstacleFinder(shapes, connector, request);
    RoundedPolyline polyline = ConnectorRouter.route(request, obstacles);
    CachedRoute cached = new CachedRoute(request, polyline, polyline.route());
    if (connector.eContainer() == page) {
      routes.put(connector, cached);
      routeDependencies.put(connector, obstacles.searchedArea().union(cached.route().bounds()));
    }
    return cached;
  }

  private RouteRequest request(Connector connector) {
    List<Vec> bends = new ArrayList<>(connector.getBendPoints().size());
    for (Point point : connector.getBendPoints()) {
      bends.add(geometry.point(point));
    }
    Shape source = connector.getSource();
    return new RouteRequest(
        end(source, connector.getSourcePort(), connector.getSourcePoint()),
        end(connector.getTarget(), connector.getTargetPort(), connector.getTargetPoint()),
        bends,
        connector.getRouting(),
        connector.isAvoidShapes(),
        connector.getCornerRadius(),
        source != null && source == connector.getTarget(),
        parallels.of(connector));
  }

  private RouteEnd end(@Nullable Shape shape, @Nullable Point port, @Nullable Point loose) {
    if (shape == null) {
      return RouteEnd.loose(loose == null ? Vec.ZERO : geometry.point(loose));
    }
    return RouteEnd.attached(
        placed(shape).outline(geometry.box(shape)), port == null ? null : Vec.of(port));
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
