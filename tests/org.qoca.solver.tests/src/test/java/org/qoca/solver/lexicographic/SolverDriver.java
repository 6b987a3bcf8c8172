package org.qoca.solver.lexicographic;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.qoca.solver.Comparison;
import org.qoca.solver.Constraint;
import org.qoca.solver.Edit;
import org.qoca.solver.Expression;
import org.qoca.solver.Outcome;
import org.qoca.solver.Priority;
import org.qoca.solver.Solver;
import org.qoca.solver.Solvers;
import org.qoca.solver.Variable;
import org.qoca.solver.Weights;
import org.qoca.solver.lexicographic.Problem.Rank;
import org.qoca.solver.lexicographic.Problem.Row;

/** Makes calls on a real solver, through its public API. */
final class SolverDriver {
  /** A call on 200 variables that takes this long has stalled, even on a busy machine. */
  private static final Duration STALL = Duration.ofSeconds(Integer.getInteger("qoca.stall", 30));

  private static final List<Comparison> BY_SENSE =
      List.of(Comparison.AT_MOST, Comparison.EQUAL, Comparison.AT_LEAST);

  private final Solver solver;
  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private final Map<String, Constraint> constraints = new HashMap<>();
  private Edit edit;
  private int pollsLeft = -1;

  SolverDriver(String solverName) {
    solver = Solvers.named(solverName);
    solver.setTimeLimit(STALL);
    solver.setCancellation(this::poll);
  }

  private boolean poll() {
    if (pollsLeft <= 0) {
      return pollsLeft == 0;
    }
    pollsLeft--;
    return false;
  }

  Solver solver() {
    return solver;
  }

  Variable variable(String name) {
    return variables.get(name);
  }

  Constraint constraint(String name) {
    return constraints.get(name);
  }

  Map<String, Double> read(ToDoubleFunction<Variable> property) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    variables.forEach((name, variable) -> numbers.put(name, property.applyAsDouble(variable)));
    return numbers;
  }

  boolean isEditing() {
    return edit != null && edit.isOpen();
  }

  static List<String> names(List<Constraint> constraints) {
    return constraints.stream().map(constraint -> constraint.name().orElseThrow()).toList();
  }

  /** Runs a call, which is cancelled after so many polls unless that is negative. */
  void cancelling(int polls, Runnable action) {
    pollsLeft = polls;
    try {
      action.run();
    } finally {
      pollsLeft = -1;
    }
  }

  /** Returns the outcome of a call that can be refused, and null for any other. */
  Outcome perform(Call call) {
    Outcome[] outcome = {null};
    cancelling(call.polls(), () -> outcome[0] = change(call));
    return outcome[0];
  }

  private Outcome change(Call call) {
    call.rows().forEach((name, row) -> constraints.put(name, constraint(row).named(name)));
    List<Constraint> added = call.rows().keySet().stream().map(constraints::get).toList();
    switch (call.operation()) {
      case "add":
        return solver.add(added.get(0));
      case "begin-add":
        return solver.addAll(added);
      case "rhs":
        return solver.changeRhs(constraints.get(call.name()), call.number(1));
      case "prefer":
        solver.prefer(added.get(0), priority(call, Priority.of(0, 1)));
        return null;
      default:
        run(call);
        return null;
    }
  }

  private void run(Call call) {
    Variable variable = call.words().isEmpty() ? null : variables.get(call.name());
    Constraint constraint = call.words().isEmpty() ? null : constraints.get(call.name());
    switch (call.operation()) {
      case "var" -> declare(call);
      case "remove-var" -> solver.removeVariable(variables.remove(call.name()));
      case "remove" -> solver.remove(constraint);
      case "priority" ->
          solver.setPriority(constraint, priority(call, solver.priority(constraint)));
      case "stay" -> solver.setStay(variable, priority(call, solver.stay(variable)));
      case "suggest" -> call.pairs().forEach((name, value) -> variables.get(name).suggest(value));
      case "solve" -> solver.solve();
      case "recompute" -> solver.recompute();
      case "edit" -> {
        List<Variable> chosen = call.words().stream().map(variables::get).toList();
        int level = (int) call.option("level", 0);
        edit = level == 0 ? solver.beginEdit(chosen) : solver.beginEdit(level, chosen);
      }
      case "edit-add" ->
          edit.add(variable, priority(call, Priority.of(0, variable.weights().edit())));
      case "resolve" -> edit.resolve();
      case "end-edit" -> edit.close();
      case "cancel-edit" -> edit.cancel();
      default -> throw new IllegalArgumentException("unknown call: " + call.text());
    }
  }

  private void declare(Call call) {
    double stay = call.option("stay", Weights.DEFAULT.stay());
    Variable variable =
        call.words().contains("sedentary")
            ? Variable.sedentary(call.name(), call.number(1), stay)
            : Variable.nomadic(
                call.name(),
                call.number(1),
                Weights.of(stay, call.option("edit", Weights.DEFAULT.edit())));
    variables.put(
        call.name(), call.words().contains("nonnegative") ? variable.nonNegative() : variable);
    solver.addVariable(variables.get(call.name()));
  }

  private static Priority priority(Call call, Priority defaults) {
    Rank rank = call.rank(new Rank(defaults.level(), defaults.weight()));
    return Priority.of(rank.level(), rank.weight());
  }

  private Constraint constraint(Row row) {
    Expression.Builder left = Expression.builder();
    row.terms().forEach((name, factor) -> left.plus(factor.doubleValue(), variables.get(name)));
    return Constraint.of(
        left.build(), BY_SENSE.get(row.sense() + 1), Expression.of(row.rhs().doubleValue()));
  }
}
