package org.qoca.benchmarks.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The milliseconds that a replay, on any solver or on Kiwi, spent on one kind of line. */
record OperationTime(double count, double total, double longest) {
  static Map<String, OperationTime> parse(List<String> lines) {
    Map<String, OperationTime> times = new HashMap<>();
    for (String line : lines) {
      String[] words = line.split("[ =]");
      if (!words[0].equals("time")) {
        throw new IllegalStateException("a workload has a solution, yet the replay said: " + line);
      }
      times.put(
          words[1],
          new OperationTime(
              Double.parseDouble(words[3]),
              Double.parseDouble(words[5]),
              Double.parseDouble(words[7])));
    }
    return times;
  }
}
