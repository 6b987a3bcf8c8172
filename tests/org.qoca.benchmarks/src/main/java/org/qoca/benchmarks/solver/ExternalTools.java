package org.qoca.benchmarks.solver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Runs the Python tools and further Java processes, one at a time. */
final class ExternalTools {
  private static final String PYTHON = System.getProperty("qoca.python", "/usr/bin/python3");

  /** Ends a tool that hangs. It is longer than the whole benchmark usually takes. */
  private static final Duration TIMEOUT = Duration.ofMinutes(10);

  private final Path scripts = Path.of(System.getProperty("qoca.benchmarks", "."), "tools");
  private final Path folder;
  private final int seed;

  ExternalTools(int seed) throws IOException {
    this.seed = seed;
    folder = Files.createTempDirectory("qoca-benchmark");
    folder.toFile().deleteOnExit();
  }

  /** Returns the file that holds a family's trace of about so many constraints. */
  Path workload(String family, int size) throws IOException, InterruptedException {
    Path file = folder.resolve(family + "-" + size + ".trace");
    if (!Files.exists(file)) {
      file.toFile().deleteOnExit();
      Files.write(file, run(python("workloads.py", family, size, seed), TIMEOUT).orElseThrow());
    }
    return file;
  }

  /** Returns the timing lines of one replay on Kiwi, unless it takes too long. */
  Optional<List<String>> kiwi(Path trace, Duration limit) throws IOException, InterruptedException {
    return run(python("kiwi_replay.py", "--timing", trace), limit);
  }

  /**
   * Has an independent LP solver judge each solve and every so many frames, and throws if it
   * objects.
   */
  void judge(String solver, Path trace, int every) throws IOException, InterruptedException {
    String metric = solver.equals("cassowary") ? "manhattan" : "euclidean";
    List<String> command = python("check_trace.py", metric, trace, "--every", every, "--");
    command.addAll(java(ReplayProcess.REPLAY, solver));
    run(command, TIMEOUT).orElseThrow();
  }

  /** Returns the command that gives the arguments to a worker in a new Java process. */
  static List<String> java(Object... arguments) {
    return command(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xms512m",
            "-Xmx512m",
            "-cp",
            System.getProperty("java.class.path"),
            SolverBenchmark.class.getName()),
        arguments);
  }

  private List<String> python(String script, Object... arguments) {
    return command(List.of(PYTHON, "-B", scripts.resolve(script).toString()), arguments);
  }

  private static List<String> command(List<String> start, Object... arguments) {
    List<String> words = new ArrayList<>(start);
    for (Object argument : arguments) {
      words.add(argument.toString());
    }
    return words;
  }

  /** Returns the output of a command, or nothing if it had to be stopped. */
  Optional<List<String>> run(List<String> command, Duration limit)
      throws IOException, InterruptedException {
    Path output = folder.resolve("output");
    output.toFile().deleteOnExit();
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    if (!process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
      process.destroyForcibly().waitFor();
      return Optional.empty();
    }
    if (process.exitValue() != 0) {
      throw new IllegalStateException("this failed: " + String.join(" ", command));
    }
    return Optional.of(Files.readAllLines(output));
  }
}
