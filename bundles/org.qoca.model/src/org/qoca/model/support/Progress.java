package org.qoca.model.support;

import java.util.concurrent.CancellationException;

/** Lets a long operation report its progress and be cancelled. */
@FunctionalInterface
public interface Progress {
  /** Shows nothing and never cancels. */
  Progress NONE = (stage, fraction) -> {};

  /**
   * Called often, so it must be cheap.
   *
   * @param stage what is being done, in words for the user
   * @param fraction how much of that stage is done, from 0 to 1
   * @throws CancellationException to stop the work, which then leaves everything as it was
   */
  void report(String stage, double fraction);
}
