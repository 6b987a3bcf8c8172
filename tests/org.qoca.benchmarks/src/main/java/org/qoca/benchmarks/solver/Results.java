package org.qoca.benchmarks.solver;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The costs of the workloads, and their tables in Markdown. */
final class Results {
  static final String KIWI = "Kiwi";
  static final String TOO_SLOW = "too slow";
  static final String ACTIVE_SET = "active-set";
  static final List<String> SOLVERS = List.of(ACTIVE_SET, "cassowary", "linineq", "lineq", KIWI);
  static final List<Integer> SIZES = List.of(1000, 10_000, 100_000);

  /** The size of the largest diagram in the paper. */
  static final int PAPER_SIZE = 1500;

  private record Run(String solver, String family, int size) {}

  private final List<String> families;

  /** A run that was stopped has no cost, and one that was not tried has no entry. */
  private final Map<Run, Optional<Cost>> costs = new HashMap<>();

  Results(List<String> families) {
    this.families = families;
  }

  List<String> families() {
    return families;
  }

  void put(String solver, String family, int size, Optional<Cost> cost) {
    costs.put(new Run(solver, family, size), cost);
  }

  Optional<Cost> cost(String solver, String family, int size) {
    return costs.getOrDefault(new Run(solver, family, size), Optional.empty());
  }

  String costTable() {
    List<String> head = new ArrayList<>(List.of("Family", "Constraints"));
    SOLVERS.forEach(solver -> head.add(solver.equals(KIWI) ? solver : code(solver)));
    StringBuilder table = new StringBuilder(header(head));
    for (String family : families) {
      for (int size : SIZES) {
        List<String> cells = new ArrayList<>(List.of(code(family), grouped(size)));
        for (String solver : SOLVERS) {
          String missing = costs.containsKey(new Run(solver, family, size)) ? TOO_SLOW : "";
          cells.add(cost(solver, family, size).map(Results::pair).orElse(missing));
        }
        if (cells.stream().skip(2).anyMatch(cell -> !cell.isEmpty())) {
          table.append(row(cells));
        }
      }
    }
    return table.toString();
  }

  String ratioTable() {
    List<String> head = new ArrayList<>(List.of("Solver", "Measure"));
    families.forEach(family -> head.add(code(family)));
    return header(head)
        + againstKiwi(ACTIVE_SET, 1000)
        + againstKiwi(ACTIVE_SET, 10_000)
        + againstKiwi("cassowary", 1000)
        + familyRow(ACTIVE_SET, "Growth from 10,000 to 100,000, build / frame", this::growth)
        + familyRow(
            ACTIVE_SET,
            "Slowest frame at 100,000, in ms",
            family -> cost(ACTIVE_SET, family, 100_000).map(cost -> figure(cost.slowestFrame())))
        + familyRow(
            "linineq",
            "Frame at " + grouped(PAPER_SIZE) + ", in ms",
            family -> cost("linineq", family, PAPER_SIZE).map(cost -> figure(cost.frame())));
  }

  private String againstKiwi(String solver, int size) {
    return familyRow(
        solver,
        "Times faster than Kiwi at " + grouped(size) + ", build / frame",
        family -> ratio(cost(KIWI, family, size), cost(solver, family, size)));
  }

  private Optional<String> growth(String family) {
    return ratio(cost(ACTIVE_SET, family, 100_000), cost(ACTIVE_SET, family, 10_000));
  }

  private String familyRow(String solver, String measure, Function<String, Optional<String>> cell) {
    List<String> cells = new ArrayList<>(List.of(code(solver), measure));
    families.forEach(family -> cells.add(cell.apply(family).orElse("–")));
    return row(cells);
  }

  private static Optional<String> ratio(Optional<Cost> over, Optional<Cost> under) {
    return over.flatMap(
        a -> under.map(b -> figure(a.build() / b.build()) + " / " + figure(a.frame() / b.frame())));
  }

  private static String pair(Cost cost) {
    return figure(cost.build()) + " / " + figure(cost.frame());
  }

  /** Two digits are all that a timing is good for. */
  static String figure(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(2));
    return rounded.longValue() < 1000 ? rounded.toPlainString() : grouped(rounded.longValue());
  }

  static String grouped(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  static String code(String name) {
    return "`" + name + "`";
  }

  static String header(List<String> cells) {
    return row(cells) + "|---|---" + "|--:".repeat(cells.size() - 2) + "|\n";
  }

  static String row(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }
}
