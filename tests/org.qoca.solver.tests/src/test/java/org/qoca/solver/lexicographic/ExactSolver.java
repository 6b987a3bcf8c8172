package org.qoca.solver.lexicographic;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.qoca.solver.lexicographic.Problem.Rank;
import org.qoca.solver.lexicographic.Problem.Row;
import org.qoca.solver.lexicographic.ReducedGradient.Term;

/**
 * The oracle: solves a problem from scratch, a level at a time. It shares no code with the solvers,
 * and no tolerance affects its results. A start near the solution only saves it time.
 */
final class ExactSolver {
  /** How a level adds up its weighted distances. */
  enum Metric {
    EUCLIDEAN,
    MANHATTAN
  }

  /** Enough for most problems. The bits double whenever they prove too few. */
  private static final int FIRST_BITS = 384;

  /** Far more than any problem has needed, so reaching it means a fault in the oracle. */
  private static final int MAX_BITS = FIRST_BITS << 7;

  /** A row this near its bound at the start, for its size, is guessed to be tight. */
  private static final double TIGHT_GUESS = 1e-10;

  /** An unknown of the dictionary as it was defined, for checking the result. */
  private record Definition(int unknown, Map<Integer, Real> terms, Real constant) {}

  private final Problem problem;
  private final Map<String, Double> start;
  private final int bits;
  private final Real one;
  private final Dictionary dictionary;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final List<Definition> definitions = new ArrayList<>();
  private final NavigableMap<Integer, List<Term>> levels = new TreeMap<>(Comparator.reverseOrder());

  private ExactSolver(Problem problem, Map<String, Double> start, int bits) {
    this.problem = problem;
    this.start = start;
    this.bits = bits;
    one = real(1);
    dictionary = new Dictionary(one);
  }

  static boolean isFeasible(Problem problem, Map<String, Double> start) {
    return problem.required().components().stream()
        .allMatch(part -> withEnoughBits(part, start, ExactSolver::findFeasiblePoint));
  }

  /**
   * Returns the optimum nearest to the start, or nothing if the constraints conflict. Only a
   * Manhattan problem can have more than one optimum.
   */
  static Optional<Map<String, Double>> nearestOptimum(
      Problem problem, Metric metric, Map<String, Double> start) {
    return withEnoughBits(
        problem,
        start,
        solver ->
            solver.findFeasiblePoint() ? Optional.of(solver.optimise(metric)) : Optional.empty());
  }

  private static <T> T withEnoughBits(
      Problem problem, Map<String, Double> start, Function<ExactSolver, T> work) {
    for (int bits = FIRST_BITS; ; bits *= 2) {
      try {
        return work.apply(new ExactSolver(problem, start, bits));
      } catch (Real.PrecisionLost lost) {
        if (bits == MAX_BITS) {
          throw lost;
        }
      }
    }
  }

  private Real real(double number) {
    return Real.of(BigDecimal.valueOf(number), bits);
  }

  private boolean findFeasiblePoint() {
    List<Row> rows = new ArrayList<>(problem.rows().values());
    problem
        .variables()
        .forEach(
            (name, variable) -> {
              columns.put(name, dictionary.addColumn(real(start.get(name)), false));
              addTerm(columns.get(name), variable.desired(), variable.rank().effective());
              if (variable.nonNegative()) {
                rows.add(new Row(Map.of(name, BigDecimal.ONE), 1, BigDecimal.ZERO, null));
              }
            });
    rows.sort(Comparator.comparing(row -> row.sense() != 0));
    if (!rows.stream().allMatch(this::add) || !dictionary.makeFeasible()) {
      return false;
    }
    checkPoint();
    return true;
  }

  private void addTerm(int unknown, BigDecimal target, Rank rank) {
    levels
        .computeIfAbsent(rank.level(), unused -> new ArrayList<>())
        .add(new Term(unknown, Real.of(target, bits), real(rank.weight())));
  }

  /** Returns false for an equality that contradicts the earlier ones. */
  private boolean add(Row row) {
    Real sign = row.sense() < 0 ? one.negate() : one;
    Map<Integer, Real> terms = new HashMap<>();
    row.terms().forEach((name, a) -> terms.put(columns.get(name), Real.of(a, bits).times(sign)));
    if (!row.isRequired()) {
      int error = dictionary.addColumn(real(0), false);
      terms.put(error, one);
      if (row.rank().weight() > 0) {
        addTerm(error, BigDecimal.ZERO, row.rank());
      }
    }
    Real constant = Real.of(row.rhs(), bits).times(sign);
    int slack = dictionary.addRow(terms, constant, true);
    definitions.add(new Definition(slack, terms, constant));
    Optional<Integer> free = dictionary.bestColumn(slack).filter(c -> !dictionary.isRestricted(c));
    if (row.sense() != 0) {
      if (row.sense() * row.excess(start) <= TIGHT_GUESS * row.magnitude(start)) {
        free.ifPresent(column -> dictionary.zero(slack, column));
      }
      return true;
    }
    free.ifPresent(column -> dictionary.zero(slack, column));
    dictionary.fix(slack);
    return dictionary.value(slack).isZero();
  }

  private Map<String, Double> optimise(Metric metric) {
    ReducedGradient method = new ReducedGradient(dictionary, one);
    if (metric == Metric.EUCLIDEAN) {
      levels.forEach(
          (level, terms) -> method.minimiseSquares(terms, level.equals(levels.lastKey())));
    } else {
      levels.values().forEach(method::minimiseDistances);
      List<Term> fromStart = new ArrayList<>();
      columns.forEach(
          (name, column) -> fromStart.add(new Term(column, real(start.get(name)), one)));
      method.minimiseSquares(fromStart, true);
    }
    checkPoint();
    Map<String, Double> values = new LinkedHashMap<>();
    columns.forEach((name, column) -> values.put(name, dictionary.value(column).doubleValue()));
    return values;
  }

  /** Puts the point back into the rows as they were given. */
  private void checkPoint() {
    for (Definition row : definitions) {
      Real slack = dictionary.sum(row.terms()).minus(row.constant());
      if (slack.signum() < 0 || !slack.minus(dictionary.value(row.unknown())).isZero()) {
        throw new IllegalStateException("the oracle's own point is infeasible");
      }
    }
  }
}
