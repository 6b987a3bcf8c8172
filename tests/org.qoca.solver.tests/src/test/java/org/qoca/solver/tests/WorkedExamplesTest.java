package org.qoca.solver.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.qoca.solver.tests.Fixtures.assertValues;
import static org.qoca.solver.tests.Fixtures.isManhattan;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.qoca.solver.Constraint;
import org.qoca.solver.Solver;
import org.qoca.solver.Solvers;
import org.qoca.solver.Variable;
import org.qoca.solver.trace.Trace;

/** The paper's examples and the sample traces, with values worked out from their objectives. */
class WorkedExamplesTest {
  private static List<String> run(String solver, String name) throws Exception {
    Trace trace = Trace.read(Fixtures.TRACES.resolve(name + ".trace"));
    return Fixtures.replay(solver, trace).lines().toList();
  }

  private static double[] values(String line) {
    return Arrays.stream(line.split(" \\S+=")).skip(1).mapToDouble(Double::parseDouble).toArray();
  }

  private static void assertLine(String line, double... expected) {
    assertArrayEquals(expected, values(line), 1e-11, line);
  }

  @OnEverySolver
  void redundantEquationTakesOverFromARemovedOne(String name) {
    Variable x = Variable.nomadic("x", 5);
    Variable y = Variable.nomadic("y", 6);
    Variable z = Variable.nomadic("z", 7);
    Solver solver = Solvers.named(name);
    Constraint first = x.equalTo(1);
    Constraint third = x.times(2).minus(2).equalTo(0);
    for (Constraint equation :
        List.of(first, y.minus(x).minus(z).equalTo(0), third, z.equalTo(0))) {
      solver.add(equation).orThrow();
    }
    solver.remove(first);
    solver.solve();
    assertValues(List.of(x, y, z), 1, 1, 0);
    solver.remove(third);
    x.suggest(4);
    y.suggest(4);
    solver.solve();
    assertValues(List.of(x, y, z), 4, 4, 0);
  }

  @OnEverySolver
  void midpoint(String solver) throws Exception {
    List<String> lines = run(solver, "paper-midpoint");
    assertLine(lines.get(0), 45, 52.5, 60);
    if (isManhattan(solver)) {
      double[] at = values(lines.get(1));
      assertEquals(100, at[1], 1e-11);
      assertEquals(200, at[0] + at[2], 1e-11);
      assertEquals(95, Math.abs(at[0] - 45) + Math.abs(at[2] - 60), 1e-11);
    } else {
      double shift = 47.5 * 1000 / 1002;
      assertLine(lines.get(1), 45 + shift, 52.5 + shift, 60 + shift);
    }
  }

  @OnInequalitySolvers
  void complementaryPivoting(String solver) throws Exception {
    String line = run(solver, "paper-pivoting").get(0);
    if (isManhattan(solver)) {
      assertLine(line, 40, 50, 60);
    } else {
      assertLine(line, 130.0 / 3, 160.0 / 3, 190.0 / 3);
    }
  }

  @OnInequalitySolvers
  void changeRhs(String solver) throws Exception {
    List<String> lines = run(solver, "change-rhs");
    assertLine(lines.get(0), 200, 220);
    assertEquals("refused 11: c1 c2 c3", lines.get(1));
    assertEquals(lines.get(0), lines.get(2));
  }

  @OnInequalitySolvers
  void equalitiesAtZero(String solver) throws Exception {
    double width = isManhattan(solver) ? 20 : 20 * 1000.0 / 1001;
    assertLine(run(solver, "equalities-at-zero").get(0), width, 0, 0, 0, width);
  }

  @OnInequalitySolvers
  void exactFit(String solver) throws Exception {
    double[] expected = IntStream.rangeClosed(0, 24).mapToDouble(i -> 3 * i).toArray();
    assertLine(run(solver, "exact-fit").get(0), expected);
  }

  @OnInequalitySolvers
  void preferencesAreWeighted(String solver) throws Exception {
    double v = isManhattan(solver) ? 90 : (501 * 100 + 500 * 90 + 10 * 10) / 1011.0;
    assertLine(run(solver, "preferences").get(0), v, 100 - v, 90 - v, 10 - v);
  }

  @OnEverySolver
  void redundantByRounding(String solver) throws Exception {
    // The first solve minimises (t - 1)^2 + (0.1 t - 1)^2 + (0.2 t - 1)^2.
    double start = 1.3 / 1.05;
    double t = isManhattan(solver) ? 0.3 : (1000 * 0.3 + 0.05 * start) / 1000.05;
    List<String> lines = run(solver, "redundant-by-rounding");
    assertEquals(1, lines.size());
    assertArrayEquals(new double[] {t, 0.1 * t, 0.2 * t}, values(lines.get(0)), 1e-9);
  }

  @OnEverySolver
  void redundantLoop(String solver) throws Exception {
    double all = isManhattan(solver) ? 50 : (1000 * 50 + 3 * 4) / 1003.0;
    assertLine(run(solver, "redundant-loop").get(0), all, all, all, all);
  }

  @OnInequalitySolvers
  void refusalLeavesNoMark(String solver) throws Exception {
    List<String> lines = run(solver, "refusal-leaves-no-mark");
    assertEquals("refused 8: c1 c2 c4", lines.get(0));
    assertLine(lines.get(1), 10, 5, 7);
    assertLine(lines.get(2), 10, 5, 7);
  }
}
