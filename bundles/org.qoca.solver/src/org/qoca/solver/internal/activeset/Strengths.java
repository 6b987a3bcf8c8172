package org.qoca.solver.internal.activeset;

/**
 * Shares out the 106 bits of a wide number between the weights met so far, the faint pull that
 * stands in for a weight of zero, and the stiffness of a constraint. The two are powers of two.
 */
final class Strengths {
  /** The weight of a variable that an equality defines, and that therefore needs no pull. */
  static final double DEFINED = -1;

  /**
   * The most bits between the stiffness and the faintest pull at which refinement is still quick.
   */
  private static final int SPAN = 90;

  /** Rows that rounding keeps from being redundant stir ties in proportion to the span. */
  private static final int USUAL_SPAN = 78;

  /** The most bits between weights. Those beyond count as the nearest that is within. */
  private static final int WEIGHT_SPAN = 64;

  private static final int USUAL_STIFFNESS = 62;
  private static final int STIFFNESS_WITH_TIES = 48;
  private static final int STIFFNESS_ABOVE_HEAVIEST = 20;
  private static final int TIE_BELOW_LIGHTEST = 30;
  private static final int NOTCH = 10;

  private double lightestMet = Double.POSITIVE_INFINITY;
  private double heaviestMet;
  private boolean hasTies;
  private int stiffening;
  private int softening;

  private double lightest;
  private double heaviest;
  private double faintest;
  private double stiffness;
  private boolean changed;

  Strengths() {
    choose();
  }

  void makeRoomFor(double weight) {
    if (weight > 0 && (weight < lightestMet || weight > heaviestMet)) {
      lightestMet = Math.min(lightestMet, weight);
      heaviestMet = Math.max(heaviestMet, weight);
      choose();
    } else if (weight == 0 && !hasTies) {
      hasTies = true;
      choose();
    }
  }

  double pull(double weight) {
    if (weight > 0) {
      return weight < lightest ? lightest : weight > heaviest ? heaviest : weight;
    }
    return weight == 0 ? faintest : 0;
  }

  private void choose() {
    int low = heaviestMet == 0 ? 0 : exponent(lightestMet);
    int high = heaviestMet == 0 ? 0 : exponent(heaviestMet) + 1;
    if (high - low > WEIGHT_SPAN) {
      high = Math.min(high, Math.max(low + WEIGHT_SPAN, 40));
      low = high - WEIGHT_SPAN;
    }
    int stiff =
        stiffening
            + Math.max(
                low + (hasTies ? STIFFNESS_WITH_TIES : USUAL_STIFFNESS),
                high + STIFFNESS_ABOVE_HEAVIEST);
    int faint =
        hasTies
            ? Math.max(low - TIE_BELOW_LIGHTEST, stiff - stiffening - USUAL_SPAN) - softening
            : low;
    faint = hasTies ? Math.min(Math.max(faint, stiff - SPAN), low - NOTCH) : low;
    double newStiffness = Math.scalb(1.0, Math.min(stiff, faint + SPAN));
    double newFaintest = Math.scalb(1.0, faint);
    double newHeaviest = Math.scalb(1.0, low + WEIGHT_SPAN);
    changed |= newStiffness != stiffness || newFaintest != faintest || newHeaviest != heaviest;
    stiffness = newStiffness;
    faintest = newFaintest;
    lightest = Math.scalb(1.0, low);
    heaviest = newHeaviest;
  }

  /** Bounded so that forces neither overflow nor vanish. */
  private static int exponent(double weight) {
    return Math.max(-340, Math.min(340, Math.getExponent(weight)));
  }

  /** Returns whether pulls and stiffnesses handed out before the last such call are out of date. */
  boolean takeChange() {
    boolean result = changed;
    changed = false;
    return result;
  }

  /** Makes constraints stiffer, and returns whether there was room to. */
  boolean stiffen() {
    double before = stiffness;
    if (stiffness / faintest < Math.scalb(1.0, SPAN) || faintest * 0x1p20 < lightest) {
      stiffening += NOTCH;
      choose();
    }
    return stiffness > before;
  }

  /** Makes the pull for a weight of zero fainter, if there is room to. */
  void softenTies() {
    if (stiffness / faintest < Math.scalb(1.0, SPAN)) {
      softening += NOTCH;
      choose();
    }
  }

  /**
   * Goes back to the usual strengths, which are the fastest, when the need for others may be gone.
   */
  void relax() {
    if (stiffening > 0 || softening > 0) {
      stiffening = 0;
      softening = 0;
      choose();
    }
  }

  boolean hasTies() {
    return hasTies;
  }

  double stiffness() {
    return stiffness;
  }

  double faintest() {
    return faintest;
  }

  double lightest() {
    return lightest;
  }

  /** Returns a bound on the error of a step, as a fraction of its largest move. */
  double stepError() {
    return 0x1p-100 * stiffness / faintest;
  }
}
