package org.qoca.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.List;
import org.qoca.solver.AbortedException;
import org.qoca.solver.Constraint;
import org.qoca.solver.Edit;
import org.qoca.solver.Priority;
import org.qoca.solver.Solver;
import org.qoca.solver.Solvers;
import org.qoca.solver.Variable;
import org.qoca.solver.Weights;
import org.qoca.solver.trace.Recorder;
import org.qoca.solver.trace.Trace;

/** What every solver promises of levels, and of changing them in place. */
class LevelsContractTest {
  private final Variable x = Variable.nomadic("x", 0);
  private final Variable y = Variable.nomadic("y", 0);

  private static Priority level(int level) {
    return Priority.of(level, 1);
  }

  @OnEverySolver
  void aHigherLevelWinsWhateverTheWeightsAndTheLever(String name) {
    for (double lever : new double[] {1, 2, 1e6, 1e-4}) {
      Variable near = Variable.nomadic("near", 0);
      Variable far = Variable.nomadic("far", 0);
      Solver solver = Solvers.named(name);
      solver.add(far.equalTo(near.times(lever))).orThrow();
      solver.prefer(far.equalTo(-5), Priority.of(1, 1e15));
      solver.prefer(near.equalTo(7), Priority.of(2, 1e-3));
      solver.solve();
      assertEquals(7, near.value(), 1e-12);
      assertEquals(7, far.value() / lever, 1e-12);
    }
  }

  @OnEverySolver
  void weightsTradeWithinALevelAndLowerLevelsTakeWhatIsLeft(String name) {
    Solver solver = Solvers.named(name);
    solver.prefer(x.plus(y).equalTo(40), Priority.of(2, 3));
    solver.prefer(x.plus(y).equalTo(80), Priority.of(2, 1));
    solver.prefer(y.equalTo(15), level(1));
    solver.solve();
    Fixtures.assertValues(List.of(x, y), Fixtures.isManhattan(name) ? 25 : 35, 15);
  }

  @OnEverySolver
  void aPriorityChangesInPlace(String name) {
    Solver solver = Solvers.named(name);
    Constraint low = x.equalTo(10);
    Constraint high = x.equalTo(20);
    solver.prefer(low, level(1));
    solver.prefer(high, level(2));
    solver.solve();
    assertEquals(20, x.value(), 1e-12);
    solver.setPriority(low, level(3));
    solver.solve();
    assertEquals(10, x.value(), 1e-12);
    assertEquals(level(3), solver.priority(low));
    assertEquals(List.of(low, high), solver.constraints());
  }

  @OnEverySolver
  void aPreferenceOfWeightZeroDoesNotEvenBreakTies(String name) {
    Variable free = Variable.nomadic("free", 3, Weights.of(0, 0));
    Solver solver = Solvers.named(name);
    Constraint wish = free.equalTo(50);
    solver.prefer(wish, Priority.of(5, 0));
    solver.changeRhs(wish, 60).orThrow();
    solver.solve();
    assertEquals(3, free.value());
    solver.setPriority(wish, level(0));
    solver.solve();
    assertEquals(60, free.value(), 1e-12);
    solver.setPriority(wish, Priority.of(0, 0));
    free.suggest(4);
    solver.solve();
    assertEquals(4, free.value());
    solver.remove(wish);
    assertEquals(List.of(), solver.constraints());
  }

  @OnEverySolver
  void aStayChangesInPlaceAndReturnsAfterAnEdit(String name) {
    Solver solver = Solvers.named(name);
    solver.add(x.plus(y).equalTo(0)).orThrow();
    try (Edit edit = solver.beginEdit(2, List.of(x))) {
      solver.setStay(x, level(1));
      solver.setStay(y, level(3));
      x.suggest(30);
      edit.resolve();
      Fixtures.assertValues(List.of(x, y), 0, 0);
      solver.setStay(y, Priority.of(0, 1e9));
      edit.resolve();
      Fixtures.assertValues(List.of(x, y), 30, -30);
    }
    y.suggest(0);
    solver.solve();
    Fixtures.assertValues(List.of(x, y), 30, -30);
    assertEquals(level(1), solver.stay(x));
    assertEquals(Weights.DEFAULT, x.weights());
  }

  @OnEverySolver
  void aVariableJoinsAnOpenEditAndCancellingPutsItBack(String name) {
    Variable sum = Variable.nomadic("sum", 0);
    Solver solver = Solvers.named(name);
    solver.add(x.plus(y).equalTo(sum)).orThrow();
    solver.solve();
    Edit edit = solver.beginEdit(1, List.of(x));
    x.suggest(10);
    edit.resolve();
    edit.add(sum, level(2));
    sum.suggest(25);
    edit.resolve();
    Fixtures.assertValues(List.of(x, y, sum), 10, 15, 25);
    edit.cancel();
    Fixtures.assertValues(List.of(x, y, sum), 0, 0, 0);
    Fixtures.assertFails(IllegalStateException.class, "ended", () -> edit.add(y, level(1)));
  }

  @OnInequalitySolvers
  void aHigherLevelAtRestDoesNotHoldWhatIsFreeToLeaveIt(String name) {
    Variable first = Variable.nomadic("first", 0);
    Variable second = Variable.nomadic("second", 0);
    Solver solver = Solvers.named(name);
    solver.addAll(x.atMost(first), x.atMost(second)).orThrow();
    try (Edit edit = solver.beginEdit(x)) {
      x.suggest(10);
      edit.resolve();
      solver.setStay(first, level(1));
      solver.setStay(second, level(1));
      x.suggest(-10);
      edit.resolve();
    }
    Fixtures.assertValues(List.of(x, first, second), -10, 0, 0);
  }

  @OnInequalitySolvers
  void namesWhatHoldsAVariableOrAPreferenceBack(String name) {
    Solver solver = Solvers.named(name);
    Constraint gap = y.atLeast(x.plus(10));
    Constraint wall = y.atMost(100);
    Constraint fence = y.atMost(50);
    Constraint wish = x.equalTo(500);
    solver.addAll(gap, x.atLeast(-5), wall).orThrow();
    solver.prefer(wish, level(1));
    try (Edit edit = solver.beginEdit(2, List.of(x))) {
      x.suggest(20);
      edit.resolve();
      assertEquals(List.of(), solver.holding(x));
      x.suggest(200);
      edit.resolve();
      assertEquals(List.of(gap, wall), solver.holding(x));
      solver.prefer(fence, level(3));
      edit.resolve();
      assertEquals(List.of(gap, fence), solver.holding(x));
    }
    solver.solve();
    assertEquals(List.of(gap, fence), solver.holding(wish));
    assertEquals(List.of(), solver.holding(fence));
  }

  @OnEverySolver
  void aPreferenceThatPullsTheSameWayHoldsNothing(String name) {
    Variable wanted = Variable.sedentary("wanted", 3);
    Solver solver = Solvers.named(name);
    solver.setStay(y, Priority.of(0, 100));
    solver.add(y.equalTo(wanted)).orThrow();
    solver.prefer(wanted.equalTo(9), 1);
    solver.solve();
    assertEquals(List.of(), solver.holding(wanted));
  }

  @OnEverySolver
  void misuseIsNamed(String name) {
    Solver solver = Solvers.named(name);
    Constraint required = x.equalTo(1);
    solver.add(required).orThrow();
    Class<IllegalArgumentException> misuse = IllegalArgumentException.class;
    Fixtures.assertFails(misuse, "not a preference", () -> solver.setPriority(required, level(1)));
    Fixtures.assertFails(misuse, "not a preference", () -> solver.holding(required));
    Fixtures.assertFails(misuse, "not in this solver", () -> solver.stay(y));
    Fixtures.assertFails(misuse, "from 0 to 1000", () -> solver.beginEdit(1001, List.of(x)));
    Fixtures.assertFails(misuse, "from 0 to 1000", () -> level(-1));
    Fixtures.assertFails(misuse, "negative", () -> Priority.of(1, -1));
    Fixtures.assertFails(misuse, "negative", () -> solver.setTimeLimit(Duration.ofSeconds(-1)));
  }

  @OnInequalitySolvers
  void everyCallIsRecordedAndReplayed(String name) throws Exception {
    StringBuilder text = new StringBuilder();
    Solver solver = Solvers.named(name);
    Constraint wish = y.equalTo(4).named("wish");
    solver.setStay(x, Priority.of(1, 2));
    Edit edit = solver.beginEdit(2, List.of(y));
    Recorder recorder = Recorder.start(solver, text);
    solver.add(y.atMost(x).named("below")).orThrow();
    solver.prefer(wish, level(4));
    solver.setPriority(wish, level(1));
    edit.add(x, Priority.of(3, 5));
    y.suggest(9);
    edit.resolve();
    solver.holding(y);
    solver.holding(wish);
    solver.setCancellation(() -> true);
    assertThrows(AbortedException.class, () -> solver.addAll(x.equalTo(77), y.equalTo(77)));
    solver.setCancellation(() -> false);
    edit.resolve();
    recorder.close();
    assertEquals(
        "holding y: below\nholding wish:\nvalues x=0.0 y=0.0\n",
        Fixtures.replay(name, Trace.of(text + "print")));
  }
}
