package org.qoca.solver.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.qoca.solver.AbortedException;
import org.qoca.solver.Constraint;
import org.qoca.solver.Edit;
import org.qoca.solver.Outcome;
import org.qoca.solver.Solver;
import org.qoca.solver.SolverException;
import org.qoca.solver.Solvers;
import org.qoca.solver.Variable;

/**
 * A call that is aborted, or that has no answer to vouch for, leaves the values and a usable
 * solver.
 */
class AbortContractTest {
  private static double[] values(Variable[] variables) {
    return Arrays.stream(variables).mapToDouble(Variable::value).toArray();
  }

  /**
   * Cancels at each poll in turn, until the call gets through. Returns how many tries were aborted.
   */
  private static int abortEverywhere(Solver solver, Variable[] variables, Runnable call) {
    double[] before = values(variables);
    List<Constraint> constraints = solver.constraints();
    for (int polls = 0; ; polls++) {
      AtomicInteger left = new AtomicInteger(polls);
      solver.setCancellation(() -> left.getAndDecrement() <= 0);
      try {
        call.run();
        solver.setCancellation(() -> false);
        return polls;
      } catch (AbortedException aborted) {
        assertFalse(aborted.timedOut());
        assertArrayEquals(before, values(variables));
        assertEquals(constraints, solver.constraints());
      }
    }
  }

  @OnEverySolver
  void aCallCanBeCancelledAtAnyPoint(String name) {
    for (double lever : new double[] {1, 2, 1e4}) {
      Solver solver = Solvers.named(name);
      Variable[] chain = Fixtures.variables(8);
      List<Constraint> links = new ArrayList<>(List.of(chain[1].equalTo(chain[0].times(lever))));
      IntStream.range(2, 8).forEach(i -> links.add(chain[i].equalTo(chain[i - 1].plus(10))));
      assertTrue(abortEverywhere(solver, chain, () -> solver.addAll(links).orThrow()) > 0);
      abortEverywhere(solver, chain, solver::solve);
      try (Edit edit = solver.beginEdit(1, List.of(chain[0]))) {
        chain[0].suggest(3);
        assertTrue(abortEverywhere(solver, chain, edit::resolve) > 1);
      }
      assertEquals(3 * lever + 60, chain[7].value(), 1e-9);
    }
  }

  @OnEverySolver
  void cancellingAnEditIsNeverAborted(String name) {
    Variable x = Variable.nomadic("x", 1);
    Solver solver = Solvers.named(name);
    Edit edit = solver.beginEdit(x);
    x.suggest(5);
    edit.resolve();
    solver.setCancellation(() -> true);
    assertThrows(AbortedException.class, edit::resolve);
    edit.cancel();
    assertEquals(1, x.value());
  }

  @OnEverySolver
  void aTimeLimitEndsSolvingAndTheSearchForAConflict(String name) {
    Variable[] chain = Fixtures.variables(300);
    Solver solver = Solvers.named(name);
    IntStream.range(1, 300)
        .forEach(i -> solver.add(chain[i].equalTo(chain[i - 1].plus(1))).orThrow());
    Outcome refusal = solver.add(chain[299].equalTo(chain[0]));
    solver.setTimeLimit(Duration.ofNanos(1));
    assertTrue(assertThrows(AbortedException.class, solver::solve).timedOut());
    assertTrue(assertThrows(AbortedException.class, refusal::conflict).timedOut());
    solver.setTimeLimit(Duration.ZERO);
    solver.solve();
    assertEquals(299, chain[299].value() - chain[0].value(), 1e-9);
    assertEquals(300, refusal.conflict().size());
  }

  @OnEverySolver
  void anAnswerBeyondTheRangeOfADoubleIsNotPublished(String name) {
    Variable[] chain = Fixtures.variables(40);
    Solver solver = Solvers.named(name);
    IntStream.range(1, 40)
        .forEach(i -> solver.add(chain[i].equalTo(chain[i - 1].times(1e10))).orThrow());
    try (Edit edit = solver.beginEdit(1, List.of(chain[0]))) {
      chain[0].suggest(1);
      assertInstanceOf(
          SolverException.class, assertThrows(ArithmeticException.class, edit::resolve));
      assertArrayEquals(new double[40], values(chain));
      chain[0].suggest(1e-300);
      edit.resolve();
    }
    assertEquals(1, chain[39].value() / 1e90, 1e-12);
  }
}
