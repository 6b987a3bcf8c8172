package org.qoca.diagram.internal.solving;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Level;
import org.qoca.diagram.Link;
import org.qoca.diagram.Measure;
import org.qoca.diagram.ResizeDirection;
import org.qoca.diagram.internal.relations.RelationKind;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.diagram.internal.solving.ConstraintRow.RowRole;
import org.qoca.diagram.internal.solving.ConstraintRow.SpanTerm;
import org.qoca.model.Axis;
import org.qoca.model.Comparison;
import org.qoca.model.Element;
import org.qoca.model.Guideline;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/**
 * The solving side of a drag: dragged anchors are edit targets at the pointer, and the relations
 * determine the rest.
 */
public final class DragSolver {
  /** A handle shrinks a shape no further, so that it can still be seen and picked. */
  public static final double MIN_SIZE = 4;

  /** Keeps two shapes apart until it is removed. */
  public final class NonOverlapConstraint {
    private final ConstraintRow row;

    private NonOverlapConstraint(ConstraintRow row) {
      this.row = row;
    }

    /** Takes it out of the solver. */
    public void remove() {
      session.remove(List.of(row));
    }
  }

  /** The side is 0 for a whole span, and otherwise as in {@link ResizeDirection#side}. */
  private record DraggedAnchor(AnchorTarget target, int side) {}

  private final SolverSession session;
  private final MotionPropagator propagator;
  private final GoalSolver goals;
  private final List<DraggedAnchor> anchors = new ArrayList<>();

  private final List<AxisSpan> otherAxisSpans = new ArrayList<>();
  private final Set<Relation> spacedRows = new HashSet<>();
  private final Set<Element> hand;
  private final @Nullable OverlapGuard guard;
  private int weightedCount;
  private Vec suggested = Vec.ZERO;
  private Vec lastFeasible = Vec.ZERO;
  private List<ConstraintRow> reflowConflict = List.of();

  private DragSolver(
      PageSolver pageSolver,
      Level carrying,
      boolean stretchesAligned,
      Set<Element> hand,
      boolean guarded) {
    session = pageSolver.begin();
    propagator = new MotionPropagator(session, carrying);
    goals = new GoalSolver(session, stretchesAligned);
    this.hand = hand;
    OverlapGuard made =
        guarded ? new OverlapGuard(pageSolver.structure, Box::of, hand, true) : null;
    guard = made;
    if (made != null) {
      propagator.setContents(made::contentsOf);
    }
  }

  /**
   * Begins to move shapes, none inside another, and guidelines.
   *
   * @param hand those with all that goes along by itself
   * @param guarded whether other shapes push each other instead of coming to overlap
   */
  public static DragSolver move(
      PageSolver pageSolver, List<Element> roots, Set<Element> hand, boolean guarded) {
    boolean linesOnly = roots.stream().allMatch(Guideline.class::isInstance);
    DragSolver drag = new DragSolver(pageSolver, Level.REQUIRED, linesOnly, hand, guarded);
    drag.session.countLight(
        light ->
            light.getMembers().stream()
                .anyMatch(member -> member instanceof Guideline && hand.contains(member)));
    List<AxisSpan> spans = roots.stream().flatMap(root -> pageSolver.spans(root).stream()).toList();
    for (AxisSpan span : spans) {
      drag.propagator.seed(span);
      drag.anchors.add(new DraggedAnchor(drag.goals.addTarget(span, 0, Level.POINTER), 0));
    }
    spans.forEach(drag.propagator::carryAll);
    if (guarded) {
      spans.forEach(span -> drag.keepSpacing(span, false));
    }
    return drag.started();
  }

  /** Begins to resize shapes. The last two parameters are as for a move. */
  public static DragSolver resize(
      PageSolver pageSolver,
      List<Shape> shapes,
      ResizeDirection handle,
      Set<Element> hand,
      boolean guarded) {
    DragSolver drag = new DragSolver(pageSolver, Level.CONTENTS, true, hand, guarded);
    drag.session.countLight(light -> true);
    List<AxisSpan> spans = new ArrayList<>();
    for (Shape shape : shapes) {
      for (AxisSpan span : pageSolver.spans(shape)) {
        if (handle.side(span.axis) != 0) {
          drag.dragEdge(span, handle.side(span.axis));
          spans.add(span);
        }
      }
    }
    spans.forEach(drag::scaleContents);
    spans.forEach(span -> drag.keepSpacing(span, true));
    spans.forEach(span -> SizeRules.freeLinkedSizes(drag.session, span));
    for (Shape shape : shapes) {
      for (AxisSpan span : pageSolver.spans(shape)) {
        if (handle.side(span.axis) == 0 && drag.session.has(span) && !span.isRigid()) {
          drag.fixOppositeEdge(span);
        } else if (handle.side(span.axis) == 0) {
          drag.otherAxisSpans.add(span);
        }
      }
    }
    return drag.started();
  }

  /** Least squares would otherwise change the gap of a distribution to move its ends less. */
  private void keepSpacing(AxisSpan span, boolean isResized) {
    for (Relation row : session.pageSolver.structure.relationsOf(span.element)) {
      RelationKind<Relation> kind = RelationKinds.of(row);
      List<Element> members = row.getMembers();
      if (row.isEnabled()
          && row.getOrigin() == null
          && kind.rowAxis(row) == span.axis
          && kind.dependentTerm() != RelationKind.NO_TERM
          && (isResized
              || !hand.contains(members.get(0)) && !hand.contains(members.get(members.size() - 1)))
          && spacedRows.add(row)) {
        Measure end = Measure.end(span.axis);
        Measure start = Measure.start(span.axis);
        double gap = start.inModel(members.get(1)) - end.inModel(members.get(0));
        session.add(
            session
                .pageSolver
                .row(
                    Condition.between(
                        members.get(0), end, members.get(1), start, Comparison.EQUAL, gap),
                    null)
                .at(Level.SPACING));
      }
    }
  }

  private void dragEdge(AxisSpan span, int side) {
    session.join(span);
    SizeRules.stretchByHand(session, span, side > 0 ? 0 : 1);
    fixOppositeEdge(span);
    anchors.add(new DraggedAnchor(goals.addTarget(span, side > 0 ? 1 : 0, Level.POINTER), side));
  }

  private void fixOppositeEdge(AxisSpan span) {
    propagator.seedWithoutChildren(span);
    double place = span.desiredStart + span.anchor() * span.desiredSize;
    session.add(
        ConstraintRow.of(
            RowRole.OPPOSITE_EDGE, Comparison.EQUAL, place, new SpanTerm(span, 1, span.anchor())));
  }

  /** What is in a group keeps its proportions. */
  private void scaleContents(AxisSpan outer) {
    Shape group = (Shape) outer.element;
    if (group.getKind() != ShapeKind.GROUP || outer.desiredSize == 0) {
      return;
    }
    for (Shape child : session.pageSolver.structure.childrenOf(group)) {
      AxisSpan inner = session.pageSolver.span(child, outer.axis);
      propagator.seed(inner);
      if (inner.isRigid()) {
        SizeRules.stretch(session, inner, 0);
      }
      for (int edge = 0; edge <= 1; edge++) {
        double fraction =
            (inner.desiredStart + edge * inner.desiredSize - outer.desiredStart)
                / outer.desiredSize;
        session.add(
            ConstraintRow.of(
                    RowRole.CARRYING,
                    Comparison.EQUAL,
                    0,
                    new SpanTerm(inner, 1, edge),
                    new SpanTerm(outer, -1, -fraction))
                .at(Level.CONTENTS));
      }
      scaleContents(inner);
    }
  }

  private DragSolver started() {
    install();
    return this;
  }

  /** Installs waiting rows. Those that were made to conflict outside any edit are suspended. */
  private void install() {
    propagator.propagate();
    List<AxisSpan> spans = session.spans();
    if (weightedCount < spans.size()) {
      StayWeights.assign(session, spans.subList(weightedCount, spans.size()));
      weightedCount = spans.size();
    }
    for (List<ConstraintRow> conflictRows = session.install();
        !conflictRows.isEmpty();
        conflictRows = session.install()) {
      List<ConstraintRow> broken =
          conflictRows.stream().filter(row -> !row.holdsAtDesired()).toList();
      List<ConstraintRow> temporary =
          conflictRows.stream()
              .filter(row -> row.relation == null && row.editVariable == null)
              .filter(row -> row.role == RowRole.CARRYING || !row.holdsAtDesired())
              .toList();
      session.suspend(!temporary.isEmpty() ? temporary : !broken.isEmpty() ? broken : conflictRows);
    }
  }

  /** Returns whether the model and the solver are still as they were when the drag began. */
  public boolean isOpen() {
    return session.isOpen();
  }

  /** Returns whether the element is bound to move along that axis when the pointer does. */
  public boolean drives(Element element, Axis axis) {
    return propagator.drives(session.pageSolver.span(element, axis));
  }

  /** Puts the pointer that far from where it began. */
  public void suggest(Vec offset) {
    suggested = offset;
    for (DraggedAnchor anchor : anchors) {
      AxisSpan span = anchor.target().span();
      double distance = span.axis == Axis.X ? offset.x() : offset.y();
      anchor.target().suggestOffset(clampToMinSize(distance, anchor.side(), span.desiredSize));
    }
  }

  /** Returns as much of a distance as an edge on that side of something of that size may go. */
  public static double clampToMinSize(double distance, int side, double size) {
    double room = Math.max(0, size - MIN_SIZE);
    return side * distance < -room ? -side * room : distance;
  }

  /** Solves, and writes what has moved to the result. */
  public void solve(GeometryOverlay result) {
    session.pageSolver.applyTimeLimit();
    boolean settled = solveGuarded();
    List<ConstraintRow> conflictRows = reflowConflict;
    if (!settled || !conflictRows.isEmpty()) {
      suggest(lastFeasible);
      solveGuarded();
      reflowConflict = conflictRows;
    }
    lastFeasible = suggested;
    session.readInto(result);
  }

  /** Returns false if harm could not be avoided with the pointer where it is. */
  private boolean solveGuarded() {
    solveWithText();
    OverlapGuard active = guard;
    if (active == null || !reflowConflict.isEmpty()) {
      return true;
    }
    if (active.release(session, goals.isBlocked())) {
      solveWithText();
    }
    return active.settle(session, propagator, this::solveWithText) && active.overlaps().isEmpty();
  }

  private void solveWithText() {
    solveTargets();
    reflowConflict = TextReflow.iterate(session, propagator, this::solveTargets);
  }

  private void solveTargets() {
    // Text reflow may bring in the other axis of a resized shape. Keep the shape still on it.
    for (AxisSpan span : otherAxisSpans.stream().filter(session::has).toList()) {
      goals.addTarget(span, span.anchor(), Level.KEEP);
      otherAxisSpans.remove(span);
    }
    install();
    goals.solve();
  }

  /** Has the next solve write every span, because the caller has changed the result. */
  public void invalidateResult() {
    session.spans().forEach(session::markUnread);
  }

  /** Keeps one shape before another on an axis. */
  public NonOverlapConstraint separate(Shape first, Shape second, Axis axis) {
    Condition apart =
        Condition.between(
            first, Measure.end(axis), second, Measure.start(axis), Comparison.AT_LEAST, 0);
    ConstraintRow row = session.add(session.pageSolver.row(apart, null));
    row.terms.forEach(term -> propagator.seed(term.span()));

    return new NonOverlapConstraint(row);
  }

  /** Returns the relations that keep the dragged anchors from the pointer. */
  public List<Relation> blockingRelations() {
    return reflowConflict.isEmpty()
        ? goals.blockingRelations()
        : ConstraintRow.relationsOf(reflowConflict);
  }

  /** Returns the first so many links by which the last solution has moved other shapes. */
  public List<Link> links(int limit) {
    return LinkTracer.trace(
        anchors.stream().map(anchor -> anchor.target().span()).toList(), hand, limit);
  }

  /** Ends the solver session. */
  public void close() {
    session.close();
  }
}
