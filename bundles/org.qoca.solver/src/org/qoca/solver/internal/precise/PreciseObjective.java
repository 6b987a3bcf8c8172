package org.qoca.solver.internal.precise;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import org.qoca.solver.internal.ProblemGraph;

/** The lexicographic objective over a tableau's variables, and its derivatives. */
final class PreciseObjective {
  final int[] levels;
  final BigFloat[] weights;
  final BigFloat[] desired;

  /** The distinct levels, highest first. */
  final int[] distinctLevels;

  private final PreciseTableau tableau;

  /** A variable of weight zero has weight one at the lowest level. */
  PreciseObjective(PreciseTableau tableau, ProblemGraph graph, int[] variables) {
    this.tableau = tableau;
    levels = Arrays.stream(variables).map(graph::level).toArray();
    weights = new BigFloat[variables.length];
    desired = new BigFloat[variables.length];
    Arrays.setAll(
        weights,
        i -> tableau.number(graph.weight(variables[i]) == 0 ? 1 : graph.weight(variables[i])));
    Arrays.setAll(desired, i -> tableau.number(graph.desired(variables[i])));
    distinctLevels =
        Arrays.stream(levels)
            .map(level -> -level)
            .distinct()
            .sorted()
            .map(level -> -level)
            .toArray();
  }

  BigFloat error(int variable) {
    return tableau.values[variable].minus(desired[variable]);
  }

  /** Returns the derivative of one level by a non-basic unknown, given that by each variable. */
  BigFloat reducedGradient(int nonBasic, int level, IntFunction<BigFloat> slopes) {
    BigFloat sum =
        !tableau.isMarker(nonBasic) && levels[nonBasic] == level
            ? slopes.apply(nonBasic)
            : BigFloat.ZERO;
    BitSet column = tableau.column(nonBasic);
    for (int row = column.nextSetBit(0);
        row >= 0 && !tableau.isMarker(row);
        row = column.nextSetBit(row + 1)) {
      if (levels[row] == level) {
        sum = sum.plus(slopes.apply(row).times(tableau.row(row).get(nonBasic)));
      }
    }
    return sum;
  }

  /** Returns the sign of the derivative at the highest level where it is not zero. */
  int lexicographicSign(int nonBasic, IntFunction<BigFloat> slopes) {
    for (int level : distinctLevels) {
      int sign = reducedGradient(nonBasic, level, slopes).signum();
      if (sign != 0) {
        return sign;
      }
    }
    return 0;
  }

  /**
   * Checks the multipliers against the original rows: at each level, they and the reduced gradients
   * must add up to the gradient. The sums are exactly zero, so one that does not cancel throws.
   */
  void verifyMultipliers(IntFunction<BigFloat> slopes) {
    for (int level : distinctLevels) {
      BigFloat[] residuals = new BigFloat[tableau.variableCount];
      Arrays.setAll(residuals, i -> levels[i] == level ? slopes.apply(i) : BigFloat.ZERO);
      for (int unknown = 0; unknown < tableau.size; unknown++) {
        if (!tableau.isBasic(unknown)) {
          BigFloat multiplier = reducedGradient(unknown, level, slopes);
          BigRow terms = tableau.original(unknown);
          for (int i = 0; i < terms.size(); i++) {
            residuals[terms.columns[i]] =
                residuals[terms.columns[i]].minus(multiplier.times(terms.entries[i]));
          }
        }
      }
      if (!Arrays.stream(residuals).allMatch(BigFloat::isZero)) {
        throw new BigFloat.PrecisionLoss();
      }
    }
  }
}
