package org.qoca.solver.internal.activeset;

import java.util.Arrays;
import org.qoca.solver.internal.Engine;
import org.qoca.solver.internal.IntSet;

/** Gathers the changes between two solves, hands them to the optimiser, and reports what moved. */
final class Session {
  private final Matrix matrix;
  private Springs springs;
  private Optimiser optimiser;
  private Glide glide;

  private double[] desired = {};
  private double[] weights = {};
  private double[] reported = {};
  private boolean[] alive = {};
  private final IntSet newVariables = new IntSet();
  private final IntSet changedVariables = new IntSet();
  private final IntSet changedRows = new IntSet();
  private final IntSet edited = new IntSet();

  /** The variables that lost a tension when a neighbour came to rest, and have not done so too. */
  private final IntSet disturbed = new IntSet();

  /** Whether nothing has changed since the last solve but desired values of edited variables. */
  private boolean calm;

  /** Whether the values last reported came from the glide, which leaves the springs behind. */
  private boolean airborne;

  private long revisionAtTakeOff;

  Session(Matrix matrix) {
    this.matrix = matrix;
    this.springs = new Springs(matrix);
    this.optimiser = new Optimiser(springs);
    this.glide = new Glide(springs, edited);
  }

  void addVariable(int variable, double value, double weight) {
    if (variable >= alive.length) {
      int capacity = matrix.variableCapacity();
      desired = Arrays.copyOf(desired, capacity);
      weights = Arrays.copyOf(weights, capacity);
      reported = Arrays.copyOf(reported, capacity);
      alive = Arrays.copyOf(alive, capacity);
      changedVariables.reserve(capacity);
      newVariables.reserve(capacity);
      disturbed.reserve(capacity);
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
    calm &= edited.contains(variable);
    // Done now, since after a large solve it would otherwise all fall on the next frame.
    if (isAtRest(variable) && !edited.contains(variable) && !newVariables.contains(variable)) {
      springs.reserve();
      settle(variable);
    } else {
      changedVariables.add(variable);
    }
  }

  private boolean isAtRest(int variable) {
    return desired[variable] == reported[variable] && !airborne;
  }

  void setWeight(int variable, double weight, boolean isEdited) {
    land();
    calm = false;
    if (isEdited) {
      edited.add(variable);
    } else {
      edited.remove(variable);
    }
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
    glide = new Glide(springs, edited);
    disturbed.clear();
    calm = false;
    airborne = false;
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

  /**
   * Brings the springs to where the glide is, so that variables can come to rest there. If rows
   * have changed meanwhile that cannot be done, and they will be drawn to their rounded values
   * instead.
   */
  private void land() {
    if (airborne && changedRows.isEmpty() && springs.revision() == revisionAtTakeOff) {
      springs.reserve();
      optimiser.solve(false);
      springs.endSolve();
      airborne = false;
    }
  }

  void solve(Engine.Sink sink) {
    springs.reserve();
    boolean onlyDragged = calm && changedRows.isEmpty() && optimiser.recentred().isEmpty();
    if (onlyDragged && glide.reaches(desired)) {
      followGlide(sink);
      return;
    }
    if (airborne) {
      Worklist followers = glide.followers();
      for (int i = 0; i < followers.size(); i++) {
        springs.touch(followers.get(i));
      }
    }
    takeInVariables(onlyDragged);
    springs.adoptStrengths();
    for (int i = 0; i < changedRows.size(); i++) {
      optimiser.admit(changedRows.get(i));
    }
    changedRows.clear();
    optimiser.solve(!edited.isEmpty());
    report(sink);
    glide.learn(desired, onlyDragged && !edited.isEmpty() && optimiser.recentred().isEmpty());
    springs.endSolve();
    airborne = false;
    calm = true;
  }

  private void followGlide(Engine.Sink sink) {
    for (int i = 0; i < changedVariables.size(); i++) {
      springs.setTarget(changedVariables.get(i), desired[changedVariables.get(i)], 0);
    }
    changedVariables.clear();
    Worklist followers = glide.followers();
    for (int i = 0; i < followers.size(); i++) {
      int variable = followers.get(i);
      report(variable, glide.value(variable, desired[variable]), sink);
    }
    airborne = true;
    revisionAtTakeOff = springs.revision();
  }

  private void takeInVariables(boolean onlyDragged) {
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
      if (isAtRest(variable) && !onlyDragged) {
        settle(variable);
      } else {
        springs.setTarget(variable, desired[variable], 0);
      }
    }
    changedVariables.clear();
    while (!disturbed.isEmpty()) {
      springs.unbalance(disturbed.pop());
    }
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
        springs.slacken(row);
        for (int p = matrix.terms.start(row); p < matrix.terms.end(row); p++) {
          int neighbour = matrix.terms.indices()[p];
          if (disturbed.add(neighbour) && isAtRest(neighbour)) {
            springs.rest(neighbour);
          }
        }
      }
    }
    disturbed.remove(variable);
  }

  private void report(Engine.Sink sink) {
    double blur = springs.blur();
    Worklist recentred = optimiser.recentred();
    for (int i = 0; i < springs.touched.size(); i++) {
      int variable = springs.touched.get(i);
      double value = springs.positions[2 * variable];
      double away =
          recentred.contains(variable) ? value - desired[variable] : springs.displacement(variable);
      if (Math.abs(away) <= blur + springs.doubt(variable)) {
        value = desired[variable];
      } else if (Math.abs(value) <= blur) {
        value = 0;
      } else if (Math.abs(value - reported[variable]) <= blur) {
        value = reported[variable];
      }
      report(variable, value, sink);
    }
  }

  private void report(int variable, double value, Engine.Sink sink) {
    if (value != reported[variable] && alive[variable]) {
      reported[variable] = value;
      sink.put(variable, value);
    }
  }
}
