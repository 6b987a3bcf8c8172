package org.qoca.solver;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.solver.internal.CallListener;
import org.qoca.solver.internal.Engine;
import org.qoca.solver.internal.LinearRow;
import org.qoca.solver.internal.Metric;
import org.qoca.solver.internal.WorkMonitor;
import org.qoca.solver.internal.conflict.BlockingSearch;
import org.qoca.solver.internal.verify.VerifyingEngine;

/**
 * The one implementation of {@link Solver}. It validates each call, numbers the variables and
 * constraints, and passes them to the {@link Engine} that holds the algorithm.
 */
final class SolverFacade implements Solver, CallListener.Source, WorkMonitor.Watched {
  private final WorkMonitor monitor = new WorkMonitor();
  private final VerifyingEngine engine;
  private final boolean takesInequalities;
  private final VariableRegistry variables;
  private final ConstraintRegistry registry = new ConstraintRegistry();

  /** The variables that the present call brought in, which leave again if it is refused. */
  private final List<Variable> addedByCall = new ArrayList<>();

  /** Made once, so that a frame allocates nothing. */
  private final Supplier<Outcome> solving;

  private @Nullable OpenEdit edit;
  private long changeCount;
  private CallListener listener = CallListener.NONE;

  SolverFacade(Function<WorkMonitor, Engine> engines, Metric metric, boolean takesInequalities) {
    this.engine = new VerifyingEngine(engines, metric, monitor);
    this.takesInequalities = takesInequalities;
    this.variables = new VariableRegistry(engine);
    this.solving =
        () -> {
          variables.solve();
          return Outcome.ACCEPTED;
        };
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
    checkContains(variable);
    if (variables.isEdited(variable)) {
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

  private void checkContains(Variable variable) {
    if (!variables.contains(variable)) {
      throw new IllegalArgumentException("variable '" + variable + "' is not in this solver");
    }
  }

  @Override
  public Outcome add(Constraint constraint) {
    checkMayJoin(constraint);
    addedByCall.clear();
    ConstraintEntry entry = enter(constraint, null);
    listener.add(constraint, constraint.rhs());
    return admit(List.of(entry), new LinearRow[] {entry.row()});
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
    return admit(block, rows);
  }

  @Override
  public void prefer(Constraint constraint, double weight) {
    ArgumentChecks.weight(weight, "the weight of a preference");
    prefer(constraint, Priority.of(0, weight));
  }

  @Override
  public void prefer(Constraint constraint, Priority priority) {
    Variable error = Variable.sedentary("error", 0, priority.weight());
    checkMayJoin(constraint);
    addedByCall.clear();
    ConstraintEntry entry = enter(constraint, error);
    listener.prefer(constraint, constraint.rhs(), priority);
    admit(List.of(entry), priority.weight() == 0 ? new LinearRow[0] : new LinearRow[] {entry.row()})
        .orThrow();
    if (priority.level() > 0) {
      variables.setStay(error, priority);
    }
  }

  @Override
  public void setPriority(Constraint preference, Priority priority) {
    ConstraintEntry entry = registry.get(preference);
    Variable error = errorOf(preference);
    boolean pulls = priority.weight() > 0;
    listener.setPriority(preference, priority);
    if (pulls && !isInEngine(entry)) {
      addedByCall.clear();
      admit(List.of(), new LinearRow[] {entry.row()}).orThrow();
    } else if (!pulls && isInEngine(entry)) {
      engine.remove(entry.row().id());
    }
    variables.setStay(error, priority);
    changeCount++;
  }

  /** A preference of weight zero is kept from the engine, where it would break ties. */
  private boolean isInEngine(ConstraintEntry entry) {
    return engine.graph().hasRow(entry.row().id());
  }

  @Override
  public Priority priority(Constraint preference) {
    return variables.stay(errorOf(preference));
  }

  private Variable errorOf(Constraint preference) {
    Variable error = registry.get(preference).error();
    if (error == null) {
      throw new IllegalArgumentException("constraint '" + preference + "' is not a preference");
    }
    return error;
  }

  @Override
  public void setStay(Variable variable, Priority priority) {
    Objects.requireNonNull(priority, "priority");
    addVariable(variable);
    listener.setStay(variable, priority);
    variables.setStay(variable, priority);
    changeCount++;
  }

  @Override
  public Priority stay(Variable variable) {
    checkContains(variable);
    return variables.stay(variable);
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

  /** Gives the engine the rows of entries just entered, and takes those back unless it accepts. */
  private Outcome admit(List<ConstraintEntry> block, LinearRow[] rows) {
    boolean accepted;
    try {
      accepted = monitored(() -> engine.addAll(rows));
    } catch (RuntimeException fault) {
      takeBack(block);
      throw fault;
    }
    if (accepted) {
      changeCount++;
      return Outcome.ACCEPTED;
    }
    Outcome refusal = refusal();
    listener.refused();
    takeBack(block);
    return refusal;
  }

  /**
   * Runs work that may be aborted. Work that failed of itself would fail again in a replay, and any
   * other that throws is marked as aborted.
   */
  private <T> T monitored(Supplier<T> work) {
    try {
      monitor.start();
      return work.get();
    } catch (RuntimeException fault) {
      if (fault.getClass() != SolverException.class) {
        listener.aborted();
      }
      throw fault;
    }
  }

  /** Takes everything back in reverse, so that even the numbers handed out later are the same. */
  private void takeBack(List<ConstraintEntry> block) {
    listener.takeBack(block.stream().map(ConstraintEntry::constraint).toList());
    for (int i = block.size() - 1; i >= 0; i--) {
      leave(block.get(i));
    }
    for (int i = addedByCall.size() - 1; i >= 0; i--) {
      variables.remove(addedByCall.get(i));
    }
  }

  private Outcome refusal() {
    return new Outcome(
        new Refusal(registry.numbered(engine.conflict()), registry.snapshot(), monitor));
  }

  @Override
  public void remove(Constraint constraint) {
    ConstraintEntry entry = registry.get(constraint);
    listener.remove(constraint);
    if (isInEngine(entry)) {
      engine.remove(entry.row().id());
    }
    leave(entry);
    Variable error = entry.error();
    if (error != null) {
      variables.remove(error);
    }
    changeCount++;
  }

  @Override
  public Outcome changeRhs(Constraint constraint, double rhs) {
    ConstraintEntry entry = registry.get(constraint);
    ArgumentChecks.finite(rhs, "the constant of ", constraint);
    listener.changeRhs(constraint, rhs);
    registry.put(entry.withRhs(rhs));
    boolean accepted = false;
    try {
      accepted = monitored(() -> !isInEngine(entry) || engine.changeRhs(entry.row().id(), rhs));
      return accepted ? Outcome.ACCEPTED : refusal();
    } finally {
      if (accepted) {
        changeCount++;
      } else {
        registry.put(entry);
      }
    }
  }

  @Override
  public double rhs(Constraint constraint) {
    return registry.get(constraint).row().rhs();
  }

  @Override
  public void solve() {
    listener.solve();
    solveAndPublish();
    variables.updateDesiredValues();
  }

  void solveAndPublish() {
    monitored(solving);
  }

  @Override
  public Edit beginEdit(Collection<Variable> editVariables) {
    return beginEdit(0, editVariables);
  }

  @Override
  public Edit beginEdit(int level, Collection<Variable> editVariables) {
    ArgumentChecks.level(level);
    if (openEdit() != null) {
      throw new IllegalStateException("an edit is already open: close or cancel it first");
    }
    List<Variable> chosen = List.copyOf(editVariables);
    chosen.forEach(this::checkMayJoin);
    chosen.forEach(this::addVariable);
    listener.beginEdit(chosen, level);
    OpenEdit opened = new OpenEdit(this, variables);
    for (Variable variable : chosen) {
      if (!variables.isEdited(variable)) {
        opened.include(variable, level, variable.weights().edit());
      }
    }
    variables.beginEdit();
    edit = opened;
    return opened;
  }

  private @Nullable OpenEdit openEdit() {
    OpenEdit last = edit;
    return last != null && last.isOpen() ? last : null;
  }

  @Override
  public List<Constraint> holding(Variable variable) {
    checkContains(variable);
    listener.holding(variable);
    return findBlocking(search -> search.holdingVariable(variable.index()));
  }

  @Override
  public List<Constraint> holding(Constraint preference) {
    errorOf(preference);
    ConstraintEntry entry = registry.get(preference);
    listener.holding(preference);
    return findBlocking(
        search -> isInEngine(entry) ? search.holdingPreference(entry.row()) : new int[0]);
  }

  private List<Constraint> findBlocking(Function<BlockingSearch, int[]> question) {
    BlockingSearch search =
        new BlockingSearch(engine.graph(), variables.values(), this::isPreference, monitor);
    return new ConstraintList(registry.numbered(monitored(() -> question.apply(search))));
  }

  private boolean isPreference(int id) {
    ConstraintEntry entry = registry.numbered(id);
    return entry != null && entry.error() != null;
  }

  @Override
  public void setTimeLimit(Duration limit) {
    if (limit.isNegative()) {
      throw new IllegalArgumentException("a time limit must not be negative, but is " + limit);
    }
    listener.setTimeLimit(limit);
    monitor.setTimeLimit(limit);
  }

  @Override
  public void setCancellation(BooleanSupplier cancelled) {
    monitor.setCancellation(Objects.requireNonNull(cancelled, "cancelled"));
  }

  @Override
  public WorkMonitor monitor() {
    return monitor;
  }

  CallListener listener() {
    return listener;
  }

  /** Returns a number that rises with each change to a constraint, a preference or a stay. */
  long changeCount() {
    return changeCount;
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
      new StateReplay(variables, engine.graph(), newListener)
          .run(registry.inOrderOfAddition(), openEdit());
    }
    listener = newListener;
    variables.setListener(newListener);
  }
}
