package org.qoca.solver.internal.tableau;

import java.util.Arrays;
import org.qoca.solver.internal.IntSet;

/**
 * The present iterate: each unknown's value and bounds, and whether it is basic. A parameter may
 * lie anywhere within its bounds (it may be superbasic). Changes are tracked, so that no step need
 * scan all unknowns.
 */
final class TableauPoint {
  private static final int SAVED_PER_UNKNOWN = 4;

  private double[] values = {};
  private double[] lowers = {};
  private double[] uppers = {};
  private boolean[] basic = {};

  private final IntSet moved = new IntSet();
  private final IntSet dirty = new IntSet();
  private double moveScale;

  private boolean journaling;
  private final IntSet saved = new IntSet();
  private double[] journal = new double[16 * SAVED_PER_UNKNOWN];
  private int movedAtBegin;
  private int dirtyAtBegin;
  private double moveScaleAtBegin;

  void reserve(int capacity) {
    values = Arrays.copyOf(values, capacity);
    lowers = Arrays.copyOf(lowers, capacity);
    uppers = Arrays.copyOf(uppers, capacity);
    basic = Arrays.copyOf(basic, capacity);
    moved.reserve(capacity);
    dirty.reserve(capacity);
  }

  /** Brings in an unknown with no bounds. */
  void enter(int unknown, double value, boolean isBasic) {
    values[unknown] = value;
    lowers[unknown] = Double.NEGATIVE_INFINITY;
    uppers[unknown] = Double.POSITIVE_INFINITY;
    basic[unknown] = isBasic;
  }

  void leave(int unknown) {
    basic[unknown] = false;
    moved.remove(unknown);
    dirty.remove(unknown);
  }

  double value(int unknown) {
    return values[unknown];
  }

  double lower(int unknown) {
    return lowers[unknown];
  }

  double upper(int unknown) {
    return uppers[unknown];
  }

  boolean isBasic(int unknown) {
    return basic[unknown];
  }

  boolean isFixed(int unknown) {
    return lowers[unknown] == uppers[unknown];
  }

  boolean isAtBound(int unknown) {
    return values[unknown] <= lowers[unknown] || values[unknown] >= uppers[unknown];
  }

  /** Returns the bound that the unknown meets when it changes with the given sign. */
  double bound(int unknown, double direction) {
    return direction > 0 ? uppers[unknown] : lowers[unknown];
  }

  /** Returns how far the unknown can go in the direction; negative if it is past its bound. */
  double room(int unknown, double direction) {
    return direction > 0 ? uppers[unknown] - values[unknown] : values[unknown] - lowers[unknown];
  }

  /** Returns the value within the unknown's bounds that is nearest to the given one. */
  double clamp(int unknown, double value) {
    return value < lowers[unknown] ? lowers[unknown] : Math.min(value, uppers[unknown]);
  }

  /** Returns the change that would bring the unknown within its bounds. */
  double shortfall(int unknown) {
    return clamp(unknown, values[unknown]) - values[unknown];
  }

  void setValue(int unknown, double value) {
    double old = values[unknown];
    if (old != value) {
      save(unknown);
      values[unknown] = value;
      double size = Math.abs(old) + Math.abs(value - old);
      if (size > moveScale) {
        moveScale = size;
      }
      moved.add(unknown);
      dirty.add(unknown);
    }
  }

  /** Replaces a value by a more accurate one, which does not count as a change. */
  void refreshValue(int unknown, double value) {
    save(unknown);
    values[unknown] = value;
  }

  void setBounds(int unknown, double lower, double upper) {
    save(unknown);
    lowers[unknown] = lower;
    uppers[unknown] = upper;
  }

  void removeBounds(int unknown) {
    setBounds(unknown, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  void setBasic(int unknown, boolean isBasic) {
    save(unknown);
    basic[unknown] = isBasic;
  }

  /** The unknowns whose values have changed since {@link #forgetMoves}. */
  IntSet moved() {
    return moved;
  }

  /** The unknowns at which the point may no longer be optimal. Optimising empties it. */
  IntSet dirty() {
    return dirty;
  }

  /**
   * The size of the largest number in any move since {@link #forgetMoves}: the scale of rounding.
   */
  double moveScale() {
    return moveScale;
  }

  void forgetMoves() {
    moved.clear();
    moveScale = 0;
  }

  /** Starts a change that can be rolled back. Until it ends, the sets may only grow. */
  void begin() {
    journaling = true;
    movedAtBegin = moved.size();
    dirtyAtBegin = dirty.size();
    moveScaleAtBegin = moveScale;
  }

  private void save(int unknown) {
    if (journaling && saved.add(unknown)) {
      int at = SAVED_PER_UNKNOWN * (saved.size() - 1);
      if (at == journal.length) {
        journal = Arrays.copyOf(journal, 2 * at);
      }
      journal[at] = values[unknown];
      journal[at + 1] = lowers[unknown];
      journal[at + 2] = uppers[unknown];
      journal[at + 3] = basic[unknown] ? 1 : 0;
    }
  }

  void commit() {
    journaling = false;
    saved.clear();
  }

  void rollBack() {
    for (int i = 0; i < saved.size(); i++) {
      int unknown = saved.get(i);
      int at = SAVED_PER_UNKNOWN * i;
      values[unknown] = journal[at];
      lowers[unknown] = journal[at + 1];
      uppers[unknown] = journal[at + 2];
      basic[unknown] = journal[at + 3] != 0;
    }
    while (moved.size() > movedAtBegin) {
      moved.pop();
    }
    while (dirty.size() > dirtyAtBegin) {
      dirty.pop();
    }
    moveScale = moveScaleAtBegin;
    commit();
  }
}
