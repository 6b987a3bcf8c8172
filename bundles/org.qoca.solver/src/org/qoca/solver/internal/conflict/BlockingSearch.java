package org.qoca.solver.internal.conflict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.solver.Comparison;
import org.qoca.solver.internal.IntSet;
import org.qoca.solver.internal.LinearRow;
import org.qoca.solver.internal.ProblemGraph;
import org.qoca.solver.internal.WorkMonitor;

/**
 * Finds the rows that keep a variable from its desired value, or a preference from holding. The
 * moves that are possible from a point form a cone, given by the tight rows with zero for their
 * constants. If a unit move towards the goal conflicts with that cone, the conflict is the answer.
 */
public final class BlockingSearch {
  /** Relative to a row's terms, the slack that is rounding in a solution. */
  private static final double TIGHT_TOLERANCE = 0x1p-36;

  /** Relative to its size, the distance from its desired value at which a variable has arrived. */
  private static final double ARRIVED_TOLERANCE = 0x1p-44;

  /** The number of a row of the cone that stands for no constraint. */
  private static final int UNNAMED = -1;

  private final ProblemGraph graph;
  private final double[] values;
  private final IntPredicate isPreference;
  private final WorkMonitor monitor;

  /** The last variable of a preference's row is its error variable. */
  public BlockingSearch(
      ProblemGraph graph, double[] values, IntPredicate isPreference, WorkMonitor monitor) {
    this.graph = graph;
    this.values = values;
    this.isPreference = isPreference;
    this.monitor = monitor;
  }

  public int[] holdingVariable(int variable) {
    double gap = graph.desired(variable) - values[variable];
    if (Math.abs(gap) <= ARRIVED_TOLERANCE * Math.abs(values[variable])) {
      return new int[0];
    }
    return holding(variable, new int[] {variable}, new double[] {1}, Math.signum(gap));
  }

  public int[] holdingPreference(LinearRow row) {
    int terms = row.variables().length - 1;
    int excess = excessSign(row, terms);
    if (excess == 0
        || row.comparison() == (excess > 0 ? Comparison.AT_LEAST : Comparison.AT_MOST)) {
      return new int[0];
    }
    return holding(
        row.variables()[terms],
        Arrays.copyOf(row.variables(), terms),
        Arrays.copyOf(row.coefficients(), terms),
        -excess);
  }

  /**
   * @param subject the variable, or the preference's error variable, whose level the move has
   */
  private int[] holding(int subject, int[] variables, double[] coefficients, double direction) {
    LinearRow move =
        new LinearRow(
            UNNAMED,
            variables,
            coefficients,
            direction > 0 ? Comparison.AT_LEAST : Comparison.AT_MOST,
            direction);
    int[] rows = blame(cone(subject, move, false));
    rows = rows == null ? blame(cone(subject, move, true)) : rows;
    return rows == null ? new int[0] : rows;
  }

  /**
   * @param withPeers whether preferences and edits of the subject's own level must get no worse
   *     either
   */
  private List<LinearRow> cone(int subject, LinearRow move, boolean withPeers) {
    int lowestBinding = graph.level(subject) + (withPeers ? 0 : 1);
    List<LinearRow> cone = new ArrayList<>(List.of(move));
    IntSet variables = new IntSet();
    BitSet seenRows = new BitSet();
    Arrays.stream(move.variables()).forEach(variables::add);
    for (int next = 0; next < variables.size(); next++) {
      monitor.check();
      int variable = variables.get(next);
      if (variable != subject
          && (graph.level(variable) > graph.level(subject)
              || graph.isEdited(variable) && graph.level(variable) >= lowestBinding)) {
        cone.add(
            new LinearRow(UNNAMED, new int[] {variable}, new double[] {1}, Comparison.EQUAL, 0));
        continue;
      }
      int[] incident = graph.rowsOf(variable).toArray();
      Arrays.sort(incident);
      for (int id : incident) {
        LinearRow face = seenRows.get(id) ? null : face(graph.row(id), subject, lowestBinding);
        seenRows.set(id);
        if (face != null) {
          cone.add(face);
          Arrays.stream(face.variables()).forEach(variables::add);
        }
      }
    }
    return cone;
  }

  /**
   * Returns what a row asks of a small move, if anything. One that is missed must be missed no
   * further.
   */
  private @Nullable LinearRow face(LinearRow row, int subject, int lowestBinding) {
    boolean preference = isPreference.test(row.id());
    int terms = row.variables().length - (preference ? 1 : 0);
    if (preference
        && (row.variables()[terms] == subject
            || graph.level(row.variables()[terms]) < lowestBinding)) {
      return null;
    }
    int excess = excessSign(row, terms);
    Comparison comparison = row.comparison();
    if (excess != 0 && comparison == (excess > 0 ? Comparison.AT_LEAST : Comparison.AT_MOST)) {
      return null;
    }
    if (excess != 0 && preference) {
      comparison = excess > 0 ? Comparison.AT_MOST : Comparison.AT_LEAST;
    }
    return new LinearRow(
        row.id(),
        Arrays.copyOf(row.variables(), terms),
        Arrays.copyOf(row.coefficients(), terms),
        comparison,
        0);
  }

  private int @Nullable [] blame(List<LinearRow> cone) {
    RowSystem system =
        new RowSystem(
            cone,
            variable -> graph.isNonNegative(variable) && values[variable] <= 0,
            variable -> 0,
            monitor);
    int[] conflict =
        system.findConflict(system.presolve(IntStream.range(0, cone.size()).toArray()));
    if (conflict == null) {
      return null;
    }
    // The move and the fixed variables are given, and each other row is a group of its own.
    int[] groups =
        IntStream.range(0, cone.size())
            .map(i -> cone.get(i).id() == UNNAMED ? GroupConflictSearch.GIVEN : i)
            .toArray();
    int[] minimal =
        new GroupConflictSearch(system, groups)
            .minimal(new ConflictSearch(system).minimal(conflict));
    return Arrays.stream(minimal).map(i -> cone.get(i).id()).toArray();
  }

  /** Returns the sign of a row's first terms less its constant, or zero if that is rounding. */
  private int excessSign(LinearRow row, int terms) {
    double excess = -row.rhs();
    double magnitude = Math.abs(row.rhs());
    for (int i = 0; i < terms; i++) {
      double term = row.coefficients()[i] * values[row.variables()[i]];
      excess += term;
      magnitude += Math.abs(term);
    }
    return Math.abs(excess) <= TIGHT_TOLERANCE * magnitude ? 0 : (int) Math.signum(excess);
  }
}
