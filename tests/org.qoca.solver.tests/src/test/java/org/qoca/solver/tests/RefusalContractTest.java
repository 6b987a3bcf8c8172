package org.qoca.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qoca.solver.tests.Fixtures.assertFails;
import static org.qoca.solver.tests.Fixtures.assertValues;

import java.util.ArrayList;
import java.util.List;
import org.qoca.solver.Constraint;
import org.qoca.solver.Outcome;
import org.qoca.solver.Solver;
import org.qoca.solver.Solvers;
import org.qoca.solver.Variable;

/** What every solver promises of changes that have no solution. */
class RefusalContractTest {
  private final Variable x = Variable.nomadic("x", 0);
  private final Variable y = Variable.nomadic("y", 0);

  @OnEverySolver
  void aRefusedBlockLeavesNeitherConstraintsNorVariables(String name) {
    Solver solver = Solvers.named(name);
    Constraint pin = x.equalTo(1);
    solver.add(pin).orThrow();
    Constraint tie = y.equalTo(x);
    Constraint clash = y.equalTo(2);
    Outcome outcome = solver.addAll(tie, Variable.nomadic("z", 0).equalTo(3), clash);
    assertTrue(outcome.refused());
    assertEquals(List.of(pin, tie, clash), outcome.conflict());
    assertEquals(List.of(pin), solver.constraints());
    assertEquals(List.of(x), solver.variables());
    assertFails(IllegalStateException.class, "y = 2", outcome::orThrow);
    assertEquals(List.of(), solver.add(clash).conflict());
  }

  @OnEverySolver
  void aConflictDescribesTheMomentOfTheRefusal(String name) {
    Solver solver = Solvers.named(name);
    Constraint pin = x.equalTo(1);
    Constraint tie = y.equalTo(x);
    Constraint other = y.equalTo(1);
    solver.addAll(pin, tie, other).orThrow();
    Outcome outcome = solver.changeRhs(pin, 5);
    assertEquals(1, solver.rhs(pin));
    solver.remove(tie);
    solver.changeRhs(other, 5).orThrow();
    solver.solve();
    assertEquals(List.of(pin, tie, other), outcome.conflict());
  }

  @OnEverySolver
  void aConstraintWithoutVariablesIsTrueOrFalse(String name) {
    Solver solver = Solvers.named(name);
    Constraint truth = x.plus(0.1).plus(0.2).equalTo(x.plus(0.3));
    Constraint falsehood = x.plus(1).equalTo(x);
    assertTrue(solver.add(truth).accepted());
    assertEquals(List.of(falsehood), solver.add(falsehood).conflict());
    assertEquals(List.of(truth), solver.changeRhs(truth, 2).conflict());
    solver.remove(truth);
  }

  @OnEverySolver
  void preferencesAreNeverInAConflict(String name) {
    Solver solver = Solvers.named(name);
    Constraint pin = x.equalTo(1);
    Constraint clash = x.equalTo(2);
    solver.prefer(x.equalTo(7), 1e9);
    solver.add(pin).orThrow();
    assertEquals(List.of(pin, clash), solver.add(clash).conflict());
  }

  @OnInequalitySolvers
  void aSignCanMakeAConstraintSpare(String name) {
    Variable size = Variable.nomadic("size", 9).nonNegative();
    Solver solver = Solvers.named(name);
    Constraint sum = x.plus(size).atMost(10);
    Constraint far = x.atLeast(20);
    solver.addAll(size.atLeast(5), sum).orThrow();
    assertEquals(List.of(sum, far), solver.add(far).conflict());
  }

  @OnInequalitySolvers
  void tolerancesScaleWithTheData(String name) {
    for (double unit : new double[] {1e-6, 1, 1e7}) {
      for (double factor : new double[] {1e-9, 1, 1e9}) {
        Variable v = Variable.nomadic("v", 0);
        Solver solver = Solvers.named(name);
        solver.add(v.times(factor).atLeast(0.3 * unit * factor)).orThrow();
        assertTrue(solver.add(v.atMost(0.299 * unit)).refused(), unit + " " + factor);
        assertTrue(solver.add(v.times(3).atMost(0.9 * unit)).accepted(), unit + " " + factor);
        solver.solve();
        assertEquals(0.3 * unit, v.value(), 1e-12 * unit);
      }
    }
  }

  @OnEverySolver
  void aSmallCoefficientIsNotRounding(String name) {
    Solver solver = Solvers.named(name);
    solver.add(x.equalTo(y.times(1e-9))).orThrow();
    solver.add(x.equalTo(1e-6)).orThrow();
    solver.solve();
    assertValues(List.of(y), 1000);
  }

  @OnInequalitySolvers
  void aBlockWithManyConflictsReportsOne(String name) {
    Variable[] middles = Fixtures.variables(100);
    List<Constraint> block = new ArrayList<>();
    for (Variable middle : middles) {
      block.add(middle.atLeast(x.plus(10)));
      block.add(y.atLeast(middle.plus(10)));
    }
    Constraint squeeze = y.atMost(x.plus(15));
    block.add(squeeze);
    List<Constraint> conflict = Solvers.named(name).addAll(block).conflict();
    int first = block.indexOf(conflict.get(0)) / 2 * 2;
    assertEquals(List.of(block.get(first), block.get(first + 1), squeeze), conflict);
  }

  @OnInequalitySolvers
  void aConflictMayHaveThousandsOfMembers(String name) {
    assertChainConflicts(Solvers.named(name), Fixtures.variables(2000));
  }

  @OnInequalitySolvers
  void aLongConflictAmongNonNegativeVariablesIsMinimal(String name) {
    Variable[] boxes = Fixtures.variables(300);
    for (int i = 0; i < boxes.length; i++) {
      boxes[i] = boxes[i].nonNegative();
    }
    assertChainConflicts(Solvers.named(name), boxes);
  }

  private static void assertChainConflicts(Solver solver, Variable[] boxes) {
    List<Constraint> chain = new ArrayList<>();
    chain.add(boxes[0].atLeast(100));
    for (int i = 1; i < boxes.length; i++) {
      chain.add(boxes[i].atLeast(boxes[i - 1].plus(1)));
    }
    chain.forEach(link -> solver.add(link).orThrow());
    solver.add(boxes[7].atLeast(boxes[0])).orThrow();
    Constraint wall = boxes[boxes.length - 1].atMost(boxes.length + 98);
    chain.add(wall);
    assertEquals(chain, solver.add(wall).conflict());
  }
}
