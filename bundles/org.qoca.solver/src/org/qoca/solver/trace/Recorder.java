package org.qoca.solver.trace;

import java.io.Closeable;
import java.io.IOException;
import org.qoca.solver.Solver;
import org.qoca.solver.internal.CallListener;

/**
 * Writes the calls made on a solver, and the values suggested for its variables, as a trace. A
 * trace recorded from a new solver replays to the same bits on a solver of the same kind.
 */
public final class Recorder implements Closeable {
  private final CallListener.Source source;
  private final TraceWriter writer;
  private boolean closed;

  private Recorder(CallListener.Source source, TraceWriter writer) {
    this.source = source;
    this.writer = writer;
  }

  /**
   * Starts recording, with the variables and constraints that the solver already has. Names are
   * kept where a trace can hold them, and are otherwise made legal and unique.
   *
   * @throws IllegalStateException if the solver is being recorded already
   */
  public static Recorder start(Solver solver, Appendable output) {
    CallListener.Source source = (CallListener.Source) solver;
    TraceWriter writer = new TraceWriter(output);
    source.listen(writer);
    return new Recorder(source, writer);
  }

  /**
   * Stops recording. The output is flushed if it can be, and left open.
   *
   * @throws IOException if writing failed at any time; the solver itself was not disturbed by that
   */
  @Override
  public void close() throws IOException {
    if (!closed) {
      closed = true;
      source.listen(CallListener.NONE);
      writer.finish();
    }
  }
}
