package org.qoca.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qoca.solver.Constraint;
import org.qoca.solver.Edit;
import org.qoca.solver.Expression;
import org.qoca.solver.Linear;
import org.qoca.solver.Solver;
import org.qoca.solver.Solvers;
import org.qoca.solver.Variable;
import org.qoca.solver.Weights;
import org.qoca.solver.trace.Trace;

/** Systems on which plain doubles give wrong answers. Each trace's first line has the right one. */
class BadlyScaledTest {
  private static Trace trace(String name) throws IOException {
    return Trace.read(Fixtures.TRACES.resolve(name + ".trace"));
  }

  @OnEverySolver
  void aWeightOfZeroDoesNotPull(String name) throws Exception {
    assertEquals(
        "values f=0.1 w=1000.0 x=0.0\n", Fixtures.replay(name, trace("zero-weight-pulls")));
    assertEquals("values f=0.25\n", Fixtures.replay(name, trace("fraction-columns")));
  }

  @OnEverySolver
  void norDoesItInASystemTooLargeForMoreDigits(String name) {
    Variable fraction = Variable.nomadic("fraction", 0.25, Weights.of(1e-3, 1));
    Solver solver = Solvers.named(name);
    solver.beginEdit(Variable.nomadic("handle", 0, Weights.of(1, 1e12)));
    List<Constraint> all = new ArrayList<>();
    Linear edge = Expression.of(0);
    for (int i = 0; i < 400; i++) {
      Variable width = Variable.nomadic("width", 0, Weights.of(0, 0));
      Variable next = Variable.nomadic("edge", 0, Weights.of(0, 0));
      all.add(width.equalTo(fraction.times(10_000)));
      all.add(next.equalTo(edge.plus(width)));
      edge = next;
    }
    solver.addAll(all).orThrow();
    solver.solve();
    assertEquals(0.25, fraction.value(), 1e-14);
    assertEquals(1e6, edge.value(), 1e-6);
  }

  @OnInequalitySolvers
  void fiftyDoublingsAreFeasible(String name) throws Exception {
    assertEquals("values w0=1.0\n", Fixtures.replay(name, trace("false-refusal-doubling")));
  }

  @OnInequalitySolvers
  void aConflictOfFiftyHalvingsIsComplete(String name) throws Exception {
    String links =
        IntStream.rangeClosed(1, 50).mapToObj(i -> " c" + i).collect(Collectors.joining());
    assertEquals(
        "refused 104: cap" + links + " low\n",
        Fixtures.replay(name, trace("conflict-is-satisfiable")));
  }

  @OnInequalitySolvers
  void nearlyParallelRowsAreSolved(String name) throws Exception {
    Solver solver = Solvers.named(name);
    solver.setTimeLimit(Duration.ofSeconds(30));
    StringBuilder output = new StringBuilder();
    trace("cassowary-hang").replay(solver, output);
    assertEquals("", output.toString());
    assertTrue(solver.constraints().size() > 80);
    solver.constraints().forEach(row -> assertEquals(0, row.violation(), 1e-8, row::toString));
  }

  @OnEverySolver
  void oneComponentDoesNotDisturbAnother(String name) {
    Variable small = Variable.nomadic("small", 0, Weights.of(1e-3, 1));
    Variable twice = Variable.nomadic("twice", 0, Weights.of(3e-3, 1));
    Variable huge = Variable.nomadic("huge", 0, Weights.of(1, 1e15));
    Solver solver = Solvers.named(name);
    solver.add(small.plus(twice.times(2)).equalTo(7e-9)).orThrow();
    solver.add(Variable.nomadic("follower", 0).equalTo(huge.times(3))).orThrow();
    try (Edit edit = solver.beginEdit(huge)) {
      huge.suggest(1e18);
      edit.resolve();
    }
    assertEquals(Fixtures.isManhattan(name) ? 7e-9 : 3e-9, small.value(), 1e-22);
  }
}
