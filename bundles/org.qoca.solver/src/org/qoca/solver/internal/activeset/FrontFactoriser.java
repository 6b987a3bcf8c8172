package org.qoca.solver.internal.activeset;

import java.util.Arrays;
import org.qoca.solver.internal.IntList;

/**
 * Eliminates one variable from the weighted rows that have it. Rows of one level are combined by
 * Gentleman's square-root-free Givens rotations, which keep their weighted sum of squares. The
 * highest level that has the variable gives the pivot row. That row can be met exactly, so it is
 * simply substituted into the lower levels, and no two levels are ever added together.
 */
final class FrontFactoriser {
  private static final int NONE = -1;

  /** An entry that cancels to this part of itself is zero, but for some hundreds of ulps. */
  private static final double CANCELLED = 0x1p-44;

  /** Down to here an entry is kept. Between this and the last it is dropped, but in doubt. */
  private static final double LEAST_KEPT = 0x1p-36;

  /** An entry that cancels below this part of itself may be the rounding of earlier ones. */
  private static final double DOUBTFUL = 0x1p-20;

  /** A row that adds less than this part to another's weight loses half its digits there. */
  private static final double STIFF = 0x1p-24;

  /**
   * Relative to its row, a coefficient too small to pivot on in an objective: substituting it would
   * lose more than dropping it does.
   */
  private static final double LEAST_PIVOT = 0x1p-30;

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
    work.pivotSlot = NONE;
    outputSlots.clear();
    zeroSlots.clear();
    cancelled = false;
    doubtful = false;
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
    width = 1 + tree.columns.size(variable);
    leaders = Front.atLeast(leaders, width);
    positions[variable] = 0;
    for (int i = 1; i < width; i++) {
      positions[tree.columns.indices()[tree.columns.start(variable) + i - 1]] = i;
    }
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
      gatherChild(tree.child(variable, i), fronts[tree.child(variable, i)]);
    }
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

  private void gatherChild(int child, Front front) {
    int[] later = tree.columns.indices();
    int start = tree.columns.start(child);
    int end = tree.columns.end(child);
    int next = 0;
    for (int output = 0; output < front.outputCount; output++) {
      int at = newSlot(front.level(output), front.weight(output));
      for (int p = start + front.outputLeads[output]; p < end; p++) {
        entries[at + positions[later[p]]] = front.outputs[next++];
      }
    }
    work.hasInequality |= front.hasInequality;
    work.stiff |= front.stiff;
  }

  /** Brings the slots of one level to echelon form, and returns the next level down. */
  private int reduceLevel(int level) {
    Arrays.fill(leaders, 0, width, NONE);
    int next = Integer.MIN_VALUE;
    for (int slot = 0; slot < work.slotCount; slot++) {
      if (levels[slot] == level) {
        if (work.pivotSlot != NONE && entries[slot * width] != 0) {
          record(work.pivotSlot, slot, subtract(work.pivotSlot, slot, 0), 0);
        } else if (level != LexicographicState.REQUIRED) {
          dropTinyPivot(slot);
        }
        insert(slot);
      } else if (levels[slot] < level && levels[slot] > next) {
        next = levels[slot];
      }
    }
    if (leaders[0] != NONE) {
      work.pivotSlot = leaders[0];
    }
    for (int column = 1; column < width; column++) {
      if (leaders[column] != NONE) {
        outputSlots.add(leaders[column]);
        outputSlots.add(column);
      }
    }
    return next;
  }

  /** Only above the variable's own level: from there down, its own term keeps the pivot large. */
  private void dropTinyPivot(int slot) {
    double size = Math.abs(entries[slot * width]);
    for (int column = 1; size > 0 && levels[slot] > levels[0] && column < width; column++) {
      if (size < LEAST_PIVOT * Math.abs(entries[slot * width + column])) {
        entries[slot * width] = 0;
        doubtful = true;
        return;
      }
    }
  }

  /** Rotates a slot against the leaders until it leads a column of its own, or is all zeros. */
  private void insert(int first) {
    int slot = first;
    for (int column = 0; column < width; column++) {
      double entry = entries[slot * width + column];
      if (entry == 0) {
        continue;
      }
      int leader = leaders[column];
      if (leader == NONE) {
        leaders[column] = slot;
        return;
      }
      double lead = entries[leader * width + column];
      // The heavier row leads, so that no rotation more than halves a weight.
      if (weights[slot] * entry * entry > weights[leader] * lead * lead) {
        leaders[column] = slot;
        slot = leader;
      }
      rotate(leaders[column], slot, column);
    }
    zeroSlots.add(slot);
  }

  private void rotate(int leader, int slot, int column) {
    double multiple = subtract(leader, slot, column);
    double added = weights[slot] * multiple * multiple;
    double total = weights[leader] + added;
    double share = weights[slot] * multiple / total;
    work.stiff |= added < STIFF * total;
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
          Math.abs(sum) < DOUBTFUL * Math.abs(term) + UNDERFLOW && term != 0
              ? afterCancelling(sum, term)
              : sum;
    }
  }

  private double afterCancelling(double sum, double term) {
    double part = Math.abs(sum / term);
    cancelled = true;
    doubtful |= part > CANCELLED;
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
    front.pivotSlot = work.pivotSlot;
    if (work.pivotSlot != NONE) {
      front.pivotRow = Front.atLeast(front.pivotRow, width);
      System.arraycopy(entries, work.pivotSlot * width, front.pivotRow, 0, width);
    }
    front.outputCount = outputCount;
    front.zeroCount = zeroSlots.size();
    front.multiplierLevelCount = 0;
    storeResults(front);
    return changed;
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
        front.outputLeads[result] = outputSlots.get(2 * result + 1) - 1;
        length += width - 1 - front.outputLeads[result];
      }
    }
    front.outputs = Front.atLeast(front.outputs, length);
    for (int output = 0, next = 0; output < front.outputCount; output++) {
      int lead = front.outputLeads[output] + 1;
      System.arraycopy(
          entries, front.slot(output) * width + lead, front.outputs, next, width - lead);
      next += width - lead;
    }
  }
}
