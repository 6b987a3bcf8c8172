package org.qoca.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.qoca.solver.tests.Fixtures.assertFails;
import static org.qoca.solver.tests.Fixtures.assertValues;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.qoca.solver.Constraint;
import org.qoca.solver.Edit;
import org.qoca.solver.Solver;
import org.qoca.solver.Solvers;
import org.qoca.solver.Variable;
import org.qoca.solver.Weights;

/** Misuse throws an exception that names the cause, and leaves the solver as it was. */
class MisuseContractTest {
  private final Variable x = Variable.nomadic("x", 0);
  private final Variable stranger = Variable.nomadic("stranger", 0);
  private final Constraint pin = x.equalTo(3).named("pin");
  private Solver solver;

  private void start(String name) {
    solver = Solvers.named(name);
    solver.add(pin).orThrow();
  }

  private void assertRejected(String cause, Executable call) {
    assertFails(IllegalArgumentException.class, cause, call);
    assertEquals(List.of(pin), solver.constraints());
    assertEquals(List.of(x), solver.variables());
    solver.solve();
    assertValues(List.of(x), 3);
  }

  @OnEverySolver
  void numbersMustBeFinite(String name) {
    start(name);
    for (double bad :
        new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}) {
      assertRejected("x must be finite, but is " + bad, () -> x.suggest(bad));
      assertRejected("pin", () -> solver.changeRhs(pin, bad));
      assertRejected("weight", () -> solver.prefer(stranger.equalTo(1), bad));
      assertRejected("of y", () -> Variable.nomadic("y", bad));
      assertRejected("factor of x", () -> x.times(bad));
      assertRejected("constant", () -> x.equalTo(bad));
      assertRejected("divisor", () -> x.dividedBy(bad));
      assertRejected("stay weight", () -> Weights.of(bad, 1));
    }
    assertRejected("by zero", () -> x.dividedBy(0));
  }

  @OnEverySolver
  void numbersThatWouldOverflowAreRejected(String name) {
    start(name);
    assertRejected("at most 1e100", () -> x.suggest(-1e300));
    assertRejected("at most 1e100", () -> Weights.of(1, Double.MAX_VALUE));
    assertRejected("coefficient of x", () -> x.times(1e80).times(1e80));
  }

  @OnEverySolver
  void weightsMustNotBeNegative(String name) {
    start(name);
    assertRejected("edit weight must not be negative", () -> Weights.of(1, -1));
    assertRejected("negative", () -> Variable.sedentary("e", 0, -2));
    assertRejected("negative", () -> solver.prefer(stranger.equalTo(1), -1));
  }

  @OnEverySolver
  void constraintsMustBeKnownOrNew(String name) {
    start(name);
    Constraint other = stranger.equalTo(1).named("other");
    assertRejected("'pin: x = 3' is already", () -> solver.add(pin));
    assertRejected("already", () -> solver.prefer(pin, 1));
    assertRejected("already", () -> solver.addAll(other, pin));
    assertRejected(
        "'other: stranger = 1' is in the block twice", () -> solver.addAll(other, other));
    assertRejected("'other: stranger = 1' is not in", () -> solver.remove(other));
    assertRejected("not in", () -> solver.changeRhs(other, 2));
    assertRejected("not in", () -> solver.rhs(other));
  }

  @OnEverySolver
  void variablesMustBeFreeToComeAndGo(String name) {
    start(name);
    Variable taken = Variable.nomadic("taken", 0);
    Solvers.named(name).addVariable(taken);
    assertRejected("'x' is in use by constraint 'pin: x = 3'", () -> solver.removeVariable(x));
    assertRejected("'stranger' is not in", () -> solver.removeVariable(stranger));
    assertRejected("'taken' is in another solver", () -> solver.add(stranger.equalTo(taken)));
    assertRejected("another solver", () -> solver.beginEdit(stranger, taken));
  }

  @OnEverySolver
  void editsComeOneAtATime(String name) {
    start(name);
    try (Edit edit = solver.beginEdit(stranger)) {
      assertFails(IllegalStateException.class, "already open", () -> solver.beginEdit(x));
      assertFails(
          IllegalArgumentException.class, "being edited", () -> solver.removeVariable(stranger));
      edit.cancel();
      assertFails(IllegalStateException.class, "has ended", edit::resolve);
      assertFails(IllegalStateException.class, "has ended", edit::cancel);
    }
  }

  @Test
  void theEqualitySolverTakesNoInequality() {
    start("lineq");
    assertRejected("'stranger >= 1' is an inequality", () -> solver.add(stranger.atLeast(1)));
    assertRejected("inequality", () -> solver.addAll(stranger.equalTo(1), x.atMost(5)));
    assertRejected("inequality", () -> solver.prefer(x.atMost(5), 1));
    assertRejected("non-negative", () -> solver.addVariable(stranger.nonNegative()));
  }

  @Test
  void anUnknownSolverIsNamed() {
    assertFails(IllegalArgumentException.class, "'kiwi': choose from", () -> Solvers.named("kiwi"));
  }
}
