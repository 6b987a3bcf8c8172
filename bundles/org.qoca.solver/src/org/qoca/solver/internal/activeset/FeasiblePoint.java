package org.qoca.solver.internal.activeset;

import java.util.Arrays;
import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.IntSet;
import org.qoca.solver.internal.WorkMonitor;

/**
 * Phase I: a point that satisfies every row, and so proves feasibility. It starts from the last
 * solution, and is repaired near each row that it violates: by a projection in that row's own
 * variables if that is enough, by a search if the row is a difference constraint, and otherwise by
 * solving ever larger local feasibility problems. The optimisation never reads it, so a refused row
 * cannot affect later results.
 */
final class FeasiblePoint {
  /** A projection leaves alone any variable in more rows, as each would have to be checked. */
  private static final int MAX_ROWS_TO_CHECK = 24;

  /** Rows in the first local problem, for each violated row. Tuned: its cost against retries. */
  private static final int FIRST_NEIGHBOURHOOD_ROWS = 24;

  /**
   * With more violated rows, local problems are unlikely to pay, and whole components are solved.
   */
  private static final int MAX_LOCAL_VIOLATIONS = 16;

  /**
   * How many times the data's extent a repair may go out. Tolerances are relative, so a far point
   * would make them all too wide.
   */
  private static final double MAX_GROWTH = 16;

  /** Each local problem is this many times the last, so the failed ones add only a fraction. */
  private static final int NEIGHBOURHOOD_GROWTH = 4;

  private final ConstraintMatrix matrix;
  private final LocalFeasibilityProblem localProblem;
  private final FarkasRay conflict = new FarkasRay();
  private final DifferenceSearch differenceSearch;
  private final IntList doubts;
  private final WorkMonitor monitor;

  /** The violated rows that the search has yet to meet, and the order in which it takes them. */
  private final IntSet waiting = new IntSet();

  private final IntList order = new IntList();
  private final double[] residual = new double[2];

  /** Laid out as double-double, for the matrix's products. The low parts stay zero. */
  private double[] point = {};

  private double[] lastSolution = {};
  private int[] equalityCounts = {};

  /** The variables that repairs have moved from the last solution. */
  private final IntSet displaced = new IntSet();

  private final IntList violated = new IntList();
  private final IntList journal = new IntList();
  private double[] journalValues = new double[8];

  /**
   * An estimate of how far from the origin the rows added since the last solution move the point.
   */
  private double extent;

  private double committedExtent;

  FeasiblePoint(ConstraintMatrix matrix, IntList doubts, WorkMonitor monitor) {
    this.matrix = matrix;
    this.doubts = doubts;
    this.monitor = monitor;
    this.localProblem = new LocalFeasibilityProblem(matrix, conflict, monitor);
    this.differenceSearch = new DifferenceSearch(matrix, conflict, this::move);
  }

  void place(int variable, double value) {
    if (variable >= lastSolution.length) {
      point = Arrays.copyOf(point, 2 * matrix.variableCapacity());
      lastSolution = Arrays.copyOf(lastSolution, matrix.variableCapacity());
      equalityCounts = Arrays.copyOf(equalityCounts, matrix.variableCapacity());
    }
    point[2 * variable] = value;
    lastSolution[variable] = value;
  }

  double value(int variable) {
    return point[2 * variable];
  }

  /** Goes back to the last solution. Each variable that the next one moves must then be placed. */
  void resetToLastSolution() {
    while (!displaced.isEmpty()) {
      int variable = displaced.pop();
      point[2 * variable] = lastSolution[variable];
    }
    extent = 0;
    committedExtent = 0;
  }

  /** Adds 1 or -1 to the count of equalities at each variable of an equality. */
  void count(int row, int change) {
    if (matrix.isEquality(row)) {
      for (int p = matrix.byRow.start(row); p < matrix.byRow.end(row); p++) {
        equalityCounts[matrix.byRow.indices()[p]] += change;
      }
    }
  }

  /** Takes in a row that is new or has a new constant. {@link #restoreFeasibility} must follow. */
  void admit(int row) {
    double size = 0;
    for (int p = matrix.byRow.start(row), end = matrix.byRow.end(row); p < end; p++) {
      size += Math.abs(lastSolution[matrix.byRow.indices()[p]]);
    }
    extent = (size > extent ? size : extent) + Math.abs(matrix.constant(row));
    if (!isSatisfied(row) && !repairByProjection(row)) {
      violated.add(row);
    }
  }

  private boolean isSatisfied(int row) {
    double magnitude = matrix.multiply(row, point, -matrix.constant(row), residual);
    return matrix.violation(row, residual[0]) <= matrix.feasibilityTolerance(row, magnitude);
  }

  /** Tries the variables in no other row, then those in no other equality, together and singly. */
  private boolean repairByProjection(int row) {
    double rowResidual = residual[0];
    int from = matrix.byRow.start(row);
    int to = matrix.byRow.end(row);
    if (project(row, from, to, rowResidual, 1)
        || project(row, from, to, rowResidual, MAX_ROWS_TO_CHECK)) {
      return true;
    }
    for (int p = from; p < to; p++) {
      if (project(row, p, p + 1, rowResidual, MAX_ROWS_TO_CHECK)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Projects onto a row in the movable variables of a range of its terms, unless that violates
   * another row or goes too far out.
   */
  private boolean project(int row, int from, int to, double rowResidual, int maxRows) {
    int[] variables = matrix.byRow.indices();
    double[] coefficients = matrix.byRow.values();
    double norm = 0;
    for (int p = from; p < to; p++) {
      norm += isMovable(variables[p], row, maxRows) ? coefficients[p] * coefficients[p] : 0;
    }
    if (norm == 0) {
      return false;
    }
    int before = journal.size();
    for (int p = from; p < to; p++) {
      if (isMovable(variables[p], row, maxRows)) {
        move(variables[p], -rowResidual * coefficients[p] / norm);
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

  private boolean isMovable(int variable, int row, int maxRows) {
    return matrix.byColumn.size(variable) <= maxRows
        && equalityCounts[variable] == (matrix.isEquality(row) ? 1 : 0);
  }

  private boolean isNear(int variable) {
    return Math.abs(point[2 * variable]) <= MAX_GROWTH * extent + Math.abs(lastSolution[variable]);
  }

  private boolean meetsItsRows(int variable) {
    for (int u = matrix.byColumn.start(variable); u < matrix.byColumn.end(variable); u++) {
      if (!isSatisfied(matrix.byColumn.indices()[u])) {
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
  boolean restoreFeasibility() {
    boolean feasible =
        violated.isEmpty() || repairBySearch() && (violated.isEmpty() || repairByLocalProblems());
    violated.clear();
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

  /**
   * Meets the violated difference constraints that the search can, and leaves the other rows
   * listed. Returns false on a conflict. When there are many, all that they could reach wait their
   * turn in an order that keeps the pushes short.
   */
  private boolean repairBySearch() {
    waiting.clear();
    order.clear();
    if (violated.size() > MAX_LOCAL_VIOLATIONS) {
      differenceSearch.listInPushOrder(violated, order);
    }
    for (int i = 0; i < order.size(); i++) {
      waiting.add(order.get(i));
    }
    for (int i = violated.size() - 1; i >= 0; i--) {
      if (waiting.add(violated.get(i)) && matrix.isDifference(violated.get(i))) {
        order.add(violated.get(i));
      }
    }
    while (!order.isEmpty()) {
      int row = order.pop();
      int before = journal.size();
      if (!isSatisfied(row)) {
        monitor.note(WorkMonitor.Event.DIFFERENCE_SEARCH);
        DifferenceSearch.Verdict verdict = differenceSearch.meet(row, point, waiting);
        if (verdict == DifferenceSearch.Verdict.CONFLICT) {
          return false;
        }
        if (verdict == DifferenceSearch.Verdict.UNDECIDED || !repairOtherRows()) {
          undo(before);
          break;
        }
      }
      waiting.remove(row);
    }
    violated.clear();
    for (int i = 0; i < waiting.size(); i++) {
      if (!isSatisfied(waiting.get(i))) {
        violated.add(waiting.get(i));
      }
    }
    return true;
  }

  private boolean repairOtherRows() {
    IntSet rows = differenceSearch.otherRows();
    for (int i = 0; i < rows.size(); i++) {
      if (!isSatisfied(rows.get(i))
          && !project(
              rows.get(i),
              matrix.byRow.start(rows.get(i)),
              matrix.byRow.end(rows.get(i)),
              residual[0],
              1)) {
        return false;
      }
    }
    return true;
  }

  private boolean repairByLocalProblems() {
    long size =
        violated.size() > MAX_LOCAL_VIOLATIONS
            ? Integer.MAX_VALUE
            : FIRST_NEIGHBOURHOOD_ROWS * violated.size();
    for (; ; size *= NEIGHBOURHOOD_GROWTH) {
      localProblem.growFrom(violated, size);
      if (localProblem.solve(point, lastSolution, extent)) {
        if (applyLocalSolution()) {
          return true;
        }
      } else if (localProblem.provesConflict()) {
        return false;
      }
    }
  }

  private boolean applyLocalSolution() {
    int before = journal.size();
    boolean near = true;
    for (int i = 0; i < localProblem.size(); i++) {
      if (localProblem.move(i) != 0) {
        move(localProblem.variable(i), localProblem.move(i));
        near &= isNear(localProblem.variable(i));
      }
    }
    if (!near && !localProblem.isClosed()) {
      undo(before);
      return false;
    }
    if (!near || !localProblem.isExact()) {
      for (int i = 0; i < violated.size(); i++) {
        doubts.add(matrix.byRow.indices()[matrix.byRow.start(violated.get(i))]);
      }
    }
    return true;
  }

  /** After a refusal, returns rows that seem to have no solution together. */
  FarkasRay conflict() {
    return conflict;
  }
}
