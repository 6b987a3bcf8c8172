package org.qoca.solver.internal.activeset;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.qoca.solver.internal.Engine;
import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.IntSet;
import org.qoca.solver.internal.NumericalFailure;
import org.qoca.solver.internal.WorkMonitor;

/**
 * The quadratic program as it changes between solves. It collects the changes, and answers with a
 * parametric step if it can, and otherwise by a warm-started solve.
 */
final class IncrementalQp extends ComponentMethod {
  private final ConstraintMatrix matrix;
  private final SolutionReporter reporter;
  private final IntPredicate isAlive;
  private final IntList doubts;
  private final WorkMonitor monitor;
  private WorkingSet workingSet;
  private AugmentedLagrangian optimiser;
  private ParametricStep parametricStep;

  private double[] weights = {};

  /** For each edited variable, its desired value when the edit began. */
  private double[] starts = {};

  private final IntSet edited = new IntSet();

  /**
   * The variables whose dual residual changed when a neighbour's multipliers were cleared, and
   * whose own have not been cleared since.
   */
  private final IntSet pendingDirty = new IntSet();

  /** Whether no variable has changed since the last solve, but for edited ones' desired values. */
  private boolean onlyEditsChanged;

  /** Whether the last report came from a parametric step, which does not update the iterate. */
  private boolean extrapolated;

  private long revisionAtExtrapolation;

  /** Whether variables have left with their rows still in the matrix, and may be on a worklist. */
  private boolean evicted;

  IncrementalQp(ConstraintMatrix matrix, IntList doubts, WorkMonitor monitor) {
    this.doubts = doubts;
    this.monitor = monitor;
    this.matrix = matrix;
    this.reporter = new SolutionReporter(matrix);
    this.isAlive = reporter::isAlive;
    this.workingSet = new WorkingSet(matrix, monitor);
    this.optimiser = new AugmentedLagrangian(workingSet);
    this.parametricStep = new ParametricStep(workingSet, edited);
  }

  @Override
  void addVariable(int variable, double value, double lastReport) {
    if (variable >= weights.length) {
      int capacity = matrix.variableCapacity();
      weights = Arrays.copyOf(weights, capacity);
      starts = Arrays.copyOf(starts, capacity);
      newVariables.reserve(capacity);
      changedVariables.reserve(capacity);
      pendingDirty.reserve(capacity);
      edited.reserve(capacity);
    }
    reporter.add(variable, value, lastReport);
    newVariables.add(variable);
  }

  @Override
  void removeVariable(int variable) {
    reporter.remove(variable);
    newVariables.remove(variable);
    changedVariables.remove(variable);
    if (edited.contains(variable)) {
      edited.remove(variable);
      onlyEditsChanged = false;
    }
    evicted = true;
  }

  @Override
  double desired(int variable) {
    return reporter.desired[variable];
  }

  @Override
  double lastReport(int variable) {
    return reporter.lastReport(variable);
  }

  private void optimise(boolean frame) {
    if (evicted) {
      workingSet.primal.dirty.retain(isAlive);
      workingSet.primal.touched.retain(isAlive);
    }
    if (!optimiser.solve(frame)) {
      throw new NumericalFailure("the augmented Lagrangian method did not converge");
    }
    KktCheck.run(workingSet, doubts);
    for (int i = 0; workingSet.parameters.isRaised() && i < workingSet.primal.touched.size(); i++) {
      doubts.add(workingSet.primal.touched.get(i));
    }
  }

  @Override
  void setDesired(int variable, double value) {
    reporter.desired[variable] = value;
    onlyEditsChanged &= edited.contains(variable);
    // Done at once, since after a large solve the work would all fall on the next frame.
    if (isAtDesired(variable) && !edited.contains(variable) && !newVariables.contains(variable)) {
      workingSet.reserve();
      adoptValueAsTarget(variable);
    } else {
      changedVariables.add(variable);
    }
  }

  private boolean isAtDesired(int variable) {
    return reporter.isReportedAtDesired(variable) && !extrapolated;
  }

  @Override
  void setWeight(int variable, int level, double weight, boolean isEdited) {
    if (newVariables.contains(variable) && !isEdited && !edited.contains(variable)) {
      weights[variable] = weight;
      return;
    }
    catchUpWithExtrapolation();
    onlyEditsChanged = false;
    if (isEdited) {
      edited.add(variable);
      starts[variable] = reporter.desired[variable];
    } else {
      edited.remove(variable);
    }
    weights[variable] = weight;
    changedVariables.add(variable);
  }

  @Override
  void forgetRow(int row) {
    workingSet.forget(row);
  }

  @Override
  void restart() {
    workingSet = new WorkingSet(matrix, monitor);
    optimiser = new AugmentedLagrangian(workingSet);
    parametricStep = new ParametricStep(workingSet, edited);
    pendingDirty.clear();
    onlyEditsChanged = false;
    extrapolated = false;
    for (int variable = 0; variable < weights.length; variable++) {
      if (reporter.isAlive(variable)) {
        newVariables.add(variable);
      }
    }
    for (int row = 0; row < matrix.rowCapacity(); row++) {
      if (matrix.byRow.size(row) > 0
          && reporter.isAlive(matrix.byRow.indices()[matrix.byRow.start(row)])) {
        changedRows.add(row);
      }
    }
  }

  /**
   * Brings the iterate up to the last parametric step, so that variables can take their exact
   * values as targets. If rows have changed meanwhile that cannot be done, and the targets will be
   * the rounded values.
   */
  private void catchUpWithExtrapolation() {
    if (extrapolated
        && newVariables.isEmpty()
        && changedRows.isEmpty()
        && workingSet.ldl.revision() == revisionAtExtrapolation) {
      workingSet.reserve();
      optimise(false);
      workingSet.endSolve();
      extrapolated = false;
    }
  }

  @Override
  void solve(Engine.ValueSink sink) {
    if (newVariables.isEmpty()
        && changedVariables.isEmpty()
        && changedRows.isEmpty()
        && pendingDirty.isEmpty()
        && workingSet.primal.dirty.isEmpty()
        && !extrapolated) {
      return;
    }
    workingSet.reserve();
    boolean onlyDragged = onlyEditsChanged && changedRows.isEmpty();
    boolean awayFromStart = isAwayFromStart();
    if (onlyDragged && awayFromStart && parametricStep.tryStep(reporter.desired)) {
      monitor.note(WorkMonitor.Event.PARAMETRIC_STEP);
      applyChanges(true);
      reporter.report(parametricStep, sink);
      extrapolated = true;
      revisionAtExtrapolation = workingSet.ldl.revision();
      return;
    }
    for (int i = 0; extrapolated && i < parametricStep.dependents().size(); i++) {
      workingSet.primal.touch(parametricStep.dependents().get(i));
    }
    applyNewVariables();
    applyChanges(onlyDragged);
    workingSet.applyParameters();
    for (int i = 0; i < changedRows.size(); i++) {
      optimiser.admit(changedRows.get(i));
    }
    changedRows.clear();
    optimise(awayFromStart);
    evicted = false;
    reporter.report(workingSet, sink);
    parametricStep.recordSolve(reporter.desired, onlyDragged && awayFromStart);
    workingSet.endSolve();
    extrapolated = false;
    onlyEditsChanged = true;
  }

  /**
   * Returns whether the edit is away from its start. A frame that is back there is solved and
   * refined in full, so that it restores every digit.
   */
  private boolean isAwayFromStart() {
    for (int i = 0; i < edited.size(); i++) {
      if (reporter.desired[edited.get(i)] != starts[edited.get(i)]) {
        return true;
      }
    }
    return false;
  }

  private void applyNewVariables() {
    for (int i = 0; i < newVariables.size(); i++) {
      int variable = newVariables.get(i);
      workingSet.primal.place(variable, reporter.desired[variable], weights[variable]);
      if (!reporter.isReportedAtDesired(variable)) {
        workingSet.primal.touch(variable);
      }
    }
    newVariables.clear();
  }

  private void applyChanges(boolean onlyDragged) {

    for (int i = 0; i < changedVariables.size(); i++) {
      int variable = changedVariables.get(i);
      workingSet.primal.setWeight(variable, weights[variable]);
      if (isAtDesired(variable) && !onlyDragged) {
        adoptValueAsTarget(variable);
      } else {
        workingSet.primal.setTarget(variable, reporter.desired[variable]);
      }
    }
    changedVariables.clear();
    while (!pendingDirty.isEmpty()) {
      workingSet.primal.markDirty(pendingDirty.pop());
    }
  }

  /**
   * For a variable whose desired value is its last reported one: takes its double-double value as
   * the target, and clears its rows' multipliers. The rounded value as a target would change its
   * neighbours' last digits.
   */
  private void adoptValueAsTarget(int variable) {
    workingSet.primal.setTargetToValue(variable);
    for (int u = matrix.byColumn.start(variable); u < matrix.byColumn.end(variable); u++) {
      int row = matrix.byColumn.indices()[u];
      if (workingSet.multipliers[2 * row] != 0) {
        workingSet.clearMultiplier(row);
        for (int p = matrix.byRow.start(row); p < matrix.byRow.end(row); p++) {
          int neighbour = matrix.byRow.indices()[p];
          if (pendingDirty.add(neighbour) && isAtDesired(neighbour)) {
            workingSet.primal.setTargetToValue(neighbour);
          }
        }
      }
    }
    pendingDirty.remove(variable);
  }
}
