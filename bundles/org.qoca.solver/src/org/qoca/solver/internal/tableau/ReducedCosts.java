package org.qoca.solver.internal.tableau;

import java.util.Arrays;
import org.qoca.solver.internal.IntSet;

/**
 * The objective row of the Manhattan metric: what it costs to move each parameter.
 *
 * <p>The error equality {@code v + minus - plus = desired} of each variable is kept implicitly. A
 * basic variable has a side, which says which of its two errors is basic. For a parameter at its
 * desired value, neither is.
 */
final class ReducedCosts {
  /**
   * An updated reduced cost below this part of its terms may be accumulated rounding, and is
   * recomputed.
   */
  private static final double RECOMPUTE_TOLERANCE = 1e-9;

  /** A recomputed reduced cost below this part of its terms, some hundreds of ulps, is zero. */
  private static final double OPTIMALITY_TOLERANCE = 1e-13;

  /**
   * Once the tolerance is wider than this it may hide a true cost, so zero-weight variables no
   * longer break ties.
   */
  private static final double MAX_TIE_BREAK_TOLERANCE = 2e-12;

  /** Each time the simplex method cycles, the tolerance gives up one digit. */
  private static final double TOLERANCE_GROWTH = 10;

  /** A smaller cost comes from the stand-in for zero weights, 1e-100, and is summed apart. */
  private static final double MIN_TRUE_COST = 1e-80;

  /**
   * A move that breaks a tie may cost only the tolerance over this, so that its reverse never
   * counts as a saving.
   */
  private static final double TIE_BREAK_DIVISOR = 8;

  private final Tableau tableau;
  private final SparseMatrix solved;
  private final TableauPoint point;
  private final ObjectiveTerms objective;

  private boolean[] above = {};

  /** The slope that each basic variable last contributed. */
  private double[] slopes = {};

  /** What the basic variables add to the objective as each parameter grows. */
  private double[] gradients = {};

  private double[] magnitudes = {};
  private final IntSet candidates = new IntSet();
  private double tolerance = OPTIMALITY_TOLERANCE;
  private int savingLevel;
  private double tieBreakGradient;
  private double tieBreakMagnitude;

  ReducedCosts(Tableau tableau, ObjectiveTerms objective) {
    this.tableau = tableau;
    this.solved = tableau.solved();
    this.point = tableau.point();
    this.objective = objective;
  }

  void reserve(int capacity) {
    above = Arrays.copyOf(above, capacity);
    slopes = Arrays.copyOf(slopes, capacity);
    gradients = Arrays.copyOf(gradients, capacity);
    magnitudes = Arrays.copyOf(magnitudes, capacity);
    candidates.reserve(capacity);
  }

  void resetTolerance() {
    tolerance = OPTIMALITY_TOLERANCE;
  }

  /** Widens what counts as a tie. */
  void widenTolerance() {
    tolerance = Math.min(TOLERANCE_GROWTH * tolerance, RECOMPUTE_TOLERANCE);
  }

  /** The parameters that it may pay to move. */
  IntSet candidates() {
    return candidates;
  }

  /** Returns 1 if a basic variable counts as above its desired value, and otherwise -1. */
  double side(int basic) {
    return above[basic] ? 1 : -1;
  }

  /** Takes in the moves, pivots and changes of objective at the point's dirty unknowns. */
  void catchUp() {
    IntSet dirty = point.dirty();
    for (int i = 0; i < dirty.size(); i++) {
      int unknown = dirty.get(i);
      if (point.isBasic(unknown) && !Unknowns.isMarker(unknown)) {
        double desired = objective.desired(unknown);
        double error = point.value(unknown) - desired;
        boolean clear = Math.abs(error) > TableauTolerances.rounding(Math.abs(desired));
        setSide(unknown, desired < point.lower(unknown) || (clear ? error > 0 : above[unknown]));
      }
    }
    for (int i = 0; i < dirty.size(); i++) {
      int unknown = dirty.get(i);
      if (!point.isBasic(unknown) && !point.isFixed(unknown)) {
        refresh(unknown);
        candidates.add(unknown);
      }
    }
    dirty.clear();
  }

  /** A change of level reprices a basic variable's row even if its weight stays the same. */
  void levelChanged(int variable) {
    if (point.isBasic(variable)) {
      for (int i = 0; i < solved.size(variable); i++) {
        if (!point.isFixed(solved.crossing(variable, i))) {
          candidates.add(solved.crossing(variable, i));
        }
      }
    }
  }

  void flip(int basic) {
    setSide(basic, !above[basic]);
  }

  private void setSide(int basic, boolean isAbove) {
    above[basic] = isAbove;
    double slope = side(basic) * objective.weight(basic);
    if (slope != slopes[basic]) {
      addRow(basic, slope - slopes[basic], Math.abs(slope) + Math.abs(slopes[basic]));
      slopes[basic] = slope;
    }
  }

  private void addRow(int row, double factor, double magnitude) {
    for (int i = 0; i < solved.size(row); i++) {
      int parameter = solved.crossing(row, i);
      if (!point.isFixed(parameter)) {
        gradients[parameter] += factor * solved.inRow(row, i);
        magnitudes[parameter] += magnitude * Math.abs(solved.inRow(row, i));
        candidates.add(parameter);
      }
    }
  }

  /** Pivots, and carries the objective row along. The entering unknown is on the given side. */
  void pivot(int leaving, int entering, double enteringSide) {
    above[entering] = enteringSide > 0;
    slopes[entering] = side(entering) * objective.weight(entering);
    // The leaving variable's own slope is no longer part of any gradient.
    gradients[leaving] = -slopes[leaving];
    magnitudes[leaving] = Math.abs(slopes[leaving]);
    tableau.exchange(leaving, entering);
    addRow(
        entering,
        gradients[entering] + slopes[entering],
        magnitudes[entering] + objective.weight(entering));
  }

  /** Works out the gradient of a parameter from its column. */
  void refresh(int parameter) {
    double gradient = 0;
    double magnitude = 0;
    tieBreakGradient = 0;
    tieBreakMagnitude = 0;
    for (int i = 0; i < solved.size(parameter); i++) {
      int row = solved.crossing(parameter, i);
      if (!Unknowns.isMarker(row)) {
        double term = slopes[row] * solved.inColumn(parameter, i);
        if (objective.hasZeroWeight(row)) {
          tieBreakGradient += term;
          tieBreakMagnitude += Math.abs(term);
        } else {
          gradient += term;
          magnitude += Math.abs(term);
        }
      }
    }
    gradients[parameter] = gradient;
    magnitudes[parameter] = magnitude;
  }

  /** Returns the side of its desired value that a parameter is on as it starts to move. */
  double sideWhenMoving(int parameter, double direction) {
    double error = point.value(parameter) - objective.desired(parameter);
    return error == 0 ? direction : Math.signum(error);
  }

  /** Returns the running cost of a unit move up (1) or down (-1), which may be a little off. */
  double cost(int parameter, double direction) {
    return direction
        * (gradients[parameter]
            + sideWhenMoving(parameter, direction) * objective.weight(parameter));
  }

  /**
   * Returns what a unit move saves, or zero if it is barred or saves nothing. Variables of weight
   * zero count only where the others tie.
   */
  double saving(int parameter, double direction) {
    if (!(point.room(parameter, direction) > 0)) {
      return 0;
    }
    if (objective.hasLevels()) {
      return lexicographicSaving(parameter, direction);
    }
    double weight = objective.weight(parameter);
    double cost = cost(parameter, direction);
    if (Math.abs(cost) > RECOMPUTE_TOLERANCE * (magnitudes[parameter] + weight)
        && Math.abs(cost) > MIN_TRUE_COST) {
      return cost < 0 ? -cost : 0;
    }
    refresh(parameter);
    double own = sideWhenMoving(parameter, direction) * weight;
    boolean zeroWeight = objective.hasZeroWeight(parameter);
    cost = direction * (gradients[parameter] + (zeroWeight ? 0 : own));
    if (Math.abs(cost) > tolerance * magnitudes[parameter]) {
      return cost < 0 ? -cost : 0;
    }

    if (tolerance > MAX_TIE_BREAK_TOLERANCE
        || cost > OPTIMALITY_TOLERANCE / TIE_BREAK_DIVISOR * magnitudes[parameter]) {
      return 0;
    }
    cost = direction * (tieBreakGradient + (zeroWeight ? own : 0));
    return cost < -RECOMPUTE_TOLERANCE * tieBreakMagnitude ? -cost : 0;
  }

  /** Returns the level at which the last saving was found, if there are levels. */
  int savingLevel() {
    return savingLevel;
  }

  /** Returns the saving at the highest level that the move changes, worked out from its column. */
  private double lexicographicSaving(int parameter, double direction) {
    boolean isVariable = !Unknowns.isMarker(parameter);
    int level = Integer.MAX_VALUE;
    while (level != Integer.MIN_VALUE) {
      int next = Integer.MIN_VALUE;
      double cost = 0;
      double magnitude = 0;
      for (int i = isVariable ? -1 : 0; i < solved.size(parameter); i++) {
        int variable = i < 0 ? parameter : solved.crossing(parameter, i);
        int own = Unknowns.isMarker(variable) ? Integer.MIN_VALUE : objective.level(variable);
        if (own == level) {
          double rate =
              i < 0
                  ? sideWhenMoving(parameter, direction)
                  : side(variable) * solved.inColumn(parameter, i);
          cost += direction * rate * objective.weight(variable);
          magnitude += Math.abs(rate * objective.weight(variable));
        } else if (own < level && own > next) {
          next = own;
        }
      }
      if (Math.abs(cost) > tolerance * magnitude) {
        savingLevel = level;
        return cost < 0 ? -cost : 0;
      }
      level = next;
    }
    return 0;
  }
}
