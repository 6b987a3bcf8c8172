package org.qoca.solver.internal.tableau;

import java.util.Arrays;

/**
 * Harris's two-pass ratio test: among the unknowns that block within a tolerance of the first, it
 * chooses the one with the largest rate, which makes the most stable pivot.
 */
final class RatioTest {
  /**
   * After this many degenerate pivots in a row, callers switch to Bland's rule. It cannot cycle,
   * but is slow and ignores the pivot's size, so it comes late.
   */
  static final int MAX_DEGENERATE_PIVOTS = 200;

  private int[] unknowns = new int[16];
  private double[] steps = new double[16];
  private double[] rates = new double[16];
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
  void offerBound(TableauPoint point, int unknown, double rate) {
    offer(unknown, point.room(unknown, rate), rate, point.bound(unknown, rate));
  }

  /** Offers an unknown that has the given room before it reaches the value at which it stops. */
  void offer(int unknown, double room, double rate, double stop) {
    double absoluteRate = Math.abs(rate);
    double free = room > 0 ? room : 0;
    if (absoluteRate == 0 || free == Double.POSITIVE_INFINITY || free / absoluteRate > relaxed) {
      return;
    }
    if (count == unknowns.length) {
      unknowns = Arrays.copyOf(unknowns, 2 * count);
      steps = Arrays.copyOf(steps, 2 * count);
      rates = Arrays.copyOf(rates, 2 * count);
      stops = Arrays.copyOf(stops, 2 * count);
    }
    unknowns[count] = unknown;
    steps[count] = free / absoluteRate;
    rates[count] = absoluteRate;
    stops[count++] = stop;
    relaxed = Math.min(relaxed, (free + tolerance) / absoluteRate);
  }

  /** Returns the unknown that stops the move, if any does. */
  int choose(boolean byLeastNumber) {
    chosen = -1;
    for (int i = 0; relaxed < longest && i < count; i++) {
      if (steps[i] <= relaxed
          && (chosen < 0
              || (byLeastNumber ? unknowns[i] < unknowns[chosen] : rates[i] > rates[chosen]))) {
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
    return chosen >= 0 && steps[chosen] * rates[chosen] <= tolerance;
  }
}
