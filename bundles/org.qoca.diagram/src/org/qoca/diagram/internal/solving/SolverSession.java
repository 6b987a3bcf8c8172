package org.qoca.diagram.internal.solving;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Level;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.diagram.internal.solving.ConstraintRow.SpanTerm;
import org.qoca.model.Axis;
import org.qoca.model.Element;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.solver.Edit;
import org.qoca.solver.Solver;
import org.qoca.solver.Variable;

/**
 * One use of a page's solver, for a drag or an edit. It takes in the connected components of the
 * spans that it starts from, updates them from the model, and reads back no others, so unrelated
 * shapes cannot move. Whatever it adds or frees is undone when it closes.
 */
final class SolverSession {
  final PageSolver pageSolver;
  private final int number;
  private final List<AxisSpan> spans = new ArrayList<>();
  private final Set<AxisSpan> wrappingSpans = new LinkedHashSet<>();
  private final List<AxisSpan> unread = new ArrayList<>();
  private final Set<ConstraintRow> pending = new LinkedHashSet<>();
  private final Set<ConstraintRow> temporary = new LinkedHashSet<>();
  private final Set<ConstraintRow> softRows = new LinkedHashSet<>();
  private final List<Variable> editVariables = new ArrayList<>();
  private final Set<Relation> switchedOff = new LinkedHashSet<>();
  private final Deque<Runnable> undoStack = new ArrayDeque<>();
  private Consumer<AxisSpan> spanInitializer = span -> {};
  private Predicate<Relation> maySwitchOff = relation -> false;
  private Predicate<Relation> countsLight = relation -> false;
  private @Nullable Edit edit;
  private boolean open = true;
  private int solutionCount;

  SolverSession(PageSolver pageSolver, int number) {
    this.pageSolver = pageSolver;
    this.number = number;
  }

  boolean isOpen() {
    return open;
  }

  /** Sets code that sees each span as it enters. */
  void setSpanInitializer(Consumer<AxisSpan> initializer) {
    spanInitializer = initializer;
  }

  /** Says which recognised relations may be switched off to end a conflict. */
  void allowSwitchingOff(Predicate<Relation> allowed) {
    maySwitchOff = allowed;
  }

  /** Says which light relations are to hold. It must be called before any span enters. */
  void countLight(Predicate<Relation> counted) {
    countsLight = counted;
  }

  private boolean ignores(ConstraintRow row) {
    Relation relation = row.relation;
    return row.level == Level.LIGHT && relation != null && !countsLight.test(relation);
  }

  /** The relations that the session has left out. The model still has them switched on. */
  Set<Relation> switchedOff() {
    return switchedOff;
  }

  boolean has(AxisSpan span) {
    return span.sessionNumber == number;
  }

  List<AxisSpan> spans() {
    return spans;
  }

  /** The spans that may have changed since the result was last read. */
  List<AxisSpan> unreadSpans() {
    return unread;
  }

  /** Counts the solutions, so that a reader can tell whether there is a new one. */
  int solutionCount() {
    return solutionCount;
  }

  /** The rows that are not required, suspended or not. */
  Set<ConstraintRow> softRows() {
    return softRows;
  }

  /** Returns violated rows: at least those at a span that has moved since the result was read. */
  List<ConstraintRow> newlyViolatedRows() {
    if (softRows.isEmpty()) {
      return List.of();
    }
    Stream<ConstraintRow> candidates =
        softRows.size() <= unread.size()
            ? softRows.stream()
            : unread.stream().flatMap(span -> span.rows.stream()).filter(softRows::contains);
    return candidates.filter(ConstraintRow::isViolated).distinct().toList();
  }

  /** Takes in a span and all that is connected to it. */
  void join(AxisSpan seed) {
    int next = spans.size();
    enter(seed);
    while (next < spans.size()) {
      for (ConstraintRow row : pageSolver.rowsAt(spans.get(next++))) {
        if (ignores(row)) {
          suspend(List.of(row));
        } else if (row.sessionNumber != number) {
          for (SpanTerm term : row.terms) {
            enter(term.span());
          }
          admit(row);
        }
      }
    }
  }

  private void enter(AxisSpan span) {
    if (span.sessionNumber != number) {
      span.sessionNumber = number;
      span.sizeKept = false;
      span.unread = false;
      span.result = null;
      span.tracked = null;
      spans.add(span);
      pageSolver.readModel(span);
      spanInitializer.accept(span);
      markUnread(span);
    }
  }

  private void admit(ConstraintRow row) {
    row.sessionNumber = number;
    row.suspended = row.isPreferred() && !row.holdsAtDesired();
    if (!row.level.isRequired()) {
      softRows.add(row);
    }
    if (row.suspended) {
      pageSolver.uninstall(row);
    } else if (row.installed == null) {
      pending.add(row);
    }
  }

  /** Returns where an element is in the last solution, or in the model if it takes no part. */
  Box solvedBox(Element element) {
    return solvedBox(pageSolver.span(element, Axis.X));
  }

  /** Returns the same for the element of a span. */
  Box solvedBox(AxisSpan span) {
    AxisSpan across = span.axis == Axis.X ? span : span.cross;
    AxisSpan down = across.cross;
    Box model = has(across) && has(down) ? Box.EMPTY : GeometryOverlay.inModel(span.element);
    return new Box(
        has(across) ? across.solvedStart() : model.x(),
        has(down) ? down.solvedStart() : model.y(),
        has(across) ? across.solvedSize() : model.width(),
        has(down) ? down.solvedSize() : model.height());
  }

  /** Takes in a row of one of the page's relations. */
  void join(ConstraintRow row) {
    if (ignores(row)) {
      return;
    }
    row.terms.forEach(term -> join(term.span()));
    if (row.sessionNumber != number) {
      admit(row);
    }
  }

  /** Adds a row for as long as the session lasts. */
  ConstraintRow add(ConstraintRow row) {
    join(row);
    pageSolver.attach(row);
    temporary.add(row);
    resume(row);
    return row;
  }

  /** Removes rows that were added. */
  void remove(Collection<ConstraintRow> rows) {
    pageSolver.detach(rows);
    for (ConstraintRow row : rows) {
      pending.remove(row);
      temporary.remove(row);
      softRows.remove(row);
      row.sessionNumber = 0;
    }
  }

  /** Sets aside rows of the page's relations, which could not be installed. */
  void suspend(Collection<ConstraintRow> rows) {
    for (ConstraintRow row : rows) {
      pageSolver.uninstall(row);
      pending.remove(row);
      row.suspended = true;
    }
  }

  void resume(ConstraintRow row) {
    if (row.suspended && !ignores(row)) {
      row.suspended = false;
      pending.add(row);
    }
  }

  /** Has a row put into the solver afresh at the next {@link #install}. */
  void reinstall(ConstraintRow row) {
    pageSolver.uninstall(row);
    if (open && row.sessionNumber == number && !row.suspended) {
      pending.add(row);
    }
  }

  void setMode(AxisSpan span, AxisSpan.SizeMode mode, double anchor) {
    pageSolver.setMode(span, mode, anchor);
    span.rows.forEach(this::reinstall);
    markUnread(span);
    if (span.axis == Axis.X
        && !span.isRigid()
        && span.element instanceof Shape shape
        && pageSolver.structure.relationsOf(shape).stream()
            .anyMatch(relation -> RelationKinds.of(relation).dependsOnWidth(relation, shape))) {
      wrappingSpans.add(span);
    }
  }

  /**
   * The spans that may change their width, where a relation depends on how their text then wraps.
   */
  Set<AxisSpan> wrappingSpans() {
    return wrappingSpans;
  }

  /** Adds a variable that will be suggested values. */
  void addEditVariable(Variable variable, Level level) {
    edit().add(variable, level.priority());
    editVariables.add(variable);
  }

  private Edit edit() {
    Edit known = edit;
    Edit current = known != null ? known : pageSolver.solver().beginEdit();
    edit = current;
    return current;
  }

  /** Notes how to undo the freeing of a size, or a change to a row. */
  void onRollback(Runnable undo) {
    undoStack.push(undo);
  }

  int savepoint() {
    return undoStack.size();
  }

  void rollBackTo(int savepoint) {
    while (undoStack.size() > savepoint) {
      undoStack.pop().run();
    }
  }

  /**
   * Puts the waiting rows into the solver, freeing sizes where that is needed and allowed.
   *
   * @return the rows that cannot hold together even so, or none
   */
  List<ConstraintRow> install() {
    if (pending.isEmpty() || pageSolver.install(pending) == null) {
      pending.clear();
      return List.of();
    }
    // Rows that hold already are installed as one block, and the violated ones singly.
    List<ConstraintRow> violated = pending.stream().filter(row -> !row.isExactAtDesired()).toList();
    violated.forEach(pending::remove);
    List<ConstraintRow> conflict = installSwitchingOff();
    for (ConstraintRow row : violated) {
      reinstall(row);
      conflict = conflict.isEmpty() ? installSwitchingOff() : conflict;
    }
    return conflict;
  }

  private List<ConstraintRow> installSwitchingOff() {
    for (RowConflict conflict = installTogether(); conflict != null; conflict = installTogether()) {
      List<ConstraintRow> rows = conflict.rows();
      Optional<Relation> weakest = ConflictFinder.recognisedIn(rows, maySwitchOff);
      if (weakest.isEmpty()) {
        return rows;
      }
      switchOff(weakest.get());
    }
    return List.of();
  }

  private void switchOff(Relation relation) {
    remove(pageSolver.rows(relation));
    remove(temporary.stream().filter(row -> row.relation == relation).toList());
    pageSolver.ignore(relation);
    switchedOff.add(relation);
  }

  /** Installs the waiting rows as one block, and returns the refusal that no freed size ends. */
  @Nullable
  RowConflict installTogether() {
    for (RowConflict conflict = pageSolver.install(pending);
        conflict != null;
        conflict = pageSolver.install(pending)) {
      List<ConstraintRow> rows = conflict.rows();
      if (!RoundingConflicts.resolve(this, rows) && !SizeRules.freeForRelations(this, rows)) {
        return conflict;
      }
    }
    pending.clear();
    return null;
  }

  /** Finds the closest solution, always measured from the desired extents of the spans. */
  void resolve() {
    Solver solver = pageSolver.solver();
    pageSolver.runSolver(edit()::resolve);
    solutionCount++;
    for (int i = 0; i < solver.movedCount(); i++) {
      AxisSpan span = pageSolver.spanOf(solver.moved(i));
      if (span != null && has(span)) {
        markUnread(span);
      }
    }
  }

  void markUnread(AxisSpan span) {
    if (!span.unread) {
      span.unread = true;
      unread.add(span);
    }
  }

  /**
   * Writes the spans that have changed since the last call. Every call must give the same overlay.
   */
  void readInto(GeometryOverlay result) {
    for (AxisSpan span : unread) {
      span.unread = false;
      GeometryOverlay.OverlayEntry entry = span.result;
      if (entry == null && span.hasMoved()) {
        entry = result.entry(span.element);
        span.result = entry;
      }
      if (entry != null) {
        entry.set(span.axis, span.solvedStart(), span.solvedSize());
      }
    }
    unread.clear();
  }

  /** Ends without touching the solver, which is being thrown away. */
  void abandon() {
    open = false;
  }

  void close() {
    if (!open) {
      return;
    }
    open = false;
    Edit current = edit;
    if (current != null) {
      current.close();
    }
    rollBackTo(0);
    pageSolver.detach(temporary);
    switchedOff.forEach(pageSolver::removeRows);
    editVariables.forEach(pageSolver.solver()::removeVariable);
  }
}
