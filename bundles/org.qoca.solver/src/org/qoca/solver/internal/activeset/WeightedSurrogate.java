package org.qoca.solver.internal.activeset;

import java.util.Arrays;
import org.qoca.solver.internal.IntSet;
import org.qoca.solver.internal.NumericalFailure;
import org.qoca.solver.internal.WorkMonitor;

/**
 * Guesses the working set of a lexicographic problem by solving one in which the levels are only
 * weights far apart. That can use interior-point passes, which settle thousands of coupled
 * inequalities at once. A wrong guess costs time, never accuracy.
 */
final class WeightedSurrogate {
  /** The bits between the least and the greatest weight: what the penalty method takes. */
  private static final int SPAN_BITS = 48;

  /**
   * The part of the bits for each level that its own weights may take up. The rest keeps it from
   * the next.
   */
  private static final double SHARE_WITHIN_LEVEL = 0.5;

  /** The components that were solved, with all of their rows. */
  final IntSet variables = new IntSet();

  final IntSet rows = new IntSet();

  private final LexicographicState state;
  private final ConstraintMatrix matrix;
  private final WorkingSet workingSet;

  WeightedSurrogate(LexicographicState state, WorkMonitor monitor) {
    this.state = state;
    this.matrix = state.matrix;
    workingSet = new WorkingSet(matrix, monitor);
  }

  /** Solves the components of the seeds, and returns whether it converged. */
  boolean solve(Worklist seedRows) {
    gather(seedRows);
    workingSet.reserve();
    int[] levels =
        Arrays.stream(variables.toArray())
            .filter(variable -> state.weights[variable] > 0)
            .map(variable -> state.levels[variable])
            .distinct()
            .sorted()
            .toArray();
    double bitsPerLevel = SPAN_BITS / (levels.length - 1 + SHARE_WITHIN_LEVEL);
    for (int i = 0; i < variables.size(); i++) {
      int variable = variables.get(i);
      double weight = PenaltyParameters.AUXILIARY;
      if (state.weights[variable] > 0) {
        double relative =
            Math.min(
                state.weights[variable] / state.leastWeight(state.levels[variable]),
                Math.pow(2, SHARE_WITHIN_LEVEL * bitsPerLevel));
        weight =
            relative
                * Math.pow(2, bitsPerLevel * Arrays.binarySearch(levels, state.levels[variable]));
      }
      workingSet.primal.place(variable, state.desired[variable], weight);
    }
    workingSet.applyParameters();
    AugmentedLagrangian optimiser = new AugmentedLagrangian(workingSet);
    try {
      for (int i = 0; i < rows.size(); i++) {
        optimiser.admit(rows.get(i));
      }
      return optimiser.solve(false);
    } catch (NumericalFailure failure) {
      return false;
    }
  }

  private void gather(Worklist seedRows) {
    for (int i = 0; i < seedRows.size(); i++) {
      rows.add(seedRows.get(i));
    }
    for (int next = 0; next < rows.size(); next++) {
      for (int p = matrix.byRow.start(rows.get(next)); p < matrix.byRow.end(rows.get(next)); p++) {
        int variable = matrix.byRow.indices()[p];
        if (variables.add(variable)) {
          for (int u = matrix.byColumn.start(variable); u < matrix.byColumn.end(variable); u++) {
            rows.add(matrix.byColumn.indices()[u]);
          }
        }
      }
    }
  }

  boolean isActive(int row) {
    return workingSet.isActive(row);
  }

  double displacement(int variable) {
    double[] values = workingSet.primal.values;
    return values[2 * variable] - state.origins[2 * variable] + values[2 * variable + 1];
  }
}
