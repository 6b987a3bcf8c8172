package org.qoca.solver.internal.activeset;

import java.util.Arrays;
import org.qoca.solver.internal.IntSet;

/**
 * Follows an edit without solving. While the active set stays the same, the solution is linear in
 * the desired values, and a pointer moves those in a plane. So the last two frames that were solved
 * with this active set give all others, for two multiplications a variable.
 */
final class Glide {
  /** How many times as far as a solved frame a glide may go, which magnifies that frame's error. */
  private static final double FARTHEST = 64;

  private final Springs springs;
  private final Bodies bodies;
  private final Matrix matrix;
  private final IntSet edited;

  /**
   * For each edited variable: its desired value in the last solved frame, and two changes of it.
   */
  private double[] origins = {};

  private double[] inputs = {};

  /** For each variable that follows: its moves in the newer and the older frame. */
  private final Worklist followers = new Worklist();

  private double[] responses = {};

  /** For each inequality: the changes in its tension, or in its slack, in those frames. */
  private final Worklist limits = new Worklist();

  private double[] rates = {};
  private double[] margins = {};

  private int frames;
  private long revision = -1;
  private boolean limitsKnown;
  private double newer;
  private double older;
  private double blur;
  private double leastTension;

  Glide(Springs springs, IntSet edited) {
    this.springs = springs;
    this.bodies = springs.bodies;
    this.matrix = springs.matrix;
    this.edited = edited;
  }

  /**
   * Takes note of a solve.
   *
   * @param calm whether nothing had changed but the desired values of edited variables
   */
  void learn(double[] desired, boolean calm) {
    reserve();
    if (origins.length < edited.size()) {
      origins = new double[edited.size()];
      inputs = new double[2 * edited.size()];
    }
    if (calm && revision == springs.factor.revision()) {
      boolean keepNewer = frames > 0 && !isParallel(desired);
      frames = keepNewer ? 2 : Math.max(1, frames);
      for (int i = 0; i < edited.size(); i++) {
        shift(inputs, i, keepNewer, desired[edited.get(i)] - origins[i]);
      }
      learnResponses(keepNewer);
    } else {
      forget();
      Arrays.fill(inputs, 0, 2 * edited.size(), 0);
    }
    for (int i = 0; i < edited.size(); i++) {
      origins[i] = desired[edited.get(i)];
    }
    revision = springs.factor.revision();
    limitsKnown = false;
    blur = bodies.blur();
    // A row that only a tie holds has no tension to tell when it should let go.
    leastTension =
        springs.strengths.faintest() * (springs.strengths.hasTies() ? bodies.scale() : -blur);
  }

  private static void shift(double[] pairs, int i, boolean keepNewer, double newest) {
    Wide.set(pairs, i, newest, pairs[2 * i + (keepNewer ? 0 : 1)]);
  }

  private void forget() {
    frames = 0;
    for (int i = 0; i < followers.size(); i++) {
      Wide.set(responses, followers.get(i), 0, 0);
    }
    for (int i = 0; i < limits.size(); i++) {
      Wide.set(rates, limits.get(i), 0, 0);
    }
    followers.clear();
    limits.clear();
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
    return mixed * mixed >= (1 - 1e-6) * known * fresh;
  }

  private void learnResponses(boolean keepNewer) {
    for (int i = 0; i < followers.size(); i++) {
      shift(responses, followers.get(i), keepNewer, 0);
    }
    for (int i = 0; i < limits.size(); i++) {
      shift(rates, limits.get(i), keepNewer, 0);
    }
    double resolution = bodies.resolution();
    for (int i = 0; i < bodies.touched.size(); i++) {
      int variable = bodies.touched.get(i);
      double move = bodies.shift(variable);
      if (Math.abs(move) > 0x1p-55 * Math.abs(bodies.positions[2 * variable]) + resolution) {
        followers.add(variable);
        responses[2 * variable] = move;
      }
    }
    for (int i = 0; i < springs.strained.size(); i++) {
      int row = springs.strained.get(i);
      if (!matrix.isEquality(row)) {
        limits.add(row);
        rates[2 * row] = springs.tensionShift(row);
      }
    }
  }

  private void reserve() {
    if (responses.length < 2 * matrix.variableCapacity()) {
      responses = Arrays.copyOf(responses, 2 * matrix.variableCapacity());
      followers.reserve(matrix.variableCapacity());
    }
    if (margins.length < matrix.rowCapacity()) {
      rates = Arrays.copyOf(rates, 2 * matrix.rowCapacity());
      margins = new double[matrix.rowCapacity()];
      limits.reserve(matrix.rowCapacity());
    }
  }

  /** Returns whether the solution for these desired values is known, and can now be read. */
  boolean reaches(double[] desired) {
    if (frames == 0 || revision != springs.factor.revision()) {
      return false;
    }
    if (!fit(desired, false) && !(frames == 2 && fit(desired, true))) {
      return false;
    }
    if (!limitsKnown) {
      findLimits();
    }
    for (int i = 0; i < limits.size(); i++) {
      int row = limits.get(i);
      if (margins[row] + newer * rates[2 * row] + older * rates[2 * row + 1] < 0) {
        return false;
      }
    }
    return true;
  }

  /** Writes the change in the desired values in terms of the newer frame, or of both. */
  private boolean fit(double[] desired, boolean both) {
    int first = clearest(1, 0);
    double firstChange = desired[edited.get(first)] - origins[first];
    older = 0;
    if (both) {
      double ratio = inputs[2 * first + 1] / inputs[2 * first];
      int second = clearest(-ratio, 1);
      double secondChange = desired[edited.get(second)] - origins[second];
      older =
          (secondChange - inputs[2 * second] * firstChange / inputs[2 * first])
              / (inputs[2 * second + 1] - ratio * inputs[2 * second]);
    }
    newer = (firstChange - older * inputs[2 * first + 1]) / inputs[2 * first];
    double distance = Math.abs(newer) + Math.abs(older);
    for (int i = 0; i < edited.size() && distance <= FARTHEST; i++) {
      double wanted = desired[edited.get(i)];
      double miss = wanted - origins[i] - newer * inputs[2 * i] - older * inputs[2 * i + 1];
      double size = Math.abs(wanted) + Math.abs(origins[i]) + Math.abs(inputs[2 * i]);
      if (Math.abs(miss) > 0x1p-51 * size * (2 + distance)) {
        return false;
      }
    }
    return distance <= FARTHEST;
  }

  /** Returns the edited variable in which a mix of the two frames stands out most from rounding. */
  private int clearest(double ofNewer, double ofOlder) {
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

  private void findLimits() {
    followers.sort();
    int[] rows = matrix.uses.indices();
    for (int i = 0; i < followers.size(); i++) {
      int variable = followers.get(i);
      for (int u = matrix.uses.start(variable), end = matrix.uses.end(variable); u < end; u++) {
        if (!springs.isActive(rows[u])) {
          limits.add(rows[u]);
        }
      }
    }
    for (int i = 0; i < limits.size(); i++) {
      int row = limits.get(i);
      if (springs.isActive(row)) {
        margins[row] = Math.max(0, springs.tensions[2 * row]) - leastTension;
      } else {
        findRates(row);
      }
    }
    limitsKnown = true;
  }

  private void findRates(int row) {
    double slack = -matrix.constant(row);
    double magnitude = 0;
    double newerRate = 0;
    double olderRate = 0;
    for (int p = matrix.terms.start(row), end = matrix.terms.end(row); p < end; p++) {
      int at = 2 * matrix.terms.indices()[p];
      double coefficient = matrix.terms.values()[p];
      slack += coefficient * bodies.positions[at];
      magnitude += Math.abs(coefficient * bodies.positions[at]);
      newerRate += coefficient * responses[at];
      olderRate += coefficient * responses[at + 1];
    }
    margins[row] = slack + 0x1p-49 * magnitude + blur;
    Wide.set(rates, row, newerRate, olderRate);
  }

  Worklist followers() {
    return followers;
  }

  /** Returns a follower's value, or {@code home} if it is too close to that to tell them apart. */
  double value(int variable, double home) {
    double first = newer * responses[2 * variable];
    double second = older * responses[2 * variable + 1];
    double start = bodies.positions[2 * variable];
    double value = start + (first + second + bodies.positions[2 * variable + 1]);
    double distance = Math.abs(first) + Math.abs(second);
    double rounding = 0x1p-52 * (Math.abs(start) + distance) + blur;
    return bodies.isWithinDoubt(variable, Math.abs(value - home) - rounding, distance)
        ? home
        : value;
  }
}
