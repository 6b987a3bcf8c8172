package org.qoca.solver.lexicographic;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.qoca.solver.lexicographic.Problem.Rank;
import org.qoca.solver.lexicographic.Problem.Row;
import org.qoca.solver.lexicographic.Problem.Unknown;

/** What the library guide says that a solver holds after each call, apart from its solutions. */
final class SolverModel {
  private static final double DEFAULT_STAY_WEIGHT = 1;
  private static final double DEFAULT_EDIT_WEIGHT = 1000;

  private record Declaration(double editWeight, boolean sedentary, boolean nonNegative) {}

  private final Map<String, Declaration> declarations = new LinkedHashMap<>();
  private final Map<String, Rank> stays = new HashMap<>();
  private final Map<String, Rank> edited = new HashMap<>();
  private final Map<String, Double> values = new LinkedHashMap<>();
  private final Map<String, Double> desired = new LinkedHashMap<>();
  private final Set<String> solvedFor = new HashSet<>();
  private final Map<String, Double> valuesBeforeEdit = new HashMap<>();
  private final Map<String, Double> desiredBeforeEdit = new HashMap<>();
  private Map<String, Row> rows = new LinkedHashMap<>();
  private boolean editing;
  private boolean changedInEdit;

  Map<String, Double> values() {
    return values;
  }

  Map<String, Double> desired() {
    return desired;
  }

  Map<String, Row> rows() {
    return rows;
  }

  Set<String> edited() {
    return edited.keySet();
  }

  Rank stay(String variable) {
    return stays.get(variable);
  }

  boolean isEditing() {
    return editing;
  }

  /** Whether cancelling the edit must look for a new solution. */
  boolean changedInEdit() {
    return changedInEdit;
  }

  Problem problem() {
    return problem(rows);
  }

  /** The problem that there would be if the call's change to the constraints were accepted. */
  Problem problemWith(Call call) {
    Map<String, Row> changed = new LinkedHashMap<>(rows);
    changed.putAll(call.rows());
    if (call.operation().equals("rhs")) {
      changed.put(call.name(), rows.get(call.name()).withRhs(new BigDecimal(call.words().get(1))));
    }
    return problem(changed);
  }

  private Problem problem(Map<String, Row> constraints) {
    Map<String, Unknown> variables = new LinkedHashMap<>();
    declarations.forEach(
        (name, declaration) ->
            variables.put(
                name,
                new Unknown(
                    BigDecimal.valueOf(desired.get(name)),
                    edited.getOrDefault(name, stays.get(name)),
                    declaration.nonNegative())));
    return new Problem(variables, new LinkedHashMap<>(constraints));
  }

  /**
   * Whether the call is legal now. A sequence may name what was refused, or has been shrunk away.
   */
  boolean allows(Call call) {
    Set<String> known = declarations.keySet();
    return switch (call.operation()) {
      case "var" -> !known.contains(call.name());
      case "remove-var" ->
          known.contains(call.name())
              && !edited.containsKey(call.name())
              && rows.values().stream().noneMatch(row -> row.terms().containsKey(call.name()));
      case "add", "begin-add", "prefer" ->
          call.rows().keySet().stream().noneMatch(rows::containsKey)
              && call.rows().values().stream().allMatch(r -> known.containsAll(r.terms().keySet()));
      case "remove", "rhs" -> rows.containsKey(call.name());
      case "priority", "holding-preference" ->
          rows.containsKey(call.name()) && !rows.get(call.name()).isRequired();
      case "stay", "holding" -> known.contains(call.name());
      case "suggest" -> known.containsAll(call.pairs().keySet());
      case "edit" -> !editing && known.containsAll(call.words());
      case "edit-add" -> editing && known.contains(call.name());
      case "resolve", "end-edit", "cancel-edit" -> editing;
      default -> true;
    };
  }

  /** Follows a call that succeeded. The values that it gave, if any, are for {@link #solved}. */
  void follow(Call call) {
    switch (call.operation()) {
      case "var" -> declare(call);
      case "remove-var" -> {
        declarations.remove(call.name());
        values.remove(call.name());
        desired.remove(call.name());
        solvedFor.remove(call.name());
      }
      case "add", "begin-add", "prefer", "rhs" -> rows = problemWith(call).rows();
      case "remove" -> rows.remove(call.name());
      case "priority" ->
          rows.compute(call.name(), (name, row) -> row.withRank(call.rank(row.rank())));
      case "stay" -> stays.compute(call.name(), (name, rank) -> call.rank(rank));
      case "suggest" -> desired.putAll(call.pairs());
      case "edit" -> beginEdit(call);
      case "edit-add" -> edit(call.name(), call);
      case "end-edit" -> {
        endEdit();
        settle();
      }
      case "cancel-edit" -> {
        endEdit();
        values.replaceAll((name, value) -> valuesBeforeEdit.get(name));
        desired.replaceAll((name, value) -> desiredBeforeEdit.get(name));
      }
      default -> {}
    }
    changedInEdit |= call.operation().matches("add|begin-add|prefer|rhs|remove|priority|stay");
  }

  private void declare(Call call) {
    String name = call.name();
    boolean sedentary = call.words().contains("sedentary");
    double stay = call.option("stay", DEFAULT_STAY_WEIGHT);
    double edit = sedentary ? stay : call.option("edit", DEFAULT_EDIT_WEIGHT);
    declarations.put(name, new Declaration(edit, sedentary, call.words().contains("nonnegative")));
    stays.put(name, new Rank(0, stay));
    values.put(name, call.number(1));
    desired.put(name, call.number(1));
    valuesBeforeEdit.put(name, call.number(1));
    desiredBeforeEdit.put(name, call.number(1));
  }

  private void beginEdit(Call call) {
    editing = true;
    changedInEdit = false;
    valuesBeforeEdit.putAll(values);
    desiredBeforeEdit.putAll(desired);
    call.words().forEach(name -> edit(name, call));
  }

  private void edit(String name, Call call) {
    edited.put(name, call.rank(new Rank(0, declarations.get(name).editWeight())));
  }

  private void endEdit() {
    editing = false;
    edited.clear();
  }

  void solved(Map<String, Double> solution) {
    values.putAll(solution);
    solvedFor.addAll(solution.keySet());
  }

  /** Nomadic variables, and any of weight zero, take their values as their desired values. */
  void settle() {
    for (String name : solvedFor) {
      if (!declarations.get(name).sedentary() || stays.get(name).weight() == 0) {
        desired.put(name, values.get(name));
      }
    }
  }
}
