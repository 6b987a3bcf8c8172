package org.qoca.solver.lexicographic;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/**
 * Minimises one level over a feasible dictionary, and then restricts the dictionary to the
 * minimisers. It is the primal simplex method with Bland's rule, and for squares also takes Newton
 * steps in the columns that are off their bounds.
 */
final class ReducedGradient {
  /** The weight times the unknown's distance from the target. */
  record Term(int unknown, Real target, Real weight) {}

  private final Dictionary dictionary;
  private final Real one;

  ReducedGradient(Dictionary dictionary, Real one) {
    this.dictionary = dictionary;
    this.one = one;
  }

  /** The sum is strictly convex in the terms' unknowns, so all minimisers agree on them. */
  void minimiseSquares(List<Term> terms, boolean isLastLevel) {
    while (true) {
      Map<Integer, Real> gradient = new TreeMap<>();
      for (Term term : terms) {
        Real pull = distance(term).times(term.weight());
        Dictionary.addMultiple(gradient, pull, dictionary.row(term.unknown()));
      }
      Optional<Integer> entering = entering(gradient);
      if (entering.isEmpty()) {
        if (!isLastLevel) {
          gradient.keySet().forEach(dictionary::fix);
          terms.forEach(term -> dictionary.fix(term.unknown()));
        }
        return;
      }
      int column = entering.get();
      Map<Integer, Real> slope = new HashMap<>(gradient);
      if (dictionary.isAtBound(column)) {
        slope.keySet().removeIf(other -> other != column);
        step(solve(hessian(terms, other -> other == column), slope), one);
      } else {
        slope.keySet().removeIf(dictionary::isAtBound);
        step(solve(hessian(terms, other -> !dictionary.isAtBound(other)), slope), one);
      }
    }
  }

  /** Each distance is split into an excess and a shortfall. The minimisers are a face. */
  void minimiseDistances(List<Term> terms) {
    Map<Integer, Real> costs = new HashMap<>();
    for (Term term : terms) {
      Real distance = distance(term);
      Real sign = distance.signum() > 0 ? one.negate() : one;
      int larger = dictionary.addColumn(distance.times(sign).negate(), true);
      Map<Integer, Real> parts = Map.of(term.unknown(), sign, larger, one);
      int smaller = dictionary.addRow(parts, term.target().times(sign), true);
      costs.put(larger, term.weight());
      costs.put(smaller, term.weight());
    }
    int objective = dictionary.addRow(costs, dictionary.sum(costs), false);
    while (true) {
      Map<Integer, Real> gradient = new TreeMap<>(dictionary.row(objective));
      Optional<Integer> entering = entering(gradient);
      if (entering.isEmpty()) {
        gradient.keySet().forEach(dictionary::fix);
        return;
      }
      int column = entering.get();
      step(Map.of(column, gradient.get(column).signum() > 0 ? one.negate() : one), null);
    }
  }

  private Real distance(Term term) {
    return dictionary.value(term.unknown()).minus(term.target());
  }

  /**
   * A column off its bound that has a slope, or else the first that falls as it leaves its bound.
   */
  private Optional<Integer> entering(Map<Integer, Real> gradient) {
    return gradient.keySet().stream()
        .filter(column -> !dictionary.isAtBound(column))
        .findFirst()
        .or(() -> gradient.keySet().stream().filter(c -> gradient.get(c).signum() < 0).findFirst());
  }

  /** Goes so far along a direction, or with null as far as it can, and pivots if a row stops it. */
  private void step(Map<Integer, Real> direction, Real limit) {
    Map<Integer, Real> rates = dictionary.rates(direction);
    Real length = limit;
    int blocking = -1;
    for (Map.Entry<Integer, Real> rate : rates.entrySet()) {
      if (dictionary.isRestricted(rate.getKey()) && rate.getValue().signum() < 0) {
        Real value = dictionary.value(rate.getKey());
        if (length == null || value.plus(rate.getValue().times(length)).signum() < 0) {
          length = value.over(rate.getValue()).negate();
          blocking = rate.getKey();
        }
      }
    }
    dictionary.move(rates, length);
    if (dictionary.isBasic(blocking)) {
      Map<Integer, Real> row = dictionary.row(blocking);
      dictionary.pivot(
          blocking,
          direction.keySet().stream().filter(row::containsKey).max(Integer::compare).orElseThrow());
    }
  }

  private Map<Integer, Map<Integer, Real>> hessian(List<Term> terms, IntPredicate moves) {
    Map<Integer, Map<Integer, Real>> hessian = new HashMap<>();
    for (Term term : terms) {
      Map<Integer, Real> row = new HashMap<>(dictionary.row(term.unknown()));
      row.keySet().removeIf(column -> !moves.test(column));
      row.forEach(
          (column, entry) ->
              Dictionary.addMultiple(
                  hessian.computeIfAbsent(column, unused -> new HashMap<>()),
                  entry.times(term.weight()),
                  row));
    }
    return hessian;
  }

  /**
   * Returns a Newton step, by Gaussian elimination in order of least degree. The matrix is
   * semidefinite, so a zero on its diagonal means an empty row, whose column need not move.
   */
  private Map<Integer, Real> solve(
      Map<Integer, Map<Integer, Real>> hessian, Map<Integer, Real> gradient) {
    record Elimination(int column, Real step, Map<Integer, Real> factors) {}

    Deque<Elimination> done = new ArrayDeque<>();
    while (!hessian.isEmpty()) {
      int column =
          hessian.keySet().stream().min(Comparator.comparing(c -> hessian.get(c).size())).get();
      Map<Integer, Real> row = hessian.remove(column);
      if (!row.isEmpty()) {
        Real inverse = one.over(row.remove(column)).negate();
        Map<Integer, Real> factors = new HashMap<>();
        Dictionary.addMultiple(factors, inverse, row);
        Real step = gradient.getOrDefault(column, one.minus(one)).times(inverse);
        Dictionary.addMultiple(gradient, step, row);
        for (int other : row.keySet()) {
          Dictionary.addMultiple(hessian.get(other), hessian.get(other).remove(column), factors);
        }
        done.push(new Elimination(column, step, factors));
      }
    }
    Map<Integer, Real> direction = new HashMap<>();
    for (Elimination elimination : done) {
      Dictionary.addEntry(direction, elimination.column(), elimination.step());
      for (Map.Entry<Integer, Real> factor : elimination.factors().entrySet()) {
        Real later = direction.get(factor.getKey());
        if (later != null) {
          Dictionary.addEntry(direction, elimination.column(), factor.getValue().times(later));
        }
      }
    }
    return direction;
  }
}
