package org.qoca.solver.internal.activeset;

import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.IntSet;

/**
 * The variables near some broken rows, and the search for the least move of those alone that mends
 * them. Each search has an optimiser of its own, so that it depends on nothing but its input.
 */
final class Region {
  private final Matrix matrix;
  private final IntSet variables = new IntSet();
  private final IntSet rows = new IntSet();
  private final IntList conflict = new IntList();
  private final double[] residual = new double[2];
  private int[] localNumbers = {};
  private double[] moves = {};
  private int brokenCount;
  private int nextToCheck;
  private boolean closed;

  Region(Matrix matrix) {
    this.matrix = matrix;
  }

  /** Takes variables breadth first, with all their rows, until there are about so many rows. */
  void growFrom(IntList broken, long size) {
    variables.clear();
    rows.clear();
    for (int i = 0; i < broken.size(); i++) {
      rows.add(broken.get(i));
    }
    brokenCount = rows.size();
    int next = 0;
    for (; next < rows.size() && (next < brokenCount || rows.size() < size); next++) {
      for (int p = matrix.terms.start(rows.get(next)); p < matrix.terms.end(rows.get(next)); p++) {
        int variable = matrix.terms.indices()[p];
        if (variables.add(variable)) {
          for (int u = matrix.uses.start(variable); u < matrix.uses.end(variable); u++) {
            rows.add(matrix.uses.indices()[u]);
          }
        }
      }
    }
    closed = next == rows.size();
  }

  /** Returns whether no row leads out of the region. */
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
   * Returns whether moves were found that take the wide point to one that meets all rows. A closed
   * region is drawn back towards the anchors, from which earlier mending may have strayed. The
   * least move is sought only until one within {@code reach} is found.
   */
  boolean solve(double[] point, double[] anchors, double reach) {
    Springs springs = new Springs(localMatrix(point));
    springs.reserve();
    for (int i = 0; i < variables.size(); i++) {
      int variable = variables.get(i);
      springs.bodies.place(i, closed ? anchors[variable] - point[2 * variable] : 0, 1);
    }
    // No digits are needed for the objective, and stiffer rows show a narrow conflict sooner.
    springs.strengths.stiffen();
    springs.adoptStrengths();
    Deadlock deadlock = new Deadlock(springs);
    Optimiser optimiser =
        new Optimiser(springs, () -> meetsAll(springs, reach) || deadlock.provesInfeasible());
    nextToCheck = 0;
    for (int i = 0; i < rows.size(); i++) {
      int row = rows.get(i);
      double magnitude = matrix.multiply(row, point, -matrix.constant(row), residual);
      // What was accepted once, perhaps among larger numbers, is not held against a newcomer.
      double inherited = i < brokenCount ? 0 : Math.max(0, matrix.violation(row, residual[0]));
      springs.leeways[i] = Math.max(inherited, matrix.tolerance(row, magnitude));
      optimiser.admit(i);
    }
    boolean met =
        optimiser.solve(false) && (meetsAll(springs, reach) || !deadlock.provesInfeasible());
    moves = springs.bodies.positions;
    if (!met) {
      noteConflict(springs, deadlock.leastTension());
    }
    return met;
  }

  /** Begins with the row that failed last time, which mostly fails again. */
  private boolean meetsAll(Springs springs, double reach) {
    for (int i = 0; i < rows.size(); i++) {
      double magnitude = springs.measure(nextToCheck);
      double violation = springs.matrix.violation(nextToCheck, springs.residual[0]);
      if (!(violation <= springs.slop(nextToCheck, magnitude) && magnitude <= reach)) {
        return false;
      }
      nextToCheck = (nextToCheck + 1) % rows.size();
    }
    return true;
  }

  /** Its variables are the moves of those in the region. */
  private Matrix localMatrix(double[] point) {
    if (localNumbers.length < matrix.variableCapacity()) {
      localNumbers = new int[matrix.variableCapacity()];
    }
    for (int i = 0; i < variables.size(); i++) {
      localNumbers[variables.get(i)] = i;
    }
    Matrix local = new Matrix();
    local.reserveVariables(variables.size());
    local.reserveRows(rows.size());
    int[] indices = matrix.terms.indices();
    for (int i = 0; i < rows.size(); i++) {
      int row = rows.get(i);
      int size = 0;
      for (int p = matrix.terms.start(row); p < matrix.terms.end(row); p++) {
        size += variables.contains(indices[p]) ? 1 : 0;
      }
      matrix.multiply(row, point, -matrix.constant(row), residual);
      local.addRow(i, size, matrix.isEquality(row), -residual[0]);
      int position = 0;
      for (int p = matrix.terms.start(row); p < matrix.terms.end(row); p++) {
        if (variables.contains(indices[p])) {
          local.setTerm(i, position++, localNumbers[indices[p]], matrix.terms.values()[p]);
        }
      }
    }
    return local;
  }

  private void noteConflict(Springs springs, double threshold) {
    conflict.clear();
    for (int i = 0; i < rows.size(); i++) {
      if (!(Math.abs(springs.tensions[2 * i]) <= threshold)) {
        conflict.add(rows.get(i));
      }
    }
  }

  /**
   * After a failed search, returns whether it would have failed with every variable free to move.
   */
  boolean provesConflict() {
    for (int i = 0; i < conflict.size(); i++) {
      int row = conflict.get(i);
      for (int p = matrix.terms.start(row); p < matrix.terms.end(row); p++) {
        if (!variables.contains(matrix.terms.indices()[p])) {
          return false;
        }
      }
    }
    return closed || !conflict.isEmpty();
  }

  IntList conflict() {
    return conflict;
  }
}
