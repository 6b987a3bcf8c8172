package org.qoca.solver.lexicographic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qoca.solver.Comparison;
import org.qoca.solver.lexicographic.ExactSolver.Metric;
import org.qoca.solver.lexicographic.Problem.Rank;
import org.qoca.solver.lexicographic.Problem.Unknown;
import org.qoca.solver.tests.oracle.Oracle;
import org.qoca.solver.tests.oracle.Row;

/** The oracle against closed forms, and against the small dense oracle, which works differently. */
class ExactSolverTest {
  /** The two oracles agree but for the last rounding to a double. */
  private static final double ROUNDING = 1e-14;

  /**
   * The dense oracle has no levels, so there one level outweighs the next by this. Its results have
   * 120 digits, which is room for zero weights and one level, or with plain numbers for three.
   */
  private static final double LEVEL_RATIO = 1e70;

  private static final double PLAIN_LEVEL_RATIO = 1e28;

  static SolverModel model(String trace) {
    SolverModel model = new SolverModel();
    Call.parseAll(trace).forEach(model::follow);
    return model;
  }

  private static Map<String, Double> solve(Metric metric, String trace) {
    SolverModel model = model(trace);
    return ExactSolver.nearestOptimum(model.problem(), metric, model.values()).orElseThrow();
  }

  @Test
  void squaresShareAMoveAndAbsoluteDistancesDoNot() {
    String trace = "var a 0\nvar b 0 stay=3\nadd c: a + b = 40";
    assertEquals(Map.of("a", 30.0, "b", 10.0), solve(Metric.EUCLIDEAN, trace));
    assertEquals(Map.of("a", 40.0, "b", 0.0), solve(Metric.MANHATTAN, trace));
  }

  @Test
  void aTieGivesTheNearestPointOfTheOptimalFace() {
    Problem problem = model("var a 0\nvar b 0\nadd c: a + b = 40").problem();
    assertEquals(
        Map.of("a", 15.0, "b", 25.0),
        ExactSolver.nearestOptimum(problem, Metric.MANHATTAN, Map.of("a", 10.0, "b", 20.0)).get());
    assertEquals(
        Map.of("a", 40.0, "b", 0.0),
        ExactSolver.nearestOptimum(problem, Metric.MANHATTAN, Map.of("a", 50.0, "b", -10.0)).get());
  }

  @Test
  void aLevelWinsOutrightAndZeroWeightsComeLast() {
    String trace =
        """
        var a 0 stay=1e15
        var y 1 stay=0
        var z 5 stay=0
        prefer low: a <= 2 level=1 weight=1e15
        prefer high: a >= 9 level=2 weight=0.001
        prefer off: y = 100 level=3 weight=0
        add sum: y + z = 2 a
        """;
    assertEquals(Map.of("a", 9.0, "y", 7.0, "z", 11.0), solve(Metric.EUCLIDEAN, trace));
    assertEquals(9, solve(Metric.MANHATTAN, trace).get("a"));
  }

  @Test
  void aHeapOfBoxesSpreadsEvenlyAboutItsCentre() {
    StringBuilder trace = new StringBuilder("var b0 0\n");
    IntStream.range(1, 200)
        .forEach(
            i -> trace.append("var b%d 0\nadd c%d: b%d >= b%d + 0.1\n".formatted(i, i, i, i - 1)));
    Map<String, Double> values = solve(Metric.EUCLIDEAN, trace.toString());
    IntStream.range(0, 200).forEach(i -> assertEquals((2 * i - 199) / 20.0, values.get("b" + i)));
  }

  @Test
  void takesMoreBitsWhenNumbersAreFarApart() {
    String tiny = "0." + "0".repeat(299) + "1";
    String rows = "var a 1\nvar b 1\nadd c: a + b = 2\nadd d: a + b + " + tiny + " b = 2\n";
    assertEquals(Map.of("a", 2.0, "b", 0.0), solve(Metric.EUCLIDEAN, rows));
    SolverModel conflicting = model(rows + "add e: b >= " + tiny);
    assertFalse(ExactSolver.isFeasible(conflicting.problem(), conflicting.values()));
  }

  @Test
  void agreesWithTheDenseOracleFromAnyStart() {
    int feasible = 0;
    int problems = Integer.getInteger("qoca.problems", 150);
    for (int seed = 0; seed < problems; seed++) {
      Random random = new Random(new Random(seed).nextLong());
      Numbers numbers = Numbers.values()[seed % Numbers.values().length];
      boolean plain = numbers == Numbers.DEGENERATE || numbers == Numbers.DIAGRAM;
      Problem problem = randomProblem(random, numbers, plain ? 3 : 1);
      Map<String, Double> start = new HashMap<>();
      problem.variables().keySet().forEach(name -> start.put(name, random.nextGaussian() * 100));
      Oracle dense = dense(problem);
      assertEquals(dense.isFeasible(), ExactSolver.isFeasible(problem, start), problem::toString);
      if (dense.isFeasible()) {
        feasible++;
        compare(problem, dense, start, plain ? PLAIN_LEVEL_RATIO : LEVEL_RATIO);
      }
    }
    assertTrue(feasible > problems / 4 && feasible < problems, feasible + " were feasible");
  }

  private static Problem randomProblem(Random random, Numbers numbers, int levels) {
    Problem problem = new Problem(new LinkedHashMap<>(), new LinkedHashMap<>());
    Structures structures = new Structures(random, numbers, true, line -> {}, row -> {});
    for (int i = random.nextInt(2, 6); i > 0; i--) {
      Rank rank = new Rank(random.nextInt(levels), Double.parseDouble(numbers.weight(random)));
      problem
          .variables()
          .put(
              structures.variable(numbers.coordinate(random)),
              new Unknown(numbers.coordinate(random), rank, random.nextInt(5) == 0));
    }
    for (int i = random.nextInt(1, 7); i > 0; i--) {
      problem.rows().put("c" + i, structures.randomRow(structures.names()));
    }
    return problem;
  }

  private static Oracle dense(Problem problem) {
    List<String> names = List.copyOf(problem.variables().keySet());
    List<Comparison> bySense = List.of(Comparison.AT_MOST, Comparison.EQUAL, Comparison.AT_LEAST);
    List<Row> rows = new ArrayList<>();
    for (Problem.Row row : problem.rows().values()) {
      BigDecimal[] coefficients =
          names.stream()
              .map(n -> row.terms().getOrDefault(n, BigDecimal.ZERO))
              .toArray(BigDecimal[]::new);
      rows.add(new Row(coefficients, bySense.get(row.sense() + 1), row.rhs()));
    }
    boolean[] nonNegative = new boolean[names.size()];
    for (int i = 0; i < nonNegative.length; i++) {
      nonNegative[i] = problem.variables().get(names.get(i)).nonNegative();
    }
    return new Oracle(rows, nonNegative);
  }

  private static void compare(
      Problem problem, Oracle dense, Map<String, Double> start, double ratio) {
    List<Unknown> unknowns = List.copyOf(problem.variables().values());
    double[] desired = unknowns.stream().mapToDouble(u -> u.desired().doubleValue()).toArray();
    List<Rank> ranks = unknowns.stream().map(u -> u.rank().effective()).toList();
    double[] weights =
        ranks.stream().mapToDouble(r -> r.weight() * Math.pow(ratio, r.level())).toArray();
    double[] expected = dense.closestEuclidean(desired, weights);
    List<Double> squares =
        List.copyOf(ExactSolver.nearestOptimum(problem, Metric.EUCLIDEAN, start).get().values());
    List<Double> distances =
        List.copyOf(ExactSolver.nearestOptimum(problem, Metric.MANHATTAN, start).get().values());
    double cost = 0;
    double rounding = 0;
    for (int i = 0; i < desired.length; i++) {
      assertEquals(
          expected[i], squares.get(i), ROUNDING * (1 + Math.abs(expected[i])), problem::toString);
      double distance = Math.abs(distances.get(i) - desired[i]);
      cost += weights[i] * distance;
      rounding += distance == 0 ? 0 : ROUNDING * weights[i] * (distance + Math.abs(desired[i]));
    }
    assertEquals(dense.leastManhattanCost(desired, weights), cost, rounding, problem::toString);
  }
}
