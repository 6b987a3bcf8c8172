package org.qoca.solver.internal.activeset;

import java.util.function.BooleanSupplier;

/**
 * Brings the springs to the exact solution. Once the active set is found, three small errors
 * remain: stiff rows give a little, a step carries rounding, and a weight of zero pulls faintly.
 * Each is removed by a few more steps on the same factor.
 */
final class Optimiser {
  private static final int MOST_ROUNDS = 200;

  /** As a part of the scale. The true error is about a hundredth of its bound. */
  private static final double MOST_DRIFT = 0x1p-37;

  private final Springs springs;
  private final Bodies bodies;
  private final Matrix matrix;
  private final ActiveSetSearch search;
  private final Tightening tightening;
  private final BooleanSupplier goodEnough;

  /** The variables of weight zero that are pulled to where they are, not where they want to be. */
  private final Worklist recentred = new Worklist();

  private double lastTravel;
  private double lastShift;
  private boolean lenient;

  /** A bound on the error of the steps since the last refinement. */
  private double drift;

  Optimiser(Springs springs) {
    this(springs, () -> false);
  }

  /** Makes one that stops short of the solution, and is then spent, once a condition holds. */
  Optimiser(Springs springs, BooleanSupplier goodEnough) {
    this.springs = springs;
    this.bodies = springs.bodies;
    this.matrix = springs.matrix;
    this.goodEnough = goodEnough;
    this.search = new ActiveSetSearch(springs, goodEnough);
    this.tightening = new Tightening(springs);
  }

  Worklist recentred() {
    return recentred;
  }

  /** Takes in a row that is new or has a new constant. {@link #solve} must follow. */
  void admit(int row) {
    if (!springs.isActive(row)) {
      if (!matrix.isEquality(row)
          && (springs.roughResidual(row) >= 0 || !springs.isViolated(row))) {
        return;
      }
      springs.activate(row, springs.strengths.stiffness());
    }
    double magnitude = springs.measure(row);
    if (Math.abs(springs.residual[0]) <= springs.slop(row, magnitude)) {
      springs.gives[row] = springs.residual[0];
    } else {
      springs.gives[row] = 0;
      springs.drawIn(row);
    }
  }

  /**
   * Returns false if some rows could not be met, and then leaves the tensions that show why.
   *
   * @param frame whether this is one of many solves, which may leave the last few bits for later
   */
  boolean solve(boolean frame) {
    recentred.reserve(matrix.variableCapacity());
    search.beginSolve();
    tightening.beginSolve();
    lastTravel = Double.POSITIVE_INFINITY;
    lastShift = Double.POSITIVE_INFINITY;
    lenient = true;
    boolean met = takeRounds(frame);
    search.endSolve(frame);
    return met;
  }

  private boolean takeRounds(boolean frame) {
    boolean met = true;
    for (int round = 0; ; round++) {
      double travel = search.run();
      if (goodEnough.getAsBoolean()) {
        return true;
      }
      if (round == MOST_ROUNDS) {
        return met && tightening.isWithinTolerance();
      }
      met = met && tightening.closeGaps(travel);
      refine(travel, frame && !springs.strengths.hasTies());
      if (bodies.unbalanced.isEmpty() && !recentre()) {
        return met;
      }
    }
  }

  /** Iterative refinement, for as long as it is needed and helps. */
  private void refine(double travel, boolean mayWait) {
    boolean helps = travel < lastTravel / 4 || travel > 0x1p-20 * bodies.scale();
    lastTravel = travel;
    double error = travel * springs.strengths.stepError();
    drift += error;
    if (helps && (mayWait ? drift > MOST_DRIFT * bodies.scale() : error > bodies.resolution())) {
      bodies.doubtAll();
      drift = 0;
    }
  }

  /** The proximal point method, which ends with no pull at all. Returns whether it did anything. */
  private boolean recentre() {
    if (!springs.strengths.hasTies()) {
      return false;
    }
    double shift = 0;
    for (int i = 0; i < bodies.touched.size(); i++) {
      int variable = bodies.touched.get(i);
      if (bodies.weights[variable] == 0) {
        shift = Math.max(shift, Math.abs(bodies.displacement(variable)));
      }
    }
    boolean slow = shift > lastShift / 16;
    // A slight shift that does not shrink is rounding in the rows, leaning on a tie.
    double enough = shift > 0.9 * lastShift ? 0x1p-24 : slow ? 0x1p-44 : 0x1p-56;
    lastShift = shift;
    if (shift <= enough * bodies.scale()) {
      // With the faint pulls gone, a row that still pulls is wrong, and one more round releases it.
      boolean wasLenient = springs.leniency > 0 && lenient;
      if (wasLenient) {
        lenient = false;
        springs.leniency = 0;
        lastShift = Double.POSITIVE_INFINITY;
      }
      return wasLenient;
    }
    if (slow) {
      springs.strengths.softenTies();
      springs.adoptStrengths();
    }
    // Rows that only a tie holds stay active while the faint pulls are taken away.
    springs.leniency = Math.max(springs.leniency, lenient ? 0x1p-12 * shift : 0);
    for (int i = 0; i < bodies.touched.size(); i++) {
      int variable = bodies.touched.get(i);
      if (bodies.weights[variable] == 0 && bodies.displacement(variable) != 0) {
        bodies.rest(variable);
        bodies.unbalance(variable);
        recentred.add(variable);
      }
    }
    lastTravel = Double.POSITIVE_INFINITY;
    return true;
  }
}
