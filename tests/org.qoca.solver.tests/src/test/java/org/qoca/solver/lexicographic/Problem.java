package org.qoca.solver.lexicographic;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** All that determines a solution, in exact decimals. Variables and rows go by their names. */
record Problem(Map<String, Unknown> variables, Map<String, Row> rows) {
  /** A level, and a weight within it. */
  record Rank(int level, double weight) {
    /** Variables of weight zero share this rank, below all others. */
    static final Rank LAST = new Rank(-1, 1);

    Rank effective() {
      return weight == 0 ? LAST : this;
    }
  }

  /** A variable, with the rank that applies to it now. */
  record Unknown(BigDecimal desired, Rank rank, boolean nonNegative) {}

  /**
   * The terms less the constant are zero, or have the sign of {@code sense}.
   *
   * @param rank null for a required constraint
   */
  record Row(Map<String, BigDecimal> terms, int sense, BigDecimal rhs, Rank rank) {
    boolean isRequired() {
      return rank == null;
    }

    Row withRhs(BigDecimal newRhs) {
      return new Row(terms, sense, newRhs, rank);
    }

    Row withRank(Rank newRank) {
      return new Row(terms, sense, rhs, newRank);
    }

    /** The terms less the constant, with one rounding. */
    double excess(Map<String, Double> point) {
      BigDecimal sum = rhs.negate();
      for (Map.Entry<String, BigDecimal> term : terms.entrySet()) {
        sum = sum.add(term.getValue().multiply(BigDecimal.valueOf(point.get(term.getKey()))));
      }
      return sum.doubleValue();
    }

    double violation(Map<String, Double> point) {
      double excess = excess(point);
      return sense == 0 ? Math.abs(excess) : Math.max(0, -sense * excess);
    }

    /** The sum of the sizes of the terms. */
    double magnitude(Map<String, Double> point) {
      return terms.entrySet().stream()
          .mapToDouble(term -> Math.abs(term.getValue().doubleValue() * point.get(term.getKey())))
          .sum();
    }

    Row mapNumbers(UnaryOperator<BigDecimal> change) {
      Map<String, BigDecimal> changed = new LinkedHashMap<>(terms);
      changed.replaceAll((name, coefficient) -> change.apply(coefficient));
      return new Row(changed, sense, change.apply(rhs), rank);
    }

    @Override
    public String toString() {
      String left =
          terms.entrySet().stream()
              .map(term -> text(term.getValue()) + " " + term.getKey())
              .collect(Collectors.joining(" + "))
              .replace("+ -", "- ");
      return (left.isEmpty() ? "0" : left)
          + List.of(" <= ", " = ", " >= ").get(sense + 1)
          + text(rhs);
    }
  }

  static String text(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  /** The named rows alone, with the variables that they have. */
  Problem only(Collection<String> rowNames) {
    Problem part = new Problem(new LinkedHashMap<>(), new LinkedHashMap<>());
    for (String name : rowNames) {
      part.rows.put(name, rows.get(name));
      rows.get(name).terms().keySet().forEach(v -> part.variables.put(v, variables.get(v)));
    }
    return part;
  }

  Problem required() {
    return only(rows.keySet().stream().filter(name -> rows.get(name).isRequired()).toList());
  }

  /**
   * The parts that share no variable. Preferences of weight zero join nothing, and are left out.
   */
  List<Problem> components() {
    Map<String, Row> effective = new LinkedHashMap<>(rows);
    effective.values().removeIf(row -> !row.isRequired() && row.rank().weight() == 0);
    Map<String, String> parents = new HashMap<>();
    for (Row row : effective.values()) {
      for (String name : row.terms().keySet()) {
        String first = root(parents, row.terms().keySet());
        String other = root(parents, Set.of(name));
        if (!first.equals(other)) {
          parents.put(other, first);
        }
      }
    }
    Map<String, Problem> parts = new TreeMap<>();
    variables.forEach((name, v) -> part(parts, root(parents, Set.of(name))).variables.put(name, v));
    effective.forEach(
        (name, row) -> part(parts, root(parents, row.terms().keySet())).rows.put(name, row));
    return new ArrayList<>(parts.values());
  }

  private static Problem part(Map<String, Problem> parts, String root) {
    return parts.computeIfAbsent(
        root, unused -> new Problem(new LinkedHashMap<>(), new LinkedHashMap<>()));
  }

  /** The representative of the first of the names. Rows with no variable share the empty name. */
  private static String root(Map<String, String> parents, Set<String> names) {
    String name = names.isEmpty() ? "" : names.iterator().next();
    while (parents.containsKey(name)) {
      name = parents.get(name);
    }
    return name;
  }
}
