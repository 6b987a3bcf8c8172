package org.qoca.solver.internal.activeset;

import java.util.Arrays;
import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.IntSet;

/**
 * A point that meets every row, which proves that the rows have a solution. It starts from the last
 * solution, and is mended near each row that breaks it: by moving that row's own variables if that
 * is enough, and otherwise by solving ever larger regions round it. The optimiser never looks at
 * it, so a refusal cannot leave a mark there.
 */
final class Witness {
  private static final int MOST_ROWS_TO_CHECK = 24;
  private static final int FIRST_REGION = 24;
  private static final int MOST_BREAKS_TO_MEND_LOCALLY = 16;

  /** A point much further out than the data would make every tolerance too wide. */
  private static final double MOST_GROWTH = 16;

  private final Matrix matrix;
  private final Region region;
  private final double[] residual = new double[2];

  /** Wide, like the positions of the optimiser. */
  private double[] point = {};

  private double[] anchors = {};
  private int[] equalityCounts = {};

  /** The variables that are not at their anchors, the values of the last solution. */
  private final IntSet displaced = new IntSet();

  private final IntList broken = new IntList();
  private final IntList journal = new IntList();
  private double[] journalValues = new double[8];

  /** How far from the origin the rows taken in since the last solution can push the point. */
  private double extent;

  private double committedExtent;

  Witness(Matrix matrix) {
    this.matrix = matrix;
    this.region = new Region(matrix);
  }

  void place(int variable, double value) {
    if (variable >= anchors.length) {
      point = Arrays.copyOf(point, 2 * matrix.variableCapacity());
      anchors = Arrays.copyOf(anchors, matrix.variableCapacity());
      equalityCounts = Arrays.copyOf(equalityCounts, matrix.variableCapacity());
    }
    point[2 * variable] = value;
    anchors[variable] = value;
  }

  double value(int variable) {
    return point[2 * variable];
  }

  /** Goes back to the last solution. Every variable that the next one moves must then be placed. */
  void returnToAnchors() {
    while (!displaced.isEmpty()) {
      int variable = displaced.pop();
      point[2 * variable] = anchors[variable];
    }
    extent = 0;
    committedExtent = 0;
  }

  /** Counts a row in, or out, at each of its variables. */
  void count(int row, int change) {
    if (matrix.isEquality(row)) {
      for (int p = matrix.terms.start(row); p < matrix.terms.end(row); p++) {
        equalityCounts[matrix.terms.indices()[p]] += change;
      }
    }
  }

  /** Takes in a row that is new or has a new constant. {@link #decide} must follow. */
  void admit(int row) {
    double size = 0;
    for (int p = matrix.terms.start(row), end = matrix.terms.end(row); p < end; p++) {
      size += Math.abs(anchors[matrix.terms.indices()[p]]);
    }
    extent = (size > extent ? size : extent) + Math.abs(matrix.constant(row));
    if (!isMet(row) && !mendDirectly(row)) {
      broken.add(row);
    }
  }

  private boolean isMet(int row) {
    double magnitude = matrix.multiply(row, point, -matrix.constant(row), residual);
    return matrix.violation(row, residual[0]) <= matrix.tolerance(row, magnitude);
  }

  /** Tries the variables in no other row, then those in no other equality, together and singly. */
  private boolean mendDirectly(int row) {
    double miss = residual[0];
    int from = matrix.terms.start(row);
    int to = matrix.terms.end(row);
    if (shift(row, from, to, miss, 1) || shift(row, from, to, miss, MOST_ROWS_TO_CHECK)) {
      return true;
    }
    for (int p = from; p < to; p++) {
      if (shift(row, p, p + 1, miss, MOST_ROWS_TO_CHECK)) {
        return true;
      }
    }
    return false;
  }

  /** Shares the miss among the loose variables of a range of terms, unless that breaks a row. */
  private boolean shift(int row, int from, int to, double miss, int mostRows) {
    int[] variables = matrix.terms.indices();
    double[] coefficients = matrix.terms.values();
    double norm = 0;
    for (int p = from; p < to; p++) {
      norm += isLoose(variables[p], row, mostRows) ? coefficients[p] * coefficients[p] : 0;
    }
    if (norm == 0) {
      return false;
    }
    int before = journal.size();
    for (int p = from; p < to; p++) {
      if (isLoose(variables[p], row, mostRows)) {
        move(variables[p], -miss * coefficients[p] / norm);
      }
    }
    for (int i = before; i < journal.size(); i++) {
      if (!isNear(journal.get(i)) || !meetsItsRows(journal.get(i))) {
        undo(before);
        return false;
      }
    }
    return true;
  }

  private boolean isLoose(int variable, int row, int mostRows) {
    return matrix.uses.size(variable) <= mostRows
        && equalityCounts[variable] == (matrix.isEquality(row) ? 1 : 0);
  }

  private boolean isNear(int variable) {
    return Math.abs(point[2 * variable]) <= MOST_GROWTH * extent + Math.abs(anchors[variable]);
  }

  private boolean meetsItsRows(int variable) {
    for (int u = matrix.uses.start(variable); u < matrix.uses.end(variable); u++) {
      if (!isMet(matrix.uses.indices()[u])) {
        return false;
      }
    }
    return true;
  }

  private void move(int variable, double distance) {
    if (journal.size() == journalValues.length) {
      journalValues = Arrays.copyOf(journalValues, 2 * journal.size());
    }
    journalValues[journal.size()] = point[2 * variable];
    journal.add(variable);
    point[2 * variable] += distance;
  }

  private void undo(int size) {
    while (journal.size() > size) {
      int variable = journal.pop();
      point[2 * variable] = journalValues[journal.size()];
    }
  }

  /** Returns whether all rows have a solution. If not, the rows just admitted leave no trace. */
  boolean decide() {
    boolean feasible = broken.isEmpty() || mendRegions();
    broken.clear();
    if (feasible) {
      while (!journal.isEmpty()) {
        displaced.add(journal.pop());
      }
      committedExtent = extent;
    } else {
      undo(0);
      extent = committedExtent;
    }
    return feasible;
  }

  private boolean mendRegions() {
    long size =
        broken.size() > MOST_BREAKS_TO_MEND_LOCALLY
            ? Integer.MAX_VALUE
            : FIRST_REGION * broken.size();
    for (; ; size *= 4) {
      region.growFrom(broken, size);
      if (region.solve(point, anchors, extent)) {
        if (adoptRegion()) {
          return true;
        }
      } else if (region.provesConflict()) {
        return false;
      }
    }
  }

  private boolean adoptRegion() {
    int before = journal.size();
    boolean near = true;
    for (int i = 0; i < region.size(); i++) {
      if (region.move(i) != 0) {
        move(region.variable(i), region.move(i));
        near &= isNear(region.variable(i));
      }
    }
    if (!near && !region.isClosed()) {
      undo(before);
      return false;
    }
    return true;
  }

  /** After a refusal, returns rows that have no solution together. */
  IntList conflict() {
    return region.conflict();
  }
}
