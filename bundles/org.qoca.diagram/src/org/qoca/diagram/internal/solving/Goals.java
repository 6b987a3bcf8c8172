package org.qoca.diagram.internal.solving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.qoca.diagram.internal.solving.Row.Part;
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
 * Places that anchors are to get as near to as the relations allow, such as the pointer. Each is an
 * edit variable. When one falls short, the solver is asked whether a step further is possible: if
 * so the pull is strengthened, and if not, the conflict says what could give way or else what
 * holds.
 */
final class Goals {
  /** One anchor and where it should be. */
  final class Goal {
    private final Part part;
    private final Variable handle;
    private final boolean insists;
    private Row row;
    private double target;

    private Goal(Part part, boolean insists) {
      this.part = part;
      this.insists = insists;
      target = home();
      handle = Variable.nomadic("pointer", target, Weights.of(WEIGHT, WEIGHT));
      session.addHandle(handle);
      row = tie();
    }

    private Row tie() {
      Part scaled = new Part(part.span(), gain * part.perStart(), gain * part.perSize());
      Row tie = Row.of(Row.Role.OTHER, Comparison.EQUAL, 0, scaled);
      tie.handle = handle;
      handle.suggest(gain * target);
      return session.add(tie);
    }

    Span span() {
      return part.span();
    }

    double home() {
      return part.perStart() * span().start + part.perSize() * span().size;
    }

    double value() {
      return part.perStart() * span().solvedStart() + part.perSize() * span().solvedSize();
    }

    double shortfall() {
      return target - value();
    }

    void aim(double newTarget) {
      target = newTarget;
      handle.suggest(gain * target);
    }
  }

  private record Blamed(double fingerprint, List<Row> rows) {}

  /** Closer than this, a goal has been reached as far as the eye can tell. */
  static final double NEAR = 0.25;

  private static final double WEIGHT = 1e9;
  private static final double GAIN_STEP = 32;
  private static final double LARGEST_GAIN = GAIN_STEP * GAIN_STEP;
  private static final double EXACTLY = Decimals.NOISE / 100;
  private static final double PROBE_STEP = 0.01;
  private static final int MOST_PROBED = 8;
  private static final int ROUNDS_ONE_BY_ONE = 6;
  private static final int MOST_ROUNDS = 200;
  private static final int MOST_SINGLY = 50;

  private final Session session;
  private final Relief relief;
  private final List<Goal> goals = new ArrayList<>();

  /** For each axis, a fingerprint of where the goals were last found to be held for good. */
  private final double[] heldAt = {Double.NaN, Double.NaN};

  private final Map<Axis, Blamed> blamedAt = new EnumMap<>(Axis.class);
  private double gain = 1;
  private boolean gainHelps = true;

  Goals(Session session, Relief relief) {
    this.session = session;
    this.relief = relief;
  }

  /**
   * Adds a goal at a fraction of a span's size, aimed at where that is.
   *
   * @param insists whether preferences and sizes give way to it
   */
  Goal add(Span span, double anchor, boolean insists) {
    session.join(span);
    Goal goal = new Goal(new Part(span, 1, anchor), insists);
    goals.add(goal);
    return goal;
  }

  boolean isEmpty() {
    return goals.isEmpty();
  }

  /** Forgets where the goals were held, because rows have come or gone. */
  void reconsider() {
    Arrays.fill(heldAt, Double.NaN);
    blamedAt.clear();
  }

  /** Solves, and goes on solving for as long as something gives way. */
  void pursue() {
    session.resolve();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      if (!advance(Axis.X, round) && !advance(Axis.Y, round)) {
        return;
      }
    }
  }

  private boolean advance(Axis axis, int round) {
    List<Goal> behind = behind(axis);
    double fingerprint = fingerprint(behind);
    if (behind.isEmpty() || Math.abs(fingerprint - heldAt[axis.getValue()]) < PROBE_STEP) {
      return false;
    }
    Outcome probe = probe(behind, List.of());
    if (probe.accepted() && strengthen()) {
      reconsider();
      return true;
    }
    probe = probe.accepted() ? probe(behind, across(axis)) : probe;
    if (probe.refused() && giveWay(probe, round)) {
      reconsider();
      return true;
    }
    heldAt[axis.getValue()] = fingerprint;
    return false;
  }

  private static double fingerprint(List<Goal> behind) {
    double sum = 0;
    for (Goal goal : behind) {
      sum += goal.value() + Math.signum(goal.shortfall());
    }
    return sum;
  }

  private List<Goal> behind(Axis axis) {
    List<Goal> behind = new ArrayList<>(0);
    for (Goal goal : goals) {
      if (goal.insists
          && goal.span().axis == axis
          && Math.abs(goal.shortfall()) > NEAR
          && behind.size() < MOST_PROBED) {
        behind.add(goal);
      }
    }
    return behind;
  }

  private List<Goal> across(Axis axis) {
    return goals.stream()
        .filter(goal -> goal.insists && goal.span().axis != axis)
        .limit(MOST_PROBED)
        .toList();
  }

  /**
   * Asks whether some goals together could get a step closer while others stay. Changes nothing.
   */
  private Outcome probe(List<Goal> behind, List<Goal> staying) {
    Expression.Builder progress = Expression.builder();
    double reached = 0;
    for (Goal goal : behind) {
      double sign = Math.signum(goal.shortfall());
      goal.span().addTo(progress, sign * goal.part.perStart(), sign * goal.part.perSize());
      reached += sign * goal.value();
    }
    List<Constraint> step =
        new ArrayList<>(List.of(progress.build().atLeast(reached + PROBE_STEP)));
    for (Goal goal : staying) {
      Expression.Builder place = Expression.builder();
      goal.span().addTo(place, goal.part.perStart(), goal.part.perSize());
      step.add(place.build().equalTo(goal.value()));
    }
    Solver solver = session.system.solver();
    Outcome outcome = session.system.guarded(() -> solver.addAll(step));
    if (outcome.accepted()) {
      step.forEach(solver::remove);
    }
    return outcome;
  }

  private boolean giveWay(Outcome refusal, int round) {
    if (relief == Relief.MOVE
        && session.spans().stream()
            .flatMap(span -> span.rows.stream())
            .noneMatch(Relief::mayYield)) {
      return false;
    }
    if (!relief.relieve(session, session.system.blamed(refusal, Map.of()))) {
      return false;
    }
    if (round >= ROUNDS_ONE_BY_ONE) {
      Relief.soften(session, session.preferences());
    }
    session.install(Relief.ALL);
    session.resolve();
    return true;
  }

  /** Followers on a long lever, as in an even spacing, can outweigh any fixed weight. */
  private boolean strengthen() {
    if (!gainHelps || gain >= LARGEST_GAIN) {
      return false;
    }
    double before = totalShortfall();
    setGain(gain * GAIN_STEP);
    if (totalShortfall() > before - NEAR / 2) {
      gainHelps = false;
      setGain(gain / GAIN_STEP);
    }
    return gainHelps;
  }

  private double totalShortfall() {
    return goals.stream().mapToDouble(goal -> Math.abs(goal.shortfall())).sum();
  }

  private void setGain(double newGain) {
    gain = newGain;
    session.remove(goals.stream().map(goal -> goal.row).toList());
    goals.forEach(goal -> goal.row = goal.tie());
    session.install(Relief.ALL);
    session.resolve();
  }

  /** Returns the relations that keep goals from their targets. */
  List<Relation> holders() {
    List<Row> blame = new ArrayList<>();

    for (Axis axis : Axis.VALUES) {
      List<Goal> behind = behind(axis);

      if (!behind.isEmpty()) {
        blame.addAll(blame(axis, behind));
      }
    }

    return Row.relationsOf(blame);
  }

  /** The answer stands for as long as the goals stay against the same wall, frame after frame. */
  private List<Row> blame(Axis axis, List<Goal> behind) {
    double fingerprint = fingerprint(behind);
    Blamed known = blamedAt.get(axis);
    if (known == null || Math.abs(known.fingerprint() - fingerprint) >= PROBE_STEP) {
      Outcome probe = probe(behind, List.of());
      // Free on this axis and yet behind: a relation couples it to the other.
      probe = probe.accepted() ? probe(behind, across(axis)) : probe;
      known = new Blamed(fingerprint, session.system.blamed(probe, Map.of()));
      blamedAt.put(axis, known);
    }
    return known.rows();
  }

  /** Requires what weights have all but achieved, so that the result is exact. */
  void finish() {
    List<Row> reached = new ArrayList<>();
    boolean inexact = false;
    for (Goal goal : goals) {
      double shortfall = Math.abs(goal.shortfall());
      if (shortfall <= NEAR) {
        reached.add(Row.of(Row.Role.OTHER, Comparison.EQUAL, goal.target, goal.part));
        inexact |= shortfall > EXACTLY;
      }
    }
    List<Row> soft = session.preferences().stream().filter(row -> row.softWeight > 0).toList();
    List<Row> sizes = barelyResized();
    if (!inexact && soft.isEmpty() && sizes.isEmpty()) {
      return;
    }
    require(reached);
    if (reached.size() < goals.size() || !requireAll(hardened(soft))) {
      require(hardened(soft.stream().filter(row -> row.solvedMiss() <= NEAR).toList()));
    }
    require(sizes);
    session.resolve();
  }

  private static List<Row> hardened(List<Row> soft) {
    return soft.stream()
        .map(row -> new Row(Row.Role.OTHER, null, row.parts, row.comparison, row.constant))
        .toList();
  }

  private List<Row> barelyResized() {
    List<Row> rows = new ArrayList<>();
    for (Span span : session.spans()) {
      double change = Math.abs(span.solvedSize() - span.size);
      if (change > EXACTLY && change <= NEAR) {
        rows.add(Row.of(Row.Role.OTHER, Comparison.EQUAL, span.size, new Part(span, 0, 1)));
      }
    }
    return rows;
  }

  private void require(List<Row> rows) {
    if (!requireAll(rows) && rows.size() > 1) {
      rows.stream().limit(MOST_SINGLY).forEach(row -> requireAll(List.of(row)));
    }
  }

  private boolean requireAll(List<Row> rows) {
    boolean accepted = session.system.install(rows) == null;
    if (accepted) {
      rows.forEach(session::add);
    }
    return accepted;
  }
}
