package org.qoca.solver.internal.tableau;

import java.util.Arrays;
import org.qoca.solver.internal.IntSet;
import org.qoca.solver.internal.WorkMonitor;

/**
 * Inequalities with the Manhattan metric, by the Cassowary algorithm (QCCassSolver). Phase II of
 * the simplex method minimises the weighted errors. A frame of an edit changes the constants of the
 * edit variables' error equalities, and the dual simplex method restores feasibility.
 */
public final class CassowaryEngine extends TableauEngine {
  private final TableauPoint point = tableau().point();
  private final ReducedCosts costs = new ReducedCosts(tableau(), objective());
  private final PrimalSimplex primal = new PrimalSimplex(tableau(), objective(), costs);
  private final DualSimplex dual = new DualSimplex(system(), objective(), costs);
  private final IntSet edited = new IntSet();

  /** The edit variables with a suggested value that is not yet in the tableau. */
  private final IntSet suggested = new IntSet();

  private double[] suggestions = {};

  /** Makes an engine with no variables. */
  public CassowaryEngine(WorkMonitor monitor) {
    super(new SimplexSystem(monitor));
  }

  @Override
  void reserve(int capacity) {
    costs.reserve(capacity);
    suggestions = Arrays.copyOf(suggestions, capacity);
  }

  @Override
  public void addVariable(int variable, double desired, double weight, boolean nonNegative) {
    super.addVariable(variable, desired, weight, nonNegative);
    // The number may have been another variable's.
    costs.refresh(Unknowns.ofVariable(variable));
  }

  @Override
  public void setDesired(int variable, double desired) {
    if (edited.contains(variable)) {
      suggested.add(variable);
      suggestions[variable] = desired;
    } else {
      super.setDesired(variable, desired);
    }
  }

  @Override
  public boolean takesLevels() {
    return true;
  }

  @Override
  public void setWeight(int variable, int level, double weight, boolean isEdited) {
    // A weight of zero only breaks ties, whatever its level.
    int effectiveLevel = weight == 0 ? 0 : level;
    costs.prepareLevel(Unknowns.ofVariable(variable), effectiveLevel);
    super.setWeight(variable, effectiveLevel, weight, isEdited);
    if (isEdited) {
      edited.add(variable);
      return;
    }
    edited.remove(variable);
    if (suggested.contains(variable)) {
      suggested.remove(variable);
      super.setDesired(variable, suggestions[variable]);
    }
  }

  @Override
  void optimise() {

    costs.catchUp();
    primal.run();
    if (!suggested.isEmpty()) {
      while (!suggested.isEmpty()) {
        int variable = suggested.pop();
        changeErrorEquality(Unknowns.ofVariable(variable), suggestions[variable]);
      }
      tableau().monitor().note(WorkMonitor.Event.DUAL_SIMPLEX_FRAME);
      dual.run();
      primal.run();
    }
  }

  private void changeErrorEquality(int unknown, double desired) {
    boolean hasNoError = point.value(unknown) == objective().desired(unknown);
    objective().setDesired(unknown, desired);
    if (!point.isBasic(unknown)) {
      costs.candidates().add(unknown);
      if (hasNoError) {
        tableau().moveTo(unknown, point.clamp(unknown, desired));
      }
    } else {
      point.dirty().add(unknown);
      if (desired < point.lower(unknown) && costs.side(unknown) < 0) {
        costs.flip(unknown);
      }
    }
  }
}
