package org.qoca.scene.internal.route;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Connector;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;
import org.qoca.scene.internal.PlacedShape;

/** The routes of a page, found by connector or by place, and a record of those that change. */
final class RouteTable {
  private final BoxIndex<PlacedShape> shapes;
  private final Map<Connector, RoutedConnector> byConnector = new HashMap<>();

  /** The visible connectors that have a route, by the box round it and its labels. */
  private final BoxIndex<RoutedConnector> index = new BoxIndex<>();

  /** Those that have been looked at since the page was at rest. */
  private final Set<RoutedConnector> unsettled = new LinkedHashSet<>();

  private Set<Connector> stale = new LinkedHashSet<>();
  private boolean hasJumps;

  RouteTable(BoxIndex<PlacedShape> shapes) {
    this.shapes = shapes;
  }

  @Nullable
  RoutedConnector get(Connector connector) {
    return byConnector.get(connector);
  }

  Collection<RoutedConnector> all() {
    return byConnector.values();
  }

  int visibleCount() {
    return index.size();
  }

  void add(RoutedConnector routed) {
    byConnector.put(routed.connector(), routed);
  }

  void remove(RoutedConnector routed) {
    setRoute(routed, null);
    byConnector.remove(routed.connector());
    unsettled.remove(routed);
  }

  /** Says whether any connector jumps, and so has to be drawn again when another moves. */
  void setHasJumps(boolean hasJumps) {
    this.hasJumps = hasJumps;
  }

  Surroundings surroundings(RoutedConnector subject) {
    return new Surroundings(shapes, index, subject);
  }

  /** The connectors whose route and labels have a bounding box that meets the area. */
  List<RoutedConnector> around(Box area) {
    return index.query(area);
  }

  /** The connectors whose line or label is in the area. */
  List<RoutedConnector> passing(Box area) {
    List<RoutedConnector> found = index.query(area);
    found.removeIf(
        routed -> {
          Box label = routed.freeLabelBox();
          return !Polylines.enters(routed.course(), area)
              && (label == null || !label.intersects(area));
        });
    return found;
  }

  void setRoute(RoutedConnector routed, @Nullable RoundedPolyline polyline) {
    redrawJumpsOver(routed);
    routed.setPolyline(polyline);
    alter(routed);
    redrawJumpsOver(routed);
  }

  void setLabelPlace(RoutedConnector routed, @Nullable LabelPlace place) {
    routed.setLabelPlace(place);
    alter(routed);
  }

  /** Notes that a connector no longer has its resting route. */
  void alter(RoutedConnector routed) {
    routed.altered = true;
    reindex(routed);
  }

  /** Takes note of any change to a connector's route or labels. */
  void reindex(RoutedConnector routed) {
    if (routed.isRouted() && !routed.connector().isHidden()) {
      index.put(routed, routed.bounds());
    } else {
      index.remove(routed);
    }
    unsettled.add(routed);
    redraw(routed);
  }

  void redraw(RoutedConnector routed) {
    stale.add(routed.connector());
  }

  Set<RoutedConnector> unsettled() {
    return unsettled;
  }

  /** The connectors to draw again since the last call. */
  Set<Connector> takeStale() {
    Set<Connector> taken = stale;
    stale = new LinkedHashSet<>();
    taken.removeIf(connector -> !byConnector.containsKey(connector));
    return taken;
  }

  private void redrawJumpsOver(RoutedConnector routed) {
    if (hasJumps && routed.isRouted()) {
      index.query(routed.bounds()).stream()
          .filter(other -> other.connector().isJumps())
          .forEach(this::redraw);
    }
  }
}
