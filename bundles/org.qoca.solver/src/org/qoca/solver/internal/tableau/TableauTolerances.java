package org.qoca.solver.internal.tableau;

/** How much error is put down to rounding, given the size of the numbers that were added up. */
final class TableauTolerances {
  /** A sum this much smaller than its terms is what rounding left of zero. */
  static final double CANCELLED = 1e-12;

  /** A sum this much smaller than its terms has lost enough digits to be worth checking. */
  static final double SUSPECT_CANCELLATION = 1e-6;

  /** An entry this small may be what one row kept of a term that another lost to rounding. */
  static final double TINY_ENTRY = 1e-10;

  /** About four ulps: the relative error of a short sum. */
  private static final double ROUNDING = 1e-15;

  /** The relative contradiction allowed at any size: about a hundred ulps. */
  private static final double LARGE_DATA_TOLERANCE = 2e-14;

  /** The further relative allowance for small constants, often differences of larger numbers. */
  private static final double SMALL_DATA_TOLERANCE = 1e-10;

  /** Caps that allowance, so that a small true conflict among large numbers is still refused. */
  private static final double SMALL_DATA_CAP = 1e-9;

  /** The contradiction allowed when every term is zero. */
  private static final double ZERO_DATA_TOLERANCE = 1e-15;

  /** The largest violation in an answer: invisible in a drawing, and the limit that tests hold. */
  private static final double LAST_RESORT_ABSOLUTE = 1e-6;

  /** Added in proportion to the terms, for numbers too large to meet an absolute limit. */
  private static final double LAST_RESORT_RELATIVE = 1e-10;

  private TableauTolerances() {}

  /** A few units in the last place: a difference that no step should act on. */
  static double rounding(double magnitude) {
    return ROUNDING * magnitude;
  }

  /**
   * How far constraints may contradict each other and still count as consistent. Their constants
   * were themselves computed, so this allows for more than our own rounding: ten digits for small
   * data, falling to fourteen for large.
   */
  static double contradiction(double magnitude) {
    return LARGE_DATA_TOLERANCE * magnitude
        + Math.min(SMALL_DATA_CAP, SMALL_DATA_TOLERANCE * magnitude)
        + ZERO_DATA_TOLERANCE;
  }

  /**
   * How far an answer may miss a constraint when nothing better can be had. Beyond it, none is
   * given.
   */
  static double lastResort(double magnitude) {
    return LAST_RESORT_ABSOLUTE + LAST_RESORT_RELATIVE * magnitude;
  }
}
