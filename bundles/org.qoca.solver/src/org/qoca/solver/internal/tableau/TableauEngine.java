package org.qoca.solver.internal.tableau;

import org.qoca.solver.internal.Engine;
import org.qoca.solver.internal.IntSet;
import org.qoca.solver.internal.LinearRow;

/**
 * A solver that leaves its constraints to a system, and adds a way to find the closest solution.
 */
abstract class TableauEngine implements Engine {
  private static final int ROUNDS = 8;

  private final EqualitySystem system;
  private final Tableau tableau;
  private final Point point;
  private final Goals goals = new Goals();
  private final DriftCheck drift;
  private int capacity;

  TableauEngine(EqualitySystem system) {
    this.system = system;
    this.tableau = system.tableau();
    this.point = tableau.point();
    this.drift = new DriftCheck(system);
  }

  /** Moves the point to the closest solution, starting from the disturbed unknowns. */
  abstract void optimise();

  /** Makes room for unknowns with numbers below the capacity. */
  abstract void reserve(int newCapacity);

  final EqualitySystem system() {
    return system;
  }

  final Tableau tableau() {
    return tableau;
  }

  final Goals goals() {
    return goals;
  }

  private void keepUpWithTableau() {
    if (capacity < tableau.capacity()) {
      capacity = tableau.capacity();
      goals.reserve(capacity);
      reserve(capacity);
    }
  }

  @Override
  public void addVariable(int variable, double desired, double weight, boolean nonNegative) {
    int unknown = Unknowns.ofVariable(variable);
    system.addVariable(unknown, desired, nonNegative);
    keepUpWithTableau();
    goals.setDesired(unknown, desired);
    goals.setWeight(unknown, weight);
  }

  @Override
  public void removeVariable(int variable) {
    tableau.removeVariable(Unknowns.ofVariable(variable));
  }

  @Override
  public final boolean add(LinearRow row) {
    return system.add(row);
  }

  @Override
  public final boolean addAll(LinearRow[] rows) {
    return system.addAll(rows);
  }

  @Override
  public final void remove(int constraint) {
    tableau.removeRow(Unknowns.ofConstraint(constraint));
  }

  @Override
  public final boolean changeRhs(int constraint, double rhs) {
    return system.changeRhs(Unknowns.ofConstraint(constraint), rhs);
  }

  @Override
  public final int[] conflict() {
    return system.conflict();
  }

  @Override
  public void setDesired(int variable, double desired) {
    goals.setDesired(Unknowns.ofVariable(variable), desired);
    point.disturbed().add(Unknowns.ofVariable(variable));
  }

  @Override
  public void setWeight(int variable, double weight, boolean edited) {
    goals.setWeight(Unknowns.ofVariable(variable), weight);
    point.disturbed().add(Unknowns.ofVariable(variable));
  }

  @Override
  public final void recompute() {
    tableau.rebuild();
  }

  @Override
  public final void solve(Sink sink) {
    keepUpWithTableau();
    tableau.rebuildIfWorn();
    int round = 0;
    do {
      optimise();
    } while (++round < ROUNDS && !drift.passes(round <= 2));
    if (round == ROUNDS && !drift.isTolerable()) {
      throw StepLimit.illConditioned();
    }
    IntSet moved = point.moved();
    for (int i = 0; i < moved.size(); i++) {
      int unknown = moved.get(i);
      if (!Unknowns.isMarker(unknown)) {
        sink.put(Unknowns.number(unknown), answer(unknown));
      }
    }
    point.forgetMoves();
  }

  /** A variable that rounding alone keeps from its desired value is given that value. */
  private double answer(int unknown) {
    double value = point.value(unknown);
    if (!Double.isFinite(value)) {
      throw StepLimit.illConditioned();
    }
    double desired = goals.desired(unknown);
    double noise = Tolerances.rounding(2 * Math.abs(desired) + Math.min(1e4, point.reach()));
    double answer = Math.abs(value - desired) <= noise ? desired : value;
    return point.lower(unknown) > answer ? Math.max(0, answer) : answer;
  }
}
