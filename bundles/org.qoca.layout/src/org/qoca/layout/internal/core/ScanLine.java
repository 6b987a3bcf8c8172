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
  public record Pair(int first, int second) {}

  /** Hears of each box as the line reaches or leaves it, with the others that are on the line. */
  private interface Visitor {
    void visit(int box, boolean reached, NavigableSet<Integer> others);
  }

  private record Event(double at, boolean reached, int box) {}

  private ScanLine() {}

  /** The pairs that are next to each other on some line. The boxes come in order along the axis. */
  public static List<Pair> neighbours(List<Box> boxes, Axis axis) {
    Set<Pair> pairs = new LinkedHashSet<>();
    sweep(
        boxes,
        axis,
        (box, reached, others) -> {
          Integer before = others.lower(box);
          Integer after = others.higher(box);
          if (reached && before != null) {
            pairs.add(new Pair(before, box));
          }
          if (reached && after != null) {
            pairs.add(new Pair(box, after));
          }
          if (!reached && before != null && after != null) {
            pairs.add(new Pair(before, after));
          }
        });
    return List.copyOf(pairs);
  }

  /**
   * For each box, the nearest on either side that passes the test, of the first few on its line.
   * The boxes come in order along the axis.
   */
  public static List<Pair> nearest(List<Box> boxes, Axis axis, int few, Predicate<Pair> test) {
    List<Pair> pairs = new ArrayList<>();
    sweep(
        boxes,
        axis,
        (box, reached, others) -> {
          for (int side = 0; reached && side < 2; side++) {
            Integer other = box;
            for (int step = 0; step < few; step++) {
              other = side == 0 ? others.lower(other) : others.higher(other);
              if (other == null) {
                break;
              }
              Pair pair = new Pair(Math.min(box, other), Math.max(box, other));
              if (test.test(pair)) {
                pairs.add(pair);
                break;
              }
            }
          }
        });
    return pairs;
  }

  private static void sweep(List<Box> boxes, Axis axis, Visitor visitor) {
    Axis across = Boxes.across(axis);
    List<Event> events = new ArrayList<>();
    for (int i = 0; i < boxes.size(); i++) {
      // Trimmed, so that boxes that only touch share no line.
      double from = Boxes.start(boxes.get(i), across) + Boxes.EXACT / 2;
      double to = Boxes.end(boxes.get(i), across) - Boxes.EXACT / 2;
      events.add(new Event(from, true, i));
      events.add(new Event(Math.max(to, Math.nextUp(from)), false, i));
    }
    events.sort(Comparator.comparingDouble(Event::at).thenComparing(Event::reached));
    NavigableSet<Integer> onLine = new TreeSet<>();
    for (Event event : events) {
      onLine.remove(event.box);
      visitor.visit(event.box, event.reached, onLine);
      if (event.reached) {
        onLine.add(event.box);
      }
    }
  }
}
