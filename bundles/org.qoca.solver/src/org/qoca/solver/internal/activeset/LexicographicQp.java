package org.qoca.solver.internal.activeset;

import org.qoca.solver.internal.Engine;
import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.IntSet;
import org.qoca.solver.internal.NumericalFailure;
import org.qoca.solver.internal.WorkMonitor;

/**
 * The components that a penalty method cannot rank: those with levels, weights of zero, or numbers
 * out of its range. This collects their changes between solves, and checks and reports each
 * solution. No tolerance of one component depends on another.
 */
final class LexicographicQp extends ComponentMethod {
  /**
   * Relative to its magnitude, the distance within which a value is reported as its desired value,
   * or zero.
   */
  private static final double SNAP_TOLERANCE = 0x1p-49;

  /** Relative to its magnitude, the residual of an active row that puts the answer in doubt. */
  private static final double DOUBTFUL_RESIDUAL = 0x1p-42;

  /** The same for one that fails it. It is far above the tolerance at which rows are accepted. */
  private static final double MAX_RESIDUAL = 0x1p-28;

  /**
   * Added to a row's magnitude for that test, since it may have been accepted among larger numbers.
   */
  private static final double MAGNITUDE_FLOOR = 256;

  /**
   * A value that comes from numbers this many times its neighbours' has lost enough digits to
   * doubt.
   */
  private static final double DOUBTFUL_GROWTH = 0x1p12;

  /** The same for too many to publish: fewer than seven are left. */
  private static final double MAX_GROWTH = 0x1p30;

  private final ConstraintMatrix matrix;
  private final LexicographicState state;
  private final MultifrontalQr qr;
  private final LexicographicIteration iteration;
  private final IntSet members = new IntSet();
  private final IntSet edited = new IntSet();
  private final IntSet reweighted = new IntSet();
  private double[] reported = {};
  private final LexicographicExtrapolation extrapolation;
  private final WorkMonitor monitor;
  private final DeferredTargets deferred;

  /** Whether nothing has changed since the last solve but edited variables' desired values. */
  private boolean onlyEditsChanged;

  /** Whether the last report came from a parametric step, which leaves the state behind. */
  private boolean extrapolated;

  LexicographicQp(ConstraintMatrix matrix, IntList doubts, WorkMonitor monitor) {
    this.matrix = matrix;
    state = new LexicographicState(matrix, doubts);
    qr = new MultifrontalQr(state, monitor);
    iteration = new LexicographicIteration(state, qr, monitor);
    extrapolation = new LexicographicExtrapolation(state, qr, edited);
    this.monitor = monitor;
    deferred = new DeferredTargets(matrix);
  }

  @Override
  double desired(int variable) {
    return state.desired[variable];
  }

  @Override
  double lastReport(int variable) {
    return reported[variable];
  }

  @Override
  void addVariable(int variable, double desired, double lastReport) {
    state.reserve();
    reported = Front.atLeast(reported, state.desired.length);
    members.add(variable);
    newVariables.add(variable);
    state.desired[variable] = desired;
    reported[variable] = lastReport;
  }

  @Override
  void removeVariable(int variable) {
    onlyEditsChanged &= newVariables.contains(variable);
    members.remove(variable);
    deferred.forget(variable);
    // Its front may still be visited, and must move nothing.
    state.weights[variable] = 0;
    newVariables.remove(variable);
    reweighted.remove(variable);
    changedVariables.remove(variable);
  }

  @Override
  void setDesired(int variable, double desired) {
    state.desired[variable] = desired;
    if (desired == reported[variable] && !edited.contains(variable)) {
      deferred.defer(variable);
    } else {
      changedVariables.add(variable);
    }
    onlyEditsChanged &= edited.contains(variable);
  }

  @Override
  void setWeight(int variable, int level, double weight, boolean isEdited) {
    state.setWeight(variable, level, weight);
    reweighted.add(variable);
    if (isEdited) {
      edited.add(variable);
    } else {
      edited.remove(variable);
    }
  }

  @Override
  void forgetRow(int row) {
    if (iteration.forget(row)) {
      deferred.noteRow(row);
    }
  }

  @Override
  void restart() {
    for (int i = 0; i < members.size(); i++) {
      reweighted.add(members.get(i));
    }
  }

  @Override
  void solve(Engine.ValueSink sink) {
    deferred.release(changedVariables, reweighted, changedRows);
    if (reweighted.isEmpty()
        && changedVariables.isEmpty()
        && changedRows.isEmpty()
        && !qr.hasChanges()) {
      return;
    }
    boolean onlyDragged =
        onlyEditsChanged && reweighted.isEmpty() && changedRows.isEmpty() && !qr.hasChanges();
    Worklist dependents = extrapolation.dependents();
    if (onlyDragged && isAwayFromStart() && extrapolation.tryStep()) {
      monitor.note(WorkMonitor.Event.PARAMETRIC_STEP);
      for (int i = 0; i < dependents.size(); i++) {
        int variable = dependents.get(i);
        report(variable, extrapolation.displacement(variable), extrapolation.magnification(), sink);
      }
      extrapolated = true;
      return;
    }
    state.reserve();
    qr.reserve();
    iteration.reserve();
    Worklist touched = iteration.touched();
    for (int i = 0; extrapolated && i < dependents.size(); i++) {
      touched.add(dependents.get(i));
    }
    applyChanges();
    extrapolation.recordSolve(iteration.run() && onlyDragged);
    extrapolated = false;
    onlyEditsChanged = true;
    touched.sort();
    for (int i = 0; i < touched.size(); i++) {
      if (members.contains(touched.get(i))) {
        checkGrowth(touched.get(i));
        report(touched.get(i), state.displacements[touched.get(i)], 1, sink);
      }
    }
    checkRows();
    touched.clear();
  }

  /** A frame that is back at the start is solved in full, so that it restores every digit. */
  private boolean isAwayFromStart() {
    for (int i = 0; i < edited.size(); i++) {
      if (state.desired[edited.get(i)] != state.origins[2 * edited.get(i)]) {
        return true;
      }
    }
    return false;
  }

  private void applyChanges() {
    for (int i = 0; i < newVariables.size(); i++) {
      int variable = newVariables.get(i);
      state.origins[2 * variable] = state.desired[variable];
      iteration.place(variable, 0);
    }
    newVariables.clear();
    for (int i = 0; i < reweighted.size(); i++) {
      qr.weightChanged(reweighted.get(i));
      changedVariables.add(reweighted.get(i));
    }
    reweighted.clear();
    for (int i = 0; i < changedVariables.size(); i++) {
      int variable = changedVariables.get(i);
      qr.desiredChanged(variable);
      iteration.touched().add(variable);
      if (!edited.contains(variable) && state.origins[2 * variable] != state.desired[variable]) {
        moveOrigin(variable);
      }
    }
    changedVariables.clear();
    for (int i = 0; i < changedRows.size(); i++) {
      state.rebase(changedRows.get(i));
      iteration.admit(changedRows.get(i));
    }
    changedRows.clear();
  }

  private void moveOrigin(int variable) {
    double desired = state.desired[variable];
    iteration.place(
        variable, state.displacements[variable] - (desired - state.origins[2 * variable]));
    state.origins[2 * variable] = desired;
    for (int u = matrix.byColumn.start(variable), end = matrix.byColumn.end(variable);
        u < end;
        u++) {
      changedRows.add(matrix.byColumn.indices()[u]);
    }
  }

  private void checkGrowth(int variable) {
    double magnitude = state.magnitudes[variable];
    if (!(magnitude <= DOUBTFUL_GROWTH * state.sizes[variable])) {
      if (!(magnitude <= MAX_GROWTH * state.sizes[variable])) {
        throw new NumericalFailure(
            "the constraints are too ill-conditioned to be solved in double precision");
      }
      state.doubts.add(variable);
    }
  }

  private void report(
      int variable, double displacement, double magnification, Engine.ValueSink sink) {
    double value = state.origins[2 * variable] + displacement;
    double tolerance = SNAP_TOLERANCE * magnification * state.magnitudes[variable];
    if (Math.abs(value - state.desired[variable]) <= tolerance) {
      value = state.desired[variable];
    } else if (Math.abs(value) <= tolerance) {
      value = 0;
    } else if (Math.abs(value - reported[variable]) <= tolerance) {
      value = reported[variable];
    }
    if (value != state.desired[variable]) {
      deferred.noteDisplaced(variable);
    }
    if (value != reported[variable]) {
      reported[variable] = value;
      sink.put(variable, value);
    }
  }

  /** The iteration has tested the other rows and the multipliers. This tests the working set. */
  private void checkRows() {
    Worklist touched = iteration.touched();
    for (int i = 0; i < touched.size(); i++) {
      int variable = touched.get(i);
      for (int k = 0; k < qr.rowCount(variable); k++) {
        int row = qr.row(variable, k);
        double residual = Math.abs(state.slack(row, state.displacements));
        if (!(residual <= DOUBTFUL_RESIDUAL * state.rowMagnitudes[row])
            && !(residual <= DOUBTFUL_RESIDUAL * (state.termSize(row) + MAGNITUDE_FLOOR))) {
          if (!(residual <= MAX_RESIDUAL * (state.magnitude(row) + MAGNITUDE_FLOOR))) {
            throw new NumericalFailure("a constraint could not be met");
          }
          state.doubts.add(variable);
        }
      }
    }
  }
}
