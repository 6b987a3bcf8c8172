package org.qoca.solver.lexicographic;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qoca.solver.lexicographic.Problem.Row;
import org.qoca.solver.lexicographic.Problem.Unknown;

/**
 * Judges an answer to what holds a variable or a preference back. Some rows hold it if no move
 * takes it towards its goal without breaking one of them, or making one worse.
 */
final class HoldingJudge {
  /** A slack of a few times the last bits of a row's numbers may or may not count as none. */
  private static final double MAYBE_TIGHT = 4 * Perturbation.CONSTANT_BITS;

  /** A slack within the rounding of the row's sum must count as none. */
  private static final double SURELY_TIGHT = Perturbation.TERM_BITS;

  private static final String MOVE = "the move";

  private final SolverModel model;
  private final Problem problem;
  private final Tally tally;
  private final Map<String, Double> origin = new HashMap<>();

  /** The name of the variable or the preference. */
  private final String subject;

  /** The preference, or the variable's wish for its desired value written as one. */
  private final Row goal;

  /** Whether preferences and edited variables of the goal's own level resist too. */
  private final boolean withPeers;

  private HoldingJudge(
      SolverModel model, String subject, Row goal, boolean withPeers, Tally tally) {
    this.tally = tally;
    model.values().keySet().forEach(name -> origin.put(name, 0.0));
    this.model = model;
    this.problem = model.problem();
    this.subject = subject;
    this.goal = goal;
    this.withPeers = withPeers;
  }

  static void judge(SolverModel model, String variable, List<String> answer, Tally tally) {
    Unknown unknown = model.problem().variables().get(variable);
    Row goal = new Row(Map.of(variable, ONE), 0, unknown.desired(), unknown.rank().effective());
    judge(model, variable, goal, answer, tally);
  }

  static void judgePreference(
      SolverModel model, String preference, List<String> answer, Tally tally) {
    judge(model, "preference " + preference, model.rows().get(preference), answer, tally);
  }

  private static void judge(
      SolverModel model, String subject, Row goal, List<String> answer, Tally tally) {
    HoldingJudge strong = new HoldingJudge(model, subject, goal, false, tally);
    HoldingJudge any = new HoldingJudge(model, subject, goal, true, tally);
    List<String> inOrder = model.rows().keySet().stream().filter(answer::contains).toList();
    Fault.unless(inOrder.equals(answer), "holding out of order", answer::toString);

    String details = subject + " is said to be held by " + answer + " at " + model.values();
    if (answer.isEmpty()) {
      Fault.unless(
          strong.gap() <= MAYBE_TIGHT * strong.size(goal)
              || any.holds(answer)
              || !any.holds(any.resisting(SURELY_TIGHT)),
          "holding missed",
          () -> details);
    } else if (!strong.isMinimalHold(answer)) {
      Fault.unless(any.isHold(answer), "holding does not hold", () -> details);
      Fault.unless(any.isMinimalHold(answer), "holding not minimal", () -> details);
      Fault.unless(
          !strong.holds(strong.resisting(SURELY_TIGHT)), "holding blames peers", () -> details);
    }
  }

  private double gap() {
    return goal.rank().weight() == 0 ? 0 : goal.violation(model.values());
  }

  private int level(String name) {
    return problem.variables().get(name).rank().effective().level();
  }

  private boolean isHold(List<String> rows) {
    return gap() != 0
        && resisting(MAYBE_TIGHT).containsAll(rows)
        && ConflictJudge.isNearlyInfeasible(moves(rows, MAYBE_TIGHT), origin, tally);
  }

  private boolean isMinimalHold(List<String> rows) {
    return isHold(rows)
        && rows.stream()
            .noneMatch(spare -> holds(rows.stream().filter(name -> !name.equals(spare)).toList()));
  }

  /** The rows that are strong enough, and have no slack. */
  private List<String> resisting(double tolerance) {
    int least = goal.rank().level() + (withPeers ? 0 : 1);
    return problem.rows().keySet().stream()
        .filter(
            name -> {
              Row row = problem.rows().get(name);
              return row != goal
                  && (row.isRequired() || (row.rank().weight() > 0 && row.rank().level() >= least))
                  && row.sense() * row.excess(model.values()) <= tolerance * size(row);
            })
        .toList();
  }

  private double size(Row row) {
    return row.magnitude(model.values()) + Math.abs(row.rhs().doubleValue());
  }

  private boolean holds(List<String> names) {
    return !ExactSolver.isFeasible(moves(names, SURELY_TIGHT), origin);
  }

  /** The moves towards the goal that the rows allow, which have zero for their constants. */
  private Problem moves(List<String> names, double tolerance) {
    Map<String, Row> cone = new LinkedHashMap<>();
    for (String name : names) {
      Row row = problem.rows().get(name);
      double excess = row.excess(model.values());
      // A preference for an equality that is missed does not resist a move that helps it.
      boolean missed =
          !row.isRequired() && row.sense() == 0 && Math.abs(excess) > tolerance * size(row);
      cone.put(
          name,
          new Row(row.terms(), missed ? (int) -Math.signum(excess) : row.sense(), ZERO, null));
    }
    BigDecimal towardsGoal = goal.excess(model.values()) > 0 ? ONE.negate() : ONE;
    cone.put(MOVE, new Row(goal.terms(), 0, towardsGoal, null));
    Map<String, Unknown> moves = new LinkedHashMap<>();
    problem
        .variables()
        .forEach(
            (name, unknown) -> {
              boolean atZero = unknown.nonNegative() && model.values().get(name) == 0;
              moves.put(name, new Unknown(ZERO, unknown.rank(), atZero));

              if (!name.equals(subject) && isFixed(name)) {
                cone.put("fixed " + name, new Row(Map.of(name, ONE), 0, ZERO, null));
              }
            });
    return new Problem(moves, cone)
        .components().stream()
            .filter(part -> part.rows().containsKey(MOVE))
            .findFirst()
            .orElseThrow();
  }

  private boolean isFixed(String name) {
    return level(name) > goal.rank().level()
        || (withPeers && level(name) == goal.rank().level() && model.edited().contains(name));
  }
}
