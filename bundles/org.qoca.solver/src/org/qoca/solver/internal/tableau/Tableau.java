package org.qoca.solver.internal.tableau;

import java.util.function.IntPredicate;
import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.IntSet;
import org.qoca.solver.internal.LinearRow;
import org.qoca.solver.internal.WorkMonitor;

/**
 * The original constraints, their solved form with its quasi-inverse (QCTableau), and a point that
 * satisfies it. A row gives a basic unknown in terms of the parameters. Its entries at markers say
 * how much of each original constraint went into it, and so are its row of the quasi-inverse.
 */
final class Tableau {
  /**
   * Threshold pivoting: a pivot may be this part of the largest entry, for the sake of less fill.
   */
  private static final double PIVOT_THRESHOLD = 0.6;

  /** The same for a singleton column, from which no error can spread to other rows. */
  private static final double SINGLETON_PIVOT_THRESHOLD = 0.01;

  /**
   * In removing a constraint, a marker's row is the pivot only if its entry is ten times larger.
   */
  private static final double MARKER_ROW_PREFERENCE = 0.1;

  /**
   * Relative to its largest entry, how far a row may be from the originals and prove a conflict.
   * Tuned: a failure costs a rebuild.
   */
  private static final double CERTIFICATE_TOLERANCE = 1e-11;

  /** A rebuild waits for one pivot for each so many unknowns, which amortises its cost. */
  private static final int UNKNOWNS_PER_PIVOT_BEFORE_REBUILD = 8;

  /**
   * A row with an entry above this, or below its reciprocal, amplifies rounding to within a few
   * digits of the tolerances, and puts the answer in doubt.
   */
  private static final double MAX_TRUSTED_GROWTH = 0x1p16;

  private final WorkMonitor monitor;
  private final IntList doubts = new IntList();
  private final OriginalConstraints originals = new OriginalConstraints();
  private final SparseMatrix solved = new SparseMatrix();
  private final GaussJordanPivot pivoter = new GaussJordanPivot(solved);
  private final TableauPoint point = new TableauPoint();
  private final EntryCheck entryCheck = new EntryCheck(solved, originals.terms());
  private final SparseAccumulator sum = new SparseAccumulator();
  private int capacity;
  private long revision;
  private long revisionAtRebuild;

  /** Whether errors have grown large enough to outlive a cancellation. */
  private boolean inaccurate;

  private long revisionAtBegin;
  private long revisionAtRebuildAtBegin;
  private boolean inaccurateAtBegin;

  Tableau(WorkMonitor monitor) {
    this.monitor = monitor;
  }

  WorkMonitor monitor() {
    return monitor;
  }

  /** Variables near which a pivot has amplified rounding. */
  IntList doubts() {
    return doubts;
  }

  /** Notes a doubt about the component of an unknown. */
  void doubt(int unknown) {
    SparseMatrix terms = originals.terms();
    if (!Unknowns.isMarker(unknown) || terms.size(unknown) > 0) {
      doubts.add(
          Unknowns.number(Unknowns.isMarker(unknown) ? terms.crossing(unknown, 0) : unknown));
    }
  }

  /** Doubts a row whose entries are far from the size of the original coefficients. */
  void checkGrowth(int row) {
    for (int i = 0; i < solved.size(row); i++) {
      double size = Math.abs(solved.inRow(row, i));
      if (size > MAX_TRUSTED_GROWTH || size < 1 / MAX_TRUSTED_GROWTH) {
        doubt(row);
        return;
      }
    }
  }

  OriginalConstraints originals() {
    return originals;
  }

  SparseMatrix solved() {
    return solved;
  }

  TableauPoint point() {
    return point;
  }

  /** A number above that of every unknown. */
  int capacity() {
    return capacity;
  }

  /** A number that changes whenever the rows of the variables do. */
  long revision() {
    return revision;
  }

  private void reserve(int unknown) {
    if (unknown >= capacity) {
      capacity = Math.max(32, 2 * unknown);
      originals.reserve(capacity);
      solved.reserve(capacity);
      pivoter.reserve(capacity);
      point.reserve(capacity);
      entryCheck.reserve(capacity);
      sum.reserve(capacity);
    }
  }

  void addVariable(int unknown, double value) {
    reserve(unknown);
    point.enter(unknown, value, false);
  }

  void removeVariable(int unknown) {
    solved.release(unknown);
    originals.terms().release(unknown);
    point.leave(unknown);
  }

  /** Adds a row for the constraint's marker, which has no bounds yet, and returns the marker. */
  int addRow(LinearRow row) {
    int marker = Unknowns.ofConstraint(row.id());
    reserve(marker);
    originals.add(marker, row);
    point.enter(marker, originals.evaluate(marker, point), true);
    SparseMatrix terms = originals.terms();
    sum.clear();
    for (int i = 0; i < terms.size(marker); i++) {
      int variable = terms.crossing(marker, i);
      if (point.isBasic(variable)) {
        sum.addRow(solved, variable, terms.inRow(marker, i));
      } else {
        sum.add(variable, terms.inRow(marker, i));
      }
    }
    for (int i = 0; i < sum.size(); i++) {
      if (!sum.cancels(sum.unknown(i), TableauTolerances.CANCELLED)) {
        solved.append(marker, sum.unknown(i), sum.sum(sum.unknown(i)));
      }
    }
    for (int i = 0; i < sum.size(); i++) {
      int parameter = sum.unknown(i);
      if ((sum.cancels(parameter, TableauTolerances.SUSPECT_CANCELLATION)
              || Math.abs(sum.sum(parameter)) < originals.leastTrusted())
          && !sum.cancels(parameter, TableauTolerances.CANCELLED)) {
        entryCheck.correct(marker, parameter);
      }
    }
    checkGrowth(marker);
    return marker;
  }

  /**
   * Removes a constraint. A pivot on its column of the quasi-inverse leaves one row that uses it,
   * and that row goes. No value changes.
   */
  void removeRow(int marker) {
    if (!point.isBasic(marker) && solved.size(marker) == 0) {
      // No true quasi-inverse has an empty column.
      rebuild();
    }
    if (!point.isBasic(marker)) {
      pivot(leavingRowForRemoval(marker), marker);
    }
    SparseMatrix terms = originals.terms();
    solved.clearRow(marker);
    solved.release(marker);
    for (int i = 0; i < terms.size(marker); i++) {
      int variable = terms.crossing(marker, i);
      if (terms.size(variable) == 1 && !point.isBasic(variable)) {
        // Whatever remains in the column of a variable that no constraint has is rounding.
        solved.clearColumn(variable);
      }
    }
    originals.remove(marker);
    point.leave(marker);
  }

  /** A redundant equation, which then takes the marker's place; else the largest entry. */
  private int leavingRowForRemoval(int marker) {
    int redundant = redundantRowIn(marker);
    if (redundant != Unknowns.NONE) {
      return redundant;
    }
    int best = Unknowns.NONE;
    double largest = 0;
    for (int i = 0; i < solved.size(marker); i++) {
      int row = solved.crossing(marker, i);
      double size =
          Math.abs(solved.inColumn(marker, i))
              * (Unknowns.isMarker(row) ? MARKER_ROW_PREFERENCE : 1);
      if (size > largest) {
        largest = size;
        best = row;
      }
    }
    return best;
  }

  /** Returns the basic marker of an equation with the largest entry in the column, if any. */
  int redundantRowIn(int column) {
    int best = Unknowns.NONE;
    double largest = 0;
    for (int i = 0; i < solved.size(column); i++) {
      int row = solved.crossing(column, i);
      if (point.isFixed(row) && Math.abs(solved.inColumn(column, i)) > largest) {
        largest = Math.abs(solved.inColumn(column, i));
        best = row;
      }
    }
    return best;
  }

  /**
   * Threshold pivoting: among the eligible entries of the row that are nearly the largest, the one
   * with the shortest column, which causes the least fill. Returns its position, or -1.
   */
  int stablePivotIn(int row, IntPredicate isEligiblePosition) {
    double largest = 0;
    for (int i = 0; i < solved.size(row); i++) {
      if (Math.abs(solved.inRow(row, i)) > largest && isEligiblePosition.test(i)) {
        largest = Math.abs(solved.inRow(row, i));
      }
    }
    int best = -1;
    int shortest = Integer.MAX_VALUE;
    for (int i = 0; i < solved.size(row); i++) {
      int length = solved.size(solved.crossing(row, i));
      double least = largest * (length == 1 ? SINGLETON_PIVOT_THRESHOLD : PIVOT_THRESHOLD);
      if (length < shortest
          && Math.abs(solved.inRow(row, i)) >= least
          && isEligiblePosition.test(i)) {
        shortest = length;
        best = i;
      }
    }
    return best;
  }

  double entry(int row, int column) {
    return solved.inRow(row, solved.find(row, column));
  }

  /** Makes a parameter basic in place of a basic unknown. No value changes. */
  void pivot(int leaving, int entering) {
    markCrossingsDirty(leaving);
    markCrossingsDirty(entering);
    exchange(leaving, entering);
  }

  private void markCrossingsDirty(int line) {
    IntSet dirty = point.dirty();
    for (int i = 0; i < solved.size(line); i++) {
      dirty.add(solved.crossing(line, i));
    }
  }

  /** A pivot for a caller that keeps track of its consequences. */
  void exchange(int leaving, int entering) {
    monitor.check();
    revision++;
    pivoter.suspectBelow(originals.leastTrusted());
    pivoter.pivot(leaving, entering);
    point.setBasic(leaving, false);
    point.setBasic(entering, true);
    checkGrowth(entering);
    IntList suspectEntries = pivoter.suspectEntries();
    for (int i = 0; i < suspectEntries.size(); i += 2) {
      inaccurate |= entryCheck.correct(suspectEntries.get(i), suspectEntries.get(i + 1));
    }
  }

  /** Gives a parameter a new value, and the basic unknowns theirs. */
  void moveTo(int parameter, double value) {
    moveDependents(parameter, value - point.value(parameter));
    point.setValue(parameter, value);
  }

  void moveDependents(int parameter, double change) {
    for (int i = 0; change != 0 && i < solved.size(parameter); i++) {
      int row = solved.crossing(parameter, i);
      point.setValue(row, point.value(row) + change * solved.inColumn(parameter, i));
    }
  }

  /** Returns the size of the numbers that determine an unknown, to which its rounding is due. */
  double magnitudeBehind(int unknown) {
    double magnitude = originals.magnitude(unknown, point);
    for (int i = 0; point.isBasic(unknown) && i < solved.size(unknown); i++) {
      int parameter = solved.crossing(unknown, i);
      magnitude += Math.abs(solved.inRow(unknown, i)) * originals.magnitude(parameter, point);
    }
    return magnitude;
  }

  /** Returns whether a row is still the sum of original constraints that it claims to be. */
  boolean isSound(int row) {
    sum.clear();
    addDefinition(row, -1);
    double largest = 1;
    for (int i = 0; i < solved.size(row); i++) {
      addDefinition(solved.crossing(row, i), solved.inRow(row, i));
      largest = Math.max(largest, Math.abs(solved.inRow(row, i)));
    }
    for (int i = 0; i < sum.size(); i++) {
      if (Math.abs(sum.sum(sum.unknown(i))) > CERTIFICATE_TOLERANCE * largest) {
        return false;
      }
    }
    return true;
  }

  private void addDefinition(int unknown, double factor) {
    if (Unknowns.isMarker(unknown)) {
      sum.addRow(originals.terms(), unknown, factor);
    } else {
      sum.add(unknown, factor);
    }
  }

  /** Rebuilds a solved form that has shown errors, unless the last rebuild was too recent. */
  void rebuildIfInaccurate() {
    if (inaccurate && revision - revisionAtRebuild > capacity / UNKNOWNS_PER_PIVOT_BEFORE_REBUILD) {
      rebuild();
    }
  }

  /** Derives the same solved form again from the originals, by stable Gauss-Jordan elimination. */
  void rebuild() {
    revision++;
    IntList parameterMarkers = new IntList();
    boolean[] wasBasic = new boolean[capacity];
    for (int unknown = 0; unknown < capacity; unknown++) {
      wasBasic[unknown] = point.isBasic(unknown);
      if (wasBasic[unknown]) {
        solved.clearRow(unknown);
        point.setBasic(unknown, false);
      } else if (originals.isConstraint(unknown)) {
        parameterMarkers.add(unknown);
      }
    }
    SparseMatrix terms = originals.terms();
    for (int marker = 0; marker < capacity; marker++) {
      if (originals.isConstraint(marker)) {
        point.setBasic(marker, true);
        point.moved().add(marker);
        for (int i = 0; i < terms.size(marker); i++) {
          solved.append(marker, terms.crossing(marker, i), terms.inRow(marker, i));
        }
        markCrossingsDirty(marker);
      }
    }
    for (int i = 0; i < parameterMarkers.size(); i++) {
      int marker = parameterMarkers.get(i);
      int position = stablePivotIn(marker, at -> wasBasic[solved.crossing(marker, at)]);
      if (position >= 0) {
        point.dirty().add(marker);
        exchange(marker, solved.crossing(marker, position));
      }
    }
    inaccurate = false;
    revisionAtRebuild = revision;
  }

  /** Starts a change of the solved form and the point that can be rolled back to the last bit. */
  void begin() {
    revisionAtBegin = revision;
    revisionAtRebuildAtBegin = revisionAtRebuild;
    inaccurateAtBegin = inaccurate;
    solved.begin();
    point.begin();
  }

  void commit() {
    solved.commit();
    point.commit();
  }

  void rollBack() {
    revision = revisionAtBegin;
    revisionAtRebuild = revisionAtRebuildAtBegin;
    inaccurate = inaccurateAtBegin;
    solved.rollBack();
    point.rollBack();
  }
}
