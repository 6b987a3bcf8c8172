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
import org.qoca.layout.internal.core.AxisGeometry;
import org.qoca.layout.internal.core.PinIndex;
import org.qoca.layout.internal.core.PlacementProblem;
import org.qoca.layout.internal.core.RigidBody;
import org.qoca.layout.internal.core.ScanLine;
import org.qoca.model.Axis;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;
import org.qoca.scene.Vec;
import org.qoca.solver.Constraint;
import org.qoca.solver.Linear;
import org.qoca.solver.Variable;

/** Sibling bodies whose overlap is to be removed, with their original positions and order. */
final class SiblingSet {
  /**
   * Centres are sorted to a thousandth of a pixel, so that rounding error does not reorder them.
   */
  private static final double SORT_STEPS_PER_PIXEL = 1000;

  /** How many boxes on its scan line each one considers, which keeps the first pass linear. */
  private static final int MAX_SCAN_NEIGHBOURS = 12;

  /**
   * A column and a row. Boxes with the same centre have no order, so they are spread over a grid.
   */
  private record GridPosition(int column, int row) {
    int on(Axis axis) {
      return axis == Axis.X ? column : row;
    }
  }

  /** Two bodies that are to lie one after the other, at least the gap apart. */
  record SeparatedPair(RigidBody first, RigidBody second, double gap) {}

  private final List<RigidBody> bodies;
  private final double gap;
  private final Map<RigidBody, Box> originalBounds = new HashMap<>();
  private final Map<Axis, List<List<RigidBody>>> tieGroups = new HashMap<>();
  private final Map<Axis, Map<RigidBody, Integer>> ranks = new HashMap<>();
  private final Map<RigidBody, GridPosition> gridPositions = new HashMap<>();
  private final Map<Axis, List<SeparatedPair>> coincidentPairs =
      Map.of(Axis.X, new ArrayList<>(), Axis.Y, new ArrayList<>());

  SiblingSet(List<RigidBody> bodies, double gap) {
    this.bodies = bodies;
    this.gap = gap;
    bodies.forEach(body -> originalBounds.put(body, body.bounds()));
    Axis.VALUES.forEach(this::rank);
    Map<GridPosition, List<RigidBody>> coincidentGroups = new LinkedHashMap<>();
    for (RigidBody body : bodies) {
      coincidentGroups.computeIfAbsent(rankPair(body), key -> new ArrayList<>()).add(body);
    }
    coincidentGroups.values().forEach(this::spreadOnGrid);
  }

  private void rank(Axis axis) {
    ToDoubleFunction<RigidBody> center = body -> AxisGeometry.center(body.box(), axis);
    List<List<RigidBody>> groups = new ArrayList<>();
    Map<RigidBody, Integer> rank = new HashMap<>();
    double last = Double.NEGATIVE_INFINITY;
    for (RigidBody body : bodies.stream().sorted(Comparator.comparingDouble(center)).toList()) {
      if (center.applyAsDouble(body) > last + AxisGeometry.EPSILON) {
        groups.add(new ArrayList<>());
      }
      last = center.applyAsDouble(body);
      groups.get(groups.size() - 1).add(body);
      rank.put(body, groups.size() - 1);
    }
    tieGroups.put(axis, groups);
    ranks.put(axis, rank);
  }

  private GridPosition rankPair(RigidBody body) {
    return new GridPosition(ranks.get(Axis.X).get(body), ranks.get(Axis.Y).get(body));
  }

  private void spreadOnGrid(List<RigidBody> coincident) {
    double width =
        coincident.stream().mapToDouble(body -> originalBounds.get(body).width() + gap).sum();
    double height =
        coincident.stream().mapToDouble(body -> originalBounds.get(body).height() + gap).sum();
    int columns = (int) Math.max(1, Math.round(Math.sqrt(coincident.size() * height / width)));
    for (int i = 0; i < coincident.size(); i++) {
      gridPositions.put(coincident.get(i), new GridPosition(i % columns, i / columns));
      if (i % columns > 0) {
        coincidentPairs
            .get(Axis.X)
            .add(new SeparatedPair(coincident.get(i - 1), coincident.get(i), gap));
      }
      if (i >= columns) {
        coincidentPairs
            .get(Axis.Y)
            .add(new SeparatedPair(coincident.get(i - columns), coincident.get(i), gap));
      }
    }
  }

  List<RigidBody> bodies() {
    return bodies;
  }

  Box originalBounds(RigidBody body) {
    return originalBounds.get(body);
  }

  /** The sum of the squared distances from the original positions. */
  double movement() {
    double sum = 0;
    for (RigidBody body : bodies) {
      Vec shift = body.bounds().center().minus(originalBounds(body).center());
      sum += shift.dot(shift);
    }
    return sum;
  }

  /**
   * The constraints that no centre passes another. Bodies with equal centres have no order among
   * themselves, so a free variable separates one such group from the next.
   */
  List<Constraint> orderConstraints(PlacementProblem problem, Axis axis) {
    Function<RigidBody, Linear> center = body -> problem.at(body.shape(), Measure.center(axis));
    List<Constraint> constraints = new ArrayList<>();
    List<List<RigidBody>> groups = tieGroups.get(axis);
    for (int i = 1; i < groups.size(); i++) {
      List<Linear> low = groups.get(i - 1).stream().map(center).toList();
      List<Linear> high = groups.get(i).stream().map(center).toList();
      if (low.size() * high.size() <= low.size() + high.size()) {
        low.forEach(a -> high.forEach(b -> constraints.add(a.atMost(b))));
      } else {
        Variable separator = Variable.sedentary("fence", high.get(0).value(), 0);
        low.forEach(a -> constraints.add(a.atMost(separator)));
        high.forEach(b -> constraints.add(b.atLeast(separator)));
      }
    }
    return constraints;
  }

  /**
   * Moves the bodies close to the nearest placement that separates the pairs and keeps the order,
   * without the general solver. Of the relations it honours only pins.
   *
   * @param sorted the bodies in the order that they had when the pairs were chosen
   */
  void placeByBlocks(
      Axis axis,
      List<RigidBody> sorted,
      List<SeparatedPair> separations,
      PinIndex pins,
      Progress progress) {
    Map<RigidBody, Integer> indices = new HashMap<>();
    double[] wanted = new double[2 * sorted.size()];
    double[] weights = new double[wanted.length];
    List<BlockPlacement.SeparationConstraint> constraints = new ArrayList<>();
    int count = 0;
    int tieStart = 0;
    int separator = -1;
    for (int i = 0; i < sorted.size(); i++) {
      RigidBody body = sorted.get(i);
      int rank = ranks.get(axis).get(body);
      if (i > 0 && rank != ranks.get(axis).get(sorted.get(i - 1))) {
        separator = count - 1;
        if (count - tieStart > 1) {
          separator = count++;
          wanted[separator] = wanted[separator - 1];
          weights[separator] = AxisGeometry.EPSILON;
          for (int tied = tieStart; tied < separator; tied++) {
            constraints.add(new BlockPlacement.SeparationConstraint(tied, separator, 0));
          }
        }
        tieStart = count;
      }
      if (separator >= 0) {
        constraints.add(new BlockPlacement.SeparationConstraint(separator, count, 0));
      }
      indices.put(body, count);
      wanted[count] = AxisGeometry.center(body.box(), axis);
      weights[count++] = 1;
    }
    for (SeparatedPair separation : separations) {
      int low = indices.get(separation.first);
      int high = indices.get(separation.second);
      double room =
          AxisGeometry.start(separation.second.bounds(), axis)
              - AxisGeometry.end(separation.first.bounds(), axis);
      constraints.add(
          new BlockPlacement.SeparationConstraint(
              low, high, wanted[high] - wanted[low] + separation.gap - room));
    }
    double[] targets = Arrays.copyOf(wanted, count);
    indices.forEach(
        (body, i) ->
            pins.displacement(List.of(body), axis)
                .ifPresent(
                    displacement -> {
                      targets[i] += displacement;
                      weights[i] = BlockPlacement.FIXED;
                    }));
    double[] at = BlockPlacement.place(targets, weights, constraints, progress);
    indices.forEach((body, i) -> body.moveBy(AxisGeometry.vec(axis, at[i] - wanted[i], 0)));
  }

  /** The pair that would separate the same two bodies along the other axis. */
  SeparatedPair onOtherAxis(SeparatedPair separation, Axis other) {
    List<RigidBody> sorted = sorted(other);
    return sorted.indexOf(separation.first) < sorted.indexOf(separation.second)
        ? separation
        : new SeparatedPair(separation.second, separation.first, separation.gap);
  }

  /** Pairs for all bodies that now share a scan line. Once they are separated, none overlap. */
  List<SeparatedPair> allPairs(Axis axis) {
    List<RigidBody> sorted = sorted(axis);
    return toSeparatedPairs(
        sorted, ScanLine.neighbours(sorted.stream().map(RigidBody::bounds).toList(), axis));
  }

  /** Pairs for the bodies that the heuristic would separate along this axis. */
  List<SeparatedPair> preferredPairs(Axis axis, AxisHeuristic heuristic) {
    List<RigidBody> sorted = sorted(axis);
    List<Box> boxes = sorted.stream().map(RigidBody::bounds).toList();
    Predicate<ScanLine.IndexPair> wanted =
        pair ->
            !rankPair(sorted.get(pair.first())).equals(rankPair(sorted.get(pair.second())))
                && heuristic.prefers(boxes.get(pair.first()), boxes.get(pair.second()), axis);
    List<SeparatedPair> separations =
        toSeparatedPairs(sorted, ScanLine.nearest(boxes, axis, MAX_SCAN_NEIGHBOURS, wanted));
    separations.addAll(coincidentPairs.get(axis));
    return separations;
  }

  /**
   * The bodies in their original order along the axis; ties come in the order that they now have.
   */
  List<RigidBody> sorted(Axis axis) {
    Map<RigidBody, Integer> rank = ranks.get(axis);
    return bodies.stream()
        .sorted(
            Comparator.<RigidBody>comparingInt(rank::get)
                .thenComparingLong(
                    body ->
                        Math.round(AxisGeometry.center(body.box(), axis) * SORT_STEPS_PER_PIXEL))
                .thenComparingInt(body -> gridPositions.get(body).on(axis)))
        .toList();
  }

  private List<SeparatedPair> toSeparatedPairs(
      List<RigidBody> sorted, List<ScanLine.IndexPair> pairs) {
    List<SeparatedPair> separations = new ArrayList<>();
    for (ScanLine.IndexPair pair : pairs) {
      RigidBody first = sorted.get(pair.first());
      RigidBody second = sorted.get(pair.second());
      separations.add(new SeparatedPair(first, second, gap(first, second)));
    }
    return separations;
  }

  /** The gap to keep. Bodies that did not overlap need no more room than they had. */
  double gap(RigidBody a, RigidBody b) {
    double clearance = AxisGeometry.clearance(originalBounds(a), originalBounds(b));
    return clearance < -AxisGeometry.EPSILON ? gap : Math.min(gap, Math.max(0, clearance));
  }

  /** Pairs that overlap now, up to a number of them. */
  List<SeparatedPair> overlaps(int limit) {
    List<SeparatedPair> found = new ArrayList<>();
    List<Box> boxes = bodies.stream().map(RigidBody::bounds).toList();
    BoxIndex<Integer> seen = new BoxIndex<>();
    for (int i = 0; i < boxes.size() && found.size() < limit; i++) {
      for (int other : new TreeSet<>(seen.query(boxes.get(i)))) {
        if (AxisGeometry.overlap(boxes.get(i), boxes.get(other))) {
          RigidBody first = bodies.get(other);
          found.add(new SeparatedPair(first, bodies.get(i), gap(first, bodies.get(i))));
        }
      }
      seen.put(i, boxes.get(i));
    }
    return found;
  }
}
