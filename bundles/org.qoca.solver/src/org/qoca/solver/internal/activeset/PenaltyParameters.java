package org.qoca.solver.internal.activeset;

/**
 * Chooses the penalty parameter rho and the proximal weight, both powers of two, from the range of
 * weights met so far. A larger ratio between them takes fewer outer iterations, but uses up more of
 * double-double's 106 bits and so leaves each step less accurate. Constants in bits are base-2
 * logarithms of ratios.
 */
final class PenaltyParameters {
  /** Marks an auxiliary variable. An equality determines it, so its entry of W is zero. */
  static final double AUXILIARY = -1;

  /**
   * The most bits between rho and the least entry of W. A step then still has about 10 correct
   * bits, so that iterative refinement converges.
   */
  private static final int MAX_SPAN_BITS = 90;

  /**
   * The usual limit on bits between rho and the proximal weight. Rows that are dependent but for
   * rounding disturb zero-weight variables in proportion to that ratio.
   */
  private static final int USUAL_SPAN_BITS = 78;

  /** The most bits between weights, which leaves room for rho above them. Others are clamped. */
  private static final int WEIGHT_SPAN_BITS = 64;

  /**
   * Bits from the least weight up to rho. Among like weights, the first minimum then meets its rows
   * to double precision, with no multiplier update.
   */
  private static final int PENALTY_BITS = 62;

  /** The same when there are zero weights: less, to leave bits for the proximal weight. */
  private static final int PENALTY_BITS_WITH_ZERO_WEIGHTS = 48;

  /** The least bits from the greatest weight up to rho: about what a multiplier update gains. */
  private static final int MIN_PENALTY_BITS = 20;

  /** Bits from the least weight down to the proximal weight: about what a recentring gains. */
  private static final int PROXIMAL_BITS = 30;

  /**
   * Bits by which rho rises, or the proximal weight falls, when convergence is slow. Also the least
   * gap between the proximal weight and a true weight.
   */
  private static final int ADJUSTMENT_BITS = 10;

  /**
   * When weights must be clamped, those up to 2 to this power are kept and the smallest are raised
   * instead, since an edit weight such as 1e9 matters more than a tiny stay.
   */
  private static final int KEPT_WEIGHT_EXPONENT = 40;

  /**
   * A third of the exponent range, so that products with rho and with values stay representable.
   */
  private static final int MAX_WEIGHT_EXPONENT = 340;

  /**
   * At the full span, a rise of rho raises the proximal weight too. That needs it this far below
   * the least weight: one adjustment, and the least gap.
   */
  private static final double PROXIMAL_HEADROOM = 0x1p20;

  /** The rounding of double-double, with 6 bits allowed for its growth in a solve. */
  private static final double STEP_ROUNDING = 0x1p-100;

  private double minWeightSeen = Double.POSITIVE_INFINITY;
  private double maxWeightSeen;
  private boolean hasZeroWeights;
  private int penaltyRaise;
  private int proximalCut;

  private double minWeight;
  private double maxWeight;
  private double minDiagonal;
  private double penalty;
  private boolean changed;

  PenaltyParameters() {
    choose();
  }

  void includeWeight(double weight) {
    if (weight > 0 && (weight < minWeightSeen || weight > maxWeightSeen)) {
      minWeightSeen = Math.min(minWeightSeen, weight);
      maxWeightSeen = Math.max(maxWeightSeen, weight);
      choose();
    } else if (weight == 0 && !hasZeroWeights) {
      hasZeroWeights = true;
      choose();
    }
  }

  /** Returns the entry of W for a weight. */
  double diagonalFor(double weight) {
    if (weight > 0) {
      return weight < minWeight ? minWeight : weight > maxWeight ? maxWeight : weight;
    }
    return weight == 0 ? minDiagonal : 0;
  }

  private void choose() {
    int low = maxWeightSeen == 0 ? 0 : exponent(minWeightSeen);
    int high = maxWeightSeen == 0 ? 0 : exponent(maxWeightSeen) + 1;
    if (high - low > WEIGHT_SPAN_BITS) {
      high = Math.min(high, Math.max(low + WEIGHT_SPAN_BITS, KEPT_WEIGHT_EXPONENT));
      low = high - WEIGHT_SPAN_BITS;
    }
    int penaltyExponent =
        penaltyRaise
            + Math.max(
                low + (hasZeroWeights ? PENALTY_BITS_WITH_ZERO_WEIGHTS : PENALTY_BITS),
                high + MIN_PENALTY_BITS);
    int minExponent =
        hasZeroWeights
            ? Math.max(low - PROXIMAL_BITS, penaltyExponent - penaltyRaise - USUAL_SPAN_BITS)
                - proximalCut
            : low;
    minExponent =
        hasZeroWeights
            ? Math.min(
                Math.max(minExponent, penaltyExponent - MAX_SPAN_BITS), low - ADJUSTMENT_BITS)
            : low;
    double newPenalty = Math.scalb(1.0, Math.min(penaltyExponent, minExponent + MAX_SPAN_BITS));
    double newMinDiagonal = Math.scalb(1.0, minExponent);
    double newMaxWeight = Math.scalb(1.0, low + WEIGHT_SPAN_BITS);
    changed |= newPenalty != penalty || newMinDiagonal != minDiagonal || newMaxWeight != maxWeight;
    penalty = newPenalty;
    minDiagonal = newMinDiagonal;
    minWeight = Math.scalb(1.0, low);
    maxWeight = newMaxWeight;
  }

  private static int exponent(double weight) {
    return Math.max(-MAX_WEIGHT_EXPONENT, Math.min(MAX_WEIGHT_EXPONENT, Math.getExponent(weight)));
  }

  /** Returns whether the parameters have changed since the last call. */
  boolean takeChange() {
    boolean result = changed;
    changed = false;
    return result;
  }

  /** Raises rho, and returns whether there was room to. */
  boolean raisePenalty() {
    double before = penalty;
    if (penalty / minDiagonal < Math.scalb(1.0, MAX_SPAN_BITS)
        || minDiagonal * PROXIMAL_HEADROOM < minWeight) {
      penaltyRaise += ADJUSTMENT_BITS;
      choose();
    }
    return penalty > before;
  }

  /** Lowers the proximal weight, if there is room to. */
  void lowerProximalWeight() {
    if (penalty / minDiagonal < Math.scalb(1.0, MAX_SPAN_BITS)) {
      proximalCut += ADJUSTMENT_BITS;
      choose();
    }
  }

  /**
   * Goes back to the usual parameters, which are the fastest, when the need for others may be gone.
   */
  void resetAdjustments() {
    if (penaltyRaise > 0 || proximalCut > 0) {
      penaltyRaise = 0;
      proximalCut = 0;
      choose();
    }
  }

  boolean hasZeroWeights() {
    return hasZeroWeights;
  }

  double penalty() {
    return penalty;
  }

  /** Returns a lower bound on W's non-zero entries: the proximal weight, if any weight is zero. */
  double minDiagonal() {
    return minDiagonal;
  }

  double minWeight() {
    return minWeight;
  }

  /** Returns the relative error of a step, estimating the condition number as rho over min W. */
  double stepError() {
    return STEP_ROUNDING * penalty / minDiagonal;
  }
}
