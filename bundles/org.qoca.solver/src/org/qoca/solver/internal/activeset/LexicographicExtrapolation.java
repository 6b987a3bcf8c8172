package org.qoca.solver.internal.activeset;

import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.IntSet;

/**
 * The parametric step of the lexicographic method. While the working set and the level that decides
 * for each row stay the same, the solution and the deciding multipliers are affine in the desired
 * values. A step is valid while no slack and no such multiplier turns negative.
 */
final class LexicographicExtrapolation {
  /** Relative to a row's terms, the rounding of an extrapolated slack. */
  private static final double SLACK_TOLERANCE = 0x1p-48;

  /** The part of a multiplier that a step may use up. The rest is well above its rounding. */
  private static final double MULTIPLIER_SHARE = 1 - 0x1p-20;

  private final LexicographicState state;
  private final ConstraintMatrix matrix;
  private final MultifrontalQr qr;
  private final FrameBasis basis;

  /** The variables that depend on the edit, and their moves in the two frames. */
  private final Worklist dependents = new Worklist();

  private double[] responses = {};

  /** The rows that can block a step, each with its multiplier or slack and the changes in that. */
  private final Worklist limitingRows = new Worklist();

  private double[] margins = {};
  private double[] rates = {};
  private boolean marginsKnown;

  LexicographicExtrapolation(LexicographicState state, MultifrontalQr qr, IntSet edited) {
    this.state = state;
    this.matrix = state.matrix;
    this.qr = qr;
    basis = new FrameBasis(edited);
  }

  Worklist dependents() {
    return dependents;
  }

  /**
   * Records a solve.
   *
   * @param inSeries whether only edited variables' desired values had changed, and the working set
   *     has not
   */
  void recordSolve(boolean inSeries) {
    responses = Front.atLeast(responses, 2 * matrix.variableCapacity());
    margins = Front.atLeast(margins, matrix.rowCapacity());
    rates = Front.atLeast(rates, 2 * matrix.rowCapacity());
    dependents.reserve(matrix.variableCapacity());
    limitingRows.reserve(matrix.rowCapacity());
    marginsKnown = false;
    if (!inSeries || qr.multipliers().hasLevelChanged()) {
      basis.restart(state.desired);
      forget(dependents, responses);
      forget(limitingRows, rates);
      return;
    }
    boolean keepNewer = basis.extend(state.desired);
    age(dependents, responses, keepNewer);
    age(limitingRows, rates, keepNewer);
    for (int i = 0; i < qr.moved().size(); i++) {
      int variable = qr.moved().get(i);
      dependents.add(variable);
      responses[2 * variable] = state.lastSteps[variable];
    }
    IntList changed = qr.multipliers().changedRows();
    for (int i = 0; i < changed.size(); i++) {
      limitingRows.add(changed.get(i));
      rates[2 * changed.get(i)] = qr.multipliers().change(changed.get(i));
    }
  }

  private static void forget(Worklist members, double[] pairs) {
    while (!members.isEmpty()) {
      DoubleDouble.set(pairs, members.pop(), 0, 0);
    }
  }

  private static void age(Worklist members, double[] pairs, boolean keepNewer) {
    for (int i = 0; i < members.size(); i++) {
      FrameBasis.pushPair(pairs, members.get(i), keepNewer, 0);
    }
  }

  /** Returns whether the solution for the present desired values is known, and can now be read. */
  boolean tryStep() {
    if (!basis.fit(state.desired)) {
      return false;
    }
    if (!marginsKnown) {
      findMargins();
    }
    for (int i = 0; i < limitingRows.size(); i++) {
      int row = limitingRows.get(i);
      if (!(margins[row] + basis.combine(rates, row) >= 0)) {
        return false;
      }
    }
    return true;
  }

  private void findMargins() {
    dependents.sort();
    for (int i = 0; i < dependents.size(); i++) {
      int variable = dependents.get(i);
      for (int u = matrix.byColumn.start(variable), end = matrix.byColumn.end(variable);
          u < end;
          u++) {
        if (!state.isActive(matrix.byColumn.indices()[u])) {
          limitingRows.add(matrix.byColumn.indices()[u]);
        }
      }
    }
    for (int i = 0; i < limitingRows.size(); i++) {
      int row = limitingRows.get(i);
      if (state.isActive(row)) {
        // At zero a lower level would decide, so a step must keep clear of it.
        margins[row] = MULTIPLIER_SHARE * qr.multipliers().value(row);
      } else {
        margins[row] =
            state.slack(row, state.displacements) + SLACK_TOLERANCE * state.rowMagnitudes[row];
        DoubleDouble.set(rates, row, 0, 0);
        for (int p = matrix.byRow.start(row), end = matrix.byRow.end(row); p < end; p++) {
          rates[2 * row] += matrix.byRow.values()[p] * responses[2 * matrix.byRow.indices()[p]];
          rates[2 * row + 1] +=
              matrix.byRow.values()[p] * responses[2 * matrix.byRow.indices()[p] + 1];
        }
      }
    }
    marginsKnown = true;
  }

  double displacement(int variable) {
    return state.displacements[variable] + basis.combine(responses, variable);
  }

  /** Returns by how many times the step magnifies the rounding of the solved frames. */
  double magnification() {
    return 1 + Math.abs(basis.newer) + Math.abs(basis.older);
  }
}
