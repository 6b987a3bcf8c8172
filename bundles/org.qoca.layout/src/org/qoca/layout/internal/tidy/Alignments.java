package org.qoca.layout.internal.tidy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.qoca.diagram.Measure;
import org.qoca.layout.internal.core.Body;
import org.qoca.layout.internal.core.Boxes;
import org.qoca.layout.internal.core.Partition;
import org.qoca.layout.internal.tidy.Survey.Neighbours;
import org.qoca.model.Align;
import org.qoca.model.Anchor;
import org.qoca.model.Axis;
import org.qoca.model.Element;
import org.qoca.model.QocaFactory;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;

/** Finds rows and columns. */
final class Alignments {
  /** Unlike shapes further apart than this are in line only by chance. */
  private static final double REACH = 300;

  /** Likewise the centres of shapes when one is so many times the size of the other. */
  private static final double UNLIKE = 2.5;

  /** Bodies that share an anchor, in their order along the line. */
  record Line(Anchor anchor, List<Body> members) {
    Align relation() {
      Align align = Survey.among(QocaFactory.eINSTANCE.createAlign(), members);
      align.setAnchor(anchor);
      return align;
    }

    private double spread() {
      return Tolerance.spread(members, body -> Measure.of(anchor).of(body.box()));
    }

    /** Centres are the likelier intent, so they may be further out. */
    private double doubt() {
      return Math.max(0, spread() - Tolerance.SAME) * (isCenter(anchor) ? 0.5 : 1);
    }
  }

  private Alignments() {}

  /** The lines on which coordinates on this axis are nearly or exactly equal. */
  static List<Line> near(Survey survey, Axis axis) {
    return lines(survey, axis, (pair, anchor) -> isNear(pair, anchor), new Partition<>());
  }

  /**
   * The exact lines through the chosen neighbours, less what the ties imply. The lines found are
   * added to the ties.
   */
  static List<Line> exact(
      Survey survey, Axis axis, Predicate<Neighbours> chosen, Partition<Element> ties) {
    return lines(survey, axis, (pair, anchor) -> isExact(pair, anchor) && chosen.test(pair), ties);
  }

  static List<Line> exact(Survey survey, Axis axis) {
    return exact(survey, axis, pair -> true, new Partition<>());
  }

  /** Anchors compete for the same bodies, and the longest line wins. */
  private static List<Line> lines(
      Survey survey, Axis axis, BiPredicate<Neighbours, Anchor> test, Partition<Element> ties) {
    Axis along = Boxes.across(axis);
    List<Line> candidates = new ArrayList<>();
    for (Anchor anchor : anchors(axis)) {
      Partition<Body> lines = new Partition<>();
      for (Neighbours pair : survey.neighbours(along)) {
        if (test.test(pair, anchor) && isPlausible(pair, anchor)) {
          lines.join(pair.first(), pair.second());
        }
      }
      for (List<Body> members : lines.sets()) {
        members.sort(Comparator.comparingDouble(body -> Boxes.center(body.box(), along)));
        candidates.add(new Line(anchor, members));
      }
    }
    candidates.removeIf(line -> line.spread() >= Tolerance.SPREAD);
    candidates.sort(
        Comparator.<Line>comparingInt(line -> -line.members.size())
            .thenComparingDouble(Line::doubt));
    List<Line> found = new ArrayList<>();
    for (Line line : candidates) {
      List<Body> members = new ArrayList<>(line.members.subList(0, 1));
      for (Body body : line.members) {
        if (ties.join(members.get(0).shape(), body.shape())) {
          members.add(body);
        }
      }
      if (members.size() > 1) {
        found.add(new Line(line.anchor, members));
      }
    }
    return found;
  }

  /** The centre comes first, and so wins among shapes of one size. */
  static List<Anchor> anchors(Axis axis) {
    return axis == Axis.X
        ? List.of(Anchor.CENTER_X, Anchor.LEFT, Anchor.RIGHT)
        : List.of(Anchor.CENTER_Y, Anchor.TOP, Anchor.BOTTOM);
  }

  private static boolean isCenter(Anchor anchor) {
    return anchor == Anchor.CENTER_X || anchor == Anchor.CENTER_Y;
  }

  private static boolean isExact(Neighbours pair, Anchor anchor) {
    return pair.difference(Measure.of(anchor)) < Tolerance.SAME;
  }

  /** Shapes that are exactly in line by one anchor are not nearly in line by another. */
  private static boolean isNear(Neighbours pair, Anchor anchor) {
    Measure measure = Measure.of(anchor);
    return isExact(pair, anchor)
        || pair.difference(measure) < Tolerance.within(pair.smaller(measure.axis()), 1 / 3.0)
            && anchors(measure.axis()).stream().noneMatch(other -> isExact(pair, other));
  }

  private static boolean isPlausible(Neighbours pair, Anchor anchor) {
    Axis axis = Measure.of(anchor).axis();
    double excess = pair.difference(Measure.size(axis));
    boolean alike = pair.sameKind() && excess < Tolerance.NEAR;
    if (!pair.joined() && !alike && pair.gap(Boxes.across(axis)) > REACH) {
      return false;
    }
    if (isCenter(anchor)) {
      return pair.joined() || excess <= (UNLIKE - 1) * pair.smaller(axis);
    }
    // Relations see a box before rotation, and nobody sees the edges of a caption.
    Shape first = pair.first().shape();
    Shape second = pair.second().shape();
    return first.getRotation() % 180 == 0
        && second.getRotation() % 180 == 0
        && (first.getKind() == ShapeKind.TEXT) == (second.getKind() == ShapeKind.TEXT);
  }
}
