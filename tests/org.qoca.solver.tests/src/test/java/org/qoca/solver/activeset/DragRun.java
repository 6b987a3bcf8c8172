package org.qoca.solver.activeset;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.qoca.solver.Constraint;
import org.qoca.solver.Edit;
import org.qoca.solver.Solver;
import org.qoca.solver.Solvers;
import org.qoca.solver.Variable;
import org.qoca.solver.activeset.DiagramSystems.Instance;

/**
 * Drags a few variables about as a pointer would, now and then taking a constraint out or putting
 * it back. Some frames are compared with a reference solver's answer from scratch.
 */
final class DragRun {
  private final Supplier<Instance> systems;
  private final Supplier<Solver> referenceSolvers;
  private final Random random;
  private final Instance system;
  private final Solver solver = Solvers.activeSet();
  private final List<Integer> dragged = new ArrayList<>();

  DragRun(Supplier<Instance> systems, Supplier<Solver> referenceSolvers, long seed) {
    this.systems = systems;
    this.referenceSolvers = referenceSolvers;
    random = new Random(seed);
    system = systems.get();
    system.variables.forEach(solver::addVariable);
    solver.addAll(system.constraints).orThrow();
    solver.solve();
  }

  void drag(int frames, int framesPerCheck) {
    dragged.clear();
    random.ints(random.nextInt(1, 5), 0, system.variables.size()).distinct().forEach(dragged::add);
    double[] start = values(system);
    double[] pointer = new double[2];
    double[] speed = new double[2];
    try (Edit edit = solver.beginEdit(dragged.stream().map(system.variables::get).toList())) {
      for (int frame = 1; frame <= frames; frame++) {
        for (int axis = 0; axis < 2; axis++) {
          speed[axis] = 0.8 * speed[axis] + random.nextInt(-2, 3);
          pointer[axis] += speed[axis];
        }
        moveTo(start, pointer);
        if (random.nextInt(15) == 0) {
          toggle(system.constraints.get(random.nextInt(system.constraints.size())));
        }
        edit.resolve();
        assertFeasible();
        if (frame % framesPerCheck == 0) {
          assertArrayEquals(referenceValues(), values(system), 1e-6, "frame " + frame);
        }
      }
    }
    solver.solve();
    assertFeasible();
  }

  /** A drag that ends where it began leaves no trace, not even in the last digit. */
  void dragAndReturn(int frames) {
    Variable variable = system.variables.get(random.nextInt(system.variables.size()));
    double start = variable.value();
    double[] before = values(system);
    try (Edit edit = solver.beginEdit(variable)) {
      for (int frame = 1; frame <= frames; frame++) {
        variable.suggest(frame == frames ? start : start + 90 * Math.sin(6.0 * frame / frames));
        edit.resolve();
      }
    }
    assertArrayEquals(before, values(system));
    solver.solve();
    assertEquals(0, solver.movedCount());
  }

  private void moveTo(double[] start, double[] pointer) {
    for (int i = 0; i < dragged.size(); i++) {
      system.variables.get(dragged.get(i)).suggest(start[dragged.get(i)] + pointer[i % 2]);
    }
  }

  private void toggle(Constraint constraint) {
    if (solver.contains(constraint)) {
      solver.remove(constraint);
    } else {
      solver.add(constraint).orThrow();
    }
  }

  private void assertFeasible() {
    for (Constraint constraint : system.constraints) {
      assertTrue(
          constraint.violation() < 1e-8 || !solver.contains(constraint),
          () -> constraint + " is off by " + constraint.violation());
    }
  }

  private double[] referenceValues() {
    Instance copy = systems.get();
    Solver reference = referenceSolvers.get();
    for (int i = 0; i < copy.variables.size(); i++) {
      copy.variables.get(i).suggest(system.variables.get(i).desired());
      reference.addVariable(copy.variables.get(i));
    }
    List<Constraint> present = new ArrayList<>();
    for (int i = 0; i < copy.constraints.size(); i++) {
      if (solver.contains(system.constraints.get(i))) {
        present.add(copy.constraints.get(i));
      }
    }
    reference.addAll(present).orThrow();
    try (Edit edit = reference.beginEdit(dragged.stream().map(copy.variables::get).toList())) {
      edit.resolve();
    }
    return values(copy);
  }

  private static double[] values(Instance system) {
    return system.variables.stream().mapToDouble(Variable::value).toArray();
  }
}
