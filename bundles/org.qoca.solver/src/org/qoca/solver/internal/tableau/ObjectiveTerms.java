package org.qoca.solver.internal.tableau;

import java.util.Arrays;

/** The desired value and the weight of each unknown. A marker's are zero. */
final class ObjectiveTerms {
  /** Stands in for a weight of zero. It is so small that it only breaks ties between optima. */
  private static final double ZERO_WEIGHT = 1e-100;

  private double[] desired = {};
  private double[] weights = {};
  private int[] levels = {};

  void reserve(int capacity) {
    desired = Arrays.copyOf(desired, capacity);
    weights = Arrays.copyOf(weights, capacity);
    levels = Arrays.copyOf(levels, capacity);
  }

  double desired(int unknown) {
    return desired[unknown];
  }

  /** Positive for every variable. */
  double weight(int unknown) {
    return weights[unknown];
  }

  boolean hasZeroWeight(int unknown) {
    return weights[unknown] == ZERO_WEIGHT;
  }

  void setDesired(int unknown, double value) {
    desired[unknown] = value;
  }

  void setWeight(int unknown, double weight) {
    weights[unknown] = Math.max(ZERO_WEIGHT, weight);
  }

  /** Returns the weight if the unknown is at this level, and otherwise zero. */
  double weight(int unknown, int level) {
    return levels[unknown] == level ? weights[unknown] : 0;
  }

  int level(int unknown) {
    return levels[unknown];
  }

  void setLevel(int unknown, int level) {
    levels[unknown] = level;
  }
}
