package org.qoca.solver.internal;

/** An engine did not converge, or its answer failed a check. That engine cannot be used again. */
public final class NumericalFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public NumericalFailure(String cause) {
    super(cause);
  }
}
