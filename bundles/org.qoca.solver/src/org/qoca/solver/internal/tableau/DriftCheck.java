package org.qoca.solver.internal.tableau;

import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.IntSet;

/**
 * Checks a solution against the original constraints, at the variables that moved. Rounding in the
 * values is removed by iterative refinement through the quasi-inverse. A residual too large for
 * that is drift in the solved form, which is then rebuilt.
 */
final class DriftCheck {
  /**
   * Relative to the row's terms and the size of the move, a residual of thousands of ulps, which
   * rounding in the values cannot explain.
   */
  private static final double DRIFT_TOLERANCE = 1e-12;

  /** Refinement that has not converged after so many more rounds is left to the next check. */
  private static final int MAX_REFINEMENTS = 4;

  /** Added to the size that drift is measured against, so that rows near zero cause no rebuild. */
  private static final double MIN_DRIFT_SCALE = 100;

  /** An absolute residual that is ignored, scaled down when all moves are below 1. */
  private static final double NEGLIGIBLE_RESIDUAL = 1e-14;

  /** A residual is refined beyond this many times the rounding of evaluating it. */
  private static final double REFINEMENT_MARGIN = 4;

  /**
   * A bound is restored well before its violation would count as a contradiction: by this factor.
   */
  private static final double VIOLATION_DIVISOR = 4;

  private final EqualitySystem system;
  private final Tableau tableau;
  private final TableauPoint point;
  private final OriginalConstraints originals;
  private final IntSet markers = new IntSet();
  private final IntList outOfBounds = new IntList();
  private boolean drifted;

  DriftCheck(EqualitySystem system) {
    this.system = system;
    this.tableau = system.tableau();
    this.point = tableau.point();
    this.originals = tableau.originals();
  }

  /** Corrects residuals and violated bounds. Returns false if the point must be optimised again. */
  boolean passes(boolean mayRebuild) {
    drifted = false;
    boolean accurate = refine();
    if (drifted && mayRebuild) {
      tableau.rebuild();
    }
    for (int i = 0; !accurate && i < MAX_REFINEMENTS; i++) {
      if (refine()) {
        break;
      }
    }
    findOutOfBounds();
    system.restore(outOfBounds);
    return point.dirty().isEmpty();
  }

  /**
   * Returns whether the point meets the constraints to the loosest tolerance that an answer may.
   */
  boolean isTolerable() {
    collectMarkers();
    for (int i = 0; i < markers.size(); i++) {
      int marker = markers.get(i);
      double actual = originals.evaluate(marker, point);
      double violation = Math.abs(actual - point.clamp(marker, actual));
      if (!(violation <= TableauTolerances.lastResort(originals.magnitude(marker, point)))) {
        return false;
      }
    }
    return true;
  }

  private void collectMarkers() {
    SparseMatrix terms = originals.terms();
    IntSet moved = point.moved();
    markers.clear();
    for (int i = 0; i < moved.size(); i++) {
      int unknown = moved.get(i);
      if (Unknowns.isMarker(unknown)) {
        markers.add(unknown);
      } else {
        for (int k = 0; k < terms.size(unknown); k++) {
          markers.add(terms.crossing(unknown, k));
        }
      }
    }
  }

  /** One round of iterative refinement. Returns whether none was needed. */
  private boolean refine() {
    collectMarkers();
    boolean accurate = true;
    double floor = NEGLIGIBLE_RESIDUAL * Math.min(1, point.moveScale());
    for (int i = 0; i < markers.size(); i++) {
      int marker = markers.get(i);
      double actual = originals.evaluate(marker, point);
      double residual = Math.abs(actual - point.value(marker));
      if (residual > floor) {
        double magnitude = originals.magnitude(marker, point);
        drifted |= residual > DRIFT_TOLERANCE * (MIN_DRIFT_SCALE + magnitude + point.moveScale());
        if (!point.isBasic(marker)
            && residual > REFINEMENT_MARGIN * TableauTolerances.rounding(magnitude) + floor) {
          tableau.moveDependents(marker, point.value(marker) - actual);
          accurate = false;
        }
      }
      if (point.isBasic(marker)) {
        point.refreshValue(marker, actual);
      }
    }
    return accurate;
  }

  private void findOutOfBounds() {
    outOfBounds.clear();
    for (int i = 0; i < markers.size(); i++) {
      noteIfOutOfBounds(markers.get(i));
    }
    IntSet moved = point.moved();
    for (int i = 0; i < moved.size(); i++) {
      if (!Unknowns.isMarker(moved.get(i))) {
        noteIfOutOfBounds(moved.get(i));
      }
    }
  }

  private void noteIfOutOfBounds(int unknown) {
    double violation = Math.abs(point.shortfall(unknown));
    if (violation > 0) {
      double magnitude = originals.magnitude(unknown, point) + Math.min(1, point.moveScale());
      if (violation > TableauTolerances.contradiction(magnitude) / VIOLATION_DIVISOR
          && (violation > 2 * TableauTolerances.rounding(tableau.magnitudeBehind(unknown))
              || system.mostMagnifiedMarker(unknown) >= 0)) {
        outOfBounds.add(unknown);
      }
    }
  }
}
