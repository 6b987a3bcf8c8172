package org.qoca.solver;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.solver.internal.CallListener;
import org.qoca.solver.internal.Engine;
import org.qoca.solver.internal.IntSet;
import org.qoca.solver.internal.LinearRow;

/**
 * The one implementation of {@link Solver}. It validates each call, numbers the variables and
 * constraints, and passes them to the {@link Engine} that holds the algorithm.
 */
final class SolverFacade implements Solver, CallListener.Source {
  private final Engine engine;
  private final boolean takesInequalities;
  private final VariableRegistry variables;
  private final ConstraintRegistry registry = new ConstraintRegistry();

  /** The variables that the present call brought in, which leave again if it is refused. */
  private final List<Variable> addedByCall = new ArrayList<>();

  private final IntSet edited = new IntSet();
  private @Nullable OpenEdit edit;
  private long constraintChanges;
  private CallListener listener = CallListener.NONE;

  SolverFacade(Engine engine, boolean takesInequalities) {
    this.engine = engine;
    this.takesInequalities = takesInequalities;
    this.variables = new VariableRegistry(engine);
  }

  @Override
  public void addVariable(Variable variable) {
    if (!variables.contains(variable)) {
      checkMayJoin(variable);
      variables.add(variable, false);
    }
  }

  private void checkMayJoin(Variable variable) {
    if (variable.owner() != null && !variables.contains(variable)) {
      throw new IllegalArgumentException("variable '" + variable + "' is in another solver");
    }
    if (variable.isNonNegative() && !takesInequalities) {
      throw new IllegalArgumentException(
          "variable '" + variable + "' is non-negative, and this solver takes no inequalities");
    }
  }

  @Override
  public void removeVariable(Variable variable) {
    if (!variables.contains(variable)) {
      throw new IllegalArgumentException("variable '" + variable + "' is not in this solver");
    }
    if (edited.contains(variable.index())) {
      throw new IllegalArgumentException("variable '" + variable + "' is being edited");
    }
    if (variables.isInUse(variable)) {
      Constraint user =
          constraints().stream()
              .filter(c -> c.terms().stream().anyMatch(term -> term.variable() == variable))
              .findFirst()
              .orElseThrow();
      throw new IllegalArgumentException(
          "variable '" + variable + "' is in use by constraint '" + user + "'");
    }
    variables.remove(variable);
  }

  @Override
  public Outcome add(Constraint constraint) {
    checkMayJoin(constraint);
    addedByCall.clear();
    ConstraintEntry entry = enter(constraint, null);
    listener.add(constraint, constraint.rhs());
    return engine.add(entry.row()) ? accept() : refuse(List.of(entry));
  }

  @Override
  public Outcome addAll(Collection<Constraint> constraints) {
    Set<Constraint> seen = Collections.newSetFromMap(new IdentityHashMap<>(constraints.size()));
    for (Constraint constraint : constraints) {
      checkMayJoin(constraint);
      if (!seen.add(constraint)) {
        throw new IllegalArgumentException("constraint '" + constraint + "' is in the block twice");
      }
    }
    addedByCall.clear();
    List<ConstraintEntry> block = new ArrayList<>(constraints.size());
    for (Constraint constraint : constraints) {
      block.add(enter(constraint, null));
    }
    listener.addAll(constraints);
    LinearRow[] rows = block.stream().map(ConstraintEntry::row).toArray(LinearRow[]::new);
    return rows.length == 0 || engine.addAll(rows) ? accept() : refuse(block);
  }

  @Override
  public void prefer(Constraint constraint, double weight) {
    ArgumentChecks.weight(weight, "the weight of a preference");
    checkMayJoin(constraint);
    addedByCall.clear();
    Variable error = Variable.sedentary("error", 0, weight);
    ConstraintEntry entry = enter(constraint, error);
    listener.prefer(constraint, constraint.rhs(), error);
    (engine.add(entry.row()) ? accept() : refuse(List.of(entry))).orThrow();
  }

  private void checkMayJoin(Constraint constraint) {
    if (registry.contains(constraint)) {
      throw new IllegalArgumentException(
          "constraint '" + constraint + "' is already in this solver");
    }
    if (constraint.comparison() != Comparison.EQUAL && !takesInequalities) {
      throw new IllegalArgumentException(
          "constraint '" + constraint + "' is an inequality, and this solver takes none");
    }
    for (int i = 0; i < constraint.left().size(); i++) {
      checkMayJoin(constraint.left().variable(i));
    }
  }

  private ConstraintEntry enter(Constraint constraint, @Nullable Variable error) {
    for (int i = 0; i < constraint.left().size(); i++) {
      Variable variable = constraint.left().variable(i);
      if (!variables.contains(variable)) {
        variables.add(variable, false);
        addedByCall.add(variable);
      }
    }
    if (error != null) {
      variables.add(error, true);
      addedByCall.add(error);
    }
    ConstraintEntry entry = registry.enter(constraint, error);
    variables.countUses(entry.row().variables(), 1);
    return entry;
  }

  private void leave(ConstraintEntry entry) {
    registry.remove(entry);
    variables.countUses(entry.row().variables(), -1);
  }

  private Outcome accept() {
    constraintChanges++;
    return Outcome.ACCEPTED;
  }

  /** Takes everything back in reverse, so that even the numbers handed out later are the same. */
  private Outcome refuse(List<ConstraintEntry> block) {
    Outcome refusal = refusal();
    listener.refused(block.stream().map(ConstraintEntry::constraint).toList());
    for (int i = block.size() - 1; i >= 0; i--) {
      leave(block.get(i));
    }
    for (int i = addedByCall.size() - 1; i >= 0; i--) {
      variables.remove(addedByCall.get(i));
    }
    return refusal;
  }

  private Outcome refusal() {
    List<ConstraintEntry> candidates = registry.numbered(engine.conflict());
    return new Outcome(() -> ConflictSearch.minimal(candidates));
  }

  @Override
  public void remove(Constraint constraint) {
    ConstraintEntry entry = registry.get(constraint);
    listener.remove(constraint);
    engine.remove(entry.row().id());
    leave(entry);
    Variable error = entry.error();
    if (error != null) {
      variables.remove(error);
    }
    constraintChanges++;
  }

  @Override
  public Outcome changeRhs(Constraint constraint, double rhs) {
    ConstraintEntry entry = registry.get(constraint);
    ArgumentChecks.finite(rhs, "the constant of ", constraint);
    listener.changeRhs(constraint, rhs);
    registry.put(entry.withRhs(rhs));
    if (engine.changeRhs(entry.row().id(), rhs)) {
      return accept();
    }
    Outcome refusal = refusal();
    registry.put(entry);
    return refusal;
  }

  @Override
  public double rhs(Constraint constraint) {
    return registry.get(constraint).row().rhs();
  }

  @Override
  public void solve() {
    listener.solve();
    variables.solve();
    variables.updateDesiredValues();
  }

  @Override
  public Edit beginEdit(Collection<Variable> editVariables) {
    if (edit != null) {
      throw new IllegalStateException("an edit is already open: close or cancel it first");
    }
    List<Variable> chosen = List.copyOf(editVariables);
    chosen.forEach(this::checkMayJoin);
    chosen.forEach(this::addVariable);
    listener.beginEdit(chosen);
    for (Variable variable : chosen) {
      if (edited.add(variable.index())) {
        engine.setWeight(variable.index(), variable.weights().edit(), true);
      }
    }
    variables.beginEdit();
    OpenEdit opened = new OpenEdit(chosen);
    edit = opened;
    return opened;
  }

  @Override
  public void recompute() {
    listener.recompute();
    engine.recompute();
  }

  @Override
  public int movedCount() {
    return variables.movedCount();
  }

  @Override
  public Variable moved(int index) {
    return variables.moved(index);
  }

  @Override
  public boolean contains(Variable variable) {
    return variables.contains(variable);
  }

  @Override
  public boolean contains(Constraint constraint) {
    return registry.contains(constraint);
  }

  @Override
  public List<Variable> variables() {
    return variables.list();
  }

  @Override
  public List<Constraint> constraints() {
    return registry.inOrderOfAddition().stream().map(ConstraintEntry::constraint).toList();
  }

  @Override
  public void listen(CallListener newListener) {
    if (newListener != CallListener.NONE) {
      if (listener != CallListener.NONE) {
        throw new IllegalStateException("this solver is already being recorded");
      }
      replayState(newListener);
    }
    listener = newListener;
    variables.setListener(newListener);
  }

  private void replayState(CallListener newListener) {
    variables().forEach(newListener::addVariable);
    for (ConstraintEntry entry : registry.inOrderOfAddition()) {
      Variable error = entry.error();
      if (error == null) {
        newListener.add(entry.constraint(), entry.row().rhs());
      } else {
        newListener.addVariable(error);
        newListener.prefer(entry.constraint(), entry.row().rhs(), error);
      }
    }
    OpenEdit open = edit;
    if (open != null) {
      newListener.beginEdit(open.chosen);
    }
  }

  /** The solver's one open edit, or one that has ended. */
  final class OpenEdit implements Edit {
    private final List<Variable> chosen;
    private final long changesAtStart = constraintChanges;

    private OpenEdit(List<Variable> chosen) {
      this.chosen = chosen;
    }

    @Override
    public void resolve() {
      checkOpen();
      listener.resolve();
      variables.solve();
    }

    @Override
    public void cancel() {
      checkOpen();
      listener.cancelEdit();
      restoreStayWeights();
      variables.cancelEdit(constraintChanges != changesAtStart);
    }

    @Override
    public boolean isOpen() {
      return edit == this;
    }

    @Override
    public void close() {
      if (isOpen()) {
        listener.endEdit();
        restoreStayWeights();
        variables.endEdit();
      }
    }

    private void checkOpen() {
      if (!isOpen()) {
        throw new IllegalStateException("this edit has ended");
      }
    }

    private void restoreStayWeights() {
      for (Variable variable : chosen) {
        if (edited.contains(variable.index())) {
          edited.remove(variable.index());
          engine.setWeight(variable.index(), variable.weights().stay(), false);
        }
      }
      edit = null;
    }
  }
}
