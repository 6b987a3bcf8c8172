package org.qoca.benchmarks.solver;

import java.io.IOException;
import java.nio.file.Files;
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

/** What runs in a Java process of its own, so that no solver affects another's JIT or heap. */
final class ReplayProcess {
  /** Followed by a solver and a trace: prints the output of the replay. */
  static final String REPLAY = "--worker-replay";

  /**
   * Followed by a solver, a limit in seconds and traces: prints the cost of each, up to a slow one.
   */
  static final String TIME = "--worker-time";

  /** Followed by a solver and a trace: prints the cost up to the end of the first drag, cold. */
  static final String FIRST_DRAG = "--worker-first-drag";

  static final List<String> MODES = List.of(REPLAY, TIME, FIRST_DRAG);

  /** Replays before any is timed, so that the JIT has compiled the solver. */
  private static final Duration WARM_UP = Duration.ofMillis(2500);

  /** How long to keep taking samples once there are enough. */
  private static final Duration SAMPLING = Duration.ofMillis(1000);

  /** How long to keep trying for enough samples, which bounds the whole run. */
  private static final Duration MAX_SAMPLING = Duration.ofSeconds(6);

  /** Enough that one or two disturbed replays do not move the median. */
  private static final int MIN_SAMPLES = 7;

  /** A fast answer counts only if it is feasible, to far less than a pixel. */
  private static final double MAX_VIOLATION = 1e-6;

  private ReplayProcess() {}

  static void run(List<String> arguments) throws IOException, TraceException {
    String solver = arguments.get(1);
    switch (arguments.get(0)) {
      case REPLAY ->
          Trace.read(Path.of(arguments.get(2))).replay(Solvers.named(solver), System.out);
      case FIRST_DRAG -> {
        String text = Files.readString(Path.of(arguments.get(2)));
        Trace start = Trace.of(text.substring(0, text.indexOf("end-edit")) + "end-edit");
        System.out.println(Cost.parse(replay(solver, start)).line());
      }
      default -> {
        Duration limit = Duration.ofSeconds(Long.parseLong(arguments.get(2)));
        sample(solver, arguments.get(3), WARM_UP, 1, limit);
        for (String file : arguments.subList(3, arguments.size())) {
          System.out.println(
              Cost.median(sample(solver, file, SAMPLING, MIN_SAMPLES, limit)).line());
        }
      }
    }
  }

  /** Replays for so long, and on until there are so many samples unless they are slow. */
  private static List<Cost> sample(
      String solver, String file, Duration duration, int least, Duration limit)
      throws IOException, TraceException {
    Trace trace = Trace.read(Path.of(file));
    List<Cost> samples = new ArrayList<>();
    long start = System.nanoTime();
    while (System.nanoTime() - start
        < (samples.size() < least ? MAX_SAMPLING : duration).toNanos()) {
      // No replay pays for the garbage of the one before.
      System.gc();
      // A replay that takes too long ends the process, and so the larger ones are not tried.
      Timer watchdog = new Timer(true);
      watchdog.schedule(new Halt(), limit.toMillis());
      samples.add(Cost.parse(replay(solver, trace)));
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
      if (!(constraint.violation() <= MAX_VIOLATION)) {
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
