package org.qoca.layout.internal.separate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.qoca.diagram.Measure;
import org.qoca.layout.internal.core.Body;
import org.qoca.layout.internal.core.Boxes;
import org.qoca.layout.internal.core.Pins;
import org.qoca.layout.internal.core.Problem;
import org.qoca.layout.internal.core.ScanLine;
import org.qoca.model.Axis;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;
import org.qoca.scene.Vec;
import org.qoca.solver.Constraint;
import org.qoca.solver.Linear;
import org.qoca.solver.Variable;

/** Sibling bodies that are to come apart, with the places and the order that they started in. */
final class Crowd {
  /** How many boxes on its line each one considers, which keeps the first pass linear. */
  private static final int LOOK = 12;

  /** Boxes with one centre have no order, so they are dealt out into the cells of a grid. */
  private record Cell(int column, int row) {
    int on(Axis axis) {
      return axis == Axis.X ? column : row;
    }
  }

  /** Two bodies that are to lie one after the other. */
  record Split(Body first, Body second, double gap) {}

  private final List<Body> bodies;
  private final double gap;
  private final Map<Body, Box> homes = new HashMap<>();
  private final Map<Axis, List<List<Body>>> ties = new HashMap<>();
  private final Map<Axis, Map<Body, Integer>> ranks = new HashMap<>();
  private final Map<Body, Cell> cells = new HashMap<>();
  private final Map<Axis, List<Split>> pileSplits =
      Map.of(Axis.X, new ArrayList<>(), Axis.Y, new ArrayList<>());

  Crowd(List<Body> bodies, double gap) {
    this.bodies = bodies;
    this.gap = gap;
    bodies.forEach(body -> homes.put(body, body.bounds()));
    Axis.VALUES.forEach(this::rank);
    Map<Cell, List<Body>> piles = new LinkedHashMap<>();
    for (Body body : bodies) {
      piles.computeIfAbsent(spot(body), key -> new ArrayList<>()).add(body);
    }
    piles.values().forEach(this::deal);
  }

  private void rank(Axis axis) {
    ToDoubleFunction<Body> center = body -> Boxes.center(body.box(), axis);
    List<List<Body>> groups = new ArrayList<>();
    Map<Body, Integer> rank = new HashMap<>();
    double last = Double.NEGATIVE_INFINITY;
    for (Body body : bodies.stream().sorted(Comparator.comparingDouble(center)).toList()) {
      if (center.applyAsDouble(body) > last + Boxes.EXACT) {
        groups.add(new ArrayList<>());
      }
      last = center.applyAsDouble(body);
      groups.get(groups.size() - 1).add(body);
      rank.put(body, groups.size() - 1);
    }
    ties.put(axis, groups);
    ranks.put(axis, rank);
  }

  private Cell spot(Body body) {
    return new Cell(ranks.get(Axis.X).get(body), ranks.get(Axis.Y).get(body));
  }

  private void deal(List<Body> pile) {
    double width = pile.stream().mapToDouble(body -> homes.get(body).width() + gap).sum();
    double height = pile.stream().mapToDouble(body -> homes.get(body).height() + gap).sum();
    int columns = (int) Math.max(1, Math.round(Math.sqrt(pile.size() * height / width)));
    for (int i = 0; i < pile.size(); i++) {
      cells.put(pile.get(i), new Cell(i % columns, i / columns));
      if (i % columns > 0) {
        pileSplits.get(Axis.X).add(new Split(pile.get(i - 1), pile.get(i), gap));
      }
      if (i >= columns) {
        pileSplits.get(Axis.Y).add(new Split(pile.get(i - columns), pile.get(i), gap));
      }
    }
  }

  List<Body> bodies() {
    return bodies;
  }

  Box home(Body body) {
    return homes.get(body);
  }

  /** The sum of the squared distances from home. */
  double movement() {
    double sum = 0;
    for (Body body : bodies) {
      Vec shift = body.bounds().center().minus(home(body).center());
      sum += shift.dot(shift);
    }
    return sum;
  }

  /** That no centre passes another. Level ones may part, so a free variable stands between ties. */
  List<Constraint> order(Problem problem, Axis axis) {
    Function<Body, Linear> center = body -> problem.at(body.shape(), Measure.center(axis));
    List<Constraint> constraints = new ArrayList<>();
    List<List<Body>> groups = ties.get(axis);
    for (int i = 1; i < groups.size(); i++) {
      List<Linear> low = groups.get(i - 1).stream().map(center).toList();
      List<Linear> high = groups.get(i).stream().map(center).toList();
      if (low.size() * high.size() <= low.size() + high.size()) {
        low.forEach(a -> high.forEach(b -> constraints.add(a.atMost(b))));
      } else {
        Variable fence = Variable.sedentary("fence", high.get(0).value(), 0);
        low.forEach(a -> constraints.add(a.atMost(fence)));
        high.forEach(b -> constraints.add(b.atLeast(fence)));
      }
    }
    return constraints;
  }

  /**
   * Moves the bodies, in the order that they had when the splits were made, close to the nearest
   * placement that meets the splits and keeps the order. Of relations it honours only pins.
   */
  void slide(Axis axis, List<Body> sorted, List<Split> splits, Pins pins, Progress progress) {
    Map<Body, Integer> numbers = new HashMap<>();
    double[] wanted = new double[2 * sorted.size()];
    double[] weights = new double[wanted.length];
    List<Beads.Rod> rods = new ArrayList<>();
    int count = 0;
    int tieStart = 0;
    int fence = -1;
    for (int i = 0; i < sorted.size(); i++) {
      Body body = sorted.get(i);
      int rank = ranks.get(axis).get(body);
      if (i > 0 && rank != ranks.get(axis).get(sorted.get(i - 1))) {
        fence = count - 1;
        if (count - tieStart > 1) {
          fence = count++;
          wanted[fence] = wanted[fence - 1];
          weights[fence] = Boxes.EXACT;
          for (int tied = tieStart; tied < fence; tied++) {
            rods.add(new Beads.Rod(tied, fence, 0));
          }
        }
        tieStart = count;
      }
      if (fence >= 0) {
        rods.add(new Beads.Rod(fence, count, 0));
      }
      numbers.put(body, count);
      wanted[count] = Boxes.center(body.box(), axis);
      weights[count++] = 1;
    }
    for (Split split : splits) {
      int low = numbers.get(split.first);
      int high = numbers.get(split.second);
      double room =
          Boxes.start(split.second.bounds(), axis) - Boxes.end(split.first.bounds(), axis);
      rods.add(new Beads.Rod(low, high, wanted[high] - wanted[low] + split.gap - room));
    }
    double[] aims = Arrays.copyOf(wanted, count);
    numbers.forEach(
        (body, i) ->
            pins.miss(List.of(body), axis)
                .ifPresent(
                    miss -> {
                      aims[i] += miss;
                      weights[i] = Beads.FIXED;
                    }));
    double[] at = Beads.place(aims, weights, rods, progress);
    numbers.forEach((body, i) -> body.moveBy(Boxes.vec(axis, at[i] - wanted[i], 0)));
  }

  /** The split that would part the same two bodies along the other axis. */
  Split turned(Split split, Axis other) {
    List<Body> sorted = sorted(other);
    return sorted.indexOf(split.first) < sorted.indexOf(split.second)
        ? split
        : new Split(split.second, split.first, split.gap);
  }

  /** Splits along the axis for all bodies that now share a line, after which none overlap. */
  List<Split> splitAll(Axis axis) {
    List<Body> sorted = sorted(axis);
    return splits(sorted, ScanLine.neighbours(sorted.stream().map(Body::bounds).toList(), axis));
  }

  /** Splits along the axis for the bodies that the choice would rather part that way. */
  List<Split> splitSome(Axis axis, Choice choice) {
    List<Body> sorted = sorted(axis);
    List<Box> boxes = sorted.stream().map(Body::bounds).toList();
    Predicate<ScanLine.Pair> wanted =
        pair ->
            !spot(sorted.get(pair.first())).equals(spot(sorted.get(pair.second())))
                && choice.parts(boxes.get(pair.first()), boxes.get(pair.second()), axis);
    List<Split> splits = splits(sorted, ScanLine.nearest(boxes, axis, LOOK, wanted));
    splits.addAll(pileSplits.get(axis));
    return splits;
  }

  /** In order along the axis. Bodies that were level come in the order that they now have. */
  List<Body> sorted(Axis axis) {
    Map<Body, Integer> rank = ranks.get(axis);
    return bodies.stream()
        .sorted(
            Comparator.<Body>comparingInt(rank::get)
                .thenComparingLong(body -> Math.round(Boxes.center(body.box(), axis) * 1000))
                .thenComparingInt(body -> cells.get(body).on(axis)))
        .toList();
  }

  private List<Split> splits(List<Body> sorted, List<ScanLine.Pair> pairs) {
    List<Split> splits = new ArrayList<>();
    for (ScanLine.Pair pair : pairs) {
      Body first = sorted.get(pair.first());
      Body second = sorted.get(pair.second());
      splits.add(new Split(first, second, gap(first, second)));
    }
    return splits;
  }

  /** Bodies that were clear of each other need no more room than they had. */
  double gap(Body a, Body b) {
    double clearance = Boxes.clearance(home(a), home(b));
    return clearance < -Boxes.EXACT ? gap : Math.min(gap, Math.max(0, clearance));
  }

  /** Pairs that overlap now, up to a number of them. */
  List<Split> overlaps(int most) {
    List<Split> found = new ArrayList<>();
    List<Box> boxes = bodies.stream().map(Body::bounds).toList();
    BoxIndex<Integer> seen = new BoxIndex<>();
    for (int i = 0; i < boxes.size() && found.size() < most; i++) {
      for (int other : new TreeSet<>(seen.query(boxes.get(i)))) {
        if (Boxes.overlap(boxes.get(i), boxes.get(other))) {
          Body first = bodies.get(other);
          found.add(new Split(first, bodies.get(i), gap(first, bodies.get(i))));
        }
      }
      seen.put(i, boxes.get(i));
    }
    return found;
  }
}
