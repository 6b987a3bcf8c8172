package org.qoca.scene.internal.route;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Page;
import org.qoca.model.Point;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;
import org.qoca.scene.GeometrySource;
import org.qoca.scene.Route;
import org.qoca.scene.Vec;
import org.qoca.scene.internal.FlattenedOutline;
import org.qoca.scene.internal.PlacedShape;
import org.qoca.scene.internal.route.RouteUpdate.Occasion;

/**
 * Keeps the routes of a page. They depend on each other and on their past, so the model stores
 * them: a stored route that still fits is shown as it is, and only the others are worked out.
 *
 * <p>The page is <em>at rest</em> when the routes agree with the model. The frames of a drag start
 * from those resting routes, and each returns to its own as soon as nothing disturbs it.
 */
public final class PageRouter {
  /** How long a chain of connectors, each attached to the next, is followed in one update. */
  private static final int MAX_HOST_DEPTH = 8;

  private final Page page;
  private final GeometrySource geometry;
  private final BoxIndex<PlacedShape> shapes;
  private final ShapeChanges changes = new ShapeChanges();
  private final RouteTable table;
  private final RouteRequests requests;
  private final Map<Shape, List<Connector>> attached = new HashMap<>();

  /** The connectors with an end on another. */
  private final List<RoutedConnector> hosted = new ArrayList<>();

  private int skipped;

  /** Routes nothing before the first call of {@link #read} or {@link #store}. */
  public PageRouter(
      Page page,
      GeometrySource geometry,
      BoxIndex<PlacedShape> shapes,
      Function<Shape, FlattenedOutline> outlines) {
    this.page = page;
    this.geometry = geometry;
    this.shapes = shapes;
    table = new RouteTable(shapes);
    requests = new RouteRequests(geometry, outlines, this::routeIfAny);
  }

  /** Where the owner of the shapes reports what happens to them. */
  public ShapeChanges shapeChanges() {
    return changes;
  }

  /** The connectors to draw again since the last call. */
  public Set<Connector> takeStale() {
    return table.takeStale();
  }

  /** How many connectors the last update left unsearched, because it ran out of work. */
  public int skipped() {
    return skipped;
  }

  /** Catches up with the model. */
  public void read() {
    updateAll(Occasion.READ);
  }

  /** Catches up with the model, improves what the change has disturbed, and writes the routes. */
  public void store() {
    updateAll(Occasion.SETTLE);
    for (Connector connector : page.getConnectors()) {
      RoutedConnector routed = Objects.requireNonNull(table.get(connector));
      if (RouteRequests.hasOutgrownDrawing(connector, geometry)) {
        connector.setDrawnSpan(null);
        connector.getBendPoints().clear();
        connector.setAvoidShapes(true);
      }
      StoredRoute resting = Objects.requireNonNull(routed.resting);
      if (resting != routed.stored) {
        routed.stored = resting;
        routed.storedText = resting.text();
        connector.setComputedRoute(routed.storedText);
      }
    }
    for (RoutedConnector routed : hosted) {
      Connector connector = routed.connector();
      moveHostedEnd(
          connector.getSourceHost(), connector.getSourcePoint(), routed.request().source());
      moveHostedEnd(
          connector.getTargetHost(), connector.getTargetPoint(), routed.request().target());
    }
  }

  /**
   * Follows shapes that have moved, and connectors whose bend points or loose ends have.
   *
   * @param dragging whether anything is not where the model has it
   */
  public void moved(Collection<? extends Element> elements, boolean dragging) {
    Set<Connector> moved = new LinkedHashSet<>();
    for (Element element : elements) {
      moved.addAll(
          element instanceof Connector one
              ? List.of(one)
              : attached.getOrDefault(element, List.of()));
    }
    List.copyOf(moved).forEach(connector -> moved.addAll(requests.trunks().moved(connector)));
    List<RoutedConnector> candidates = new ArrayList<>();
    for (Connector connector : moved) {
      RoutedConnector routed = table.get(connector);
      if (routed != null) {
        candidates.add(routed);
      }
    }
    Occasion occasion = dragging ? Occasion.FRAME : Occasion.READ;
    RouteUpdate update = new RouteUpdate(table, occasion);
    if (dragging && !elements.isEmpty() && elements.iterator().next() instanceof Shape lead) {
      update.setDragPosition(geometry.box(lead).center());
    }
    update(candidates, update, occasion);
  }

  /** A connector that is not on the page, such as a preview, is routed but disturbs no other. */
  public RoutedConnector routed(Connector connector) {
    RoutedConnector known = table.get(connector);
    if (known != null) {
      return known;
    }
    return new RoutePreview(table, requests).of(connector);
  }

  /** Routes a connector among the shapes as if it were the only one, and remembers nothing. */
  public RoutedConnector alone(Connector connector) {
    RoutedConnector routed = new RoutedConnector(connector, requests.of(connector));
    routed.readLabels();
    RouteUpdate.routeAlone(new Surroundings(shapes, new BoxIndex<>(), routed));
    return routed;
  }

  /** The points at which a connector hops over others. */
  public List<Vec> jumps(RoutedConnector routed) {
    return routed.connector().isJumps() ? LineJumps.of(table.surroundings(routed)) : List.of();
  }

  private @Nullable Route routeIfAny(Connector connector) {
    RoutedConnector routed = table.get(connector);
    return routed == null || !routed.isRouted() ? null : routed.route();
  }

  private static void moveHostedEnd(@Nullable Connector host, @Nullable Point point, RouteEnd end) {
    if (host != null && point != null) {
      point.setX(end.anchor().x());
      point.setY(end.anchor().y());
    }
  }

  private void updateAll(Occasion occasion) {
    RouteUpdate update = new RouteUpdate(table, occasion);
    for (RoutedConnector routed : List.copyOf(table.all())) {
      if (routed.connector().eContainer() != page) {
        update.vacate(routed);
        table.remove(routed);
      }
    }
    List<Connector> connectors = page.getConnectors();
    requests.group(connectors);
    table.setHasJumps(connectors.stream().anyMatch(Connector::isJumps));
    attached.clear();
    hosted.clear();
    List<RoutedConnector> all = new ArrayList<>(connectors.size());
    for (Connector connector : connectors) {
      RoutedConnector routed = table.get(connector);
      if (routed == null) {
        routed = new RoutedConnector(connector, requests.of(connector));
        table.add(routed);
      }
      routed.setOrder(all.size());
      all.add(routed);
      for (Shape end : new Shape[] {connector.getSource(), connector.getTarget()}) {
        if (end != null) {
          attached.computeIfAbsent(end, shape -> new ArrayList<>(2)).add(connector);
        }
      }
      if (connector.getSourceHost() != null || connector.getTargetHost() != null) {
        hosted.add(routed);
      }
    }
    update(all, update, occasion);
  }

  private void update(List<RoutedConnector> candidates, RouteUpdate first, Occasion occasion) {
    Set<RoutedConnector> suspects = new LinkedHashSet<>();
    for (Box area : changes.takeRecentAreas()) {
      if (suspects.size() < table.visibleCount()) {
        Box near = area.grown(RouteUpdate.INFLUENCE);
        suspects.addAll(occasion == Occasion.FRAME ? table.passing(near) : table.around(near));
      }
    }
    suspects.forEach(table::redraw);
    if (occasion != Occasion.FRAME) {
      suspects.addAll(table.unsettled());
    }
    Set<RoutedConnector> all = new LinkedHashSet<>(candidates);
    all.addAll(suspects);
    skipped = update(all, suspects, first, occasion);
    for (int depth = 0; depth < MAX_HOST_DEPTH; depth++) {
      List<RoutedConnector> adrift =
          hosted.stream()
              .filter(routed -> !requests.of(routed.connector()).equals(routed.request()))
              .toList();
      if (adrift.isEmpty()) {
        break;
      }
      RouteUpdate next = new RouteUpdate(table, occasion);
      next.changeOnlyWhatIsDue();
      update(adrift, Set.of(), next, occasion);
    }
  }

  private int update(
      Collection<RoutedConnector> candidates,
      Set<RoutedConnector> suspects,
      RouteUpdate update,
      Occasion occasion) {
    // All requests are read first: whether one connector is disturbed depends on the others.
    Map<RoutedConnector, RouteRequest> before = new LinkedHashMap<>();
    for (RoutedConnector routed : candidates) {
      RouteRequest request = requests.of(routed.connector());
      if (occasion != Occasion.FRAME) {
        readModel(routed, update);
      }
      if (!routed.isRouted() || suspects.contains(routed) || !request.equals(routed.request())) {
        before.put(routed, routed.request());
        routed.setRequest(request);
      }
    }
    before.forEach((routed, request) -> restoreOrQueue(routed, request, update, occasion));
    int unsearched = update.run();
    if (occasion != Occasion.FRAME) {
      comeToRest();
    }
    return unsearched;
  }

  private void readModel(RoutedConnector routed, RouteUpdate update) {
    String text = routed.connector().getComputedRoute();
    if (!Objects.equals(text, routed.storedText)) {
      routed.storedText = text;
      routed.stored = StoredRoute.parse(text);
      routed.resting = routed.stored;
      table.setRoute(routed, null);
      table.setLabelPlace(routed, null);
    }
    if (routed.readLabels()) {
      table.reindex(routed);
      update.disturb(routed);
    }
  }

  private void restoreOrQueue(
      RoutedConnector routed, RouteRequest before, RouteUpdate update, Occasion occasion) {
    StoredRoute stored = routed.stored;
    if (occasion == Occasion.READ
        && stored != null
        && stored != routed.resting
        && stored.fittedTo(table.surroundings(routed)) != null) {
      routed.resting = stored;
    }
    StoredRoute resting = routed.resting;
    RoundedPolyline home = resting == null ? null : resting.fittedTo(table.surroundings(routed));
    if (resting == null || home == null) {
      update.follow(routed, before);
      return;
    }
    boolean disturbed =
        update.mayChange(routed)
            && (occasion == Occasion.SETTLE && !routed.isRouted() || isDisturbed(routed, home));
    if (!disturbed || !routed.isRouted() || !before.equals(routed.request())) {
      if (routed.altered && occasion == Occasion.FRAME) {
        update.disturb(routed);
      }
      show(routed, home, resting);
    }
    if (disturbed) {
      update.reconsider(routed);
    }
  }

  /** Whether anything near a resting route has moved other than as the route itself has. */
  private boolean isDisturbed(RoutedConnector routed, RoundedPolyline home) {
    Box area =
        Box.around(home.points()).grown(RouteUpdate.INFLUENCE + routed.request().labelRoom().x());
    Vec shift = routed.shift();
    return changes.disturb(area, shift, shapes)
        || !ShapeChanges.isSame(shift, Vec.ZERO)
            && table.around(area).stream()
                .anyMatch(other -> !ShapeChanges.isSame(other.shift(), shift));
  }

  private void show(RoutedConnector routed, RoundedPolyline polyline, StoredRoute stored) {
    if (!routed.isRouted()
        || !routed.polyline().equals(polyline)
        || !Objects.equals(routed.labelPlace(), stored.label())) {
      routed.setLabelPlace(stored.label());
      table.setRoute(routed, polyline);
    }
    routed.altered = false;
  }

  /** Rounds each changed route as storing it would, so that storing changes nothing that shows. */
  private void comeToRest() {
    for (RoutedConnector routed : List.copyOf(table.unsettled())) {
      StoredRoute resting = routed.resting;
      if (resting == null || routed.altered) {
        StoredRoute now = StoredRoute.of(table.surroundings(routed));
        routed.resting = now;
        show(routed, now.placed(routed.request()), now);
      }
      routed.switchedAt = null;
      routed.restingOrigin = routed.request().source().anchor();
    }
    table.unsettled().clear();
    changes.comeToRest();
  }
}
