package org.qoca.diagram.internal.solving;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.diagram.internal.solving.PageSystem.Blame;
import org.qoca.diagram.internal.solving.Row.Part;
import org.qoca.model.Axis;
import org.qoca.model.Shape;
import org.qoca.model.support.Decimals;
import org.qoca.solver.Edit;
import org.qoca.solver.Solver;
import org.qoca.solver.Variable;

/**
 * One use of a page's solver, for a drag or an edit. It takes in the spans that rows connect to
 * those it starts from, brings them in line with the model, and reads back no others: what is
 * unrelated cannot move. Whatever it adds or gives up is undone when it closes.
 */
final class Session {
  final PageSystem system;
  private final int number;
  private final List<Span> spans = new ArrayList<>();
  private final Set<Span> wrapping = new LinkedHashSet<>();
  private final List<Span> unread = new ArrayList<>();
  private final Set<Row> pending = new LinkedHashSet<>();
  private final Set<Row> temporary = new LinkedHashSet<>();
  private final List<Row> preferences = new ArrayList<>();
  private final List<Variable> handles = new ArrayList<>();
  private final Deque<Runnable> concessions = new ArrayDeque<>();
  private Consumer<Span> homing = this::homeAsInModel;
  private @Nullable Edit edit;
  private boolean open = true;

  Session(PageSystem system, int number) {
    this.system = system;
    this.number = number;
  }

  boolean isOpen() {
    return open;
  }

  /** Sets what tells each span, as it enters, where it wants to be. */
  void setHoming(Consumer<Span> newHoming) {
    homing = newHoming;
  }

  void homeAsInModel(Span span) {
    boolean isCaption = system.rowsAt(span).stream().anyMatch(row -> Inertia.caption(row) == span);
    system.setHome(span, span.startInModel(), span.sizeInModel(), isCaption ? 0 : 1);
  }

  boolean has(Span span) {
    return span.session == number;
  }

  List<Span> spans() {
    return spans;
  }

  /** The rows of preferred relations, dormant or not. */
  List<Row> preferences() {
    return preferences;
  }

  /** Takes in a span and all that is connected to it. */
  void join(Span seed) {
    int next = spans.size();
    enter(seed);
    while (next < spans.size()) {
      for (Row row : system.rowsAt(spans.get(next++))) {
        if (row.session != number) {
          for (Part part : row.parts) {
            enter(part.span());
          }
          admit(row);
        }
      }
    }
  }

  private void enter(Span span) {
    if (span.session != number) {
      span.session = number;
      span.sizeKept = false;
      span.unread = false;
      span.result = null;
      spans.add(span);
      homing.accept(span);
      markUnread(span);
    }
  }

  private void admit(Row row) {
    row.session = number;
    row.dormant = row.isPreferred() && !row.holdsAtHome();
    if (row.isPreferred()) {
      preferences.add(row);
    }
    if (row.dormant) {
      system.uninstall(row);
    } else if (row.installed == null) {
      pending.add(row);
    }
  }

  /** Takes in a row of one of the page's relations. */
  void join(Row row) {
    row.parts.forEach(part -> join(part.span()));
    if (row.session != number) {
      admit(row);
    }
  }

  /** Adds a row for as long as the session lasts. */
  Row add(Row row) {
    join(row);
    system.attach(row);
    temporary.add(row);
    wake(row);
    return row;
  }

  /** Removes rows that were added. */
  void remove(Collection<Row> rows) {
    system.detach(rows);
    for (Row row : rows) {
      pending.remove(row);
      temporary.remove(row);
      row.session = 0;
    }
    if (rows.stream().anyMatch(Row::isPreferred)) {
      preferences.removeIf(row -> row.session == 0);
    }
  }

  /** Sets aside rows of the page's relations, which could not be installed. */
  void suspend(Collection<Row> rows) {
    for (Row row : rows) {
      system.uninstall(row);
      pending.remove(row);
      row.dormant = true;
    }
  }

  void wake(Row row) {
    if (row.dormant) {
      row.dormant = false;
      pending.add(row);
    }
  }

  /** Has a row put into the solver afresh at the next {@link #install}. */
  void renew(Row row) {
    system.uninstall(row);
    if (open && row.session == number && !row.dormant) {
      pending.add(row);
    }
  }

  void setMode(Span span, Span.Mode mode, double anchor) {
    system.setMode(span, mode, anchor);
    span.rows.forEach(this::renew);
    markUnread(span);
    if (span.axis == Axis.X
        && !span.isRigid()
        && span.element instanceof Shape shape
        && system.structure.relationsOf(shape).stream()
            .anyMatch(relation -> RelationKinds.of(relation).dependsOnWidth(relation, shape))) {
      wrapping.add(span);
    }
  }

  /**
   * The spans that may change their width, where a relation depends on how their text then wraps.
   */
  Set<Span> wrapping() {
    return wrapping;
  }

  void setWeight(Span span, double weight) {
    if (span.weight != weight) {
      span.weight = weight;
      setMode(span, span.mode(), span.anchor());
    }
  }

  /** Adds a variable that will be suggested values. */
  void addHandle(Variable handle) {
    system.solver().addVariable(handle);
    handles.add(handle);
  }

  /** Notes how to take back something that has given way. */
  void concede(Runnable takeBack) {
    concessions.push(takeBack);
  }

  int concessionCount() {
    return concessions.size();
  }

  void takeBackTo(int count) {
    while (concessions.size() > count) {
      concessions.pop().run();
    }
  }

  /**
   * Puts the waiting rows into the solver, letting give way what may.
   *
   * @return the rows that cannot hold together even so, or none
   */
  List<Row> install(Relief relief) {
    if (pending.isEmpty() || system.install(pending) == null) {
      pending.clear();
      return List.of();
    }
    // Rows that hold where things are go together; the trouble is sought among the others.
    List<Row> doubtful = pending.stream().filter(row -> !row.isExactAtHome()).toList();
    doubtful.forEach(pending::remove);
    List<Row> blame = force(relief);
    for (Row row : doubtful) {
      renew(row);
      blame = blame.isEmpty() ? force(relief) : blame;
    }
    return blame;
  }

  private List<Row> force(Relief relief) {
    for (Blame blame = system.install(pending); blame != null; blame = system.install(pending)) {
      List<Row> rows = blame.get();
      if (!Rounding.absorb(this, rows) && !relief.relieve(this, rows)) {
        return rows;
      }
    }
    pending.clear();
    return List.of();
  }

  /** Finds the closest solution, always measured from where the spans want to be. */
  void resolve() {
    Solver solver = system.solver();
    Edit known = edit;
    Edit current = known != null ? known : solver.beginEdit(handles);
    edit = current;
    system.guarded(
        () -> {
          current.resolve();
          return current;
        });
    for (int i = 0; i < solver.movedCount(); i++) {
      Span span = system.spanOf(solver.moved(i));
      if (span != null && has(span)) {
        markUnread(span);
      }
    }
  }

  void markUnread(Span span) {
    if (!span.unread) {
      span.unread = true;
      unread.add(span);
    }
  }

  /** Passes on the spans that have changed since the last call, always to the same result. */
  void readInto(Displacement displacement) {
    for (Span span : unread) {
      span.unread = false;
      Displacement.Entry entry = span.result;
      if (entry == null
          && !(Decimals.isSame(span.solvedStart(), span.startInModel())
              && Decimals.isSame(span.solvedSize(), span.sizeInModel()))) {
        entry = displacement.entry(span.element);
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
    takeBackTo(0);
    system.detach(temporary);
    handles.forEach(system.solver()::removeVariable);
  }
}
