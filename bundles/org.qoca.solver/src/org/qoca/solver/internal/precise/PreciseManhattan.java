package org.qoca.solver.internal.precise;

import java.util.Arrays;

/** The primal simplex method for the lexicographic Manhattan metric, from a feasible point. */
final class PreciseManhattan {
  private final PreciseTableau tableau;
  private final PreciseObjective objective;
  private final PreciseRatioTest ratios = new PreciseRatioTest();

  /**
   * Which side of its desired value each variable counts as on: 1 or -1, even when exactly there.
   */
  private final int[] sides;

  PreciseManhattan(PreciseTableau tableau, PreciseObjective objective) {
    this.tableau = tableau;
    this.objective = objective;
    sides = new int[tableau.variableCount];
    Arrays.setAll(sides, variable -> objective.error(variable).signum() < 0 ? -1 : 1);
  }

  void run() {
    int unknown = 0;
    for (int unimproved = 0; unimproved < tableau.size; unimproved++) {
      unknown = (unknown + 1) % tableau.size;
      if (!tableau.isBasic(unknown)
          && !tableau.isFixed(unknown)
          && (improve(unknown, 1) || !tableau.isMarker(unknown) && improve(unknown, -1))) {
        unimproved = -1;
        unknown = ratios.anyBelow(tableau.size);
      }
    }
    if (!tableau.isPerturbed()) {
      objective.verifyMultipliers(this::slope);
    }
  }

  private BigFloat slope(int variable) {
    return sides[variable] > 0 ? objective.weights[variable] : objective.weights[variable].negate();
  }

  /** Moves a non-basic unknown one way as far as the next breakpoint, if that pays. */
  private boolean improve(int entering, int direction) {
    if (!tableau.isMarker(entering)) {
      int side = objective.error(entering).signum();
      sides[entering] = side == 0 ? direction : side;
    }
    if (direction * objective.lexicographicSign(entering, this::slope) >= 0) {
      return false;
    }
    tableau.countStep();
    ratios.start();
    offer(entering, tableau.number(direction));
    for (int row : tableau.column(entering).stream().toArray()) {
      BigFloat entry = tableau.row(row).get(entering);
      offer(row, direction > 0 ? entry : entry.negate());
    }
    if (ratios.blocker() == PreciseTableau.NONE) {
      // The objective is bounded below, so a sign was wrong.
      throw new BigFloat.PrecisionLoss();
    }
    tableau.move(entering, direction > 0 ? ratios.step() : ratios.step().negate());
    if (ratios.blocker() != entering) {
      tableau.pivot(ratios.blocker(), entering);
    }
    return true;
  }

  private void offer(int unknown, BigFloat rate) {
    if (tableau.isMarker(unknown)) {
      ratios.offer(unknown, tableau.room(unknown, rate.signum()), rate);
    } else if (sides[unknown] != rate.signum()) {
      ratios.offer(unknown, objective.error(unknown).abs(), rate);
    }
  }
}
