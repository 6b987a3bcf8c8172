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
  /** A running cost this close to zero, against all that went into it, is worked out afresh. */
  private static final double UNCERTAIN = 1e-9;

  /** A fresh cost this close to zero is a tie. */
  private static final double TIE = 1e-13;

  /**
   * A tie this loose may hide a true cost, which weightless variables must not be allowed to incur.
   */
  private static final double LOOSE_TIE = 2e-12;

  private final Tableau tableau;
  private final SparseMatrix solved;
  private final Point point;
  private final Goals goals;

  private boolean[] above = {};

  /** The slope that each basic variable last contributed. */
  private double[] slopes = {};

  /** What the basic variables add to the objective as each parameter grows. */
  private double[] gradients = {};

  private double[] magnitudes = {};
  private final IntSet candidates = new IntSet();
  private double tie = TIE;
  private double faintGradient;
  private double faintMagnitude;

  ReducedCosts(Tableau tableau, Goals goals) {
    this.tableau = tableau;
    this.solved = tableau.solved();
    this.point = tableau.point();
    this.goals = goals;
  }

  void reserve(int capacity) {
    above = Arrays.copyOf(above, capacity);
    slopes = Arrays.copyOf(slopes, capacity);
    gradients = Arrays.copyOf(gradients, capacity);
    magnitudes = Arrays.copyOf(magnitudes, capacity);
    candidates.reserve(capacity);
  }

  void trustFully() {
    tie = TIE;
  }

  /** Widens what counts as a tie. */
  void trustLess() {
    tie = Math.min(10 * tie, UNCERTAIN);
  }

  /** The parameters that it may pay to move. */
  IntSet candidates() {
    return candidates;
  }

  /** Returns 1 if a basic variable counts as above its desired value, and otherwise -1. */
  double side(int basic) {
    return above[basic] ? 1 : -1;
  }

  /** Takes in the moves, pivots and new goals that have disturbed the point. */
  void catchUp() {
    IntSet disturbed = point.disturbed();
    for (int i = 0; i < disturbed.size(); i++) {
      int unknown = disturbed.get(i);
      if (point.isBasic(unknown) && !Unknowns.isMarker(unknown)) {
        double desired = goals.desired(unknown);
        double error = point.value(unknown) - desired;
        boolean clear = Math.abs(error) > Tolerances.rounding(Math.abs(desired));
        setSide(unknown, desired < point.lower(unknown) || (clear ? error > 0 : above[unknown]));
      }
    }
    for (int i = 0; i < disturbed.size(); i++) {
      int unknown = disturbed.get(i);
      if (!point.isBasic(unknown) && !point.isFixed(unknown)) {
        refresh(unknown);
        candidates.add(unknown);
      }
    }
    disturbed.clear();
  }

  void flip(int basic) {
    setSide(basic, !above[basic]);
  }

  private void setSide(int basic, boolean isAbove) {
    above[basic] = isAbove;
    double slope = side(basic) * goals.weight(basic);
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
    slopes[entering] = side(entering) * goals.weight(entering);
    // The leaving variable's own slope is no longer part of any gradient.
    gradients[leaving] = -slopes[leaving];
    magnitudes[leaving] = Math.abs(slopes[leaving]);
    tableau.exchange(leaving, entering);
    addRow(
        entering,
        gradients[entering] + slopes[entering],
        magnitudes[entering] + goals.weight(entering));
  }

  /** Works out the gradient of a parameter from its column. */
  void refresh(int parameter) {
    double gradient = 0;
    double magnitude = 0;
    faintGradient = 0;
    faintMagnitude = 0;
    for (int i = 0; i < solved.size(parameter); i++) {
      int row = solved.crossing(parameter, i);
      if (!Unknowns.isMarker(row)) {
        double term = slopes[row] * solved.inColumn(parameter, i);
        if (goals.isFaint(row)) {
          faintGradient += term;
          faintMagnitude += Math.abs(term);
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
    double error = point.value(parameter) - goals.desired(parameter);
    return error == 0 ? direction : Math.signum(error);
  }

  /** Returns the running cost of a unit move up (1) or down (-1), which may be a little off. */
  double cost(int parameter, double direction) {
    return direction
        * (gradients[parameter] + sideWhenMoving(parameter, direction) * goals.weight(parameter));
  }

  /**
   * Returns what a unit move saves, or zero if it is barred or saves nothing. Variables of weight
   * zero count only where the others tie.
   */
  double saving(int parameter, double direction) {
    if (!(point.room(parameter, direction) > 0)) {
      return 0;
    }
    double weight = goals.weight(parameter);
    double cost = cost(parameter, direction);
    if (Math.abs(cost) > UNCERTAIN * (magnitudes[parameter] + weight) && Math.abs(cost) > 1e-80) {
      return cost < 0 ? -cost : 0;
    }
    refresh(parameter);
    double own = sideWhenMoving(parameter, direction) * weight;
    boolean faint = goals.isFaint(parameter);
    cost = direction * (gradients[parameter] + (faint ? 0 : own));
    if (Math.abs(cost) > tie * magnitudes[parameter]) {
      return cost < 0 ? -cost : 0;
    }
    // The margin keeps a move made for the weightless from being undone as a saving.
    if (tie > LOOSE_TIE || cost > TIE / 8 * magnitudes[parameter]) {
      return 0;
    }
    cost = direction * (faintGradient + (faint ? own : 0));
    return cost < -UNCERTAIN * faintMagnitude ? -cost : 0;
  }
}
