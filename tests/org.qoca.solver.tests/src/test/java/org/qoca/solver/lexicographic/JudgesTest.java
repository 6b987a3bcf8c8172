package org.qoca.solver.lexicographic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qoca.solver.lexicographic.ExactSolverTest.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.qoca.solver.lexicographic.ExactSolver.Metric;

/** The judges pass right answers and reject wrong ones, among them those of release 1.0. */
class JudgesTest {
  private static void assertFault(String kind, Executable judgement) {
    assertEquals(kind, assertThrows(Fault.class, judgement).kind());
  }

  private static void judge(Metric metric, String trace, Map<String, Double> values) {
    SolverModel model = model(trace);
    for (Problem component : model.problem().components()) {
      ValueJudge.judge(component, metric, values, model.values(), new Tally());
    }
  }

  private static ConflictJudge conflicts(String trace) {
    SolverModel model = model(trace);
    return new ConflictJudge(model.problem(), model.values(), new Tally());
  }

  /** Variables w0 to w50, each tied to the one before. */
  private static String chain(String tie) {
    return "var w0 10\n"
        + IntStream.rangeClosed(1, 50)
            .mapToObj(i -> "var w%d 10\nadd c%d: w%d %s w%d\n".formatted(i, i, i, tie, i - 1))
            .collect(Collectors.joining());
  }

  private static List<String> links(String... others) {
    List<String> names =
        new ArrayList<>(IntStream.rangeClosed(1, 50).mapToObj(i -> "c" + i).toList());
    names.addAll(List.of(others));
    return names;
  }

  @Test
  void aZeroWeightMustNotPullEvenSlightly() {
    String trace = "var f 0.1 stay=0.001\nvar w 0 stay=0\nvar x 1e12 stay=1e12\nadd c: w = 10000 f";
    for (Metric metric : Metric.values()) {
      judge(metric, trace, Map.of("f", 0.1, "w", 1000.0, "x", 1e12));
      judge(metric, trace, Map.of("f", Math.nextUp(0.1), "w", 1000.0, "x", 1e12));
      assertFault(
          "wrong value", () -> judge(metric, trace, Map.of("f", 0.05, "w", 500.0, "x", 1e12)));
      assertFault(
          "wrong value",
          () -> judge(metric, trace, Map.of("f", 0.0999999999, "w", 999.999999, "x", 1e12)));
      assertFault(
          "broken constraint",
          () -> judge(metric, trace, Map.of("f", 0.1, "w", 1000.000001, "x", 1e12)));
    }
  }

  @Test
  void aLightVariableIsJudgedBesideAHeavyObjective() {
    String trace =
        "var a 0 stay=1e15\nvar b 0 stay=0.001\nadd low: a >= 100\nadd loose: b <= a + 1";
    for (Metric metric : Metric.values()) {
      judge(metric, trace, Map.of("a", 100.0, "b", 0.0));
      assertFault("wrong value", () -> judge(metric, trace, Map.of("a", 100.0, "b", 1e-9)));
    }
  }

  @Test
  void theToleranceGrowsWithTheSensitivity() {
    String trace = "var f 100.1\nvar g 100.1\nvar w 5 stay=0\nadd c: w = 1000000 f - 1000000 g";
    judge(Metric.EUCLIDEAN, trace, Map.of("f", 100.1, "g", 100.1, "w", 1e-8));
    assertFault(
        "wrong value",
        () -> judge(Metric.EUCLIDEAN, trace, Map.of("f", 100.1000001, "g", 100.1, "w", 0.1)));
  }

  @Test
  void anyPointOfTheOptimalFacePassesAndNoOther() {
    String trace = "var a 0\nvar b 0\nvar c 0 stay=0\nadd sum: a + b = 40\nadd over: c >= a - 10";
    judge(Metric.MANHATTAN, trace, Map.of("a", 3.0, "b", 37.0, "c", 0.0));
    assertFault(
        "wrong value",
        () -> judge(Metric.MANHATTAN, trace, Map.of("a", 12.0, "b", 28.0, "c", 2.0)));
    assertFault(
        "wrong value",
        () -> judge(Metric.MANHATTAN, trace, Map.of("a", -1.0, "b", 41.0, "c", 0.0)));
  }

  @Test
  void aConflictMustBeInfeasibleAndMinimal() {
    ConflictJudge halving =
        conflicts(chain("= 0.5") + "add cap: w0 <= 5000\nadd spare: w3 >= 0\nadd low: w50 >= 1000");
    halving.judge(links("cap", "low"));
    assertFault("satisfiable conflict", () -> halving.judge(links("low")));
    assertFault("conflict not minimal", () -> halving.judge(links("cap", "spare", "low")));
    assertFault("conflict out of order", () -> halving.judge(links("low", "cap")));
    assertFault(
        "false refusal", () -> conflicts(chain(">= 2") + "add lo: w0 >= 1").judge(links("lo")));
  }

  @Test
  void rowsThatAreParallelButForTheirLastBitsMayBeRefused() {
    String rows = "var x 1\nvar y 1\nadd a: x + y = 2\nadd b: x + %s y = 3";
    conflicts(rows.formatted("1.00000000000001")).judge(List.of("a", "b"));
    assertFault(
        "false refusal", () -> conflicts(rows.formatted("1.0000000001")).judge(List.of("a", "b")));
    assertFault(
        "false refusal",
        () -> conflicts("var x 1\nadd a: 3 x >= 0.3\nadd b: x <= 0.1").judge(List.of("a", "b")));
  }

  @Test
  void aGroupBringsAllItsConstraints() {
    ConflictJudge judge =
        conflicts(
            "var x 0\nvar y 0\nadd a1: x >= 5\nadd b1: y >= x\nadd c1: y >= 4\nadd given: y <= 3");
    Function<String, Integer> groupOf = Map.of("a1", 1, "b1", 2, "c1", 2)::get;
    judge.judgeGroups(List.of(2), groupOf);
    assertFault("group conflict not minimal", () -> judge.judgeGroups(List.of(1, 2), groupOf));
    assertFault("satisfiable group conflict", () -> judge.judgeGroups(List.of(1), groupOf));
  }

  @Test
  void onlyAConflictInTheLastBitsMayBeAccepted() {
    SolverModel close = model("var x 1\nadd a: x >= 1\nadd b: x <= 0.99999999999999");
    SolverModel clear = model("var x 1\nadd a: x >= 1\nadd b: x <= 0.9999999999");
    assertTrue(ConflictJudge.isNearlyFeasible(close.problem(), close.values()));
    assertFalse(ConflictJudge.isNearlyFeasible(clear.problem(), clear.values()));
  }

  @Test
  void whatHoldsAVariableMustResistItsMove() {
    SolverModel model =
        model(
            """
            var x 50
            var y 60
            add gap: y >= x + 10
            add wall: y <= 60
            add far: y <= 90
            prefer onward: x = 100 level=2
            prefer peer: x <= 50 level=1
            edit x level=1
            suggest x 80
            """);
    HoldingJudge.judge(model, "x", List.of("gap", "wall"), new Tally());
    HoldingJudge.judgePreference(model, "onward", List.of("gap", "wall"), new Tally());
    assertFault(
        "holding does not hold",
        () -> HoldingJudge.judgePreference(model, "onward", List.of("peer"), new Tally()));
    Map<List<String>, String> wrong =
        Map.of(
            List.of(), "holding missed",
            List.of("gap"), "holding does not hold",
            List.of("gap", "far"), "holding does not hold",
            List.of("onward"), "holding does not hold",
            List.of("gap", "wall", "peer"), "holding not minimal",
            List.of("peer"), "holding blames peers");
    wrong.forEach(
        (answer, kind) ->
            assertFault(kind, () -> HoldingJudge.judge(model, "x", answer, new Tally())));
  }
}
