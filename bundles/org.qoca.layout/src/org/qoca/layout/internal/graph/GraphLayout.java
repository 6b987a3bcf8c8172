package org.qoca.layout.internal.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Descriptions;
import org.qoca.diagram.Level;
import org.qoca.diagram.Measure;
import org.qoca.diagram.Relations;
import org.qoca.layout.internal.core.AxisGeometry;
import org.qoca.layout.internal.core.BodyTree;
import org.qoca.layout.internal.core.ConnectorGeometry;
import org.qoca.layout.internal.core.ConnectorUpdater;
import org.qoca.layout.internal.core.ContainmentConstraints;
import org.qoca.layout.internal.core.GeometrySnapshot;
import org.qoca.layout.internal.core.PinIndex;
import org.qoca.layout.internal.core.PlacementProblem;
import org.qoca.layout.internal.core.PlacementProblem.Mobility;
import org.qoca.layout.internal.core.RigidBody;
import org.qoca.layout.internal.core.ScanLine;
import org.qoca.layout.internal.core.WorkingCopy;
import org.qoca.layout.internal.graph.CompoundGraph.SiblingEdge;
import org.qoca.layout.internal.graph.CompoundGraph.SiblingGraph;
import org.qoca.layout.internal.separate.OverlapRemoval;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Direction;
import org.qoca.model.Page;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;
import org.qoca.scene.Rerouting;
import org.qoca.scene.Vec;
import org.qoca.solver.Constraint;
import org.qoca.solver.Linear;

/**
 * The steps common to the tree, layered and stress layouts: place the graph without regard to
 * relations, shift it to its pins, and then move it as little as will satisfy the relations.
 */
public final class GraphLayout {
  /** Centres are on one level if they agree to a hundredth of a pixel, despite rounding. */
  private static final double LEVEL_STEPS_PER_PIXEL = 100;

  static final String STAGE = "Laying out";

  /** Pixels between a container and its contents: room for a connector to pass. */
  static final double CONTAINER_PADDING = 16;

  /**
   * Steps of majorisation and projection in turn; fewer for more bodies than make up the budget.
   */
  private static final int MAX_PROJECTIONS = 40;

  private static final int PROJECTION_BUDGET = 6000;

  private static final Mobility SELECTED_CONTAINER =
      new Mobility(Level.STAY.priority(), Level.STAY.priority());

  private final WorkingCopy workingCopy;
  private final BodyTree bodies;
  private final CompoundGraph graph;
  private final Annotations annotations;
  private FlowAxis flow = FlowAxis.of(Direction.SOUTH);
  private final double gap;

  private GraphLayout(WorkingCopy workingCopy, Predicate<Shape> isSelected, double gap) {
    this.workingCopy = workingCopy;
    this.gap = gap;
    annotations = new Annotations(workingCopy, isSelected);
    bodies =
        new BodyTree(
            workingCopy,
            BodyTree.GroupingMode.GRAPH,
            shape -> isSelected.test(shape) && !annotations.includes(shape));
    graph = new CompoundGraph(workingCopy, bodies);
  }

  /** Lays out as trees, and returns how many pairs the relations keep overlapping. */
  public static int tree(
      WorkingCopy workingCopy, @Nullable Direction direction, double gap, Progress progress) {
    GraphLayout layout = new GraphLayout(workingCopy, workingCopy::isSelected, gap);
    layout.flow = FlowAxis.of(direction != null ? direction : DrawnFlow.ofTrees(layout.graph));
    return layout.run(new TreePlacement(layout.graph, layout.flow, gap), progress);
  }

  /** Lays out in ranks, and returns how many pairs the relations keep overlapping. */
  static int layered(
      WorkingCopy workingCopy,
      Predicate<Shape> isSelected,
      Direction direction,
      double gap,
      Progress progress) {
    GraphLayout layout = new GraphLayout(workingCopy, isSelected, gap);
    layout.flow = FlowAxis.of(direction);
    return layout.run(new LayeredPlacement(workingCopy, layout.graph, direction, gap), progress);
  }

  /** Lays out by stress, and returns how many pairs the relations keep overlapping. */
  public static int stress(WorkingCopy workingCopy, double gap, Progress progress) {
    GraphLayout layout = new GraphLayout(workingCopy, workingCopy::isSelected, gap);
    return layout.run(new StressPlacement(layout.graph, gap), progress);
  }

  private int run(InitialPlacement placement, Progress progress) {
    List<RigidBody> outermost = graph.outermost().bodies();
    // With the whole graph left as drawn, the rest had better stay round it.
    if (outermost.isEmpty() || graph.hasOnlyInnerEdges()) {
      return 0;
    }
    Page page = workingCopy.page();
    GeometrySnapshot before = new GeometrySnapshot(page);
    ConnectorUpdater connectors = new ConnectorUpdater(page, before);
    ContainmentConstraints outside =
        new ContainmentConstraints(bodies, body -> !body.isActive(), this::padding);
    Box former = graph.footprint(outermost);
    Map<Connector, ConnectorGeometry> geometries = placement.place(progress);
    for (Connector connector : page.getConnectors()) {
      if (geometries.containsKey(connector)) {
        geometries.get(connector).applyTo(connector);
      } else {
        connectors.update(connector);
      }
    }

    connectors = new ConnectorUpdater(page, new GeometrySnapshot(page));
    Box drawn = graph.footprint(outermost);
    Vec back = new Vec(former.x() - drawn.x(), former.y() - drawn.y());
    outermost.forEach(body -> body.moveBy(back));
    moveToPins();
    noteSpoilers();
    Progress solving = PlacementProblem.fixedProgress(progress, STAGE, 0.9);
    boolean isConstrained =
        !workingCopy.conditions().isEmpty()
            || outermost.stream().anyMatch(body -> body.depth() > 0);
    if (placement instanceof StressPlacement stress) {
      project(stress, outside, isConstrained, solving);
    } else if (isConstrained) {
      satisfyRelations(placement, outside, solving);
    }
    int overlaps = OverlapRemoval.separate(workingCopy, bodies, gap / 2, progress);
    annotations.placeAround(bodies, graph.footprint(outermost));
    page.getConnectors().forEach(connectors::update);
    before.denoise();
    // The layout's bends suit only these positions.
    geometries.keySet().stream()
        .filter(connector -> !connector.getBendPoints().isEmpty())
        .forEach(connector -> connector.setDrawnSpan(Rerouting.span(connector)));
    annotations.placeLabels(bodies);
    return overlaps;
  }

  /** Names the user's relations that pull the drawing far from what the layout chose. */
  private void noteSpoilers() {
    List<Relation> spoilers =
        workingCopy.page().getRelations().stream()
            .filter(
                each ->
                    each.isEnabled()
                        && Level.of(each) == Level.REQUIRED
                        && !Relations.nestsMembers(each)
                        && each.getMembers().size() > 1
                        && Relations.violation(each) > gap)
            .toList();
    if (!spoilers.isEmpty()) {
      workingCopy.note(
          "The layout gave way to these relations: " + Descriptions.ofSeveral(spoilers) + ".");
    }
  }

  private double padding(double margin) {
    return Math.min(margin, CONTAINER_PADDING);
  }

  /** Shifts the whole drawing to its pins, and then each connected component to its own. */
  private void moveToPins() {
    PinIndex pins = new PinIndex(workingCopy);
    List<List<RigidBody>> groups = new ArrayList<>(CompoundGraph.components(graph.outermost()));
    groups.add(0, graph.outermost().bodies());
    for (List<RigidBody> group : groups) {
      Vec displacement =
          new Vec(
              pins.displacement(group, Axis.X).orElse(0),
              pins.displacement(group, Axis.Y).orElse(0));
      group.forEach(body -> body.moveBy(displacement));
    }
  }

  /** Solves for the relations. The layout's own constraints are added in order of importance. */
  private void satisfyRelations(
      InitialPlacement placement, ContainmentConstraints outside, Progress progress) {
    ContainmentConstraints inside =
        new ContainmentConstraints(bodies, RigidBody::isActive, this::padding);
    solve(
        List.of(inside, outside),
        progress,
        problem -> {
          List<Constraint> constraints = new ArrayList<>();
          graph
              .subgraphs()
              .forEach(siblings -> constraints.addAll(rankOrderConstraints(problem, siblings)));
          graph
              .subgraphs()
              .forEach(siblings -> constraints.addAll(separationConstraints(problem, siblings)));
          graph
              .subgraphs()
              .forEach(siblings -> constraints.addAll(levelConstraints(problem, siblings)));
          constraints.addAll(placement.constraints(problem));
          return constraints;
        });
  }

  /**
   * Projected majorisation: each step is followed by the nearest placement that meets the
   * constraints.
   */
  private void project(
      StressPlacement stress,
      ContainmentConstraints outside,
      boolean isConstrained,
      Progress progress) {
    ContainmentConstraints inside =
        new ContainmentConstraints(bodies, RigidBody::isActive, this::padding);
    int steps = Math.max(1, Math.min(MAX_PROJECTIONS, PROJECTION_BUDGET / bodies.all().size()));
    for (int step = 0;
        step < steps && (isConstrained || step > 0 || !nearPairs(0).isEmpty());
        step++) {
      if (step > 0) {
        stress.majorise();
      }
      List<List<RigidBody>> pairs = nearPairs(gap);
      solve(
          List.of(inside, outside),
          progress,
          problem ->
              pairs.stream()
                  .map(pair -> leastSeparation(problem, pair.get(0), pair.get(1)))
                  .toList());
    }
  }

  /** Returns the siblings that are less than half the gap, and so much more, apart. */
  private List<List<RigidBody>> nearPairs(double margin) {
    List<List<RigidBody>> pairs = new ArrayList<>();
    for (SiblingGraph siblings : graph.subgraphs()) {
      BoxIndex<RigidBody> seen = new BoxIndex<>();
      for (RigidBody body : siblings.bodies()) {
        seen.query(body.bounds().grown(gap / 2 + margin - Condition.TOLERANCE))
            .forEach(other -> pairs.add(List.of(other, body)));
        seen.put(body, body.bounds());
      }
    }
    return pairs;
  }

  /** Keeps two bodies apart along the axis on which they are furthest apart already. */
  private Constraint leastSeparation(PlacementProblem problem, RigidBody one, RigidBody other) {
    Box a = one.bounds();
    Box b = other.bounds();
    Axis axis = AxisGeometry.gap(a, b, Axis.X) >= AxisGeometry.gap(a, b, Axis.Y) ? Axis.X : Axis.Y;
    boolean inOrder = AxisGeometry.center(a, axis) <= AxisGeometry.center(b, axis);
    return problem.separation(inOrder ? one : other, inOrder ? other : one, axis, gap / 2);
  }

  /** Moves the bodies as little as meets the relations, containment and, if they can hold, more. */
  private void solve(
      List<ContainmentConstraints> containment,
      Progress progress,
      Function<PlacementProblem, List<Constraint>> more) {
    PlacementProblem problem =
        new PlacementProblem(workingCopy, bodies, (body, axis) -> mobility(body), progress);
    List<Constraint> constraints = new ArrayList<>();
    List<Constraint> sizes = new ArrayList<>();
    for (Axis axis : Axis.VALUES) {
      containment.forEach(each -> constraints.addAll(each.constraints(problem, axis)));
      for (RigidBody body : bodies.all()) {
        if (!body.contents().isEmpty()) {
          Linear growth = problem.change(body.shape(), Measure.size(axis));
          sizes.add(growth.atLeast(0));
        }
      }
    }
    constraints.addAll(more.apply(problem));
    constraints.addAll(sizes);
    problem.tryAddEach(constraints);
    problem.solve();
  }

  private static Mobility mobility(RigidBody body) {
    if (body.contents().isEmpty()) {
      return body.isActive() ? Mobility.MOVES : Mobility.FOLLOWS;
    }
    return body.isActive() ? SELECTED_CONTAINER : Mobility.GROWS;
  }

  /** Connected bodies stay in their order along the flow. */
  private List<Constraint> rankOrderConstraints(PlacementProblem problem, SiblingGraph siblings) {
    List<Constraint> constraints = new ArrayList<>();
    Axis axis = flow.along();
    for (SiblingEdge edge : siblings.edges()) {
      Box from = edge.from().bounds();
      Box to = edge.to().bounds();
      double room = Math.min(gap, AxisGeometry.gap(from, to, axis));
      if (room >= 0) {
        boolean rising = AxisGeometry.center(from, axis) < AxisGeometry.center(to, axis);
        RigidBody first = rising ? edge.from() : edge.to();
        constraints.add(problem.separation(first, rising ? edge.to() : edge.from(), axis, room));
      }
    }
    return constraints;
  }

  /** Neighbours across the flow stay in their order, and apart. */
  private List<Constraint> separationConstraints(PlacementProblem problem, SiblingGraph siblings) {
    List<RigidBody> sorted =
        siblings.bodies().stream().sorted(Comparator.comparingDouble(flow::side)).toList();
    List<Box> boxes = sorted.stream().map(RigidBody::bounds).toList();
    return ScanLine.neighbours(boxes, flow.across()).stream()
        .map(
            p ->
                problem.separation(
                    sorted.get(p.first()), sorted.get(p.second()), flow.across(), gap))
        .toList();
  }

  /** Bodies of a connected component that are on one level stay so. */
  private List<Constraint> levelConstraints(PlacementProblem problem, SiblingGraph siblings) {
    List<Constraint> constraints = new ArrayList<>();
    Measure center = Measure.center(flow.along());
    for (List<RigidBody> component : CompoundGraph.components(siblings)) {
      Map<Long, RigidBody> firsts = new HashMap<>();
      for (RigidBody body : component) {
        RigidBody first =
            firsts.putIfAbsent(Math.round(flow.depth(body) * LEVEL_STEPS_PER_PIXEL), body);
        if (first != null) {
          constraints.add(
              problem.at(body.shape(), center).equalTo(problem.at(first.shape(), center)));
        }
      }
    }
    return constraints;
  }
}
