package org.qoca.scene.internal.route;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Routing;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;
import org.qoca.scene.internal.route.RouteRequest.RouteMethod;

/**
 * Brings some routes up to date: routes each in turn among the others, nudges them apart, routes
 * again those that cross, and places the labels.
 */
final class RouteUpdate {
  /** Why routes are updated, which decides how much may change and how much work is done. */
  enum Occasion {
    /** The model has changed. What it stores is shown as it is, so that every scene agrees. */
    READ,
    /** A frame of a drag, which has little time. */
    FRAME,
    /** The end of an edit, whose routes are about to be stored. */
    SETTLE
  }

  /** States that one frame may search: a few milliseconds. */
  private static final long FRAME_WORK = 50_000;

  /** Connectors that one frame routes, nudges and labels. Any more only follow their ends. */
  private static final int FRAME_CONNECTORS = 48;

  /** Any other update may search this many states, about a second's worth, and more by its size. */
  private static final long BASE_WORK = 5_000_000;

  /** More than a connector between near shapes takes on average, improvements included. */
  private static final long WORK_PER_CONNECTOR = 10_000;

  /** Rounds of routing again what crosses. More would trade time for a few crossings. */
  private static final int IMPROVEMENT_ROUNDS = 3;

  /** Rounds in which a label may displace others. */
  private static final int LABEL_ROUNDS = 3;

  /**
   * A connector that a drag has given another course keeps it, if it can, until the drag has gone
   * this many pixels further. Costs jump at some places, and a pointer trembles.
   */
  private static final double DEAD_BAND = 8;

  /** Pixels from a route within which a change bears on it. */
  static final double INFLUENCE = 24;

  /** Short connectors have the fewest good routes, so they choose first. Loops fit in last. */
  private static final Comparator<RoutedConnector> ROUTING_ORDER =
      Comparator.<RoutedConnector, Boolean>comparing(routed -> routed.method() == RouteMethod.LOOP)
          .thenComparingLong(routed -> Math.round(routed.request().distance()))
          .thenComparingInt(RoutedConnector::order);

  private final RouteTable table;
  private final Occasion occasion;

  /** The connectors that are given a route afresh, or may get a better one. */
  private final Set<RoutedConnector> due = new LinkedHashSet<>();

  /** Those whose course has changed, apart from nudging. */
  private final Set<RoutedConnector> rerouted = new LinkedHashSet<>();

  /** Those round which segments are spread and labels looked at again. */
  private final Set<RoutedConnector> disturbed = new LinkedHashSet<>();

  /** The former points of connectors that are not stretched, but keep to the same side. */
  private final Map<RoutedConnector, List<Vec>> former = new HashMap<>();

  private WorkBudget budget = new WorkBudget(0);
  private boolean onlyDue;
  private @Nullable Vec dragPosition;

  RouteUpdate(RouteTable table, Occasion occasion) {
    this.table = table;
    this.occasion = occasion;
  }

  /** Routes a connector that is not on the page, and places its label. */
  static void routeAlone(Surroundings surroundings) {
    RoutedConnector routed = surroundings.subject();
    RoundedPolyline direct = directRoute(surroundings);
    routed.setPolyline(
        direct != null
            ? direct
            : searchedRoute(surroundings, null, List.of(), new WorkBudget(FRAME_WORK)));
    if (routed.hasFreeLabel()) {
      routed.setLabelPlace(new LabelSearch(surroundings, new WorkBudget(FRAME_WORK)).best(null));
    }
  }

  /** Says where the dragged shape is. */
  void setDragPosition(Vec dragPosition) {
    this.dragPosition = dragPosition;
  }

  /** Keeps the connectors that others are attached to from being nudged away from them. */
  void changeOnlyWhatIsDue() {
    onlyDue = true;
  }

  boolean mayChange(RoutedConnector routed) {
    return due.contains(routed)
        || !onlyDue && (occasion != Occasion.READ || routed.storedText == null);
  }

  /** Has the neighbours of a connector that is about to be removed close up. */
  void vacate(RoutedConnector routed) {
    List<Vec> points = routed.route().points();
    for (Vec end : List.of(points.get(0), points.get(points.size() - 1))) {
      disturbed.addAll(table.passing(Box.centered(end, 2 * INFLUENCE, 2 * INFLUENCE)));
    }
  }

  /** Has a connector routed, with its present route to beat if it has one. */
  void reconsider(RoutedConnector routed) {
    due.add(routed);
  }

  /** Has a connector routed whose request has changed from the one given. */
  void follow(RoutedConnector routed, RouteRequest before) {
    due.add(routed);
    table.alter(routed);
    if (!before.equals(routed.request())) {
      rerouted.add(routed);
    }
    if (routed.isRouted() && !before.equals(routed.request())) {
      List<Vec> points = routed.polyline().points();
      former.put(routed, points);
      boolean stretches =
          routed.method() == RouteMethod.ORTHOGONAL && before.method() == routed.method();
      List<Vec> stretched =
          stretches ? RouteStretcher.stretched(points, before, routed.request()) : null;
      table.setRoute(routed, stretched == null ? null : rightAngled(routed, stretched));
    }
  }

  /** Has the segments and labels at a connector looked at again. */
  void disturb(RoutedConnector routed) {
    disturbed.add(routed);
  }

  /** Returns how many connectors got no search, because the update ran out of work. */
  int run() {
    boolean frame = occasion == Occasion.FRAME;
    budget = newBudget();
    List<RoutedConnector> searched = new ArrayList<>();
    for (RoutedConnector routed : due) {
      RoundedPolyline direct = directRoute(table.surroundings(routed));
      if (direct != null) {
        setRoute(routed, direct);
        disturbed.add(routed);
      } else {
        searched.add(routed);
      }
    }
    searched.sort(ROUTING_ORDER);
    if (frame) {
      searched.sort(Comparator.comparing(RoutedConnector::isRouted));
    }
    int skipped = 0;
    for (int i = 0; i < searched.size(); i++) {
      RoutedConnector routed = searched.get(i);
      if (budget.isSpent() || frame && i >= FRAME_CONNECTORS) {
        skipped++;
        if (!routed.isRouted()) {
          table.setRoute(routed, RoundedPolyline.given(routed.request()));
        }
      } else {
        route(routed);
        disturbed.add(routed);
      }
    }
    disturbed.removeIf(routed -> !routed.isRouted() || routed.connector().isHidden());
    Set<RoutedConnector> changed = new LinkedHashSet<>(disturbed);
    nudge(changed);
    for (int round = 0; !frame && round < IMPROVEMENT_ROUNDS && !changed.isEmpty(); round++) {
      changed = improve(changed);
      nudge(changed);
    }
    Set<RoutedConnector> crowded = placeLabels(frame ? firstOf(disturbed) : disturbed);
    if (!frame) {
      crowded.removeIf(routed -> !makeRoomForLabel(routed));
      disturbed.clear();
      disturbed.addAll(crowded);
      nudge(crowded);
      placeLabels(disturbed);
    }
    return skipped;
  }

  private WorkBudget newBudget() {
    return new WorkBudget(
        occasion == Occasion.FRAME ? FRAME_WORK : BASE_WORK + WORK_PER_CONNECTOR * due.size());
  }

  /** The route that needs no search, or null if there is none. */
  private static @Nullable RoundedPolyline directRoute(Surroundings surroundings) {
    RouteMethod method = surroundings.subject().method();
    if (method != RouteMethod.GIVEN && method != RouteMethod.STRAIGHT) {
      return null;
    }
    RoundedPolyline given = RoundedPolyline.given(surroundings.request());
    return method == RouteMethod.GIVEN
            || surroundings.blocking(given.coarse(), StraightRouter.CLEARANCE).isEmpty()
        ? given
        : null;
  }

  /**
   * Searches for a route.
   *
   * @param incumbent a right-angled route that is kept unless another is clearly better
   * @param before the points of any other route so far, or none
   */
  private static RoundedPolyline searchedRoute(
      Surroundings surroundings,
      @Nullable List<Vec> incumbent,
      List<Vec> before,
      WorkBudget budget) {
    RoutedConnector routed = surroundings.subject();
    return switch (routed.method()) {
      case LOOP ->
          new RoundedPolyline(
              SelfLoopRouter.freest(surroundings, before, budget),
              SelfLoopRouter.radius(routed.request()));
      case ORTHOGONAL ->
          rightAngled(routed, new OrthogonalRouter(surroundings, budget).route(incumbent));
      case STRAIGHT -> new StraightRouter(surroundings, budget).route(before);
      case GIVEN -> RoundedPolyline.given(routed.request());
    };
  }

  /** Searches for a connector's route, and returns whether it has changed. */
  private boolean route(RoutedConnector routed) {
    Surroundings surroundings = table.surroundings(routed);
    List<Vec> before =
        routed.isRouted() ? routed.polyline().points() : former.getOrDefault(routed, List.of());
    List<Vec> incumbent = routed.isRouted() && Polylines.isRightAngled(before) ? before : null;
    if (incumbent != null
        && isInDeadBand(routed)
        && surroundings.blocking(incumbent, 0).isEmpty()) {
      return false;
    }
    List<Vec> home = incumbent == null ? null : restingIfNoWorse(surroundings, incumbent);
    RoundedPolyline found =
        searchedRoute(surroundings, home == null ? incumbent : home, before, budget);
    boolean changed = setRoute(routed, found);
    if (found.points() == home) {
      rerouted.remove(routed);
    }
    routed.switchedAt = changed ? dragPosition : routed.switchedAt;
    return changed;
  }

  private boolean isInDeadBand(RoutedConnector routed) {
    Vec now = dragPosition;
    Vec then = routed.switchedAt;
    return now != null && then != null && now.distance(then) < DEAD_BAND;
  }

  /** The resting route, if it fits again and costs no more than the present one. */
  private @Nullable List<Vec> restingIfNoWorse(Surroundings surroundings, List<Vec> present) {
    RoutedConnector routed = surroundings.subject();
    StoredRoute resting = routed.resting;
    RoundedPolyline home =
        resting == null || !routed.altered ? null : resting.fittedTo(surroundings);
    if (home == null || !Polylines.isRightAngled(home.points())) {
      return null;
    }
    OrthogonalRouter router = new OrthogonalRouter(surroundings, budget);
    return router.cost(home.points()) <= router.cost(present) ? home.points() : null;
  }

  private static RoundedPolyline rightAngled(RoutedConnector routed, List<Vec> points) {
    RouteRequest request = routed.request();
    if (request.selfLoop()) {
      return new RoundedPolyline(points, SelfLoopRouter.radius(request));
    }
    return new RoundedPolyline(
        points,
        request.routing() == Routing.ORTHOGONAL
            ? request.cornerRadius()
            : StraightRouter.detourRadius(request));
  }

  private boolean setRoute(RoutedConnector routed, RoundedPolyline polyline) {
    if (routed.isRouted() && routed.polyline().equals(polyline)) {
      return false;
    }
    table.setRoute(routed, polyline);
    rerouted.add(routed);
    return true;
  }

  /** Routes again what is crossed or crowded at the connectors given, and returns what changed. */
  private Set<RoutedConnector> improve(Set<RoutedConnector> changed) {
    List<RoutedConnector> candidates = new ArrayList<>(withNeighbours(changed));
    candidates.sort(ROUTING_ORDER.reversed());
    Set<RoutedConnector> improved = new LinkedHashSet<>();
    for (RoutedConnector routed : candidates) {
      if (routed.isNudged()
          && !budget.isSpent()
          && new OrthogonalRouter(table.surroundings(routed), budget).mayImprove(routed.course())
          && route(routed)) {
        improved.add(routed);
      }
    }
    disturbed.addAll(improved);
    return improved;
  }

  private void nudge(Set<RoutedConnector> seeds) {
    Set<RoutedConnector> members =
        withNeighbours(occasion == Occasion.FRAME ? firstOf(seeds) : seeds);
    for (RoutedConnector seed : occasion == Occasion.FRAME ? List.<RoutedConnector>of() : seeds) {
      // Routes that are new in this update share out their channels afresh.
      if (members.size() < table.visibleCount()) {
        table.around(seed.bounds()).stream().filter(rerouted::contains).forEach(members::add);
      }
    }
    for (boolean vertical : new boolean[] {true, false}) {
      members.removeIf(routed -> !routed.isNudged());
      Nudger.nudge(members, rerouted, vertical, table::surroundings)
          .forEach(
              (routed, points) -> {
                table.setRoute(routed, new RoundedPolyline(points, routed.polyline().radius()));
                disturbed.add(routed);
              });
    }
  }

  private static Set<RoutedConnector> firstOf(Set<RoutedConnector> connectors) {
    return connectors.stream()
        .limit(2 * FRAME_CONNECTORS)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /**
   * The connectors, and those that pass near them or near where they were, as far as they may
   * change.
   */
  private Set<RoutedConnector> withNeighbours(Set<RoutedConnector> connectors) {
    Set<RoutedConnector> found = new LinkedHashSet<>(connectors);
    for (RoutedConnector routed : connectors) {
      for (List<Vec> path :
          List.of(routed.route().points(), former.getOrDefault(routed, List.of()))) {
        for (int i = 1; i < path.size() && found.size() < table.visibleCount(); i++) {
          Box near = Box.spanning(path.get(i - 1), path.get(i)).grown(INFLUENCE);
          found.addAll(table.passing(near));
        }
      }
    }
    found.removeIf(routed -> !mayChange(routed));
    return found;
  }

  /** Gives a connector whose label finds no room another course, if that has room. */
  private boolean makeRoomForLabel(RoutedConnector routed) {
    Surroundings surroundings = table.surroundings(routed);
    if (!routed.isNudged() || budget.isSpent() || new LabelSearch(surroundings, budget).hasRoom()) {
      return false;
    }
    RoundedPolyline before = routed.polyline();
    List<Vec> other = new OrthogonalRouter(surroundings, budget).alternative(before.points());
    if (other == null) {
      return false;
    }
    table.setRoute(routed, rightAngled(routed, other));
    if (!new LabelSearch(surroundings, budget).hasRoom()) {
      table.setRoute(routed, before);
      return false;
    }
    rerouted.add(routed);
    return true;
  }

  /** Places the labels at and near the connectors, and returns those that found no clear place. */
  private Set<RoutedConnector> placeLabels(Set<RoutedConnector> seeds) {
    // Labels have work of their own, so that hard routes do not leave them none.
    WorkBudget labelBudget = newBudget();
    Set<RoutedConnector> crowded = new LinkedHashSet<>();
    Set<RoutedConnector> waiting = withNeighbours(seeds);
    seeds.forEach(
        routed -> routed.fixedLabelBoxes().forEach(box -> waiting.addAll(table.passing(box))));
    for (int round = 0; round < LABEL_ROUNDS && !waiting.isEmpty(); round++) {
      List<RoutedConnector> labelled =
          waiting.stream()
              .filter(RoutedConnector::hasFreeLabel)
              .filter(this::mayChange)
              .sorted(ROUTING_ORDER)
              .toList();
      waiting.clear();
      for (RoutedConnector routed : labelled) {
        LabelSearch search = new LabelSearch(table.surroundings(routed), labelBudget);
        LabelPlace place = search.best(routed.labelPlace());
        if (!place.equals(routed.labelPlace())) {
          table.setLabelPlace(routed, place);
        }
        crowded.remove(routed);
        if (!labelBudget.isSpent() && search.cost(place) >= LabelSearch.CONFLICT) {
          crowded.add(routed);
          waiting.addAll(table.passing(routed.labelBox(routed.connector()).grown(INFLUENCE)));
        }
      }
    }
    return crowded;
  }
}
