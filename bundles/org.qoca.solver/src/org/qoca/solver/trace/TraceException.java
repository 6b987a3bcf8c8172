package org.qoca.solver.trace;

/**
 * A line of a trace that is malformed, or that the solver cannot carry out. If the solver gave up
 * on a valid line, the {@linkplain #getCause() cause} is its {@link
 * org.qoca.solver.SolverException}.
 */
public final class TraceException extends Exception {
  private static final long serialVersionUID = 1;

  private final int line;
  private final String reason;

  TraceException(int line, String reason) {
    super("line " + line + ": " + reason);
    this.line = line;
    this.reason = reason;
  }

  TraceException(int line, RuntimeException cause) {
    this(line, String.valueOf(cause.getMessage()));
    initCause(cause);
  }

  /** Returns the number of the line, counting from 1. */
  public int line() {
    return line;
  }

  /** Returns what is wrong with it. */
  public String reason() {
    return reason;
  }
}
