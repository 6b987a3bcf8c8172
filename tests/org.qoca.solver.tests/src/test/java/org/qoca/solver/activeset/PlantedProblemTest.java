package org.qoca.solver.activeset;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.qoca.solver.Solver;
import org.qoca.solver.Solvers;
import org.qoca.solver.activeset.PlantedProblem.Shape;

/** General sparse problems whose answers are known by construction. */
class PlantedProblemTest {
  private static final Shape SMALL_AND_DEGENERATE = new Shape(10, 30, 10, 0.7, 6, 40, false);
  private static final Shape UNSTRUCTURED = new Shape(80, 160, 80, 0.6, 6, 20, true);
  private static final Shape LARGE_AND_BADLY_SCALED = new Shape(3000, 5000, 20, 0.4, 8, 10, true);

  @Test
  void findsThePlantedSolutionOfABlock() {
    solveBlocks(SMALL_AND_DEGENERATE, 200);
    solveBlocks(UNSTRUCTURED, 10);
    solveBlocks(LARGE_AND_BADLY_SCALED, 1);
  }

  private static void solveBlocks(Shape shape, int seeds) {
    for (int seed = 0; seed < seeds; seed++) {
      PlantedProblem problem = new PlantedProblem(shape, seed);
      Solver solver = Solvers.activeSet();
      assertTrue(solver.addAll(problem.constraints).accepted(), shape + " seed " + seed);
      solver.solve();
      assertEquals(0, problem.error(), 1e-6, shape + " seed " + seed);
    }
  }

  @Test
  void findsThePlantedSolutionOneConstraintAtATime() {
    for (int seed = 0; seed < 10; seed++) {
      PlantedProblem problem = new PlantedProblem(UNSTRUCTURED, seed);
      Solver solver = Solvers.activeSet();
      problem.constraints.forEach(constraint -> solver.add(constraint).orThrow());
      solver.solve();
      assertEquals(0, problem.error(), 1e-6, "seed " + seed);
    }
  }

  @Test
  void refusesABlockWithANarrowContradiction() {
    refuseBlocks(SMALL_AND_DEGENERATE, 200);
    refuseBlocks(UNSTRUCTURED, 10);
    refuseBlocks(LARGE_AND_BADLY_SCALED, 1);
  }

  private static void refuseBlocks(Shape shape, int seeds) {
    for (int seed = 0; seed < seeds; seed++) {
      PlantedProblem problem = new PlantedProblem(shape, seed);
      assertTrue(
          Solvers.activeSet().addAll(problem.withContradiction(20 - seed % 20, 1e-4)).refused(),
          shape + " seed " + seed);
    }
  }
}
