package org.qoca.solver.trace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.qoca.solver.Solver;

/** The text of a run of solver calls. It can be replayed any number of times. */
public final class Trace {
  /** The size in bytes of the largest file that {@link #read} takes: 64 MiB. */
  public static final int MAX_BYTES = 64 << 20;

  private final String text;

  private Trace(String text) {
    this.text = text;
  }

  /** Returns the trace with the given text. Its lines are checked as they are replayed. */
  public static Trace of(CharSequence text) {
    return new Trace(text.toString());
  }

  /**
   * Reads a file in UTF-8, UTF-16, UTF-32 or Latin-1, with or without a byte-order mark, and with
   * any line endings.
   *
   * @throws IOException if it cannot be read, or is larger than {@link #MAX_BYTES}
   */
  public static Trace read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new IOException("a trace may have at most " + (MAX_BYTES >> 20) + " MiB");
      }
      String decoded = new String(bytes, charsetOf(bytes));
      boolean latin = decoded.indexOf('\uFFFD') >= 0 && decoded.charAt(0) != '\uFEFF';
      boolean narrow = charsetOf(bytes).equals(StandardCharsets.UTF_8);
      return new Trace(latin && narrow ? new String(bytes, StandardCharsets.ISO_8859_1) : decoded);
    }
  }

  /** A trace begins with a byte-order mark or in ASCII, and only the right charset shows either. */
  private static Charset charsetOf(byte[] bytes) {
    for (String name : List.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")) {
      Charset charset = Charset.forName(name);
      String start = new String(bytes, 0, Math.min(bytes.length, 8), charset);
      if (!start.isEmpty() && (start.charAt(0) < 128 || start.charAt(0) == '\uFEFF')) {
        return charset;
      }
    }
    return StandardCharsets.UTF_8;
  }

  /**
   * Makes the calls on a solver, and writes a {@code refused} line for each refusal and a {@code
   * values} line for each {@code print}.
   *
   * @return the time spent inside the solver, for each kind of line in order of first appearance
   * @throws TraceException at the first line that is malformed or misuses the solver
   * @throws IOException if the output fails
   */
  public List<Timing> replay(Solver solver, Appendable output) throws TraceException, IOException {
    return new TraceInterpreter(solver, output).run(text.lines().iterator());
  }
}
