package org.qoca.diagram.internal.solving;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Condition.MeasureTerm;
import org.qoca.diagram.Level;
import org.qoca.diagram.TimeLimit;
import org.qoca.diagram.UnsolvedException;
import org.qoca.diagram.internal.relations.RelationCompiler;
import org.qoca.diagram.internal.solving.ConstraintRow.RowRole;
import org.qoca.diagram.internal.solving.ConstraintRow.SpanTerm;
import org.qoca.model.Axis;
import org.qoca.model.Element;
import org.qoca.model.Guideline;
import org.qoca.model.Relation;
import org.qoca.model.SolverKind;
import org.qoca.solver.Constraint;
import org.qoca.solver.Outcome;
import org.qoca.solver.Solver;
import org.qoca.solver.SolverException;
import org.qoca.solver.Solvers;
import org.qoca.solver.Variable;

/**
 * The long-lived solver of a page. A relation enters it when a drag or edit first reaches it, and
 * stays until it changes, so opening a page adds no constraints and later drags find their
 * constraints in place.
 */
public final class PageSolver {

  /** A row that has no variable, and does not hold. */
  private record FalseRow(ConstraintRow row) implements RowConflict {
    @Override
    public List<ConstraintRow> rows() {
      return List.of(row);
    }

    @Override
    public List<Relation> relations(@Nullable Relation given) {
      return row.relation == given ? List.of() : ConstraintRow.relationsOf(rows());
    }
  }

  /** A refusal by the solver. It can be read until the installed rows change. */
  private final class RefusedRows implements RowConflict {
    private final Outcome outcome;
    private final Map<Constraint, ConstraintRow> offered;

    RefusedRows(Outcome outcome, Map<Constraint, ConstraintRow> offered) {
      this.outcome = outcome;
      this.offered = offered;
    }

    private ConstraintRow row(Constraint constraint) {
      return offered.getOrDefault(constraint, rowOfConstraint.get(constraint));
    }

    @Override
    public List<ConstraintRow> rows() {
      return callSolver(() -> outcome.conflict()).stream().map(this::row).toList();
    }

    @Override
    public List<Relation> relations(@Nullable Relation given) {
      return callSolver(
          () ->
              outcome.<Relation>conflict(
                  constraint -> {
                    Relation relation = row(constraint).relation;
                    return relation == given ? null : relation;
                  }));
    }
  }

  final PageStructure structure;
  private final SolverKind kind;
  private Solver solver;
  private final Map<Element, AxisSpan[]> spans = new HashMap<>();
  private final Map<Relation, List<ConstraintRow>> rows = new HashMap<>();
  private final Map<Constraint, ConstraintRow> rowOfConstraint = new HashMap<>();
  private final Map<Variable, AxisSpan> spanOfVariable = new HashMap<>();
  private @Nullable SolverSession openSession;
  private int sessionCount;
  private @Nullable Runnable cancellationCheck;

  /** Starts with no constraints. */
  public PageSolver(PageStructure structure, SolverKind kind) {
    this.structure = structure;
    this.kind = kind;
    this.solver = newSolver();
  }

  private Solver newSolver() {
    Solver fresh = Solvers.named(kind.getLiteral());
    fresh.setCancellation(
        () -> {
          Runnable check = cancellationCheck;
          if (check != null) {
            check.run();
          }
          return false;
        });
    return fresh;
  }

  Solver solver() {
    return solver;
  }

  /** Begins a session, ending any other. */
  SolverSession begin() {
    closeSession();
    applyTimeLimit();
    SolverSession session = new SolverSession(this, ++sessionCount);
    openSession = session;
    return session;
  }

  /** Sets code that solves call often, and that ends them by throwing; null is none. */
  public void setCancellationCheck(@Nullable Runnable check) {
    cancellationCheck = check;
  }

  /** Gives the solver the time limit that is now in force. */
  void applyTimeLimit() {
    solver.setTimeLimit(
        (cancellationCheck == null ? TimeLimit.BLOCKING : TimeLimit.CANCELLABLE).duration());
  }

  /** Ends the session in progress, because the model has changed under it. */
  public void closeSession() {
    SolverSession session = openSession;
    openSession = null;
    if (session != null) {
      session.close();
    }
  }

  /**
   * Calls the solver. If it gives up or is cancelled, the session is left half done, so it and the
   * solver are thrown away. Relations enter the new one as they are needed.
   */
  <T> T callSolver(Supplier<T> call) {
    try {
      return call.get();
    } catch (RuntimeException failure) {
      SolverSession session = openSession;
      if (session != null) {
        session.abandon();
      }
      List.of(spans, rows, rowOfConstraint, spanOfVariable).forEach(Map::clear);
      solver = newSolver();
      throw failure instanceof SolverException cause ? new UnsolvedException(cause) : failure;
    }
  }

  void runSolver(Runnable call) {
    callSolver(
        () -> {
          call.run();
          return true;
        });
  }

  /** Drops what is known of a relation that has changed or gone. */
  public void forget(Relation relation) {
    if (rows.containsKey(relation)) {
      closeSession();
      removeRows(relation);
    }
  }

  /** Treats a relation as switched off until {@link #removeRows}. The session removes its rows. */
  void ignore(Relation relation) {
    rows.put(relation, List.of());
  }

  /** As {@link #forget}, but leaves the session open: it is the session that asks. */
  void removeRows(Relation relation) {
    List<ConstraintRow> stale = rows.remove(relation);
    if (stale != null) {
      detach(stale);
    }
  }

  /** Drops a shape or guideline that has gone. */
  public void forgetMember(Element member) {
    closeSession();
    structure.relationsOf(member).forEach(this::forget);
    AxisSpan[] pair = spans.remove(member);
    for (AxisSpan span : pair == null ? new AxisSpan[0] : pair) {
      removeVariables(span);
    }
  }

  AxisSpan span(Element element, Axis axis) {
    return spans.computeIfAbsent(element, AxisSpan::of)[axis.getValue()];
  }

  /** Returns the two spans of a shape, or the one of a guideline. */
  List<AxisSpan> spans(Element element) {
    return element instanceof Guideline line
        ? List.of(span(line, line.getAxis()))
        : List.of(span(element, Axis.X), span(element, Axis.Y));
  }

  @Nullable
  AxisSpan spanOf(Variable variable) {
    return spanOfVariable.get(variable);
  }

  /** Returns the rows of a relation, which are from then on listed at their spans. */
  List<ConstraintRow> rows(Relation relation) {
    if (!relation.isEnabled()) {
      return List.of();
    }
    List<ConstraintRow> known = rows.get(relation);
    if (known == null) {
      known =
          RelationCompiler.conditions(relation).stream().map(each -> row(each, relation)).toList();
      known.forEach(this::attach);
      rows.put(relation, known);
    }
    return known;
  }

  /** Returns the rows at a span, of all the relations that it is in. */
  List<ConstraintRow> rowsAt(AxisSpan span) {
    for (Relation relation : structure.relationsOf(span.element)) {
      rows(relation);
    }
    return span.rows;
  }

  /** Returns a new row, with one term for each span. */
  ConstraintRow row(Condition condition, @Nullable Relation relation) {
    Map<AxisSpan, SpanTerm> terms = new LinkedHashMap<>(4);
    for (MeasureTerm term : condition.terms()) {
      AxisSpan span = span(term.element(), term.measure().axis());
      terms.merge(span, SpanTerm.of(span, term.factor(), term.measure()), SpanTerm::plus);
    }
    terms.values().removeIf(merged -> merged.startFactor() == 0 && merged.sizeFactor() == 0);
    return new ConstraintRow(
        relation == null ? RowRole.OTHER : RowRole.RELATION,
        relation,
        List.copyOf(terms.values()),
        condition.comparison(),
        condition.constant());
  }

  void attach(ConstraintRow row) {
    for (SpanTerm term : row.terms) {
      term.span().rows.add(row);
    }
  }

  void detach(Collection<ConstraintRow> gone) {
    Set<ConstraintRow> set = new HashSet<>(gone);
    Set<AxisSpan> done = new HashSet<>();
    for (ConstraintRow row : gone) {
      uninstall(row);
      for (SpanTerm term : row.terms) {
        if (done.add(term.span())) {
          term.span().rows.removeIf(set::contains);
        }
      }
    }
  }

  /**
   * Takes a span's extent from the model. Rows with its old size as a constant leave the solver.
   */
  void readModel(AxisSpan span) {
    double size = span.sizeInModel();
    if (span.desiredSize != size) {
      span.rows.forEach(this::uninstall);
    }
    span.desiredStart = span.startInModel();
    span.desiredSize = size;
    if (span.variables().isEmpty()) {
      setMode(span, AxisSpan.SizeMode.RIGID, 0);
    } else {
      span.suggest();
    }
  }

  void setStay(AxisSpan span, Level level) {
    if (span.stay != level) {
      span.stay = level;
      solver.setStay(span.variables().get(0), span.levelOf(0).priority());
    }
  }

  /** Gives a span new variables. All its rows leave the solver. */
  void setMode(AxisSpan span, AxisSpan.SizeMode mode, double anchor) {
    removeVariables(span);
    span.setMode(mode, anchor);
    for (int i = 0; i < span.variables().size(); i++) {
      Variable variable = span.variables().get(i);
      spanOfVariable.put(variable, span);
      solver.addVariable(variable);
      if (span.levelOf(i) != Level.STAY) {
        solver.setStay(variable, span.levelOf(i).priority());
      }
    }
  }

  private void removeVariables(AxisSpan span) {
    span.rows.forEach(this::uninstall);
    for (Variable variable : span.variables()) {
      spanOfVariable.remove(variable);
      solver.removeVariable(variable);
    }
  }

  /** Puts all of the rows into the solver, or else none. */
  @Nullable
  RowConflict install(Collection<ConstraintRow> block) {
    Map<Constraint, ConstraintRow> made = new LinkedHashMap<>();
    List<Constraint> required = new ArrayList<>();
    for (ConstraintRow row : block) {
      if (row.installed == null && !row.suspended) {
        Constraint constraint = row.toConstraint();
        if (constraint != null) {
          made.put(constraint, row);
          if (row.level.isRequired()) {
            required.add(constraint);
          }
        } else if (row.level.isRequired() && !row.holdsAtDesired()) {
          return new FalseRow(row);
        }
      }
    }
    Outcome outcome = callSolver(() -> solver.addAll(required));
    if (outcome.refused()) {
      return new RefusedRows(outcome, made);
    }
    made.forEach(
        (constraint, row) -> {
          if (!row.level.isRequired()) {
            runSolver(() -> solver.prefer(constraint, row.priority()));
          }
          row.installed = constraint;
          rowOfConstraint.put(constraint, row);
        });
    return null;
  }

  /** Returns what keeps an installed preference from holding, or a target's row from its target. */
  List<Constraint> holding(ConstraintRow goal) {
    Variable target = goal.editVariable;
    return callSolver(
        () ->
            target != null
                ? solver.holding(target)
                : solver.holding(Objects.requireNonNull(goal.installed)));
  }

  @Nullable
  ConstraintRow rowOf(Constraint constraint) {
    return rowOfConstraint.get(constraint);
  }

  /** Returns a new list of the rows of those of the constraints that are still installed. */
  List<ConstraintRow> rowsOf(List<Constraint> constraints) {
    List<ConstraintRow> found = new ArrayList<>();
    for (Constraint constraint : constraints) {
      ConstraintRow row = rowOf(constraint);
      if (row != null) {
        found.add(row);
      }
    }
    return found;
  }

  void uninstall(ConstraintRow row) {
    Constraint constraint = row.installed;
    if (constraint != null) {
      solver.remove(constraint);
      rowOfConstraint.remove(constraint);
      row.installed = null;
    }
  }
}
