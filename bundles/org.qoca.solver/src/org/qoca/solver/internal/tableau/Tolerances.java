package org.qoca.solver.internal.tableau;

/** How much error is put down to rounding, given the size of the numbers that were added up. */
final class Tolerances {
  /** A sum this much smaller than its terms is what rounding left of zero. */
  static final double CANCELLED = 1e-12;

  /** A sum this much smaller than its terms has lost enough digits to be worth checking. */
  static final double DOUBTFUL = 1e-6;

  /** An entry this small may be what one row kept of a term that another lost to rounding. */
  static final double TINY = 1e-10;

  private Tolerances() {}

  /** A few units in the last place: a difference that no step should act on. */
  static double rounding(double magnitude) {
    return 1e-15 * magnitude;
  }

  /**
   * How far constraints may contradict each other and still count as consistent. Their constants
   * were themselves computed, so this allows for more than our own rounding: ten digits for small
   * data, falling to fourteen for large.
   */
  static double contradiction(double magnitude) {
    return 2e-14 * magnitude + Math.min(1e-9, 1e-10 * magnitude) + 1e-15;
  }

  /**
   * How far an answer may miss a constraint when nothing better can be had. Beyond it, none is
   * given.
   */
  static double lastResort(double magnitude) {
    return 1e-6 + 1e-10 * magnitude;
  }
}
