package org.qoca.solver.internal.activeset;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Finds the active set among a tangle of inequalities in a few dozen factorisations, however many
 * of them there are: Mehrotra's predictor-corrector method. Each inequality is a spring whose
 * stiffness is its multiplier over its slack, but never more than that of an active row, so there
 * is an interior even if the rows have no solution. It only prepares the ground for exact steps.
 */
final class InteriorPoint {
  private static final int MOST_ITERATIONS = 120;

  /** Multipliers add up along chains, and come down from too high far faster than they climb. */
  private static final int HEAD_START = 20;

  private static final double TO_BOUNDARY = 0.995;

  private final Springs springs;
  private final Bodies bodies;

  private final Worklist rows;
  private final double[] multipliers;
  private final double[] slacks;
  private final double[] multiplierSteps;
  private final double[] slackSteps;

  /** What each product of multiplier and slack is to become. */
  private final double[] aims;

  private final boolean[] tight;
  private double length;

  InteriorPoint(Springs springs, Worklist inequalities) {
    this.springs = springs;
    this.bodies = springs.bodies;

    this.rows = inequalities;
    multipliers = new double[rows.size()];
    slacks = new double[rows.size()];
    multiplierSteps = new double[rows.size()];
    slackSteps = new double[rows.size()];
    aims = new double[rows.size()];
    tight = new boolean[rows.size()];
  }

  /** Leaves the rows that seem tight active, looking closer at each attempt. */
  void run(int attempt, BooleanSupplier goodEnough) {
    start();
    double faint = Math.scalb(springs.strengths.faintest(), -16 * attempt) * length * length;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double gap = gapAfter(0);
      predict();
      int changes = classify();
      if (gap < faint * (changes == 0 ? 0x1p-44 : 0x1p-68)) {
        break;
      }
      double ratio = gapAfter(longestStep(1)) / gap;
      double aim = gap * ratio * ratio * ratio;
      for (int i = 0; i < aims.length; i++) {
        aims[i] = aim - multiplierSteps[i] * slackSteps[i];
      }
      findStep();
      double fraction = longestStep(TO_BOUNDARY);
      if (!(fraction > 0)) {
        break;
      }
      advance(fraction);
      if (goodEnough.getAsBoolean()) {
        return;
      }
    }
    finish();
  }

  private void start() {
    length = bodies.blur();
    for (int i = 0; i < rows.size(); i++) {
      springs.activate(rows.get(i), springs.strengths.stiffness());
      length = Math.max(length, -springs.roughResidual(rows.get(i)));
    }

    double heaviest = 0;
    for (int i = 0; i < bodies.touched.size(); i++) {
      int variable = bodies.touched.get(i);
      heaviest = Math.max(heaviest, bodies.pulls[variable]);
      length = Math.max(length, Math.abs(bodies.displacement(variable)));
    }
    for (int i = 0; i < rows.size(); i++) {
      slacks[i] = length + Math.max(0, springs.roughResidual(rows.get(i)));
      multipliers[i] = Math.scalb(heaviest, HEAD_START) * length * length / slacks[i];
    }
  }

  private double gapAfter(double fraction) {
    double sum = 0;
    for (int i = 0; i < slacks.length; i++) {
      sum +=
          (multipliers[i] + fraction * multiplierSteps[i]) * (slacks[i] + fraction * slackSteps[i]);
    }
    return sum / slacks.length;
  }

  private void predict() {
    double compliance = 1 / springs.strengths.stiffness();
    for (int i = 0; i < slacks.length; i++) {
      double stiffness = 1 / (slacks[i] / multipliers[i] + compliance);
      springs.activate(rows.get(i), Math.max(Double.MIN_NORMAL, stiffness));
      aims[i] = 0;
    }
    findStep();
  }

  private void findStep() {
    double compliance = 1 / springs.strengths.stiffness();
    for (int i = 0; i < slacks.length; i++) {
      int row = rows.get(i);
      springs.measure(row);
      Wide.set(springs.tensions, row, multipliers[i], 0);
      springs.tighten(row, springs.residual[0], springs.residual[1]);
      springs.tighten(row, multipliers[i] * compliance - aims[i] / multipliers[i], 0);
    }
    bodies.doubtAll();
    springs.findStep();
    for (int i = 0; i < slacks.length; i++) {
      multiplierSteps[i] = springs.tensionAfterStep(rows.get(i)) - multipliers[i];
      slackSteps[i] = (aims[i] - slacks[i] * multiplierSteps[i]) / multipliers[i] - slacks[i];
    }
  }

  /** A row is tight if the predictor takes more of its slack than of its multiplier. */
  private int classify() {
    int changes = 0;
    for (int i = 0; i < tight.length; i++) {
      boolean now = slackSteps[i] / slacks[i] < multiplierSteps[i] / multipliers[i];
      changes += now == tight[i] ? 0 : 1;
      tight[i] = now;
    }
    return changes;
  }

  private double longestStep(double share) {
    double fastest = share;
    for (int i = 0; i < slacks.length; i++) {
      fastest = Math.max(fastest, -slackSteps[i] / slacks[i]);
      fastest = Math.max(fastest, -multiplierSteps[i] / multipliers[i]);
    }
    return share / fastest;
  }

  private void advance(double fraction) {
    springs.factor.shortenStep(fraction);
    bodies.move();
    Worklist moved = springs.rowsInStep();
    for (int i = 0; i < moved.size(); i++) {
      if (springs.isActive(moved.get(i)) && !rows.contains(moved.get(i))) {
        springs.stretch(moved.get(i));
      }
    }
    for (int i = 0; i < slacks.length; i++) {
      multipliers[i] += fraction * multiplierSteps[i];
      slacks[i] += fraction * slackSteps[i];
      Wide.set(springs.tensions, rows.get(i), multipliers[i], 0);
    }
  }

  /**
   * Steps onto the tight rows. Where those are redundant, rounding in their constants would set
   * them against each other; so they keep that rounding, and the multipliers found here, none
   * negative.
   */
  private void finish() {
    for (int i = 0; i < tight.length; i++) {
      if (tight[i]) {
        springs.activate(rows.get(i), springs.strengths.stiffness());
        Wide.set(springs.tensions, rows.get(i), multipliers[i], 0);
      } else {
        springs.release(rows.get(i));
      }
    }
    int[] active =
        Arrays.stream(springs.rowsTouched().toArray()).filter(springs::isActive).toArray();
    double[] found = Arrays.stream(active).mapToDouble(row -> springs.tensions[2 * row]).toArray();
    for (int row : active) {
      springs.gives[row] = 0;
      springs.drawIn(row);
    }
    bodies.doubtAll();
    springs.findStep();
    bodies.move();
    Worklist moved = springs.rowsInStep();
    for (int i = 0; i < moved.size(); i++) {
      if (springs.isActive(moved.get(i))) {
        springs.stretch(moved.get(i));
      }
    }
    if (Arrays.stream(active).allMatch(this::isMet)) {
      for (int i = 0; i < active.length; i++) {
        springs.measure(active[i]);
        springs.gives[active[i]] = springs.residual[0];
        Wide.set(springs.tensions, active[i], found[i], 0);
      }
    }
    bodies.doubtAll();
  }

  private boolean isMet(int row) {
    double magnitude = springs.measure(row);
    return Math.abs(springs.residual[0]) <= springs.slop(row, magnitude + bodies.scale() / 16);
  }
}
