package org.qoca.solver.internal.activeset;

import java.util.Arrays;
import org.qoca.solver.internal.IntSet;

/**
 * Writes the desired values of a frame in terms of solved ones. A pointer moves the edited
 * variables in a plane, so the changes in two solved frames are a basis for all others.
 *
 * <p>Arrays of pairs hold the newer frame's entry at {@code 2 * i} and the older one's after it.
 */
final class FrameBasis {
  /**
   * The largest sum of the two coefficients' sizes. They multiply the solved frames' errors, so
   * this gives up at most 6 bits.
   */
  private static final double MAX_EXTRAPOLATION = 64;

  /**
   * Two changes are parallel if the squared sine of their angle is less: a thousandth of a radian.
   * Closer ones would make an ill-conditioned basis.
   */
  private static final double PARALLEL_TOLERANCE = 1e-6;

  /** The desired values must lie in the span of the basis to two ulps, their own rounding. */
  private static final double SPAN_TOLERANCE = 0x1p-51;

  private final IntSet edited;

  /**
   * For each edited variable: its desired value in the last solved frame, and two changes of it.
   */
  private double[] origins = {};

  private double[] inputs = {};
  private int frames;

  /** The coefficients of the last fit. */
  double newer;

  double older;

  FrameBasis(IntSet edited) {
    this.edited = edited;
  }

  /** Adds the newest entry to a pair, and keeps the one before it or else the one before that. */
  static void pushPair(double[] pairs, int i, boolean keepNewer, double newest) {
    DoubleDouble.set(pairs, i, newest, pairs[2 * i + (keepNewer ? 0 : 1)]);
  }

  /** Forgets the basis, and measures from these desired values. */
  void restart(double[] desired) {
    if (origins.length < edited.size()) {
      origins = new double[edited.size()];
      inputs = new double[2 * edited.size()];
    }
    frames = 0;
    Arrays.fill(inputs, 0, 2 * edited.size(), 0);
    moveOrigins(desired);
  }

  /** Takes in a solved frame, and returns whether the one before it stays in the basis. */
  boolean extend(double[] desired) {
    boolean keepNewer = frames > 0 && !isParallel(desired);
    frames = keepNewer ? 2 : Math.max(1, frames);
    for (int i = 0; i < edited.size(); i++) {
      pushPair(inputs, i, keepNewer, desired[edited.get(i)] - origins[i]);
    }
    moveOrigins(desired);
    return keepNewer;
  }

  private void moveOrigins(double[] desired) {
    for (int i = 0; i < edited.size(); i++) {
      origins[i] = desired[edited.get(i)];
    }
  }

  /** Returns whether the basis spans these desired values, and if so sets the coefficients. */
  boolean fit(double[] desired) {
    return frames > 0 && (fit(desired, false) || frames == 2 && fit(desired, true));
  }

  /** Returns a quantity's change, given its pair of changes in the solved frames. */
  double combine(double[] pairs, int i) {
    return newer * pairs[2 * i] + older * pairs[2 * i + 1];
  }

  private boolean isParallel(double[] desired) {
    double known = 0;
    double mixed = 0;
    double fresh = 0;
    for (int i = 0; i < edited.size(); i++) {
      double change = desired[edited.get(i)] - origins[i];
      known += inputs[2 * i] * inputs[2 * i];
      mixed += inputs[2 * i] * change;
      fresh += change * change;
    }
    return mixed * mixed >= (1 - PARALLEL_TOLERANCE) * known * fresh;
  }

  /** Writes the change in the desired values in terms of the newer frame, or of both. */
  private boolean fit(double[] desired, boolean both) {
    int first = choosePivot(1, 0);
    double firstChange = desired[edited.get(first)] - origins[first];
    older = 0;
    if (both) {
      double ratio = inputs[2 * first + 1] / inputs[2 * first];
      int second = choosePivot(-ratio, 1);
      double secondChange = desired[edited.get(second)] - origins[second];
      older =
          (secondChange - inputs[2 * second] * firstChange / inputs[2 * first])
              / (inputs[2 * second + 1] - ratio * inputs[2 * second]);
    }
    newer = (firstChange - older * inputs[2 * first + 1]) / inputs[2 * first];
    double distance = Math.abs(newer) + Math.abs(older);
    for (int i = 0; i < edited.size() && distance <= MAX_EXTRAPOLATION; i++) {
      double wanted = desired[edited.get(i)];
      double misfit = wanted - origins[i] - newer * inputs[2 * i] - older * inputs[2 * i + 1];
      double size = Math.abs(wanted) + Math.abs(origins[i]) + Math.abs(inputs[2 * i]);
      if (Math.abs(misfit) > SPAN_TOLERANCE * size * (2 + distance)) {
        return false;
      }
    }
    return distance <= MAX_EXTRAPOLATION;
  }

  /**
   * Chooses a pivot: the edited variable at which a combination of the two frames is largest
   * relative to its rounding.
   */
  private int choosePivot(double ofNewer, double ofOlder) {
    int best = 0;
    double bestRatio = 0;
    for (int i = 0; i < edited.size(); i++) {
      double size = Math.abs(origins[i]) + Math.abs(inputs[2 * i]) + Math.abs(inputs[2 * i + 1]);
      double ratio = Math.abs(ofNewer * inputs[2 * i] + ofOlder * inputs[2 * i + 1]) / size;
      if (ratio > bestRatio) {
        best = i;
        bestRatio = ratio;
      }
    }
    return best;
  }
}
