package org.qoca.solver.lexicographic;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;
import org.qoca.solver.lexicographic.Problem.Rank;
import org.qoca.solver.lexicographic.Problem.Row;
import org.qoca.solver.lexicographic.Problem.Unknown;

/**
 * Problems that differ from a given one only in its numbers' last bits. How far that moves the
 * exact solution is the only source of the judges' tolerances.
 */
final class Perturbation {
  /**
   * The last 16 bits of a constant or a desired value. The library guide lets constraints disagree
   * by this much of their constants.
   */
  static final double CONSTANT_BITS = 0x1p-37;

  /** The last 6 bits of a term, which is the guide's allowance for the rounding of a sum. */
  static final double TERM_BITS = 0x1p-47;

  private Perturbation() {}

  /** By how much a row may be missed at a point, and still count as met. */
  static double allowance(Row row, Map<String, Double> point) {
    return CONSTANT_BITS * Math.abs(row.rhs().doubleValue()) + TERM_BITS * row.magnitude(point);
  }

  /**
   * Loosens each row, and shifts each desired value, by a share of its last bits. Only loosening
   * keeps redundant rows consistent.
   *
   * @param shares numbers from -1 to 1
   */
  static Problem loosened(Problem problem, Map<String, Double> point, DoubleSupplier shares) {
    Map<String, Unknown> variables = new LinkedHashMap<>(problem.variables());
    variables.replaceAll(
        (name, variable) -> {
          double shift = CONSTANT_BITS * shares.getAsDouble() * variable.desired().doubleValue();
          return new Unknown(
              plus(variable.desired(), shift), variable.rank(), variable.nonNegative());
        });
    Map<String, Row> rows = new LinkedHashMap<>();
    problem
        .rows()
        .forEach(
            (name, row) -> {
              double allowance = allowance(row, point);
              if (!row.isRequired()) {
                rows.put(name, row.withRhs(plus(row.rhs(), allowance * shares.getAsDouble())));
                return;
              }
              for (int sense : row.sense() == 0 ? new int[] {-1, 1} : new int[] {row.sense()}) {
                double shift = -sense * allowance * Math.abs(shares.getAsDouble());
                rows.put(
                    name + " " + sense, new Row(row.terms(), sense, plus(row.rhs(), shift), null));
              }
            });
    return new Problem(variables, rows);
  }

  /**
   * Tightens each required inequality, and shifts each equality, by a share of its terms' rounding,
   * as far as the loosened rows allow. The shifted rows are preferences above every level.
   */
  static Problem shifted(Problem problem, Map<String, Double> point, DoubleSupplier shares) {
    Problem shifted = loosened(problem, point, shares);
    Rank top = new Rank(Integer.MAX_VALUE, 1);
    problem
        .required()
        .rows()
        .forEach(
            (name, row) -> {
              double shift = TERM_BITS * row.magnitude(point) * shares.getAsDouble();
              BigDecimal rhs =
                  plus(row.rhs(), row.sense() == 0 ? shift : row.sense() * Math.abs(shift));
              shifted.rows().put(name + " shifted", row.withRhs(rhs).withRank(top));
            });
    return shifted;
  }

  /** The problem with its decimals rounded to doubles, which is what a solver is given. */
  static Problem inBinary(Problem problem) {
    return mapNumbers(problem, number -> new BigDecimal(number.doubleValue()));
  }

  /**
   * Moves each number that a double cannot hold by a share of its last bit. Equal sizes stay equal,
   * as they do when rounded.
   */
  static Problem roundedOtherwise(Problem problem, DoubleSupplier shares) {
    Map<Double, Double> shifts = new HashMap<>();
    return mapNumbers(
        problem,
        number -> {
          double rounded = number.doubleValue();
          double shift =
              shifts.computeIfAbsent(
                  Math.abs(rounded), size -> Math.ulp(size) * shares.getAsDouble());
          boolean exact = number.compareTo(new BigDecimal(rounded)) == 0;
          return exact ? number : plus(number, number.signum() * shift);
        });
  }

  private static Problem mapNumbers(Problem problem, UnaryOperator<BigDecimal> change) {
    Map<String, Row> rows = new LinkedHashMap<>(problem.rows());
    rows.replaceAll((name, row) -> row.mapNumbers(change));
    return new Problem(problem.variables(), rows);
  }

  private static BigDecimal plus(BigDecimal number, double shift) {
    return number.add(BigDecimal.valueOf(shift));
  }
}
