package org.qoca.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.qoca.cli.internal.RootCommand;
import org.qoca.diagram.TimeLimit;

/** Runs a command of {@code qoca} on a plain class path, with no OSGi and no display. */
public final class Main {
  private Main() {}

  /** Runs the command and exits with its status. */
  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    // A command blocks no window, and must not pass or fail by the speed of the machine.
    System.getProperties().putIfAbsent(TimeLimit.PROPERTY, "0");
    Locale.setDefault(Locale.ROOT);
    System.exit(run(utf8(FileDescriptor.out), utf8(FileDescriptor.err), arguments));
  }

  /** Runs the command and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    try {
      return RootCommand.execute(out, err, arguments);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static PrintWriter utf8(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)));
  }
}
