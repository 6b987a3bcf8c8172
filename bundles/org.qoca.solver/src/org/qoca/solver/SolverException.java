package org.qoca.solver;

/**
 * A solver has no answer that it can vouch for. The call had no effect: the variables keep their
 * last values, an open edit is still open, and the solver can be used again.
 */
public class SolverException extends ArithmeticException {
  private static final long serialVersionUID = 1;

  /** Makes one with a message that can be shown to a person. */
  public SolverException(String message) {
    super(message);
  }
}
