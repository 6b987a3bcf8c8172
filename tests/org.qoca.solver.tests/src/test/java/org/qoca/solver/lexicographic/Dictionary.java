package org.qoca.solver.lexicographic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A sparse simplex dictionary, with a point on it. A basic unknown has a row, which says how it
 * changes with the others, the columns. A column may have any value, and a restricted unknown may
 * not be negative once the point is feasible.
 */
final class Dictionary {
  private final Real one;
  private final List<Real> values = new ArrayList<>();
  private final BitSet restricted = new BitSet();
  private final BitSet fixed = new BitSet();
  private final Map<Integer, Map<Integer, Real>> rows = new TreeMap<>();

  Dictionary(Real one) {
    this.one = one;
  }

  /** Adds a multiple of one sparse vector to another, which keeps no zeros. */
  static void addMultiple(Map<Integer, Real> sum, Real factor, Map<Integer, Real> vector) {
    if (!factor.isZero()) {
      vector.forEach((index, entry) -> addEntry(sum, index, factor.times(entry)));
    }
  }

  static void addEntry(Map<Integer, Real> sum, Integer index, Real entry) {
    if (!entry.isZero() && sum.merge(index, entry, Real::plus).isZero()) {
      sum.remove(index);
    }
  }

  int addColumn(Real value, boolean isRestricted) {
    restricted.set(values.size(), isRestricted);
    values.add(value);
    return values.size() - 1;
  }

  /** Adds the unknown that equals the terms less the constant. */
  int addRow(Map<Integer, Real> terms, Real constant, boolean isRestricted) {
    Map<Integer, Real> row = new HashMap<>();
    terms.forEach((unknown, coefficient) -> addMultiple(row, coefficient, row(unknown)));
    int unknown = addColumn(sum(terms).minus(constant), isRestricted);
    rows.put(unknown, row);
    return unknown;
  }

  Real sum(Map<Integer, Real> terms) {
    Real sum = one.minus(one);
    for (Map.Entry<Integer, Real> term : terms.entrySet()) {
      sum = sum.plus(term.getValue().times(value(term.getKey())));
    }
    return sum;
  }

  Real value(int unknown) {
    return values.get(unknown);
  }

  boolean isBasic(int unknown) {
    return rows.containsKey(unknown);
  }

  boolean isRestricted(int unknown) {
    return restricted.get(unknown);
  }

  boolean isAtBound(int unknown) {
    return restricted.get(unknown) && value(unknown).isZero();
  }

  /** How any unknown changes with the columns. */
  Map<Integer, Real> row(int unknown) {
    return fixed.get(unknown) ? Map.of() : rows.getOrDefault(unknown, Map.of(unknown, one));
  }

  /** The rates of all the unknowns that change when the columns do so, in order. */
  Map<Integer, Real> rates(Map<Integer, Real> direction) {
    Map<Integer, Real> rates = new TreeMap<>(direction);
    rows.forEach(
        (unknown, row) -> {
          for (Integer column : (row.size() < direction.size() ? row : direction).keySet()) {
            if (row.containsKey(column) && direction.containsKey(column)) {
              addEntry(rates, unknown, row.get(column).times(direction.get(column)));
            }
          }
        });
    return rates;
  }

  void move(Map<Integer, Real> rates, Real step) {
    rates.forEach((unknown, rate) -> values.set(unknown, value(unknown).plus(rate.times(step))));
  }

  void pivot(int basic, int column) {
    Map<Integer, Real> old = rows.remove(basic);
    Real inverse = one.over(old.remove(column));
    Map<Integer, Real> solved = new HashMap<>(Map.of(basic, inverse));
    addMultiple(solved, inverse.negate(), old);
    for (Map<Integer, Real> row : rows.values()) {
      Real entry = row.remove(column);
      if (entry != null) {
        addMultiple(row, entry, solved);
      }
    }
    rows.put(column, solved);
  }

  /** Moves a column until the basic unknown is zero, and exchanges the two. */
  void zero(int basic, int column) {
    move(rates(Map.of(column, one)), value(basic).over(rows.get(basic).get(column)).negate());
    pivot(basic, column);
  }

  /** The best column to exchange a basic unknown with. The latest is usually in fewest rows. */
  Optional<Integer> bestColumn(int basic) {
    return row(basic).keySet().stream()
        .max(Comparator.comparing((Integer column) -> !isAtBound(column)).thenComparing(c -> c));
  }

  /** Keeps an unknown at its value from now on. */
  void fix(int unknown) {
    if (isBasic(unknown)) {
      bestColumn(unknown).ifPresent(column -> pivot(unknown, column));
      rows.remove(unknown);
    }
    rows.values().forEach(row -> row.remove(unknown));
    fixed.set(unknown);
  }

  /**
   * Makes the point feasible by the least-index criss-cross rule, which cannot cycle. Restricted
   * columns must be at zero. Returns false if no point is feasible.
   */
  boolean makeFeasible() {
    while (true) {
      Optional<Integer> violated =
          rows.keySet().stream().filter(u -> isRestricted(u) && value(u).signum() < 0).findFirst();
      if (violated.isEmpty()) {
        return true;
      }
      Map<Integer, Real> row = row(violated.get());
      Optional<Integer> column =
          bestColumn(violated.get())
              .filter(c -> !isRestricted(c))
              .or(
                  () ->
                      row.keySet().stream()
                          .filter(c -> row.get(c).signum() > 0)
                          .min(Integer::compare));
      if (column.isEmpty()) {
        return false;
      }
      zero(violated.get(), column.get());
    }
  }
}
