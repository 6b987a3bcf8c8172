package org.qoca.solver.internal.activeset;

import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.IntSet;
import org.qoca.solver.internal.MinHeap;

/**
 * Meets a violated difference constraint, one on {@code x - y} or on {@code x} alone, by pushing
 * variables along other such rows: Dijkstra's algorithm with slacks for lengths, as in Cotton and
 * Maler's incremental test for negative cycles. One side is pushed up as far as it can go, and the
 * other down for the rest. If both are stopped, or a push comes round to the other side, the rows
 * passed are a conflict.
 */
final class DifferenceSearch {
  /** How a search ended. */
  enum Verdict {
    /** The row is met, though rows of other kinds at the moved variables may not be. */
    MET,
    CONFLICT,
    /** It ran into a row that it cannot follow. */
    UNDECIDED
  }

  /** Receives the moves. */
  interface Mover {
    void move(int variable, double distance);
  }

  private static final int NONE = -1;

  private final ConstraintMatrix matrix;
  private final FarkasRay ray;
  private final Mover mover;
  private final MinHeap heap = new MinHeap();
  private final IntSet labelled = new IntSet();
  private final IntSet settled = new IntSet();
  private final IntSet otherRows = new IntSet();
  private final double[] residual = new double[2];
  private double[] distances = {};

  /** For each labelled variable, the row by which it is pushed. */
  private int[] pushers = {};

  private double[] point = {};

  /**
   * How far the present push can go, and the row that stops it, if any, with the variable it stops.
   */
  private double reach;

  private int stopRow;
  private int stopVariable;

  DifferenceSearch(ConstraintMatrix matrix, FarkasRay ray, Mover mover) {
    this.matrix = matrix;
    this.ray = ray;
    this.mover = mover;
  }

  /** The rows of other kinds at the variables that the last search moved. */
  IntSet otherRows() {
    return otherRows;
  }

  /**
   * Returns the variable whose coefficient has the given sign, or a negative number if there is
   * none.
   */
  int side(int row, double sign) {
    for (int p = matrix.byRow.start(row); p < matrix.byRow.end(row); p++) {
      if (matrix.byRow.values()[p] * sign > 0) {
        return matrix.byRow.indices()[p];
      }
    }
    return NONE;
  }

  /**
   * Lists the difference inequalities that pushes from some rows could reach, in an order in which
   * each comes after those that raise its lower end, cycles aside. It is the postorder of a
   * depth-first search, to be read from its end.
   */
  void listInPushOrder(IntList rows, IntList order) {
    labelled.clear();
    IntList stack = new IntList();
    for (int i = 0; i < rows.size(); i++) {
      enter(matrix.isDifference(rows.get(i)) ? side(rows.get(i), -1) : NONE, stack);
      enter(
          matrix.isDifference(rows.get(i)) && stack.isEmpty() ? side(rows.get(i), 1) : NONE, stack);
      while (!stack.isEmpty()) {
        int u = stack.pop();
        int variable = stack.get(stack.size() - 1);
        if (u < matrix.byColumn.end(variable)) {
          stack.add(u + 1);
          enter(isPushing(u) ? side(matrix.byColumn.indices()[u], 1) : NONE, stack);
          continue;
        }
        stack.pop();
        for (u = matrix.byColumn.start(variable); u < matrix.byColumn.end(variable); u++) {
          if (isPushing(u)) {
            order.add(matrix.byColumn.indices()[u]);
          }
        }
      }
    }
  }

  private void enter(int variable, IntList stack) {
    if (variable != NONE && labelled.add(variable)) {
      stack.add(variable);
      stack.add(matrix.byColumn.start(variable));
    }
  }

  /**
   * Returns whether an entry of a column is the lower end of an inequality between two variables.
   */
  private boolean isPushing(int entry) {
    int row = matrix.byColumn.indices()[entry];
    return matrix.byColumn.values()[entry] < 0
        && !matrix.isEquality(row)
        && matrix.byRow.size(row) == 2
        && matrix.isDifference(row);
  }

  private double coefficientSize(int row) {
    return Math.abs(matrix.byRow.values()[matrix.byRow.start(row)]);
  }

  /**
   * @param given the point, laid out as double-double, which satisfies every row but the waiting
   *     ones
   * @param waiting the rows to ignore, this one among them
   */
  Verdict meet(int row, double[] given, IntSet waiting) {
    point = given;
    distances = Front.atLeast(distances, matrix.variableCapacity());
    pushers = Front.atLeast(pushers, matrix.variableCapacity());
    otherRows.clear();
    ray.clear();
    double excess =
        matrix.multiplyHighParts(row, point, -matrix.constant(row)) / coefficientSize(row);
    double sign = excess < 0 ? 1 : -1;
    ray.add(row, sign / coefficientSize(row));
    double shortfall = Math.abs(excess);
    for (int direction = 1; direction >= -1; direction -= 2) {
      int source = side(row, sign * direction);
      int opposite = side(row, -sign * direction);
      if (source == NONE) {
        continue;
      }
      if (!push(source, opposite, direction, shortfall, waiting)) {
        return Verdict.UNDECIDED;
      }
      if (stopRow == NONE) {
        return Verdict.MET;
      }
      shortfall -= reach;
      boolean cycle = matrix.byRow.size(stopRow) == 2;
      if (cycle) {
        ray.clear();
        ray.add(row, sign / coefficientSize(row));
      }
      tracePath(direction);
      if (cycle) {
        break;
      }
    }
    return exceedsTolerance() ? Verdict.CONFLICT : Verdict.MET;
  }

  /**
   * Moves the source by as much of the amount as it can. Returns false if it cannot tell how much.
   */
  private boolean push(int source, int opposite, int direction, double amount, IntSet waiting) {
    heap.clear();
    labelled.clear();
    settled.clear();
    reach = amount;
    stopRow = NONE;
    label(source, 0, NONE);
    while (!heap.isEmpty() && heap.leastKey() < reach) {
      int variable = heap.pop();
      if (settled.add(variable) && !relaxRows(variable, opposite, direction, waiting)) {
        return false;
      }
    }
    for (int i = 0; i < settled.size(); i++) {
      if (distances[settled.get(i)] < reach) {
        mover.move(settled.get(i), direction * (reach - distances[settled.get(i)]));
      }
    }
    return true;
  }

  private void label(int variable, double distance, int row) {
    if (labelled.add(variable) || distance < distances[variable]) {
      distances[variable] = distance;
      pushers[variable] = row;
      heap.add(distance, variable);
    }
  }

  private boolean relaxRows(int variable, int opposite, int direction, IntSet waiting) {
    for (int u = matrix.byColumn.start(variable), end = matrix.byColumn.end(variable);
        u < end;
        u++) {
      int row = matrix.byColumn.indices()[u];
      double coefficient = matrix.byColumn.values()[u];
      if (waiting.contains(row) || coefficient * direction > 0 && !matrix.isEquality(row)) {
        continue;
      }
      if (!matrix.isDifference(row)) {
        otherRows.add(row);
        if (matrix.isEquality(row) && !hasPrivateVariable(row)) {
          return false;
        }
        continue;
      }
      double slack =
          matrix.isEquality(row) ? 0 : matrix.multiplyHighParts(row, point, -matrix.constant(row));
      double distance = distances[variable] + (slack > 0 ? slack / Math.abs(coefficient) : 0);
      int next = distance < reach ? side(row, -coefficient) : variable;
      if (next == NONE || next == opposite) {
        reach = distance;
        stopRow = row;
        stopVariable = variable;
      } else if (next != variable) {
        label(next, distance, row);
      }
    }
    return true;
  }

  private boolean hasPrivateVariable(int row) {
    for (int p = matrix.byRow.start(row); p < matrix.byRow.end(row); p++) {
      if (matrix.byColumn.size(matrix.byRow.indices()[p]) == 1) {
        return true;
      }
    }
    return false;
  }

  /**
   * Adds the rows from the stop back to the source, each with the multiplier that cancels its
   * pusher.
   */
  private void tracePath(int direction) {
    int variable = stopVariable;
    for (int row = stopRow; row != NONE; ) {
      ray.add(row, (side(row, 1) == variable ? -direction : direction) / coefficientSize(row));
      row = pushers[variable];
      if (row != NONE) {
        variable = side(row, 1) + side(row, -1) - variable;
      }
    }
  }

  /** Returns whether the rows of the ray contradict each other by more than their rounding. */
  private boolean exceedsTolerance() {
    double contradiction = 0;
    for (int i = 0; i < ray.size(); i++) {
      int row = ray.row(i);
      double magnitude = matrix.multiply(row, point, -matrix.constant(row), residual);
      contradiction -=
          ray.multiplier(i) * residual[0]
              + Math.abs(ray.multiplier(i)) * matrix.feasibilityTolerance(row, magnitude);
    }
    return contradiction > 0;
  }
}
