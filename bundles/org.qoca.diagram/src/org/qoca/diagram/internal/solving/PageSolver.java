package org.qoca.diagram.internal.solving;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Condition.MeasureTerm;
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
import org.qoca.solver.Solvers;
import org.qoca.solver.Variable;

/**
 * The long-lived solver of a page. A relation enters it when a drag or edit first reaches it, and
 * stays until it changes, so opening a page adds no constraints and later drags find their
 * constraints in place.
 */
public final class PageSolver {
  /** Rows that cannot hold together. Finding them takes time, so they are computed on demand. */
  interface LazyConflict extends Supplier<List<ConstraintRow>> {}

  final PageStructure structure;
  private final SolverKind kind;
  private Solver solver;
  private final Map<Element, AxisSpan[]> spans = new HashMap<>();
  private final Map<Relation, List<ConstraintRow>> rows = new HashMap<>();
  private final Map<Constraint, ConstraintRow> rowOfConstraint = new HashMap<>();
  private final Map<Variable, AxisSpan> spanOfVariable = new HashMap<>();
  private @Nullable SolverSession openSession;
  private int sessionCount;

  /** Starts with no constraints. */
  public PageSolver(PageStructure structure, SolverKind kind) {
    this.structure = structure;
    this.kind = kind;
    this.solver = Solvers.named(kind.getLiteral());
  }

  Solver solver() {
    return solver;
  }

  /** Begins a session, ending any other. */
  SolverSession begin() {
    closeSession();
    SolverSession session = new SolverSession(this, ++sessionCount);
    openSession = session;
    return session;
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
   * Calls the solver. One that fails numerically is replaced, so that the page can still be edited.
   */
  <T> T callSolver(Supplier<T> call) {
    try {
      return call.get();
    } catch (ArithmeticException failure) {
      SolverSession session = openSession;
      if (session != null) {
        session.abandon();
      }
      List.of(spans, rows, rowOfConstraint, spanOfVariable).forEach(Map::clear);
      solver = Solvers.named(kind.getLiteral());
      throw failure;
    }
  }

  /** Drops what is known of a relation that has changed or gone. */
  public void forget(Relation relation) {
    if (rows.containsKey(relation)) {
      closeSession();
      removeRows(relation);
    }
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
    return spans
        .computeIfAbsent(
            element, e -> new AxisSpan[] {new AxisSpan(e, Axis.X), new AxisSpan(e, Axis.Y)})[
        axis.getValue()];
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
   * Sets the desired extent of a span. Rows that had its old size as a constant leave the solver.
   */
  void setDesired(AxisSpan span, double start, double size, double weight) {
    boolean renew = span.variables().isEmpty() || span.weight != weight;
    if (span.desiredSize != size) {
      span.rows.forEach(this::uninstall);
    }
    span.desiredStart = start;
    span.desiredSize = size;
    span.weight = weight;
    if (renew) {
      setMode(span, AxisSpan.SizeMode.RIGID, 0);
    } else {
      span.suggest();
    }
  }

  /** Gives a span new variables. All its rows leave the solver. */
  void setMode(AxisSpan span, AxisSpan.SizeMode mode, double anchor) {
    removeVariables(span);
    span.setMode(mode, anchor);
    for (Variable variable : span.variables()) {
      spanOfVariable.put(variable, span);
      solver.addVariable(variable);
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
  LazyConflict install(Collection<ConstraintRow> block) {
    Map<Constraint, ConstraintRow> made = new LinkedHashMap<>();
    for (ConstraintRow row : block) {
      if (row.installed == null && !row.suspended) {
        Constraint constraint = row.toConstraint();
        if (constraint != null) {
          made.put(constraint, row);
        } else if (row.softWeight == 0 && !row.holdsAtDesired()) {
          return () -> List.of(row);
        }
      }
    }
    List<Constraint> required = new ArrayList<>(made.keySet());
    required.removeIf(constraint -> made.get(constraint).softWeight > 0);
    Outcome outcome =
        callSolver(
            () -> required.size() == 1 ? solver.add(required.get(0)) : solver.addAll(required));
    if (outcome.refused()) {
      return () -> conflictRows(outcome, made);
    }
    made.forEach(
        (constraint, row) -> {
          if (row.softWeight > 0) {
            solver.prefer(constraint, row.softWeight);
          }
          row.installed = constraint;
          rowOfConstraint.put(constraint, row);
        });
    return null;
  }

  /** Returns the rows in the conflict of a refusal, among those installed and those offered. */
  List<ConstraintRow> conflictRows(Outcome refusal, Map<Constraint, ConstraintRow> offered) {
    List<ConstraintRow> found = new ArrayList<>();
    for (Constraint constraint : refusal.conflict()) {
      ConstraintRow row = offered.getOrDefault(constraint, rowOfConstraint.get(constraint));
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
