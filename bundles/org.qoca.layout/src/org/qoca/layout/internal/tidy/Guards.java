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
import org.qoca.layout.internal.core.Body;
import org.qoca.layout.internal.core.Boxes;
import org.qoca.layout.internal.core.Enclosures;
import org.qoca.layout.internal.core.Partition;
import org.qoca.layout.internal.core.Problem;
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

/** What no step of a tidy may spoil. The draft as it stands meets all of these constraints. */
final class Guards {
  /** Shapes this close are parts of one picture. */
  private static final double TOUCH = 1;

  /** A gap may be halved, but not below this. */
  private static final double NARROW = 6;

  /** An area that moves with a shape: its box, or its label. */
  private record Patch(Shape shape, Box box) {}

  private final Survey survey;
  private final Problem problem;
  private final List<Shape> shapes;
  private final List<Constraint> constraints = new ArrayList<>();

  private Guards(Page page, Survey survey, Problem problem) {
    this.survey = survey;
    this.problem = problem;
    shapes = page.getShapes().stream().filter(shape -> !shape.isHidden()).toList();
  }

  /** The guards, for a problem in which the given bodies may change size. */
  static List<Constraint> of(
      Page page, Survey survey, Looks looks, Problem problem, Set<Body> resized) {
    Guards guards = new Guards(page, survey, problem);
    for (Axis axis : Axis.VALUES) {
      guards.keepLinesAndOrder(axis);
      guards.keepSpacing(axis);
      guards.keepNear(axis, resized);
    }
    guards.keepClear();
    guards.keepLabelsClear(looks);
    guards.keepSizes(resized);
    return guards.constraints;
  }

  private void keepTogether(Shape a, Shape b, Measure measure) {
    constraints.add(problem.change(a, measure).equalTo(problem.change(b, measure)));
  }

  /** What is in line anywhere in the selection stays so, and no centre passes another. */
  private void keepLinesAndOrder(Axis axis) {
    for (Anchor anchor : Alignments.anchors(axis)) {
      Measure measure = Measure.of(anchor);
      List<Shape> sorted =
          shapes.stream()
              .filter(shape -> survey.bodies().of(shape).isActive())
              .sorted(Comparator.comparingDouble(shape -> measure.of(Box.of(shape))))
              .toList();
      for (int i = 1; i < sorted.size(); i++) {
        Shape low = sorted.get(i - 1);
        Shape high = sorted.get(i);
        double apart = measure.of(Box.of(high)) - measure.of(Box.of(low));
        if (apart < Tolerance.SAME) {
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
    for (Alignments.Line line : Alignments.exact(survey, Boxes.across(along))) {
      List<Shape> row = line.members().stream().map(Body::shape).toList();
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
    if (Math.abs(difference.value()) < Tolerance.SAME) {
      constraints.add(difference.equalTo(difference.value()));
    }
  }

  private void keepNear(Axis axis, Set<Body> resized) {
    for (Body body : survey.bodies().all()) {
      for (Measure edge : List.of(Measure.start(axis), Measure.end(axis))) {
        if (edge == Measure.start(axis) || resized.contains(body)) {
          Linear change = problem.change(body.shape(), edge);
          constraints.add(change.atMost(Tolerance.NEAR));
          constraints.add(change.atLeast(-Tolerance.NEAR));
        }
      }
    }
  }

  /** What is apart stays apart, what is inside stays inside, and what touches moves as one. */
  private void keepClear() {
    BoxIndex<Integer> seen = new BoxIndex<>();
    Partition<Shape> pictures = new Partition<>();
    for (int i = 0; i < shapes.size(); i++) {
      Shape shape = shapes.get(i);
      Box box = Boxes.upright(shape);
      for (int near : new TreeSet<>(seen.query(box.grown(4 * Tolerance.NEAR)))) {
        Shape other = shapes.get(near);
        Box otherBox = Boxes.upright(other);
        if (survey.bodies().of(shape) == survey.bodies().of(other)) {
          continue;
        }
        if (Boxes.clearance(box, otherBox) > TOUCH) {
          keepApart(new Patch(shape, box), new Patch(other, otherBox));
        } else if (Boxes.encloses(box, otherBox)) {
          keepInside(shape, other);
        } else if (Boxes.encloses(otherBox, box)) {
          keepInside(other, shape);
        } else if (pictures.join(shape, other)) {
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
  private void keepLabelsClear(Looks looks) {
    List<Patch> patches = new ArrayList<>();
    BoxIndex<Integer> index = new BoxIndex<>();
    shapes.forEach(shape -> patches.add(new Patch(shape, Boxes.upright(shape))));
    shapes.stream()
        .filter(
            shape ->
                shape.getLabelPlacement() != LabelPlacement.INSIDE && !shape.getLabel().isBlank())
        .forEach(shape -> patches.add(new Patch(shape, looks.label(shape))));
    for (int i = 0; i < patches.size(); i++) {
      Patch patch = patches.get(i);
      if (i >= shapes.size()) {
        for (int near : new TreeSet<>(index.query(patch.box.grown(4 * Tolerance.NEAR)))) {
          if (!patches.get(near).box.contains(patch.box)) {
            keepApart(patch, patches.get(near));
          }
        }
      }
      index.put(i, patch.box);
    }
  }

  private void keepApart(Patch a, Patch b) {
    Box first = a.box;
    Box second = b.box;
    Axis axis =
        Boxes.gap(first, second, Axis.X) > Boxes.gap(first, second, Axis.Y) ? Axis.X : Axis.Y;
    boolean rising = Boxes.center(first, axis) < Boxes.center(second, axis);
    keepRoom(
        problem.change(rising ? a.shape : b.shape, Measure.end(axis)),
        problem.change(rising ? b.shape : a.shape, Measure.start(axis)),
        Boxes.gap(first, second, axis));
  }

  private void keepInside(Shape outer, Shape inner) {
    for (Axis axis : Axis.VALUES) {
      Measure start = Measure.start(axis);
      Measure end = Measure.end(axis);
      double before = start.of(Boxes.upright(inner)) - start.of(Boxes.upright(outer));
      double after = end.of(Boxes.upright(outer)) - end.of(Boxes.upright(inner));
      keepRoom(
          problem.change(outer, start),
          problem.change(inner, start),
          before - Enclosures.titleBand(outer, start));
      keepRoom(
          problem.change(inner, end),
          problem.change(outer, end),
          after - Enclosures.titleBand(outer, end));
    }
  }

  /** For the changes of two edges with so much room between them. */
  private void keepRoom(Linear low, Linear high, double room) {
    double spare = Math.max(0, Math.min(room / 2, room - NARROW));
    if (spare < 2 * Tolerance.NEAR) {
      constraints.add(low.minus(high).atMost(spare));
    }
  }

  /** Labels still fit, squares stay square, and twins stay twins. */
  private void keepSizes(Set<Body> resized) {
    Map<List<Object>, Shape> twins = new HashMap<>();
    for (Shape shape : shapes) {
      Shape twin =
          twins.putIfAbsent(List.of(shape.getKind(), shape.getWidth(), shape.getHeight()), shape);
      if (twin != null && survey.bodies().of(twin).parent() == survey.bodies().of(shape).parent()) {
        keepTogether(twin, shape, Measure.WIDTH);
        keepTogether(twin, shape, Measure.HEIGHT);
      }
      if (resized.contains(survey.bodies().of(shape))) {
        Vec least = Sizes.least(shape);
        Linear width = problem.at(shape, Measure.WIDTH);
        Linear height = problem.at(shape, Measure.HEIGHT);
        constraints.add(width.atLeast(least.x()));
        constraints.add(height.atLeast(least.y()));
        keepIfZero(width.minus(height));
      }
    }
  }
}
