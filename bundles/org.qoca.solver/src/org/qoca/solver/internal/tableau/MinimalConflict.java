package org.qoca.solver.internal.tableau;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.qoca.solver.internal.IntSet;
import org.qoca.solver.internal.LinearRow;
import org.qoca.solver.internal.ProblemGraph;
import org.qoca.solver.internal.WorkMonitor;

/** Narrows infeasible constraints down to an irreducible infeasible subset (IIS). */
public final class MinimalConflict {
  private final List<LinearRow> rows;
  private final boolean[] nonNegative;
  private final ProblemGraph graph;
  private final WorkMonitor monitor;

  /** Takes a graph whose variables and rows are numbered from zero with no gaps. */
  public MinimalConflict(ProblemGraph graph, int rowCount, WorkMonitor monitor) {
    this.graph = graph;
    this.monitor = monitor;
    rows = IntStream.range(0, rowCount).mapToObj(graph::row).toList();
    nonNegative =
        new boolean
            [(int) IntStream.range(0, graph.variableLimit()).filter(graph::hasVariable).count()];
    for (int variable = 0; variable < nonNegative.length; variable++) {
      nonNegative[variable] = graph.isNonNegative(variable);
    }
  }

  /** Returns true if one elimination shows that no constraint is spare; false if it cannot tell. */
  public boolean isProvablyMinimal() {
    return !hasRestrictedVariable(IntStream.range(0, rows.size()).toArray()) && isCircuit();
  }

  /** Returns the numbers of the constraints in a minimal conflict, in ascending order. */
  public int[] find() {
    int[] all = IntStream.range(0, rows.size()).toArray();
    SimplexSystem system = new SimplexSystem(monitor);
    int refused = addUntilRefused(system, all);
    if (refused < 0) {
      // The contradiction is so slight that it depends on where the variables were.
      return all;
    }
    int[] proof = system.conflict();
    Arrays.sort(proof);
    // A proof is one row of a solved form, so its other constraints are independent: without
    // any one of them the rest can be met, unless the sign of a variable stands in the way.
    return hasRestrictedVariable(proof) ? deletionFilter(proof) : proof;
  }

  private boolean hasRestrictedVariable(int[] constraints) {
    return Arrays.stream(constraints)
        .flatMap(constraint -> Arrays.stream(rows.get(constraint).variables()))
        .anyMatch(variable -> nonNegative[variable]);
  }

  /**
   * Whether just one combination of the constraints cancels every variable, and it uses them all.
   */
  private boolean isCircuit() {
    if (rows.size() > nonNegative.length + 1) {
      return false;
    }
    NonIncrementalTableau combination = new NonIncrementalTableau(rows.size(), nonNegative.length);
    for (LinearRow row : rows) {
      double largest = Arrays.stream(row.coefficients()).map(Math::abs).max().orElse(1);
      for (int i = 0; i < row.variables().length; i++) {
        combination.addTerm(row.variables()[i], row.id(), row.coefficients()[i] / largest);
      }
    }
    return combination.hasOneSolutionWithoutZeros();
  }

  /** Returns the first of the constraints that the system refuses, or -1. */
  private int addUntilRefused(SimplexSystem system, int[] constraints) {
    for (int variable = 0; variable < nonNegative.length; variable++) {
      system.addVariable(
          Unknowns.ofVariable(variable), graph.desired(variable), nonNegative[variable]);
    }
    for (int constraint : constraints) {
      int marker = system.tableau().addRow(rows.get(constraint));
      if (!system.admit(marker)) {
        return constraint;
      }
      system.eliminate(marker);
    }
    return -1;
  }

  /** The deletion filter: drops each constraint in turn, for good if the rest stay infeasible. */
  private int[] deletionFilter(int[] proof) {
    SimplexSystem system = new SimplexSystem(monitor);
    int refused = addUntilRefused(system, proof);
    if (refused < 0) {
      return proof;
    }
    Tableau tableau = system.tableau();
    IntSet needed = new IntSet();
    needed.add(refused);
    for (int i = 0; proof[i] != refused; i++) {
      tableau.begin();
      tableau.point().removeBounds(Unknowns.ofConstraint(proof[i]));
      if (system.admit(Unknowns.ofConstraint(refused))) {
        tableau.rollBack();
        needed.add(proof[i]);
      } else {
        tableau.commit();
      }
    }
    return Arrays.stream(proof).filter(needed::contains).toArray();
  }
}
