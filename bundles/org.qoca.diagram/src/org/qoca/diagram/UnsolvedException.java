package org.qoca.diagram;

import org.eclipse.jdt.annotation.Nullable;
import org.qoca.solver.AbortedException;
import org.qoca.solver.SolverException;

/**
 * The solver could not vouch for an answer, or ran out of time. The model is as it was before the
 * edit or drag, a drag has ended, and the page can be used again. The message is a clause that can
 * be shown to the user.
 */
public final class UnsolvedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Wraps what the solver threw. */
  public UnsolvedException(SolverException cause) {
    super(
        isTimeOut(cause)
            ? "the solver ran out of time"
            : "the solver could not find a reliable answer",
        cause);
  }

  /** Gives a reason of another kind. */
  public UnsolvedException(String reason) {
    super(reason);
  }

  private static boolean isTimeOut(@Nullable Throwable cause) {
    return cause instanceof AbortedException aborted && aborted.timedOut();
  }

  /** Returns whether a {@link TimeLimit} was the cause. */
  public boolean timedOut() {
    return isTimeOut(getCause());
  }
}
