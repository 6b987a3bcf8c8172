package org.qoca.solver.internal.activeset;

/**
 * Chooses the penalty parameter rho, a power of two, from the range of weights met so far. A larger
 * ratio to the weights takes fewer outer iterations, but uses up more of double-double's 106 bits
 * and so leaves each step less accurate. Constants in bits are base-2 logarithms of ratios.
 */
final class PenaltyParameters {
  /** Marks an auxiliary variable. An equality determines it, so its entry of W is zero. */
  static final double AUXILIARY = -1;

  /**
   * The range of weights that this method takes. All its components share one rho, so the range is
   * kept narrow enough for the extremes to be solved together. It covers 1e-3 to 1e12.
   */
  private static final double MIN_WEIGHT = 0x1p-10;

  private static final double MAX_WEIGHT = 0x1p40;

  /**
   * The most bits between rho and the least entry of W. A step then still has about 10 correct
   * bits, so that iterative refinement converges.
   */
  private static final int MAX_SPAN_BITS = 90;

  /**
   * Bits from the least weight up to rho. Among like weights, the first minimum then meets its rows
   * to double precision, with no multiplier update.
   */
  private static final int PENALTY_BITS = 62;

  /** The least bits from the greatest weight up to rho: about what a multiplier update gains. */
  private static final int MIN_PENALTY_BITS = 20;

  /** Bits by which rho rises when convergence is slow. */
  private static final int ADJUSTMENT_BITS = 10;

  /** The rounding of double-double, with 6 bits allowed for its growth in a solve. */
  private static final double STEP_ROUNDING = 0x1p-100;

  private double minWeightSeen = Double.POSITIVE_INFINITY;
  private double maxWeightSeen;
  private int penaltyRaise;
  private double minDiagonal;
  private double penalty;
  private boolean changed;

  PenaltyParameters() {
    choose();
  }

  static boolean supports(double weight) {
    return weight >= MIN_WEIGHT && weight <= MAX_WEIGHT || weight == AUXILIARY;
  }

  void includeWeight(double weight) {
    if (weight > 0 && (weight < minWeightSeen || weight > maxWeightSeen)) {
      minWeightSeen = Math.min(minWeightSeen, weight);
      maxWeightSeen = Math.max(maxWeightSeen, weight);
      choose();
    }
  }

  private void choose() {
    int low = maxWeightSeen == 0 ? 0 : Math.getExponent(minWeightSeen);
    int high = maxWeightSeen == 0 ? 0 : Math.getExponent(maxWeightSeen) + 1;
    int exponent = penaltyRaise + Math.max(low + PENALTY_BITS, high + MIN_PENALTY_BITS);
    double newPenalty = Math.scalb(1.0, Math.min(exponent, low + MAX_SPAN_BITS));
    changed |= newPenalty != penalty;
    penalty = newPenalty;
    minDiagonal = Math.scalb(1.0, low);
  }

  /** Returns whether rho has changed since the last call. */
  boolean takeChange() {
    boolean result = changed;
    changed = false;
    return result;
  }

  /** Raises rho, and returns whether there was room to. */
  boolean raisePenalty() {
    double before = penalty;
    if (penalty / minDiagonal < Math.scalb(1.0, MAX_SPAN_BITS)) {
      penaltyRaise += ADJUSTMENT_BITS;
      choose();
    }
    return penalty > before;
  }

  /** Returns whether slow convergence, a sign of ill-conditioning, has raised rho. */
  boolean isRaised() {
    return penaltyRaise > 0;
  }

  /** Goes back to the usual rho, which is the fastest, when the need for another may be gone. */
  void resetAdjustments() {
    if (penaltyRaise > 0) {
      penaltyRaise = 0;
      choose();
    }
  }

  double penalty() {
    return penalty;
  }

  /** Returns a lower bound on W's non-zero entries. */
  double minDiagonal() {
    return minDiagonal;
  }

  /** Returns the relative error of a step, estimating the condition number as rho over min W. */
  double stepError() {
    return STEP_ROUNDING * penalty / minDiagonal;
  }
}
