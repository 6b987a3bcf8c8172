package org.qoca.diagram.internal.structure;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Measure;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Finds the nearest place where shapes would cover no others. */
public final class FreePlace {
  /** The room that is left to a neighbour. */
  private static final double GAP = 20;

  /** On a page this crowded, the shapes stay where they were put. */
  private static final int MAX_CANDIDATES = 400;

  private FreePlace() {}

  /**
   * Returns the shortest shift, in steps from one obstacle to the next, after which a box is clear.
   * Of two that are equally short, right and down win.
   *
   * @param isObstacle which of the shapes on the page count
   * @param frames a place within all of these wins over a nearer one outside
   */
  public static Vec shift(
      LivePage live, Box box, Predicate<Shape> isObstacle, Collection<Shape> frames) {
    Queue<Vec> candidates =
        new PriorityQueue<>(
            Comparator.comparing(
                    (Vec shift) ->
                        frames.stream()
                            .anyMatch(
                                frame ->
                                    !Adjacency.holds(
                                        interior(frame), box.moved(shift.x(), shift.y()))))
                .thenComparingDouble(Vec::length)
                .thenComparingDouble(shift -> -2 * shift.x() - shift.y()));
    Set<Vec> seen = new HashSet<>();
    candidates.add(Vec.ZERO);
    while (!candidates.isEmpty() && seen.size() < MAX_CANDIDATES) {
      Vec shift = candidates.remove();
      if (!seen.add(shift)) {
        continue;
      }
      Box at = box.moved(shift.x(), shift.y());
      List<Box> covered =
          live.shapesIn(at).stream()
              .filter(each -> Adjacency.isDrawn(each) && isObstacle.test(each))
              .map(each -> Footprint.of(each, Box.of(each)).extent())
              .filter(each -> Adjacency.separation(each, at) < -Adjacency.CONTACT_TOLERANCE)
              .toList();
      if (covered.isEmpty()) {
        return shift;
      }
      for (Box other : covered) {
        candidates.add(new Vec(other.right() + GAP - box.x(), shift.y()));
        candidates.add(new Vec(shift.x(), other.bottom() + GAP - box.y()));
        candidates.add(new Vec(other.x() - GAP - box.right(), shift.y()));
        candidates.add(new Vec(shift.x(), other.y() - GAP - box.bottom()));
      }
    }
    return Vec.ZERO;
  }

  private static Box interior(Shape frame) {
    Box box = Box.of(frame);
    double left = Elements.headerDepth(frame, Measure.LEFT);
    double top = Elements.headerDepth(frame, Measure.TOP);
    return new Box(
        box.x() + left,
        box.y() + top,
        box.width() - left - Elements.headerDepth(frame, Measure.RIGHT),
        box.height() - top - Elements.headerDepth(frame, Measure.BOTTOM));
  }
}
