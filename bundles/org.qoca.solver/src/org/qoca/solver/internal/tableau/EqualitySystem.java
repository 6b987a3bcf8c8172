package org.qoca.solver.internal.tableau;

import org.qoca.solver.Comparison;
import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.LinearRow;

/**
 * Keeps equations in solved form by incremental Gauss-Jordan elimination, and the tableau's point
 * on them (QCLinEqSystem). It seeks no closest solution. A change that fails is rolled back
 * exactly.
 */
class EqualitySystem {
  private static final double LARGE_ENTRY = 4;

  private final Tableau tableau = new Tableau();
  private final Point point = tableau.point();
  private final SparseMatrix solved = tableau.solved();
  private final Originals originals = tableau.originals();
  private final IntList conflict = new IntList();
  private boolean proofIsSound;

  final Tableau tableau() {
    return tableau;
  }

  /** The constraints in the proof that the last refused change had no solution. */
  final int[] conflict() {
    return conflict.toArray();
  }

  final void addVariable(int unknown, double value, boolean nonNegative) {
    tableau.addVariable(unknown, nonNegative ? Math.max(0, value) : value);
    if (nonNegative) {
      enforce(unknown, 0);
      if (value < 0) {
        point.moved().add(unknown);
      }
    }
  }

  final boolean add(LinearRow row) {
    int marker = tableau.addRow(row);
    tableau.begin();
    if (!admit(marker)) {
      tableau.rollBack();
      tableau.removeRow(marker);
      return false;
    }
    tableau.commit();
    eliminate(marker);
    return true;
  }

  /** Equations go first, since no inequality can yet be in their way. */
  final boolean addAll(LinearRow[] rows) {
    int[] markers = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      markers[i] = tableau.addRow(rows[i]);
    }
    tableau.begin();
    if (admitAll(markers, true) && admitAll(markers, false)) {
      tableau.commit();
      return true;
    }
    tableau.rollBack();
    for (int i = markers.length - 1; i >= 0; i--) {
      tableau.removeRow(markers[i]);
    }
    return false;
  }

  private boolean admitAll(int[] markers, boolean equations) {
    for (int marker : markers) {
      if ((originals.comparison(marker) == Comparison.EQUAL) == equations) {
        if (!admit(marker)) {
          return false;
        }
        eliminate(marker);
      }
    }
    return true;
  }

  final boolean changeRhs(int marker, double rhs) {
    double before = originals.rhs(marker);
    originals.setRhs(marker, rhs);
    tableau.begin();
    if (!admit(marker)) {
      tableau.rollBack();
      originals.setRhs(marker, before);
      return false;
    }
    tableau.commit();
    point.disturbed().add(marker);
    eliminate(marker);
    return true;
  }

  /** Gives an unknown its bounds and moves the point within them. Only a sound proof refuses. */
  final boolean admit(int unknown) {
    enforce(unknown, originals.constant(unknown));
    if (point.isBasic(unknown)) {
      point.refreshValue(unknown, originals.evaluate(unknown, point));
      double shortfall = Math.abs(point.shortfall(unknown));
      if (shortfall == 0 || shortfall <= Tolerances.rounding(originals.magnitude(unknown, point))) {
        return true;
      }
    }
    if (satisfy(unknown)) {
      return true;
    }
    if (proofIsSound) {
      return false;
    }
    tableau.rebuild();
    return satisfy(unknown);
  }

  final void enforce(int unknown, double bound) {
    Comparison comparison = originals.comparison(unknown);
    point.setBounds(
        unknown,
        comparison == Comparison.AT_MOST ? Double.NEGATIVE_INFINITY : bound,
        comparison == Comparison.AT_LEAST ? Double.POSITIVE_INFINITY : bound);
  }

  /** Brings one unknown within its bounds and keeps the others in theirs, if that can be done. */
  boolean satisfy(int marker) {
    double target = point.clamp(marker, point.value(marker));
    if (!point.isBasic(marker)) {
      int redundant = tableau.redundantRowIn(marker);
      if (redundant == Unknowns.NONE) {
        tableau.moveTo(marker, target);
        return true;
      }
      tableau.pivot(redundant, marker);
      point.setValue(redundant, point.lower(redundant));
    }
    int position = movablePivotIn(marker);
    if (position < 0) {
      return holdsButForRounding(marker);
    }
    int parameter = solved.crossing(marker, position);
    double change = point.shortfall(marker) / solved.inRow(marker, position);
    tableau.moveTo(parameter, point.value(parameter) + change);
    return true;
  }

  private int movablePivotIn(int row) {
    return tableau.stablePivotIn(row, position -> !point.isFixed(solved.crossing(row, position)));
  }

  /**
   * Solves an equation for one of its unknowns. If it has none left, it is redundant, and only
   * trades places with an equation whose rounding it would magnify.
   */
  final void eliminate(int marker) {
    if (point.isBasic(marker) && point.isFixed(marker)) {
      int position = movablePivotIn(marker);
      position = position < 0 ? mostMagnifiedMarker(marker) : position;
      if (position >= 0) {
        tableau.pivot(marker, solved.crossing(marker, position));
        point.setValue(marker, point.lower(marker));
        point.moved().add(marker);
      }
    }
  }

  /**
   * Judges a row that misses its bound although none of its parameters can help. The miss is worked
   * out from the original constraints, so that errors in the point and in the row cancel.
   */
  final boolean holdsButForRounding(int row) {
    double sign = Math.signum(point.shortfall(row));
    double best = originals.evaluate(row, point);
    double bestWithinBounds = best;
    double magnitude = tableau.magnitudeBehind(row);
    for (int i = 0; i < solved.size(row); i++) {
      int parameter = solved.crossing(row, i);
      double entry = solved.inRow(row, i);
      double actual = originals.evaluate(parameter, point);
      best += entry * (originals.constant(parameter) - actual);
      bestWithinBounds += entry * (point.value(parameter) - actual);
    }
    double miss = originals.constant(row) - best;
    if ((point.isFixed(row) ? Math.abs(miss) : sign * miss) > Tolerances.contradiction(magnitude)) {
      recordConflict(row);
      return false;
    }
    point.refreshValue(row, bestWithinBounds);
    // An equation that magnifies another is about to trade places with it.
    if (!point.isFixed(row) || mostMagnifiedMarker(row) < 0) {
      giveWay(row, magnitude);
    }
    return true;
  }

  /**
   * Moves one bound by enough to end a tolerated contradiction, which would otherwise be chased
   * from row to row. A miss that shows in the row itself goes to the constraint that magnified it
   * most.
   */
  private void giveWay(int row, double magnitude) {
    double miss = point.shortfall(row);
    double own = originals.magnitude(row, point);
    int yielding = -1;
    if (Math.abs(miss) > Tolerances.contradiction(own) + Tolerances.rounding(point.reach())) {
      yielding = mostMagnifiedMarker(row);
    }
    if (yielding >= 0) {
      int parameter = solved.crossing(row, yielding);
      double bound = point.value(parameter) + miss / solved.inRow(row, yielding);
      enforce(parameter, bound);
      tableau.moveTo(parameter, bound);
      point.setValue(row, point.clamp(row, point.value(row)));
    } else if (Math.abs(miss) > Tolerances.rounding(magnitude)) {
      enforce(row, point.value(row));
    }
  }

  /** Returns the position of the largest entry at a marker, if it is large, and otherwise -1. */
  final int mostMagnifiedMarker(int row) {
    int best = -1;
    double largest = LARGE_ENTRY;
    for (int i = 0; point.isBasic(row) && i < solved.size(row); i++) {
      if (Unknowns.isMarker(solved.crossing(row, i)) && Math.abs(solved.inRow(row, i)) > largest) {
        largest = Math.abs(solved.inRow(row, i));
        best = i;
      }
    }
    return best;
  }

  private void recordConflict(int row) {
    proofIsSound = tableau.isSound(row);
    conflict.clear();
    for (int i = -1; i < solved.size(row); i++) {
      int unknown = i < 0 ? row : solved.crossing(row, i);
      if (Unknowns.isMarker(unknown)) {
        conflict.add(Unknowns.number(unknown));
      }
    }
  }

  /** Brings unknowns that have strayed back within their bounds, or as near as can be. */
  final void restore(IntList strays) {
    for (int i = 0; i < strays.size(); i++) {
      point.removeBounds(strays.get(i));
    }
    for (int i = 0; i < strays.size(); i++) {
      int stray = strays.get(i);
      if (!admit(stray)) {
        // It was accepted among larger numbers, whose rounding hid the contradiction.
        if (Math.abs(point.shortfall(stray))
            > Tolerances.lastResort(tableau.magnitudeBehind(stray))) {
          throw StepLimit.illConditioned();
        }
        giveWay(stray, 0);
      }
      eliminate(stray);
    }
  }
}
