package org.qoca.layout.internal.tidy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Measure;
import org.qoca.layout.internal.core.AxisGeometry;
import org.qoca.layout.internal.core.ContainmentConstraints;
import org.qoca.layout.internal.core.PlacementProblem;
import org.qoca.layout.internal.core.RigidBody;
import org.qoca.layout.internal.core.UnionFind;
import org.qoca.model.Anchor;
import org.qoca.model.Axis;
import org.qoca.model.LabelPlacement;
import org.qoca.model.Page;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;
import org.qoca.scene.Vec;
import org.qoca.solver.Constraint;
import org.qoca.solver.Linear;

/** The constraints that no step of a tidy may break. The page as it stands meets all of them. */
final class TidyInvariants {
  /** Two edges can close a gap by twice the tolerance, so a gap of twice that is never halved. */
  private static final double SEARCH_MARGIN = 4 * TidyTolerances.NEAR;

  /** Shapes within this many pixels touch, and are taken for parts of one figure. */
  private static final double TOUCH_TOLERANCE = 1;

  /** A gap may be halved, but not below this many pixels, or the shapes would seem to touch. */
  private static final double MIN_GAP = 6;

  /** An area that moves with a shape: its box, or its label. */
  private record ShapeArea(Shape shape, Box box) {}

  private final NeighbourGraph graph;
  private final PlacementProblem problem;
  private final List<Shape> shapes;
  private final List<Constraint> constraints = new ArrayList<>();

  private TidyInvariants(Page page, NeighbourGraph graph, PlacementProblem problem) {
    this.graph = graph;
    this.problem = problem;
    shapes = page.getShapes().stream().filter(shape -> !shape.isHidden()).toList();
  }

  /** The constraints, for a problem in which the given bodies may change size. */
  static List<Constraint> of(
      Page page,
      NeighbourGraph graph,
      RouteQuality routes,
      PlacementProblem problem,
      Set<RigidBody> resized) {
    TidyInvariants invariants = new TidyInvariants(page, graph, problem);
    for (Axis axis : Axis.VALUES) {
      invariants.keepLinesAndOrder(axis);
      invariants.keepSpacing(axis);
      invariants.limitDisplacement(axis, resized);
    }
    invariants.keepClear();
    invariants.keepLabelsClear(routes);
    invariants.keepSizes(resized);
    return invariants.constraints;
  }

  private void keepTogether(Shape a, Shape b, Measure measure) {
    constraints.add(problem.change(a, measure).equalTo(problem.change(b, measure)));
  }

  /** What is in line anywhere in the selection stays so, and no centre passes another. */
  private void keepLinesAndOrder(Axis axis) {
    for (Anchor anchor : AlignmentDetector.anchors(axis)) {
      Measure measure = Measure.of(anchor);
      List<Shape> sorted =
          shapes.stream()
              .filter(shape -> graph.bodies().of(shape).isActive())
              .sorted(Comparator.comparingDouble(shape -> measure.of(Box.of(shape))))
              .toList();
      for (int i = 1; i < sorted.size(); i++) {
        Shape low = sorted.get(i - 1);
        Shape high = sorted.get(i);
        double apart = measure.of(Box.of(high)) - measure.of(Box.of(low));
        if (apart < TidyTolerances.EQUAL) {
          keepTogether(low, high, measure);
        } else if (apart <= Condition.TOLERANCE) {
          Linear difference = problem.at(high, measure).minus(problem.at(low, measure));
          constraints.addAll(List.of(difference.atLeast(0), difference.atMost(apart)));
        } else if (measure == Measure.center(axis)) {
          constraints.add(problem.at(low, measure).atMost(problem.at(high, measure)));
        }
      }
    }
  }

  /** Even gaps stay even, and so do even steps between centres. */
  private void keepSpacing(Axis along) {
    Measure center = Measure.center(along);
    for (AlignmentDetector.AlignedGroup line :
        AlignmentDetector.exact(graph, AxisGeometry.perpendicular(along))) {
      List<Shape> row = line.members().stream().map(RigidBody::shape).toList();
      for (int i = 2; i < row.size(); i++) {
        Linear twice = problem.at(row.get(i - 1), center).times(2);
        Shape before = row.get(i - 2);
        Shape after = row.get(i);
        keepIfZero(problem.at(before, center).plus(problem.at(after, center)).minus(twice));
        keepIfZero(
            problem
                .at(before, Measure.end(along))
                .plus(problem.at(after, Measure.start(along)))
                .minus(twice));
      }
    }
  }

  private void keepIfZero(Linear difference) {
    if (Math.abs(difference.value()) < TidyTolerances.EQUAL) {
      constraints.add(difference.equalTo(difference.value()));
    }
  }

  private void limitDisplacement(Axis axis, Set<RigidBody> resized) {
    for (RigidBody body : graph.bodies().all()) {
      for (Measure edge : List.of(Measure.start(axis), Measure.end(axis))) {
        if (edge == Measure.start(axis) || resized.contains(body)) {
          Linear change = problem.change(body.shape(), edge);
          constraints.add(change.atMost(TidyTolerances.NEAR));
          constraints.add(change.atLeast(-TidyTolerances.NEAR));
        }
      }
    }
  }

  /** What is apart stays apart, what is inside stays inside, and what touches moves as one. */
  private void keepClear() {
    BoxIndex<Integer> seen = new BoxIndex<>();
    UnionFind<Shape> figures = new UnionFind<>();
    for (int i = 0; i < shapes.size(); i++) {
      Shape shape = shapes.get(i);
      Box box = AxisGeometry.boundingBox(shape);
      for (int near : new TreeSet<>(seen.query(box.grown(SEARCH_MARGIN)))) {
        Shape other = shapes.get(near);
        Box otherBox = AxisGeometry.boundingBox(other);
        if (graph.bodies().of(shape) == graph.bodies().of(other)) {
          continue;
        }
        if (AxisGeometry.clearance(box, otherBox) > TOUCH_TOLERANCE) {
          keepApart(new ShapeArea(shape, box), new ShapeArea(other, otherBox));
        } else if (AxisGeometry.encloses(box, otherBox)) {
          keepInside(shape, other);
        } else if (AxisGeometry.encloses(otherBox, box)) {
          keepInside(other, shape);
        } else if (figures.union(shape, other)) {
          for (Axis axis : Axis.VALUES) {
            keepTogether(shape, other, Measure.start(axis));
            constraints.add(problem.change(shape, Measure.size(axis)).equalTo(0));
            constraints.add(problem.change(other, Measure.size(axis)).equalTo(0));
          }
        }
      }
      seen.put(i, box);
    }
  }

  /** A label outside its shape keeps its distance from other shapes and labels. */
  private void keepLabelsClear(RouteQuality routes) {
    List<ShapeArea> areas = new ArrayList<>();
    BoxIndex<Integer> index = new BoxIndex<>();
    shapes.forEach(shape -> areas.add(new ShapeArea(shape, AxisGeometry.boundingBox(shape))));
    shapes.stream()
        .filter(
            shape ->
                shape.getLabelPlacement() != LabelPlacement.INSIDE && !shape.getLabel().isBlank())
        .forEach(shape -> areas.add(new ShapeArea(shape, routes.labelBox(shape))));
    for (int i = 0; i < areas.size(); i++) {
      ShapeArea area = areas.get(i);
      if (i >= shapes.size()) {
        for (int near : new TreeSet<>(index.query(area.box.grown(SEARCH_MARGIN)))) {
          if (!areas.get(near).box.contains(area.box)) {
            keepApart(area, areas.get(near));
          }
        }
      }
      index.put(i, area.box);
    }
  }

  private void keepApart(ShapeArea a, ShapeArea b) {
    Box first = a.box;
    Box second = b.box;
    Axis axis =
        AxisGeometry.gap(first, second, Axis.X) > AxisGeometry.gap(first, second, Axis.Y)
            ? Axis.X
            : Axis.Y;
    boolean rising = AxisGeometry.center(first, axis) < AxisGeometry.center(second, axis);
    keepRoom(
        problem.change(rising ? a.shape : b.shape, Measure.end(axis)),
        problem.change(rising ? b.shape : a.shape, Measure.start(axis)),
        AxisGeometry.gap(first, second, axis));
  }

  private void keepInside(Shape outer, Shape inner) {
    for (Axis axis : Axis.VALUES) {
      Measure start = Measure.start(axis);
      Measure end = Measure.end(axis);
      double before =
          start.of(AxisGeometry.boundingBox(inner)) - start.of(AxisGeometry.boundingBox(outer));
      double after =
          end.of(AxisGeometry.boundingBox(outer)) - end.of(AxisGeometry.boundingBox(inner));
      keepRoom(
          problem.change(outer, start),
          problem.change(inner, start),
          before - ContainmentConstraints.titleBand(outer, start));
      keepRoom(
          problem.change(inner, end),
          problem.change(outer, end),
          after - ContainmentConstraints.titleBand(outer, end));
    }
  }

  /** Limits how far two edges, given by their displacements, may close the room between them. */
  private void keepRoom(Linear low, Linear high, double room) {
    double allowed = Math.max(0, Math.min(room / 2, room - MIN_GAP));
    if (allowed < 2 * TidyTolerances.NEAR) {
      constraints.add(low.minus(high).atMost(allowed));
    }
  }

  /** Labels still fit, squares stay square, and siblings of one kind and size stay equal. */
  private void keepSizes(Set<RigidBody> resized) {
    Map<List<Object>, Shape> firstOfSize = new HashMap<>();
    for (Shape shape : shapes) {
      Shape first =
          firstOfSize.putIfAbsent(
              List.of(shape.getKind(), shape.getWidth(), shape.getHeight()), shape);
      if (first != null && graph.bodies().of(first).parent() == graph.bodies().of(shape).parent()) {
        keepTogether(first, shape, Measure.WIDTH);
        keepTogether(first, shape, Measure.HEIGHT);
      }
      if (resized.contains(graph.bodies().of(shape))) {
        Vec minSize = SameSizeDetector.minSize(shape);
        Linear width = problem.at(shape, Measure.WIDTH);
        Linear height = problem.at(shape, Measure.HEIGHT);
        constraints.add(width.atLeast(minSize.x()));
        constraints.add(height.atLeast(minSize.y()));
        keepIfZero(width.minus(height));
      }
    }
  }
}
