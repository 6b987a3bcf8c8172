package org.qoca.diagram.internal.solving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.qoca.diagram.internal.solving.ConstraintRow.RowRole;
import org.qoca.diagram.internal.solving.ConstraintRow.SpanTerm;
import org.qoca.model.Axis;
import org.qoca.model.Comparison;
import org.qoca.model.Relation;
import org.qoca.model.support.Decimals;
import org.qoca.solver.Constraint;
import org.qoca.solver.Expression;
import org.qoca.solver.Outcome;
import org.qoca.solver.Solver;
import org.qoca.solver.Variable;
import org.qoca.solver.Weights;

/**
 * Positions that anchors must come as near to as the relations allow, such as that of the pointer.
 * Each is a heavily weighted edit variable.
 *
 * <p>When a target is not reached, a probe constraint asks the solver whether one step further is
 * feasible. If it is, the weight was too low, and the gain is raised. If not, the conflict names
 * the rows that the {@link RelaxationPolicy} may relax, or else the relations that block the
 * target.
 */
final class EditTargets {
  /** One anchor and where it should be. */
  final class EditTarget {
    private final SpanTerm term;
    private final Variable editVariable;
    private final boolean dominant;
    private ConstraintRow row;
    private double desired;

    private EditTarget(SpanTerm term, boolean dominant) {
      this.term = term;
      this.dominant = dominant;
      desired = initial();
      editVariable = Variable.nomadic("pointer", desired, Weights.of(EDIT_WEIGHT, EDIT_WEIGHT));
      session.addEditVariable(editVariable);
      row = addLinkRow();
    }

    private ConstraintRow addLinkRow() {
      SpanTerm scaled =
          new SpanTerm(term.span(), gain * term.startFactor(), gain * term.sizeFactor());
      ConstraintRow link = ConstraintRow.of(RowRole.OTHER, Comparison.EQUAL, 0, scaled);
      link.editVariable = editVariable;
      editVariable.suggest(gain * desired);
      return session.add(link);
    }

    AxisSpan span() {
      return term.span();
    }

    double initial() {
      return term.startFactor() * span().desiredStart + term.sizeFactor() * span().desiredSize;
    }

    double value() {
      return term.startFactor() * span().solvedStart() + term.sizeFactor() * span().solvedSize();
    }

    double error() {
      return desired - value();
    }

    void suggest(double position) {
      desired = position;
      editVariable.suggest(gain * desired);
    }
  }

  private record CachedConflict(double fingerprint, List<ConstraintRow> rows) {}

  /**
   * A target is reached within this many pixels. On both axes together that is under half a pixel.
   */
  static final double REACHED_TOLERANCE = 0.25;

  /** Far above the weights of stays, sizes and preferences, so that a target outweighs them. */
  private static final double EDIT_WEIGHT = 1e9;

  /**
   * The gain scales the equation of a target, so a step multiplies a squared error by about 1000.
   */
  private static final double GAIN_STEP = 32;

  /** Two steps. More gain would buy reach at the price of worse conditioning. */
  private static final double MAX_GAIN = GAIN_STEP * GAIN_STEP;

  /** A smaller error is well within the noise that is removed when a result is read. */
  private static final double EXACT_TOLERANCE = Decimals.NOISE / 100;

  /** How many pixels further a probe asks to go: too few to see, and far above rounding errors. */
  private static final double PROBE_STEP = 0.01;

  /**
   * Keeps a probe short when a large selection is dragged; the first targets stand for the rest.
   */
  private static final int MAX_PROBED = 8;

  /** After so many rounds, each with a solve, all preferences are softened at once to save time. */
  private static final int SELECTIVE_ROUNDS = 6;

  /** Bounds the time of a frame. When it is reached, the targets stay short of their positions. */
  private static final int MAX_ROUNDS = 200;

  /** Bounds the rows that are retried one at a time after they were refused together. */
  private static final int MAX_SINGLE_RETRIES = 50;

  private final SolverSession session;
  private final RelaxationPolicy policy;
  private final List<EditTarget> targets = new ArrayList<>();

  /** For each axis, the fingerprint of the targets when they were last found to be blocked. */
  private final double[] blockedAt = {Double.NaN, Double.NaN};

  private final Map<Axis, CachedConflict> cachedConflicts = new EnumMap<>(Axis.class);
  private double gain = 1;
  private boolean gainHelps = true;

  EditTargets(SolverSession session, RelaxationPolicy policy) {
    this.session = session;
    this.policy = policy;
  }

  /**
   * Adds a target at a fraction of a span's size. At first it is wanted where it is.
   *
   * @param dominant whether preferences and sizes give way to it
   */
  EditTarget add(AxisSpan span, double anchor, boolean dominant) {
    session.join(span);
    EditTarget target = new EditTarget(new SpanTerm(span, 1, anchor), dominant);
    targets.add(target);
    return target;
  }

  boolean isEmpty() {
    return targets.isEmpty();
  }

  /** Forgets where the targets were blocked, because rows have been added or removed. */
  void invalidateCache() {
    Arrays.fill(blockedAt, Double.NaN);
    cachedConflicts.clear();
  }

  /** Solves, and goes on solving for as long as a target can be unblocked. */
  void solve() {
    session.resolve();
    for (int round = 0; round < MAX_ROUNDS; round++) {
      if (!tryToUnblock(Axis.X, round) && !tryToUnblock(Axis.Y, round)) {
        return;
      }
    }
  }

  private boolean tryToUnblock(Axis axis, int round) {
    List<EditTarget> unreached = unreached(axis);
    double fingerprint = fingerprint(unreached);
    if (unreached.isEmpty() || Math.abs(fingerprint - blockedAt[axis.getValue()]) < PROBE_STEP) {
      return false;
    }
    Outcome probe = probe(unreached, List.of());
    if (probe.accepted() && increaseGain()) {
      invalidateCache();
      return true;
    }
    probe = probe.accepted() ? probe(unreached, onOtherAxis(axis)) : probe;
    if (probe.refused() && relax(probe, round)) {
      invalidateCache();
      return true;
    }
    blockedAt[axis.getValue()] = fingerprint;
    return false;
  }

  /** Returns a number that changes when a target moves, or is wanted on its other side. */
  private static double fingerprint(List<EditTarget> unreached) {
    double sum = 0;
    for (EditTarget target : unreached) {
      sum += target.value() + Math.signum(target.error());
    }
    return sum;
  }

  private List<EditTarget> unreached(Axis axis) {
    List<EditTarget> unreached = new ArrayList<>(0);
    for (EditTarget target : targets) {
      if (target.dominant
          && target.span().axis == axis
          && Math.abs(target.error()) > REACHED_TOLERANCE
          && unreached.size() < MAX_PROBED) {
        unreached.add(target);
      }
    }
    return unreached;
  }

  private List<EditTarget> onOtherAxis(Axis axis) {
    return targets.stream()
        .filter(target -> target.dominant && target.span().axis != axis)
        .limit(MAX_PROBED)
        .toList();
  }

  /**
   * Asks whether some targets together could get a step closer while others stay. Changes nothing.
   */
  private Outcome probe(List<EditTarget> unreached, List<EditTarget> staying) {
    Expression.Builder progress = Expression.builder();
    double reached = 0;
    for (EditTarget target : unreached) {
      double sign = Math.signum(target.error());
      target
          .span()
          .addTo(progress, sign * target.term.startFactor(), sign * target.term.sizeFactor());
      reached += sign * target.value();
    }
    List<Constraint> step =
        new ArrayList<>(List.of(progress.build().atLeast(reached + PROBE_STEP)));
    for (EditTarget target : staying) {
      Expression.Builder place = Expression.builder();
      target.span().addTo(place, target.term.startFactor(), target.term.sizeFactor());
      step.add(place.build().equalTo(target.value()));
    }
    Solver solver = session.pageSolver.solver();
    Outcome outcome = session.pageSolver.callSolver(() -> solver.addAll(step));
    if (outcome.accepted()) {
      step.forEach(solver::remove);
    }
    return outcome;
  }

  private boolean relax(Outcome refusal, int round) {
    if (policy == RelaxationPolicy.MOVE
        && session.spans().stream()
            .flatMap(span -> span.rows.stream())
            .noneMatch(RelaxationPolicy::mayRelaxForMove)) {
      return false;
    }
    if (!policy.relax(session, session.pageSolver.conflictRows(refusal, Map.of()))) {
      return false;
    }
    if (round >= SELECTIVE_ROUNDS) {
      RelaxationPolicy.soften(session, session.preferences());
    }
    session.install(RelaxationPolicy.ALL);
    session.resolve();
    return true;
  }

  /**
   * Raises the gain, and returns whether that helped. Shapes that move many times as far as the
   * pointer, as in an even spacing, can outweigh any fixed weight.
   */
  private boolean increaseGain() {
    if (!gainHelps || gain >= MAX_GAIN) {
      return false;
    }
    double before = totalError();
    setGain(gain * GAIN_STEP);
    if (totalError() > before - REACHED_TOLERANCE / 2) {
      gainHelps = false;
      setGain(gain / GAIN_STEP);
    }
    return gainHelps;
  }

  private double totalError() {
    return targets.stream().mapToDouble(target -> Math.abs(target.error())).sum();
  }

  private void setGain(double newGain) {
    gain = newGain;
    session.remove(targets.stream().map(target -> target.row).toList());
    targets.forEach(target -> target.row = target.addLinkRow());
    session.install(RelaxationPolicy.ALL);
    session.resolve();
  }

  /** Returns the relations that keep targets from being reached. */
  List<Relation> blockingRelations() {
    List<ConstraintRow> rows = new ArrayList<>();

    for (Axis axis : Axis.VALUES) {
      List<EditTarget> unreached = unreached(axis);

      if (!unreached.isEmpty()) {
        rows.addAll(blockingRows(axis, unreached));
      }
    }

    return ConstraintRow.relationsOf(rows);
  }

  /** The result is cached for as long as the targets are blocked at the same place. */
  private List<ConstraintRow> blockingRows(Axis axis, List<EditTarget> unreached) {
    double fingerprint = fingerprint(unreached);
    CachedConflict known = cachedConflicts.get(axis);
    if (known == null || Math.abs(known.fingerprint() - fingerprint) >= PROBE_STEP) {
      Outcome probe = probe(unreached, List.of());
      // Unblocked on this axis and yet not reached: a relation couples it to the other.
      probe = probe.accepted() ? probe(unreached, onOtherAxis(axis)) : probe;
      known = new CachedConflict(fingerprint, session.pageSolver.conflictRows(probe, Map.of()));
      cachedConflicts.put(axis, known);
    }
    return known.rows();
  }

  /** Removes the small errors that weights leave, by requiring whatever is nearly met. */
  void makeExact() {
    List<ConstraintRow> reached = new ArrayList<>();
    boolean inexact = false;
    for (EditTarget target : targets) {
      double error = Math.abs(target.error());
      if (error <= REACHED_TOLERANCE) {
        reached.add(ConstraintRow.of(RowRole.OTHER, Comparison.EQUAL, target.desired, target.term));
        inexact |= error > EXACT_TOLERANCE;
      }
    }
    List<ConstraintRow> soft =
        session.preferences().stream().filter(row -> row.softWeight > 0).toList();
    List<ConstraintRow> sizes = barelyResized();
    if (!inexact && soft.isEmpty() && sizes.isEmpty()) {
      return;
    }
    require(reached);
    if (reached.size() < targets.size() || !requireAll(asRequired(soft))) {
      require(
          asRequired(
              soft.stream().filter(row -> row.solvedViolation() <= REACHED_TOLERANCE).toList()));
    }
    require(sizes);
    session.resolve();
  }

  private static List<ConstraintRow> asRequired(List<ConstraintRow> soft) {
    return soft.stream()
        .map(row -> new ConstraintRow(RowRole.OTHER, null, row.terms, row.comparison, row.constant))
        .toList();
  }

  private List<ConstraintRow> barelyResized() {
    List<ConstraintRow> rows = new ArrayList<>();
    for (AxisSpan span : session.spans()) {
      double change = Math.abs(span.solvedSize() - span.desiredSize);
      if (change > EXACT_TOLERANCE && change <= REACHED_TOLERANCE) {
        rows.add(
            ConstraintRow.of(
                RowRole.OTHER, Comparison.EQUAL, span.desiredSize, new SpanTerm(span, 0, 1)));
      }
    }
    return rows;
  }

  private void require(List<ConstraintRow> rows) {
    if (!requireAll(rows) && rows.size() > 1) {
      rows.stream().limit(MAX_SINGLE_RETRIES).forEach(row -> requireAll(List.of(row)));
    }
  }

  private boolean requireAll(List<ConstraintRow> rows) {
    boolean accepted = session.pageSolver.install(rows) == null;
    if (accepted) {
      rows.forEach(session::add);
    }
    return accepted;
  }
}
