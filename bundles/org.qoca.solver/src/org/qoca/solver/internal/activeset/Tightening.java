package org.qoca.solver.internal.activeset;

import org.qoca.solver.internal.IntList;

/**
 * The method of multipliers: it draws in the active rows that their tensions have stretched, and
 * notices when they cannot be, because they pull against each other.
 */
final class Tightening {
  private static final int MOST_RELEASES = 40;

  private final Springs springs;
  private final Bodies bodies;
  private final Matrix matrix;
  private final Deadlock deadlock;

  /** The active rows whose residual is not what it should be. */
  private final IntList missed = new IntList();

  private int releases;
  private boolean excused;
  private boolean missesAreTolerable;
  private double worstMiss;
  private double lastMiss;

  Tightening(Springs springs) {
    this.springs = springs;
    this.bodies = springs.bodies;
    this.matrix = springs.matrix;
    this.deadlock = new Deadlock(springs);
  }

  void beginSolve() {
    lastMiss = Double.POSITIVE_INFINITY;
    excused = false;
    releases = 0;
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
    boolean stuck = stalled && (missesAreTolerable || Math.abs(worstMiss / lastMiss - 1) < 0x1p-20);
    lastMiss = worstMiss;
    if (stuck && releases < MOST_RELEASES && releaseSlackRow()) {
      releases++;
      lastMiss = Double.POSITIVE_INFINITY;
      return true;
    }
    if (missesAreTolerable ? stalled && isRounding() : deadlock.provesInfeasible()) {
      return excuseMisses();
    }
    if (stalled) {
      if (springs.strengths.stiffen()) {
        lastMiss = Double.POSITIVE_INFINITY;
        springs.adoptStrengths();
      } else if (missesAreTolerable || deadlock.exists()) {
        return excuseMisses();
      }
    }
    for (int i = 0; i < missed.size(); i++) {
      springs.drawIn(missed.get(i));
    }
    return true;
  }

  /**
   * A redundant inequality can have room to spare and still be in tension, which each round would
   * only whittle at. Releases the one that would get to zero first, if there is one.
   */
  private boolean releaseSlackRow() {
    int first = -1;
    double fewestRounds = Double.POSITIVE_INFINITY;
    for (int i = 0; i < missed.size(); i++) {
      int row = missed.get(i);
      double magnitude = springs.measure(row);
      double room = springs.residual[0];
      double rounds = springs.tensions[2 * row] / room;
      if (!matrix.isEquality(row)
          && room > 8 * springs.slop(row, magnitude)
          && rounds < fewestRounds) {
        first = row;
        fewestRounds = rounds;
      }
    }
    if (first >= 0) {
      springs.release(first);
    }
    return first >= 0;
  }

  /** A miss that is merely small may yet be closed by stiffer rows. */
  private boolean isRounding() {
    return worstMiss <= 0x1p-46 * springs.bodies.scale() || deadlock.exists();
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
        double tolerance = springs.tolerance(row, magnitude);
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

  private boolean excuseMisses() {
    boolean met = missesAreTolerable || deadlock.excess() <= 0;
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
    return missesAreTolerable || deadlock.excess() <= 0;
  }
}
