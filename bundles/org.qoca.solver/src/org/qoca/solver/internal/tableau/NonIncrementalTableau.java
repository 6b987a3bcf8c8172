package org.qoca.solver.internal.tableau;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.qoca.solver.internal.IntList;

/**
 * A tableau for homogeneous equations that are solved once and never removed. It keeps no
 * quasi-inverse and sets each row aside once it is solved, so a long chain does not fill in.
 */
final class NonIncrementalTableau {
  /**
   * A sum must keep this part of its terms to count as not zero. Strict, since a wrong "zero" only
   * costs a slower search.
   */
  private static final double NONZERO_TOLERANCE = 1e-7;

  /** Threshold pivoting: a pivot may be this many times below the largest, for less fill. */
  private static final double PIVOT_THRESHOLD_DIVISOR = 4;

  private record SolvedRow(int basic, int[] parameters, double[] entries) {}

  private final SparseMatrix matrix = new SparseMatrix();
  private final GaussJordanPivot pivoter = new GaussJordanPivot(matrix);
  private final List<SolvedRow> solvedRows = new ArrayList<>();
  private final int unknowns;
  private final int equations;

  NonIncrementalTableau(int unknowns, int equations) {
    this.unknowns = unknowns;
    this.equations = equations;
    matrix.reserve(unknowns + equations);
    pivoter.reserve(unknowns + equations);
  }

  void addTerm(int equation, int unknown, double coefficient) {
    matrix.append(unknowns + equation, unknown, coefficient);
  }

  /**
   * For equations known to have a solution other than zero: returns whether their null space has
   * dimension one, and no unknown is zero throughout it.
   */
  boolean hasOneSolutionWithoutZeros() {
    for (int longest = 1; longest < 2 * unknowns + 2; longest *= 2) {
      for (int row = unknowns;
          row < unknowns + equations && solvedRows.size() < unknowns - 1;
          row++) {
        if (matrix.size(row) > 0 && (matrix.size(row) <= longest || longest >= unknowns)) {
          eliminate(row);
        }
      }
    }
    if (solvedRows.size() != unknowns - 1) {
      return false;
    }
    double[] values = new double[unknowns];
    Arrays.fill(values, 1);
    for (int i = solvedRows.size() - 1; i >= 0; i--) {
      SolvedRow row = solvedRows.get(i);
      double sum = 0;
      double magnitude = 0;
      for (int k = 0; k < row.parameters().length; k++) {
        sum += row.entries()[k] * values[row.parameters()[k]];
        magnitude += Math.abs(row.entries()[k] * values[row.parameters()[k]]);
      }
      if (!(Math.abs(sum) > NONZERO_TOLERANCE * magnitude)) {
        return false;
      }
      values[row.basic()] = sum;
    }
    return true;
  }

  /** Erring towards zero is safe: it can only make the null space seem larger. */
  private void dropRounding() {
    IntList suspectEntries = pivoter.suspectEntries();
    for (int i = 0; i < suspectEntries.size(); i += 2) {
      int row = suspectEntries.get(i);
      int position = matrix.find(row, suspectEntries.get(i + 1));
      if (Math.abs(matrix.inRow(row, position)) < TableauTolerances.TINY_ENTRY) {
        matrix.remove(row, position);
      }
    }
  }

  private void eliminate(int row) {
    double largest = 0;
    for (int i = 0; i < matrix.size(row); i++) {
      largest = Math.max(largest, Math.abs(matrix.inRow(row, i)));
    }
    int basic = Unknowns.NONE;
    for (int i = 0; i < matrix.size(row); i++) {
      int column = matrix.crossing(row, i);
      if (Math.abs(matrix.inRow(row, i)) >= largest / PIVOT_THRESHOLD_DIVISOR
          && (basic == Unknowns.NONE || matrix.size(column) < matrix.size(basic))) {
        basic = column;
      }
    }
    pivoter.pivot(row, basic);
    dropRounding();
    matrix.clearColumn(row);
    int[] parameters = new int[matrix.size(basic)];
    double[] entries = new double[parameters.length];
    for (int i = 0; i < parameters.length; i++) {
      parameters[i] = matrix.crossing(basic, i);
      entries[i] = matrix.inRow(basic, i);
    }
    matrix.clearRow(basic);
    solvedRows.add(new SolvedRow(basic, parameters, entries));
  }
}
