package org.qoca.solver.lexicographic;

import java.util.EnumMap;
import java.util.Map;

/** Counts what was judged and what could not be, so that a run cannot pass by judging nothing. */
final class Tally {
  /** What is counted. */
  enum Event {
    SEQUENCES,
    SOLUTIONS,
    VALUES,
    /** Values that were off by more than their own last bits, but within their sensitivity. */
    SENSITIVE_VALUES,
    /** Those of them that the inputs do not determine to six digits. */
    ILL_DETERMINED_VALUES,
    ACCEPTANCES,
    CONFLICTS,
    GROUP_CONFLICTS,
    /**
     * Conflicts and holding sets that have a solution, but only by their coefficients' last bits.
     */
    MARGINAL_CONFLICTS,
    /** Non-empty answers to what holds a variable back. */
    HOLDINGS,
    CANCELLED_CALLS,
    /** Sequences cut short by constraints that conflict only within the feasibility tolerance. */
    MARGINAL_SEQUENCES
  }

  private final Map<Event, Integer> counts = new EnumMap<>(Event.class);

  void add(Event event) {
    counts.merge(event, 1, Integer::sum);
  }

  int count(Event event) {
    return counts.getOrDefault(event, 0);
  }

  @Override
  public String toString() {
    return counts.toString();
  }
}
