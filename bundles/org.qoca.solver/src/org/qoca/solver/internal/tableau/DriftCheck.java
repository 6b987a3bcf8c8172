package org.qoca.solver.internal.tableau;

import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.IntSet;

/**
 * Holds a solution against the original constraints, at the variables that moved. Rounding in the
 * values is taken out through the quasi-inverse; an error too large for that is drift in the solved
 * form, which is then rebuilt.
 */
final class DriftCheck {
  /** Relative to the move that caused it, a residual this large is not rounding in the values. */
  private static final double DRIFT = 1e-12;

  private static final int REFINEMENTS = 4;

  private final EqualitySystem system;
  private final Tableau tableau;
  private final Point point;
  private final Originals originals;
  private final IntSet markers = new IntSet();
  private final IntList strays = new IntList();
  private boolean drifted;

  DriftCheck(EqualitySystem system) {
    this.system = system;
    this.tableau = system.tableau();
    this.point = tableau.point();
    this.originals = tableau.originals();
  }

  /** Corrects what it finds, which disturbs the point. Returns whether there was nothing. */
  boolean passes(boolean mayRebuild) {
    drifted = false;
    boolean accurate = refine();
    if (drifted && mayRebuild) {
      tableau.rebuild();
    }
    for (int i = 0; !accurate && i < REFINEMENTS; i++) {
      if (refine()) {
        break;
      }
    }
    findStrays();
    system.restore(strays);
    return point.disturbed().isEmpty();
  }

  /** Returns whether the point meets the constraints well enough to be given out in a pinch. */
  boolean isTolerable() {
    collectMarkers();
    for (int i = 0; i < markers.size(); i++) {
      int marker = markers.get(i);
      double actual = originals.evaluate(marker, point);
      double miss = Math.abs(actual - point.clamp(marker, actual));
      if (!(miss <= Tolerances.lastResort(originals.magnitude(marker, point)))) {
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
    double floor = 1e-14 * Math.min(1, point.reach());
    for (int i = 0; i < markers.size(); i++) {
      int marker = markers.get(i);
      double actual = originals.evaluate(marker, point);
      double residual = Math.abs(actual - point.value(marker));
      if (residual > floor) {
        double magnitude = originals.magnitude(marker, point);
        drifted |= residual > DRIFT * (100 + magnitude + point.reach());
        if (!point.isBasic(marker) && residual > 4 * Tolerances.rounding(magnitude) + floor) {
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

  private void findStrays() {
    strays.clear();
    for (int i = 0; i < markers.size(); i++) {
      noteIfStray(markers.get(i));
    }
    IntSet moved = point.moved();
    for (int i = 0; i < moved.size(); i++) {
      if (!Unknowns.isMarker(moved.get(i))) {
        noteIfStray(moved.get(i));
      }
    }
  }

  private void noteIfStray(int unknown) {
    double miss = Math.abs(point.shortfall(unknown));
    if (miss > 0) {
      double magnitude = originals.magnitude(unknown, point) + Math.min(1, point.reach());
      if (miss > Tolerances.contradiction(magnitude) / 4
          && (miss > 2 * Tolerances.rounding(tableau.magnitudeBehind(unknown))
              || system.mostMagnifiedMarker(unknown) >= 0)) {
        strays.add(unknown);
      }
    }
  }
}
