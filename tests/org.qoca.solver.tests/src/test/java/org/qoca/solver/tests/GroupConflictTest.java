package org.qoca.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qoca.solver.Constraint;
import org.qoca.solver.Outcome;
import org.qoca.solver.Solver;
import org.qoca.solver.Solvers;
import org.qoca.solver.Variable;
import org.qoca.solver.internal.WorkMonitor;

/** Conflicts in the caller's own groups, and how conflicts are printed. */
class GroupConflictTest {
  private final Map<Constraint, String> groups = new HashMap<>();
  private final Variable x = Variable.nomadic("x", 0);
  private final Variable y = Variable.nomadic("y", 0);

  private Constraint in(String group, Constraint constraint) {
    groups.put(constraint, group);
    return constraint;
  }

  @OnInequalitySolvers
  void aRowThatWasNotBlamedCanMakeAGroupSpare(String name) {
    Solver solver = Solvers.named(name);
    solver.add(in("floor", x.atLeast(50))).orThrow();
    solver.addAll(in("pair", y.atLeast(x)), in("pair", x.atLeast(20))).orThrow();
    Outcome outcome = solver.add(in("ceiling", y.atMost(10)));
    solver.constraints().forEach(solver::remove);
    assertEquals(List.of("pair", "ceiling"), outcome.conflict(groups::get));
  }

  @OnEverySolver
  void constraintsWithoutAGroupAreGiven(String name) {
    Solver solver = Solvers.named(name);
    solver.addAll(in("pin", x.equalTo(1)), y.equalTo(x)).orThrow();
    Outcome outcome = solver.add(y.equalTo(2));
    assertEquals(List.of("pin"), outcome.conflict(groups::get));
    assertEquals(List.of(), outcome.conflict(constraint -> null));
    assertEquals(List.of(), solver.add(y.equalTo(1)).conflict(groups::get));
  }

  @Test
  void thousandsOfGroupsTakeFewTests() {
    int count = 3000;
    Variable[] lefts = Fixtures.variables(count + 1);
    Variable[] tops = Fixtures.variables(count + 1);
    Solver solver = Solvers.euclidean();
    for (int i = 0; i < count; i++) {
      solver
          .addAll(
              in("gap" + i, lefts[i + 1].atLeast(lefts[i].plus(10))),
              in("gap" + i, tops[i + 1].equalTo(tops[i])))
          .orThrow();
    }
    // A shortcut in the group of the first gap, which makes the next nine spare.
    solver.add(in("gap0", lefts[10].atLeast(lefts[0].plus(99)))).orThrow();
    Outcome outcome = solver.add(in("limit", lefts[count].atMost(lefts[0].plus(10 * count - 5))));
    List<String> expected = new ArrayList<>(List.of("gap0"));
    IntStream.range(10, count).forEach(i -> expected.add("gap" + i));
    expected.add("limit");
    assertEquals(expected, outcome.conflict(groups::get));
    assertTrue(((WorkMonitor.Watched) solver).monitor().count(WorkMonitor.Event.GROUP_TEST) < 10);
  }

  @OnEverySolver
  void constraintsThatDisagreeOnlyByRoundingAreNotBlamed(String name) {
    Solver solver = Solvers.named(name);
    Variable a = Variable.nomadic("a", 1000);
    Variable b = Variable.nomadic("b", 1000);
    Variable c = Variable.nomadic("c", 1000);
    solver
        .addAll(a.equalTo(b), b.equalTo(c), a.minus(c).equalTo(1e-13), in("pin", a.equalTo(1000)))
        .orThrow();
    assertEquals(
        List.of("pin", "refused"), solver.add(in("refused", c.equalTo(5))).conflict(groups::get));
  }

  @OnEverySolver
  void aConflictPrintsThePresentConstants(String name) {
    Solver solver = Solvers.named(name);
    Constraint pin = x.equalTo(1);
    Constraint other = x.times(2).equalTo(10);
    solver.add(pin).orThrow();
    solver.changeRhs(pin, 5).orThrow();
    solver.add(other).orThrow();
    Outcome outcome = solver.changeRhs(other, 12);
    assertEquals("x = 5", pin.toString());
    solver.remove(pin);
    assertEquals("[x = 5, 2 x = 12]", outcome.conflict().toString());
    Fixtures.assertFails(IllegalStateException.class, "[x = 5, 2 x = 12]", outcome::orThrow);
    assertEquals("x = 1", pin.toString());
  }
}
