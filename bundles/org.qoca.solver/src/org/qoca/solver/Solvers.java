package org.qoca.solver;

import java.util.List;
import org.qoca.solver.internal.Metric;
import org.qoca.solver.internal.activeset.ActiveSetEngine;
import org.qoca.solver.internal.tableau.CassowaryEngine;
import org.qoca.solver.internal.tableau.ComplementaryEngine;
import org.qoca.solver.internal.tableau.EqualityEngine;

/** Makes solvers. Each call returns a new, empty one. */
public final class Solvers {
  private Solvers() {}

  /**
   * Returns the fastest solver that takes equalities and inequalities and minimises the weighted
   * sum of squared distances. Choose this unless you have a reason not to.
   */
  public static Solver euclidean() {
    return activeSet();
  }

  /**
   * Returns a Euclidean solver for large sparse systems. It chooses an active-set method for each
   * connected part.
   */
  public static Solver activeSet() {
    return new SolverFacade(ActiveSetEngine::new, Metric.EUCLIDEAN, true);
  }

  /** Returns a Euclidean solver for equalities and unrestricted variables (QCLinEqSolver). */
  public static Solver equalities() {
    return new SolverFacade(EqualityEngine::new, Metric.EUCLIDEAN, false);
  }

  /** Returns a Euclidean solver that works by complementary pivoting (QCLinIneqSolver). */
  public static Solver linIneq() {
    return new SolverFacade(ComplementaryEngine::new, Metric.EUCLIDEAN, true);
  }

  /**
   * Returns a solver that minimises the weighted sum of absolute distances (QCCassSolver). It moves
   * few variables a long way, where a Euclidean solver moves many a little.
   */
  public static Solver cassowary() {
    return new SolverFacade(CassowaryEngine::new, Metric.MANHATTAN, true);
  }

  /** Returns the names that {@link #named} knows. */
  public static List<String> names() {
    return List.of("lineq", "linineq", "cassowary", "active-set");
  }

  /**
   * Returns a solver by its name on the command line.
   *
   * @throws IllegalArgumentException if the name is not among {@link #names()}
   */
  public static Solver named(String name) {
    return switch (name) {
      case "lineq" -> equalities();
      case "linineq" -> linIneq();
      case "cassowary" -> cassowary();
      case "active-set" -> activeSet();
      default ->
          throw new IllegalArgumentException(
              "unknown solver '" + name + "': choose from " + String.join(", ", names()));
    };
  }
}
