package org.qoca.layout.internal.tidy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.qoca.diagram.Level;
import org.qoca.diagram.Measure;
import org.qoca.diagram.Relations;
import org.qoca.layout.internal.core.AxisGeometry;
import org.qoca.layout.internal.core.ConnectorGeometry;
import org.qoca.layout.internal.core.ConnectorUpdater;
import org.qoca.layout.internal.core.GeometrySnapshot;
import org.qoca.layout.internal.core.PlacementProblem;
import org.qoca.layout.internal.core.PlacementProblem.Mobility;
import org.qoca.layout.internal.core.RigidBody;
import org.qoca.layout.internal.core.WorkingCopy;
import org.qoca.model.Anchor;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Distribute;
import org.qoca.model.Offset;
import org.qoca.model.Page;
import org.qoca.model.Relation;
import org.qoca.model.SameSize;
import org.qoca.model.Shape;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;
import org.qoca.solver.Constraint;
import org.qoca.solver.Linear;
import org.qoca.solver.Priority;

/**
 * Makes some relations exact with the least movement, as far as the invariants allow. If a
 * connector's route gets worse, the shapes that caused it are frozen and the step is tried again.
 */
final class TidyStep {

  /** Each attempt solves and reroutes the whole page; after this many the step is abandoned. */
  private static final int MAX_ATTEMPTS = 8;

  /**
   * On a page of up to this many shapes, sizes are tried one by one while everything may move. Each
   * refusal costs a conflict search, which is slow on a larger page.
   */
  private static final int MAX_SHAPES_FOR_SEPARATE_RESIZES = 20;

  /**
   * Up to this many shapes, sizes are first tried all at once while everything may move. Beyond it
   * even that is slow, and shapes are resized in place.
   */
  private static final int MAX_SHAPES_FOR_JOINT_RESIZE = 250;

  /**
   * Moves of fewer pixels are undone where they can be: they would only spoil round coordinates.
   */
  private static final double MIN_MOVE = 0.25;

  /**
   * Divided by the number of coordinates, how many small moves are undone. Each costs a pass over
   * the page, so a large page gets few, and a huge one none.
   */
  private static final int UNDO_BUDGET = 12_000;

  private final WorkingCopy workingCopy;
  private final NeighbourGraph graph;
  private final RouteQuality routes;
  private final Progress progress;
  private final Set<Shape> frozen = new HashSet<>();
  private final Set<RigidBody> resized = new HashSet<>();
  private final Map<Axis, Map<RigidBody, Double>> pivots = new HashMap<>();
  private final Map<Axis, Set<RigidBody>> aligned =
      Map.of(Axis.X, new HashSet<>(), Axis.Y, new HashSet<>());
  private final Map<Axis, Set<RigidBody>> sameSized =
      Map.of(Axis.X, new HashSet<>(), Axis.Y, new HashSet<>());

  TidyStep(WorkingCopy workingCopy, NeighbourGraph graph, RouteQuality routes, Progress progress) {
    this.workingCopy = workingCopy;
    this.graph = graph;
    this.routes = routes;
    this.progress = progress;
  }

  /**
   * Makes the relations hold where it can, the earlier ones first. Returns whether anything moved.
   */
  boolean satisfy(List<Relation> targets) {
    if (targets.stream().allMatch(target -> Relations.violation(target) < TidyTolerances.EQUAL)) {
      return false;
    }
    prepare(targets);
    Page page = workingCopy.page();
    GeometrySnapshot before = new GeometrySnapshot(page);
    ConnectorUpdater connectors = new ConnectorUpdater(page, before);
    Map<Connector, ConnectorGeometry> geometries = new LinkedHashMap<>();
    Map<Connector, RouteQuality.RouteDefects> defects = new HashMap<>();
    page.getConnectors()
        .forEach(connector -> geometries.put(connector, ConnectorGeometry.of(connector)));
    geometries.keySet().forEach(connector -> defects.put(connector, routes.defects(connector)));
    if (!resized.isEmpty() && page.getShapes().size() > MAX_SHAPES_FOR_JOINT_RESIZE) {
      choosePivots();
    }
    for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      solve(targets);
      if (page.getShapes().stream().noneMatch(before::hasChanged)) {
        return false;
      }
      page.getConnectors().forEach(connectors::update);
      routes.refresh();
      List<Connector> worse =
          page.getConnectors().stream()
              .filter(connector -> !connector.isHidden())
              .filter(connector -> routes.defects(connector).isWorseThan(defects.get(connector)))
              .toList();
      if (worse.isEmpty()) {
        return true;
      }
      worse.forEach(connector -> freezeCauses(connector, before));
      before.restore();
      geometries.forEach((connector, geometry) -> geometry.applyTo(connector));
      routes.refresh();
    }
    return false;
  }

  private void prepare(List<Relation> targets) {
    for (Relation target : targets) {
      if (target instanceof SameSize && Relations.violation(target) >= TidyTolerances.EQUAL) {
        target.getMembers().forEach(member -> resized.add(graph.bodies().of((Shape) member)));
      }
    }
    for (Axis axis : Axis.VALUES) {
      AlignmentDetector.exact(graph, axis)
          .forEach(line -> aligned.get(axis).addAll(line.members()));
      SameSizeDetector.exact(graph, axis).forEach(sameSized.get(axis)::addAll);
      if (resized.isEmpty() && aligned.get(axis).containsAll(graph.bodies().all())) {
        // A level that all share ranks nothing, and the solver is faster without it.
        aligned.get(axis).clear();
      }
    }
  }

  private void freezeCauses(Connector connector, GeometrySnapshot before) {
    List<Shape> ends = new ArrayList<>();
    for (Shape end : new Shape[] {connector.getSource(), connector.getTarget()}) {
      if (end != null && before.hasChanged(end)) {
        ends.add(end);
      }
    }
    frozen.addAll(
        ends.isEmpty()
            ? routes.shapesNear(connector).stream().filter(before::hasChanged).toList()
            : ends);
  }

  private void solve(List<Relation> targets) {
    PlacementProblem problem =
        new PlacementProblem(workingCopy, graph.bodies(), this::mobility, progress);
    List<Constraint> invariants =
        TidyInvariants.of(workingCopy.page(), graph, routes, problem, resized);
    List<Linear> changes = new ArrayList<>();
    for (Shape shape : workingCopy.page().getShapes()) {
      for (Measure measure : List.of(Measure.WIDTH, Measure.HEIGHT, Measure.LEFT, Measure.TOP)) {
        Linear change = problem.change(shape, measure);
        changes.add(change);
        if (frozen.contains(shape)) {
          invariants.add(change.equalTo(0));
        }
      }
    }
    for (Offset straight : StraightLineDetector.near(workingCopy.page(), graph.bodies())) {
      if (Relations.violation(straight) < TidyTolerances.EQUAL) {
        invariants.addAll(constraints(problem, straight));
      }
    }
    problem.tryAddEach(invariants);
    List<List<Constraint>> groups = new ArrayList<>();
    for (Relation target : targets) {
      List<Constraint> constraints = constraints(problem, target);
      // Part of an alignment is still useful, but an even spacing holds whole or not at all.
      groups.addAll(
          target instanceof Distribute
              ? List.of(constraints)
              : constraints.stream().map(List::of).toList());
    }
    if (resized.isEmpty()
        || !pivots.isEmpty()
        || workingCopy.page().getShapes().size() <= MAX_SHAPES_FOR_SEPARATE_RESIZES) {
      problem.tryAddGroups(groups);
    } else if (!problem.tryAdd(groups.stream().flatMap(List::stream).toList())) {
      choosePivots();
      solve(targets);
      return;
    }
    problem.solve();
    undoSmallMoves(problem, changes);
  }

  /**
   * Switches to resizing in place, because finding which of many sizes can be met while everything
   * moves is slow. Each shape is resized about an anchor that it shares with another, or else its
   * centre.
   */
  private void choosePivots() {
    for (Axis axis : Axis.VALUES) {
      Map<RigidBody, Double> chosen = pivots.computeIfAbsent(axis, key -> new HashMap<>());
      for (Anchor anchor : AlignmentDetector.anchors(axis)) {
        Measure measure = Measure.of(anchor);
        Function<Shape, Long> line =
            shape -> Math.round(measure.of(Box.of(shape)) / TidyTolerances.INVISIBLE);
        Map<Long, Long> counts =
            workingCopy.page().getShapes().stream()
                .collect(Collectors.groupingBy(line, Collectors.counting()));
        for (RigidBody body : resized) {
          if (counts.get(line.apply(body.shape())) > 1) {
            chosen.putIfAbsent(body, measure.of(0, 1));
          }
        }
      }
    }
  }

  /**
   * Undoes very small moves. Equal moves are tied together, so fixing one of each size is enough.
   */
  private static void undoSmallMoves(PlacementProblem problem, List<Linear> changes) {
    Map<Long, Constraint> stays = new LinkedHashMap<>();
    for (Linear change : changes) {
      long size = Math.round(change.value() / AxisGeometry.EPSILON);
      if (size != 0
          && Math.abs(change.value()) < MIN_MOVE
          && stays.size() < UNDO_BUDGET / changes.size()) {
        stays.putIfAbsent(size, change.equalTo(0));
      }
    }
    if (!stays.isEmpty()) {
      problem.tryAddEach(
          changes.stream()
              .filter(change -> Math.abs(change.value()) < AxisGeometry.EPSILON / 2)
              .map(change -> change.equalTo(0))
              .toList());
      problem.tryAddEach(List.copyOf(stays.values()));
      problem.solve();
    }
  }

  /** The constraints of a relation. A condition that holds within tolerance stays as it is. */
  private static List<Constraint> constraints(PlacementProblem problem, Relation relation) {
    return Relations.conditions(relation).stream()
        .map(condition -> WorkingCopy.relaxed(condition, TidyTolerances.EQUAL))
        .map(problem::constraint)
        .toList();
  }

  /** What is regular already is kept, so that the odd one out comes to it. */
  private Mobility mobility(RigidBody body, Axis axis) {
    if (!body.isActive()) {
      return Mobility.NONE;
    }

    Priority resize = (sameSized.get(axis).contains(body) ? Level.KEEP : Level.STAY).priority();
    if (!pivots.isEmpty()) {
      double pivot = pivots.get(axis).getOrDefault(body, 0.5);
      return resized.contains(body) ? new Mobility(null, resize, pivot) : Mobility.NONE;
    }
    int regular = count(body, aligned.get(axis)::contains);
    Priority move =
        regular > 0 ? Level.KEEP.weighted(regular) : Level.STAY.weighted(count(body, each -> true));
    return new Mobility(move, resized.contains(body) ? resize : null);
  }

  /** Counts among a body and all that it would carry along. */
  private static int count(RigidBody body, Predicate<RigidBody> counted) {
    int count = counted.test(body) ? 1 : 0;
    for (RigidBody inner : body.contents()) {
      count += count(inner, counted);
    }
    return count;
  }
}
