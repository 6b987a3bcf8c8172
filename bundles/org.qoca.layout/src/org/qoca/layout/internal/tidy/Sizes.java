package org.qoca.layout.internal.tidy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.qoca.diagram.Measure;
import org.qoca.layout.internal.core.Body;
import org.qoca.layout.internal.core.Boxes;
import org.qoca.layout.internal.core.Partition;
import org.qoca.layout.internal.tidy.Survey.Neighbours;
import org.qoca.model.Axis;
import org.qoca.model.LabelPlacement;
import org.qoca.model.QocaFactory;
import org.qoca.model.SameSize;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Labels;
import org.qoca.scene.Vec;

/** Finds siblings of one kind that are the same size. */
final class Sizes {
  /** Sizes that are near differ by less than this share. */
  private static final double SHARE = 0.25;

  /** How many of the next wider shapes each one is compared with. */
  private static final int LOOK = 6;

  /** Kinds whose box is not what one sees. */
  private static final Set<ShapeKind> BOXLESS =
      Set.of(ShapeKind.TEXT, ShapeKind.GROUP, ShapeKind.JOINT, ShapeKind.LINE);

  private Sizes() {}

  /** Groups whose size on the axis is nearly or exactly the same. */
  static List<List<Body>> near(Survey survey, Axis axis) {
    return groups(survey, axis, pair -> true);
  }

  static List<List<Body>> exact(Survey survey, Axis axis) {
    return groups(survey, axis, pair -> pair.difference(Measure.size(axis)) < Tolerance.SAME);
  }

  static SameSize relation(List<Body> group, Axis axis) {
    SameSize same = Survey.among(QocaFactory.eINSTANCE.createSameSize(), group);
    same.setAxis(axis);
    return same;
  }

  private static List<List<Body>> groups(Survey survey, Axis axis, Predicate<Neighbours> test) {
    Axis other = Boxes.across(axis);
    List<Neighbours> pairs = new ArrayList<>();
    for (Neighbours pair : survey.neighbours(other)) {
      // Blank shapes that differ in one size only may be the bars of a chart.
      boolean labelled =
          !pair.first().shape().getLabel().isBlank() && !pair.second().shape().getLabel().isBlank();
      if (isNear(pair, other)
          || labelled && pair.difference(Measure.center(axis)) < Tolerance.NEAR) {
        pairs.add(pair);
      }
    }
    for (List<Body> set : survey.bodies().siblings()) {
      List<Body> sorted =
          set.stream()
              .sorted(
                  Comparator.<Body>comparingInt(body -> body.shape().getKind().getValue())
                      .thenComparingDouble(body -> body.box().width())
                      .thenComparingDouble(body -> body.box().height()))
              .toList();
      for (int i = 0; i < sorted.size(); i++) {
        for (Body next : sorted.subList(i + 1, Math.min(sorted.size(), i + 1 + LOOK))) {
          Neighbours pair = new Neighbours(sorted.get(i), next, false);
          if (isNear(pair, other)) {
            pairs.add(pair);
          }
        }
      }
    }
    Partition<Body> groups = new Partition<>();
    for (Neighbours pair : pairs) {
      if (pair.sameKind()
          && isResizable(pair.first())
          && isResizable(pair.second())
          && isNear(pair, axis)
          && test.test(pair)) {
        groups.join(pair.first(), pair.second());
      }
    }
    return groups.sets().stream()
        .filter(group -> Tolerance.spread(group, b -> Boxes.size(b.box(), axis)) < Tolerance.SPREAD)
        .toList();
  }

  private static boolean isNear(Neighbours pair, Axis axis) {
    return pair.difference(Measure.size(axis)) < Tolerance.within(pair.smaller(axis), SHARE);
  }

  /** A label outside marks an icon, whose proportions are its own. */
  private static boolean isResizable(Body body) {
    Shape shape = body.shape();
    return body.shapes().size() == 1
        && shape.getRotation() == 0
        && shape.getLabelPlacement() == LabelPlacement.INSIDE
        && !BOXLESS.contains(shape.getKind());
  }

  /** How small the shape may get with its label fitting no worse than it does now. */
  static Vec least(Shape shape) {
    double width = shape.getWidth();
    double needed = Labels.neededHeight(shape, width);
    Shape words = EcoreUtil.copy(shape);
    words.setLabel(shape.isWrap() ? shape.getLabel().replace(' ', '\n') : shape.getLabel());
    double floor = Math.max(Labels.neededSize(words).x(), width - 2 * Tolerance.NEAR);
    while (width - 1 >= floor && Labels.neededHeight(shape, width - 1) <= needed) {
      width--;
    }
    return new Vec(width, Math.min(shape.getHeight(), needed));
  }
}
