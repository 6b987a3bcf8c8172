package org.qoca.solver.trace;

import java.time.Duration;
import java.util.Locale;

/**
 * The time that a replay spent inside the solver on one kind of line.
 *
 * @param operation the first word of the lines
 * @param count how many there were
 * @param total the time for all of them
 * @param longest the time for the slowest
 */
public record Timing(String operation, long count, Duration total, Duration longest) {
  /** Returns the line that {@code qoca replay --timing} prints. */
  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "time %s count=%d total_ms=%.4f max_ms=%.4f",
        operation,
        count,
        total.toNanos() / 1e6,
        longest.toNanos() / 1e6);
  }
}
