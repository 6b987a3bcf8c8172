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

/** What all solvers share: it checks each call in full, keeps the books, and drives an engine. */
final class FrontSolver implements Solver, CallListener.Source {
  private final Engine engine;
  private final boolean takesInequalities;
  private final Variables variables;
  private final Members members = new Members();

  /** The variables that the present call brought in, which leave again if it is refused. */
  private final List<Variable> newcomers = new ArrayList<>();

  private final IntSet edited = new IntSet();
  private @Nullable OpenEdit edit;
  private long constraintChanges;
  private CallListener listener = CallListener.NONE;

  FrontSolver(Engine engine, boolean takesInequalities) {
    this.engine = engine;
    this.takesInequalities = takesInequalities;
    this.variables = new Variables(engine);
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
    newcomers.clear();
    Member member = enter(constraint, null);
    listener.add(constraint, constraint.rhs());
    return engine.add(member.row()) ? accept() : refuse(List.of(member));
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
    newcomers.clear();
    List<Member> block = new ArrayList<>(constraints.size());
    for (Constraint constraint : constraints) {
      block.add(enter(constraint, null));
    }
    listener.addAll(constraints);
    LinearRow[] rows = block.stream().map(Member::row).toArray(LinearRow[]::new);
    return rows.length == 0 || engine.addAll(rows) ? accept() : refuse(block);
  }

  @Override
  public void prefer(Constraint constraint, double weight) {
    Checks.weight(weight, "the weight of a preference");
    checkMayJoin(constraint);
    newcomers.clear();
    Variable error = Variable.sedentary("error", 0, weight);
    Member member = enter(constraint, error);
    listener.prefer(constraint, constraint.rhs(), error);
    (engine.add(member.row()) ? accept() : refuse(List.of(member))).orThrow();
  }

  private void checkMayJoin(Constraint constraint) {
    if (members.contains(constraint)) {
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

  private Member enter(Constraint constraint, @Nullable Variable error) {
    for (int i = 0; i < constraint.left().size(); i++) {
      Variable variable = constraint.left().variable(i);
      if (!variables.contains(variable)) {
        variables.add(variable, false);
        newcomers.add(variable);
      }
    }
    if (error != null) {
      variables.add(error, true);
      newcomers.add(error);
    }
    Member member = members.enter(constraint, error);
    variables.countUses(member.row().variables(), 1);
    return member;
  }

  private void leave(Member member) {
    members.remove(member);
    variables.countUses(member.row().variables(), -1);
  }

  private Outcome accept() {
    constraintChanges++;
    return Outcome.ACCEPTED;
  }

  /** Takes everything back in reverse, so that even the numbers handed out later are the same. */
  private Outcome refuse(List<Member> block) {
    Outcome refusal = refusal();
    listener.refused(block.stream().map(Member::constraint).toList());
    for (int i = block.size() - 1; i >= 0; i--) {
      leave(block.get(i));
    }
    for (int i = newcomers.size() - 1; i >= 0; i--) {
      variables.remove(newcomers.get(i));
    }
    return refusal;
  }

  private Outcome refusal() {
    List<Member> suspects = members.numbered(engine.conflict());
    return new Outcome(() -> ConflictSearch.minimal(suspects));
  }

  @Override
  public void remove(Constraint constraint) {
    Member member = members.get(constraint);
    listener.remove(constraint);
    engine.remove(member.row().id());
    leave(member);
    Variable error = member.error();
    if (error != null) {
      variables.remove(error);
    }
    constraintChanges++;
  }

  @Override
  public Outcome changeRhs(Constraint constraint, double rhs) {
    Member member = members.get(constraint);
    Checks.finite(rhs, "the constant of ", constraint);
    listener.changeRhs(constraint, rhs);
    members.put(member.withRhs(rhs));
    if (engine.changeRhs(member.row().id(), rhs)) {
      return accept();
    }
    Outcome refusal = refusal();
    members.put(member);
    return refusal;
  }

  @Override
  public double rhs(Constraint constraint) {
    return members.get(constraint).row().rhs();
  }

  @Override
  public void solve() {
    listener.solve();
    variables.solve();
    variables.settle();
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
    return members.contains(constraint);
  }

  @Override
  public List<Variable> variables() {
    return variables.list();
  }

  @Override
  public List<Constraint> constraints() {
    return members.inOrderOfAddition().stream().map(Member::constraint).toList();
  }

  @Override
  public void listen(CallListener newListener) {
    if (newListener != CallListener.NONE) {
      if (listener != CallListener.NONE) {
        throw new IllegalStateException("this solver is already being recorded");
      }
      retell(newListener);
    }
    listener = newListener;
    variables.setListener(newListener);
  }

  private void retell(CallListener newListener) {
    variables().forEach(newListener::addVariable);
    for (Member member : members.inOrderOfAddition()) {
      Variable error = member.error();
      if (error == null) {
        newListener.add(member.constraint(), member.row().rhs());
      } else {
        newListener.addVariable(error);
        newListener.prefer(member.constraint(), member.row().rhs(), error);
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
