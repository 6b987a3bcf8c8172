package org.qoca.solver.internal.activeset;

import java.util.Arrays;
import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.IntSet;

/**
 * Finds the active inequalities that should be released. A row has a multiplier for each level, and
 * the one at the highest level that is not zero decides. Each level's come from the weighted
 * residuals of its rows of zeros, carried back through the rotations from the root down.
 */
final class LexicographicMultipliers {
  /**
   * A multiplier that cancels to this part of its terms is zero, but for some thousands of ulps.
   */
  private static final double CANCELLED = 0x1p-41;

  /** A change below this part of a multiplier, an ulp or two, is not passed down the tree. */
  private static final double NEGLIGIBLE_CHANGE = 0x1p-51;

  /**
   * Where large multipliers cancel, a small one can be lost. That is in doubt if it could move the
   * lightest variable of its level by this part of the values there.
   */
  private static final double DOUBTFUL_MOVE = 0x1p-33;

  /**
   * A multiplier below this part of the largest that went into it may be what several cancellations
   * have left of zero. Rotations whose entries are off by more are in doubt already.
   */
  private static final double UNCERTAIN = 0x1p-24;

  private final LexicographicState state;
  private final EliminationTree tree;

  /**
   * The active inequalities with a negative multiplier, and for each row the level that decides.
   */
  private final IntSet negative = new IntSet();

  private int[] decidingLevels = {};

  /** The rows that a lower level would release, and that an uncertain multiplier holds. */
  private final IntSet uncertain = new IntSet();

  /**
   * For each active inequality its multiplier at that level, and how the last update changed it.
   */
  private double[] values = {};

  private double[] changes = {};
  private final IntList changedRows = new IntList();
  private boolean levelChanged;
  private final Worklist parentChanged = new Worklist();
  private final IntList pending = new IntList();

  /** The multipliers of the present front's slots, one vector for each of the levels listed. */
  private double[] forces = {};

  private int[] levels = {};
  private int levelCount;

  /** For each of those levels, the largest multiplier in this front or above it. */
  private double[] peaks = {};

  LexicographicMultipliers(LexicographicState state, EliminationTree tree) {
    this.state = state;
    this.tree = tree;
  }

  void reserve() {
    parentChanged.reserve(state.matrix.variableCapacity());
    negative.reserve(state.matrix.rowCapacity());
    decidingLevels = Front.atLeast(decidingLevels, state.matrix.rowCapacity());
    values = Front.atLeast(values, state.matrix.rowCapacity());
    changes = Front.atLeast(changes, state.matrix.rowCapacity());
  }

  IntSet negative() {
    return negative;
  }

  IntSet uncertain() {
    return uncertain;
  }

  double value(int row) {
    return values[row];
  }

  double change(int row) {
    return changes[row];
  }

  /** The rows whose multiplier the last update changed. */
  IntList changedRows() {
    return changedRows;
  }

  /** Returns whether the last update changed the level that decides for any row. */
  boolean hasLevelChanged() {
    return levelChanged;
  }

  void forget(int row) {
    uncertain.remove(row);
    negative.remove(row);
  }

  /** Takes the fronts that changed, whose reach in the tree begins at {@code first}. */
  void update(Front[] fronts, Worklist changed, int first) {
    changedRows.clear();
    levelChanged = false;
    int[] reach = tree.reach();
    for (int i = reach.length - 1; i >= first; i--) {
      if (fronts[reach[i]].hasInequality
          && (changed.contains(reach[i]) || parentChanged.contains(reach[i]))) {
        visit(reach[i], fronts);
      }
    }
    for (int i = 0; i < pending.size(); i++) {
      visit(pending.get(i), fronts);
    }
    pending.clear();
    parentChanged.clear();
  }

  private void visit(int variable, Front[] fronts) {
    Front front = fronts[variable];
    load(front);
    for (int i = 0; i < levelCount; i++) {
      double lost = rotateBack(front, i);
      if (lost > 0
          && lost
              > DOUBTFUL_MOVE * state.leastWeight(levels[i]) * (state.magnitudes[variable] + 1)) {
        state.doubts.add(variable);
      }
    }
    int slot = state.weights[variable] > 0 ? 1 : 0;
    for (int i = 0; i < front.rowCount; i++, slot++) {
      if (!state.matrix.isEquality(front.rows[i])) {
        judge(front.rows[i], slot, front.slotCount);
      }
    }
    for (int i = 0; i < tree.childCount(variable); i++) {
      int child = tree.child(variable, i);
      if (fronts[child].hasInequality && passDown(fronts[child], slot, front.slotCount)) {
        if (tree.isReached(child)) {
          parentChanged.add(child);
        } else {
          pending.add(child);
        }
      }
      slot += fronts[child].outputCount;
    }
  }

  /** Merges the levels that come from the parent with those of the front's own rows of zeros. */
  private void load(Front front) {
    levelCount = 0;
    int inherited = 0;
    int zero = front.outputCount;
    int end = zero + front.zeroCount;
    while (true) {
      while (zero < end && front.rhs(zero) == 0) {
        zero++;
      }
      int fromParent =
          inherited < front.multiplierLevelCount
              ? front.multiplierLevels[inherited]
              : Integer.MIN_VALUE;
      int level = Math.max(fromParent, zero < end ? front.level(zero) : Integer.MIN_VALUE);
      if (level == Integer.MIN_VALUE) {
        return;
      }
      int at = levelCount * front.slotCount;
      levels = Front.atLeast(levels, levelCount + 1);
      forces = Front.atLeast(forces, at + front.slotCount);
      peaks = Front.atLeast(peaks, levelCount + 1);
      peaks[levelCount] = fromParent == level ? front.multiplierPeaks[inherited] : 0;
      levels[levelCount++] = level;
      Arrays.fill(forces, at, at + front.slotCount, 0);
      if (fromParent == level) {
        for (int output = 0; output < front.outputCount; output++) {
          forces[at + front.slot(output)] =
              front.multipliers[inherited * front.outputCount + output];
        }
        inherited++;
      }
      for (; zero < end && front.level(zero) >= level; zero++) {
        forces[at + front.slot(zero)] = front.weight(zero) * front.rhs(zero);
      }
    }
  }

  /**
   * Applies the transposed rotations, last first, and returns the most that a cancellation may have
   * lost.
   */
  private double rotateBack(Front front, int position) {
    int offset = position * front.slotCount;
    double peak = peaks[position];
    double[] all = forces;
    double lost = 0;
    for (int at = 2 * front.rotationCount - 2; at >= 0; at -= 2) {
      int p = offset + front.rotationSlots[at];
      int q = offset + front.rotationSlots[at + 1];
      double term = front.rotations[at + 1] * all[p];
      double ofQ = all[q] + term;
      if (Math.abs(ofQ) < CANCELLED * Math.abs(term)) {
        lost = Math.max(lost, Math.abs(ofQ) + Math.ulp(term));
        ofQ = 0;
      }
      term = front.rotations[at] * ofQ;
      double ofP = all[p] - term;
      peak = Math.abs(term) > peak ? Math.abs(term) : peak;
      if (Math.abs(ofP) < CANCELLED * Math.abs(term)) {
        lost = Math.max(lost, Math.abs(ofP) + Math.ulp(term));
        ofP = 0;
      }
      all[q] = ofQ;
      all[p] = ofP;
    }
    peaks[position] = peak;
    return lost;
  }

  private void judge(int row, int slot, int slotCount) {
    int i = 0;
    while (i < levelCount && forces[i * slotCount + slot] == 0) {
      i++;
    }
    double value = i < levelCount ? forces[i * slotCount + slot] : 0;
    int level = i < levelCount ? levels[i] : Integer.MIN_VALUE;
    levelChanged |= level != decidingLevels[row];
    decidingLevels[row] = level;
    if (value != values[row]) {
      changes[row] = value - values[row];
      values[row] = value;
      changedRows.add(row);
    }
    if (value < 0) {
      negative.add(row);
    } else {
      negative.remove(row);
    }
    if (value > 0 && value < UNCERTAIN * peaks[i] && isNegativeBelow(i, slot, slotCount)) {
      uncertain.add(row);
    } else {
      uncertain.remove(row);
    }
  }

  private boolean isNegativeBelow(int position, int slot, int slotCount) {
    for (int i = position + 1; i < levelCount; i++) {
      if (forces[i * slotCount + slot] < 0) {
        return true;
      }
    }
    return false;
  }

  /** Gives a child the multipliers of its outputs, and returns whether they have changed. */
  private boolean passDown(Front child, int firstSlot, int slotCount) {
    int count = child.outputCount;
    child.multiplierLevels = Front.atLeast(child.multiplierLevels, levelCount);
    child.multiplierPeaks = Front.atLeast(child.multiplierPeaks, levelCount);
    child.multipliers = Front.atLeast(child.multipliers, levelCount * count);
    boolean changed = false;
    int kept = 0;
    for (int i = 0; i < levelCount; i++) {
      int from = i * slotCount + firstSlot;
      boolean any = false;
      for (int output = 0; output < count && !any; output++) {
        any = forces[from + output] != 0;
      }
      if (any) {
        changed |= kept >= child.multiplierLevelCount || child.multiplierLevels[kept] != levels[i];
        for (int output = 0; output < count; output++) {
          double force = forces[from + output];
          changed |=
              Math.abs(force - child.multipliers[kept * count + output])
                  > NEGLIGIBLE_CHANGE * Math.abs(force);
          child.multipliers[kept * count + output] = force;
        }
        child.multiplierPeaks[kept] = peaks[i];
        child.multiplierLevels[kept++] = levels[i];
      }
    }
    changed |= kept != child.multiplierLevelCount;
    child.multiplierLevelCount = kept;
    return changed;
  }
}
