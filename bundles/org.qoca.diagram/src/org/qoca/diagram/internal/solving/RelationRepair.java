package org.qoca.diagram.internal.solving;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Conflict;
import org.qoca.diagram.Level;
import org.qoca.diagram.Measure;
import org.qoca.diagram.internal.solving.ConstraintRow.SpanTerm;
import org.qoca.model.Element;
import org.qoca.model.Relation;

/** Makes relations hold again after an edit. If they still do, the solver is never called. */
public final class RelationRepair {
  private final PageSolver pageSolver;
  private final List<Relation> changedRelations = new ArrayList<>();
  private final Set<AxisSpan> placed = new LinkedHashSet<>();
  private final Set<AxisSpan> resized = new HashSet<>();
  private final Set<AxisSpan> kept = new LinkedHashSet<>();
  private final Set<Element> relaxed = new LinkedHashSet<>();
  private final Set<Relation> uncheckedRelations = new LinkedHashSet<>();
  private final Set<AxisSpan> uncheckedSpans = new LinkedHashSet<>();
  private final Set<AxisSpan> seeds = new LinkedHashSet<>();
  private @Nullable SolverSession session;
  private Predicate<Relation> maySwitchOff = relation -> false;

  /** Starts with nothing to repair. */
  public RelationRepair(PageSolver pageSolver) {
    this.pageSolver = pageSolver;
  }

  /** Returns whether a change to the model has closed its session, so that it must be replaced. */
  public boolean isStale() {
    SolverSession current = session;
    return current != null && !current.isOpen();
  }

  /** Notes a relation that is new or says something new. */
  public void changed(Relation relation) {
    if (uncheckedRelations.add(relation)) {
      changedRelations.add(relation);
    }
  }

  /**
   * Notes that a position or size has been set.
   *
   * @param fixed whether it is to stay so while others make way
   */
  public void placed(Element element, Measure measure, boolean fixed) {
    AxisSpan span = pageSolver.span(element, measure.axis());
    uncheckedSpans.add(span);
    if (fixed) {
      placed.add(span);
      if (measure.isSize()) {
        resized.add(span);
      }
    }
  }

  /** Notes an element that is to stay as it is, unless a relation needs it to move. */
  public void keep(Element element) {
    kept.addAll(pageSolver.spans(element));
  }

  /** Notes an element that has lost a relation, so that preferences may now be able to hold. */
  public void relaxed(Element element) {
    relaxed.add(element);
  }

  private SolverSession session() {
    SolverSession current = session;
    if (current == null) {
      SolverSession begun = pageSolver.begin();
      begun.setSpanInitializer(
          span -> {
            boolean isCaption =
                pageSolver.rowsAt(span).stream()
                    .anyMatch(row -> StayWeights.captionSpan(row) == span);
            pageSolver.setStay(span, isCaption ? Level.FOLLOW : Level.STAY);
            span.sizeKept = resized.contains(span) || kept.contains(span);
          });
      begun.allowSwitchingOff(relation -> maySwitchOff.test(relation));
      session = begun;
      return begun;
    }
    return current;
  }

  /** Returns why the relations cannot hold, if they cannot. Moves nothing. */
  public Optional<Conflict> check() {
    for (Relation relation : uncheckedRelations) {
      if (relation.eContainer() != null) {
        pageSolver.rows(relation).forEach(row -> check(row, true));
      }
    }
    uncheckedRelations.clear();
    for (AxisSpan span : uncheckedSpans) {
      if (span.element.eContainer() != null) {
        List.copyOf(pageSolver.rowsAt(span)).forEach(row -> check(row, false));
      }
    }
    uncheckedSpans.clear();
    return install();
  }

  private Optional<Conflict> install() {
    SolverSession current = session;
    List<ConstraintRow> conflictRows = current == null ? List.of() : current.install();
    return conflictRows.isEmpty()
        ? Optional.empty()
        : Optional.of(ConflictFinder.minimise(conflictRows, changedRelations));
  }

  private void check(ConstraintRow row, boolean isNew) {
    SolverSession current = session;
    if (row.relation != null && !row.isExactInModel()) {
      enforce(session(), row, isNew);
    } else if (current != null && row.terms.stream().anyMatch(term -> current.has(term.span()))) {
      current.join(row);
    }
  }

  private void enforce(SolverSession current, ConstraintRow row, boolean isNew) {
    current.join(row);
    current.resume(row);
    AxisSpan container = row.containerSpan();
    if (container != null
        && container.isRigid()
        && !container.sizeKept
        && !placed.contains(container)) {
      SizeRules.grow(current, container);
    }
    SpanTerm assigned = row.terms.isEmpty() ? null : row.terms.get(0);
    if (isNew && row.isAssignment() && assigned != null && assigned.isSize()) {
      // The size that is assigned to is the one to change.
      if (assigned.span().isRigid()) {
        SizeRules.stretch(current, assigned.span(), SizeRules.resizeAnchor(assigned.span()));
      }
    } else if (row.isAboutSizes()) {
      SizeRules.freeSizesIn(current, row, false);
    }
    row.terms.forEach(term -> seeds.add(term.span()));
  }

  /**
   * Checks a relation that has just been added, which must also leave intact the preferred
   * relations that hold. A refused one leaves no trace here.
   */
  public Optional<Conflict> tryAdd(Relation relation) {
    SolverSession before = session;
    int savepoint = before == null ? 0 : before.savepoint();
    List<AxisSpan> newSeeds = new ArrayList<>();
    for (ConstraintRow row : pageSolver.rows(relation)) {
      row.terms.stream().map(SpanTerm::span).filter(s -> !seeds.contains(s)).forEach(newSeeds::add);
    }
    changed(relation);
    Optional<Conflict> conflict = check().or(() -> clashWithPreference(relation));
    if (conflict.isPresent()) {
      session().remove(pageSolver.rows(relation));
      pageSolver.removeRows(relation);
      session().rollBackTo(savepoint);
      newSeeds.forEach(seeds::remove);
    }
    return conflict;
  }

  /**
   * Solves, and looks for a preference that holds in the model but has to give way to a relation.
   */
  private Optional<Conflict> clashWithPreference(Relation added) {
    SolverSession current = session;
    if (current == null || added.isPreferred() || current.softRows().isEmpty()) {
      return Optional.empty();
    }
    new GoalSolver(current, false).solve();
    for (ConstraintRow row : current.newlyViolatedRows()) {
      if (row.holdsAtDesired()) {
        List<ConstraintRow> rows = pageSolver.rowsOf(pageSolver.holding(row));
        rows.add(row);
        List<Relation> relations = new ArrayList<>(ConstraintRow.relationsOf(rows));
        if (relations.remove(added)) {
          relations.add(0, added);
          return Optional.of(new Conflict(relations));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the recognised relations that the result of {@link #solve} needs switched off. */
  public Set<Relation> switchedOff() {
    SolverSession current = session;
    return current == null ? Set.of() : current.switchedOff();
  }

  /**
   * Works out where everything goes, unless there is a conflict, and closes the session.
   *
   * @param overridable the recognised relations that give way rather than be in a conflict
   */
  public Optional<Conflict> solve(GeometryOverlay result, Predicate<Relation> overridable) {
    maySwitchOff = overridable;
    try {
      Optional<Conflict> conflict = check();
      seedRelaxed();
      if (conflict.isPresent() || seeds.isEmpty()) {
        return conflict;
      }
      SolverSession current = session();
      MotionPropagator propagator = new MotionPropagator(current, Level.CARRY);
      GoalSolver goals = createTargets(current, propagator);
      conflict = install();
      if (conflict.isPresent()) {
        return conflict;
      }
      goals.solve();
      List<ConstraintRow> conflictRows = TextReflow.iterate(current, propagator, goals::solve);
      if (!conflictRows.isEmpty()) {
        return Optional.of(ConflictFinder.minimise(conflictRows, changedRelations));
      }

      current.readInto(result);
      return Optional.empty();
    } finally {
      pageSolver.closeSession();
    }
  }

  private void seedRelaxed() {
    relaxed.removeIf(element -> element.eContainer() == null);
    List<AxisSpan> spans =
        relaxed.stream().flatMap(each -> pageSolver.spans(each).stream()).toList();
    spans.forEach(span -> session().join(span));
    if (!spans.isEmpty() && session().softRows().stream().anyMatch(row -> row.suspended)) {
      seeds.addAll(spans);
    }
  }

  private GoalSolver createTargets(SolverSession current, MotionPropagator propagator) {
    GoalSolver goals = new GoalSolver(current, false);
    for (AxisSpan span : placed) {
      if (current.has(span)) {
        propagator.seedWithoutChildren(span);
        goals.addTarget(span, 0, resized.contains(span) ? Level.KEEP : Level.POINTER);
      }
    }
    for (AxisSpan span : kept) {
      if (current.has(span) && !placed.contains(span)) {
        goals.addTarget(span, span.anchor(), Level.KEEP);
      }
    }
    List<AxisSpan> stretching =
        seeds.stream().filter(span -> span.mode() == AxisSpan.SizeMode.STRETCHING).toList();
    if (!goals.hasTargets()
        && stretching.stream().map(span -> span.element).distinct().count() == 1) {
      // A shape that grows stays put and pushes, instead of meeting its neighbours halfway.
      stretching.forEach(span -> goals.addTarget(span, span.anchor(), Level.KEEP));
    }
    seeds.forEach(propagator::seed);
    propagator.propagate();
    return goals;
  }
}
