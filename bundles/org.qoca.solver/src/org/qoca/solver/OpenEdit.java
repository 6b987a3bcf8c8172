package org.qoca.solver;

import java.util.ArrayList;
import java.util.List;

/** A solver's one open edit, or one that has ended. */
final class OpenEdit implements Edit {
  private final SolverFacade solver;
  private final VariableRegistry variables;
  private final long changesAtStart;
  private final List<Variable> members = new ArrayList<>();
  private boolean open = true;

  OpenEdit(SolverFacade solver, VariableRegistry variables) {
    this.solver = solver;
    this.variables = variables;
    this.changesAtStart = solver.changeCount();
  }

  List<Variable> members() {
    return members;
  }

  /** Takes in a variable that is in the solver. */
  void include(Variable variable, int level, double weight) {
    if (!variables.isEdited(variable)) {
      members.add(variable);
    }
    variables.edit(variable, level, weight);
  }

  @Override
  public void add(Variable variable, Priority priority) {
    checkOpen();
    int level = priority.level();
    solver.addVariable(variable);
    solver.listener().addToEdit(variable, priority);
    include(variable, level, priority.weight());
  }

  @Override
  public void resolve() {
    checkOpen();
    solver.listener().resolve();
    solver.solveAndPublish();
  }

  @Override
  public void cancel() {
    checkOpen();
    solver.listener().cancelEdit();
    end();
    variables.restoreDesiredValues();
    if (solver.changeCount() == changesAtStart) {
      solver.monitor().suspend();
      variables.restoreValuesQuietly();
      return;
    }
    try {
      solver.monitor().start();
      variables.solve();
    } catch (RuntimeException fault) {
      variables.restoreValues();
      throw fault;
    }
    variables.updateDesiredValues();
  }

  @Override
  public boolean isOpen() {
    return open;
  }

  @Override
  public void close() {
    if (open) {
      solver.listener().endEdit();
      end();
      variables.endEdit();
    }
  }

  private void checkOpen() {
    if (!open) {
      throw new IllegalStateException("this edit has ended");
    }
  }

  private void end() {
    for (int i = 0; i < members.size(); i++) {
      variables.stopEditing(members.get(i));
    }
    open = false;
  }
}
