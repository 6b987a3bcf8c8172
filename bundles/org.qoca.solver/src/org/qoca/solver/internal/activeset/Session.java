package org.qoca.solver.internal.activeset;

import java.util.Arrays;
import org.qoca.solver.internal.Engine;
import org.qoca.solver.internal.IntSet;

/** Gathers the changes between two solves, and has the glide or the optimiser answer for them. */
final class Session {
  private final Matrix matrix;
  private final Answers answers;
  private Springs springs;
  private Optimiser optimiser;
  private Glide glide;

  private double[] weights = {};

  /** For each edited variable, its desired value when the edit began. */
  private double[] starts = {};

  private final IntSet newVariables = new IntSet();
  private final IntSet changedVariables = new IntSet();
  private final IntSet changedRows = new IntSet();
  private final IntSet edited = new IntSet();

  /** The variables that lost a tension when a neighbour came to rest, and have not done so too. */
  private final IntSet disturbed = new IntSet();

  /** Whether no variable has changed since the last solve, but for what edited ones desire. */
  private boolean calm;

  /** Whether the values last reported came from the glide, which leaves the springs behind. */
  private boolean airborne;

  private long revisionAtTakeOff;

  Session(Matrix matrix) {
    this.matrix = matrix;
    this.answers = new Answers(matrix);
    this.springs = new Springs(matrix);
    this.optimiser = new Optimiser(springs);
    this.glide = new Glide(springs, edited);
  }

  void addVariable(int variable, double value, double weight) {
    if (variable >= weights.length) {
      int capacity = matrix.variableCapacity();
      weights = Arrays.copyOf(weights, capacity);
      starts = Arrays.copyOf(starts, capacity);
      newVariables.reserve(capacity);
      changedVariables.reserve(capacity);
      disturbed.reserve(capacity);
      edited.reserve(capacity);
    }
    answers.add(variable, value);
    weights[variable] = weight;
    newVariables.add(variable);
  }

  void removeVariable(int variable) {
    answers.remove(variable);
    newVariables.remove(variable);
    changedVariables.remove(variable);
  }

  void setDesired(int variable, double value) {
    answers.desired[variable] = value;
    calm &= edited.contains(variable);
    // Settling is done now, since after a large solve it would all fall on the next frame.
    if (isAtRest(variable) && !edited.contains(variable) && !newVariables.contains(variable)) {
      springs.reserve();
      settle(variable);
    } else {
      changedVariables.add(variable);
    }
  }

  private boolean isAtRest(int variable) {
    return answers.isContent(variable) && !airborne;
  }

  void setWeight(int variable, double weight, boolean isEdited) {
    land();
    calm = false;
    if (isEdited) {
      edited.add(variable);
      starts[variable] = answers.desired[variable];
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
    for (int variable = 0; variable < weights.length; variable++) {
      if (answers.isAlive(variable)) {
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
    if (airborne && changedRows.isEmpty() && springs.factor.revision() == revisionAtTakeOff) {
      springs.reserve();
      optimiser.solve(false);
      springs.endSolve();
      airborne = false;
    }
  }

  void solve(Engine.Sink sink) {
    springs.reserve();
    boolean onlyDragged = calm && changedRows.isEmpty();
    boolean underWay = isUnderWay();
    if (onlyDragged && underWay && glide.reaches(answers.desired)) {
      takeInChanges(true);
      answers.report(glide, sink);
      airborne = true;
      revisionAtTakeOff = springs.factor.revision();
      return;
    }
    for (int i = 0; airborne && i < glide.followers().size(); i++) {
      springs.bodies.touch(glide.followers().get(i));
    }
    takeInNewVariables();
    takeInChanges(onlyDragged);
    springs.adoptStrengths();
    for (int i = 0; i < changedRows.size(); i++) {
      optimiser.admit(changedRows.get(i));
    }
    changedRows.clear();
    optimiser.solve(underWay);
    answers.report(springs, optimiser.recentred(), sink);
    glide.learn(answers.desired, onlyDragged && underWay);
    springs.endSolve();
    airborne = false;
    calm = true;
  }

  /** A frame that is back at the start gets full care, so that it restores every last digit. */
  private boolean isUnderWay() {
    for (int i = 0; i < edited.size(); i++) {
      if (answers.desired[edited.get(i)] != starts[edited.get(i)]) {
        return true;
      }
    }
    return false;
  }

  private void takeInNewVariables() {
    for (int i = 0; i < newVariables.size(); i++) {
      int variable = newVariables.get(i);
      springs.bodies.place(variable, answers.desired[variable], weights[variable]);
      if (!answers.isContent(variable)) {
        springs.bodies.touch(variable);
      }
    }
    newVariables.clear();
  }

  private void takeInChanges(boolean onlyDragged) {
    Worklist recentred = optimiser.recentred();
    for (int i = 0; i < recentred.size(); i++) {
      if (answers.isAlive(recentred.get(i))) {
        changedVariables.add(recentred.get(i));
      }
    }
    recentred.clear();
    for (int i = 0; i < changedVariables.size(); i++) {
      int variable = changedVariables.get(i);
      springs.bodies.setWeight(variable, weights[variable]);
      if (isAtRest(variable) && !onlyDragged) {
        settle(variable);
      } else {
        springs.bodies.setTarget(variable, answers.desired[variable]);
      }
    }
    changedVariables.clear();
    while (!disturbed.isEmpty()) {
      springs.bodies.unbalance(disturbed.pop());
    }
  }

  /**
   * A variable that wants its last value is at rest exactly where it is, and its rows lose their
   * tension. Aiming for the rounded value instead would stir its neighbours' last digits.
   */
  private void settle(int variable) {
    springs.bodies.rest(variable);
    for (int u = matrix.uses.start(variable); u < matrix.uses.end(variable); u++) {
      int row = matrix.uses.indices()[u];
      if (springs.tensions[2 * row] != 0) {
        springs.slacken(row);
        for (int p = matrix.terms.start(row); p < matrix.terms.end(row); p++) {
          int neighbour = matrix.terms.indices()[p];
          if (disturbed.add(neighbour) && isAtRest(neighbour)) {
            springs.bodies.rest(neighbour);
          }
        }
      }
    }
    disturbed.remove(variable);
  }
}
