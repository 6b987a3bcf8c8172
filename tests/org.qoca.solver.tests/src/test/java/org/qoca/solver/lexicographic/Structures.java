package org.qoca.solver.lexicographic;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.qoca.solver.lexicographic.Problem.Row;

/**
 * Makes variables, and rows that all hold at one planted point. Many are tight there, so the
 * feasible set is thin and its vertices degenerate.
 */
final class Structures {
  private static final BigDecimal TWO = BigDecimal.valueOf(2);

  /** A chain of multiples starts again beyond this, so that coordinates stay plausible. */
  private static final double MAX_COORDINATE = 1e9;

  /** The same for a chain of fractions. */
  private static final double MIN_COORDINATE = 1e-6;

  private final Random random;
  private final Numbers numbers;
  private final boolean inequalities;

  /** Whether each row is a bound or a difference. Solvers have paths of their own for those. */
  private final boolean differencesOnly;

  private final Consumer<String> declarations;
  private final Consumer<Row> rows;
  private final Map<String, BigDecimal> planted = new HashMap<>();
  private final List<String> names = new ArrayList<>();

  Structures(
      Random random,
      Numbers numbers,
      boolean inequalities,
      Consumer<String> declarations,
      Consumer<Row> rows) {
    this.random = random;
    this.numbers = numbers;
    this.inequalities = inequalities;
    differencesOnly = random.nextInt(4) == 0;
    this.declarations = declarations;
    this.rows = rows;
  }

  boolean differencesOnly() {
    return differencesOnly;
  }

  List<String> names() {
    return names;
  }

  BigDecimal planted(String name) {
    return planted.get(name);
  }

  /** Adds a structure of exactly so many new variables. */
  void add(int size) {
    int end = names.size() + size;
    String first = variable(numbers.coordinate(random));
    switch (differencesOnly ? random.nextInt(4, 7) : random.nextInt(inequalities ? 8 : 5)) {
      case 0 -> chain(first, end);
      case 1 -> tree(first, end);
      case 2 -> columns(first, end);
      case 3, 4 -> randomRows(end);
      case 5 -> separations(first, end, 1);
      case 6 -> separations(first, end, 3);
      default -> linkage(first, end);
    }
    while (names.size() < end) {
      variable(numbers.coordinate(random));
    }
  }

  String variable(BigDecimal at) {
    return variable(at, numbers.weight(random));
  }

  private String variable(BigDecimal at, String stay) {
    String name = "v" + names.size();
    names.add(name);
    planted.put(name, at);
    BigDecimal start = random.nextInt(4) == 0 ? at : at.add(numbers.offset(random));
    declarations.accept(
        "var %s %s stay=%s %s%s"
            .formatted(
                name,
                Problem.text(random.nextInt(20) == 0 ? ZERO : start),
                stay,
                random.nextInt(5) == 0 ? "sedentary" : "edit=" + numbers.weight(random),
                inequalities && at.signum() >= 0 && random.nextInt(8) == 0 ? " nonnegative" : ""));
    return name;
  }

  /** Each variable is a multiple of the one before, or is bounded by one. */
  private void chain(String first, int end) {
    BigDecimal usual = numbers.coefficient(random);
    for (String last = first; names.size() < end; ) {
      BigDecimal factor = random.nextBoolean() ? usual : numbers.coefficient(random);
      BigDecimal at = planted(last).multiply(factor).round(MathContext.DECIMAL32);
      double size = at.abs().doubleValue();
      boolean plausible = size > MIN_COORDINATE && size < MAX_COORDINATE;
      String next = variable(plausible ? at : numbers.coordinate(random));
      rows.accept(through(terms(next, ONE, last, factor.negate()), anySense()));
      last = next;
    }
  }

  /** Parents are centred over their children, and neighbours kept apart. */
  private void tree(String root, int end) {
    List<String> nodes = new ArrayList<>(List.of(root));
    for (int parent = 0; names.size() + 2 <= end; parent++) {
      BigDecimal half = numbers.distance(random);
      String left = variable(planted(nodes.get(parent)).subtract(half));
      String right = variable(planted(nodes.get(parent)).add(half));
      Map<String, BigDecimal> centred = terms(left, ONE, right, ONE);
      centred.put(nodes.get(parent), TWO.negate());
      rows.accept(through(centred, 0));
      if (inequalities) {
        rows.accept(apart(left, right));
        rows.accept(apart(nodes.get(nodes.size() - 1), left));
      }
      nodes.addAll(List.of(left, right));
    }
  }

  /** Widths are multiples of one fraction, and edges their running sums. Most have weight zero. */
  private void columns(String fraction, int end) {
    String edge = fraction;
    while (names.size() + 2 <= end) {
      BigDecimal share = numbers.coefficient(random);
      String width = variable(planted(fraction).multiply(share), mostlyZero());
      rows.accept(through(terms(width, ONE, fraction, share.negate()), 0));
      String next = variable(planted(edge).add(planted(width)), mostlyZero());
      Map<String, BigDecimal> sum = terms(next, ONE, width, ONE.negate());
      sum.put(edge, ONE.negate());
      rows.accept(through(sum, random.nextInt(4) == 0 ? anySense() : 0));
      edge = next;
    }
  }

  private String mostlyZero() {
    return random.nextInt(6) == 0 ? numbers.weight(random) : "0";
  }

  /** Boxes that each keep clear of up to so many earlier ones, between walls. */
  private void separations(String first, int end, int neighbours) {
    int start = names.size() - 1;
    String last = first;
    while (names.size() < end) {
      List<String> earlier =
          List.copyOf(
              names.subList(Math.max(start, names.size() - 2 * neighbours + 1), names.size()));
      last = variable(planted(last).add(numbers.distance(random)));
      for (int i = random.nextInt(neighbours); i >= 0; i--) {
        rows.accept(apart(earlier.get(random.nextInt(earlier.size())), last));
      }
    }
    if (inequalities && random.nextBoolean()) {
      rows.accept(through(Map.of(first, ONE), 1));
      rows.accept(through(Map.of(last, ONE), -1));
    }
  }

  /** The linearised lengths of a nearly straight chain of links, whose rows are nearly parallel. */
  private void linkage(String first, int end) {
    if (names.size() == end) {
      return;
    }
    List<String> points = new ArrayList<>(List.of(first, variable(numbers.coordinate(random))));
    while (names.size() + 2 <= end) {
      int size = points.size();
      String x = variable(planted(points.get(size - 2)).add(BigDecimal.valueOf(24)));
      String y = variable(planted(points.get(size - 1)).add(BigDecimal.valueOf(32)));
      for (int back = 2; back <= Math.min(size, 4); back += 2) {
        BigDecimal cos = BigDecimal.valueOf(60_000_000 + random.nextInt(-99, 100), 8);
        BigDecimal sin = BigDecimal.valueOf(80_000_000 + random.nextInt(-99, 100), 8);
        Map<String, BigDecimal> length = terms(x, cos, points.get(size - back), cos.negate());
        length.putAll(terms(y, sin, points.get(size - back + 1), sin.negate()));
        rows.accept(through(length, back == 2 ? -1 : 1));
      }
      points.addAll(List.of(x, y));
    }
  }

  private void randomRows(int end) {
    int start = names.size() - 1;
    while (names.size() < end) {
      variable(numbers.coordinate(random));
      for (int i = random.nextInt(inequalities ? 3 : 2); i > 0; i--) {
        rows.accept(randomRow(names.subList(Math.max(start, names.size() - 8), names.size())));
      }
    }
  }

  /** Usually of a few terms, and now and then of many. */
  Row randomRow(List<String> among) {
    if (differencesOnly) {
      String one = among.get(random.nextInt(among.size()));
      String other = among.get(random.nextInt(among.size()));
      return through(
          one.equals(other) ? Map.of(one, ONE) : terms(one, ONE, other, ONE.negate()), anySense());
    }
    Map<String, BigDecimal> terms = new LinkedHashMap<>();
    for (int i = random.nextInt(random.nextInt(20) == 0 ? 20 : 4); i >= 0; i--) {
      BigDecimal size = numbers.coefficient(random);
      terms.put(
          among.get(random.nextInt(among.size())), random.nextBoolean() ? size : size.negate());
    }
    return through(terms, anySense());
  }

  Row apart(String one, String other) {
    int sense = planted(other).compareTo(planted(one)) < 0 ? -1 : 1;
    return through(terms(other, ONE, one, ONE.negate()), inequalities ? sense : 0);
  }

  int anySense() {
    return inequalities ? random.nextInt(-1, 2) : 0;
  }

  /** Returns a row that holds at the planted point, with or without slack. */
  Row through(Map<String, BigDecimal> terms, int sense) {
    BigDecimal sum = ZERO;
    for (Map.Entry<String, BigDecimal> term : terms.entrySet()) {
      sum = sum.add(term.getValue().multiply(planted(term.getKey())));
    }
    BigDecimal slack = random.nextBoolean() ? ZERO : numbers.distance(random);
    return new Row(terms, sense, sum.subtract(slack.multiply(BigDecimal.valueOf(sense))), null);
  }

  private static Map<String, BigDecimal> terms(
      String one, BigDecimal first, String other, BigDecimal second) {
    Map<String, BigDecimal> terms = new LinkedHashMap<>(Map.of(one, first));
    terms.merge(other, second, BigDecimal::add);
    return terms;
  }
}
