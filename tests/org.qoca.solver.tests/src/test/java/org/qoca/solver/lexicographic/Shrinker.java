package org.qoca.solver.lexicographic;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Cuts a failing sequence down by leaving out calls, for as long as the same kind of fault shows.
 */
final class Shrinker {
  /** A long sequence is left partly shrunk, so that a failing build still ends soon. */
  private static final Duration BUDGET = Duration.ofSeconds(Integer.getInteger("qoca.shrink", 5));

  private final String solver;
  private final long start = System.nanoTime();
  private List<Call> calls;
  private Fault fault;

  private Shrinker(String solver, List<Call> calls, Fault fault) {
    this.solver = solver;
    this.calls = calls;
    this.fault = fault;
  }

  /** Returns a trace that shows the fault, with the right answer in a comment. */
  static String shrink(String solver, List<Call> calls, Fault fault) {
    Shrinker shrinker = new Shrinker(solver, calls, fault);
    shrinker.tryInstead(Call.parseAll(text(calls).replaceAll("(begin|end)-add.*\n", "")));
    shrinker.tryInstead(Call.parseAll(text(shrinker.calls).replaceAll(" #.*", "")));
    for (int chunk = calls.size() / 2; chunk > 1; chunk /= 2) {
      shrinker.leaveOut(chunk);
    }
    for (int size = 0; size != shrinker.calls.size(); ) {
      size = shrinker.calls.size();
      shrinker.leaveOut(1);
    }
    return "# %s, %s\n%sprint\n"
        .formatted(solver, shrinker.fault.getMessage(), text(shrinker.calls));
  }

  private static String text(List<Call> calls) {
    return calls.stream().map(call -> call.text() + "\n").collect(Collectors.joining());
  }

  private void leaveOut(int chunk) {
    for (int end = calls.size(); end > 0; end = Math.min(end - chunk, calls.size())) {
      List<Call> fewer = new ArrayList<>(calls);
      fewer.subList(Math.max(0, end - chunk), end).clear();
      tryInstead(fewer);
    }
  }

  private void tryInstead(List<Call> candidate) {
    if (System.nanoTime() - start < BUDGET.toNanos()) {
      JudgedReplay replay = new JudgedReplay(solver, new Tally());
      Optional<Fault> found = replay.run(candidate);
      if (found.isPresent() && found.get().kind().equals(fault.kind())) {
        calls = replay.made();
        fault = found.get();
      }
    }
  }
}
