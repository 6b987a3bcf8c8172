package org.qoca.cli.internal;

import java.io.PrintWriter;
import org.qoca.model.support.Progress;

/** Shows progress on one line of a terminal, once work has taken a second, and then wipes it. */
final class ProgressLine implements Progress, AutoCloseable {

  /** Work that ends sooner shows no progress at all. */
  private static final long FIRST_DELAY_NANOS = 1_000_000_000;

  /** Five updates a second look steady, and cost little. */
  private static final long DELAY_NANOS = 200_000_000;

  private final PrintWriter err;
  private final boolean terminal = System.console() != null;
  private long due = System.nanoTime() + FIRST_DELAY_NANOS;
  private int shown;

  ProgressLine(PrintWriter err) {
    this.err = err;
  }

  @Override
  public void report(String stage, double fraction) {
    if (terminal && System.nanoTime() - due > 0) {
      due = System.nanoTime() + DELAY_NANOS;
      show(stage + " " + Math.round(100 * fraction) + "%");
    }
  }

  @Override
  public void close() {
    if (shown > 0) {
      show("");
    }
  }

  private void show(String text) {
    err.print("\r" + " ".repeat(shown) + "\r" + text);
    err.flush();
    shown = text.length();
  }
}
