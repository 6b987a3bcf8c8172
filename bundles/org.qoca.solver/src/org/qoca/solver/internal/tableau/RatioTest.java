package org.qoca.solver.internal.tableau;

import java.util.Arrays;

/**
 * Finds the unknown that first stops a move, by Harris's two passes: among those that are reached
 * within a tolerance of the first, the one that changes fastest, which makes the safest pivot.
 */
final class RatioTest {
  /** After this many pivots without a move, choices go by least number, which cannot cycle. */
  static final int PATIENCE = 200;

  private int[] unknowns = new int[16];
  private double[] steps = new double[16];
  private double[] speeds = new double[16];
  private double[] stops = new double[16];
  private int count;
  private double tolerance;
  private double longest;
  private double relaxed;
  private int chosen;

  /** Starts a test for a move that ends by itself after the given step. */
  void start(double longestStep, double roomTolerance) {
    count = 0;
    longest = longestStep;
    relaxed = longestStep;
    tolerance = roomTolerance;
  }

  /** Offers an unknown that stops the move at its bound. */
  void offerBound(Point point, int unknown, double rate) {
    offer(unknown, point.room(unknown, rate), rate, point.bound(unknown, rate));
  }

  /** Offers an unknown that has the given room before it reaches the value at which it stops. */
  void offer(int unknown, double room, double rate, double stop) {
    double speed = Math.abs(rate);
    double free = room > 0 ? room : 0;
    if (speed == 0 || free == Double.POSITIVE_INFINITY || free / speed > relaxed) {
      return;
    }
    if (count == unknowns.length) {
      unknowns = Arrays.copyOf(unknowns, 2 * count);
      steps = Arrays.copyOf(steps, 2 * count);
      speeds = Arrays.copyOf(speeds, 2 * count);
      stops = Arrays.copyOf(stops, 2 * count);
    }
    unknowns[count] = unknown;
    steps[count] = free / speed;
    speeds[count] = speed;
    stops[count++] = stop;
    relaxed = Math.min(relaxed, (free + tolerance) / speed);
  }

  /** Returns the unknown that stops the move, if any does. */
  int choose(boolean byLeastNumber) {
    chosen = -1;
    for (int i = 0; relaxed < longest && i < count; i++) {
      if (steps[i] <= relaxed
          && (chosen < 0
              || (byLeastNumber ? unknowns[i] < unknowns[chosen] : speeds[i] > speeds[chosen]))) {
        chosen = i;
      }
    }
    return chosen < 0 ? Unknowns.NONE : unknowns[chosen];
  }

  /** The length of the move. */
  double step() {
    return chosen < 0 ? longest : steps[chosen];
  }

  /** The value at which the chosen unknown stops. */
  double stop() {
    return stops[chosen];
  }

  /** Whether the chosen unknown was already there, but for rounding. */
  boolean isDegenerate() {
    return chosen >= 0 && steps[chosen] * speeds[chosen] <= tolerance;
  }
}
