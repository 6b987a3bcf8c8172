package org.qoca.solver.trace;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Adds up the time inside the solver for each kind of line. */
final class OperationTimer {
  private static final class Tally {
    private long count;
    private long total;
    private long longest;
  }

  private final Map<String, Tally> tallies = new LinkedHashMap<>();
  private long started;
  private long spent;

  void start() {
    started = System.nanoTime();
  }

  void stop() {
    spent += System.nanoTime() - started;
  }

  void endLine(String operation) {
    Tally tally = tallies.computeIfAbsent(operation, unused -> new Tally());
    tally.count++;
    tally.total += spent;
    tally.longest = Math.max(tally.longest, spent);
    spent = 0;
  }

  List<Timing> timings() {
    List<Timing> timings = new ArrayList<>();
    tallies.forEach(
        (operation, tally) ->
            timings.add(
                new Timing(
                    operation,
                    tally.count,
                    Duration.ofNanos(tally.total),
                    Duration.ofNanos(tally.longest))));
    return List.copyOf(timings);
  }
}
