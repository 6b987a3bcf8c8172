package org.qoca.benchmarks.solver;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;
import org.qoca.solver.Constraint;
import org.qoca.solver.Solver;
import org.qoca.solver.Solvers;
import org.qoca.solver.trace.Timing;
import org.qoca.solver.trace.Trace;
import org.qoca.solver.trace.TraceException;

/** What runs in a Java process of its own, so that no solver warms up or litters for another. */
final class Worker {
  /** Followed by a solver and a trace: prints the output of the replay. */
  static final String REPLAY = "--worker-replay";

  /**
   * Followed by a solver, a limit in seconds and traces: prints the cost of each, up to a slow one.
   */
  static final String TIME = "--worker-time";

  private static final Duration WARM_UP = Duration.ofMillis(2500);
  private static final Duration SAMPLING = Duration.ofMillis(1000);
  private static final Duration PATIENCE = Duration.ofSeconds(6);
  private static final int LEAST_SAMPLES = 7;
  private static final double MOST_VIOLATION = 1e-6;

  private Worker() {}

  static void run(List<String> arguments) throws IOException, TraceException {
    String solver = arguments.get(1);
    if (arguments.get(0).equals(REPLAY)) {
      Trace.read(Path.of(arguments.get(2))).replay(Solvers.named(solver), System.out);
      return;
    }
    Duration limit = Duration.ofSeconds(Long.parseLong(arguments.get(2)));
    sample(solver, Trace.read(Path.of(arguments.get(3))), WARM_UP, 1, limit);
    for (String file : arguments.subList(3, arguments.size())) {
      List<List<String>> samples =
          sample(solver, Trace.read(Path.of(file)), SAMPLING, LEAST_SAMPLES, limit);
      Cost cost = Cost.median(samples.stream().map(Cost::parse).toList());
      System.out.println(cost.build() + " " + cost.frame() + " " + cost.slowestFrame());
    }
  }

  /** Replays for so long, and on until there are so many samples unless they are slow. */
  private static List<List<String>> sample(
      String solver, Trace trace, Duration duration, int least, Duration limit)
      throws IOException, TraceException {
    List<List<String>> samples = new ArrayList<>();
    long start = System.nanoTime();
    while (System.nanoTime() - start < (samples.size() < least ? PATIENCE : duration).toNanos()) {
      // No replay pays for the garbage of the one before.
      System.gc();
      // A solver cannot be interrupted, so a replay that takes too long ends the process.
      Timer watchdog = new Timer(true);
      watchdog.schedule(new Halt(), limit.toMillis());
      samples.add(replay(solver, trace));
      watchdog.cancel();
    }
    return samples;
  }

  /**
   * Returns the timing lines of a replay, having checked that it ends with every constraint met.
   */
  static List<String> replay(String name, Trace trace) throws IOException, TraceException {
    Solver solver = Solvers.named(name);
    StringBuilder output = new StringBuilder();
    List<Timing> timings = trace.replay(solver, output);
    for (Constraint constraint : solver.constraints()) {
      if (!(constraint.violation() <= MOST_VIOLATION)) {
        throw new IllegalStateException(name + " broke " + constraint);
      }
    }
    timings.forEach(timing -> output.append(timing).append('\n'));
    return output.toString().lines().toList();
  }

  private static final class Halt extends TimerTask {
    @Override
    public void run() {
      Runtime.getRuntime().halt(0);
    }
  }
}
