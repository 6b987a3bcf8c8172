package org.qoca.solver.activeset;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.qoca.solver.Comparison;
import org.qoca.solver.Constraint;
import org.qoca.solver.Expression;
import org.qoca.solver.Variable;
import org.qoca.solver.Weights;

/**
 * A sparse problem built backwards from its answer: the solution, the active constraints and their
 * multipliers are drawn first, and the desired values follow from the optimality conditions.
 * Numbers are small integers times powers of two, so the constraints hold exactly at the solution,
 * unless the shape asks for rounding.
 */
final class PlantedProblem {
  /**
   * The kind of problem.
   *
   * @param band how far apart the variables of one constraint may be
   * @param tight the share of the constraints that hold with equality at the solution
   * @param unitBits the spread of the units of variables and constraints, in bits either way
   * @param weightBits the spread of the weights, in bits
   * @param rounded whether the units are any numbers, so that the constraints hold only to rounding
   */
  record Shape(
      int variables,
      int rows,
      int band,
      double tight,
      int unitBits,
      int weightBits,
      boolean rounded) {}

  private record Row(int[] columns, double[] coefficients, boolean equality, double constant) {}

  final List<Variable> variables = new ArrayList<>();
  final List<Constraint> constraints = new ArrayList<>();

  private final Shape shape;
  private final Random random;
  private final List<Row> rows = new ArrayList<>();
  private final double[] units;
  private final double[] solution;
  private final double[] weights;
  private final double[] gradients;

  PlantedProblem(Shape shape, long seed) {
    this.shape = shape;
    random = new Random(seed);
    units = new double[shape.variables()];
    solution = new double[units.length];
    weights = new double[units.length];
    gradients = new double[units.length];
    for (int i = 0; i < units.length; i++) {
      units[i] = unit();
      solution[i] = units[i] * random.nextInt(-1000, 1000);
      weights[i] = Math.scalb(1 + random.nextDouble(), random.nextInt(shape.weightBits() + 1) - 10);
    }
    for (int i = 0; i < shape.rows(); i++) {
      rows.add(drawRow());
    }
    for (int i = 0; i < units.length; i++) {
      double desired = solution[i] - gradients[i] / weights[i];
      variables.add(Variable.nomadic("x" + i, desired, Weights.of(weights[i], weights[i])));
    }
    for (Row row : rows) {
      double factor = random.nextBoolean() ? unit() : -unit();
      Comparison inequality = factor > 0 ? Comparison.AT_LEAST : Comparison.AT_MOST;
      constraints.add(
          Constraint.of(
              sum(row, factor),
              row.equality() ? Comparison.EQUAL : inequality,
              Expression.of(factor * row.constant())));
    }
  }

  private double unit() {
    double digits = shape.rounded() ? 1 + random.nextDouble() : 1;
    return Math.scalb(digits, random.nextInt(-shape.unitBits(), shape.unitBits() + 1));
  }

  private Row drawRow() {
    int first = random.nextInt(units.length);
    int[] columns =
        random
            .ints(random.nextInt(1, 5), 0, shape.band())
            .map(offset -> (first + offset) % units.length)
            .distinct()
            .toArray();
    double[] coefficients = new double[columns.length];
    double value = 0;
    double multiplier = Double.MAX_VALUE;
    for (int k = 0; k < columns.length; k++) {
      int column = columns[k];
      coefficients[k] = random.nextInt(1, 10) * (random.nextBoolean() ? 1 : -1) / units[column];
      value += coefficients[k] * solution[column];
      multiplier = Math.min(multiplier, weights[column] * units[column] * units[column]);
    }
    if (random.nextDouble() >= shape.tight()) {
      return new Row(columns, coefficients, false, value - random.nextInt(1, 500));
    }
    // A fifth are weakly active: tight, with a multiplier of zero.
    multiplier *= random.nextInt(5) == 0 ? 0 : 30 * random.nextDouble();
    for (int k = 0; k < columns.length; k++) {
      gradients[columns[k]] += multiplier * coefficients[k];
    }
    return new Row(columns, coefficients, random.nextInt(4) == 0, value);
  }

  private Expression sum(Row row, double factor) {
    Expression.Builder sum = Expression.builder();
    for (int k = 0; k < row.columns().length; k++) {
      sum.plus(factor * row.coefficients()[k], variables.get(row.columns()[k]));
    }
    return sum.build();
  }

  /** Returns the constraints and, somewhere among them, one that denies the sum of several. */
  List<Constraint> withContradiction(int count, double margin) {
    Expression.Builder sum = Expression.builder();
    double constant = 0;
    int first = random.nextInt(rows.size());
    for (int i = 0; i < count; i++) {
      Row row = rows.get((first + i) % rows.size());
      sum.plus(sum(row, 1));
      constant += row.constant();
    }
    List<Constraint> all = new ArrayList<>(constraints);
    all.add(sum.build().atMost(constant - margin));
    Collections.shuffle(all, random);
    return all;
  }

  /** Returns the greatest distance of a variable from the solution, in its own unit. */
  double error() {
    double worst = 0;
    for (int i = 0; i < units.length; i++) {
      worst = Math.max(worst, Math.abs(variables.get(i).value() - solution[i]) / units[i]);
    }
    return worst;
  }
}
