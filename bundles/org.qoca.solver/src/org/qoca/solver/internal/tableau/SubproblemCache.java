package org.qoca.solver.internal.tableau;

import java.util.Arrays;
import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.IntSet;

/**
 * Finds the subproblem of a variable, and keeps the last few, so that a frame in which the active
 * set does not change reuses their factorisations.
 *
 * <p>It also pivots variables of large weight, such as those being edited, out of the basis. No
 * basic variable then depends on a parameter of much smaller weight, and the KKT system is well
 * conditioned however far apart the weights are.
 */
final class SubproblemCache {
  /** Enough for both axes of a drag that moves a few unconnected parts. */
  private static final int CACHE_SIZE = 8;

  /**
   * A basic variable is exchanged with a parameter if {@code weight * entry^2} is more than this
   * many times the parameter's weight. Tuned: conditioning against the number of pivots.
   */
  private static final double MAX_WEIGHT_RATIO = 64;

  private final Tableau tableau;
  private final SparseMatrix solved;
  private final TableauPoint point;
  private final ObjectiveTerms objective;

  private final Subproblem[] kept = new Subproblem[CACHE_SIZE];
  private long lastSerial;
  private long oldestValid = 1;
  private long revision;

  /** For each unknown, the serial number of the last subproblem that included it. */
  private long[] serials = {};

  private int[] positions = {};
  private boolean[] heldAtBound = {};
  private final IntList seeds = new IntList();
  private final IntList queue = new IntList();
  private final IntSet misplaced = new IntSet();

  SubproblemCache(Tableau tableau, ObjectiveTerms objective) {
    this.tableau = tableau;
    this.solved = tableau.solved();
    this.point = tableau.point();
    this.objective = objective;
    Arrays.setAll(kept, i -> new Subproblem());
  }

  void reserve(int capacity) {
    serials = Arrays.copyOf(serials, capacity);
    positions = Arrays.copyOf(positions, capacity);
    heldAtBound = Arrays.copyOf(heldAtBound, capacity);
  }

  /** Empties the cache, after a change that the tableau's revision does not show. */
  void forget() {
    oldestValid = lastSerial + 1;
  }

  /** Keeps a removed variable's equations from serving the next one to have its number. */
  void forgetIfKept(int variable) {
    if (serials[variable] >= oldestValid) {
      forget();
    }
  }

  /** Returns whether a parameter is to stay at its bound. */
  boolean isHeld(int parameter) {
    return (Unknowns.isMarker(parameter) || heldAtBound[parameter]) && point.isAtBound(parameter);
  }

  /** Holds a parameter that has reached its bound. */
  void hold(int parameter) {
    heldAtBound[parameter] = true;
    forget();
  }

  /** Lets a parameter leave its bound. A marker has no weight, and so must become basic. */
  void release(int parameter) {
    heldAtBound[parameter] = false;
    forget();
    if (Unknowns.isMarker(parameter)) {
      tableau.pivot(costliestBasicIn(parameter), parameter);
    }
  }

  /** Returns the position of a member in the subproblem last returned. */
  int position(int member) {
    return positions[member];
  }

  /** Returns the subproblem of a variable, or of a marker that is a parameter. */
  Subproblem around(int seed) {
    checkRevision();
    long last = serials[seed];
    if (last >= oldestValid
        && last > lastSerial - CACHE_SIZE
        && stillHolds(kept[(int) (last % CACHE_SIZE)])) {
      return kept[(int) (last % CACHE_SIZE)];
    }
    queue.clear();
    queue.add(seed);
    return gatherFromQueue();
  }

  /**
   * Returns what a subproblem has become after a pivot. If it is no longer connected, the parts
   * stay together: moving one without the others could run straight back into the constraint just
   * released.
   */
  Subproblem after(Subproblem subproblem) {
    queue.clear();
    queue.addAll(subproblem.members());
    queue.addAll(subproblem.held());
    return gatherFromQueue();
  }

  private void checkRevision() {
    if (revision != tableau.revision()) {
      revision = tableau.revision();
      forget();
    }
  }

  private Subproblem gatherFromQueue() {
    while (true) {
      checkRevision();
      seeds.clear();
      seeds.addAll(queue);
      Subproblem subproblem = kept[(int) (++lastSerial % CACHE_SIZE)];
      gather(subproblem);
      if (misplaced.isEmpty()) {
        subproblem.kkt().eliminate();
        return subproblem;
      }
      rearrange();
    }
  }

  private boolean stillHolds(Subproblem subproblem) {
    for (int i = 0; i < subproblem.held().size(); i++) {
      if (!isHeld(subproblem.held().get(i))) {
        forget();
        return false;
      }
    }
    return true;
  }

  /** Breadth first from each seed. */
  private void gather(Subproblem subproblem) {
    subproblem.clear();
    queue.clear();
    misplaced.clear();
    int next = 0;
    for (int i = 0; i < seeds.size(); i++) {
      int seed = seeds.get(i);
      if (serials[seed] != lastSerial && !(Unknowns.isMarker(seed) && point.isBasic(seed))) {
        visit(subproblem, seed);
      }
      while (next < queue.size()) {
        int unknown = queue.get(next++);
        if (point.isBasic(unknown)) {
          gatherRow(subproblem, unknown);
        } else {
          gatherColumn(subproblem, unknown);
        }
      }
    }
  }

  private void gatherColumn(Subproblem subproblem, int column) {
    for (int i = 0; i < solved.size(column); i++) {
      int row = solved.crossing(column, i);
      if (!Unknowns.isMarker(row) && serials[row] != lastSerial) {
        visit(subproblem, row);
      }
    }
  }

  private void gatherRow(Subproblem subproblem, int row) {
    double weight = objective.weight(row);
    for (int i = 0; i < solved.size(row); i++) {
      int parameter = solved.crossing(row, i);
      if (serials[parameter] != lastSerial) {
        visit(subproblem, parameter);
      }
      if (positions[parameter] >= 0) {
        double entry = solved.inRow(row, i);
        subproblem.kkt().addEntry(positions[row], positions[parameter], entry);
        if (weight * entry * entry > MAX_WEIGHT_RATIO * objective.weight(parameter)) {
          misplaced.add(row);
        }
      }
    }
  }

  private void visit(Subproblem subproblem, int unknown) {
    positions[unknown] = -1;
    if (point.isFixed(unknown)) {
      return;
    }
    if (serials[unknown] >= oldestValid && serials[unknown] > lastSerial - CACHE_SIZE) {
      // A cached subproblem has lost a member to this one.
      oldestValid = lastSerial;
    }
    serials[unknown] = lastSerial;
    queue.add(unknown);
    boolean basic = point.isBasic(unknown);
    if (!basic && isHeld(unknown)) {
      subproblem.held().add(unknown);
    } else if (Unknowns.isMarker(unknown)) {
      misplaced.add(unknown);
    } else {
      heldAtBound[unknown] = false;
      positions[unknown] = subproblem.members().size();
      subproblem.members().add(unknown);
      subproblem
          .kkt()
          .addEquation(basic ? -1 / objective.weight(unknown) : objective.weight(unknown));
    }
  }

  private void rearrange() {
    for (int i = 0; i < misplaced.size(); i++) {
      int unknown = misplaced.get(i);
      if (Unknowns.isMarker(unknown)) {
        release(unknown);
      } else if (point.isBasic(unknown)) {
        int parameter = cheapestParameterIn(unknown);
        double entry = parameter == Unknowns.NONE ? 0 : tableau.entry(unknown, parameter);
        if (entry != 0
            && objective.weight(unknown) * entry * entry
                > MAX_WEIGHT_RATIO * objective.weight(parameter)) {
          tableau.pivot(unknown, parameter);
          point.setValue(unknown, point.clamp(unknown, point.value(unknown)));
        }
      }
    }
    forget();
  }

  /** Returns the free parameter that moves a row at the least cost, if any moves it. */
  int cheapestParameterIn(int row) {
    int best = Unknowns.NONE;
    double bestMerit = 0;
    for (int i = 0; i < solved.size(row); i++) {
      int parameter = solved.crossing(row, i);
      if (!Unknowns.isMarker(parameter) && !isHeld(parameter)) {
        double merit = Math.abs(solved.inRow(row, i)) / Math.sqrt(objective.weight(parameter));
        if (merit > bestMerit
            || (merit == bestMerit && solved.size(parameter) < solved.size(best))) {
          bestMerit = merit;
          best = parameter;
        }
      }
    }
    return best;
  }

  /** Returns the basic variable that it costs most to move by way of the column. */
  private int costliestBasicIn(int column) {
    int best = Unknowns.NONE;
    double bestCost = -1;
    for (int i = 0; i < solved.size(column); i++) {
      int row = solved.crossing(column, i);
      double cost = Math.abs(solved.inColumn(column, i)) * Math.sqrt(objective.weight(row));
      if (cost > bestCost) {
        bestCost = cost;
        best = row;
      }
    }
    return best;
  }
}
