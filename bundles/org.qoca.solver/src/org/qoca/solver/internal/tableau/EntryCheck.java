package org.qoca.solver.internal.tableau;

/**
 * Works out an entry of the solved form again from the original constraints. Cancellation can leave
 * a small number that is all rounding error, and a pivot on it would ruin the tableau. Size alone
 * cannot tell it from a true small coefficient, but its sensitivity to the originals can.
 */
final class EntryCheck {
  /**
   * An entry that shrinks to this part on correction was zero: the rest is the correction's error.
   */
  private static final double ZERO_AFTER_CORRECTION = 1e-2;

  private final SparseMatrix solved;
  private final SparseMatrix originals;

  /** How each variable changes when the entry's column grows by one. */
  private double[] direction = {};

  private double sum;
  private double sensitivity;

  EntryCheck(SparseMatrix solved, SparseMatrix originals) {
    this.solved = solved;
    this.originals = originals;
  }

  void reserve(int capacity) {
    direction = new double[capacity];
  }

  /** Corrects the entry or, if it was nothing but error, removes it and returns true. */
  boolean correct(int row, int column) {
    int position = solved.find(row, column);
    if (position < 0) {
      return false;
    }
    for (int i = 0; i < solved.size(column); i++) {
      direction[solved.crossing(column, i)] = solved.inColumn(column, i);
    }
    direction[column] = 1;
    sum = 0;
    sensitivity = 0;
    accumulate(row, 1);
    // Errors in the column show as changes in other non-basic markers; subtract their effect.
    for (int i = 0; i < solved.size(row); i++) {
      int parameter = solved.crossing(row, i);
      if (Unknowns.isMarker(parameter)) {
        accumulate(parameter, -solved.inRow(row, i));
      }
    }
    sum += Unknowns.isMarker(column) ? solved.inRow(row, position) : 0;
    for (int i = 0; i < solved.size(column); i++) {
      direction[solved.crossing(column, i)] = 0;
    }
    direction[column] = 0;
    if (Math.abs(sum) <= TableauTolerances.CANCELLED * sensitivity
        || Math.abs(sum) <= ZERO_AFTER_CORRECTION * Math.abs(solved.inRow(row, position))) {
      solved.remove(row, position);
      return true;
    }
    solved.set(row, position, sum);
    return false;
  }

  private void accumulate(int unknown, double factor) {
    if (!Unknowns.isMarker(unknown)) {
      add(factor * direction[unknown]);
      return;
    }
    for (int i = 0; i < originals.size(unknown); i++) {
      add(factor * originals.inRow(unknown, i) * direction[originals.crossing(unknown, i)]);
    }
  }

  private void add(double term) {
    sum += term;
    sensitivity += Math.abs(term);
  }
}
