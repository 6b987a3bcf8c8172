package org.qoca.solver.internal.tableau;

import org.qoca.solver.internal.WorkMonitor;

/**
 * Equalities with the Euclidean metric (QCLinEqSolver). The solved form eliminates the basic
 * variables from the objective, and its derivatives by the parameters are set to zero. Those
 * equations are eliminated once in an edit; each frame changes only their constants.
 */
public final class EqualityEngine extends EuclideanEngine {
  /** Makes an engine with no variables. */
  public EqualityEngine(WorkMonitor monitor) {
    super(new EqualitySystem(monitor));
  }

  @Override
  boolean stepTowardsMinimum(Subproblem subproblem) {
    advance(1);
    return true;
  }
}
