package org.qoca.benchmarks.solver;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * What a workload cost, in milliseconds.
 *
 * @param build all of var, add and solve
 * @param frame all of edit, suggest, resolve and end-edit, for each frame
 * @param slowestFrame the longest resolve
 */
record Cost(double build, double frame, double slowestFrame) {
  /** Reads the lines {@code time OPERATION count=N total_ms=T max_ms=M} of one replay. */
  static Cost parse(List<String> lines) {
    Map<String, OperationTime> times = OperationTime.parse(lines);
    ToDoubleFunction<String> total = operation -> times.get(operation).total();
    return new Cost(
        List.of("var", "add", "solve").stream().mapToDouble(total).sum(),
        List.of("edit", "suggest", "resolve", "end-edit").stream().mapToDouble(total).sum()
            / times.get("resolve").count(),
        times.get("resolve").longest());
  }

  /** Reads what {@link #line} wrote. */
  static Cost read(String line) {
    double[] numbers = Stream.of(line.split(" ")).mapToDouble(Double::parseDouble).toArray();
    return new Cost(numbers[0], numbers[1], numbers[2]);
  }

  /** The form in which one process hands a cost to another. */
  String line() {
    return build + " " + frame + " " + slowestFrame;
  }

  static Cost median(List<Cost> costs) {
    return new Cost(
        median(costs, Cost::build), median(costs, Cost::frame), median(costs, Cost::slowestFrame));
  }

  static <T> double median(List<T> samples, ToDoubleFunction<T> figure) {
    double[] sorted = samples.stream().mapToDouble(figure).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
