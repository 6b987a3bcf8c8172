package org.qoca.diagram.internal.solving;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Conflict;
import org.qoca.diagram.Measure;
import org.qoca.diagram.WhatIfPlacement;
import org.qoca.diagram.internal.relations.RelationCompiler;
import org.qoca.diagram.internal.solving.ConstraintRow.SpanTerm;
import org.qoca.model.Element;
import org.qoca.model.Guideline;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.scene.Box;

/**
 * Solves a {@link WhatIfPlacement}. It keeps its proposals and rows, so that it can rebuild its
 * session after another use of the solver has closed it.
 */
public final class WhatIfSolver implements WhatIfPlacement {
  private final PageSolver pageSolver;
  private final Function<GeometryOverlay, Optional<Conflict>> writer;
  private final Map<Element, Box> proposals = new LinkedHashMap<>();
  private final Map<Element, Double> weights = new HashMap<>();
  private final Set<ConstraintRow> rows = new LinkedHashSet<>();
  private final Map<Condition, ConstraintRow> rowOfCondition = new IdentityHashMap<>();
  private final Set<Element> offPage = new HashSet<>();
  private GeometryOverlay result = new GeometryOverlay();
  private @Nullable SolverSession session;
  private @Nullable MotionPropagator propagator;
  private boolean open = true;

  /** Starts with no proposals. The writer puts a result into the model. */
  public WhatIfSolver(PageSolver pageSolver, Function<GeometryOverlay, Optional<Conflict>> writer) {
    this.pageSolver = pageSolver;
    this.writer = writer;
  }

  private SolverSession session() {
    if (!open) {
      throw new IllegalStateException("this placement has ended");
    }
    SolverSession current = session;
    if (current != null && current.isOpen()) {
      return current;
    }
    SolverSession begun = pageSolver.begin();
    begun.setSpanInitializer(this::initializeSpan);
    session = begun;
    propagator = null;
    result = new GeometryOverlay();
    rows.forEach(begun::add);
    return begun;
  }

  private void initializeSpan(AxisSpan span) {
    Box box = proposals.getOrDefault(span.element, GeometryOverlay.inModel(span.element));
    pageSolver.setDesired(
        span,
        Measure.start(span.axis).of(box),
        Measure.size(span.axis).of(box),
        weights.getOrDefault(span.element, 1.0));
    if (span.element.eContainer() == null) {
      offPage.add(span.element);
    }
  }

  @Override
  public void propose(Shape shape, Box box) {
    proposeBox(shape, box);
  }

  @Override
  public void propose(Guideline guideline, double position) {
    proposeBox(guideline, new Box(position, position, 0, 0));
  }

  private void proposeBox(Element element, Box box) {
    if (!GeometryOverlay.isInRange(box)) {
      throw new IllegalArgumentException("'" + element.getId() + "' cannot be at " + box);
    }
    proposals.put(element, box);
    SolverSession current = session;
    for (AxisSpan span : pageSolver.spans(element)) {
      if (current != null && current.isOpen() && current.has(span)) {
        if (span.desiredSize == Measure.size(span.axis).of(box)) {
          initializeSpan(span);
        } else {
          pageSolver.closeSession();
        }
      }
    }
  }

  @Override
  public void setWeight(Element element, double weight) {
    weights.put(element, weight);
    SolverSession current = session;
    if (current != null && pageSolver.spans(element).stream().anyMatch(current::has)) {
      pageSolver.closeSession();
    }
  }

  @Override
  public Optional<Conflict> require(Relation relation) {
    return add(
        RelationCompiler.conditions(relation).stream()
            .map(each -> pageSolver.row(each, relation))
            .toList(),
        List.of(relation));
  }

  @Override
  public Optional<Conflict> require(Collection<Condition> conditions) {
    List<ConstraintRow> block = new ArrayList<>(conditions.size());
    for (Condition condition : conditions) {
      block.add(pageSolver.row(condition, null));
    }
    Optional<Conflict> conflict = add(block, List.of());
    if (conflict.isEmpty()) {
      Iterator<ConstraintRow> made = block.iterator();
      conditions.forEach(condition -> rowOfCondition.put(condition, made.next()));
    }
    return conflict;
  }

  private Optional<Conflict> add(List<ConstraintRow> block, List<Relation> recent) {
    SolverSession current = session();
    releaseChildren();
    int savepoint = current.savepoint();
    block.forEach(current::add);
    List<ConstraintRow> conflictRows = current.install(RelaxationPolicy.ALL);
    if (conflictRows.isEmpty()) {
      rows.addAll(block);
      return Optional.empty();
    }
    current.remove(block);
    current.rollBackTo(savepoint);
    return Optional.of(ConflictFinder.minimise(conflictRows, recent));
  }

  private void releaseChildren() {
    MotionPropagator last = propagator;
    if (last != null) {
      last.releaseChildren();
      propagator = null;
    }
  }

  @Override
  public void prefer(Condition condition, double weight) {
    if (weight > 0) {
      ConstraintRow row = pageSolver.row(condition, null);
      row.softWeight = weight;
      session().add(row);
      rows.add(row);
      rowOfCondition.put(condition, row);
    }
  }

  @Override
  public void withdraw(Collection<Condition> conditions) {
    SolverSession current = session();
    List<ConstraintRow> gone = new ArrayList<>();
    for (Condition condition : conditions) {
      ConstraintRow row = rowOfCondition.remove(condition);
      if (row != null && rows.remove(row)) {
        gone.add(row);
      }
    }
    current.remove(gone);
  }

  @Override
  public Optional<Conflict> solve() {
    SolverSession current = session();
    releaseChildren();
    Set<AxisSpan> seeds = new LinkedHashSet<>();
    proposals.keySet().forEach(element -> seeds.addAll(pageSolver.spans(element)));
    for (ConstraintRow row : rows) {
      for (SpanTerm term : row.terms) {
        seeds.add(term.span());
      }
    }
    MotionPropagator walk = new MotionPropagator(current);
    propagator = walk;
    seeds.forEach(walk::seed);
    for (AxisSpan span : seeds) {
      if (span.isRigid() && span.rows.stream().anyMatch(row -> overflows(row, span, seeds))) {
        RelaxationPolicy.grow(current, span);
      }
    }
    walk.propagate();
    List<ConstraintRow> conflictRows = current.install(RelaxationPolicy.ALL);
    if (conflictRows.isEmpty()) {
      current.resolve();
      conflictRows = TextReflow.iterate(current, walk, current::resolve);
    }
    if (!conflictRows.isEmpty()) {
      return Optional.of(ConflictFinder.minimise(conflictRows, List.of()));
    }
    current.readInto(result);
    return Optional.empty();
  }

  /** Whether the row is violated by a child that was itself proposed or constrained. */
  private static boolean overflows(ConstraintRow row, AxisSpan container, Set<AxisSpan> seeds) {
    return row.containerSpan() == container
        && !row.holdsAtDesired()
        && row.terms.stream().allMatch(term -> seeds.contains(term.span()));
  }

  @Override
  public Box box(Shape shape) {
    return result.box(shape);
  }

  @Override
  public double position(Guideline guideline) {
    return result.position(guideline);
  }

  @Override
  public Optional<Conflict> apply() {
    Optional<Conflict> conflict = solve();
    if (conflict.isEmpty()) {
      new EditTargets(session(), RelaxationPolicy.MOVE).makeExact();
      session().readInto(result);
    }
    close();
    return conflict.isPresent() ? conflict : writer.apply(result);
  }

  @Override
  public void close() {
    SolverSession current = session;
    if (open && current != null) {
      current.close();
      offPage.forEach(pageSolver::forgetMember);
    }
    open = false;
  }
}
