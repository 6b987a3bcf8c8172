package org.qoca.solver.internal.activeset;

import org.qoca.solver.internal.IntList;

/**
 * Brings the springs to the exact solution. Once the active set is found, three small errors
 * remain: stiff rows give a little, a step carries rounding, and a weight of zero pulls faintly.
 * Each is removed by a few more steps on the same factor.
 */
final class Optimiser {
  private static final int MOST_ROUNDS = 200;

  /** As a part of the scale. The true error is about a hundredth of its bound. */
  private static final double MOST_DRIFT = 0x1p-37;

  /** Tensions this many times the forces they hold can only be rows pulling against each other. */
  private static final double DEADLOCK = 0x1p44;

  private final Springs springs;
  private final Matrix matrix;
  private final ActiveSetSearch search;

  /** The variables of weight zero that are pulled to where they are, not where they want to be. */
  private final Worklist recentred = new Worklist();

  private final IntList admitted = new IntList();

  /** The active rows whose residual is not what it should be. */
  private final IntList missed = new IntList();

  private boolean excused;
  private double worstMiss;
  private boolean missesAreTolerable;
  private double lastMiss;
  private double lastTravel;
  private double recentTravel;
  private double lastShift;

  /** A bound on the error of the steps since the last refinement. */
  private double drift;

  Optimiser(Springs springs) {
    this.springs = springs;
    this.matrix = springs.matrix;
    this.search = new ActiveSetSearch(springs);
  }

  Worklist recentred() {
    return recentred;
  }

  /** Takes in a row that is new or has a new constant. {@link #solve} must follow. */
  void admit(int row) {
    if (!springs.isActive(row)
        && (matrix.isEquality(row) || springs.roughResidual(row) < 0 && springs.isViolated(row))) {
      springs.activate(row, springs.strengths.stiffness());
    }
    if (springs.isActive(row)) {
      admitted.add(row);
    }
  }

  /** Waits until the weights of all new rows have had their say in the stiffness. */
  private void tightenAdmitted() {
    springs.adoptStrengths();
    for (int i = 0; i < admitted.size(); i++) {
      int row = admitted.get(i);
      double magnitude = springs.measure(row);
      if (Math.abs(springs.residual[0]) <= springs.slop(row, magnitude)) {
        springs.gives[row] = springs.residual[0];
      } else {
        springs.gives[row] = 0;
        springs.drawIn(row);
      }
    }
    admitted.clear();
  }

  /**
   * Returns false if some rows could not be met, and then leaves the tensions that show why.
   *
   * @param frame whether this is one of many solves, which may leave the last few bits for later
   */
  boolean solve(boolean frame) {
    recentred.reserve(matrix.variableCapacity());
    search.beginSolve();
    tightenAdmitted();
    lastMiss = Double.POSITIVE_INFINITY;
    lastTravel = Double.POSITIVE_INFINITY;
    lastShift = Double.POSITIVE_INFINITY;
    excused = false;
    boolean met = true;
    for (int round = 0; ; round++) {
      double travel = search.run();
      recentTravel = travel;
      if (round == MOST_ROUNDS) {
        findMisses();
        return met && (missesAreTolerable || !missesExceedTolerance());
      }
      met = met && closeGaps();
      refine(travel, frame && !springs.strengths.hasTies());
      if (springs.unbalanced.isEmpty() && !recentre()) {
        return met;
      }
    }
  }

  /**
   * The method of multipliers. Returns false if it has to give up on rows that are truly missed.
   */
  private boolean closeGaps() {
    findMisses();
    if (worstMiss == 0) {
      lastMiss = Double.POSITIVE_INFINITY;
      return true;
    }
    boolean stalled = worstMiss > lastMiss / 4;
    lastMiss = worstMiss;
    if (!missesAreTolerable && isDeadlocked()) {
      return acceptMisses();
    }
    if (stalled) {
      if (missesAreTolerable) {
        return acceptMisses();
      }
      if (springs.strengths.stiffen()) {
        lastMiss = Double.POSITIVE_INFINITY;
        springs.adoptStrengths();
      }
    }
    for (int i = 0; i < missed.size(); i++) {
      springs.drawIn(missed.get(i));
    }
    return true;
  }

  private void findMisses() {
    missed.clear();
    worstMiss = 0;
    missesAreTolerable = true;
    double noise = springs.tensionNoise(recentTravel);
    for (int i = 0; i < springs.strained.size(); i++) {
      int row = springs.strained.get(i);
      if (!springs.isActive(row)) {
        continue;
      }
      if (springs.tensions[2 * row] < -noise && !matrix.isEquality(row)) {
        springs.release(row);
        continue;
      }
      double magnitude = springs.measure(row);
      double tolerance = tolerance(row, magnitude);
      if (Math.abs(springs.gives[row]) > tolerance && !excused) {
        springs.gives[row] = 0;
      }
      double miss = Math.abs(springs.residual[0] - springs.gives[row]);
      if (miss > Springs.CLOSENESS * magnitude + springs.resolution() + springs.leeways[row]) {
        missed.add(row);
        worstMiss = Math.max(worstMiss, miss);
        missesAreTolerable &= Math.abs(springs.residual[0]) <= tolerance;
      }
    }
  }

  private double tolerance(int row, double magnitude) {
    return matrix.tolerance(row, magnitude) + 256 * springs.resolution() + springs.leeways[row];
  }

  private boolean acceptMisses() {
    boolean met = missesAreTolerable || !missesExceedTolerance();
    for (int i = 0; i < missed.size(); i++) {
      springs.measure(missed.get(i));
      springs.gives[missed.get(i)] = springs.residual[0];
    }
    excused = true;
    lastMiss = Double.POSITIVE_INFINITY;
    return met;
  }

  /** Adds the rows up by their tensions, as a proof of infeasibility does. */
  private boolean missesExceedTolerance() {
    double excess = 0;
    for (int i = 0; i < springs.strained.size(); i++) {
      int row = springs.strained.get(i);
      double tension = springs.tensions[2 * row];
      double magnitude = springs.measure(row);
      excess -= tension * springs.residual[0] + Math.abs(tension) * tolerance(row, magnitude);
    }
    return !(excess <= 0);
  }

  private boolean isDeadlocked() {
    double force = 0;
    for (int i = 0; i < springs.touched.size(); i++) {
      int variable = springs.touched.get(i);
      double distance = springs.positions[2 * variable] - springs.targets[2 * variable];
      force = Math.max(force, springs.pulls[variable] * Math.abs(distance));
    }
    return largestTension() > DEADLOCK * force;
  }

  private double largestTension() {
    double largest = 0;
    for (int i = 0; i < springs.strained.size(); i++) {
      largest = Math.max(largest, Math.abs(springs.tensions[2 * springs.strained.get(i)]));
    }
    return largest;
  }

  /** After a failed solve, returns the tension above which a row is part of the conflict. */
  double conflictTension() {
    return largestTension() / DEADLOCK;
  }

  /** Iterative refinement, for as long as it is needed and helps. */
  private void refine(double travel, boolean mayWait) {
    boolean helps = travel < lastTravel / 4 || travel > 0x1p-20 * springs.scale();
    lastTravel = travel;
    double error = travel * springs.strengths.stepError();
    drift += error;
    if (mayWait
        ? drift > MOST_DRIFT * springs.scale() && helps
        : error > springs.resolution() && helps) {
      springs.doubtAll();
      drift = 0;
    }
  }

  /** The proximal point method, which ends with no pull at all. Returns whether it did anything. */
  private boolean recentre() {
    if (!springs.strengths.hasTies()) {
      return false;
    }
    double shift = 0;
    for (int i = 0; i < springs.touched.size(); i++) {
      int variable = springs.touched.get(i);
      if (springs.weights[variable] == 0) {
        shift = Math.max(shift, Math.abs(springs.displacement(variable)));
      }
    }
    boolean slow = shift > lastShift / 16;
    lastShift = shift;
    if (shift <= (slow ? 0x1p-44 : 0x1p-56) * springs.scale()) {
      return false;
    }
    if (slow) {
      springs.strengths.softenTies();
    }
    for (int i = 0; i < springs.touched.size(); i++) {
      int variable = springs.touched.get(i);
      if (springs.weights[variable] == 0 && springs.displacement(variable) != 0) {
        springs.rest(variable);
        springs.unbalance(variable);
        recentred.add(variable);
      }
    }
    lastTravel = Double.POSITIVE_INFINITY;
    return true;
  }
}
