package org.qoca.solver.internal.tableau;

import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.IntSet;

/** What the two Euclidean solvers share: each changed subproblem is minimised in turn. */
abstract class EuclideanEngine extends TableauEngine {
  /**
   * A move this many times the size of its result has left rounding that a second solve removes.
   */
  private static final double REFINEMENT_RATIO = 64;

  /**
   * Refinement ends at this part of the largest move, or values tending to zero would prolong it.
   */
  private static final double MIN_REFINED_SCALE = 1e-9;

  private final TableauPoint point = tableau().point();
  private final SparseMatrix solved = tableau().solved();
  private final SubproblemCache subproblems = new SubproblemCache(tableau(), objective());
  private final SparseAccumulator changes = new SparseAccumulator();
  private final IterationLimit limit = new IterationLimit();

  EuclideanEngine(EqualitySystem system) {
    super(system);
  }

  /** Moves a subproblem towards its minimum, and returns true if the active set did not change. */
  abstract boolean stepTowardsMinimum(Subproblem subproblem);

  final SubproblemCache subproblems() {
    return subproblems;
  }

  /** How each unknown changes on the full step to the present subproblem's minimum. */
  final SparseAccumulator changes() {
    return changes;
  }

  @Override
  void reserve(int capacity) {
    subproblems.reserve(capacity);
    changes.reserve(capacity);
  }

  @Override
  public final void removeVariable(int variable) {
    super.removeVariable(variable);
    subproblems.forgetIfKept(Unknowns.ofVariable(variable));
  }

  @Override
  public final boolean takesLevels() {
    return false;
  }

  @Override
  public final void setWeight(int variable, int level, double weight, boolean edited) {
    super.setWeight(variable, level, weight, edited);
    subproblems.forget();
  }

  @Override
  final void optimise() {
    limit.reset(tableau());
    IntSet dirty = point.dirty();
    while (!dirty.isEmpty()) {
      int seed = dirty.pop();
      if (Unknowns.isMarker(seed) && (point.isBasic(seed) || point.isFixed(seed))) {
        continue;
      }
      if (!point.isBasic(seed) && solved.size(seed) == 0) {
        point.setValue(seed, point.clamp(seed, objective().desired(seed)));
        dirty.remove(seed);
        continue;
      }
      Subproblem subproblem = subproblems.around(seed);
      while (!stepTowardsMinimum(computeStep(subproblem))) {
        subproblem = subproblems.after(subproblem);
      }
      markOptimal(subproblem);
    }
  }

  private Subproblem computeStep(Subproblem subproblem) {
    limit.count();
    tableau().monitor().check();
    subproblem.computeStep(point, objective());
    changes.clear();
    IntList members = subproblem.members();
    for (int i = 0; i < members.size(); i++) {
      int member = members.get(i);
      double change = subproblem.solution(i);
      if (!point.isBasic(member) && change != 0) {
        changes.add(member, change);
        for (int k = 0; k < solved.size(member); k++) {
          changes.add(solved.crossing(member, k), change * solved.inColumn(member, k));
        }
      }
    }
    return subproblem;
  }

  /** Goes a fraction of the way to the minimum. */
  final void advance(double fraction) {
    for (int i = 0; fraction > 0 && i < changes.size(); i++) {
      int unknown = changes.unknown(i);
      point.setValue(unknown, point.value(unknown) + fraction * changes.sum(unknown));
    }
  }

  /** Notes that a subproblem is at its minimum. */
  private void markOptimal(Subproblem subproblem) {
    double size = 0;
    for (int i = 0; i < subproblem.members().size(); i++) {
      int member = subproblem.members().get(i);
      point.dirty().remove(member);
      size = Math.max(size, Math.abs(point.value(member)) + Math.abs(objective().desired(member)));
    }
    for (int i = 0; i < subproblem.held().size(); i++) {
      point.dirty().remove(subproblem.held().get(i));
    }
    if (subproblem.scale() > REFINEMENT_RATIO * size
        && subproblem.scale() > MIN_REFINED_SCALE * point.moveScale()
        && size > 0) {
      point.dirty().add(subproblem.members().get(0));
    }
  }
}
