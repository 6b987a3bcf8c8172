package org.qoca.layout.internal.tidy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.qoca.diagram.Measure;
import org.qoca.layout.internal.core.AxisGeometry;
import org.qoca.layout.internal.core.RigidBody;
import org.qoca.layout.internal.core.UnionFind;
import org.qoca.layout.internal.tidy.NeighbourGraph.NeighbourPair;
import org.qoca.model.Axis;
import org.qoca.model.LabelPlacement;
import org.qoca.model.QocaFactory;
import org.qoca.model.SameSize;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.LabelMetrics;
import org.qoca.scene.Vec;

/** Finds siblings of one kind that are the same size. */
final class SameSizeDetector {
  /** Sizes that differ by this part of the smaller or more look deliberately different. */
  private static final double MAX_DIFFERENCE_FRACTION = 0.25;

  /** How many of the next wider shapes each one is compared with, which keeps the search linear. */
  private static final int MAX_COMPARISONS = 6;

  /** Kinds whose box is not drawn. */
  private static final Set<ShapeKind> BOXLESS =
      Set.of(ShapeKind.TEXT, ShapeKind.GROUP, ShapeKind.JOINT, ShapeKind.LINE);

  private SameSizeDetector() {}

  /** Groups whose size on the axis is nearly or exactly the same. */
  static List<List<RigidBody>> near(NeighbourGraph graph, Axis axis) {
    return groups(graph, axis, pair -> true);
  }

  static List<List<RigidBody>> exact(NeighbourGraph graph, Axis axis) {
    return groups(graph, axis, pair -> pair.difference(Measure.size(axis)) < TidyTolerances.EQUAL);
  }

  static SameSize relation(List<RigidBody> group, Axis axis) {
    SameSize same = NeighbourGraph.withMembers(QocaFactory.eINSTANCE.createSameSize(), group);
    same.setAxis(axis);
    return same;
  }

  private static List<List<RigidBody>> groups(
      NeighbourGraph graph, Axis axis, Predicate<NeighbourPair> test) {
    Axis other = AxisGeometry.perpendicular(axis);
    List<NeighbourPair> pairs = new ArrayList<>();
    for (NeighbourPair pair : graph.neighbours(other)) {
      // Blank shapes that differ in one size only may be the bars of a chart.
      boolean labelled =
          !pair.first().shape().getLabel().isBlank() && !pair.second().shape().getLabel().isBlank();
      if (isNear(pair, other)
          || labelled && pair.difference(Measure.center(axis)) < TidyTolerances.NEAR) {
        pairs.add(pair);
      }
    }
    for (List<RigidBody> set : graph.bodies().siblings()) {
      List<RigidBody> sorted =
          set.stream()
              .sorted(
                  Comparator.<RigidBody>comparingInt(body -> body.shape().getKind().getValue())
                      .thenComparingDouble(body -> body.box().width())
                      .thenComparingDouble(body -> body.box().height()))
              .toList();
      for (int i = 0; i < sorted.size(); i++) {
        for (RigidBody next :
            sorted.subList(i + 1, Math.min(sorted.size(), i + 1 + MAX_COMPARISONS))) {
          NeighbourPair pair = new NeighbourPair(sorted.get(i), next, false);
          if (isNear(pair, other)) {
            pairs.add(pair);
          }
        }
      }
    }
    UnionFind<RigidBody> groups = new UnionFind<>();
    for (NeighbourPair pair : pairs) {
      if (pair.sameKind()
          && isResizable(pair.first())
          && isResizable(pair.second())
          && isNear(pair, axis)
          && test.test(pair)) {
        groups.union(pair.first(), pair.second());
      }
    }
    return groups.sets().stream()
        .filter(
            group ->
                TidyTolerances.spread(group, b -> AxisGeometry.size(b.box(), axis))
                    < TidyTolerances.MAX_SPREAD)
        .toList();
  }

  private static boolean isNear(NeighbourPair pair, Axis axis) {
    return pair.difference(Measure.size(axis))
        < TidyTolerances.forSize(pair.smaller(axis), MAX_DIFFERENCE_FRACTION);
  }

  /** A label outside its shape marks an icon, whose proportions must not change. */
  private static boolean isResizable(RigidBody body) {
    Shape shape = body.shape();
    return body.shapes().size() == 1
        && shape.getRotation() == 0
        && shape.getLabelPlacement() == LabelPlacement.INSIDE
        && !BOXLESS.contains(shape.getKind());
  }

  /** How small the shape may get with its label fitting no worse than it does now. */
  static Vec minSize(Shape shape) {
    double width = shape.getWidth();
    double needed = LabelMetrics.neededHeight(shape, width);
    Shape words = EcoreUtil.copy(shape);
    words.setLabel(shape.isWrap() ? shape.getLabel().replace(' ', '\n') : shape.getLabel());
    double floor = Math.max(LabelMetrics.neededSize(words).x(), width - 2 * TidyTolerances.NEAR);
    while (width - 1 >= floor && LabelMetrics.neededHeight(shape, width - 1) <= needed) {
      width--;
    }
    return new Vec(width, Math.min(shape.getHeight(), needed));
  }
}
