package org.qoca.solver.internal.tableau;

import org.qoca.solver.Comparison;
import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.LinearRow;
import org.qoca.solver.internal.WorkMonitor;

/**
 * Keeps equations in solved form by incremental Gauss-Jordan elimination, and the tableau's point
 * on them (QCLinEqSystem). It seeks no closest solution. A change that fails is rolled back
 * exactly.
 */
class EqualitySystem {
  /**
   * A row with a larger entry at a marker amplifies that constraint's rounding enough to be worth
   * exchanging with it. Tuned: accuracy against extra pivots.
   */
  private static final double LARGE_ENTRY = 4;

  private final Tableau tableau;
  private final TableauPoint point;
  private final SparseMatrix solved;
  private final OriginalConstraints originals;
  private final IntList conflict = new IntList();
  private double[] certificate = {};
  private boolean proofIsSound;

  EqualitySystem(WorkMonitor monitor) {
    tableau = new Tableau(monitor);
    point = tableau.point();
    solved = tableau.solved();
    originals = tableau.originals();
  }

  /**
   * The multiplier of each constraint in that proof, for its coefficients as the caller gave them.
   */
  final double[] certificate() {
    return certificate;
  }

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

  /** Equations go first, since no inequality can yet block their pivots. */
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
    point.dirty().add(marker);
    eliminate(marker);
    return true;
  }

  /**
   * Gives an unknown its bounds and moves the point within them. Before refusing on a row that does
   * not match the original constraints, it rebuilds the tableau and tries again.
   */
  final boolean admit(int unknown) {
    enforce(unknown, originals.constant(unknown));
    if (point.isBasic(unknown)) {
      point.refreshValue(unknown, originals.evaluate(unknown, point));
      double shortfall = Math.abs(point.shortfall(unknown));
      if (shortfall == 0
          || shortfall <= TableauTolerances.rounding(originals.magnitude(unknown, point))) {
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
      return holdsWithinTolerance(marker);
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
   * Decides whether a row that violates its bound, and that no parameter can improve, proves
   * infeasibility. The violation is recomputed from the original constraints, so that errors in the
   * point and in the row cancel.
   */
  final boolean holdsWithinTolerance(int row) {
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
    double violation = originals.constant(row) - best;
    if ((point.isFixed(row) ? Math.abs(violation) : sign * violation)
        > TableauTolerances.contradiction(magnitude)) {
      recordConflict(row, Math.signum(violation));
      return false;
    }
    point.refreshValue(row, bestWithinBounds);
    // An equation that magnifies another is about to trade places with it.
    if (!point.isFixed(row) || mostMagnifiedMarker(row) < 0) {
      shiftBound(row, magnitude);
    }
    return true;
  }

  /**
   * Bound shifting: moves one bound by enough to remove a tolerated violation, which would
   * otherwise pass from row to row. A violation that is large for the row itself is charged to the
   * constraint that amplified it most.
   */
  private void shiftBound(int row, double magnitude) {
    double violation = point.shortfall(row);
    double own = originals.magnitude(row, point);
    int shifted = -1;
    if (Math.abs(violation)
        > TableauTolerances.contradiction(own) + TableauTolerances.rounding(point.moveScale())) {
      shifted = mostMagnifiedMarker(row);
    }
    if (shifted >= 0) {
      int parameter = solved.crossing(row, shifted);
      double bound = point.value(parameter) + violation / solved.inRow(row, shifted);
      enforce(parameter, bound);
      tableau.moveTo(parameter, bound);
      point.setValue(row, point.clamp(row, point.value(row)));
    } else if (Math.abs(violation) > TableauTolerances.rounding(magnitude)) {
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

  private void recordConflict(int row, double sign) {
    certificate = new double[solved.size(row) + 1];
    proofIsSound = tableau.isSound(row);
    conflict.clear();
    for (int i = -1; i < solved.size(row); i++) {
      int unknown = i < 0 ? row : solved.crossing(row, i);
      if (Unknowns.isMarker(unknown)) {
        certificate[conflict.size()] =
            sign * (i < 0 ? 1 : -solved.inRow(row, i)) * originals.scale(unknown);
        conflict.add(Unknowns.number(unknown));
      }
    }
  }

  /** Brings unknowns back within their bounds, or as near as can be. */
  final void restore(IntList outOfBounds) {
    for (int i = 0; i < outOfBounds.size(); i++) {
      point.removeBounds(outOfBounds.get(i));
    }
    for (int i = 0; i < outOfBounds.size(); i++) {
      int violator = outOfBounds.get(i);
      if (!admit(violator)) {
        // It was accepted among larger numbers, whose rounding hid the contradiction.
        if (Math.abs(point.shortfall(violator))
            > TableauTolerances.lastResort(tableau.magnitudeBehind(violator))) {
          throw IterationLimit.illConditioned();
        }
        shiftBound(violator, 0);
      }
      eliminate(violator);
    }
  }
}
