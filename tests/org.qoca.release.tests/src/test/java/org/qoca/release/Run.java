package org.qoca.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A process that has ended. */
record Run(int status, String out, String err) {
  static ProcessBuilder command(Path folder, Object... words) {
    return new ProcessBuilder(Stream.of(words).map(String::valueOf).collect(Collectors.toList()))
        .directory(folder.toFile());
  }

  static Run of(Path folder, Object... words) throws IOException, InterruptedException {
    return of(command(folder, words));
  }

  static Run of(ProcessBuilder command) throws IOException, InterruptedException {
    Path out = Files.createTempFile("qoca", ".out");
    Path err = Files.createTempFile("qoca", ".err");
    Process process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertTrue(process.waitFor(3, TimeUnit.MINUTES), command.command() + " hangs");
      return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** The standard output of a process that has to have succeeded. */
  String output() {
    assertEquals(0, status, out + err);
    return out;
  }
}
