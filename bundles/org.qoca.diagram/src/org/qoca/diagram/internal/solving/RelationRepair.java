package org.qoca.diagram.internal.solving;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Conflict;
import org.qoca.diagram.Level;
import org.qoca.diagram.Measure;
import org.qoca.diagram.UnsolvedException;
import org.qoca.diagram.internal.relations.RelationKind;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.diagram.internal.solving.ConstraintRow.SpanTerm;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.model.Element;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.support.Arity;

/** Makes relations hold again after an edit. If they still do, the solver is never called. */
public final class RelationRepair {
  private final PageSolver pageSolver;
  private final List<Relation> changedRelations = new ArrayList<>();
  private final Set<AxisSpan> placed = new LinkedHashSet<>();
  private final Set<AxisSpan> resized = new LinkedHashSet<>();
  private final Set<AxisSpan> kept = new LinkedHashSet<>();
  private final Set<Element> relaxed = new LinkedHashSet<>();
  private final Set<Relation> uncheckedRelations = new LinkedHashSet<>();
  private final Set<AxisSpan> uncheckedSpans = new LinkedHashSet<>();
  private final Set<AxisSpan> seeds = new LinkedHashSet<>();
  private @Nullable SolverSession session;
  private Predicate<Relation> maySwitchOff = relation -> false;

  private final Set<Relation> unhugged = new LinkedHashSet<>();

  private final List<List<Shape>> overlaps = new ArrayList<>();

  /** Whether the user has made or changed a relation, which light ones give way to. */
  private boolean asked;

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
    if (RelationKinds.of(relation).hugsMembers()) {
      unhugged.add(relation);
    }
  }

  /** Notes that the user has made or changed a relation that is not light. */
  public void asked() {
    asked = true;
  }

  /**
   * Notes that a position or size has been set.
   *
   * @param fixed whether it is to stay so while others make way
   */
  public void placed(Element element, Measure measure, boolean fixed) {
    AxisSpan span = pageSolver.span(element, measure.axis());
    uncheckedSpans.add(span);
    Relation stack = measure.isSize() ? pageSolver.structure.enclosingStack(element) : null;
    if (stack != null) {
      unhugged.add(stack);
    }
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
      boolean countsLight = countsLight();
      begun.countLight(light -> countsLight);
      begun.allowSwitchingOff(relation -> maySwitchOff.test(relation));
      session = begun;
      return begun;
    }
    return current;
  }

  /** Light relations hold through changes of size, and give way to all else. */
  private boolean countsLight() {
    return !asked && resized.containsAll(placed);
  }

  /** Returns why the relations cannot hold, if they cannot. Moves nothing. */
  public Optional<Conflict> check() {
    unhugged.forEach(this::hug);
    unhugged.clear();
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

  /** A stack may be too large while all its rows hold, so it is always solved. */
  private void hug(Relation stack) {
    Shape container = RelationKinds.containerOf(stack);
    if (container != null
        && stack.eContainer() != null
        && stack.isEnabled()
        && Arity.isValid(stack)) {
      for (AxisSpan span : pageSolver.spans(container)) {
        session().join(span);
        if (span.isRigid()) {
          SizeRules.grow(session(), span);
        }
        seeds.add(span);
      }
    }
  }

  private Optional<Conflict> install() {
    SolverSession current = session;
    List<ConstraintRow> conflictRows = current == null ? List.of() : current.install();
    return conflictRows.isEmpty()
        ? Optional.empty()
        : Optional.of(ConflictFinder.minimise(conflictRows, changedRelations));
  }

  private void check(ConstraintRow row, boolean isNew) {
    if (row.level == Level.LIGHT && !countsLight()) {
      return;
    }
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
    asked();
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
      if (row.isPreferred() && row.holdsAtDesired()) {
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
   * @param baseline what the result must do no harm to; null to let shapes overlap
   */
  public Optional<Conflict> solve(
      GeometryOverlay result, Predicate<Relation> overridable, @Nullable Baseline baseline) {
    maySwitchOff = overridable;
    try {
      Optional<Conflict> conflict = check();
      seedRelaxed();
      OverlapGuard guard = baseline == null ? null : guardFor(baseline);
      if (conflict.isPresent() || seeds.isEmpty() && (guard == null || !guard.findsHarm())) {
        return conflict;
      }
      SolverSession current = session();
      MotionPropagator propagator = new MotionPropagator(current, Level.CARRY);
      if (guard != null) {
        propagator.setContents(guard::contentsOf);
        // Pushing may reach these later, and they must have their targets by then.
        Stream.concat(placed.stream(), kept.stream())
            .filter(span -> span.element.eContainer() != null)
            .forEach(current::join);
      }
      GoalSolver goals =
          createTargets(current, propagator, baseline == null ? Set.of() : baseline.hand());
      conflict = install().or(() -> solveWithText(current, propagator, goals));
      if (conflict.isEmpty() && guard != null) {
        conflict = settle(guard, propagator, goals);
      }
      if (conflict.isEmpty()) {
        current.readInto(result);
      }
      return conflict;
    } finally {
      pageSolver.closeSession();
    }
  }

  /** Returns the pairs of shapes that {@link #solve} could not keep from overlapping. */
  public List<List<Shape>> overlaps() {
    return overlaps;
  }

  private OverlapGuard guardFor(Baseline baseline) {
    OverlapGuard guard =
        new OverlapGuard(pageSolver.structure, baseline::boxOf, baseline.hand(), false);
    baseline.boxes().keySet().stream()
        .filter(shape -> shape.eContainer() != null)
        .forEach(guard::placed);
    return guard;
  }

  private Optional<Conflict> solveWithText(
      SolverSession current, MotionPropagator propagator, GoalSolver goals) {
    goals.solve();
    List<ConstraintRow> conflictRows = TextReflow.iterate(current, propagator, goals::solve);
    return conflictRows.isEmpty()
        ? Optional.empty()
        : Optional.of(ConflictFinder.minimise(conflictRows, changedRelations));
  }

  /** An overlap refuses a relation that the user asked for. Any other edit is made all the same. */
  private Optional<Conflict> settle(
      OverlapGuard guard, MotionPropagator propagator, GoalSolver goals) {
    SolverSession current = session();
    boolean isOnlyRelating = placed.isEmpty() && !guard.hasHand();
    if (!guard.settle(
        current,
        propagator,
        () -> {
          current.install();
          solveWithText(current, propagator, goals);
        })) {
      throw new UnsolvedException("too many shapes would have to be pushed aside");
    }
    for (GuardSolver.Overlap overlap : guard.overlaps()) {
      Set<Relation> binding = new LinkedHashSet<>(ConstraintRow.relationsOf(overlap.rows()));
      Optional<Relation> culprit =
          changedRelations.stream()
              .filter(each -> binding.contains(each) || isOnlyRelating && each.eContainer() != null)
              .reduce((earlier, later) -> later);
      if (asked && culprit.isPresent()) {
        return Optional.of(
            new Conflict(
                Stream.concat(culprit.stream(), binding.stream()).distinct().toList(),
                overlap.shapes()));
      }
      overlaps.add(overlap.shapes());
    }
    return Optional.empty();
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

  /** A distribution whose member has been resized keeps its start, and so its gap. */
  private List<AxisSpan> rowStarts() {
    return resized.stream()
        .flatMap(
            span ->
                pageSolver.structure.relationsOf(span.element).stream()
                    .filter(
                        each ->
                            RelationKinds.of(each).rowAxis(each) == span.axis
                                && RelationKinds.of(each).dependentTerm() != RelationKind.NO_TERM)
                    .map(each -> pageSolver.span(each.getMembers().get(0), span.axis)))
        .filter(span -> session().has(span) && !placed.contains(span))
        .distinct()
        .toList();
  }

  private GoalSolver createTargets(
      SolverSession current, MotionPropagator propagator, Set<Shape> hand) {
    GoalSolver goals = new GoalSolver(current, false);
    for (AxisSpan span : placed) {
      if (current.has(span)) {
        propagator.seedWithoutChildren(span);
        addTarget(goals, span, 0, resized.contains(span) ? Level.KEEP : Level.POINTER);
      }
    }
    rowStarts().forEach(span -> addTarget(goals, span, span.anchor(), Level.KEEP));
    for (Shape shape :
        Elements.roots(hand.stream().filter(each -> each.eContainer() != null).toList())) {
      pageSolver.spans(shape).stream()
          .filter(span -> current.has(span) && !placed.contains(span) && !kept.contains(span))
          .forEach(span -> addTarget(goals, span, span.anchor(), Level.KEEP));
    }
    for (AxisSpan span : kept) {
      if (current.has(span) && !placed.contains(span)) {
        addTarget(goals, span, span.anchor(), Level.KEEP);
      }
    }
    List<AxisSpan> stretching =
        seeds.stream().filter(span -> span.mode() == AxisSpan.SizeMode.STRETCHING).toList();
    if (!goals.hasTargets()
        && stretching.stream().map(span -> span.element).distinct().count() == 1) {
      // A shape that grows stays put and pushes, instead of meeting its neighbours halfway.
      stretching.forEach(span -> addTarget(goals, span, span.anchor(), Level.KEEP));
    }
    seeds.forEach(propagator::seed);
    propagator.propagate();
    return goals;
  }

  /** A member of a stack goes where the stack puts it, and does not pull the stack to itself. */
  private void addTarget(GoalSolver goals, AxisSpan span, double anchor, Level level) {
    if (pageSolver.structure.enclosingStack(span.element) == null) {
      goals.addTarget(span, anchor, level);
    }
  }
}
