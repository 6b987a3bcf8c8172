package org.qoca.diagram;

import java.time.Duration;

/** How long one call of the solver may take before it ends in an {@link UnsolvedException}. */
public enum TimeLimit {
  /** For drags and edits, which block the window: far beyond any usable frame, yet not a hang. */
  BLOCKING(Duration.ofSeconds(20)),
  /** For work that the user can cancel: none. */
  CANCELLABLE(Duration.ZERO);

  /** The system property that replaces both limits, in seconds; 0 is none. */
  public static final String PROPERTY = "qoca.timeLimit";

  private static final double NANOS_PER_SECOND = 1e9;

  private final Duration standard;

  TimeLimit(Duration standard) {
    this.standard = standard;
  }

  /**
   * Returns the limit as it is now, or zero for none.
   *
   * @throws IllegalArgumentException if the property is not a number of seconds
   */
  public Duration duration() {
    String seconds = System.getProperty(PROPERTY);
    if (seconds == null) {
      return standard;
    }
    if (!seconds.matches("\\d+(\\.\\d+)?([eE]-?\\d+)?")) {
      throw new IllegalArgumentException(PROPERTY + " must be a number of seconds: " + seconds);
    }
    return Duration.ofNanos((long) Math.ceil(Double.parseDouble(seconds) * NANOS_PER_SECOND));
  }
}
