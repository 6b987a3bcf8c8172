package org.qoca.layout.internal.core;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.qoca.diagram.Measure;
import org.qoca.diagram.Nesting;
import org.qoca.model.Axis;
import org.qoca.model.LabelPlacement;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.VerticalAlign;
import org.qoca.scene.Box;
import org.qoca.scene.LabelMetrics;
import org.qoca.solver.Constraint;
import org.qoca.solver.Linear;

/** The constraints that keep contents inside the bodies that now enclose them. */
public final class ContainmentConstraints {
  /** The inner body's edge is at least the margin inside the same edge of its parent. */
  private record EdgeMargin(
      RigidBody outer, RigidBody inner, Measure edge, double sign, double margin) {}

  private final List<EdgeMargin> margins = new ArrayList<>();

  /**
   * Measures the margins of the chosen containers.
   *
   * @param minMargin gives the smallest allowed margin from the present one; the title band is
   *     extra
   */
  public ContainmentConstraints(
      BodyTree bodies, Predicate<RigidBody> chosen, DoubleUnaryOperator minMargin) {
    for (RigidBody outer : bodies.all().stream().filter(chosen).toList()) {
      Box room = Box.of(outer.shape());
      for (RigidBody inner : outer.contents()) {
        Box box = inner.bounds();
        if (!AxisGeometry.encloses(room, box)) {
          continue;
        }
        for (Measure edge : List.of(Measure.LEFT, Measure.TOP, Measure.RIGHT, Measure.BOTTOM)) {
          double sign = edge == Measure.start(edge.axis()) ? 1 : -1;
          double now = sign * (edge.of(box) - edge.of(room));
          double band = Math.min(now, titleBand(outer.shape(), edge));
          margins.add(
              new EdgeMargin(outer, inner, edge, sign, band + minMargin.applyAsDouble(now - band)));
        }
      }
    }
  }

  /** The depth that the title of a container takes along one edge. */
  public static double titleBand(Shape shape, Measure edge) {
    if (shape.getKind() == ShapeKind.CONTAINER && shape.getHeaderSize() > 0) {
      return Nesting.headerDepth(shape, edge);
    }
    Measure side = shape.getVerticalAlign() == VerticalAlign.BOTTOM ? Measure.BOTTOM : Measure.TOP;
    boolean titled =
        !shape.getLabel().isBlank() && shape.getLabelPlacement() == LabelPlacement.INSIDE;
    return titled && edge == side ? LabelMetrics.textSize(shape).y() : 0;
  }

  /** The constraints on one axis. */
  public List<Constraint> constraints(PlacementProblem problem, Axis axis) {
    List<Constraint> constraints = new ArrayList<>();
    for (EdgeMargin margin : margins) {
      if (margin.edge.axis() == axis) {
        Linear inner = problem.at(margin.inner, margin.edge);
        Linear outer = problem.at(margin.outer.shape(), margin.edge);
        constraints.add(inner.minus(outer).times(margin.sign).atLeast(margin.margin));
      }
    }
    return constraints;
  }
}
