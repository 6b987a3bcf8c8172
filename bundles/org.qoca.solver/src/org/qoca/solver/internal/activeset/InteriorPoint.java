package org.qoca.solver.internal.activeset;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Identifies the active set among many coupled inequalities by Mehrotra's predictor-corrector
 * method, in a few dozen factorisations however many rows there are. It reuses the Newton matrix,
 * with the penalty {@code 1 / (s / lambda + 1 / rho)} for a row of slack s. The term {@code 1 /
 * rho} is a dual regularisation, which leaves an interior even if the rows are infeasible. The
 * result is only a starting point for active-set steps.
 */
final class InteriorPoint {
  /** Several times the usual count. Stopping early only leaves a worse guess. */
  private static final int MAX_ITERATIONS = 120;

  /**
   * The first multipliers are 2 to this power above their natural size. They add up along chains of
   * rows, and converge far faster from above than from below.
   */
  private static final int INITIAL_MULTIPLIER_BITS = 20;

  /** The fraction-to-the-boundary rule, which keeps slacks and multipliers positive. */
  private static final double FRACTION_TO_BOUNDARY = 0.995;

  /**
   * The relative complementarity gap at which to stop if the guess of the active set has not
   * changed. Tuned: smaller takes more iterations, and larger misjudges rows of small multiplier.
   */
  private static final double GAP_TOLERANCE = 0x1p-44;

  /** The gap at which to stop even so, since degenerate rows may never settle. */
  private static final double FINAL_GAP_TOLERANCE = 0x1p-68;

  /** A pass that must be repeated was too coarse, so the next asks for this many more bits. */
  private static final int GAP_BITS_PER_ATTEMPT = 16;

  private final WorkingSet workingSet;
  private final PrimalState primal;

  private final Worklist rows;
  private final double[] multipliers;
  private final double[] slacks;
  private final double[] multiplierSteps;
  private final double[] slackSteps;

  /** What each product of multiplier and slack is to become. */
  private final double[] complementarityTargets;

  private final boolean[] guessedActive;
  private double length;

  InteriorPoint(WorkingSet workingSet, Worklist inequalities) {
    this.workingSet = workingSet;
    this.primal = workingSet.primal;

    this.rows = inequalities;
    multipliers = new double[rows.size()];
    slacks = new double[rows.size()];
    multiplierSteps = new double[rows.size()];
    slackSteps = new double[rows.size()];
    complementarityTargets = new double[rows.size()];
    guessedActive = new boolean[rows.size()];
  }

  /** Leaves in the working set the rows that seem active at the optimum. */
  void run(int attempt, BooleanSupplier stopEarly) {
    start();
    double gapScale =
        Math.scalb(workingSet.parameters.minDiagonal(), -GAP_BITS_PER_ATTEMPT * attempt)
            * length
            * length;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      double gap = gapAfter(0);
      predict();
      int changes = classify();
      if (gap < gapScale * (changes == 0 ? GAP_TOLERANCE : FINAL_GAP_TOLERANCE)) {
        break;
      }
      double ratio = gapAfter(longestStep(1)) / gap;
      // Mehrotra's centring parameter is the cube of the predictor's reduction of the gap.
      double centringTarget = gap * ratio * ratio * ratio;
      for (int i = 0; i < complementarityTargets.length; i++) {
        complementarityTargets[i] = centringTarget - multiplierSteps[i] * slackSteps[i];
      }
      findStep();
      double fraction = longestStep(FRACTION_TO_BOUNDARY);
      if (!(fraction > 0)) {
        break;
      }
      advance(fraction);
      if (stopEarly.getAsBoolean()) {
        return;
      }
    }
    crossOver();
  }

  private void start() {
    length = primal.valueTolerance();
    for (int i = 0; i < rows.size(); i++) {
      workingSet.activate(rows.get(i), workingSet.parameters.penalty());
      length = Math.max(length, -workingSet.fastResidual(rows.get(i)));
    }

    double maxWeight = 0;
    for (int i = 0; i < primal.touched.size(); i++) {
      int variable = primal.touched.get(i);
      maxWeight = Math.max(maxWeight, primal.diagonal[variable]);
      length = Math.max(length, Math.abs(primal.displacement(variable)));
    }
    for (int i = 0; i < rows.size(); i++) {
      slacks[i] = length + Math.max(0, workingSet.fastResidual(rows.get(i)));
      multipliers[i] = Math.scalb(maxWeight, INITIAL_MULTIPLIER_BITS) * length * length / slacks[i];
    }
  }

  /** Returns the mean of multiplier times slack after a fraction of the step. */
  private double gapAfter(double fraction) {
    double sum = 0;
    for (int i = 0; i < slacks.length; i++) {
      sum +=
          (multipliers[i] + fraction * multiplierSteps[i]) * (slacks[i] + fraction * slackSteps[i]);
    }
    return sum / slacks.length;
  }

  private void predict() {
    double regularisation = 1 / workingSet.parameters.penalty();
    for (int i = 0; i < slacks.length; i++) {
      double penalty = 1 / (slacks[i] / multipliers[i] + regularisation);
      workingSet.activate(rows.get(i), Math.max(Double.MIN_NORMAL, penalty));
      complementarityTargets[i] = 0;
    }
    findStep();
  }

  private void findStep() {
    double regularisation = 1 / workingSet.parameters.penalty();
    for (int i = 0; i < slacks.length; i++) {
      int row = rows.get(i);
      workingSet.evaluate(row);
      DoubleDouble.set(workingSet.multipliers, row, multipliers[i], 0);
      workingSet.applyResidualChange(row, workingSet.residual[0], workingSet.residual[1]);
      workingSet.applyResidualChange(
          row, multipliers[i] * regularisation - complementarityTargets[i] / multipliers[i], 0);
    }
    primal.markAllDirty();
    workingSet.findStep();
    for (int i = 0; i < slacks.length; i++) {
      multiplierSteps[i] = workingSet.multiplierAfterStep(rows.get(i)) - multipliers[i];
      slackSteps[i] =
          (complementarityTargets[i] - slacks[i] * multiplierSteps[i]) / multipliers[i] - slacks[i];
    }
  }

  /**
   * Guesses that a row is active if the predictor shrinks its slack by a larger part than its
   * multiplier (the Tapia indicator). Returns how many guesses changed.
   */
  private int classify() {
    int changes = 0;
    for (int i = 0; i < guessedActive.length; i++) {
      boolean now = slackSteps[i] / slacks[i] < multiplierSteps[i] / multipliers[i];
      changes += now == guessedActive[i] ? 0 : 1;
      guessedActive[i] = now;
    }
    return changes;
  }

  private double longestStep(double boundaryFraction) {
    double fastest = boundaryFraction;
    for (int i = 0; i < slacks.length; i++) {
      fastest = Math.max(fastest, -slackSteps[i] / slacks[i]);
      fastest = Math.max(fastest, -multiplierSteps[i] / multipliers[i]);
    }
    return boundaryFraction / fastest;
  }

  private void advance(double fraction) {
    workingSet.ldl.shortenStep(fraction);
    primal.move();
    Worklist moved = workingSet.rowsInStep();
    for (int i = 0; i < moved.size(); i++) {
      if (workingSet.isActive(moved.get(i)) && !rows.contains(moved.get(i))) {
        workingSet.applyStep(moved.get(i));
      }
    }
    for (int i = 0; i < slacks.length; i++) {
      multipliers[i] += fraction * multiplierSteps[i];
      slacks[i] += fraction * slackSteps[i];
      DoubleDouble.set(workingSet.multipliers, rows.get(i), multipliers[i], 0);
    }
  }

  /**
   * The crossover: one step onto the rows guessed active. If they are dependent, rounding in their
   * constants makes them slightly inconsistent. So if the step meets them up to rounding, they keep
   * their residuals as offsets, and the interior-point multipliers, of which none is negative.
   */
  private void crossOver() {
    for (int i = 0; i < guessedActive.length; i++) {
      if (guessedActive[i]) {
        workingSet.activate(rows.get(i), workingSet.parameters.penalty());
        DoubleDouble.set(workingSet.multipliers, rows.get(i), multipliers[i], 0);
      } else {
        workingSet.release(rows.get(i));
      }
    }
    int[] active =
        Arrays.stream(workingSet.rowsTouched().toArray()).filter(workingSet::isActive).toArray();
    double[] found =
        Arrays.stream(active).mapToDouble(row -> workingSet.multipliers[2 * row]).toArray();
    for (int row : active) {
      workingSet.offsets[row] = 0;
      workingSet.updateMultiplier(row);
    }
    primal.markAllDirty();
    workingSet.findStep();
    primal.move();
    Worklist moved = workingSet.rowsInStep();
    for (int i = 0; i < moved.size(); i++) {
      if (workingSet.isActive(moved.get(i))) {
        workingSet.applyStep(moved.get(i));
      }
    }
    if (Arrays.stream(active).allMatch(this::isSatisfied)) {
      for (int i = 0; i < active.length; i++) {
        workingSet.evaluate(active[i]);
        workingSet.offsets[active[i]] = workingSet.residual[0];
        DoubleDouble.set(workingSet.multipliers, active[i], found[i], 0);
      }
    }
    primal.markAllDirty();
  }

  private boolean isSatisfied(int row) {
    double magnitude = workingSet.evaluate(row);
    return Math.abs(workingSet.residual[0])
        <= workingSet.activationTolerance(row, magnitude + primal.magnitudeFloor());
  }
}
