package org.qoca.solver.internal.tableau;

import org.qoca.solver.internal.Engine;
import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.IntSet;
import org.qoca.solver.internal.LinearRow;

/**
 * A solver that leaves its constraints to a system, and adds a way to find the closest solution.
 */
abstract class TableauEngine implements Engine {
  /** Rounds of optimising and checking, after which only the last-resort tolerance is applied. */
  private static final int MAX_ROUNDS = 8;

  /** Only the first rounds may rebuild the tableau. Further rebuilds would reproduce its errors. */
  private static final int REBUILDING_ROUNDS = 2;

  /**
   * Caps the move size from which an answer's rounding is estimated, so that a huge move elsewhere
   * cannot hide a small true one.
   */
  private static final double MAX_SNAP_SCALE = 1e4;

  private final EqualitySystem system;
  private final Tableau tableau;
  private final TableauPoint point;
  private final ObjectiveTerms objective = new ObjectiveTerms();
  private final DriftCheck drift;
  private int capacity;

  TableauEngine(EqualitySystem system) {
    this.system = system;
    this.tableau = system.tableau();
    this.point = tableau.point();
    this.drift = new DriftCheck(system);
  }

  /** Moves the point to the closest solution, starting from the dirty unknowns. */
  abstract void optimise();

  /** Makes room for unknowns with numbers below the capacity. */
  abstract void reserve(int newCapacity);

  final EqualitySystem system() {
    return system;
  }

  final Tableau tableau() {
    return tableau;
  }

  final ObjectiveTerms objective() {
    return objective;
  }

  private void keepUpWithTableau() {
    if (capacity < tableau.capacity()) {
      capacity = tableau.capacity();
      objective.reserve(capacity);
      reserve(capacity);
    }
  }

  @Override
  public void addVariable(int variable, double desired, double weight, boolean nonNegative) {
    int unknown = Unknowns.ofVariable(variable);
    system.addVariable(unknown, desired, nonNegative);
    keepUpWithTableau();
    objective.setLevel(unknown, 0);
    objective.setDesired(unknown, desired);
    objective.setWeight(unknown, weight);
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
  public final double[] certificate() {
    return system.certificate();
  }

  @Override
  public final IntList doubts() {
    return tableau.doubts();
  }

  @Override
  public void setDesired(int variable, double desired) {
    objective.setDesired(Unknowns.ofVariable(variable), desired);
    point.dirty().add(Unknowns.ofVariable(variable));
  }

  @Override
  public void setWeight(int variable, int level, double weight, boolean edited) {
    objective.setLevel(Unknowns.ofVariable(variable), level);
    objective.setWeight(Unknowns.ofVariable(variable), weight);
    point.dirty().add(Unknowns.ofVariable(variable));
  }

  @Override
  public final void recompute() {
    tableau.rebuild();
  }

  @Override
  public final void solve(ValueSink sink) {
    keepUpWithTableau();
    tableau.rebuildIfInaccurate();
    int round = 0;
    do {
      optimise();
    } while (++round < MAX_ROUNDS && !drift.passes(round <= REBUILDING_ROUNDS));
    if (round == MAX_ROUNDS && !drift.isTolerable()) {
      throw IterationLimit.illConditioned();
    }
    if (round > REBUILDING_ROUNDS) {
      for (int i = 0; i < point.moved().size(); i++) {
        tableau.doubt(point.moved().get(i));
      }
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
      throw IterationLimit.illConditioned();
    }
    double desired = objective.desired(unknown);
    double noise =
        TableauTolerances.rounding(
            2 * Math.abs(desired) + Math.min(MAX_SNAP_SCALE, point.moveScale()));
    double answer = Math.abs(value - desired) <= noise ? desired : value;
    return point.lower(unknown) > answer ? Math.max(0, answer) : answer;
  }
}
