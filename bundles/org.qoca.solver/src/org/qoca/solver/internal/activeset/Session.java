package org.qoca.solver.internal.activeset;

import java.util.Arrays;
import org.qoca.solver.internal.Engine;
import org.qoca.solver.internal.IntSet;

/** Gathers the changes between two solves, hands them to the optimiser, and reports what moved. */
final class Session {
  private final Matrix matrix;
  private Springs springs;
  private Optimiser optimiser;

  private double[] desired = {};
  private double[] weights = {};
  private double[] reported = {};
  private boolean[] alive = {};
  private final IntSet newVariables = new IntSet();
  private final IntSet changedVariables = new IntSet();
  private final IntSet changedRows = new IntSet();

  Session(Matrix matrix) {
    this.matrix = matrix;
    this.springs = new Springs(matrix);
    this.optimiser = new Optimiser(springs);
  }

  void addVariable(int variable, double value, double weight) {
    if (variable >= alive.length) {
      int capacity = matrix.variableCapacity();
      desired = Arrays.copyOf(desired, capacity);
      weights = Arrays.copyOf(weights, capacity);
      reported = Arrays.copyOf(reported, capacity);
      alive = Arrays.copyOf(alive, capacity);
      changedVariables.reserve(capacity);
    }
    desired[variable] = value;
    reported[variable] = value;
    weights[variable] = weight;
    alive[variable] = true;
    newVariables.add(variable);
  }

  void removeVariable(int variable) {
    alive[variable] = false;
    newVariables.remove(variable);
    changedVariables.remove(variable);
  }

  void setDesired(int variable, double value) {
    desired[variable] = value;
    changedVariables.add(variable);
  }

  void setWeight(int variable, double weight) {
    weights[variable] = weight;
    changedVariables.add(variable);
  }

  /** Announces a row that is new or has a new constant. */
  void changeRow(int row) {
    changedRows.add(row);
  }

  /** To be called while the row is still in the matrix. */
  void removeRow(int row) {
    changedRows.remove(row);
    springs.forget(row);
  }

  /** Forgets all that earlier solves found. */
  void restart() {
    springs = new Springs(matrix);
    optimiser = new Optimiser(springs);
    for (int variable = 0; variable < alive.length; variable++) {
      if (alive[variable]) {
        newVariables.add(variable);
      }
    }
    for (int row = 0; row < matrix.rowCapacity(); row++) {
      if (matrix.terms.size(row) > 0) {
        changedRows.add(row);
      }
    }
  }

  void solve(Engine.Sink sink) {
    springs.reserve();
    takeInVariables();
    for (int i = 0; i < changedRows.size(); i++) {
      optimiser.admit(changedRows.get(i));
    }
    changedRows.clear();
    optimiser.solve();
    report(sink);
    springs.endSolve();
  }

  private void takeInVariables() {
    for (int i = 0; i < newVariables.size(); i++) {
      int variable = newVariables.get(i);
      springs.place(variable, desired[variable], weights[variable]);
      if (reported[variable] != desired[variable]) {
        springs.touch(variable);
      }
    }
    newVariables.clear();
    Worklist recentred = optimiser.recentred();
    for (int i = 0; i < recentred.size(); i++) {
      if (alive[recentred.get(i)]) {
        changedVariables.add(recentred.get(i));
      }
    }
    recentred.clear();
    for (int i = 0; i < changedVariables.size(); i++) {
      int variable = changedVariables.get(i);
      springs.setWeight(variable, weights[variable]);
      if (desired[variable] == reported[variable]) {
        settle(variable);
      } else {
        springs.setTarget(variable, desired[variable], 0);
      }
    }
    changedVariables.clear();
  }

  /**
   * A variable that wants its last value is at rest exactly where it is, and its rows lose their
   * tension. Aiming for the rounded value instead would stir its neighbours' last digits.
   */
  private void settle(int variable) {
    springs.rest(variable);
    for (int u = matrix.uses.start(variable); u < matrix.uses.end(variable); u++) {
      int row = matrix.uses.indices()[u];
      if (springs.tensions[2 * row] != 0) {
        Wide.set(springs.tensions, row, 0, 0);
        for (int p = matrix.terms.start(row); p < matrix.terms.end(row); p++) {
          int neighbour = matrix.terms.indices()[p];
          if (desired[neighbour] == reported[neighbour]) {
            springs.rest(neighbour);
          }
          springs.unbalance(neighbour);
        }
      }
    }
  }

  private void report(Engine.Sink sink) {
    double blur = 16 * springs.resolution();
    for (int i = 0; i < springs.touched.size(); i++) {
      int variable = springs.touched.get(i);
      double value = springs.positions[2 * variable];
      if (Math.abs(value - desired[variable]) <= blur) {
        value = desired[variable];
      } else if (Math.abs(value) <= blur) {
        value = 0;
      } else if (Math.abs(value - reported[variable]) <= blur) {
        value = reported[variable];
      }
      if (value != reported[variable] && alive[variable]) {
        reported[variable] = value;
        sink.put(variable, value);
      }
    }
  }
}
