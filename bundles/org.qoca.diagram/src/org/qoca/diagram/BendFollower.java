package org.qoca.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.qoca.model.Axis;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/**
 * Works out how far the bend points of a connector go when its ends have moved. It has three rules,
 * from the most cautious to the most adaptive: for drags, for visual languages and for layouts.
 *
 * @param sourceExtent the box, before the move, that a bend must be level with on an axis to count
 *     as in line with the source
 * @param sourceShift how far the source end has moved
 */
public record BendFollower(Box sourceExtent, Vec sourceShift, Box targetExtent, Vec targetShift) {
  /** Ends whose shifts differ by less move alike. In mid-drag the solver is only this exact. */
  private static final double ALIKE = 0.25;

  /** Shifts that differ by less are the same but for rounding. */
  private static final double SAME = 1e-6;

  /** Free bends stay put for smaller mean shifts, so that connectors keep sharing a trunk. */
  private static final double LEAST_MEAN_SHIFT = 20;

  /** Bends this nearly in line form one straight run. A larger value would merge real steps. */
  private static final double RUN_TOLERANCE = 1;

  /** The rule of drags: all bends go along if both ends move alike, and otherwise stay. */
  public static Vec rigidShift(Vec sourceShift, Vec targetShift) {
    return sourceShift.distance(targetShift) < ALIKE ? sourceShift : Vec.ZERO;
  }

  /**
   * The rule of visual languages. On each axis, a bend in line with an end goes with that end, and
   * any other by the mean of the two. So bends that were in line with each other stay so.
   */
  public Vec shiftByExtent(Vec bend) {
    return new Vec(shiftByExtent(bend, Axis.X), shiftByExtent(bend, Axis.Y));
  }

  private double shiftByExtent(Vec bend, Axis axis) {
    if (isInLine(bend, sourceExtent, axis)) {
      return coordinate(sourceShift, axis);
    }
    return isInLine(bend, targetExtent, axis) ? coordinate(targetShift, axis) : meanShift(axis);
  }

  /**
   * The rule of layouts. On each axis, the straight run of bends that leaves an end goes with that
   * end. The others go by the mean of the two, if the ends moved as one or the mean is large.
   */
  public List<Vec> shiftsByRun(List<Vec> bends) {
    double[] dx = shiftsByRun(bends, Axis.X);
    double[] dy = shiftsByRun(bends, Axis.Y);
    return IntStream.range(0, bends.size()).mapToObj(i -> new Vec(dx[i], dy[i])).toList();
  }

  private double[] shiftsByRun(List<Vec> bends, Axis axis) {
    double mean = meanShift(axis);
    boolean asOne = sourceShift.distance(targetShift) < SAME;
    double[] shifts = new double[bends.size()];
    Arrays.fill(shifts, asOne || Math.abs(mean) > LEAST_MEAN_SHIFT ? mean : 0);
    List<Vec> reversed = new ArrayList<>(bends);
    Collections.reverse(reversed);
    int targetRunStart = bends.size() - runLength(reversed, targetExtent, axis);
    Arrays.fill(shifts, targetRunStart, bends.size(), coordinate(targetShift, axis));
    Arrays.fill(shifts, 0, runLength(bends, sourceExtent, axis), coordinate(sourceShift, axis));
    return shifts;
  }

  private static int runLength(List<Vec> bends, Box extent, Axis axis) {
    Box previous = extent;
    int length = 0;
    for (Vec bend : bends) {
      if (!isInLine(bend, previous.grown(RUN_TOLERANCE), axis)) {
        break;
      }
      previous = Box.spanning(bend, bend);
      length++;
    }
    return length;
  }

  private double meanShift(Axis axis) {
    return (coordinate(sourceShift, axis) + coordinate(targetShift, axis)) / 2;
  }

  private static boolean isInLine(Vec bend, Box extent, Axis axis) {
    double position = coordinate(bend, axis);
    return Measure.start(axis).of(extent) <= position && position <= Measure.end(axis).of(extent);
  }

  private static double coordinate(Vec point, Axis axis) {
    return axis == Axis.X ? point.x() : point.y();
  }
}
