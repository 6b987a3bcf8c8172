package org.qoca.layout.internal.separate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.qoca.model.support.Progress;

/**
 * Approximately solves variable placement with separation constraints (VPSC) on one axis: minimise
 * the weighted squared distance of points from their desired positions, keeping minimum gaps.
 *
 * <p>In a large set the order and the gaps together couple every point to far-off ones, and the
 * solver needs many merges and splits to reach the optimum. This instead finds a placement that is
 * always feasible and near the optimum, in a bounded number of linear-time rounds. It starts midway
 * between pushing everything up and pushing everything down. Points joined by active constraints
 * form a block. Each round splits blocks at constraints with a negative Lagrange multiplier, and
 * then moves each block toward its optimum until another constraint becomes active.
 */
final class BlockPlacement {
  /** The weight of a point that cannot move. */
  static final double FIXED = Double.POSITIVE_INFINITY;

  /**
   * Divided by the number of points, the number of rounds. It trades movement for time, so a large
   * set gets fewer.
   */
  private static final int ROUND_BUDGET = 600_000;

  /** However large the set, it gets this many rounds to improve on its start. */
  private static final int MIN_ROUNDS = 40;

  /** A smaller set is counted as this large, which caps its rounds in case they never settle. */
  private static final int MIN_BUDGETED_POINTS = 1000;

  /** A shift or a multiplier this small is rounding error. */
  private static final double EPSILON = 1e-9;

  /** The high point is at least the distance beyond the low one, whose index is smaller. */
  record SeparationConstraint(int low, int high, double distance) {}

  private final double[] desired;
  private final double[] weights;

  /** The lower bound that the fixed points put on each point. */
  private final double[] lowerBounds;

  private final SeparationConstraint[] constraints;
  private final int[][] incident;
  private final boolean[] active;
  private final double[] positions;

  /** The points of the current block, each after its parent in the tree of active constraints. */
  private final int[] blockPoints;

  /** All points, the fixed ones first, so that a block that has one is rooted at it. */
  private final int[] roots;

  private final int[] parentConstraint;
  private final int[] blockOf;
  private final double[] multipliers;

  private BlockPlacement(double[] desired, double[] weights, List<SeparationConstraint> given) {
    this.desired = desired;
    this.weights = weights;
    int count = desired.length;
    lowerBounds = new double[count];
    Arrays.setAll(lowerBounds, i -> isFixed(i) ? desired[i] : Double.NEGATIVE_INFINITY);
    constraints =
        feasibleSubset(
            given.stream()
                .sorted(Comparator.comparingInt(SeparationConstraint::low))
                .toArray(SeparationConstraint[]::new));
    int[] degrees = new int[count];
    for (SeparationConstraint constraint : constraints) {
      degrees[constraint.low]++;
      degrees[constraint.high]++;
    }
    incident = Arrays.stream(degrees).mapToObj(int[]::new).toArray(int[][]::new);
    for (int r = 0; r < constraints.length; r++) {
      incident[constraints[r].low][--degrees[constraints[r].low]] = r;
      incident[constraints[r].high][--degrees[constraints[r].high]] = r;
    }
    active = new boolean[constraints.length];
    positions = new double[count];
    blockPoints = new int[count];
    roots =
        IntStream.concat(
                IntStream.range(0, count).filter(this::isFixed),
                IntStream.range(0, count).filter(i -> !isFixed(i)))
            .toArray();
    parentConstraint = new int[count];
    blockOf = new int[count];
    multipliers = new double[count];
  }

  private boolean isFixed(int point) {
    return weights[point] == FIXED;
  }

  /** Leaves out the constraints for which there is no room between fixed points. */
  private SeparationConstraint[] feasibleSubset(SeparationConstraint[] all) {
    double[] upperBounds =
        upperBounds(
            Arrays.stream(all)
                .filter(constraint -> constraint.distance == 0)
                .toArray(SeparationConstraint[]::new));
    List<SeparationConstraint> kept = new ArrayList<>();
    for (SeparationConstraint constraint : all) {
      if (lowerBounds[constraint.low] + constraint.distance
          <= upperBounds[constraint.high] + EPSILON) {
        lowerBounds[constraint.high] =
            Math.max(
                lowerBounds[constraint.high], lowerBounds[constraint.low] + constraint.distance);
        kept.add(constraint);
      }
    }
    return kept.toArray(SeparationConstraint[]::new);
  }

  /** The upper bound that the fixed points put on each point. */
  private double[] upperBounds(SeparationConstraint[] sorted) {
    double[] upperBounds = new double[desired.length];
    Arrays.setAll(upperBounds, i -> isFixed(i) ? desired[i] : Double.POSITIVE_INFINITY);
    pushDown(upperBounds, sorted);
    return upperBounds;
  }

  private static void pushDown(double[] points, SeparationConstraint[] sorted) {
    for (int r = sorted.length - 1; r >= 0; r--) {
      SeparationConstraint constraint = sorted[r];
      points[constraint.low] =
          Math.min(points[constraint.low], points[constraint.high] - constraint.distance);
    }
  }

  /** Returns the positions. The weights must be positive. */
  static double[] place(
      double[] desired,
      double[] weights,
      List<SeparationConstraint> separations,
      Progress progress) {
    BlockPlacement placement = new BlockPlacement(desired, weights, separations);
    placement.initialise();
    boolean changed = true;
    int rounds = Math.max(MIN_ROUNDS, ROUND_BUDGET / Math.max(MIN_BUDGETED_POINTS, desired.length));
    for (int round = 0; round < rounds && changed; round++) {
      progress.report("", 0);
      changed = placement.forEachBlock(placement::split) | placement.forEachBlock(placement::move);
    }
    return placement.positions;
  }

  private void initialise() {
    double[] up = desired.clone();
    double[] down = desired.clone();
    for (SeparationConstraint constraint : constraints) {
      up[constraint.high] = Math.max(up[constraint.high], up[constraint.low] + constraint.distance);
    }
    pushDown(down, constraints);
    // The mean, the minimum and the maximum of two feasible placements are all feasible.
    double[] upperBounds = upperBounds(constraints);
    Arrays.setAll(
        positions, i -> Math.max(lowerBounds[i], Math.min(upperBounds[i], (up[i] + down[i]) / 2)));
  }

  /**
   * Acts on the block in the first entries of {@link #blockPoints}; returns whether anything
   * changed.
   */
  private interface BlockAction {
    boolean apply(int size);
  }

  private boolean forEachBlock(BlockAction action) {
    Arrays.fill(blockOf, -1);
    boolean changed = false;
    for (int root : roots) {
      if (blockOf[root] < 0) {
        changed |= action.apply(collectBlock(root));
      }
    }
    return changed;
  }

  /**
   * Collects the block of the root by following active constraints, and returns its size. Those
   * that would close a cycle or reach a second fixed point are deactivated.
   */
  private int collectBlock(int root) {
    int size = 1;
    blockPoints[0] = root;
    blockOf[root] = root;
    parentConstraint[root] = -1;
    for (int i = 0; i < size; i++) {
      int point = blockPoints[i];
      for (int r : incident[point]) {
        if (active[r] && r != parentConstraint[point]) {
          int other = constraints[r].low + constraints[r].high - point;
          if (blockOf[other] < 0 && !isFixed(other)) {
            blockOf[other] = root;
            parentConstraint[other] = r;
            blockPoints[size++] = other;
          } else if (blockOf[other] == root || isFixed(other)) {
            active[r] = false;
          }
        }
      }
    }
    return size;
  }

  /** The shift that would take the block to its unconstrained optimum. */
  private double optimalShift(int size) {
    if (isFixed(blockPoints[0])) {
      return 0;
    }
    double force = 0;
    double weight = 0;
    for (int i = 0; i < size; i++) {
      force += weights[blockPoints[i]] * (desired[blockPoints[i]] - positions[blockPoints[i]]);
      weight += weights[blockPoints[i]];
    }
    return force / weight;
  }

  private boolean split(int size) {
    double shift = optimalShift(size);
    for (int i = 1; i < size; i++) {
      multipliers[blockPoints[i]] =
          weights[blockPoints[i]] * (desired[blockPoints[i]] - positions[blockPoints[i]] - shift);
    }
    boolean changed = false;
    for (int i = size - 1; i > 0; i--) {
      int point = blockPoints[i];
      SeparationConstraint constraint = constraints[parentConstraint[point]];
      if ((point == constraint.high ? multipliers[point] : -multipliers[point]) > EPSILON) {
        active[parentConstraint[point]] = false;
        changed = true;
      } else {
        multipliers[constraint.low + constraint.high - point] += multipliers[point];
      }
    }
    return changed;
  }

  private boolean move(int size) {
    double shift = optimalShift(size);
    double step = Math.abs(shift);
    if (step < EPSILON) {
      return false;
    }
    int blocking = -1;
    for (int i = 0; i < size; i++) {
      int point = blockPoints[i];
      for (int r : incident[point]) {
        SeparationConstraint constraint = constraints[r];
        if (point == (shift > 0 ? constraint.low : constraint.high)
            && blockOf[constraint.low] != blockOf[constraint.high]) {
          double slack =
              Math.max(
                  0, positions[constraint.high] - positions[constraint.low] - constraint.distance);
          if (slack < step) {
            step = slack;
            blocking = r;
          }
        }
      }
    }
    for (int i = 0; i < size; i++) {
      positions[blockPoints[i]] += Math.copySign(step, shift);
    }
    if (blocking >= 0) {
      active[blocking] = true;
    }
    return true;
  }
}
