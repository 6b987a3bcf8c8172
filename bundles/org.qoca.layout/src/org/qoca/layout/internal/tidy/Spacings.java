package org.qoca.layout.internal.tidy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.qoca.layout.internal.core.Body;
import org.qoca.layout.internal.core.Boxes;
import org.qoca.model.Axis;
import org.qoca.model.Distribute;
import org.qoca.model.QocaFactory;

/** Finds runs of three or more bodies, in an exact row or column, with gaps that are even. */
final class Spacings {
  /** Narrower gaps are seams, not spacing. */
  private static final double SEAM = 2;

  private Spacings() {}

  /** Runs along the axis whose gaps are nearly or exactly even. */
  static List<List<Body>> near(Survey survey, Axis along) {
    List<List<Body>> runs = new ArrayList<>();
    Deque<List<Body>> open = new ArrayDeque<>(runs(survey, along, 2 * Tolerance.NEAR));
    while (!open.isEmpty()) {
      List<Body> run = open.remove();
      double[] gaps = gaps(run, along);
      if (isNearlyEven(gaps)) {
        runs.add(run);
      } else if (largestJump(gaps) >= Tolerance.NEAR) {
        open.addAll(cut(run, along, largestJump(gaps)));
      }
    }
    return runs;
  }

  static List<List<Body>> exact(Survey survey, Axis along) {
    return runs(survey, along, Tolerance.SAME);
  }

  static Distribute relation(List<Body> run, Axis along) {
    Distribute distribute = Survey.among(QocaFactory.eINSTANCE.createDistribute(), run);
    distribute.setAxis(along);
    return distribute;
  }

  private static List<List<Body>> runs(Survey survey, Axis along, double jump) {
    return Alignments.exact(survey, Boxes.across(along)).stream()
        .flatMap(line -> cut(line.members(), along, jump).stream())
        .toList();
  }

  /** Cuts wherever a gap differs from the one before by the jump or more. */
  private static List<List<Body>> cut(List<Body> line, Axis along, double jump) {
    double[] gaps = gaps(line, along);
    List<List<Body>> runs = new ArrayList<>();
    int from = 0;
    for (int i = 1; i <= gaps.length; i++) {
      if (i == gaps.length
          || Math.abs(gaps[i] - gaps[i - 1]) >= jump
          || Math.min(gaps[i], gaps[i - 1]) < SEAM) {
        if (i - from > 1) {
          runs.add(line.subList(from, i + 1));
        }
        from = i;
      }
    }
    return runs;
  }

  /** Relations cannot see the edges of a turned shape, so it has no gaps. */
  private static double[] gaps(List<Body> line, Axis along) {
    double[] gaps = new double[line.size() - 1];
    for (int i = 0; i < gaps.length; i++) {
      Body first = line.get(i);
      Body second = line.get(i + 1);
      boolean upright =
          first.shape().getRotation() % 180 == 0 && second.shape().getRotation() % 180 == 0;
      gaps[i] = upright ? Boxes.gap(first.box(), second.box(), along) : 0;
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
    double allowed = Tolerance.within(mean, 0.3) / (gaps.length == 2 ? 2 : 1);
    double drift = 0;
    double least = 0;
    double most = 0;
    for (double gap : gaps) {
      if (Math.abs(gap - mean) >= allowed) {
        return false;
      }
      drift += gap - mean;
      least = Math.min(least, drift);
      most = Math.max(most, drift);
    }
    return most - least < Tolerance.SPREAD;
  }
}
