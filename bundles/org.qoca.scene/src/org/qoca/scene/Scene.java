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
import org.qoca.scene.internal.Covers;
import org.qoca.scene.internal.Lanes;
import org.qoca.scene.internal.PlacedShape;
import org.qoca.scene.internal.ShapeLabel;
import org.qoca.scene.internal.Surroundings;
import org.qoca.scene.internal.TextBlock;
import org.qoca.scene.internal.route.Course;
import org.qoca.scene.internal.route.End;
import org.qoca.scene.internal.route.Request;
import org.qoca.scene.internal.route.Router;

/**
 * What a page looks like. A scene remembers layouts and routes, but does not listen to the model:
 * call {@link #moved} when the geometry of some shapes has changed, and {@link #refresh} after any
 * other change. A route depends on the present geometry alone, never on what went before. For one
 * thread at a time.
 */
public final class Scene {
  private static final int DEEPEST_PILE = 64;
  private static final int PROGRESS_STEP = 256;

  private record Routed(Request request, Course course, Route route) {}

  private final Page page;
  private final Theme viewTheme;
  private final Geometry geometry;
  private final Map<Shape, PlacedShape> placed = new HashMap<>();
  private final BoxIndex<PlacedShape> shapes = new BoxIndex<>();
  private final Map<Shape, List<Connector>> attached = new HashMap<>();
  private final Map<String, Integer> depths = new HashMap<>();
  private final Lanes lanes = new Lanes();
  private final Map<Connector, Routed> routes = new HashMap<>();

  /** For each routed connector, the area in which a shape can change its route or colours. */
  private final BoxIndex<Connector> reaches = new BoxIndex<>();

  private Rgba paper = Rgba.CLEAR;
  private Theme theme;

  /** The page as the model has it. */
  public Scene(Page page, Theme theme) {
    this(page, theme, Geometry.MODEL);
  }

  public Scene(Page page, Theme theme, Geometry geometry) {
    this.page = page;
    this.viewTheme = theme;
    this.theme = theme;
    this.geometry = geometry;
    refresh();
  }

  /** The opaque colour of the page. Default colours follow it, not the theme. */
  public Rgba paper() {
    return paper;
  }

  /**
   * Catches up with any change to the model, in time linear in the size of the page.
   *
   * @return the connectors whose route or default colours may have changed, new ones included
   */
  public Set<Connector> refresh() {
    Rgba newPaper = Rgba.parse(page.getBackground(), viewTheme.paper()).over(viewTheme.paper());
    if (!newPaper.equals(paper)) {
      paper = newPaper;
      theme = Theme.on(paper);
      placed.clear();
      shapes.clear();
      routes.clear();
      reaches.clear();
    }
    Set<Connector> stale = new LinkedHashSet<>();
    refreshShapes(stale);
    refreshConnectors(stale);
    stale.removeIf(connector -> connector.eContainer() != page);
    stale.forEach(this::forget);
    return stale;
  }

  /**
   * Takes the new boxes of these shapes from the geometry.
   *
   * @return the connectors to draw again: those attached to the shapes, and those that pass near
   */
  public Set<Connector> moved(Collection<Shape> movedShapes) {
    Set<Connector> stale = new LinkedHashSet<>();
    // Attached connectors go first, so that the search for passing ones does not meet them.
    for (Shape shape : movedShapes) {
      stale.addAll(attached.getOrDefault(shape, List.of()));
    }
    stale.forEach(this::forget);
    for (Shape shape : movedShapes) {
      PlacedShape known = placed.get(shape);
      if (known != null) {
        settle(known, stale);
      }
    }
    return stale;
  }

  /** Empty if the shape is hidden. */
  public Drawing draw(Shape shape) {
    if (shape.isHidden()) {
      return Drawing.EMPTY;
    }
    PlacedShape known = placed(shape);
    return known.draw(geometry.box(shape), theme, point -> ground(point, known.depth()));
  }

  /** Empty if the connector is hidden. */
  public Drawing draw(Connector connector) {
    if (connector.isHidden()) {
      return Drawing.EMPTY;
    }
    Routed routed = routed(connector);
    Covers covers =
        new Covers(
            shapes, connector, depths.getOrDefault(connector.getBehind(), Integer.MAX_VALUE));
    return ConnectorPainter.draw(
        connector,
        routed.course(),
        routed.route(),
        covers,
        point -> ground(point, Integer.MAX_VALUE));
  }

  /** What shows a group or a joint while editing; empty for other shapes. */
  public Drawing drawEditingAid(Shape shape) {
    boolean group = shape.getKind() == ShapeKind.GROUP;
    if (shape.isHidden() || !group && shape.getKind() != ShapeKind.JOINT) {
      return Drawing.EMPTY;
    }
    Rgba faint = theme.ink().withAlpha(90);
    Box box = geometry.box(shape);
    return Drawing.of(
        List.of(
            group
                ? new Mark.Path(
                    Outlines.of(shape, box), Rgba.CLEAR, new Pen(faint, 1, LineStyle.DOTTED))
                : new Mark.Path(
                    new Contour.Builder().ellipse(Box.centered(box.center(), 6, 6)).build(),
                    faint,
                    Pen.NONE)));
  }

  /** All shapes, and then all connectors, without the paper. */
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
    return routed(connector).route();
  }

  /**
   * The upright box round the label of a shape, a connector or a caption; a point if it is empty.
   */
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
    for (PlacedShape known : List.copyOf(placed.values())) {
      if (known.shape().eContainer() != page) {
        placed.remove(known.shape());
        shapes.remove(known);
        disturb(known, stale);
      }
    }
    depths.clear();
    int depth = 0;
    int lastDepth = -1;
    for (Shape shape : page.getShapes()) {
      PlacedShape known = placed.get(shape);
      if (known == null) {
        known = new PlacedShape(shape, geometry.box(shape), theme);
        placed.put(shape, known);
        shapes.put(known, known.footprint().rim().bounds());
        disturb(known, stale);
      } else {
        if (known.depth() < lastDepth) {
          disturb(known, stale);
        }
        lastDepth = Math.max(lastDepth, known.depth());
        settle(known, stale);
      }
      depths.put(String.valueOf(shape.getId()), depth);
      known.setDepth(depth++);
    }
  }

  private void refreshConnectors(Set<Connector> stale) {
    routes.keySet().stream()
        .filter(connector -> connector.eContainer() != page)
        .toList()
        .forEach(this::forget);
    lanes.assign(page.getConnectors());
    attached.clear();
    for (Connector connector : page.getConnectors()) {
      for (Shape end : new Shape[] {connector.getSource(), connector.getTarget()}) {
        if (end != null) {
          attached.computeIfAbsent(end, shape -> new ArrayList<>(2)).add(connector);
        }
      }
      Routed known = routes.get(connector);
      if (known == null || !known.request().equals(request(connector))) {
        stale.add(connector);
      }
    }
  }

  private void settle(PlacedShape shape, Set<Connector> stale) {
    Box before = shape.footprint().rim().bounds();
    if (shape.settle(geometry.box(shape.shape()), theme)) {
      shapes.put(shape, shape.footprint().rim().bounds());
      disturb(before, stale);
      disturb(shape, stale);
    }
  }

  private void disturb(PlacedShape shape, Set<Connector> stale) {
    disturb(shape.footprint().rim().bounds(), stale);
  }

  private void disturb(Box area, Set<Connector> stale) {
    for (Connector connector : reaches.query(area)) {
      stale.add(connector);
      forget(connector);
    }
  }

  private void forget(Connector connector) {
    routes.remove(connector);
    reaches.remove(connector);
  }

  /** A shape that is not on the page, such as a preview, is drawn but not remembered. */
  private PlacedShape placed(Shape shape) {
    PlacedShape known = placed.get(shape);
    return known != null ? known : new PlacedShape(shape, geometry.box(shape), theme);
  }

  private Routed routed(Connector connector) {
    Request request = request(connector);
    Routed known = routes.get(connector);
    if (known != null && known.request().equals(request)) {
      return known;
    }
    Surroundings surroundings = new Surroundings(shapes, connector, request);
    Course course = Router.route(request, surroundings);
    Routed routed = new Routed(request, course, course.route());
    if (connector.eContainer() == page) {
      routes.put(connector, routed);
      reaches.put(connector, surroundings.searched().union(routed.route().bounds()));
    }
    return routed;
  }

  private Request request(Connector connector) {
    List<Vec> bends = new ArrayList<>(connector.getBendPoints().size());
    for (Point point : connector.getBendPoints()) {
      bends.add(geometry.point(point));
    }
    Shape source = connector.getSource();
    return new Request(
        end(source, connector.getSourcePort(), connector.getSourcePoint()),
        end(connector.getTarget(), connector.getTargetPort(), connector.getTargetPoint()),
        bends,
        connector.getRouting(),
        connector.isAvoidShapes(),
        connector.getCornerRadius(),
        source != null && source == connector.getTarget(),
        lanes.of(connector));
  }

  private End end(@Nullable Shape shape, @Nullable Point port, @Nullable Point loose) {
    if (shape == null) {
      return End.loose(loose == null ? Vec.ZERO : geometry.point(loose));
    }
    return End.attached(placed(shape).rim(geometry.box(shape)), port == null ? null : Vec.of(port));
  }

  /** The colour that the paper and the shapes behind the given depth leave at a point. */
  private Rgba ground(Vec point, int depth) {
    List<PlacedShape> pile = new ArrayList<>(0);
    shapes.visit(
        Box.centered(point, 0, 0),
        shape -> {
          pile.add(shape);
          return pile.size() < DEEPEST_PILE;
        });
    pile.sort(Comparator.comparingInt(PlacedShape::depth));
    Rgba ground = paper;
    for (PlacedShape shape : pile) {
      PlacedShape.Footprint footprint = shape.footprint();
      if (shape.depth() < depth && !footprint.fill().isClear() && footprint.rim().contains(point)) {
        ground = footprint.fill().over(ground);
      }
    }
    return ground;
  }
}
