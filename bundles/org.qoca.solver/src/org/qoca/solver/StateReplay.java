package org.qoca.solver;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.solver.internal.CallListener;
import org.qoca.solver.internal.ProblemGraph;

/** Tells a new listener the calls that would lead to a solver's present state. */
record StateReplay(VariableRegistry variables, ProblemGraph graph, CallListener listener) {
  void run(List<ConstraintEntry> entries, @Nullable OpenEdit edit) {
    variables.list().forEach(this::replayVariable);
    entries.forEach(this::replayConstraint);
    if (edit != null) {
      listener.beginEdit(edit.members(), 0);
      edit.members().forEach(this::replayEditPriority);
    }
  }

  private void replayVariable(Variable variable) {
    listener.addVariable(variable);
    Priority stay = variables.stay(variable);
    if (!stay.equals(Priority.of(0, variable.weights().stay()))) {
      listener.setStay(variable, stay);
    }
  }

  private void replayConstraint(ConstraintEntry entry) {
    Variable error = entry.error();
    if (error == null) {
      listener.add(entry.constraint(), entry.row().rhs());
    } else {
      listener.prefer(entry.constraint(), entry.row().rhs(), variables.stay(error));
    }
  }

  private void replayEditPriority(Variable member) {
    int index = member.index();
    Priority priority = Priority.of(Math.max(0, graph.level(index)), graph.weight(index));
    if (!priority.equals(Priority.of(0, member.weights().edit()))) {
      listener.addToEdit(member, priority);
    }
  }
}
