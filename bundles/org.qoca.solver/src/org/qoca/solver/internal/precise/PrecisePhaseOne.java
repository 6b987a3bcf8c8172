package org.qoca.solver.internal.precise;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Finds a feasible point by the general simplex method of Dutertre and de Moura: a marker that is
 * out of bounds is put on its bound and leaves the basis. It pivots only where rows are violated,
 * so a start that is nearly feasible costs little.
 */
final class PrecisePhaseOne {
  /**
   * Relative to a row's constant, the disagreement that is put down to rounding: about 11 digits.
   */
  private static final double CONSTANT_TOLERANCE = 0x1p-37;

  /** The same relative to a row's terms: 32 ulps. */
  private static final double TERM_TOLERANCE = 0x1p-47;

  /** A larger value counts as this, so that a start far out cannot hide a conflict. */
  private static final double MAX_TERM_VALUE = 0x1p24;

  /**
   * After this many pivots for each unknown, Bland's rule takes over. It is slow, but cannot cycle.
   */
  private static final int GREEDY_PIVOTS_PER_UNKNOWN = 3;

  /**
   * In choosing a pivot, the bits of its size that halving its column is worth. Tuned: fill against
   * long moves.
   */
  private static final int BITS_PER_COLUMN_HALVING = 4;

  private final PreciseTableau tableau;
  private final double[] sizes;
  private final boolean accepted;

  /**
   * @param sizes the size of each variable's values, to which rounding in the constants is due
   * @param accepted whether the rows were accepted earlier, perhaps among larger numbers, so that
   *     the widest tolerance applies
   */
  PrecisePhaseOne(PreciseTableau tableau, double[] sizes, boolean accepted) {
    this.tableau = tableau;
    this.sizes = sizes;
    this.accepted = accepted;
  }

  /**
   * Returns the constraints of a conflict, which is irreducible but for signs, or null if there is
   * none.
   */
  int @Nullable [] run() {
    for (int pivots = 0; ; pivots++) {
      tableau.countStep();
      boolean useBlandsRule = pivots > GREEDY_PIVOTS_PER_UNKNOWN * tableau.size;
      int marker = violatedMarker(useBlandsRule);
      if (marker == PreciseTableau.NONE) {
        return null;
      }

      BigFloat shortfall = tableau.slack(marker).negate();
      int entering = entering(marker, shortfall.signum(), useBlandsRule);
      if (entering != PreciseTableau.NONE) {
        tableau.move(entering, shortfall.dividedBy(tableau.row(marker).get(entering)));
        tableau.pivot(marker, entering);
      } else if (!shiftBound(marker, shortfall)) {
        return IntStream.concat(IntStream.of(marker), Arrays.stream(tableau.row(marker).columns))
            .map(tableau::constraint)
            .filter(id -> id != PreciseTableau.NONE)
            .sorted()
            .toArray();
      }
    }
  }

  private boolean isViolated(int marker) {
    int sign = tableau.slack(marker).signum();
    return sign < 0 || sign > 0 && tableau.isFixed(marker);
  }

  /**
   * Prefers equalities, the shortest first, and then the inequality that is furthest from holding.
   */
  private int violatedMarker(boolean useBlandsRule) {
    int best = PreciseTableau.NONE;
    long leastCost = Long.MAX_VALUE;
    for (int marker = tableau.variableCount; marker < tableau.size; marker++) {
      if (tableau.isBasic(marker) && isViolated(marker)) {
        if (useBlandsRule) {
          return marker;
        }
        long cost =
            tableau.isFixed(marker)
                ? Long.MIN_VALUE + tableau.row(marker).size()
                : -logDistance(marker);
        if (cost < leastCost) {
          best = marker;
          leastCost = cost;
        }
      }
    }
    return best;
  }

  /** Returns the logarithm of a marker's violation over the largest entry that can reduce it. */
  private long logDistance(int marker) {
    BigRow row = tableau.row(marker);
    int largest = BigFloat.ZERO.log2();
    for (int i = 0; i < row.size(); i++) {
      if (canMove(row, i, 1)) {
        largest = Math.max(largest, row.entries[i].log2());
      }
    }
    return (long) tableau.slack(marker).log2() - largest;
  }

  /** Returns whether an entry's unknown is free to change its row with the given sign. */
  private boolean canMove(BigRow row, int position, int sign) {
    int column = row.columns[position];
    return !tableau.isMarker(column)
        || !tableau.isFixed(column) && row.entries[position].signum() == sign;
  }

  /**
   * Prefers variables, which have no bounds to violate, and then large entries in short columns.
   */
  private int entering(int marker, int sign, boolean useBlandsRule) {
    BigRow row = tableau.row(marker);
    int best = PreciseTableau.NONE;
    int bestMerit = Integer.MIN_VALUE;
    for (int i = 0; i < row.size(); i++) {
      int column = row.columns[i];
      if (tableau.isMarker(column) && best != PreciseTableau.NONE && !tableau.isMarker(best)) {
        break;
      }
      if (canMove(row, i, sign)) {
        int merit =
            useBlandsRule
                ? -column
                : row.entries[i].log2()
                    + BITS_PER_COLUMN_HALVING
                        * Integer.numberOfLeadingZeros(tableau.column(column).cardinality());
        if (merit > bestMerit) {
          best = column;
          bestMerit = merit;
        }
      }
    }
    return best;
  }

  /**
   * For a row that no pivot can mend. If rounding in the caller's numbers explains its shortfall,
   * returns true, having moved its bound or else exchanged it with the row that explains most.
   */
  private boolean shiftBound(int marker, BigFloat shortfall) {
    BigRow row = tableau.row(marker);
    BigFloat allowed = tolerance(marker, accepted);
    int largest = tolerance(marker, false).log2();
    int shifted = marker;
    for (int i = 0; i < row.size(); i++) {
      allowed = allowed.plus(row.entries[i].abs().times(tolerance(row.columns[i], accepted)));
      int share = row.entries[i].times(tolerance(row.columns[i], false)).log2();
      if (share > largest + 1) {
        largest = share;
        shifted = row.columns[i];
      }
    }
    if (shortfall.abs().minus(allowed).signum() > 0) {
      // Dropped entries leave their mark on a value, but not on the sum of the bounds.
      BigFloat ofBounds = tableau.bounds[marker].minus(row.dot(tableau.values));
      if (!tableau.isPerturbed()
          || (tableau.isFixed(marker) || ofBounds.signum() > 0)
              && ofBounds.abs().minus(allowed).signum() > 0) {
        return false;
      }
      shifted = marker;
    }
    if (shifted == marker) {
      tableau.bounds[marker] = tableau.values[marker];
    } else {
      tableau.move(shifted, shortfall.dividedBy(row.get(shifted)));
      tableau.pivot(marker, shifted);
    }
    return true;
  }

  private BigFloat tolerance(int marker, boolean widest) {
    BigRow terms = tableau.original(marker);
    double magnitude = 0;
    for (int i = 0; i < terms.size(); i++) {
      double size = sizes[terms.columns[i]];
      magnitude +=
          Math.abs(terms.entries[i].toDouble())
              * (widest ? Math.max(MAX_TERM_VALUE, size) : Math.min(MAX_TERM_VALUE, size));
    }
    double tolerance =
        TERM_TOLERANCE * magnitude
            + CONSTANT_TOLERANCE * Math.abs(tableau.bounds[marker].toDouble());
    return tableau.number(widest ? 2 * tolerance : tolerance);
  }
}
