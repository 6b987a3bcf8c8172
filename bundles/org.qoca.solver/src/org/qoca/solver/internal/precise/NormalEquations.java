package org.qoca.solver.internal.precise;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.IntSet;

/** Sparse positive definite equations, solved by symmetric elimination in minimum degree order. */
final class NormalEquations {
  private final BigRow[] rows;
  private final BigFloat[] constants;

  NormalEquations(int size) {
    rows = new BigRow[size];
    constants = new BigFloat[size];
    Arrays.fill(rows, BigRow.empty());
    Arrays.fill(constants, BigFloat.ZERO);
  }

  void setConstant(int unknown, BigFloat constant) {
    constants[unknown] = constant;
  }

  /** Adds {@code weight a a'} to the matrix. */
  void addSquare(BigFloat weight, BigRow terms) {
    for (int i = 0; i < terms.size(); i++) {
      int unknown = terms.columns[i];
      rows[unknown] =
          rows[unknown].plus(weight.times(terms.entries[i]), terms, PreciseTableau.NONE);
    }
  }

  /** Returns the solution, which is zero for an unknown that has no equation. */
  BigFloat[] solve(Runnable checkpoint) {
    IntSet remaining = new IntSet();
    IntStream.range(0, rows.length)
        .filter(unknown -> rows[unknown].size() > 0)
        .forEach(remaining::add);
    IntList order = new IntList();
    BigFloat[] inverses = new BigFloat[rows.length];
    while (!remaining.isEmpty()) {
      checkpoint.run();
      int pivot = remaining.get(0);
      for (int i = 1; i < remaining.size(); i++) {
        pivot = rows[remaining.get(i)].size() < rows[pivot].size() ? remaining.get(i) : pivot;
      }
      remaining.remove(pivot);
      order.add(pivot);
      if (rows[pivot].get(pivot).signum() <= 0) {
        throw new BigFloat.PrecisionLoss();
      }
      inverses[pivot] = rows[pivot].get(pivot).reciprocal();
      BigRow row = rows[pivot].without(pivot);
      rows[pivot] = row;
      for (int i = 0; i < row.size(); i++) {
        int other = row.columns[i];
        BigFloat factor = row.entries[i].times(inverses[pivot]).negate();
        rows[other] = rows[other].plus(factor, row, pivot);
        constants[other] = constants[other].plus(factor.times(constants[pivot]));
      }
    }
    while (!order.isEmpty()) {
      int unknown = order.pop();
      constants[unknown] =
          constants[unknown].minus(rows[unknown].dot(constants)).times(inverses[unknown]);
    }
    return constants;
  }
}
