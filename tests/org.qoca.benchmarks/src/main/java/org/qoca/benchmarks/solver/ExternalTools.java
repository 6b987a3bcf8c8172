package org.qoca.benchmarks.solver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Runs the Python and Node.js tools and further Java processes, one at a time. */
final class ExternalTools {
  private static final String PYTHON = System.getProperty("qoca.python", "/usr/bin/python3");

  /** Ends a tool that hangs. It is longer than the whole benchmark usually takes. */
  private static final Duration TIMEOUT = Duration.ofMinutes(10);

  private static final String WEBCOLA = "webcola@3.4.0";

  private final Path home = Path.of(System.getProperty("qoca.benchmarks", ".")).toAbsolutePath();
  private final Path scripts = home.resolve("tools");
  private final Path folder;
  private final int seed;

  ExternalTools(int seed) throws IOException {
    this.seed = seed;
    folder = Files.createTempDirectory("qoca-benchmark");
    folder.toFile().deleteOnExit();
  }

  /** Returns the file that holds a family's trace of about so many constraints. */
  Path workload(String family, int size) throws IOException, InterruptedException {
    return written(family + "-" + size, python("workloads.py", family, size, seed));
  }

  /** Returns the file that holds the same constraints and drags, ranked by levels or by weights. */
  Path rankedWorkload(String family, int size, String ranking)
      throws IOException, InterruptedException {
    return written(
        family + "-" + size + "-" + ranking,
        python("workloads.py", family, size, seed, "--" + ranking));
  }

  private Path written(String name, List<String> command) throws IOException, InterruptedException {
    Path file = folder.resolve(name + ".trace");
    if (!Files.exists(file)) {
      file.toFile().deleteOnExit();
      Files.write(file, run(command, TIMEOUT).orElseThrow());
    }
    return file;
  }

  /** Returns the timing lines of one replay on Kiwi, unless it takes too long. */
  Optional<List<String>> kiwi(Path trace, Duration limit) throws IOException, InterruptedException {
    return run(python("kiwi_replay.py", "--timing", trace), limit);
  }

  /**
   * Returns the timing lines of WebCola's median replay, unless it takes too long. The first call
   * fetches WebCola into the build's output folder.
   *
   * @param usage {@code keep} or {@code renew}, as the script explains
   */
  Optional<List<String>> webCola(Path trace, String usage, Duration limit)
      throws IOException, InterruptedException {
    Path prefix = home.resolve("target/webcola");
    Path module = prefix.resolve("node_modules/webcola");
    if (!Files.exists(module)) {
      Files.createDirectories(prefix);
      List<String> npm = List.of("npm", "install", "--ignore-scripts", "--no-audit", "--no-fund");
      run(command(npm, "--prefix", prefix, WEBCOLA), TIMEOUT).orElseThrow();
    }
    return run(
        command(
            List.of("node"),
            scripts.resolve("webcola_replay.js"),
            module,
            usage,
            "--timing",
            trace),
        limit);
  }

  /**
   * Times traces on one of our solvers, in a new process. Returns the costs in order, up to the
   * first replay that takes too long.
   */
  List<Cost> time(String solver, List<Path> traces, Duration limit)
      throws IOException, InterruptedException {
    List<String> command = java(ReplayProcess.TIME, solver, limit.toSeconds());
    traces.forEach(trace -> command.add(trace.toString()));
    return run(command, TIMEOUT).orElseThrow().stream().map(Cost::read).toList();
  }

  /** Returns the cost of a trace up to the end of its first drag, in a new process. */
  Cost firstDrag(String solver, Path trace) throws IOException, InterruptedException {
    return Cost.read(
        run(java(ReplayProcess.FIRST_DRAG, solver, trace), TIMEOUT).orElseThrow().get(0));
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
  private static List<String> java(Object... arguments) {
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
  private Optional<List<String>> run(List<String> command, Duration limit)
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
