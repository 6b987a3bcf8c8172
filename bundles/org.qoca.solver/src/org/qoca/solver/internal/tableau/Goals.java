package org.qoca.solver.internal.tableau;

import java.util.Arrays;

/** The desired value and the weight of each unknown. A marker's are zero. */
final class Goals {
  /** What stands in for a weight of zero: it decides only what no true weight cares about. */
  private static final double FAINT = 1e-100;

  private double[] desired = {};
  private double[] weights = {};

  void reserve(int capacity) {
    desired = Arrays.copyOf(desired, capacity);
    weights = Arrays.copyOf(weights, capacity);
  }

  double desired(int unknown) {
    return desired[unknown];
  }

  /** Positive for every variable. */
  double weight(int unknown) {
    return weights[unknown];
  }

  boolean isFaint(int unknown) {
    return weights[unknown] == FAINT;
  }

  void setDesired(int unknown, double value) {
    desired[unknown] = value;
  }

  void setWeight(int unknown, double weight) {
    weights[unknown] = Math.max(FAINT, weight);
  }
}
