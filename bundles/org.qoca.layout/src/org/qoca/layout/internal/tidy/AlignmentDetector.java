package org.qoca.layout.internal.tidy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.qoca.diagram.Measure;
import org.qoca.layout.internal.core.AxisGeometry;
import org.qoca.layout.internal.core.RigidBody;
import org.qoca.layout.internal.core.UnionFind;
import org.qoca.layout.internal.tidy.NeighbourGraph.NeighbourPair;
import org.qoca.model.Align;
import org.qoca.model.Anchor;
import org.qoca.model.Axis;
import org.qoca.model.Element;
import org.qoca.model.QocaFactory;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;

/** Finds rows and columns. */
final class AlignmentDetector {
  /** Centres are the likelier intent, so their error counts for less than that of edges. */
  private static final double CENTER_ERROR_FACTOR = 0.5;

  /** An offset of more than this part of the smaller shape looks deliberate. */
  private static final double MAX_OFFSET_FRACTION = 1 / 3.0;

  /** Unlike, unconnected shapes more pixels apart than this are taken to be in line by chance. */
  private static final double MAX_UNRELATED_GAP = 300;

  /**
   * So are the centres of unconnected shapes when one is more than this many times the other's
   * size.
   */
  private static final double MAX_SIZE_RATIO = 2.5;

  /** Bodies that share an anchor, in their order along the line. */
  record AlignedGroup(Anchor anchor, List<RigidBody> members) {
    Align relation() {
      Align align = NeighbourGraph.withMembers(QocaFactory.eINSTANCE.createAlign(), members);
      align.setAnchor(anchor);
      return align;
    }

    private double spread() {
      return TidyTolerances.spread(members, body -> Measure.of(anchor).of(body.box()));
    }

    /** How far the line is from exact; of two lines of one length, the smaller value wins. */
    private double error() {
      return Math.max(0, spread() - TidyTolerances.EQUAL)
          * (isCenter(anchor) ? CENTER_ERROR_FACTOR : 1);
    }
  }

  private AlignmentDetector() {}

  /** The lines on which coordinates on this axis are nearly or exactly equal. */
  static List<AlignedGroup> near(NeighbourGraph graph, Axis axis) {
    return lines(graph, axis, (pair, anchor) -> isNear(pair, anchor), new UnionFind<>());
  }

  /**
   * The exact lines through the chosen neighbours, without members that are already aligned.
   *
   * @param aligned the sets that are already aligned; the lines found are added to it
   */
  static List<AlignedGroup> exact(
      NeighbourGraph graph,
      Axis axis,
      Predicate<NeighbourPair> chosen,
      UnionFind<Element> aligned) {
    return lines(
        graph, axis, (pair, anchor) -> isExact(pair, anchor) && chosen.test(pair), aligned);
  }

  static List<AlignedGroup> exact(NeighbourGraph graph, Axis axis) {
    return exact(graph, axis, pair -> true, new UnionFind<>());
  }

  /** Anchors compete for the same bodies, and the longest line wins. */
  private static List<AlignedGroup> lines(
      NeighbourGraph graph,
      Axis axis,
      BiPredicate<NeighbourPair, Anchor> test,
      UnionFind<Element> aligned) {
    Axis along = AxisGeometry.perpendicular(axis);
    List<AlignedGroup> candidates = new ArrayList<>();
    for (Anchor anchor : anchors(axis)) {
      UnionFind<RigidBody> lines = new UnionFind<>();
      for (NeighbourPair pair : graph.neighbours(along)) {
        if (test.test(pair, anchor) && isPlausible(pair, anchor)) {
          lines.union(pair.first(), pair.second());
        }
      }
      for (List<RigidBody> members : lines.sets()) {
        members.sort(Comparator.comparingDouble(body -> AxisGeometry.center(body.box(), along)));
        candidates.add(new AlignedGroup(anchor, members));
      }
    }
    candidates.removeIf(line -> line.spread() >= TidyTolerances.MAX_SPREAD);
    candidates.sort(
        Comparator.<AlignedGroup>comparingInt(line -> -line.members.size())
            .thenComparingDouble(AlignedGroup::error));
    List<AlignedGroup> found = new ArrayList<>();
    for (AlignedGroup line : candidates) {
      List<RigidBody> members = new ArrayList<>(line.members.subList(0, 1));
      for (RigidBody body : line.members) {
        if (aligned.union(members.get(0).shape(), body.shape())) {
          members.add(body);
        }
      }
      if (members.size() > 1) {
        found.add(new AlignedGroup(line.anchor, members));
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

  private static boolean isExact(NeighbourPair pair, Anchor anchor) {
    return pair.difference(Measure.of(anchor)) < TidyTolerances.EQUAL;
  }

  /** Shapes that are exactly in line by one anchor are not nearly in line by another. */
  private static boolean isNear(NeighbourPair pair, Anchor anchor) {
    Measure measure = Measure.of(anchor);
    return isExact(pair, anchor)
        || pair.difference(measure)
                < TidyTolerances.forSize(pair.smaller(measure.axis()), MAX_OFFSET_FRACTION)
            && anchors(measure.axis()).stream().noneMatch(other -> isExact(pair, other));
  }

  private static boolean isPlausible(NeighbourPair pair, Anchor anchor) {
    Axis axis = Measure.of(anchor).axis();
    double excess = pair.difference(Measure.size(axis));
    boolean alike = pair.sameKind() && excess < TidyTolerances.NEAR;
    if (!pair.connected()
        && !alike
        && pair.gap(AxisGeometry.perpendicular(axis)) > MAX_UNRELATED_GAP) {
      return false;
    }
    if (isCenter(anchor)) {
      return pair.connected() || excess <= (MAX_SIZE_RATIO - 1) * pair.smaller(axis);
    }
    // Relations refer to the box before rotation, and the edges of a text's box are invisible.
    Shape first = pair.first().shape();
    Shape second = pair.second().shape();
    return first.getRotation() % 180 == 0
        && second.getRotation() % 180 == 0
        && (first.getKind() == ShapeKind.TEXT) == (second.getKind() == ShapeKind.TEXT);
  }
}
