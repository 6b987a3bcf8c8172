package org.qoca.solver.internal.activeset;

import java.util.Arrays;
import org.qoca.solver.internal.IntList;

/** The rows of a certificate of infeasibility, with their multipliers. */
final class FarkasRay {
  private final IntList rows = new IntList();
  private double[] multipliers = new double[8];

  void clear() {
    rows.clear();
  }

  void add(int row, double multiplier) {
    if (rows.size() == multipliers.length) {
      multipliers = Arrays.copyOf(multipliers, 2 * rows.size());
    }
    multipliers[rows.size()] = multiplier;
    rows.add(row);
  }

  int size() {
    return rows.size();
  }

  int row(int position) {
    return rows.get(position);
  }

  double multiplier(int position) {
    return multipliers[position];
  }
}
