package org.qoca.solver.internal.activeset;

import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.IntSet;
import org.qoca.solver.internal.WorkMonitor;

/**
 * The feasibility problem on a neighbourhood of some violated rows: find a least-squares move of
 * its variables that satisfies all their rows, with every other variable fixed. Each solve has an
 * augmented Lagrangian of its own, so that its result depends on nothing but its input.
 */
final class LocalFeasibilityProblem {
  private final ConstraintMatrix matrix;
  private final IntSet variables = new IntSet();
  private final IntSet rows = new IntSet();
  private final FarkasRay conflict;
  private final WorkMonitor monitor;
  private final double[] residual = new double[2];
  private int[] localNumbers = {};
  private double[] moves = {};
  private int violatedCount;
  private int nextToCheck;
  private boolean closed;

  private boolean exact;

  LocalFeasibilityProblem(ConstraintMatrix matrix, FarkasRay conflict, WorkMonitor monitor) {
    this.conflict = conflict;
    this.monitor = monitor;
    this.matrix = matrix;
  }

  /** Takes variables breadth first, with all their rows, until there are about so many rows. */
  void growFrom(IntList violated, long size) {
    variables.clear();
    rows.clear();
    for (int i = 0; i < violated.size(); i++) {
      rows.add(violated.get(i));
    }
    violatedCount = rows.size();
    int next = 0;
    for (; next < rows.size() && (next < violatedCount || rows.size() < size); next++) {
      for (int p = matrix.byRow.start(rows.get(next)); p < matrix.byRow.end(rows.get(next)); p++) {
        int variable = matrix.byRow.indices()[p];
        if (variables.add(variable)) {
          for (int u = matrix.byColumn.start(variable); u < matrix.byColumn.end(variable); u++) {
            rows.add(matrix.byColumn.indices()[u]);
          }
        }
      }
    }
    closed = next == rows.size();
  }

  /** Returns whether the neighbourhood is made of whole connected components. */
  boolean isClosed() {
    return closed;
  }

  int size() {
    return variables.size();
  }

  int variable(int position) {
    return variables.get(position);
  }

  double move(int position) {
    return moves[2 * position];
  }

  /**
   * Returns whether a feasible move from the double-double point was found. A closed neighbourhood
   * minimises the distance to the last solution instead, from which earlier repairs may have
   * strayed. The search stops at the first feasible move for which no row's magnitude exceeds
   * {@code reach}.
   */
  boolean solve(double[] point, double[] lastSolution, double reach) {
    monitor.note(WorkMonitor.Event.LOCAL_FEASIBILITY_SOLVE);
    WorkingSet workingSet = new WorkingSet(localMatrix(point), monitor);
    workingSet.reserve();
    for (int i = 0; i < variables.size(); i++) {
      int variable = variables.get(i);
      workingSet.primal.place(i, closed ? lastSolution[variable] - point[2 * variable] : 0, 1);
    }
    // The objective needs no accuracy here, and a larger penalty shows slight infeasibility sooner.
    workingSet.parameters.raisePenalty();
    workingSet.applyParameters();
    InfeasibilityCertificate certificate = new InfeasibilityCertificate(workingSet);
    AugmentedLagrangian optimiser =
        new AugmentedLagrangian(
            workingSet, () -> meetsAll(workingSet, reach) || certificate.provesInfeasible());
    nextToCheck = 0;
    for (int i = 0; i < rows.size(); i++) {
      int row = rows.get(i);
      double magnitude = matrix.multiply(row, point, -matrix.constant(row), residual);
      // A violation that was accepted earlier, perhaps at a larger scale, must not refuse a new
      // row.
      double inherited = i < violatedCount ? 0 : Math.max(0, matrix.violation(row, residual[0]));
      workingSet.extraTolerances[i] =
          Math.max(inherited, matrix.feasibilityTolerance(row, magnitude));
      optimiser.admit(i);
    }
    boolean met =
        optimiser.solve(false) && (meetsAll(workingSet, reach) || !certificate.provesInfeasible());
    moves = workingSet.primal.values;
    exact = met && meetsAll(workingSet, Double.POSITIVE_INFINITY);
    if (!met) {
      noteConflict(workingSet, certificate.minMultiplier());
    }
    return met;
  }

  /** Begins with the row that failed last time, which mostly fails again. */
  private boolean meetsAll(WorkingSet workingSet, double reach) {
    for (int i = 0; i < rows.size(); i++) {
      double magnitude = workingSet.evaluate(nextToCheck);
      double violation = workingSet.matrix.violation(nextToCheck, workingSet.residual[0]);
      if (!(violation <= workingSet.activationTolerance(nextToCheck, magnitude)
          && magnitude <= reach)) {
        return false;
      }
      nextToCheck = (nextToCheck + 1) % rows.size();
    }
    return true;
  }

  /** Returns the rows in terms of the moves of the neighbourhood's variables. */
  private ConstraintMatrix localMatrix(double[] point) {
    if (localNumbers.length < matrix.variableCapacity()) {
      localNumbers = new int[matrix.variableCapacity()];
    }
    for (int i = 0; i < variables.size(); i++) {
      localNumbers[variables.get(i)] = i;
    }
    ConstraintMatrix local = new ConstraintMatrix();
    local.reserveVariables(variables.size());
    local.reserveRows(rows.size());
    int[] indices = matrix.byRow.indices();
    for (int i = 0; i < rows.size(); i++) {
      int row = rows.get(i);
      int size = 0;
      for (int p = matrix.byRow.start(row); p < matrix.byRow.end(row); p++) {
        size += variables.contains(indices[p]) ? 1 : 0;
      }
      matrix.multiply(row, point, -matrix.constant(row), residual);
      local.addRow(i, size, matrix.isEquality(row), -residual[0]);
      int position = 0;
      for (int p = matrix.byRow.start(row); p < matrix.byRow.end(row); p++) {
        if (variables.contains(indices[p])) {
          local.setTerm(i, position++, localNumbers[indices[p]], matrix.byRow.values()[p]);
        }
      }
    }
    return local;
  }

  private void noteConflict(WorkingSet workingSet, double threshold) {
    conflict.clear();
    for (int i = 0; i < rows.size(); i++) {
      if (!(Math.abs(workingSet.multipliers[2 * i]) <= threshold)) {
        conflict.add(rows.get(i), workingSet.multipliers[2 * i]);
      }
    }
  }

  /**
   * After a failed solve, returns whether the certificate uses no fixed variable, and so holds for
   * the whole problem.
   */
  boolean provesConflict() {
    for (int i = 0; i < conflict.size(); i++) {
      int row = conflict.row(i);
      for (int p = matrix.byRow.start(row); p < matrix.byRow.end(row); p++) {
        if (!variables.contains(matrix.byRow.indices()[p])) {
          return false;
        }
      }
    }
    return closed || conflict.size() > 0;
  }

  /** After a solve that found a move, returns whether it meets each row, and not only their sum. */
  boolean isExact() {
    return exact;
  }
}
