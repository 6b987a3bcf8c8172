package org.qoca.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qoca.solver.Comparison;
import org.qoca.solver.SolverException;
import org.qoca.solver.internal.Engine;
import org.qoca.solver.internal.LinearRow;
import org.qoca.solver.internal.Metric;
import org.qoca.solver.internal.NumericalFailure;
import org.qoca.solver.internal.WorkMonitor;
import org.qoca.solver.internal.activeset.ActiveSetEngine;
import org.qoca.solver.internal.verify.VerifyingEngine;

/** What stands between an engine that fails, or is wrong, and the caller. */
class FaultyEngineTest {
  private final WorkMonitor monitor = new WorkMonitor();
  private final Map<Integer, Double> values = new HashMap<>();
  private final VerifyingEngine engine =
      new VerifyingEngine(this::faulty, Metric.EUCLIDEAN, monitor);
  private int failingSolves;
  private boolean refusing;
  private boolean doubting;

  /** The default engine, but it fails, doubts variable 0 or blames rows 0 and 1 when told to. */
  private Engine faulty(WorkMonitor watched) {
    Engine sound = new ActiveSetEngine(watched);
    return (Engine)
        Proxy.newProxyInstance(
            Engine.class.getClassLoader(),
            new Class<?>[] {Engine.class},
            (proxy, method, arguments) -> {
              if (method.getName().equals("solve") && failingSolves-- > 0) {
                throw new NumericalFailure("no convergence");
              }
              if (method.getName().equals("doubts") && doubting) {
                sound.doubts().add(0);
              }
              return switch (refusing ? method.getName() : "") {
                case "add" -> false;
                case "conflict" -> new int[] {0, 1};
                case "certificate" -> new double[] {1, 1};
                default -> method.invoke(sound, arguments);
              };
            });
  }

  private static LinearRow link(int i) {
    return new LinearRow(i, new int[] {i + 1, i}, new double[] {1, -1}, Comparison.EQUAL, 10);
  }

  private void addChain(int variables, int links) {
    IntStream.range(0, variables).forEach(i -> engine.addVariable(i, 0, 1, false));
    assertTrue(
        engine.addAll(
            IntStream.range(0, links).mapToObj(FaultyEngineTest::link).toArray(LinearRow[]::new)));
  }

  private void assertSolved(int variables) {
    engine.solve(values::put);
    assertEquals(-5.0 * (variables - 1), values.get(0), 1e-9);
  }

  @Test
  void aRefusalWithAFalseCertificateIsOverruled() {
    addChain(3, 1);
    refusing = true;
    assertTrue(engine.addAll(new LinearRow[] {link(1)}));
    assertSolved(3);
  }

  @Test
  void aSmallComponentOnWhichTheEngineFailsGetsMoreDigits() {
    addChain(5, 4);
    failingSolves = 1;
    assertSolved(5);
    assertEquals(1, monitor.count(WorkMonitor.Event.PRECISE_SOLVE));
  }

  @Test
  void aLargeDoubtedComponentGetsMoreDigitsIfItIsBadlyScaled() {
    addChain(700, 699);
    doubting = true;
    assertSolved(700);
    assertEquals(0, monitor.count(WorkMonitor.Event.PRECISE_SOLVE));
    engine.setWeight(699, 0, 1e30, false);
    engine.solve(values::put);
    assertEquals(-6990, values.get(0));
    assertEquals(1, monitor.count(WorkMonitor.Event.PRECISE_SOLVE));
  }

  @Test
  void oneTooLargeForThatIsGivenUpUntilItIsBetterScaled() {
    addChain(3000, 2999);
    engine.setWeight(0, 0, 1e30, false);
    doubting = true;
    assertThrows(SolverException.class, () -> engine.solve(values::put));
    assertEquals(0, monitor.count(WorkMonitor.Event.REBUILD));
    engine.setWeight(0, 0, 1, false);
    assertSolved(3000);
    assertEquals(1, monitor.count(WorkMonitor.Event.REBUILD));
  }

  @Test
  void aLargeOneIsRebuiltOnceAndThenGivenUp() {
    addChain(3000, 2999);
    failingSolves = 2;
    assertThrows(SolverException.class, () -> engine.solve(values::put));
    assertEquals(1, monitor.count(WorkMonitor.Event.REBUILD));
    failingSolves = 1;
    assertSolved(3000);
    assertEquals(0, monitor.count(WorkMonitor.Event.PRECISE_SOLVE));
  }
}
