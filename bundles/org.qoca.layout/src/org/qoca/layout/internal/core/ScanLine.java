package org.qoca.layout.internal.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.qoca.model.Axis;
import org.qoca.scene.Box;

/**
 * Finds which boxes are neighbours along an axis, by sweeping a line across it. There are at most
 * three such pairs for each box, and keeping them apart keeps all boxes that share a line apart.
 */
public final class ScanLine {
  /** Two positions in the list of boxes; the first is the smaller. */
  public record IndexPair(int first, int second) {}

  /** Called as the line reaches or leaves each box, with the other boxes that are on the line. */
  private interface ScanVisitor {
    void visit(int box, boolean opens, NavigableSet<Integer> others);
  }

  private record ScanEvent(double at, boolean opens, int box) {}

  private ScanLine() {}

  /** The pairs that are next to each other on some line. The boxes come in order along the axis. */
  public static List<IndexPair> neighbours(List<Box> boxes, Axis axis) {
    Set<IndexPair> pairs = new LinkedHashSet<>();
    sweep(
        boxes,
        axis,
        (box, opens, others) -> {
          Integer before = others.lower(box);
          Integer after = others.higher(box);
          if (opens && before != null) {
            pairs.add(new IndexPair(before, box));
          }
          if (opens && after != null) {
            pairs.add(new IndexPair(box, after));
          }
          if (!opens && before != null && after != null) {
            pairs.add(new IndexPair(before, after));
          }
        });
    return List.copyOf(pairs);
  }

  /**
   * For each box, the nearest on either side that passes the test, of the first few on its line.
   * The boxes come in order along the axis.
   */
  public static List<IndexPair> nearest(
      List<Box> boxes, Axis axis, int maxSteps, Predicate<IndexPair> test) {
    List<IndexPair> pairs = new ArrayList<>();
    sweep(
        boxes,
        axis,
        (box, opens, others) -> {
          for (int side = 0; opens && side < 2; side++) {
            Integer other = box;
            for (int step = 0; step < maxSteps; step++) {
              other = side == 0 ? others.lower(other) : others.higher(other);
              if (other == null) {
                break;
              }
              IndexPair pair = new IndexPair(Math.min(box, other), Math.max(box, other));
              if (test.test(pair)) {
                pairs.add(pair);
                break;
              }
            }
          }
        });
    return pairs;
  }

  private static void sweep(List<Box> boxes, Axis axis, ScanVisitor visitor) {
    Axis across = AxisGeometry.perpendicular(axis);
    List<ScanEvent> events = new ArrayList<>();
    for (int i = 0; i < boxes.size(); i++) {
      // Trimmed, so that boxes that only touch share no line.
      double from = AxisGeometry.start(boxes.get(i), across) + AxisGeometry.EPSILON / 2;
      double to = AxisGeometry.end(boxes.get(i), across) - AxisGeometry.EPSILON / 2;
      events.add(new ScanEvent(from, true, i));
      events.add(new ScanEvent(Math.max(to, Math.nextUp(from)), false, i));
    }
    events.sort(Comparator.comparingDouble(ScanEvent::at).thenComparing(ScanEvent::opens));
    NavigableSet<Integer> onLine = new TreeSet<>();
    for (ScanEvent event : events) {
      onLine.remove(event.box);
      visitor.visit(event.box, event.opens, onLine);
      if (event.opens) {
        onLine.add(event.box);
      }
    }
  }
}
