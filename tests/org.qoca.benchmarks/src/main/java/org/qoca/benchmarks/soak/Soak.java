package org.qoca.benchmarks.soak;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import org.qoca.solver.Solvers;

/**
 * {@code Soak [CALLS [SEED [SOLVER...]]]}: makes a million mixed calls on each solver, and exits 1
 * if a residual reaches 1e-6 or the heap grows.
 */
public final class Soak {

  /** Far less than a pixel, and well above the rounding of coordinates of 1e7. */
  private static final double RESIDUAL_LIMIT = 1e-6;

  /** The heap is measured after each stage, so that a steady leak shows as a trend. */
  private static final int STAGES = 5;

  /** Work arrays keep their largest size, so the heap creeps towards a ceiling. */
  private static final long GROWTH_LIMIT = 512 << 10;

  private Soak() {}

  /** Runs the soak. */
  public static void main(String[] arguments) {
    long calls = arguments.length > 0 ? Long.parseLong(arguments[0]) : 1_000_000;
    long seed = arguments.length > 1 ? Long.parseLong(arguments[1]) : 1;
    List<String> solvers =
        arguments.length > 2 ? List.of(arguments).subList(2, arguments.length) : Solvers.names();
    boolean passed = true;
    for (String solver : solvers) {
      passed &= soak(solver, calls, seed);
    }
    System.exit(passed ? 0 : 1);
  }

  /** A collector may leave some garbage in place on most of its runs. */
  private static long liveBytes() {
    long least = Long.MAX_VALUE;
    for (int i = 0; i < 4; i++) {
      System.gc();
      least = Math.min(least, ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
    }
    return least;
  }

  private static boolean soak(String solver, long calls, long seed) {
    MixedCalls run = new MixedCalls(Solvers.named(solver), !solver.equals("lineq"), seed);
    long[] heap = new long[STAGES];
    for (int stage = 0; stage < STAGES; stage++) {
      run.continueTo(calls * (stage + 1) / STAGES);
      heap[stage] = liveBytes();
    }
    boolean passed =
        run.worstResidual() < RESIDUAL_LIMIT && heap[STAGES - 1] - heap[0] < GROWTH_LIMIT;
    System.out.printf(
        Locale.ROOT,
        "%-10s %d calls, %d refused, worst residual %.1e, heap in KiB",
        solver,
        calls,
        run.refusals(),
        run.worstResidual());
    for (long bytes : heap) {
      System.out.print(" " + (bytes >> 10));
    }
    System.out.println(passed ? ": passed" : ": FAILED");
    return passed;
  }
}
