package org.qoca.solver.internal.conflict;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.solver.Comparison;
import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.LinearRow;
import org.qoca.solver.internal.Metric;
import org.qoca.solver.internal.ProblemGraph;
import org.qoca.solver.internal.WorkMonitor;
import org.qoca.solver.internal.activeset.ActiveSetEngine;
import org.qoca.solver.internal.verify.VerifyingEngine;

/** A fixed list of rows, numbered by position, whose subsets can be tested for feasibility. */
public final class RowSystem {
  final ProblemGraph graph = new ProblemGraph();
  final WorkMonitor monitor;
  private final int size;

  /**
   * The rows' own numbers are ignored, and their variables are numbered afresh in order of mention.
   *
   * @param valueOf where each variable is, which decides what disagreement counts as rounding
   */
  public RowSystem(
      List<LinearRow> rows,
      IntPredicate isNonNegative,
      IntToDoubleFunction valueOf,
      WorkMonitor monitor) {
    this.monitor = monitor;
    size = rows.size();
    Map<Integer, Integer> numbers = new HashMap<>();
    for (int id = 0; id < size; id++) {
      LinearRow row = rows.get(id);
      int[] variables = new int[row.variables().length];
      for (int i = 0; i < variables.length; i++) {
        int given = row.variables()[i];
        variables[i] = numbers.getOrDefault(given, numbers.size());
        if (variables[i] == numbers.size()) {
          numbers.put(given, variables[i]);
          graph.addVariable(
              variables[i], valueOf.applyAsDouble(given), 1, isNonNegative.test(given));
        }
      }
      graph.put(new LinearRow(id, variables, row.coefficients(), row.comparison(), row.rhs()));
    }
  }

  int size() {
    return size;
  }

  /** Returns a system of some of the rows, numbered by their positions in the array. */
  RowSystem subset(int[] ids) {
    return new RowSystem(
        Arrays.stream(ids).mapToObj(graph::row).toList(),
        graph::isNonNegative,
        graph::desired,
        monitor);
  }

  /** Returns an engine with these variables and no rows. */
  VerifyingEngine newEngine() {
    VerifyingEngine engine = new VerifyingEngine(ActiveSetEngine::new, Metric.EUCLIDEAN, monitor);
    for (int variable = 0;
        variable < graph.variableLimit() && graph.hasVariable(variable);
        variable++) {
      engine.addVariable(variable, graph.desired(variable), 1, graph.isNonNegative(variable));
    }
    return engine;
  }

  /** Returns the rows of a verified certificate among the given ones, or null if they can hold. */
  int @Nullable [] findConflict(int[] ids) {
    monitor.check();
    RowSystem subset = subset(ids);
    VerifyingEngine engine = subset.newEngine();
    if (engine.addAll(
        IntStream.range(0, ids.length).mapToObj(subset.graph::row).toArray(LinearRow[]::new))) {
      return null;
    }
    return Arrays.stream(engine.conflict()).map(position -> ids[position]).sorted().toArray();
  }

  /**
   * Returns those of the rows that may be in a conflict among them. A variable that can move one
   * way without harming any of its rows meets them all, and so does one that is in a single row.
   * Those rows go, which may free more variables.
   */
  int[] presolve(int[] ids) {
    BitSet live = new BitSet();
    int[] blockUp = new int[graph.variableLimit()];
    int[] blockDown = new int[blockUp.length];
    int[] degrees = new int[blockUp.length];
    IntList pending = new IntList();
    for (int id : ids) {
      live.set(id);
      count(id, 1, blockUp, blockDown, degrees, pending);
    }
    while (!pending.isEmpty()) {
      int variable = pending.pop();
      boolean free = !graph.isNonNegative(variable);
      if (degrees[variable] > 0
          && (blockUp[variable] == 0
              || free && (blockDown[variable] == 0 || degrees[variable] == 1))) {
        IntList rows = graph.rowsOf(variable);
        for (int i = 0; i < rows.size(); i++) {
          if (live.get(rows.get(i))) {
            live.clear(rows.get(i));
            count(rows.get(i), -1, blockUp, blockDown, degrees, pending);
          }
        }
      }
    }
    return live.stream().toArray();
  }

  private void count(
      int id, int change, int[] blockUp, int[] blockDown, int[] degrees, IntList pending) {
    LinearRow row = graph.row(id);
    for (int i = 0; i < row.variables().length; i++) {
      int variable = row.variables()[i];
      boolean equality = row.comparison() == Comparison.EQUAL;
      boolean helpedByRise = row.coefficients()[i] > 0 == (row.comparison() == Comparison.AT_LEAST);
      blockUp[variable] += equality || !helpedByRise ? change : 0;
      blockDown[variable] += equality || helpedByRise ? change : 0;
      degrees[variable] += change;
      pending.add(variable);
    }
  }
}
