package org.qoca.solver.internal;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.qoca.solver.AbortedException;

/**
 * Watches a solver's work: aborts it on request or at a deadline, and counts the paths it takes.
 */
public final class WorkMonitor {
  /** A solver whose work can be watched. */
  public interface Watched {
    WorkMonitor monitor();
  }

  /** What is counted. */
  public enum Event {
    /** A frame was extrapolated from solved ones. */
    PARAMETRIC_STEP,
    /** The augmented Lagrangian method took a Newton step. */
    NEWTON_STEP,
    /** It made an interior-point pass. */
    INTERIOR_POINT_PASS,
    /** A new row was met by solving a local feasibility problem. */
    LOCAL_FEASIBILITY_SOLVE,
    /** A new row was accepted or refused by a search along difference constraints. */
    DIFFERENCE_SEARCH,
    /** Blocks of difference constraints were settled and merged once. */
    BLOCK_ROUND,
    /** The lexicographic method solved for one working set. */
    LEXICOGRAPHIC_STEP,
    /** It factorised one front. */
    FRONT_FACTORISATION,
    /** It worked out the right sides of one front. */
    FRONT_SUBSTITUTION,
    /** The dual simplex method answered a frame. */
    DUAL_SIMPLEX_FRAME,
    /** A component was solved, or tested for feasibility, in many-digit arithmetic. */
    PRECISE_SOLVE,
    /** An engine was built afresh after a failure, an abort or a change of method. */
    REBUILD,
    /** A search for conflicting groups tested a subset for feasibility. */
    GROUP_TEST
  }

  /** Over a century, so a longer limit is none, and a deadline cannot overflow. */
  private static final Duration LONGEST_LIMIT = Duration.ofNanos(Long.MAX_VALUE / 2);

  private static final BooleanSupplier NEVER = () -> false;

  private final long[] counts;
  private BooleanSupplier cancelled = NEVER;
  private long limit;
  private long deadline;
  private boolean watching;

  public WorkMonitor() {
    this(new long[Event.values().length]);
  }

  private WorkMonitor(long[] counts) {
    this.counts = counts;
  }

  public void setTimeLimit(Duration newLimit) {
    limit = newLimit.compareTo(LONGEST_LIMIT) > 0 ? 0 : newLimit.toNanos();
  }

  public void setCancellation(BooleanSupplier condition) {
    cancelled = condition;
  }

  /** Begins a call that may be aborted. */
  public void start() {
    watching = limit > 0 || cancelled != NEVER;
    if (limit > 0) {
      deadline = System.nanoTime() + limit;
    }
    check();
  }

  /** Begins a call that must run to its end. */
  public void suspend() {
    watching = false;
  }

  /** Returns a started monitor with the same limits, for work that is no call on the solver. */
  public WorkMonitor startSeparately() {
    WorkMonitor separate = new WorkMonitor(counts);
    separate.limit = limit;
    separate.cancelled = cancelled;
    separate.start();
    return separate;
  }

  /** Throws {@link AbortedException} if the work is to stop. Every unbounded loop calls this. */
  public void check() {
    if (watching) {
      if (cancelled.getAsBoolean()) {
        throw new AbortedException(false);
      }
      if (limit > 0 && System.nanoTime() - deadline > 0) {
        throw new AbortedException(true);
      }
    }
  }

  /** Counts an event that is too brief to be worth a check. */
  public void tally(Event event) {
    counts[event.ordinal()]++;
  }

  /** Counts an event, and checks whether to stop. */
  public void note(Event event) {
    tally(event);
    check();
  }

  public long count(Event event) {
    return counts[event.ordinal()];
  }
}
