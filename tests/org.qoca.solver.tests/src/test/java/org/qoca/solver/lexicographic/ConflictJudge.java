package org.qoca.solver.lexicographic;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.qoca.solver.lexicographic.ExactSolver.Metric;
import org.qoca.solver.lexicographic.Problem.Rank;
import org.qoca.solver.lexicographic.Problem.Unknown;
import org.qoca.solver.lexicographic.Tally.Event;

/**
 * Judges what a solver says of a refused change: that it is infeasible, and which part of it is.
 */
final class ConflictJudge {
  /**
   * The guide counts rows as dependent if they are so to about 1e-13. This many times the last bits
   * of a term is 5e-13.
   */
  private static final double DEPENDENCE_SHARE = 64;

  private final Tally tally;
  private final Problem problem;
  private final Map<String, Double> point;

  /**
   * @param problem the constraints as they would have been after the change
   * @param point the present values, whose sizes the feasibility tolerance depends on
   */
  ConflictJudge(Problem problem, Map<String, Double> point, Tally tally) {
    this.tally = tally;
    this.problem = problem.required();
    this.point = point;
  }

  /** Whether the constraints hold when each is loosened by twice the feasibility tolerance. */
  static boolean isNearlyFeasible(Problem problem, Map<String, Double> point) {
    return ExactSolver.isFeasible(problem, point)
        || ExactSolver.isFeasible(Perturbation.loosened(problem, point, () -> 2), point);
  }

  /**
   * Nearly dependent rows may meet only far away, where the rounding of their terms is as large as
   * their disagreement. Allowing for that rounding then brings a solution much nearer.
   */
  static boolean isNearlyInfeasible(Problem part, Map<String, Double> point, Tally tally) {
    if (!ExactSolver.isFeasible(part, point)) {
      return true;
    }
    Map<String, Double> far = nearest(part, point);
    double withRoundingThere =
        distance(Perturbation.loosened(part, far, () -> DEPENDENCE_SHARE), point);
    double withRoundingHere =
        distance(Perturbation.loosened(part, point, () -> DEPENDENCE_SHARE), point);
    boolean marginal = withRoundingThere < withRoundingHere / 2;
    if (marginal) {
      tally.add(Event.MARGINAL_CONFLICTS);
    }
    return marginal;
  }

  private static Map<String, Double> nearest(Problem part, Map<String, Double> point) {
    Map<String, Unknown> variables = new LinkedHashMap<>(part.variables());
    variables.replaceAll(
        (name, old) ->
            new Unknown(BigDecimal.valueOf(point.get(name)), Rank.LAST, old.nonNegative()));
    return ExactSolver.nearestOptimum(new Problem(variables, part.rows()), Metric.EUCLIDEAN, point)
        .orElseThrow();
  }

  private static double distance(Problem part, Map<String, Double> point) {
    Map<String, Double> other = nearest(part, point);
    return other.keySet().stream()
        .mapToDouble(name -> other.get(name) - point.get(name))
        .reduce(0, Math::hypot);
  }

  void judge(List<String> conflict) {
    if (!isNearlyInfeasible(problem.only(known(conflict)), point, tally)) {
      boolean feasible = ExactSolver.isFeasible(problem, point);
      throw new Fault(feasible ? "false refusal" : "satisfiable conflict", conflict.toString());
    }
    List<String> inOrder = problem.rows().keySet().stream().filter(conflict::contains).toList();
    Fault.unless(inOrder.equals(conflict), "conflict out of order", conflict::toString);
    for (String spare : conflict) {
      List<String> rest = conflict.stream().filter(name -> !name.equals(spare)).toList();
      Fault.unless(
          isNearlyFeasible(problem.only(rest), point),
          "conflict not minimal",
          () -> conflict + " need not have " + spare);
    }
  }

  private List<String> known(List<String> conflict) {
    Fault.unless(
        problem.rows().keySet().containsAll(conflict), "stranger in conflict", conflict::toString);
    return conflict;
  }

  /** Constraints whose group is null are always in force. */
  void judgeGroups(List<Integer> conflict, Function<String, Integer> groupOf) {
    Fault.unless(
        isNearlyInfeasible(inForce(conflict, groupOf), point, tally),
        "satisfiable group conflict",
        conflict::toString);
    List<Integer> inOrder =
        problem.rows().keySet().stream()
            .map(groupOf)
            .filter(Objects::nonNull)
            .filter(conflict::contains)
            .distinct()
            .toList();
    Fault.unless(inOrder.equals(conflict), "group conflict out of order", conflict::toString);
    for (Integer spare : conflict) {
      List<Integer> rest = new ArrayList<>(conflict);
      rest.remove(spare);
      Fault.unless(
          isNearlyFeasible(inForce(rest, groupOf), point),
          "group conflict not minimal",
          () -> conflict + " need not have " + spare);
    }
  }

  private Problem inForce(Collection<Integer> groups, Function<String, Integer> groupOf) {
    return problem.only(
        problem.rows().keySet().stream()
            .filter(name -> groupOf.apply(name) == null || groups.contains(groupOf.apply(name)))
            .toList());
  }
}
