package org.qoca.solver.internal.tableau;

import java.util.Arrays;
import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.IntSet;

/**
 * Finds the cluster of a variable, and keeps the last few, so that a frame in which no constraint
 * comes into or out of play solves equations that are already eliminated.
 *
 * <p>It also pivots heavy variables, such as those being edited, into the parameters. No basic
 * variable then depends on a much lighter parameter, and the derivatives are well conditioned
 * however far apart the weights are.
 */
final class Clusters {
  private static final int KEPT = 8;

  /** How much more a basic variable may cost to move than the parameter that moves it. */
  private static final double IMBALANCE = 64;

  private final Tableau tableau;
  private final SparseMatrix solved;
  private final Point point;
  private final Goals goals;

  private final Cluster[] kept = new Cluster[KEPT];
  private long gathered;
  private long oldestValid = 1;
  private long shape;

  /** For each unknown, the count of the last gathering that met it. */
  private long[] gatherings = {};

  private int[] positions = {};
  private boolean[] resting = {};
  private final IntList seeds = new IntList();
  private final IntList queue = new IntList();
  private final IntSet misplaced = new IntSet();

  Clusters(Tableau tableau, Goals goals) {
    this.tableau = tableau;
    this.solved = tableau.solved();
    this.point = tableau.point();
    this.goals = goals;
    Arrays.setAll(kept, i -> new Cluster());
  }

  void reserve(int capacity) {
    gatherings = Arrays.copyOf(gatherings, capacity);
    positions = Arrays.copyOf(positions, capacity);
    resting = Arrays.copyOf(resting, capacity);
  }

  /** Drops what is kept, after a change that the tableau's shape does not show. */
  void forget() {
    oldestValid = gathered + 1;
  }

  /** Keeps a removed variable's equations from serving the next one to have its number. */
  void forgetIfKept(int variable) {
    if (gatherings[variable] >= oldestValid) {
      forget();
    }
  }

  /** Returns whether a parameter is to stay at its bound. */
  boolean isHeld(int parameter) {
    return (Unknowns.isMarker(parameter) || resting[parameter]) && point.isAtBound(parameter);
  }

  /** Holds a parameter that has reached its bound. */
  void hold(int parameter) {
    resting[parameter] = true;
    forget();
  }

  /** Lets a parameter leave its bound. A marker has no weight, and so must become basic. */
  void release(int parameter) {
    resting[parameter] = false;
    forget();
    if (Unknowns.isMarker(parameter)) {
      tableau.pivot(heaviestIn(parameter), parameter);
    }
  }

  /** Returns the position of a member in the cluster last returned. */
  int position(int member) {
    return positions[member];
  }

  /** Returns the cluster of a variable, or of a marker that is a parameter. */
  Cluster around(int seed) {
    noticeShape();
    long last = gatherings[seed];
    if (last >= oldestValid && last > gathered - KEPT && stillHolds(kept[(int) (last % KEPT)])) {
      return kept[(int) (last % KEPT)];
    }
    queue.clear();
    queue.add(seed);
    return gatherFromQueue();
  }

  /**
   * Returns what a cluster has become after a pivot. If it has fallen apart, the parts stay
   * together: moving one without the others could run straight back into the constraint just
   * released.
   */
  Cluster after(Cluster cluster) {
    queue.clear();
    queue.addAll(cluster.members());
    queue.addAll(cluster.held());
    return gatherFromQueue();
  }

  private void noticeShape() {
    if (shape != tableau.shape()) {
      shape = tableau.shape();
      forget();
    }
  }

  private Cluster gatherFromQueue() {
    while (true) {
      noticeShape();
      seeds.clear();
      seeds.addAll(queue);
      Cluster cluster = kept[(int) (++gathered % KEPT)];
      gather(cluster);
      if (misplaced.isEmpty()) {
        cluster.derivatives().eliminate();
        return cluster;
      }
      rearrange();
    }
  }

  private boolean stillHolds(Cluster cluster) {
    for (int i = 0; i < cluster.held().size(); i++) {
      if (!isHeld(cluster.held().get(i))) {
        forget();
        return false;
      }
    }
    return true;
  }

  /** Breadth first from each seed. */
  private void gather(Cluster cluster) {
    cluster.clear();
    queue.clear();
    misplaced.clear();
    int next = 0;
    for (int i = 0; i < seeds.size(); i++) {
      int seed = seeds.get(i);
      if (gatherings[seed] != gathered && !(Unknowns.isMarker(seed) && point.isBasic(seed))) {
        meet(cluster, seed);
      }
      while (next < queue.size()) {
        int unknown = queue.get(next++);
        if (point.isBasic(unknown)) {
          gatherRow(cluster, unknown);
        } else {
          gatherColumn(cluster, unknown);
        }
      }
    }
  }

  private void gatherColumn(Cluster cluster, int column) {
    for (int i = 0; i < solved.size(column); i++) {
      int row = solved.crossing(column, i);
      if (!Unknowns.isMarker(row) && gatherings[row] != gathered) {
        meet(cluster, row);
      }
    }
  }

  private void gatherRow(Cluster cluster, int row) {
    double weight = goals.weight(row);
    for (int i = 0; i < solved.size(row); i++) {
      int parameter = solved.crossing(row, i);
      if (gatherings[parameter] != gathered) {
        meet(cluster, parameter);
      }
      if (positions[parameter] >= 0) {
        double entry = solved.inRow(row, i);
        cluster.derivatives().addEntry(positions[row], positions[parameter], entry);
        if (weight * entry * entry > IMBALANCE * goals.weight(parameter)) {
          misplaced.add(row);
        }
      }
    }
  }

  private void meet(Cluster cluster, int unknown) {
    positions[unknown] = -1;
    if (point.isFixed(unknown)) {
      return;
    }
    if (gatherings[unknown] >= oldestValid && gatherings[unknown] > gathered - KEPT) {
      // A kept cluster has lost a member to this one.
      oldestValid = gathered;
    }
    gatherings[unknown] = gathered;
    queue.add(unknown);
    boolean basic = point.isBasic(unknown);
    if (!basic && isHeld(unknown)) {
      cluster.held().add(unknown);
    } else if (Unknowns.isMarker(unknown)) {
      misplaced.add(unknown);
    } else {
      resting[unknown] = false;
      positions[unknown] = cluster.members().size();
      cluster.members().add(unknown);
      cluster.derivatives().addEquation(basic ? -1 / goals.weight(unknown) : goals.weight(unknown));
    }
  }

  private void rearrange() {
    for (int i = 0; i < misplaced.size(); i++) {
      int unknown = misplaced.get(i);
      if (Unknowns.isMarker(unknown)) {
        release(unknown);
      } else if (point.isBasic(unknown)) {
        int parameter = lightestIn(unknown);
        double entry = parameter == Unknowns.NONE ? 0 : tableau.entry(unknown, parameter);
        if (entry != 0
            && goals.weight(unknown) * entry * entry > IMBALANCE * goals.weight(parameter)) {
          tableau.pivot(unknown, parameter);
          point.setValue(unknown, point.clamp(unknown, point.value(unknown)));
        }
      }
    }
    forget();
  }

  /** Returns the free parameter that moves a row at the least cost, if any moves it. */
  int lightestIn(int row) {
    int best = Unknowns.NONE;
    double bestEase = 0;
    for (int i = 0; i < solved.size(row); i++) {
      int parameter = solved.crossing(row, i);
      if (!Unknowns.isMarker(parameter) && !isHeld(parameter)) {
        double ease = Math.abs(solved.inRow(row, i)) / Math.sqrt(goals.weight(parameter));
        if (ease > bestEase || (ease == bestEase && solved.size(parameter) < solved.size(best))) {
          bestEase = ease;
          best = parameter;
        }
      }
    }
    return best;
  }

  /** Returns the basic variable that it costs most to move by way of the column. */
  private int heaviestIn(int column) {
    int best = Unknowns.NONE;
    double bestCost = -1;
    for (int i = 0; i < solved.size(column); i++) {
      int row = solved.crossing(column, i);
      double cost = Math.abs(solved.inColumn(column, i)) * Math.sqrt(goals.weight(row));
      if (cost > bestCost) {
        bestCost = cost;
        best = row;
      }
    }
    return best;
  }
}
