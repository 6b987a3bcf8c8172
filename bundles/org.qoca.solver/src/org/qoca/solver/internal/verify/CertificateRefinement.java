package org.qoca.solver.internal.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.solver.Comparison;
import org.qoca.solver.internal.LinearRow;
import org.qoca.solver.internal.MinHeap;
import org.qoca.solver.internal.ProblemGraph;
import org.qoca.solver.internal.WorkMonitor;

/**
 * Mends multipliers that cancel only relative to the largest, as those of a penalty method do,
 * which carry a trace of its objective. Gaussian elimination on {@code y'A = 0} solves for some
 * multipliers in terms of the others. Rows whose multiplier vanishes or changes sign are dropped,
 * and it is repeated. The result is only a candidate for {@link FarkasCheck}.
 */
final class CertificateRefinement {
  /** Each round drops rows, and most need two or three. */
  private static final int MAX_ROUNDS = 20;

  /** A sum that cancels to this part of a term is zero but for rounding in the coefficients. */
  private static final double CANCELLED = 0x1p-36;

  /**
   * Threshold pivoting: a pivot may be this part of the largest entry, for the sake of less fill.
   */
  private static final double PIVOT_THRESHOLD = 0.25;

  private record Substitution(int unknown, Map<Integer, Double> equation) {}

  private final ProblemGraph graph;
  private final WorkMonitor monitor;
  private int[] constraints;
  private double[] multipliers;

  /** One for each variable. The unknowns are the factors by which the multipliers change. */
  private final List<Map<Integer, Double>> equations = new ArrayList<>();

  private final List<Set<Integer>> occurrences = new ArrayList<>();

  CertificateRefinement(
      ProblemGraph graph, int[] constraints, double[] multipliers, WorkMonitor monitor) {
    this.graph = graph;
    this.constraints = constraints;
    this.multipliers = multipliers;
    this.monitor = monitor;
  }

  /** Returns the constraints of a certificate that passes the check, or null if none is found. */
  int @Nullable [] run(FarkasCheck check) {
    keep(i -> multipliers[i] != 0);
    for (int round = 0; round < MAX_ROUNDS && constraints.length > 0; round++) {
      int before = constraints.length;
      gather();
      double[] factors = solve();
      double[] old = multipliers;
      multipliers = IntStream.range(0, before).mapToDouble(i -> old[i] * factors[i]).toArray();
      keep(i -> factors[i] != 0);
      if (check.proves(constraints, multipliers)) {
        return constraints;
      }
      if (constraints.length == before) {
        break;
      }
    }
    return null;
  }

  /** Keeps the rows that pass a test and whose multiplier has the right sign. */
  private void keep(IntPredicate test) {
    int[] ids = constraints;
    double[] given = multipliers;
    int[] kept =
        IntStream.range(0, ids.length)
            .filter(test)
            .filter(
                i ->
                    graph.row(ids[i]).comparison()
                        != (given[i] > 0 ? Comparison.AT_MOST : Comparison.AT_LEAST))
            .toArray();
    constraints = Arrays.stream(kept).map(i -> ids[i]).toArray();
    multipliers = Arrays.stream(kept).mapToDouble(i -> given[i]).toArray();
  }

  private void gather() {
    Map<Integer, Map<Integer, Double>> byVariable = new TreeMap<>();
    occurrences.clear();
    equations.clear();
    for (int i = 0; i < constraints.length; i++) {
      LinearRow row = graph.row(constraints[i]);
      occurrences.add(new TreeSet<>());
      for (int k = 0; k < row.variables().length; k++) {
        byVariable
            .computeIfAbsent(row.variables()[k], variable -> new TreeMap<>())
            .put(i, multipliers[i] * row.coefficients()[k]);
      }
    }
    byVariable.forEach(
        (variable, equation) -> {
          double sum = equation.values().stream().mapToDouble(term -> term).sum();
          // The sign of a variable makes up for a sum that is clearly negative.
          if (!graph.isNonNegative(variable) || sum > -CANCELLED * largest(equation)) {
            equation.keySet().forEach(unknown -> occurrences.get(unknown).add(equations.size()));
            equations.add(equation);
          }
        });
  }

  private static double largest(Map<Integer, Double> equation) {
    return equation.values().stream().mapToDouble(Math::abs).max().orElse(0);
  }

  /** Eliminates the shortest equations first. Unknowns that are left free stay at one. */
  private double[] solve() {
    MinHeap byLength = new MinHeap();
    for (int i = 0; i < equations.size(); i++) {
      byLength.add(equations.get(i).size(), i);
    }
    List<Substitution> order = new ArrayList<>();
    while (!byLength.isEmpty()) {
      monitor.check();
      double length = byLength.leastKey();
      int next = byLength.pop();
      if (length > 0 && equations.get(next).size() == length) {
        order.add(eliminate(next, byLength));
      }
    }
    double[] factors = new double[constraints.length];
    Arrays.fill(factors, 1);
    Collections.reverse(order);
    for (Substitution solved : order) {
      double sum = 0;
      double magnitude = 0;
      for (Map.Entry<Integer, Double> term : solved.equation().entrySet()) {
        sum += term.getValue() * factors[term.getKey()];
        magnitude += Math.abs(term.getValue() * factors[term.getKey()]);
      }
      factors[solved.unknown()] = Math.abs(sum) <= CANCELLED * magnitude ? 0 : sum;
    }
    return factors;
  }

  private Substitution eliminate(int number, MinHeap byLength) {
    Map<Integer, Double> equation = equations.set(number, new TreeMap<>());
    equation.keySet().forEach(unknown -> occurrences.get(unknown).remove(number));
    double least = PIVOT_THRESHOLD * largest(equation);
    int pivot =
        equation.keySet().stream()
            .filter(unknown -> !(Math.abs(equation.getOrDefault(unknown, 0.0)) < least))
            .min(Comparator.comparingInt(unknown -> occurrences.get(unknown).size()))
            .orElseThrow();
    double divisor = -equation.getOrDefault(pivot, 1.0);
    equation.remove(pivot);
    equation.replaceAll((unknown, entry) -> entry / divisor);
    for (int other : occurrences.get(pivot)) {
      Map<Integer, Double> target = equations.get(other);
      double factor = target.getOrDefault(pivot, 0.0);
      target.remove(pivot);
      equation.forEach(
          (unknown, entry) -> {
            double sum = target.getOrDefault(unknown, 0.0) + factor * entry;
            if (Math.abs(sum) <= CANCELLED * Math.abs(factor * entry)) {
              target.remove(unknown);
              occurrences.get(unknown).remove(other);
            } else {
              target.put(unknown, sum);
              occurrences.get(unknown).add(other);
            }
          });
      byLength.add(target.size(), other);
    }
    return new Substitution(pivot, equation);
  }
}
