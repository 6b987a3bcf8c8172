package org.qoca.layout.internal.tidy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.qoca.layout.internal.core.AxisGeometry;
import org.qoca.layout.internal.core.RigidBody;
import org.qoca.model.Axis;
import org.qoca.model.Distribute;
import org.qoca.model.QocaFactory;

/** Finds runs of three or more bodies, in an exact row or column, with gaps that are even. */
final class EvenSpacingDetector {
  /** A gap that is off the mean by more than this part of it looks deliberate. */
  private static final double MAX_DEVIATION_FRACTION = 0.3;

  /** Shapes with a gap of fewer pixels abut; that is not spacing. */
  private static final double MIN_GAP = 2;

  private EvenSpacingDetector() {}

  /** Runs along the axis whose gaps are nearly or exactly even. */
  static List<List<RigidBody>> near(NeighbourGraph graph, Axis along) {
    List<List<RigidBody>> runs = new ArrayList<>();
    Deque<List<RigidBody>> open = new ArrayDeque<>(runs(graph, along, 2 * TidyTolerances.NEAR));
    while (!open.isEmpty()) {
      List<RigidBody> run = open.remove();
      double[] gaps = gaps(run, along);
      if (isNearlyEven(gaps)) {
        runs.add(run);
      } else if (largestJump(gaps) >= TidyTolerances.NEAR) {
        open.addAll(split(run, along, largestJump(gaps)));
      }
    }
    return runs;
  }

  static List<List<RigidBody>> exact(NeighbourGraph graph, Axis along) {
    return runs(graph, along, TidyTolerances.EQUAL);
  }

  static Distribute relation(List<RigidBody> run, Axis along) {
    Distribute distribute =
        NeighbourGraph.withMembers(QocaFactory.eINSTANCE.createDistribute(), run);
    distribute.setAxis(along);
    return distribute;
  }

  private static List<List<RigidBody>> runs(NeighbourGraph graph, Axis along, double jump) {
    return AlignmentDetector.exact(graph, AxisGeometry.perpendicular(along)).stream()
        .flatMap(line -> split(line.members(), along, jump).stream())
        .toList();
  }

  /** Splits the line wherever a gap differs from the one before by the jump or more. */
  private static List<List<RigidBody>> split(List<RigidBody> line, Axis along, double jump) {
    double[] gaps = gaps(line, along);
    List<List<RigidBody>> runs = new ArrayList<>();
    int from = 0;
    for (int i = 1; i <= gaps.length; i++) {
      if (i == gaps.length
          || Math.abs(gaps[i] - gaps[i - 1]) >= jump
          || Math.min(gaps[i], gaps[i - 1]) < MIN_GAP) {
        if (i - from > 1) {
          runs.add(line.subList(from, i + 1));
        }
        from = i;
      }
    }
    return runs;
  }

  /** Relations refer to the box before rotation, so the gaps of a rotated shape count as zero. */
  private static double[] gaps(List<RigidBody> line, Axis along) {
    double[] gaps = new double[line.size() - 1];
    for (int i = 0; i < gaps.length; i++) {
      RigidBody first = line.get(i);
      RigidBody second = line.get(i + 1);
      boolean unrotated =
          first.shape().getRotation() % 180 == 0 && second.shape().getRotation() % 180 == 0;
      gaps[i] = unrotated ? AxisGeometry.gap(first.box(), second.box(), along) : 0;
    }
    return gaps;
  }

  private static double largestJump(double[] gaps) {
    return IntStream.range(1, gaps.length)
        .mapToDouble(i -> Math.abs(gaps[i] - gaps[i - 1]))
        .max()
        .orElse(0);
  }

  /** Each gap is near the mean, and the errors do not add up, as they do in a widening series. */
  private static boolean isNearlyEven(double[] gaps) {
    double mean = Arrays.stream(gaps).average().orElse(0);
    // Two gaps are little evidence, so they must be near each other, not just near their mean.
    double allowed =
        TidyTolerances.forSize(mean, MAX_DEVIATION_FRACTION) / (gaps.length == 2 ? 2 : 1);
    double drift = 0;
    double minDrift = 0;
    double maxDrift = 0;
    for (double gap : gaps) {
      if (Math.abs(gap - mean) >= allowed) {
        return false;
      }
      drift += gap - mean;
      minDrift = Math.min(minDrift, drift);
      maxDrift = Math.max(maxDrift, drift);
    }
    return maxDrift - minDrift < TidyTolerances.MAX_SPREAD;
  }
}
