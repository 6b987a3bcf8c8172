package org.qoca.solver.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.solver.Comparison;

/**
 * The problem as the caller has stated it, apart from any engine's working form: the bipartite
 * graph of variables and rows, with the objective.
 */
public final class ProblemGraph {
  /** The level of a variable of weight zero, which only breaks ties. */
  public static final int TIE_BREAK_LEVEL = -1;

  private static final LinearRow VACANT =
      new LinearRow(-1, new int[0], new double[0], Comparison.EQUAL, 0);

  private double[] desired = {};
  private double[] weights = {};
  private int[] levels = {};
  private boolean[] alive = {};
  private boolean[] nonNegative = {};
  private boolean[] edited = {};
  private LinearRow[] rows = {};

  /** The rows of each variable. Most solvers never need them, so they are listed on first use. */
  private final List<IntList> incidence = new ArrayList<>();

  private boolean indexed;
  private final IntSet reachedVariables = new IntSet();
  private final IntSet reachedRows = new IntSet();

  /**
   * Some variables with all of their rows, each in ascending order.
   *
   * @param variables the numbers of the variables
   * @param rows the rows
   */
  public record Component(int[] variables, LinearRow[] rows) {}

  public void addVariable(int variable, double value, double weight, boolean isNonNegative) {
    if (variable >= alive.length) {
      int capacity = 2 * variable + 16;
      desired = Arrays.copyOf(desired, capacity);
      weights = Arrays.copyOf(weights, capacity);
      levels = Arrays.copyOf(levels, capacity);
      alive = Arrays.copyOf(alive, capacity);
      nonNegative = Arrays.copyOf(nonNegative, capacity);
      edited = Arrays.copyOf(edited, capacity);
    }
    alive[variable] = true;
    desired[variable] = value;
    nonNegative[variable] = isNonNegative;
    setWeight(variable, 0, weight, false);
  }

  public void removeVariable(int variable) {
    alive[variable] = false;
  }

  public void setDesired(int variable, double value) {
    desired[variable] = value;
  }

  public void setWeight(int variable, int level, double weight, boolean isEdited) {
    levels[variable] = weight == 0 ? TIE_BREAK_LEVEL : level;
    weights[variable] = weight;
    edited[variable] = isEdited;
  }

  /** Returns a number above that of every variable. */
  public int variableLimit() {
    return alive.length;
  }

  public boolean hasVariable(int variable) {
    return alive[variable];
  }

  public double desired(int variable) {
    return desired[variable];
  }

  public double weight(int variable) {
    return weights[variable];
  }

  public int level(int variable) {
    return levels[variable];
  }

  public boolean isNonNegative(int variable) {
    return nonNegative[variable];
  }

  public boolean isEdited(int variable) {
    return edited[variable];
  }

  /** Adds a row, or replaces one that differs only in its constant. */
  public void put(LinearRow row) {
    int id = row.id();
    if (id >= rows.length) {
      int old = rows.length;
      rows = Arrays.copyOf(rows, 2 * id + 16);
      Arrays.fill(rows, old, rows.length, VACANT);
    }
    if (indexed && rows[id] == VACANT) {
      index(row);
    }
    rows[id] = row;
  }

  public void removeRow(int id) {
    if (indexed) {
      for (int variable : rows[id].variables()) {
        IntList list = rowsOf(variable);
        int position = list.size() - 1;
        while (list.get(position) != id) {
          position--;
        }
        list.set(position, list.get(list.size() - 1));
        list.pop();
      }
    }
    rows[id] = VACANT;
  }

  public boolean hasRow(int id) {
    return id < rows.length && rows[id] != VACANT;
  }

  public LinearRow row(int id) {
    return rows[id];
  }

  private void index(LinearRow row) {
    for (int variable : row.variables()) {
      rowsOf(variable).add(row.id());
    }
  }

  /** Returns the numbers of a variable's rows, in no particular order. */
  public IntList rowsOf(int variable) {
    if (!indexed) {
      indexed = true;
      for (LinearRow row : rows) {
        index(row);
      }
    }
    while (incidence.size() <= variable) {
      incidence.add(new IntList());
    }
    return incidence.get(variable);
  }

  /**
   * Returns the connected components of the seeds, or null if they have more variables than the
   * limit.
   */
  public @Nullable Component componentOf(int[] seeds, int limit) {
    return componentOf(seeds, limit, variable -> false);
  }

  /**
   * The same, but also returns null on meeting a variable that is known to be in too large a
   * component.
   */
  public @Nullable Component componentOf(int[] seeds, int limit, IntPredicate isInLargeComponent) {
    reachedVariables.clear();
    reachedRows.clear();
    for (int seed : seeds) {
      reachedVariables.add(seed);
    }
    for (int next = 0; next < reachedVariables.size(); next++) {
      IntList incident = rowsOf(reachedVariables.get(next));
      if (isInLargeComponent.test(reachedVariables.get(next))) {
        return null;
      }
      for (int i = 0; i < incident.size(); i++) {
        if (reachedRows.add(incident.get(i))) {
          for (int variable : rows[incident.get(i)].variables()) {
            reachedVariables.add(variable);
          }
        }
        if (reachedVariables.size() > limit) {
          return null;
        }
      }
    }
    return reached();
  }

  /** Returns the connected components of the seeds, however large. */
  public Component componentOf(int... seeds) {
    Component component = componentOf(seeds, Integer.MAX_VALUE);
    return component == null ? reached() : component;
  }

  /**
   * Returns the variables that the last search for a component reached, whether or not it gave up.
   */
  public IntSet lastReached() {
    return reachedVariables;
  }

  /** Returns some rows and their variables, as if there were no other rows. */
  public Component subsystem(int[] ids) {
    reachedVariables.clear();
    reachedRows.clear();
    for (int id : ids) {
      reachedRows.add(id);
      for (int variable : rows[id].variables()) {
        reachedVariables.add(variable);
      }
    }
    return reached();
  }

  private Component reached() {
    int[] variables = reachedVariables.toArray();
    int[] ids = reachedRows.toArray();
    Arrays.sort(variables);
    Arrays.sort(ids);
    LinearRow[] found = new LinearRow[ids.length];
    Arrays.setAll(found, i -> rows[ids[i]]);
    return new Component(variables, found);
  }
}
