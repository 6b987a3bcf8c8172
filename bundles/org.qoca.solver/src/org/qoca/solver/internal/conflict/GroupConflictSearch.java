package org.qoca.solver.internal.conflict;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.qoca.solver.internal.IntSet;
import org.qoca.solver.internal.ProblemGraph;
import org.qoca.solver.internal.WorkMonitor;

/**
 * The deletion filter over groups of rows. Three things spare it most of its feasibility tests: the
 * presolve, which often leaves nothing but the irreducible rows; each certificate, which drops all
 * groups outside it; and rows in series, which are needed or spare together.
 */
public final class GroupConflictSearch {
  /** The group of a row that is always in force. */
  public static final int GIVEN = -1;

  private final RowSystem system;
  private final ProblemGraph graph;
  private final int[] groupOf;

  /**
   * The groups that are still in the conflict, and those among them that are known to be needed.
   */
  private BitSet groups = new BitSet();

  private final BitSet needed = new BitSet();

  /** The rows that may be in a conflict among those groups. */
  private int[] live = {};

  /** A disjoint-set forest of the rows in series. */
  private final int[] series;

  public GroupConflictSearch(RowSystem system, int[] groupOf) {
    this.system = system;
    this.graph = system.graph;
    this.groupOf = groupOf;
    series = new int[groupOf.length];
  }

  /**
   * Takes an irreducible infeasible set of rows, and returns a minimal set of groups in ascending
   * order.
   */
  public int[] minimal(int[] irreducible) {
    live = IntStream.range(0, groupOf.length).toArray();
    restrictTo(irreducible);
    if (live.length <= irreducible.length) {
      return groups.stream().toArray();
    }
    for (int group = groups.length() - 1; group >= 0; group = groups.previousSetBit(group - 1)) {
      if (!needed.get(group)) {
        test(group);
      }
    }
    return groups.stream().toArray();
  }

  private void test(int group) {
    system.monitor.note(WorkMonitor.Event.GROUP_TEST);
    int[] conflict =
        system.findConflict(
            system.presolve(Arrays.stream(live).filter(id -> groupOf[id] != group).toArray()));
    if (conflict != null) {
      restrictTo(conflict);
      return;
    }
    needed.set(group);
    // Every conflict has a row of this group. So a group with a row in each of its series is needed
    // too.
    BitSet own = new BitSet();
    Arrays.stream(live).filter(id -> groupOf[id] == group).forEach(id -> own.set(seriesOf(id)));
    Map<Integer, Set<Integer>> shared = new HashMap<>();
    for (int id : live) {
      if (groupOf[id] != GIVEN && own.get(seriesOf(id))) {
        shared.computeIfAbsent(groupOf[id], other -> new HashSet<>()).add(seriesOf(id));
      }
    }
    int count = own.cardinality();
    shared.forEach((other, met) -> needed.set(other, needed.get(other) || met.size() == count));
  }

  /** Keeps only the groups of a conflict. */
  private void restrictTo(int[] conflict) {
    BitSet blamed = new BitSet();
    Arrays.stream(conflict)
        .map(id -> groupOf[id])
        .filter(group -> group != GIVEN)
        .forEach(blamed::set);
    groups = blamed;
    live =
        system.presolve(
            Arrays.stream(live)
                .filter(id -> groupOf[id] == GIVEN || blamed.get(groupOf[id]))
                .toArray());
    dropFeasibleComponents(conflict);
    findSeries();
  }

  /**
   * Rows that are not connected to the conflict seldom have one of their own, and one test shows
   * it.
   */
  private void dropFeasibleComponents(int[] conflict) {
    BitSet isLive = new BitSet();
    Arrays.stream(live).forEach(isLive::set);
    IntSet reached = new IntSet();
    BitSet expanded = new BitSet();
    Arrays.stream(conflict).forEach(reached::add);
    for (int next = 0; next < reached.size(); next++) {
      for (int variable : graph.row(reached.get(next)).variables()) {
        if (!expanded.get(variable)) {
          expanded.set(variable);
          Arrays.stream(graph.rowsOf(variable).toArray()).filter(isLive::get).forEach(reached::add);
        }
      }
    }
    if (system.findConflict(Arrays.stream(live).filter(id -> !reached.contains(id)).toArray())
        == null) {
      live = Arrays.stream(live).filter(reached::contains).toArray();
    }
  }

  /**
   * A free variable in just two rows must cancel between them, so a certificate has both or
   * neither.
   */
  private void findSeries() {
    int[] degrees = new int[graph.variableLimit()];
    int[] firstRows = new int[degrees.length];
    for (int id : live) {
      series[id] = id;
      for (int variable : graph.row(id).variables()) {
        if (degrees[variable]++ == 0) {
          firstRows[variable] = id;
        }
      }
    }
    for (int id : live) {
      for (int variable : graph.row(id).variables()) {
        if (degrees[variable] == 2 && !graph.isNonNegative(variable)) {
          series[seriesOf(id)] = seriesOf(firstRows[variable]);
        }
      }
    }
  }

  private int seriesOf(int id) {
    int root = id;
    while (series[root] != root) {
      series[root] = series[series[root]];
      root = series[root];
    }
    return root;
  }
}
