package org.qoca.solver.internal.activeset;

import java.util.Arrays;
import java.util.List;
import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.WorkMonitor;

/**
 * Solves the lexicographic least-squares problem of a working set, by a multifrontal QR
 * factorisation with one front for each variable. The active rows are the top level, so they may be
 * redundant or even inconsistent. Only the fronts that a change reaches are visited.
 */
final class MultifrontalQr {
  /**
   * Relative to its magnitude, the residual of a row of zeros that is rounding: about a hundred
   * ulps.
   */
  private static final double RESIDUAL_TOLERANCE = 0x1p-46;

  /**
   * Relative to its magnitude, a displacement that is rounding. Dropping it keeps a frame local.
   */
  private static final double DISPLACEMENT_TOLERANCE = 0x1p-51;

  /**
   * Added to the neighbours' size, so that values near zero among ordinary coordinates raise no
   * doubt.
   */
  private static final double SIZE_FLOOR = 256;

  /** Fibonacci hashing, which scatters those signs over the variables. */
  private static final int SIGN_HASH = 0x9E3779B9;

  private final LexicographicState state;
  private final ConstraintMatrix matrix;
  private final WorkMonitor monitor;
  private final EliminationTree tree;
  private final FrontFactoriser factoriser;
  private final LexicographicMultipliers multipliers;
  private Front[] fronts = {};

  private final Worklist toReorder = new Worklist();

  /** The fronts whose rows have changed, and those of which at least a right side has. */
  private final Worklist stale = new Worklist();

  private final Worklist dirty = new Worklist();
  private final Worklist moved = new Worklist();

  /** The fronts to substitute back in, because a variable of their column may have moved. */
  private final IntList pending = new IntList();

  private final Worklist parentMoved = new Worklist();

  /**
   * What errors of the size of the pivots' magnitudes, with scattered signs, would do to each
   * variable. A bound that ignored their signs would grow exponentially along a chain.
   */
  private double[] errors = {};

  private double[] slotRhs = {};
  private double[] slotMagnitudes = {};

  MultifrontalQr(LexicographicState state, WorkMonitor monitor) {
    this.state = state;
    this.matrix = state.matrix;
    this.monitor = monitor;
    tree = new EliminationTree(matrix);
    factoriser = new FrontFactoriser(state, tree);
    multipliers = new LexicographicMultipliers(state, tree);
  }

  void reserve() {
    int capacity = matrix.variableCapacity();
    if (fronts.length < capacity) {
      fronts = Arrays.copyOf(fronts, capacity);
      errors = Arrays.copyOf(errors, capacity);
      tree.reserve(capacity);
      for (Worklist list : List.of(toReorder, stale, dirty, moved, parentMoved)) {
        list.reserve(capacity);
      }
    }
    multipliers.reserve();
  }

  LexicographicMultipliers multipliers() {
    return multipliers;
  }

  /** The variables whose displacement the last solve changed. */
  Worklist moved() {
    return moved;
  }

  boolean hasChanges() {
    return !toReorder.isEmpty();
  }

  /** Returns how many active rows begin at a variable. */
  int rowCount(int variable) {
    return fronts[variable].rowCount;
  }

  int row(int variable, int position) {
    return fronts[variable].rows[position];
  }

  void weightChanged(int variable) {
    stale.add(variable);
  }

  void desiredChanged(int variable) {
    dirty.add(variable);
  }

  void rhsChanged(int row) {
    dirty.add(tree.firstVariable(row));
  }

  void rowActivated(int row) {
    if (tree.fits(row)) {
      stale.add(tree.firstVariable(row));
    } else {
      reorderAround(row);
    }
  }

  /** A row that leaves the working set stays in the pattern, since it may well come back. */
  void rowReleased(int row) {
    stale.add(tree.firstVariable(row));
    multipliers.forget(row);
  }

  void reorderAround(int row) {
    for (int p = matrix.byRow.start(row); p < matrix.byRow.end(row); p++) {
      toReorder.add(matrix.byRow.indices()[p]);
    }
  }

  /** Updates the displacements, and the signs of the multipliers. */
  void solve() {
    monitor.note(WorkMonitor.Event.LEXICOGRAPHIC_STEP);
    if (!toReorder.isEmpty()) {
      tree.reorder(toReorder, state.active, stale);
      toReorder.clear();
    }
    for (int i = 0; i < stale.size(); i++) {
      dirty.add(stale.get(i));
    }
    int[] reach = tree.reach();
    int first = tree.computeReach(dirty);
    for (int i = first; i < reach.length; i++) {
      if (dirty.contains(reach[i])) {
        update(reach[i]);
      }
    }
    moved.clear();
    for (int i = reach.length - 1; i >= first; i--) {
      if (dirty.contains(reach[i]) || parentMoved.contains(reach[i])) {
        backSubstitute(reach[i]);
      }
    }
    for (int i = 0; i < pending.size(); i++) {
      backSubstitute(pending.get(i));
    }
    pending.clear();
    multipliers.update(fronts, dirty, first);
    for (int i = first; i < reach.length; i++) {
      tree.leave(reach[i]);
    }
    stale.clear();
    dirty.clear();
    parentMoved.clear();
  }

  private void update(int variable) {
    int parent = tree.parent(variable);
    if (stale.contains(variable)) {
      monitor.note(WorkMonitor.Event.FRONT_FACTORISATION);
      if (fronts[variable] == null) {
        fronts[variable] = new Front();
      }
      if (factoriser.factorise(variable, fronts) && parent >= 0) {
        stale.add(parent);
        dirty.add(parent);
      }
    }
    monitor.tally(WorkMonitor.Event.FRONT_SUBSTITUTION);
    if (forwardSubstitute(variable, fronts[variable]) && parent >= 0) {
      dirty.add(parent);
    }
  }

  /**
   * Applies a front's rotations to the right sides, and returns whether an output's has changed.
   */
  private boolean forwardSubstitute(int variable, Front front) {
    loadRhs(variable, front);
    double[] rhs = slotRhs;
    double[] magnitudes = slotMagnitudes;
    for (int at = 0; at < 2 * front.rotationCount; at += 2) {
      int p = front.rotationSlots[at];
      int q = front.rotationSlots[at + 1];
      double multiple = front.rotations[at];
      double share = front.rotations[at + 1];
      double ofP = magnitudes[p];
      double ofQ = magnitudes[q];
      rhs[q] -= multiple * rhs[p];
      rhs[p] += share * rhs[q];
      magnitudes[q] = larger(ofQ, Math.abs(multiple) * ofP);
      magnitudes[p] = larger(ofP, Math.abs(share) * ofQ);
    }
    for (int pivot = 0; pivot < front.pivotCount; pivot++) {
      if (front.pivotSlots[pivot] >= 0) {
        front.pivotRows[front.pivotStart(pivot)] = rhs[front.pivotSlots[pivot]];
        front.pivotRows[front.pivotStart(pivot) + 1] = magnitudes[front.pivotSlots[pivot]];
      }
    }
    boolean changed = false;
    for (int result = 0; result < front.outputCount + front.zeroCount; result++) {
      double value = rhs[front.slot(result)];
      double magnitude = magnitudes[front.slot(result)];
      if (result < front.outputCount) {
        changed |= value != front.rhs(result) || magnitude != front.magnitude(result);
      } else if (Math.abs(value) <= RESIDUAL_TOLERANCE * magnitude) {
        value = 0;
      }
      front.resultValues[3 * result + 1] = value;
      front.resultValues[3 * result + 2] = magnitude;
    }
    return changed;
  }

  /** Cheaper than {@code Math.max}, which orders signed zeros and NaN. */
  private static double larger(double first, double second) {
    return first > second ? first : second;
  }

  private void loadRhs(int variable, Front front) {
    slotRhs = Front.atLeast(slotRhs, front.slotCount);
    slotMagnitudes = Front.atLeast(slotMagnitudes, front.slotCount);
    int slot = 0;
    if (state.weights[variable] > 0) {
      slotRhs[slot] = state.desired[variable] - state.origins[2 * variable];
      slotMagnitudes[slot++] =
          larger(Math.abs(state.desired[variable]), Math.abs(state.origins[2 * variable]));
    }
    for (int i = 0; i < front.rowCount; i++) {
      slotRhs[slot] = state.rhs[front.rows[i]];
      slotMagnitudes[slot++] = state.rowMagnitudes[front.rows[i]];
    }
    for (int i = 0; i < tree.childCount(variable); i++) {
      Front child = fronts[tree.child(variable, i)];
      for (int output = 0; output < child.outputCount; output++) {
        slotRhs[slot] = child.rhs(output);
        slotMagnitudes[slot++] = child.magnitude(output);
      }
    }
  }

  private void backSubstitute(int variable) {
    Front front = fronts[variable];
    for (int pivot = front.pivotCount - 1; pivot >= 0; pivot--) {
      if (front.pivotSlots[pivot] >= 0) {
        solvePivotRow(front, pivot);
      }
    }
    int column = 0;
    while (column < front.width && !moved.contains(front.columns[column])) {
      column++;
    }
    if (column == front.width) {
      return;
    }
    for (int i = 0; i < tree.childCount(variable); i++) {
      int child = tree.child(variable, i);
      if (tree.isReached(child)) {
        parentMoved.add(child);
      } else {
        pending.add(child);
      }
    }
  }

  private void solvePivotRow(Front front, int pivot) {
    double[] row = front.pivotRows;
    int at = front.pivotStart(pivot);
    double sum = row[at++];
    double magnitude = row[at++];
    int variable = front.columns[pivot];
    double error = (variable * SIGN_HASH < 0 ? -1 : 1) * magnitude;
    double neighbours = 0;
    for (int column = pivot + 1; column < front.width; column++) {
      int later = front.columns[column];
      double displacement = state.displacements[later];
      double size = Math.abs(displacement) + Math.abs(state.origins[2 * later]);
      sum -= row[at + column] * displacement;
      error -= row[at + column] * errors[later];
      magnitude = larger(magnitude, Math.abs(row[at + column]) * size);
      neighbours = larger(neighbours, size);
    }
    double inverse = 1 / row[at + pivot];
    double displacement =
        Math.abs(sum) <= DISPLACEMENT_TOLERANCE * magnitude ? 0 : sum / row[at + pivot];
    errors[variable] = error * inverse;
    magnitude =
        larger(larger(magnitude, Math.abs(error)) * Math.abs(inverse), Math.abs(displacement));
    double size =
        neighbours + Math.abs(displacement) + Math.abs(state.origins[2 * variable]) + SIZE_FLOOR;
    state.magnitudes[variable] = magnitude;
    state.sizes[variable] = size;
    if (displacement != state.displacements[variable]) {
      state.displacements[variable] = displacement;
      moved.add(variable);
    }
  }
}
