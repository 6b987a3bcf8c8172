package org.qoca.solver.internal.activeset;

import java.util.Arrays;

/**
 * What the elimination leaves at one variable of the tree. Its inputs are numbered as
 * <em>slots</em>: the variable's own objective term if it has one, the active rows that begin at
 * it, and its children's outputs. Recorded rotations turn each slot into a pivot row, an output for
 * the parent, or a row of zeros.
 */
final class Front {
  private static final int[] NO_INTS = {};
  private static final double[] NO_DOUBLES = {};

  int slotCount;
  int rowCount;
  int[] rows = NO_INTS;

  /**
   * Two slots p and q for each rotation, and two numbers m and s: first {@code q -= m p}, and then
   * {@code p += s q}.
   */
  int rotationCount;

  int[] rotationSlots = NO_INTS;
  double[] rotations = NO_DOUBLES;

  /**
   * The variable of each column: first those eliminated here, which is usually just the front's
   * own, then any that are delayed, and then those of its column in the tree.
   */
  int width;

  int[] columns = NO_INTS;

  /**
   * For each eliminated variable, the slot of its pivot row, or a negative number if no row has it.
   */
  int pivotCount;

  int[] pivotSlots = NO_INTS;

  /**
   * For each of them the right side, the size of the numbers behind that, and the row in its full
   * width.
   */
  double[] pivotRows = NO_DOUBLES;

  int delayedCount;

  /**
   * The outputs, then the rows of zeros, each by descending level: slot and level, side by side.
   */
  int outputCount;

  int zeroCount;
  int[] results = NO_INTS;

  /** For each of those its weight, right side and magnitude. */
  double[] resultValues = NO_DOUBLES;

  /** The outputs' coefficients, each from its first that is not zero, and the column of that. */
  double[] outputs = NO_DOUBLES;

  int[] outputLeads = NO_INTS;

  /** The multipliers of the outputs, one vector for each level that has any, highest first. */
  int multiplierLevelCount;

  int[] multiplierLevels = NO_INTS;
  double[] multipliers = NO_DOUBLES;

  /** For each of those levels, the largest multiplier that went into them. */
  double[] multiplierPeaks = NO_DOUBLES;

  /** Whether an inequality is active in this subtree. If not, no multiplier there matters. */
  boolean hasInequality;

  /** Whether a rotation in this subtree joined rows of very different weight. */
  boolean stiff;

  static int[] atLeast(int[] array, int length) {
    return array.length >= length ? array : Arrays.copyOf(array, length + length / 4 + 1);
  }

  static double[] atLeast(double[] array, int length) {
    return array.length >= length ? array : Arrays.copyOf(array, length + length / 4 + 1);
  }

  /** Returns where a pivot's right side is. Its magnitude and its row follow. */
  int pivotStart(int pivot) {
    return pivot * (width + 2);
  }

  int slot(int result) {
    return results[2 * result];
  }

  int level(int result) {
    return results[2 * result + 1];
  }

  double weight(int result) {
    return resultValues[3 * result];
  }

  double rhs(int result) {
    return resultValues[3 * result + 1];
  }

  double magnitude(int result) {
    return resultValues[3 * result + 2];
  }
}
