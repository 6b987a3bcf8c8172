package org.qoca.solver.internal.tableau;

import java.util.Arrays;
import java.util.stream.IntStream;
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

  /** The levels that have been used, in descending order, each with an objective row of its own. */
  private int[] levels = {0};

  /** By level: what the basic variables add to the objective as each parameter grows. */
  private double[][] gradients = {{}};

  private double[][] magnitudes = {{}};
  private final IntSet candidates = new IntSet();
  private double tolerance = OPTIMALITY_TOLERANCE;
  private int decidingLevel;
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
    for (int level : levels) {
      gradients[level] = Arrays.copyOf(gradients[level], capacity);
      magnitudes[level] = Arrays.copyOf(magnitudes[level], capacity);
    }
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

  /** To be called before a variable changes level. Its slope returns when it is next dirty. */
  void prepareLevel(int variable, int level) {
    if (level >= gradients.length) {
      gradients = Arrays.copyOf(gradients, level + 1);
      magnitudes = Arrays.copyOf(magnitudes, level + 1);
    }
    if (gradients[level] == null) {
      gradients[level] = new double[slopes.length];
      magnitudes[level] = new double[slopes.length];
      levels =
          IntStream.iterate(gradients.length - 1, used -> used >= 0, used -> used - 1)
              .filter(used -> gradients[used] != null)
              .toArray();
    }
    if (level != objective.level(variable) && point.isBasic(variable)) {
      setSlope(variable, 0);
    }
  }

  void flip(int basic) {
    setSide(basic, !above[basic]);
  }

  private void setSide(int basic, boolean isAbove) {
    above[basic] = isAbove;
    setSlope(basic, side(basic) * objective.weight(basic));
  }

  private void setSlope(int basic, double slope) {
    if (slope != slopes[basic]) {
      addRow(
          objective.level(basic),
          basic,
          slope - slopes[basic],
          Math.abs(slope) + Math.abs(slopes[basic]));
      slopes[basic] = slope;
    }
  }

  private void addRow(int level, int row, double factor, double magnitude) {
    double[] levelGradients = gradients[level];
    double[] levelMagnitudes = magnitudes[level];
    for (int i = 0; i < solved.size(row); i++) {
      int parameter = solved.crossing(row, i);
      if (!point.isFixed(parameter)) {
        levelGradients[parameter] += factor * solved.inRow(row, i);
        levelMagnitudes[parameter] += magnitude * Math.abs(solved.inRow(row, i));
        candidates.add(parameter);
      }
    }
  }

  /** Pivots, and carries the objective row along. The entering unknown is on the given side. */
  void pivot(int leaving, int entering, double enteringSide) {
    above[entering] = enteringSide > 0;
    slopes[entering] = side(entering) * objective.weight(entering);
    // The leaving variable's own slope is no longer part of any gradient.
    clear(leaving);
    gradients[objective.level(leaving)][leaving] = -slopes[leaving];
    magnitudes[objective.level(leaving)][leaving] = Math.abs(slopes[leaving]);
    tableau.exchange(leaving, entering);
    for (int level : levels) {
      double weight = objective.weight(entering, level);
      double magnitude = magnitudes[level][entering] + weight;
      if (magnitude > 0 || level == 0) {
        addRow(level, entering, gradients[level][entering] + side(entering) * weight, magnitude);
      }
    }
  }

  private void clear(int parameter) {
    for (int level : levels) {
      gradients[level][parameter] = 0;
      magnitudes[level][parameter] = 0;
    }
  }

  /** Works out the gradient of a parameter from its column. */
  void refresh(int parameter) {
    clear(parameter);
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
        } else if (objective.level(row) > 0) {
          gradients[objective.level(row)][parameter] += term;
          magnitudes[objective.level(row)][parameter] += Math.abs(term);
        } else {
          gradient += term;
          magnitude += Math.abs(term);
        }
      }
    }
    gradients[0][parameter] = gradient;
    magnitudes[0][parameter] = magnitude;
  }

  /** Returns the side of its desired value that a parameter is on as it starts to move. */
  double sideWhenMoving(int parameter, double direction) {
    double error = point.value(parameter) - objective.desired(parameter);
    return error == 0 ? direction : Math.signum(error);
  }

  /**
   * Returns the running cost of a unit move up (1) or down (-1), which may be a little off, at the
   * highest level that clearly has one.
   */
  double cost(int parameter, double direction) {
    for (int i = 0; i < levels.length - 1; i++) {
      double magnitude = magnitude(levels[i], parameter);
      if (magnitude > 0) {
        double cost = cost(levels[i], parameter, direction);
        if (Math.abs(cost) > RECOMPUTE_TOLERANCE * magnitude) {
          decidingLevel = levels[i];
          return cost;
        }
      }
    }
    decidingLevel = 0;
    return cost(0, parameter, direction);
  }

  private double cost(int level, int parameter, double direction) {
    return direction
        * (gradients[level][parameter]
            + sideWhenMoving(parameter, direction) * objective.weight(parameter, level));
  }

  private double magnitude(int level, int parameter) {
    return magnitudes[level][parameter] + objective.weight(parameter, level);
  }

  /**
   * Returns what a unit move saves, or zero if it is barred or saves nothing. Variables of weight
   * zero count only where the others tie.
   */
  double saving(int parameter, double direction) {
    if (!(point.room(parameter, direction) > 0)) {
      return 0;
    }
    for (int i = 0; i < levels.length - 1; i++) {
      double cost = settledCost(levels[i], parameter, direction);
      if (cost != 0) {
        decidingLevel = levels[i];
        return cost < 0 ? -cost : 0;
      }
    }
    decidingLevel = 0;
    return savingAtLevelZero(parameter, direction);
  }

  /** Returns a cost that is sure not to be rounding, or else zero. */
  private double settledCost(int level, int parameter, double direction) {
    if (magnitude(level, parameter) == 0) {
      return 0;
    }
    double cost = cost(level, parameter, direction);
    if (Math.abs(cost) <= RECOMPUTE_TOLERANCE * magnitude(level, parameter)) {
      refresh(parameter);
      cost = cost(level, parameter, direction);
    }
    return Math.abs(cost) > tolerance * magnitude(level, parameter) ? cost : 0;
  }

  private double savingAtLevelZero(int parameter, double direction) {
    double weight = objective.weight(parameter, 0);
    double cost = cost(0, parameter, direction);
    if (Math.abs(cost) > RECOMPUTE_TOLERANCE * magnitude(0, parameter)
        && Math.abs(cost) > MIN_TRUE_COST) {
      return cost < 0 ? -cost : 0;
    }
    refresh(parameter);
    double own = sideWhenMoving(parameter, direction) * weight;
    boolean zeroWeight = objective.hasZeroWeight(parameter);
    cost = direction * (gradients[0][parameter] + (zeroWeight ? 0 : own));
    if (Math.abs(cost) > tolerance * magnitudes[0][parameter]) {
      return cost < 0 ? -cost : 0;
    }

    if (tolerance > MAX_TIE_BREAK_TOLERANCE
        || cost > OPTIMALITY_TOLERANCE / TIE_BREAK_DIVISOR * magnitudes[0][parameter]) {
      return 0;
    }
    cost = direction * (tieBreakGradient + (zeroWeight ? own : 0));
    return cost < -RECOMPUTE_TOLERANCE * tieBreakMagnitude ? -cost : 0;
  }

  /** Returns the level of the last cost or saving. */
  int decidingLevel() {
    return decidingLevel;
  }
}
