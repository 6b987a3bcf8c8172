package org.qoca.solver.tests.oracle;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.qoca.solver.Comparison;

/**
 * Solves small problems from scratch by textbook methods in exact arithmetic. It shares no code
 * with the solvers, and has no tolerance.
 */
public final class Oracle {
  /** Stands in for one over a weight of zero, which makes the closest solution unique. */
  private static final BigDecimal INVERSE_OF_ZERO_WEIGHT = new BigDecimal("1e40");

  private final int size;

  /** Each reads "sum at least rhs". */
  private final List<Row> rows = new ArrayList<>();

  public Oracle(Collection<Row> constraints, boolean[] nonNegative) {
    size = nonNegative.length;
    for (Row row : constraints) {
      if (row.comparison() != Comparison.AT_MOST) {
        rows.add(row);
      }
      if (row.comparison() != Comparison.AT_LEAST) {
        rows.add(row.negated());
      }
    }
    for (int i = 0; i < size; i++) {
      if (nonNegative[i]) {
        BigDecimal[] unit = decimals(new double[size]);
        unit[i] = BigDecimal.ONE;
        rows.add(new Row(unit, Comparison.AT_LEAST, BigDecimal.ZERO));
      }
    }
  }

  public static BigDecimal[] decimals(double[] numbers) {
    return Arrays.stream(numbers).mapToObj(BigDecimal::valueOf).toArray(BigDecimal[]::new);
  }

  public boolean isFeasible() {
    return !Double.isNaN(leastManhattanCost(new double[size], new double[size]));
  }

  /** By the dual simplex method with Bland's rule. Returns NaN if there is no solution. */
  public double leastManhattanCost(double[] desired, double[] weights) {
    int count = rows.size();
    BigDecimal[] origin = decimals(desired);
    BigDecimal[][] cells = new BigDecimal[count + 1][2 * size + 1];
    for (int i = 0; i <= count; i++) {
      for (int j = 0; j < size; j++) {
        cells[i][j] = i < count ? rows.get(i).coefficients()[j] : BigDecimal.valueOf(weights[j]);
        cells[i][size + j] = i < count ? cells[i][j].negate() : cells[i][j];
      }
      cells[i][2 * size] = i < count ? slack(i, origin) : BigDecimal.ZERO;
    }
    ExactTableau tableau = new ExactTableau(cells, 2 * size);
    int[] columnNames = IntStream.range(0, 2 * size).toArray();
    int[] rowNames = IntStream.range(2 * size, 2 * size + count).toArray();
    while (true) {
      int row = -1;
      for (int i = 0; i < count; i++) {
        if (tableau.constant(i).signum() < 0 && (row < 0 || rowNames[i] < rowNames[row])) {
          row = i;
        }
      }
      if (row < 0) {
        return tableau.value(count, false).doubleValue();
      }
      int column = cheapestColumn(tableau, row, columnNames);
      if (column < 0) {
        return Double.NaN;
      }
      tableau.pivot(row, column);
      int name = rowNames[row];
      rowNames[row] = columnNames[column];
      columnNames[column] = name;
    }
  }

  private int cheapestColumn(ExactTableau tableau, int row, int[] names) {
    int costs = rows.size();
    int best = -1;
    for (int j = 0; j < names.length; j++) {
      if (tableau.cell(row, j).signum() > 0) {
        int order =
            best < 0
                ? -1
                : compareRatios(
                    tableau.cell(costs, j),
                    tableau.cell(row, j),
                    tableau.cell(costs, best),
                    tableau.cell(row, best));
        if (order < 0 || (order == 0 && names[j] < names[best])) {
          best = j;
        }
      }
    }
    return best;
  }

  private static int compareRatios(BigInteger a, BigInteger b, BigInteger c, BigInteger d) {
    return a.abs().multiply(d.abs()).compareTo(c.abs().multiply(b.abs()));
  }

  private BigDecimal slack(int row, BigDecimal[] point) {
    return rows.get(row).sumAt(point).subtract(rows.get(row).rhs());
  }

  /** By Goldfarb and Idnani's dual method, as principal pivots on the multipliers. */
  public double[] closestEuclidean(double[] desired, double[] weights) {
    int count = rows.size();
    BigDecimal[] point = decimals(desired);
    BigDecimal[][] directions = new BigDecimal[count][size];
    BigDecimal[][] cells = new BigDecimal[count][count + 1];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < size; j++) {
        BigDecimal weight = BigDecimal.valueOf(weights[j]);
        BigDecimal inverseWeight =
            weights[j] == 0
                ? INVERSE_OF_ZERO_WEIGHT
                : BigDecimal.ONE.divide(weight, MathContext.DECIMAL128);
        directions[i][j] = rows.get(i).coefficients()[j].multiply(inverseWeight);
      }
      for (int k = 0; k < count; k++) {
        cells[k][i] = rows.get(k).sumAt(directions[i]);
      }
      cells[i][count] = slack(i, point);
    }
    ExactTableau tableau = new ExactTableau(cells, count);
    boolean[] active = new boolean[count];
    for (int i = 0; i < count; i++) {
      if (tableau.constant(i).signum() < 0) {
        activate(tableau, i, active);
        i = -1;
      }
    }
    for (int i = 0; i < count; i++) {
      for (int j = 0; active[i] && j < size; j++) {
        point[j] = point[j].add(directions[i][j].multiply(tableau.value(i, true)));
      }
    }
    return Arrays.stream(point).mapToDouble(BigDecimal::doubleValue).toArray();
  }

  /**
   * Raises a violated row's multiplier until it holds, dropping each multiplier that falls to zero.
   */
  private static void activate(ExactTableau tableau, int violated, boolean[] active) {
    while (!active[violated]) {
      int first = tableau.cell(violated, violated).signum() > 0 ? violated : -1;
      for (int i = 0; i < active.length; i++) {
        if (active[i]
            && tableau.cell(i, violated).signum() < 0
            && (first < 0
                || compareRatios(
                        tableau.constant(i),
                        tableau.cell(i, violated),
                        tableau.constant(first),
                        tableau.cell(first, violated))
                    < 0)) {
          first = i;
        }
      }
      if (first < 0) {
        throw new IllegalStateException("there is no solution");
      }
      tableau.pivot(first, first);
      active[first] = !active[first];
    }
  }
}
