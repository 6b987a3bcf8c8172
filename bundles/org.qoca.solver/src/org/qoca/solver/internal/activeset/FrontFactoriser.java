package org.qoca.solver.internal.activeset;

import java.util.Arrays;
import org.qoca.solver.internal.IntList;

/**
 * Eliminates one variable from the weighted rows that have it. Rows of one level are combined by
 * Gentleman's square-root-free Givens rotations, which keep their weighted sum of squares. The
 * highest level that has the variable gives the pivot row. That row can be met exactly, so it is
 * simply substituted into the lower levels, and no two levels are ever added together.
 *
 * <p>Substitution is stable only if the pivot is not small in its row. A variable whose pivot is
 * small is delayed: it goes to the parent's front, where the row's larger terms can be eliminated
 * first.
 */
final class FrontFactoriser {
  private static final int NONE = -1;

  /** An entry that cancels to this part of itself is zero, but for some hundreds of ulps. */
  private static final double CANCELLED = 0x1p-44;

  /** Down to here an entry is kept. Between this and the last it is dropped, but in doubt. */
  private static final double LEAST_KEPT = 0x1p-36;

  /** An entry that cancels below this part of itself may be the rounding of earlier ones. */
  private static final double DOUBTFUL = 0x1p-20;

  /**
   * Where weights are far apart, even a cancellation to this part can show in the light variables.
   */
  private static final double NOTABLE = 0x1p-10;

  /**
   * Heath's rank test. A column whose weighted norm at a level is less than this, where the rows
   * began near one, is the rounding of many cancellations. To pivot on it would move its variable
   * without bound.
   */
  private static final double RANK_TOLERANCE = 0x1p-32;

  /** A row that adds less than this part to another's weight loses half its digits there. */
  private static final double STIFF = 0x1p-24;

  /** Threshold pivoting: the least part of its row's largest entry that a pivot may be. */
  private static final double PIVOT_THRESHOLD = 0.2;

  /** Delays widen the fronts above, so a front passes on no more than this many. */
  private static final int MAX_DELAYED = 12;

  /** For the same reason, none goes to a parent with more children than this. */
  private static final int MAX_SIBLINGS = 16;

  /** Entries below this are dropped. They decay along a mesh, and subnormals are slow. */
  private static final double UNDERFLOW = 0x1p-300;

  private final LexicographicState state;
  private final ConstraintMatrix matrix;
  private final EliminationTree tree;

  /** The front under construction, whose arrays are reused. */
  private final Front work = new Front();

  private int width;
  private double[] entries = {};
  private double[] weights = {};
  private int[] levels = {};
  private int[] positions = {};

  /** The variables that can be eliminated here take the columns before this one. */
  private int candidateEnd;

  private double[] products = {};

  /** For each column, the slot of the present level that begins there. */
  private int[] leaders = {};

  private final IntList outputSlots = new IntList();
  private final IntList zeroSlots = new IntList();
  private boolean cancelled;
  private boolean doubtful;

  FrontFactoriser(LexicographicState state, EliminationTree tree) {
    this.state = state;
    this.matrix = state.matrix;
    this.tree = tree;
  }

  /** Factorises a variable's front, and returns whether that changes anything for its parent. */
  boolean factorise(int variable, Front[] fronts) {
    gather(variable, fronts);
    work.rotationCount = 0;
    work.pivotCount = 0;
    outputSlots.clear();
    zeroSlots.clear();
    cancelled = false;
    doubtful = false;
    eliminateCandidates(tree.parent(variable));
    for (int level = LexicographicState.REQUIRED; level != Integer.MIN_VALUE; ) {
      level = reduceLevel(level);
    }
    if (doubtful || cancelled && work.stiff) {
      state.doubts.add(variable);
    }
    return store(fronts[variable]);
  }

  private void gather(int variable, Front[] fronts) {
    positions = Front.atLeast(positions, matrix.variableCapacity());
    width = 0;
    addColumn(variable);
    for (int i = 0; i < tree.childCount(variable); i++) {
      Front child = fronts[tree.child(variable, i)];
      for (int k = 0; k < child.delayedCount; k++) {
        addColumn(child.columns[child.pivotCount + k]);
      }
    }
    candidateEnd = width;
    for (int p = tree.columns.start(variable); p < tree.columns.end(variable); p++) {
      addColumn(tree.columns.indices()[p]);
    }
    leaders = Front.atLeast(leaders, width);
    work.slotCount = 0;
    work.rowCount = 0;
    work.hasInequality = false;
    work.stiff = false;
    if (state.weights[variable] > 0) {
      int at = newSlot(state.levels[variable], state.weights[variable]);
      entries[at] = 1;
    }
    for (int u = matrix.byColumn.start(variable), end = matrix.byColumn.end(variable);
        u < end;
        u++) {
      int row = matrix.byColumn.indices()[u];
      if (state.isActive(row) && tree.firstVariable(row) == variable) {
        gatherRow(row);
      }
    }
    for (int i = 0; i < tree.childCount(variable); i++) {
      gatherChild(fronts[tree.child(variable, i)]);
    }
  }

  private void addColumn(int variable) {
    work.columns = Front.atLeast(work.columns, width + 1);
    positions[variable] = width;
    work.columns[width++] = variable;
  }

  /** Returns where the new slot's entries begin. */
  private int newSlot(int level, double weight) {
    int slot = work.slotCount++;
    entries = Front.atLeast(entries, work.slotCount * width);
    weights = Front.atLeast(weights, work.slotCount);
    levels = Front.atLeast(levels, work.slotCount);
    Arrays.fill(entries, slot * width, (slot + 1) * width, 0);
    weights[slot] = weight;
    levels[slot] = level;
    return slot * width;
  }

  private void gatherRow(int row) {
    int at = newSlot(LexicographicState.REQUIRED, 1);
    for (int p = matrix.byRow.start(row), end = matrix.byRow.end(row); p < end; p++) {
      entries[at + positions[matrix.byRow.indices()[p]]] = matrix.byRow.values()[p];
    }
    work.rows = Front.atLeast(work.rows, work.rowCount + 1);
    work.rows[work.rowCount++] = row;
    work.hasInequality |= !matrix.isEquality(row);
  }

  private void gatherChild(Front front) {
    int next = 0;
    for (int output = 0; output < front.outputCount; output++) {
      int at = newSlot(front.level(output), front.weight(output));
      for (int column = front.outputLeads[output]; column < front.width; column++) {
        entries[at + positions[front.columns[column]]] = front.outputs[next++];
      }
    }
    work.hasInequality |= front.hasInequality;
    work.stiff |= front.stiff;
  }

  /** Eliminates every candidate that has a stable pivot, and as many more as cannot be delayed. */
  private void eliminateCandidates(int parent) {
    int allowed = parent < 0 || tree.childCount(parent) > MAX_SIBLINGS ? 0 : MAX_DELAYED;
    while (work.pivotCount < candidateEnd) {
      int remaining = candidateEnd - work.pivotCount;
      int best = work.pivotCount;
      double leastGrowth = Double.POSITIVE_INFINITY;
      for (int column = best;
          column < candidateEnd && leastGrowth > 1 / PIVOT_THRESHOLD && remaining + allowed > 1;
          column++) {
        double growth = growth(column);
        if (growth < leastGrowth) {
          best = column;
          leastGrowth = growth;
        }
      }
      if (leastGrowth > 1 / PIVOT_THRESHOLD && remaining <= allowed) {
        return;
      }
      swapColumns(work.pivotCount, best);
      eliminate(work.pivotCount);
    }
  }

  /** Returns the highest level that has a column, after clearing any at which it is negligible. */
  private int topLevel(int column) {
    while (true) {
      int top = Integer.MIN_VALUE;
      double squaredNorm = 0;
      for (int slot = 0; slot < work.slotCount; slot++) {
        double entry = entries[slot * width + column];
        if (levels[slot] >= top && entry != 0) {
          squaredNorm = (levels[slot] == top ? squaredNorm : 0) + weights[slot] * entry * entry;
          top = levels[slot];
        }
      }
      if (top <= state.levels[work.columns[column]]
          || squaredNorm
              >= RANK_TOLERANCE
                  * RANK_TOLERANCE
                  * (top == LexicographicState.REQUIRED ? 1 : state.leastWeight(top))) {
        return top;
      }
      doubtful = true;
      for (int slot = 0; slot < work.slotCount; slot++) {
        if (levels[slot] == top) {
          entries[slot * width + column] = 0;
        }
      }
    }
  }

  /**
   * Returns the largest entry, relative to the pivot, of the row that a column's rotations would
   * give. At the variable's own level it counts as none, since its own term keeps the pivot large.
   */
  private double growth(int column) {
    int top = topLevel(column);
    if (top <= state.levels[work.columns[column]]) {
      return 0;
    }
    products = Front.atLeast(products, width);
    Arrays.fill(products, 0, width, 0);
    for (int slot = 0; slot < work.slotCount; slot++) {
      double factor = levels[slot] == top ? weights[slot] * entries[slot * width + column] : 0;
      for (int k = work.pivotCount; factor != 0 && k < width; k++) {
        products[k] += factor * entries[slot * width + k];
      }
    }
    double largest = 0;
    for (int k = work.pivotCount; k < width; k++) {
      largest = Math.abs(products[k]) > largest ? Math.abs(products[k]) : largest;
    }
    return largest / products[column];
  }

  private void swapColumns(int first, int second) {
    if (first != second) {
      int variable = work.columns[first];
      work.columns[first] = work.columns[second];
      work.columns[second] = variable;
      for (int at = 0; at < work.slotCount * width; at += width) {
        double entry = entries[at + first];
        entries[at + first] = entries[at + second];
        entries[at + second] = entry;
      }
    }
  }

  /** Gathers a column into one row of its top level, which then takes no further part. */
  private void eliminate(int column) {
    int top = topLevel(column);
    int pivot = NONE;
    for (int slot = 0; slot < work.slotCount && top != Integer.MIN_VALUE; slot++) {
      if (levels[slot] == top && entries[slot * width + column] != 0) {
        pivot = pivot == NONE ? slot : rotateIntoHeavier(pivot, slot, column);
      }
    }
    for (int slot = 0; slot < work.slotCount && pivot != NONE; slot++) {
      if (levels[slot] < top
          && levels[slot] != Integer.MIN_VALUE
          && entries[slot * width + column] != 0) {
        record(pivot, slot, subtract(pivot, slot, column), 0);
      }
    }
    if (pivot != NONE) {
      levels[pivot] = Integer.MIN_VALUE;
    }
    work.pivotSlots = Front.atLeast(work.pivotSlots, column + 1);
    work.pivotSlots[work.pivotCount++] = pivot;
  }

  /** Brings the remaining slots of one level to echelon form, and returns the next level down. */
  private int reduceLevel(int level) {
    Arrays.fill(leaders, 0, width, NONE);
    int next = Integer.MIN_VALUE;
    for (int slot = 0; slot < work.slotCount; slot++) {
      if (levels[slot] == level) {
        insert(slot);
      } else if (levels[slot] < level && levels[slot] > next) {
        next = levels[slot];
      }
    }
    for (int column = work.pivotCount; column < width; column++) {
      if (leaders[column] != NONE) {
        outputSlots.add(leaders[column]);
        outputSlots.add(column);
      }
    }
    return next;
  }

  /** Rotates a slot against the leaders until it leads a column of its own, or is all zeros. */
  private void insert(int first) {
    int slot = first;
    for (int column = work.pivotCount; column < width; column++) {
      double entry = entries[slot * width + column];
      if (entry == 0) {
        continue;
      }
      int leader = leaders[column];
      if (leader == NONE) {
        leaders[column] = slot;
        return;
      }
      leaders[column] = rotateIntoHeavier(leader, slot, column);
      slot = leader + slot - leaders[column];
    }
    zeroSlots.add(slot);
  }

  /**
   * Returns the slot that keeps the column: the heavier, so that no rotation more than halves a
   * weight.
   */
  private int rotateIntoHeavier(int first, int second, int column) {
    double ofFirst = entries[first * width + column];
    double ofSecond = entries[second * width + column];
    boolean swapped = weights[second] * ofSecond * ofSecond > weights[first] * ofFirst * ofFirst;
    rotate(swapped ? second : first, swapped ? first : second, column);
    return swapped ? second : first;
  }

  private void rotate(int leader, int slot, int column) {
    double multiple = subtract(leader, slot, column);
    double added = weights[slot] * multiple * multiple;
    double total = weights[leader] + added;
    double share = weights[slot] * multiple / total;
    work.stiff |= added < STIFF * total && state.hasWideWeights(levels[slot]);
    weights[slot] *= weights[leader] / total;
    weights[leader] = total;
    addMultiple(leader, share, slot, column + 1);
    record(leader, slot, multiple, share);
  }

  /** Clears one entry of a slot with a multiple of the leader, and returns the multiple. */
  private double subtract(int leader, int slot, int column) {
    double multiple = entries[slot * width + column] / entries[leader * width + column];
    entries[slot * width + column] = 0;
    addMultiple(slot, -multiple, leader, column + 1);
    return multiple;
  }

  private void addMultiple(int target, double factor, int source, int fromColumn) {
    double[] all = entries;
    int offset = (source - target) * width;
    for (int p = target * width + fromColumn, end = (target + 1) * width; p < end; p++) {
      double term = factor * all[p + offset];
      double sum = all[p] + term;
      all[p] =
          Math.abs(sum) < NOTABLE * Math.abs(term) + UNDERFLOW && term != 0
              ? afterCancelling(sum, term)
              : sum;
    }
  }

  private double afterCancelling(double sum, double term) {
    double part = Math.abs(sum / term);
    cancelled = true;
    doubtful |= part > CANCELLED && part < DOUBTFUL;
    return part < LEAST_KEPT || Math.abs(sum) < UNDERFLOW ? 0 : sum;
  }

  private void record(int leader, int slot, double multiple, double share) {
    int at = 2 * work.rotationCount++;
    work.rotationSlots = Front.atLeast(work.rotationSlots, at + 2);
    work.rotations = Front.atLeast(work.rotations, at + 2);
    work.rotationSlots[at] = leader;
    work.rotationSlots[at + 1] = slot;
    work.rotations[at] = multiple;
    work.rotations[at + 1] = share;
  }

  private boolean store(Front front) {
    int outputCount = outputSlots.size() / 2;
    boolean changed =
        outputCount > 0 || front.outputCount > 0 || front.hasInequality != work.hasInequality;
    front.slotCount = work.slotCount;
    front.hasInequality = work.hasInequality;
    front.stiff = work.stiff && outputCount > 0;
    front.rowCount = work.rowCount;
    front.rows = Front.atLeast(front.rows, work.rowCount);
    System.arraycopy(work.rows, 0, front.rows, 0, work.rowCount);
    front.rotationCount = work.rotationCount;
    front.rotationSlots = Front.atLeast(front.rotationSlots, 2 * work.rotationCount);
    front.rotations = Front.atLeast(front.rotations, 2 * work.rotationCount);
    System.arraycopy(work.rotationSlots, 0, front.rotationSlots, 0, 2 * work.rotationCount);
    System.arraycopy(work.rotations, 0, front.rotations, 0, 2 * work.rotationCount);
    storePivots(front);
    front.outputCount = outputCount;
    front.zeroCount = zeroSlots.size();
    front.multiplierLevelCount = 0;
    storeResults(front);
    return changed;
  }

  private void storePivots(Front front) {
    front.width = width;
    front.columns = Front.atLeast(front.columns, width);
    System.arraycopy(work.columns, 0, front.columns, 0, width);
    front.pivotCount = work.pivotCount;
    front.delayedCount = candidateEnd - work.pivotCount;
    front.pivotSlots = Front.atLeast(front.pivotSlots, work.pivotCount);
    front.pivotRows = Front.atLeast(front.pivotRows, front.pivotStart(work.pivotCount));
    for (int pivot = 0; pivot < work.pivotCount; pivot++) {
      front.pivotSlots[pivot] = work.pivotSlots[pivot];
      if (work.pivotSlots[pivot] != NONE) {
        System.arraycopy(
            entries,
            work.pivotSlots[pivot] * width,
            front.pivotRows,
            front.pivotStart(pivot) + 2,
            width);
      }
    }
  }

  private void storeResults(Front front) {
    int count = front.outputCount + front.zeroCount;
    front.results = Front.atLeast(front.results, 2 * count);
    front.resultValues = Front.atLeast(front.resultValues, 3 * count);
    front.outputLeads = Front.atLeast(front.outputLeads, front.outputCount);
    int length = 0;
    for (int result = 0; result < count; result++) {
      boolean isOutput = result < front.outputCount;
      int slot = isOutput ? outputSlots.get(2 * result) : zeroSlots.get(result - front.outputCount);
      front.results[2 * result] = slot;
      front.results[2 * result + 1] = levels[slot];
      front.resultValues[3 * result] = weights[slot];
      if (isOutput) {
        front.outputLeads[result] = outputSlots.get(2 * result + 1);
        length += width - front.outputLeads[result];
      }
    }
    front.outputs = Front.atLeast(front.outputs, length);
    for (int output = 0, next = 0; output < front.outputCount; output++) {
      int lead = front.outputLeads[output];
      System.arraycopy(
          entries, front.slot(output) * width + lead, front.outputs, next, width - lead);
      next += width - lead;
    }
  }
}
