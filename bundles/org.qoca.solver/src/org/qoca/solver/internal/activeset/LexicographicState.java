package org.qoca.solver.internal.activeset;

import java.util.Arrays;
import org.qoca.solver.Priority;
import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.ProblemGraph;

/**
 * The data of the lexicographic method, by variable and by row. The unknowns are displacements from
 * an <em>origin</em>, so that rounding follows the size of a move, and what need not move gets
 * exactly zero.
 */
final class LexicographicState {
  /** The level of the rows, above that of every variable. */
  static final int REQUIRED = Integer.MAX_VALUE;

  /**
   * Relative to its terms, a row's residual at the origin that is only the rounding of a solution.
   */
  private static final double ORIGIN_TOLERANCE = 0x1p-49;

  /**
   * Beyond this ratio within a level, rounding in the heavy terms can show in the light ones' tenth
   * digit.
   */
  private static final double WIDE_WEIGHT_RATIO = 0x1p20;

  final ConstraintMatrix matrix;
  final IntList doubts;
  int[] levels = {};

  /** Positive, or zero for an auxiliary variable, which has no term in the objective. */
  double[] weights = {};

  double[] desired = {};

  /** The desired value or, in an edit, what that was at the start. Laid out as double-double. */
  double[] origins = {};

  /** The minimum for the working set, and the size of the numbers that each entry came from. */
  double[] displacements = {};

  double[] magnitudes = {};

  /**
   * The size of each variable and its neighbours, which its magnitude exceeds if digits were lost.
   */
  double[] sizes = {};

  /** For each variable that the last step moved, by how much. */
  double[] lastSteps = {};

  /** One for a row in the working set, and otherwise zero. */
  double[] active = {};

  /** For each row, {@code b - a origin} and the size of its terms. */
  double[] rhs = {};

  double[] rowMagnitudes = {};

  /** The least and the greatest weight yet seen at each level, from the lowest up. */
  private final double[] leastWeights =
      new double[Priority.MAX_LEVEL - ProblemGraph.TIE_BREAK_LEVEL + 1];

  private final double[] greatestWeights = new double[leastWeights.length];

  private final double[] residual = new double[2];

  LexicographicState(ConstraintMatrix matrix, IntList doubts) {
    this.matrix = matrix;
    this.doubts = doubts;
    Arrays.fill(leastWeights, Double.POSITIVE_INFINITY);
  }

  /** A weight of zero becomes one at the lowest level. */
  void setWeight(int variable, int level, double weight) {
    levels[variable] = weight <= 0 ? ProblemGraph.TIE_BREAK_LEVEL : level;
    weights[variable] = weight == PenaltyParameters.AUXILIARY ? 0 : weight == 0 ? 1 : weight;
    if (weights[variable] > 0) {
      leastWeights[levels[variable] - ProblemGraph.TIE_BREAK_LEVEL] =
          Math.min(leastWeight(levels[variable]), weights[variable]);
      greatestWeights[levels[variable] - ProblemGraph.TIE_BREAK_LEVEL] =
          Math.max(
              greatestWeights[levels[variable] - ProblemGraph.TIE_BREAK_LEVEL], weights[variable]);
    }
  }

  boolean hasWideWeights(int level) {
    return level != REQUIRED
        && greatestWeights[level - ProblemGraph.TIE_BREAK_LEVEL]
            > WIDE_WEIGHT_RATIO * leastWeight(level);
  }

  double leastWeight(int level) {
    return level == REQUIRED
        ? Double.POSITIVE_INFINITY
        : leastWeights[level - ProblemGraph.TIE_BREAK_LEVEL];
  }

  void reserve() {
    int variables = matrix.variableCapacity();
    if (levels.length < variables) {
      levels = Arrays.copyOf(levels, variables);
      weights = Arrays.copyOf(weights, variables);
      desired = Arrays.copyOf(desired, variables);
      origins = Arrays.copyOf(origins, 2 * variables);
      displacements = Arrays.copyOf(displacements, variables);
      magnitudes = Arrays.copyOf(magnitudes, variables);
      sizes = Arrays.copyOf(sizes, variables);
      lastSteps = Arrays.copyOf(lastSteps, variables);
    }
    if (active.length < matrix.rowCapacity()) {
      active = Arrays.copyOf(active, matrix.rowCapacity());
      rhs = Arrays.copyOf(rhs, active.length);
      rowMagnitudes = Arrays.copyOf(rowMagnitudes, active.length);
    }
  }

  boolean isActive(int row) {
    return active[row] != 0;
  }

  /** Works out a row's right side for the present origins. */
  void rebase(int row) {
    rowMagnitudes[row] =
        matrix.multiply(row, origins, -matrix.constant(row), residual)
            + Math.abs(matrix.constant(row));
    rhs[row] = Math.abs(residual[0]) <= ORIGIN_TOLERANCE * rowMagnitudes[row] ? 0 : -residual[0];
  }

  /** Returns a row's residual at the given displacements. */
  double slack(int row, double[] point) {
    int[] variables = matrix.byRow.indices();
    double[] coefficients = matrix.byRow.values();
    double sum = -rhs[row];
    for (int p = matrix.byRow.start(row), end = matrix.byRow.end(row); p < end; p++) {
      sum += coefficients[p] * point[variables[p]];
    }
    return sum;
  }

  /** Returns the size of a row's own terms at the minimum. */
  double termSize(int row) {
    double sum = rowMagnitudes[row];
    for (int p = matrix.byRow.start(row), end = matrix.byRow.end(row); p < end; p++) {
      sum += Math.abs(matrix.byRow.values()[p] * displacements[matrix.byRow.indices()[p]]);
    }
    return sum;
  }

  /** Returns the size of the numbers that a row's residual at the minimum came from. */
  double magnitude(int row) {
    double sum = rowMagnitudes[row];
    for (int p = matrix.byRow.start(row), end = matrix.byRow.end(row); p < end; p++) {
      sum += Math.abs(matrix.byRow.values()[p]) * magnitudes[matrix.byRow.indices()[p]];
    }
    return sum;
  }
}
