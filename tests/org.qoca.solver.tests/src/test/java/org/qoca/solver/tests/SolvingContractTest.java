package org.qoca.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qoca.solver.tests.Fixtures.assertValues;
import static org.qoca.solver.tests.Fixtures.isManhattan;

import java.util.List;
import org.qoca.solver.Constraint;
import org.qoca.solver.Edit;
import org.qoca.solver.Solver;
import org.qoca.solver.Solvers;
import org.qoca.solver.Variable;
import org.qoca.solver.Weights;

/** What every solver promises of variables, preferences and edits. */
class SolvingContractTest {
  private static final Weights EXACT_EDIT = Weights.of(1, 1e15);

  @OnEverySolver
  void nomadicVariablesStayAndSedentaryOnesReturn(String name) {
    Variable nomad = Variable.nomadic("nomad", 1);
    Variable settler = Variable.sedentary("settler", 2);
    List<Constraint> pins = List.of(nomad.equalTo(10), settler.equalTo(20));
    Solver solver = Solvers.named(name);
    solver.addAll(pins).orThrow();
    assertValues(List.of(nomad, settler), 1, 2);
    solver.solve();
    pins.forEach(solver::remove);
    assertValues(List.of(nomad, settler), 10, 20);
    solver.solve();
    assertValues(List.of(nomad, settler), 10, 2);
  }

  @OnEverySolver
  void zeroWeightVariablesMoveFirstAndOtherwiseStay(String name) {
    Variable held = Variable.nomadic("held", 3, Weights.of(1e-3, 1));
    Variable follower = Variable.nomadic("follower", 50, Weights.of(0, 0));
    Variable left = Variable.nomadic("left", 7, Weights.of(0, 0));
    Variable right = Variable.nomadic("right", 9, Weights.of(0, 0));
    Solver solver = Solvers.named(name);
    solver.addAll(follower.equalTo(held), right.equalTo(left.plus(2))).orThrow();
    solver.solve();
    assertValues(List.of(held, follower, left, right), 3, 3, 7, 9);
  }

  @OnEverySolver
  void aSolutionThatHoldsIsLeftToTheLastBit(String name) {
    Variable a = Variable.nomadic("a", 0.1);
    Variable b = Variable.nomadic("b", 0.7);
    Variable middle = Variable.nomadic("middle", 0.4);
    Solver solver = Solvers.named(name);
    solver.add(a.plus(b).equalTo(middle.times(2))).orThrow();
    solver.solve();
    assertEquals(0, solver.movedCount());
    solver.solveCompletely();
    assertEquals(List.of(0.1, 0.7, 0.4), List.of(a.value(), b.value(), middle.value()));
  }

  @OnEverySolver
  void everyFrameIsMeasuredFromTheStart(String name) {
    Variable handle = Variable.nomadic("handle", 0, EXACT_EDIT);
    Variable a = Variable.nomadic("a", 0);
    Variable b = Variable.nomadic("b", 0, Weights.of(3, 3));
    Variable idle = Variable.nomadic("idle", 5);
    Solver solver = Solvers.named(name);
    solver.addVariable(idle);
    solver.add(handle.equalTo(a.plus(b))).orThrow();
    try (Edit edit = solver.beginEdit(handle)) {
      handle.suggest(40);
      edit.resolve();
      assertValues(List.of(a, b), isManhattan(name) ? 40 : 30, isManhattan(name) ? 0 : 10);
      assertEquals(isManhattan(name) ? 2 : 3, solver.movedCount());
      edit.resolve();
      assertEquals(0, solver.movedCount());
      handle.suggest(0);
      edit.resolve();
      assertValues(List.of(handle, a, b, idle), 0, 0, 0, 5);
    }
  }

  @OnInequalitySolvers
  void constraintsChangeDuringAnEdit(String name) {
    Variable x = Variable.nomadic("x", 0, EXACT_EDIT);
    Constraint wall = x.atMost(30);
    Solver solver = Solvers.named(name);
    try (Edit edit = solver.beginEdit(x)) {
      x.suggest(100);
      solver.add(wall).orThrow();
      edit.resolve();
      assertValues(List.of(x), 30);
      solver.changeRhs(wall, 60).orThrow();
      edit.resolve();
      assertValues(List.of(x), 60);
      assertEquals(60, solver.rhs(wall));
      solver.remove(wall);
      edit.resolve();
    }
    assertValues(List.of(x), 100);
  }

  @OnEverySolver
  void cancellingRestoresEveryBit(String name) {
    Variable x = Variable.nomadic("x", 0.1);
    Variable y = Variable.nomadic("y", 0.3);
    Solver solver = Solvers.named(name);
    solver.add(y.equalTo(x.times(3.3))).orThrow();
    solver.solve();
    List<Double> before = List.of(x.value(), y.value());
    try (Edit edit = solver.beginEdit(x)) {
      x.suggest(12345.678);
      edit.resolve();
      edit.cancel();
      assertFalse(edit.isOpen());
      assertEquals(2, solver.movedCount());
    }
    assertEquals(before, List.of(x.value(), y.value()));
    solver.solve();
    assertEquals(before, List.of(x.value(), y.value()));
  }

  @OnEverySolver
  void cancellingDoesNotSwallowASmallPendingChange(String name) {
    Variable x = Variable.nomadic("x", 1e7);
    Solver solver = Solvers.named(name);
    solver.add(x.equalTo(1e7 + 1e-5)).orThrow();
    try (Edit edit = solver.beginEdit(x)) {
      edit.resolve();
      edit.cancel();
    }
    assertEquals(1e7, x.value());
    solver.solve();
    assertEquals(1e7 + 1e-5, x.value(), 1e-8);
  }

  @OnInequalitySolvers
  void cancellingKeepsAConstraintAddedMeanwhile(String name) {
    Variable x = Variable.nomadic("x", 0);
    Solver solver = Solvers.named(name);
    try (Edit edit = solver.beginEdit(x)) {
      x.suggest(100);
      edit.resolve();
      solver.add(x.atLeast(10)).orThrow();
      edit.cancel();
    }
    assertValues(List.of(x), 10);
  }

  @OnEverySolver
  void suggestionsOutsideAnEditMoveVariables(String name) {
    Variable x = Variable.nomadic("x", 0);
    Variable y = Variable.nomadic("y", 10, Weights.of(0, 1));
    Solver solver = Solvers.named(name);
    solver.add(y.equalTo(x.plus(10))).orThrow();
    solver.solve();
    x.suggest(70.25);
    y.suggest(80.25);
    assertEquals(0, x.value());
    solver.solve();
    assertValues(List.of(x, y), 70.25, 80.25);
  }

  @OnEverySolver
  void preferencesAreTradedChangedAndRemoved(String name) {
    Variable x = Variable.nomadic("x", 0, Weights.of(0, 0));
    Constraint strong = x.equalTo(100);
    Constraint weak = x.equalTo(20);
    Solver solver = Solvers.named(name);
    solver.prefer(strong, 3);
    solver.prefer(weak, 1);
    solver.solve();
    assertValues(List.of(x), isManhattan(name) ? 100 : 80);
    assertEquals(List.of(x), solver.variables());
    assertEquals(1, solver.movedCount());
    solver.changeRhs(strong, 60).orThrow();
    solver.solve();
    assertValues(List.of(x), isManhattan(name) ? 60 : 50);
    solver.remove(strong);
    solver.solve();
    assertValues(List.of(x), 20);
    assertEquals(List.of(weak), solver.constraints());
  }

  @OnInequalitySolvers
  void aPreferredInequalityCostsOnlyWhileItIsViolated(String name) {
    Variable x = Variable.sedentary("x", 0);
    Solver solver = Solvers.named(name);
    solver.prefer(x.atLeast(10), 4);
    solver.prefer(x.atMost(50), 100);
    solver.solve();
    assertValues(List.of(x), isManhattan(name) ? 10 : 8);
    solver.add(x.atMost(3)).orThrow();
    solver.solve();
    assertValues(List.of(x), 3);
  }

  @OnInequalitySolvers
  void nonNegativeVariablesStopAtZero(String name) {
    Variable width = Variable.nomadic("width", -5).nonNegative();
    Solver solver = Solvers.named(name);
    solver.addVariable(width);
    solver.solve();
    assertEquals(0, width.value());
    Constraint impossible = width.atMost(-1);
    assertEquals(List.of(impossible), solver.add(impossible).conflict());
  }

  @OnInequalitySolvers
  void aNewVariableInheritsNothingFromARemovedOne(String name) {
    Solver solver = Solvers.named(name);
    for (double weight : new double[] {1000, 1, 1e6, 0.5}) {
      Variable x = Variable.nomadic("x", 0, Weights.of(weight, weight));
      Constraint ceiling = x.atMost(100);
      solver.add(ceiling).orThrow();
      x.suggest(10);
      solver.solve();
      assertValues(List.of(x), 10);
      solver.remove(ceiling);
      solver.removeVariable(x);
    }
  }

  @OnEverySolver
  void aRemovedVariableMayJoinAnotherSolver(String name) {
    Variable x = Variable.nomadic("x", 0);
    Constraint pin = x.equalTo(4);
    Solver first = Solvers.named(name);
    first.add(pin).orThrow();
    first.solve();
    first.remove(pin);
    assertTrue(first.contains(x));
    first.removeVariable(x);
    assertFalse(first.contains(x));
    Variable y = Variable.nomadic("y", 0, Weights.of(0, 0));
    Solver second = Solvers.named(name);
    second.add(y.equalTo(x)).orThrow();
    second.solve();
    assertValues(List.of(x, y), 4, 4);
  }
}
