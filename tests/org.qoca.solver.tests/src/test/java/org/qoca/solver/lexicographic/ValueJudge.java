package org.qoca.solver.lexicographic;

import static org.qoca.solver.lexicographic.Perturbation.CONSTANT_BITS;
import static org.qoca.solver.lexicographic.Perturbation.TERM_BITS;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.qoca.solver.lexicographic.ExactSolver.Metric;
import org.qoca.solver.lexicographic.Problem.Row;
import org.qoca.solver.lexicographic.Tally.Event;

/**
 * Judges a solution of one connected component, by nothing outside it. Each value may differ from
 * the nearest exact optimum by its own last bits, plus as much as a {@link Perturbation} of the
 * inputs' last bits moves it. For the Manhattan metric that optimum is the nearest point of the
 * optimal face, on which every level's objective is least, so this bounds each objective too.
 */
final class ValueJudge {
  /** Random perturbations estimate the sensitivity. They are made only until the values pass. */
  private static final int SAMPLES = 6;

  /**
   * A random perturbation moves a value less than the worst one does. All the samples fall short of
   * an eighth of their range about once in 8^6.
   */
  private static final double SAMPLING_FACTOR = 8;

  /** A tolerance above this share of a value says little, so such values are counted. */
  private static final double ILL_DETERMINED = 1e-6;

  private final Problem problem;
  private final Metric metric;
  private final Map<String, Double> values;
  private final Map<String, Double> exact;
  private final Map<String, Double> lastBits = new HashMap<>();
  private final Map<String, Double> sensitivity = new HashMap<>();

  private ValueJudge(
      Problem problem, Metric metric, Map<String, Double> values, Map<String, Double> previous) {
    this.problem = problem;
    this.metric = metric;
    this.values = values;
    exact = ExactSolver.nearestOptimum(problem, metric, values).orElseThrow();
    Map<String, Double> scales = scales(previous);
    exact.forEach(
        (name, value) -> {
          lastBits.put(name, CONSTANT_BITS * Math.abs(value) + TERM_BITS * scales.get(name));
          sensitivity.put(name, 0.0);
        });
  }

  /**
   * Throws a {@link Fault} unless the values are right. The component must be feasible.
   *
   * @param previous the size that each value had before it last moved
   */
  static void judge(
      Problem component,
      Metric metric,
      Map<String, Double> values,
      Map<String, Double> previous,
      Tally tally) {
    component
        .variables()
        .forEach(
            (name, variable) ->
                Fault.unless(
                    Double.isFinite(values.get(name))
                        && (values.get(name) >= 0 || !variable.nonNegative()),
                    "value out of range",
                    () -> name + "=" + values.get(name)));
    ValueJudge judge = new ValueJudge(component, metric, values, previous);
    judge.checkRows();
    judge.checkValues(tally);
  }

  /**
   * A value near zero is a difference of larger numbers, and has their rounding. They are its
   * desired value, the value that it steps from, and the same of its neighbours in each row and of
   * all that tight rows join to those.
   */
  private Map<String, Double> scales(Map<String, Double> previous) {
    Map<String, Double> sizes = new HashMap<>();
    exact.forEach(
        (name, value) ->
            sizes.put(
                name,
                Math.max(Math.abs(value), Math.max(Math.abs(desired(name)), previous.get(name)))));
    Map<String, Double> scales = passedOn(sizes, problem.rows().values());
    List<Row> tight =
        problem.rows().values().stream()
            .filter(row -> row.sense() * row.excess(exact) <= Perturbation.allowance(row, exact))
            .toList();
    while (!scales.equals(sizes)) {
      sizes.putAll(scales);
      scales = passedOn(sizes, tight);
    }
    return scales;
  }

  /**
   * Passes sizes across each row once, with a preference's violation among them. A size shrinks
   * towards a larger coefficient, and never grows.
   */
  private Map<String, Double> passedOn(Map<String, Double> sizes, Collection<Row> rows) {
    Map<String, Double> passed = new HashMap<>(sizes);
    for (Row row : rows) {
      double violation = row.violation(exact);
      double[] coefficients =
          row.terms().values().stream().mapToDouble(a -> a.abs().doubleValue()).toArray();
      List<String> names = List.copyOf(row.terms().keySet());
      for (int to = 0; to < coefficients.length; to++) {
        double size = violation * Math.min(1, 1 / coefficients[to]);
        for (int from = 0; from < coefficients.length; from++) {
          size =
              Math.max(
                  size,
                  sizes.get(names.get(from)) * Math.min(1, coefficients[from] / coefficients[to]));
        }
        passed.merge(names.get(to), size, Math::max);
      }
    }
    return passed;
  }

  private double desired(String name) {
    return problem.variables().get(name).desired().doubleValue();
  }

  /** However sensitive the optimum is, the constraints must hold to the last bits. */
  private void checkRows() {
    problem
        .required()
        .rows()
        .forEach(
            (name, row) -> {
              double allowed = Perturbation.allowance(row, values) + row.magnitude(lastBits);
              Fault.unless(
                  row.violation(values) <= allowed,
                  "broken constraint",
                  () ->
                      "%s is missed by %s, with %.2g allowed; right is %s"
                          .formatted(name, row.violation(values), allowed, exact));
            });
  }

  private void checkValues(Tally tally) {
    exact.keySet().forEach(name -> tally.add(Event.VALUES));
    List<String> doubtful = wrongValues();
    Random random = new Random(0);
    DoubleSupplier shares = () -> random.nextDouble(-1, 1);
    Supplier<Problem> loosened = () -> Perturbation.loosened(problem, exact, shares);
    widenBy(SAMPLES, loosened);
    widenBy(1, () -> Perturbation.inBinary(problem));
    widenBy(SAMPLES, () -> Perturbation.shifted(problem, exact, shares));
    widenBy(SAMPLES, () -> Perturbation.roundedOtherwise(loosened.get(), shares));
    for (String name : wrongValues()) {
      throw new Fault(
          "wrong value",
          "%s=%s should be %s to within %.2g; right is %s"
              .formatted(name, values.get(name), exact.get(name), tolerance(name), exact));
    }
    for (String name : doubtful) {
      tally.add(Event.SENSITIVE_VALUES);
      if (error(name) > ILL_DETERMINED / CONSTANT_BITS * lastBits.get(name)) {
        tally.add(Event.ILL_DETERMINED_VALUES);
      }
    }
  }

  private void widenBy(int samples, Supplier<Problem> perturbed) {
    for (int sample = 0; sample < samples && !wrongValues().isEmpty(); sample++) {
      ExactSolver.nearestOptimum(perturbed.get(), metric, values)
          .orElse(exact)
          .forEach(
              (name, moved) ->
                  sensitivity.merge(name, Math.abs(moved - exact.get(name)), Math::max));
    }
  }

  private double error(String name) {
    return Math.abs(values.get(name) - exact.get(name));
  }

  private double tolerance(String name) {
    return lastBits.get(name) + SAMPLING_FACTOR * sensitivity.get(name);
  }

  private List<String> wrongValues() {
    return exact.keySet().stream().filter(name -> error(name) > tolerance(name)).toList();
  }
}
