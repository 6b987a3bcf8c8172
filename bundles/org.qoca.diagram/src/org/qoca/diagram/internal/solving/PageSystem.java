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
import org.qoca.diagram.internal.solving.Row.Part;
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
 * The long-lived solver of a page. A relation enters it when a gesture first reaches it, and stays
 * until it changes, so opening costs nothing and later gestures find their constraints in place.
 */
public final class PageSystem {
  /** Rows that cannot hold together. Working them out takes time, so it waits until asked. */
  interface Blame extends Supplier<List<Row>> {}

  final Structure structure;
  private final SolverKind kind;
  private Solver solver;
  private final Map<Element, Span[]> spans = new HashMap<>();
  private final Map<Relation, List<Row>> rows = new HashMap<>();
  private final Map<Constraint, Row> rowOfConstraint = new HashMap<>();
  private final Map<Variable, Span> spanOfVariable = new HashMap<>();
  private @Nullable Session open;
  private int sessions;

  /** Makes an empty system. */
  public PageSystem(Structure structure, SolverKind kind) {
    this.structure = structure;
    this.kind = kind;
    this.solver = Solvers.named(kind.getLiteral());
  }

  Solver solver() {
    return solver;
  }

  /** Begins a session, ending any other. */
  Session begin() {
    interrupt();
    Session session = new Session(this, ++sessions);
    open = session;
    return session;
  }

  /** Ends the session in progress, whose picture of the model is out of date. */
  public void interrupt() {
    Session session = open;
    open = null;
    if (session != null) {
      session.close();
    }
  }

  /** Calls the solver. One that gives up is replaced, so that the page can still be edited. */
  <T> T guarded(Supplier<T> call) {
    try {
      return call.get();
    } catch (ArithmeticException gaveUp) {
      Session session = open;
      if (session != null) {
        session.abandon();
      }
      List.of(spans, rows, rowOfConstraint, spanOfVariable).forEach(Map::clear);
      solver = Solvers.named(kind.getLiteral());
      throw gaveUp;
    }
  }

  /** Drops what is known of a relation that has changed or gone. */
  public void forget(Relation relation) {
    if (rows.containsKey(relation)) {
      interrupt();
      withdraw(relation);
    }
  }

  /** As {@link #forget}, for a session that knows of it. */
  void withdraw(Relation relation) {
    List<Row> stale = rows.remove(relation);
    if (stale != null) {
      detach(stale);
    }
  }

  /** Drops a shape or guideline that has gone. */
  public void forgetMember(Element member) {
    interrupt();
    structure.relationsOf(member).forEach(this::forget);
    Span[] pair = spans.remove(member);
    for (Span span : pair == null ? new Span[0] : pair) {
      removeVariables(span);
    }
  }

  Span span(Element element, Axis axis) {
    return spans
        .computeIfAbsent(element, e -> new Span[] {new Span(e, Axis.X), new Span(e, Axis.Y)})[
        axis.getValue()];
  }

  /** Returns the two spans of a shape, or the one of a guideline. */
  List<Span> spans(Element element) {
    return element instanceof Guideline line
        ? List.of(span(line, line.getAxis()))
        : List.of(span(element, Axis.X), span(element, Axis.Y));
  }

  @Nullable
  Span spanOf(Variable variable) {
    return spanOfVariable.get(variable);
  }

  /** Returns the rows of a relation, which are from then on listed at their spans. */
  List<Row> rows(Relation relation) {
    if (!relation.isEnabled()) {
      return List.of();
    }
    List<Row> known = rows.get(relation);
    if (known == null) {
      known =
          RelationCompiler.conditions(relation).stream().map(each -> row(each, relation)).toList();
      known.forEach(this::attach);
      rows.put(relation, known);
    }
    return known;
  }

  /** Returns the rows at a span, of all the relations that it is in. */
  List<Row> rowsAt(Span span) {
    for (Relation relation : structure.relationsOf(span.element)) {
      rows(relation);
    }
    return span.rows;
  }

  /** Returns a new row, with one part for each span. */
  Row row(Condition condition, @Nullable Relation relation) {
    Map<Span, Part> parts = new LinkedHashMap<>(4);
    for (MeasureTerm term : condition.terms()) {
      Span span = span(term.element(), term.measure().axis());
      parts.merge(span, Part.of(span, term.factor(), term.measure()), Part::plus);
    }
    parts.values().removeIf(part -> part.perStart() == 0 && part.perSize() == 0);
    return new Row(
        relation == null ? Row.Role.OTHER : Row.Role.RELATION,
        relation,
        List.copyOf(parts.values()),
        condition.comparison(),
        condition.constant());
  }

  void attach(Row row) {
    for (Part part : row.parts) {
      part.span().rows.add(row);
    }
  }

  void detach(Collection<Row> gone) {
    Set<Row> set = new HashSet<>(gone);
    Set<Span> done = new HashSet<>();
    for (Row row : gone) {
      uninstall(row);
      for (Part part : row.parts) {
        if (done.add(part.span())) {
          part.span().rows.removeIf(set::contains);
        }
      }
    }
  }

  /** Sets where a span wants to be. The rows that had its old size in them leave the solver. */
  void setHome(Span span, double start, double size, double weight) {
    boolean renew = span.variables().isEmpty() || span.weight != weight;
    if (span.size != size) {
      span.rows.forEach(this::uninstall);
    }
    span.start = start;
    span.size = size;
    span.weight = weight;
    if (renew) {
      setMode(span, Span.Mode.RIGID, 0);
    } else {
      span.suggest();
    }
  }

  /** Gives a span new variables. All its rows leave the solver. */
  void setMode(Span span, Span.Mode mode, double anchor) {
    removeVariables(span);
    span.setMode(mode, anchor);
    for (Variable variable : span.variables()) {
      spanOfVariable.put(variable, span);
      solver.addVariable(variable);
    }
  }

  private void removeVariables(Span span) {
    span.rows.forEach(this::uninstall);
    for (Variable variable : span.variables()) {
      spanOfVariable.remove(variable);
      solver.removeVariable(variable);
    }
  }

  /** Puts all of the rows into the solver, or else none. */
  @Nullable
  Blame install(Collection<Row> block) {
    Map<Constraint, Row> made = new LinkedHashMap<>();
    for (Row row : block) {
      if (row.installed == null && !row.dormant) {
        Constraint constraint = row.toConstraint();
        if (constraint != null) {
          made.put(constraint, row);
        } else if (row.softWeight == 0 && !row.holdsAtHome()) {
          return () -> List.of(row);
        }
      }
    }
    List<Constraint> required = new ArrayList<>(made.keySet());
    required.removeIf(constraint -> made.get(constraint).softWeight > 0);
    Outcome outcome =
        guarded(() -> required.size() == 1 ? solver.add(required.get(0)) : solver.addAll(required));
    if (outcome.refused()) {
      return () -> blamed(outcome, made);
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
  List<Row> blamed(Outcome refusal, Map<Constraint, Row> offered) {
    List<Row> blamed = new ArrayList<>();
    for (Constraint constraint : refusal.conflict()) {
      Row row = offered.getOrDefault(constraint, rowOfConstraint.get(constraint));
      if (row != null) {
        blamed.add(row);
      }
    }
    return blamed;
  }

  void uninstall(Row row) {
    Constraint constraint = row.installed;
    if (constraint != null) {
      solver.remove(constraint);
      rowOfConstraint.remove(constraint);
      row.installed = null;
    }
  }
}
