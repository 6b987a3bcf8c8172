package org.qoca.layout.internal.separate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.qoca.diagram.DrawingStructure.AdjoiningCells;
import org.qoca.diagram.Level;
import org.qoca.diagram.Measure;
import org.qoca.layout.internal.core.AxisGeometry;
import org.qoca.layout.internal.core.BodyTree;
import org.qoca.layout.internal.core.ConnectorUpdater;
import org.qoca.layout.internal.core.ContainmentConstraints;
import org.qoca.layout.internal.core.GeometrySnapshot;
import org.qoca.layout.internal.core.PinIndex;
import org.qoca.layout.internal.core.PlacementProblem;
import org.qoca.layout.internal.core.PlacementProblem.Mobility;
import org.qoca.layout.internal.core.RigidBody;
import org.qoca.layout.internal.core.WorkingCopy;
import org.qoca.layout.internal.separate.SiblingSet.SeparatedPair;
import org.qoca.model.Axis;
import org.qoca.model.ShapeKind;
import org.qoca.model.support.Progress;
import org.qoca.solver.Constraint;

/**
 * Removes the overlap between siblings, from the innermost outward. Each pass works on one axis: it
 * starts again from the original positions, and minimises the movement that keeps the order of the
 * centres and separates the neighbours on a scan line. Containers grow where their contents need
 * the room.
 */
public final class OverlapRemoval {
  private static final String STAGE = "Removing overlap";

  /** A container's margin may shrink to this many pixels before the container has to grow. */
  private static final double CONTAINER_PADDING = 10;

  /**
   * On a page of up to this many shapes, each touching pair is also tried on the other axis. That
   * costs a whole attempt for each pair.
   */
  private static final int MAX_SHAPES_FOR_LOCAL_SEARCH = 30;

  /**
   * More bodies than this are placed by {@link BlockPlacement}, which is approximate but much
   * faster than the solver on many coupled constraints. The solver then only adds the relations.
   */
  private static final int MAX_BODIES_FOR_SOLVER = 60;

  /** With more bodies than this, only the attempts that start on x are made, to halve the time. */
  private static final int MAX_BODIES_FOR_BOTH_AXES = 1000;

  /** Separating one pair can make another overlap; this bounds the repeats. */
  private static final int MAX_REPAIR_ROUNDS = 30;

  /** Bounds the overlapping pairs listed at once, of which there can be quadratically many. */
  private static final int MAX_OVERLAPS_PER_BODY = 4;

  /** The number of passes is not known beforehand; progress reaches a half after this many. */
  private static final double HALFWAY_PASSES = 4;

  /**
   * The scales toward which packing shrinks, on each axis in turn, so that neither takes all the
   * room.
   */
  private static final double[] PACKING_SCALES = {0.85, 0.7, 0.55, 0.4, 0.25, 0.1, 0, 0};

  /** A lane or a cell of a table moves or grows with its neighbours. */
  private static final Mobility CELL = new Mobility(Level.STAY.priority(), Level.STAY.priority());

  private final WorkingCopy workingCopy;
  private final BodyTree bodies;
  private final List<SiblingSet> siblingSets;
  private final Set<RigidBody> movers = new HashSet<>();
  private final Set<RigidBody> containers = new HashSet<>();
  private final Set<RigidBody> cells = new HashSet<>();
  private final GeometrySnapshot original;
  private final PinIndex pins;
  private final ContainmentConstraints containment;
  private final Progress progress;
  private GeometrySnapshot best;
  private double bestMovement = Double.POSITIVE_INFINITY;
  private int bestOverlapCount = Integer.MAX_VALUE;
  private int passes;

  private OverlapRemoval(
      WorkingCopy workingCopy, BodyTree bodies, List<SiblingSet> siblingSets, Progress progress) {
    this.workingCopy = workingCopy;
    this.bodies = bodies;
    this.siblingSets = siblingSets;
    this.progress = progress;
    original = new GeometrySnapshot(workingCopy.page());
    best = original;
    pins = new PinIndex(workingCopy);
    containment =
        new ContainmentConstraints(
            bodies, body -> true, margin -> Math.min(margin, CONTAINER_PADDING));
    siblingSets.forEach(siblings -> movers.addAll(siblings.bodies()));
    for (AdjoiningCells pair : workingCopy.structure().adjoiningCells()) {
      if (bodies.of(pair.one()) != bodies.of(pair.other())) {
        Collections.addAll(cells, bodies.of(pair.one()), bodies.of(pair.other()));
      }
    }
    for (RigidBody mover : movers) {
      RigidBody ancestor = mover.parent();
      while (ancestor != null && containers.add(ancestor)) {
        ancestor = ancestor.parent();
      }
    }
  }

  /** Separates the selection, and returns how many pairs the relations keep overlapping. */
  public static int run(WorkingCopy workingCopy, double gap, boolean pack, Progress progress) {
    GeometrySnapshot before = new GeometrySnapshot(workingCopy.page());
    BodyTree bodies = InterlockingBodies.joined(workingCopy);
    int remaining = separate(workingCopy, bodies, gap, progress);
    if (pack) {
      List<SiblingSet> outermost =
          bodies.siblings().stream()
              .filter(set -> !hasActiveParent(set.get(0)))
              .map(set -> new SiblingSet(withArea(set), gap))
              .filter(siblings -> siblings.bodies().size() > 1)
              .toList();
      new OverlapRemoval(workingCopy, bodies, outermost, progress).pack();
    }
    workingCopy
        .page()
        .getConnectors()
        .forEach(new ConnectorUpdater(workingCopy.page(), before)::update);
    return remaining;
  }

  /** As {@link #run}, for given bodies, and leaving the connectors to the caller. */
  public static int separate(
      WorkingCopy workingCopy, BodyTree bodies, double gap, Progress progress) {
    Map<Integer, List<List<RigidBody>>> byDepth = new TreeMap<>(Comparator.reverseOrder());
    for (List<RigidBody> set : bodies.siblings()) {
      byDepth.computeIfAbsent(set.get(0).depth(), key -> new ArrayList<>()).add(withArea(set));
    }
    int remaining = 0;
    for (List<List<RigidBody>> sets : byDepth.values()) {
      List<SiblingSet> siblingSets = sets.stream().map(set -> new SiblingSet(set, gap)).toList();
      if (siblingSets.stream().anyMatch(siblings -> !siblings.overlaps(1).isEmpty())) {
        remaining += new OverlapRemoval(workingCopy, bodies, siblingSets, progress).removeOverlap();
      }
    }
    return remaining;
  }

  private static boolean hasActiveParent(RigidBody body) {
    RigidBody parent = body.parent();
    return parent != null && parent.isActive();
  }

  /** A joint, or a shape with no area, covers nothing. */
  private static List<RigidBody> withArea(List<RigidBody> set) {
    return set.stream()
        .filter(
            body ->
                body.shape().getKind() != ShapeKind.JOINT && AxisGeometry.area(body.bounds()) > 0)
        .toList();
  }

  private int removeOverlap() {
    for (Axis first : movers.size() <= MAX_BODIES_FOR_BOTH_AXES ? Axis.VALUES : List.of(Axis.X)) {
      for (AxisHeuristic heuristic : AxisHeuristic.values()) {
        original.restore();
        attempt(first, siblings -> siblings.preferredPairs(first, heuristic));
      }
    }
    if (workingCopy.page().getShapes().size() <= MAX_SHAPES_FOR_LOCAL_SEARCH) {
      Axis.VALUES.forEach(this::tryOtherAxis);
    }
    best.restore();
    return bestOverlapCount == 0 ? 0 : separateIgnoringOrder();
  }

  /**
   * Makes one attempt, starting with the given pairs, and remembers the result if it is the best.
   */
  private void attempt(Axis first, Function<SiblingSet, List<SeparatedPair>> firstPairs) {
    Axis second = AxisGeometry.perpendicular(first);
    pass(first, 1, firstPairs);
    for (Axis axis : List.of(second, first, second)) {
      pass(axis, 1, siblings -> siblings.allPairs(axis));
    }
    int remaining = overlaps().size();
    double movement = siblingSets.stream().mapToDouble(SiblingSet::movement).sum();
    if (remaining < bestOverlapCount
        || remaining == bestOverlapCount && movement < bestMovement - AxisGeometry.EPSILON) {
      best = new GeometrySnapshot(workingCopy.page());
      bestMovement = movement;
      bestOverlapCount = remaining;
    }
  }

  /**
   * For each pair that is tight along the axis, tries separating it along the other one instead.
   */
  private void tryOtherAxis(Axis axis) {
    Axis other = AxisGeometry.perpendicular(axis);
    for (SiblingSet siblings : siblingSets) {
      best.restore();
      List<SeparatedPair> tight = siblings.allPairs(axis);
      tight.removeIf(
          s ->
              AxisGeometry.gap(s.first().bounds(), s.second().bounds(), axis)
                  > s.gap() + AxisGeometry.EPSILON);
      for (SeparatedPair pair : tight) {
        best.restore();
        attempt(
            other,
            each -> {
              List<SeparatedPair> pairs = each.allPairs(other);
              if (each == siblings) {
                pairs.add(siblings.onOtherAxis(pair, other));
              }
              return pairs;
            });
      }
    }
  }

  private void pack() {
    for (double scale : PACKING_SCALES) {
      for (Axis axis : Axis.VALUES) {
        pass(axis, scale, siblings -> siblings.allPairs(axis));
      }
    }
    separateIgnoringOrder();
  }

  /** One pass on an axis. Each body aims for its original position, scaled toward the centroid. */
  private void pass(Axis axis, double scale, Function<SiblingSet, List<SeparatedPair>> pairFinder) {
    List<List<SeparatedPair>> pairs = siblingSets.stream().map(pairFinder).toList();
    List<List<RigidBody>> orders =
        siblingSets.stream().map(siblings -> siblings.sorted(axis)).toList();
    passes++;
    original.restore(axis);
    if (scale < 1) {
      siblingSets.forEach(siblings -> scaleTowardCentroid(siblings, axis, scale));
    }
    if (movers.size() > MAX_BODIES_FOR_SOLVER) {
      for (int i = 0; i < siblingSets.size(); i++) {
        siblingSets.get(i).placeByBlocks(axis, orders.get(i), pairs.get(i), pins, passProgress());
      }
      // Often only containers and guidelines have to follow, which is a far smaller problem.
      PlacementProblem rest = problem(List.of(axis), Mobility.NONE);
      if (!rest.hasDropped()) {
        rest.solve();
        return;
      }
    }
    PlacementProblem problem = problem(List.of(axis), Mobility.MOVES);
    siblingSets.forEach(siblings -> problem.tryAddEach(siblings.orderConstraints(problem, axis)));
    problem.tryAddEach(
        pairs.stream()
            .flatMap(List::stream)
            .map(s -> problem.separation(s.first(), s.second(), axis, s.gap()))
            .toList());
    problem.solve();
  }

  private static void scaleTowardCentroid(SiblingSet siblings, Axis axis, double scale) {
    ToDoubleFunction<RigidBody> center =
        body -> AxisGeometry.center(siblings.originalBounds(body), axis);
    double middle = siblings.bodies().stream().mapToDouble(center).average().orElse(0);
    for (RigidBody body : siblings.bodies()) {
      body.moveBy(AxisGeometry.vec(axis, (1 - scale) * (middle - center.applyAsDouble(body)), 0));
    }
  }

  private Progress passProgress() {
    return PlacementProblem.fixedProgress(progress, STAGE, passes / (passes + HALFWAY_PASSES));
  }

  private PlacementProblem problem(List<Axis> axes, Mobility ofMovers) {
    PlacementProblem problem =
        new PlacementProblem(
            workingCopy, bodies, (body, axis) -> mobility(body, ofMovers), passProgress());
    for (Axis axis : axes) {
      List<Constraint> outward = new ArrayList<>();
      for (RigidBody body : bodies.all()) {
        if (containers.contains(body) || cells.contains(body)) {
          outward.add(problem.change(body.shape(), Measure.size(axis)).atLeast(0));
        }
      }
      for (AdjoiningCells pair : workingCopy.structure().adjoiningCells()) {
        pair.edges().stream()
            .filter(edge -> edge.ofOne().axis() == axis)
            .forEach(
                edge ->
                    outward.add(
                        problem
                            .change(pair.one(), edge.ofOne())
                            .equalTo(problem.change(pair.other(), edge.ofOther()))));
      }
      problem.tryAddEach(outward);
      problem.tryAddEach(containment.constraints(problem, axis));
    }
    return problem;
  }

  private Mobility mobility(RigidBody body, Mobility ofMovers) {
    if (movers.contains(body)) {
      return ofMovers;
    }
    if (cells.contains(body) && !movers.contains(body.parent())) {
      return CELL;
    }
    if (containers.contains(body)) {
      return Mobility.GROWS;
    }
    RigidBody parent = body.parent();
    return parent == null || containers.contains(parent) ? Mobility.MOVES : Mobility.NONE;
  }

  private List<SeparatedPair> overlaps() {
    return siblingSets.stream()
        .flatMap(
            siblings ->
                siblings.overlaps(MAX_OVERLAPS_PER_BODY * siblings.bodies().size()).stream())
        .toList();
  }

  /**
   * Where relations leave no way to separate two bodies in their order, drops the order. Returns
   * how many pairs cannot be separated at all.
   */
  private int separateIgnoringOrder() {
    PlacementProblem problem = problem(Axis.VALUES, Mobility.MOVES);
    Set<SeparatedPair> tried = new HashSet<>();
    List<SeparatedPair> overlaps = overlaps();
    for (int round = 0; round < MAX_REPAIR_ROUNDS && !tried.containsAll(overlaps); round++) {
      for (SeparatedPair pair : overlaps) {
        if (tried.add(pair)) {
          separateOnAnySide(problem, pair);
        }
      }
      problem.solve();
      overlaps = overlaps();
    }
    return overlaps.size();
  }

  private static void separateOnAnySide(PlacementProblem problem, SeparatedPair pair) {
    for (double gap : new double[] {pair.gap(), 0}) {
      List<Constraint> options = new ArrayList<>();
      for (Axis axis : Axis.VALUES) {
        options.add(problem.separation(pair.first(), pair.second(), axis, gap));
        options.add(problem.separation(pair.second(), pair.first(), axis, gap));
      }
      options.sort(Comparator.comparingDouble(Constraint::violation));
      for (Constraint option : options) {
        if (problem.tryAdd(List.of(option))) {
          return;
        }
      }
    }
  }
}
