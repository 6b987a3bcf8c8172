package org.qoca.solver.internal.activeset;

import org.qoca.solver.internal.IntList;

/**
 * The method of multipliers: it draws in the active rows that their tensions have stretched, and
 * notices when they cannot be, because they pull against each other.
 */
final class Tightening {
  /** Tensions this many times the forces they hold can only be rows pulling against each other. */
  private static final double DEADLOCK = 0x1p44;

  /** A solution this many times the scale away counts as none. */
  private static final double FAR = 0x1p20;

  private final Springs springs;
  private final Bodies bodies;
  private final Matrix matrix;

  /** The active rows whose residual is not what it should be. */
  private final IntList missed = new IntList();

  private boolean excused;
  private boolean missesAreTolerable;
  private double worstMiss;
  private double lastMiss;

  Tightening(Springs springs) {
    this.springs = springs;
    this.bodies = springs.bodies;
    this.matrix = springs.matrix;
  }

  void beginSolve() {
    lastMiss = Double.POSITIVE_INFINITY;
    excused = false;
  }

  /**
   * Prepares the next steps, or returns false if it has to give up on rows that are truly missed.
   */
  boolean closeGaps(double travel) {
    findMisses(springs.tensionNoise(travel));
    if (worstMiss == 0) {
      lastMiss = Double.POSITIVE_INFINITY;
      return true;
    }
    boolean stalled = worstMiss > lastMiss / 4;
    lastMiss = worstMiss;
    if (missesAreTolerable ? stalled : provesInfeasible()) {
      return excuseMisses();
    }
    if (stalled) {
      if (springs.strengths.stiffen()) {
        lastMiss = Double.POSITIVE_INFINITY;
        springs.adoptStrengths();
      } else if (largestTension() > DEADLOCK * largestPull()) {
        return excuseMisses();
      }
    }
    for (int i = 0; i < missed.size(); i++) {
      springs.drawIn(missed.get(i));
    }
    return true;
  }

  private void findMisses(double noise) {
    missed.clear();
    worstMiss = 0;
    double worstResidual = 0;
    double widestTolerance = 0;
    for (int i = 0; i < springs.strained.size(); i++) {
      int row = springs.strained.get(i);
      if (springs.tensions[2 * row] < -noise && !matrix.isEquality(row)) {
        springs.release(row);
      } else if (springs.isActive(row)) {
        double magnitude = springs.measure(row);
        double tolerance = tolerance(row, magnitude);
        if (Math.abs(springs.gives[row]) > tolerance && !excused) {
          springs.gives[row] = 0;
        }
        double miss = springs.miss(row);
        if (miss > Springs.CLOSENESS * magnitude + bodies.resolution() + springs.leeways[row]) {
          missed.add(row);
          worstMiss = Math.max(worstMiss, miss);
          worstResidual = Math.max(worstResidual, Math.abs(springs.residual[0]));
          widestTolerance = Math.max(widestTolerance, tolerance);
        }
      }
    }
    // Rounding in one row of a redundant set is shared out over all of them.
    missesAreTolerable = worstResidual <= widestTolerance;
  }

  private double tolerance(int row, double magnitude) {
    return matrix.tolerance(row, magnitude) + 256 * bodies.resolution() + springs.leeways[row];
  }

  private boolean excuseMisses() {
    boolean met = missesAreTolerable || excess() <= 0;
    for (int i = 0; i < missed.size(); i++) {
      springs.measure(missed.get(i));
      springs.gives[missed.get(i)] = springs.residual[0];
    }
    excused = true;
    lastMiss = Double.POSITIVE_INFINITY;
    return met;
  }

  boolean isWithinTolerance() {
    findMisses(Double.POSITIVE_INFINITY);
    return missesAreTolerable || excess() <= 0;
  }

  /** Adds the rows up by their tensions, and returns by how much too far the sum is missed. */
  private double excess() {
    double excess = 0;
    for (int i = 0; i < springs.strained.size(); i++) {
      int row = springs.strained.get(i);
      double tension = springs.tensions[2 * row];
      double magnitude = springs.measure(row);
      excess -= tension * springs.residual[0] + Math.abs(tension) * tolerance(row, magnitude);
    }
    return excess;
  }

  /**
   * Farkas' lemma. The coefficients of that sum are the pulls on the variables, so if they are next
   * to nothing and it is missed, no point within any sensible distance meets all the rows.
   */
  private boolean provesInfeasible() {
    double pull = largestPull();
    return largestTension() > DEADLOCK * pull && excess() > FAR * pull * bodies.scale();
  }

  private double largestPull() {
    double force = 0;
    for (int i = 0; i < bodies.touched.size(); i++) {
      int variable = bodies.touched.get(i);
      force = Math.max(force, bodies.pulls[variable] * Math.abs(bodies.displacement(variable)));
    }
    return force;
  }

  private double largestTension() {
    double largest = 0;
    for (int i = 0; i < springs.strained.size(); i++) {
      largest = Math.max(largest, Math.abs(springs.tensions[2 * springs.strained.get(i)]));
    }
    return largest;
  }

  double conflictTension() {
    return largestTension() / DEADLOCK;
  }
}
