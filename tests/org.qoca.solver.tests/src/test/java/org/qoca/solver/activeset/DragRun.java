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
import org.qoca.solver.activeset.Scenes.Scene;

/**
 * Drags a few variables about as a pointer would, now and then taking a constraint out or putting
 * it back. Some frames are compared with what a referee that has no history finds.
 */
final class DragRun {
  private final Supplier<Scene> scenes;
  private final Supplier<Solver> referees;
  private final Random random;
  private final Scene scene;
  private final Solver solver = Solvers.activeSet();
  private final List<Integer> dragged = new ArrayList<>();

  DragRun(Supplier<Scene> scenes, Supplier<Solver> referees, long seed) {
    this.scenes = scenes;
    this.referees = referees;
    random = new Random(seed);
    scene = scenes.get();
    scene.variables.forEach(solver::addVariable);
    solver.addAll(scene.constraints).orThrow();
    solver.solve();
  }

  void drag(int frames, int framesPerCheck) {
    dragged.clear();
    random.ints(random.nextInt(1, 5), 0, scene.variables.size()).distinct().forEach(dragged::add);
    double[] start = values(scene);
    double[] pointer = new double[2];
    double[] speed = new double[2];
    try (Edit edit = solver.beginEdit(dragged.stream().map(scene.variables::get).toList())) {
      for (int frame = 1; frame <= frames; frame++) {
        for (int axis = 0; axis < 2; axis++) {
          speed[axis] = 0.8 * speed[axis] + random.nextInt(-2, 3);
          pointer[axis] += speed[axis];
        }
        moveTo(start, pointer);
        if (random.nextInt(15) == 0) {
          toggle(scene.constraints.get(random.nextInt(scene.constraints.size())));
        }
        edit.resolve();
        assertFeasible();
        if (frame % framesPerCheck == 0) {
          assertArrayEquals(refereeValues(), values(scene), 1e-6, "frame " + frame);
        }
      }
    }
    solver.solve();
    assertFeasible();
  }

  /** A drag that ends where it began leaves no trace, not even in the last digit. */
  void dragAndReturn(int frames) {
    Variable variable = scene.variables.get(random.nextInt(scene.variables.size()));
    double start = variable.value();
    double[] before = values(scene);
    try (Edit edit = solver.beginEdit(variable)) {
      for (int frame = 1; frame <= frames; frame++) {
        variable.suggest(frame == frames ? start : start + 90 * Math.sin(6.0 * frame / frames));
        edit.resolve();
      }
    }
    assertArrayEquals(before, values(scene));
    solver.solve();
    assertEquals(0, solver.movedCount());
  }

  private void moveTo(double[] start, double[] pointer) {
    for (int i = 0; i < dragged.size(); i++) {
      scene.variables.get(dragged.get(i)).suggest(start[dragged.get(i)] + pointer[i % 2]);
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
    for (Constraint constraint : scene.constraints) {
      assertTrue(
          constraint.violation() < 1e-8 || !solver.contains(constraint),
          () -> constraint + " is off by " + constraint.violation());
    }
  }

  private double[] refereeValues() {
    Scene copy = scenes.get();
    Solver referee = referees.get();
    for (int i = 0; i < copy.variables.size(); i++) {
      copy.variables.get(i).suggest(scene.variables.get(i).desired());
      referee.addVariable(copy.variables.get(i));
    }
    List<Constraint> present = new ArrayList<>();
    for (int i = 0; i < copy.constraints.size(); i++) {
      if (solver.contains(scene.constraints.get(i))) {
        present.add(copy.constraints.get(i));
      }
    }
    referee.addAll(present).orThrow();
    try (Edit edit = referee.beginEdit(dragged.stream().map(copy.variables::get).toList())) {
      edit.resolve();
    }
    return values(copy);
  }

  private static double[] values(Scene scene) {
    return scene.variables.stream().mapToDouble(Variable::value).toArray();
  }
}
