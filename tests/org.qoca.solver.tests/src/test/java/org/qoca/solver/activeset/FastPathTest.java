package org.qoca.solver.activeset;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qoca.solver.Constraint;
import org.qoca.solver.Edit;
import org.qoca.solver.Priority;
import org.qoca.solver.Solver;
import org.qoca.solver.Solvers;
import org.qoca.solver.Variable;
import org.qoca.solver.Weights;
import org.qoca.solver.internal.WorkMonitor;

/** Each fast path is reached by the work that it is for, and the slow ones are not. */
class FastPathTest {
  private Solver solver = Solvers.activeSet();

  private long count(WorkMonitor.Event event) {
    return ((WorkMonitor.Watched) solver).monitor().count(event);
  }

  private void assertNever(WorkMonitor.Event... events) {
    for (WorkMonitor.Event event : events) {
      assertEquals(0, count(event), event::toString);
    }
    assertEquals(0, count(WorkMonitor.Event.PRECISE_SOLVE));
    assertEquals(0, count(WorkMonitor.Event.REBUILD));
  }

  private static List<Variable> row(int count, double step, double stay) {
    return IntStream.range(0, count)
        .mapToObj(i -> Variable.nomadic("v" + i, step * i, Weights.of(stay, 1000)))
        .toList();
  }

  private List<Variable> evenlySpaced(int count, double stay) {
    List<Variable> boxes = row(count, 50, stay);
    solver
        .addAll(
            IntStream.range(2, count)
                .mapToObj(
                    i -> boxes.get(i - 2).plus(boxes.get(i)).equalTo(boxes.get(i - 1).times(2)))
                .toList())
        .orThrow();
    solver.solve();
    return boxes;
  }

  private void drag(int level, Variable variable, int frames) {
    double start = variable.value();
    try (Edit edit = solver.beginEdit(level, List.of(variable))) {
      for (int frame = 1; frame <= frames; frame++) {
        variable.suggest(start + 4 * frame);
        edit.resolve();
      }
    }
  }

  @Test
  void steadyFramesAreExtrapolated() {
    drag(0, evenlySpaced(50, 1).get(0), 30);
    assertTrue(count(WorkMonitor.Event.PARAMETRIC_STEP) >= 27);
    assertNever(WorkMonitor.Event.LEXICOGRAPHIC_STEP);
  }

  @Test
  void soAreThoseWithLevelsAndWeightsOfZero() {
    List<Variable> boxes = evenlySpaced(1000, 0);
    solver.setStay(boxes.get(999), Priority.of(1, 1));
    drag(2, boxes.get(0), 30);
    assertEquals(120, boxes.get(0).value(), 1e-9);
    assertEquals(50 * 333 + 80, boxes.get(333).value(), 1e-6);
    assertTrue(count(WorkMonitor.Event.PARAMETRIC_STEP) >= 27);
    assertNever(WorkMonitor.Event.NEWTON_STEP);
  }

  @Test
  void aChangeOfLevelFactorisesOnlyItsPathToTheRoot() {
    List<Variable> boxes = evenlySpaced(1000, 0);
    long before = count(WorkMonitor.Event.FRONT_FACTORISATION);
    solver.setStay(boxes.get(500), Priority.of(1, 1));
    solver.solve();
    long fronts = count(WorkMonitor.Event.FRONT_FACTORISATION) - before;
    assertTrue(fronts > 0 && fronts < before / 2, fronts + " of " + before);
  }

  @Test
  void aFrameAfterALargeSolveLeavesRestingComponentsAlone() {
    List<Variable> boxes = row(1800, 50, 1);
    for (int i = 0; i < 1800; i += 3) {
      solver.setStay(boxes.get(i), Priority.of(1, 1));
      solver
          .add(boxes.get(i).plus(boxes.get(i + 2)).equalTo(boxes.get(i + 1).times(2).plus(10)))
          .orThrow();
    }
    Variable resident = Variable.sedentary("resident", 0);
    Variable nomad = Variable.nomadic("nomad", 0);
    Variable sum = Variable.nomadic("sum", 64);
    solver.setStay(sum, Priority.of(1, 1));
    solver.add(resident.plus(nomad).equalTo(sum)).orThrow();
    solver.solve();
    long before = count(WorkMonitor.Event.FRONT_SUBSTITUTION);
    drag(2, boxes.get(0), 1);
    assertTrue(count(WorkMonitor.Event.FRONT_SUBSTITUTION) - before <= 6);
    assertEquals(16, resident.value(), 1e-9, "a component away from its desired values goes on");
    drag(2, boxes.get(900), 1);
    assertEquals(50 * 901 - 4 + 1.6, boxes.get(901).value(), 1e-9);
  }

  @Test
  void separationConstraintsNeedNoFactorisationAtAnyLevel() {
    List<Variable> boxes = row(2000, 50, 1);
    IntStream.range(1, 2000)
        .forEach(i -> solver.add(boxes.get(i).atLeast(boxes.get(i - 1).plus(50))).orThrow());
    solver.prefer(boxes.get(1999).atMost(50 * 1999 + 20), Priority.of(3, 1));
    solver.solve();
    drag(2, boxes.get(0), 10);
    assertEquals(20, boxes.get(0).value());
    assertTrue(count(WorkMonitor.Event.BLOCK_ROUND) <= 25, "a chain is followed in one round");
    assertNever(WorkMonitor.Event.NEWTON_STEP, WorkMonitor.Event.LEXICOGRAPHIC_STEP);
  }

  @Test
  void differenceConstraintsAreAcceptedAndRefusedBySearch() {
    List<Variable> boxes = row(500, 0, 1);
    List<Constraint> gaps = new ArrayList<>();
    IntStream.range(1, 500).forEach(i -> gaps.add(boxes.get(i).atLeast(boxes.get(i - 1).plus(10))));
    Collections.shuffle(gaps, new Random(1));
    gaps.forEach(gap -> solver.add(gap).orThrow());
    solver.add(boxes.get(0).atLeast(0)).orThrow();
    assertTrue(solver.add(boxes.get(499).atMost(4989)).refused());
    assertTrue(solver.add(boxes.get(499).atMost(boxes.get(0))).refused());
    assertTrue(solver.add(boxes.get(499).atMost(4990)).accepted());
    assertTrue(count(WorkMonitor.Event.DIFFERENCE_SEARCH) >= 3);
    assertNever(WorkMonitor.Event.LOCAL_FEASIBILITY_SOLVE);
  }

  @Test
  void aTangleWithAWeightOfZeroStartsFromAnInteriorPoint() {
    Random random = new Random(1);
    List<Variable> boxes = row(2500, 1, 1);
    List<Constraint> all = new ArrayList<>();
    for (int i = 0; i < 3 * 2480; i++) {
      all.add(
          boxes
              .get(i / 3 + 1 + random.nextInt(20))
              .atLeast(boxes.get(i / 3).plus(20 + random.nextInt(40))));
    }
    Variable middle = Variable.nomadic("middle", 0, Weights.of(0, 0));
    all.add(boxes.get(0).plus(boxes.get(1)).equalTo(middle.times(2)));
    solver.addAll(all).orThrow();
    solver.solve();
    all.forEach(row -> assertEquals(0, row.violation(), 1e-8));
    assertTrue(count(WorkMonitor.Event.INTERIOR_POINT_PASS) > 0);
    assertTrue(count(WorkMonitor.Event.LEXICOGRAPHIC_STEP) < 300);
    assertNever();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void cassowaryAnswersFramesByTheDualSimplexMethod(int level) {
    solver = Solvers.cassowary();
    drag(level, evenlySpaced(20, 1).get(0), 10);
    assertEquals(10, count(WorkMonitor.Event.DUAL_SIMPLEX_FRAME));
    assertNever();
  }

  @Test
  void aBadlyScaledComponentCostsTheOthersNothing() {
    solver
        .add(Variable.nomadic("wide", 0).equalTo(Variable.nomadic("narrow", 1).times(1e6)))
        .orThrow();
    List<Variable> boxes = evenlySpaced(20, 1);
    // The first solve changed its desired values.
    solver.solve();
    long before = count(WorkMonitor.Event.PRECISE_SOLVE);
    drag(0, boxes.get(0), 10);
    assertTrue(before > 0);
    assertEquals(before, count(WorkMonitor.Event.PRECISE_SOLVE));
  }
}
