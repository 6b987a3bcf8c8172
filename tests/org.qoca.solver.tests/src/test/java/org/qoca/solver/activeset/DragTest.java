package org.qoca.solver.activeset;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.qoca.solver.Edit;
import org.qoca.solver.Expression;
import org.qoca.solver.Solver;
import org.qoca.solver.Solvers;
import org.qoca.solver.Variable;
import org.qoca.solver.Weights;
import org.qoca.solver.activeset.DiagramSystems.Instance;

/** Parametric steps and predicted working sets must not change the answers of a drag. */
class DragTest {
  private static final double[][] STAYS = {{1}, {1, 1, 1000}, {1e-3, 1, 1e6}, {0, 1, 1}};

  @ParameterizedTest
  @EnumSource(DiagramSystems.class)
  void framesAgreeWithATableauSolver(DiagramSystems systems) {
    for (int seed = 0; seed < 2; seed++) {
      int chosen = seed;
      new DragRun(() -> systems.make(40, chosen, STAYS[chosen]), Solvers::linIneq, seed)
          .drag(40, 10);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"ROW", "TABLE", "TREE", "HEAP"})
  void framesOfALargeSystemAgreeWithASolveFromScratch(DiagramSystems systems) {
    for (double[] stays : List.of(STAYS[0], STAYS[3])) {
      new DragRun(() -> systems.make(400, 1, stays), Solvers::activeSet, 1).drag(30, 15);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"ROW", "TABLE", "TREE", "HEAP"})
  void draggingBackToTheStartRestoresEveryDigit(DiagramSystems systems) {
    for (double[] stays : STAYS) {
      DragRun run = new DragRun(() -> systems.make(60, 2, stays), Solvers::activeSet, 2);
      run.drag(10, 10);
      run.dragAndReturn(14);
    }
  }

  @Test
  void longSumsAgreeWithATableauSolver() {
    new DragRun(() -> DiagramSystems.SHARES.make(170, 3, STAYS[1]), Solvers::linIneq, 3)
        .drag(10, 10);
  }

  @ParameterizedTest
  @EnumSource(DiagramSystems.class)
  void refusalsInMidDragLeaveNoMark(DiagramSystems systems) {
    assertEquals(framesOf(systems.make(250, 4, 1), false), framesOf(systems.make(250, 4, 1), true));
  }

  private static List<Double> framesOf(Instance system, boolean withRefusals) {
    Solver solver = Solvers.activeSet();
    solver.addAll(system.constraints).orThrow();
    solver.solve();
    Variable dragged = system.variables.get(100);
    double start = dragged.value();
    List<Double> values = new ArrayList<>();
    try (Edit edit = solver.beginEdit(dragged)) {
      for (int frame = 1; frame <= 12; frame++) {
        if (withRefusals) {
          Expression.Builder builder = Expression.builder();
          builder.plus(Variable.nomadic("newcomer", -1, Weights.of(0, 0)).nonNegative());
          system.variables.subList(0, 5 * frame).forEach(builder::plus);
          Expression sum = builder.build();
          assertTrue(solver.addAll(sum.atLeast(1e5), sum.atMost(1e5 - 1)).refused());
        }
        dragged.suggest(start + 7 * frame);
        edit.resolve();
        if (frame % 4 == 0) {
          solver.remove(system.constraints.get(frame));
          solver.add(system.constraints.get(frame)).orThrow();
        }
        system.variables.forEach(variable -> values.add(variable.value()));
      }
    }
    return values;
  }

  @Test
  void pushesThousandsOfTouchingBoxesAndLeavesTheRest() {
    Solver solver = Solvers.activeSet();
    List<Variable> boxes = new ArrayList<>();
    for (int i = 0; i < 5000; i++) {
      boxes.add(Variable.nomadic("box" + i, 50 * i, Weights.of(1, 1e9)));
      if (i > 0) {
        solver.add(boxes.get(i).atLeast(boxes.get(i - 1).plus(50))).orThrow();
      }
    }
    solver.solve();
    try (Edit edit = solver.beginEdit(boxes.get(1000))) {
      boxes.get(1000).suggest(50 * 1000 + 30);
      edit.resolve();
    }
    assertEquals(4000, solver.movedCount());
    double push = 30 * 1e9 / (1e9 + 3999);
    for (int i = 0; i < boxes.size(); i++) {
      assertEquals(50 * i + (i < 1000 ? 0 : push), boxes.get(i).value(), 1e-9);
    }
  }
}
