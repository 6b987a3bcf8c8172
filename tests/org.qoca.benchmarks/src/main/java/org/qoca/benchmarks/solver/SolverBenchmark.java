package org.qoca.benchmarks.solver;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.qoca.solver.trace.TraceException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Replays the workloads on every solver and on Kiwi, checks the answers, and prints Markdown. */
@Command(name = "run Solver", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class SolverBenchmark implements Callable<Integer> {

  /** Kiwi needs no warm-up, so a few runs give a steady median. */
  private static final int MAX_KIWI_RUNS = 5;

  /** No further run on Kiwi starts after this long, since one can take most of a minute. */
  private static final Duration KIWI_SAMPLING = Duration.ofSeconds(4);

  @Option(names = "--families", split = ",", description = "The workloads.")
  private List<String> families = List.of("states", "tree", "row", "grid", "islands");

  @Option(names = "--solvers", split = ",", description = "The solvers.")
  private List<String> solvers = Results.SOLVERS;

  @Option(names = "--seed", description = "The seed of the workloads.")
  private int seed = 1;

  @Option(names = "--kiwi-limit", description = "The seconds that one replay on Kiwi may take.")
  private int kiwiLimit = 50;

  @Option(
      names = "--limit",
      description = "The seconds that one replay on another solver may take.")
  private int limit = 15;

  @Option(
      names = "--quick",
      description = "Leave out the LP solver's checks and the paper's table.")
  private boolean quick;

  @Option(names = "--plot", description = "A file for the plot, in SVG.")
  private Optional<Path> plot = Optional.empty();

  private SolverBenchmark() {}

  /** Runs the benchmark; {@code --help} lists the options. */
  public static void main(String[] arguments) throws IOException, TraceException {
    if (arguments.length > 0
        && List.of(ReplayProcess.REPLAY, ReplayProcess.TIME).contains(arguments[0])) {
      ReplayProcess.run(List.of(arguments));
    } else {
      System.exit(new CommandLine(new SolverBenchmark()).execute(arguments));
    }
  }

  static boolean takes(String solver, String family) {
    return !solver.equals("lineq") || family.equals("states");
  }

  @Override
  public Integer call() throws IOException, InterruptedException, TraceException {
    ExternalTools tools = new ExternalTools(seed);
    Results results = new Results(families);
    for (String family : families) {
      for (String solver : solvers) {
        if (takes(solver, family)) {
          System.err.println("Timing " + solver + " on " + family);
          if (solver.equals(Results.KIWI)) {
            timeKiwi(tools, family, results);
          } else {
            time(tools, solver, family, results);
          }
        }
      }
    }
    PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    out.println(results.costTable());
    out.println(results.ratioTable());
    if (plot.isPresent()) {
      Files.writeString(plot.get(), Plot.of(results));
    }
    if (!quick) {
      out.println(PaperTable.measure(tools));
      judge(tools);
      out.println("Every answer that was judged is right.");
    }
    return 0;
  }

  private static List<Integer> sizes(String solver) {
    return switch (solver) {
      case Results.ACTIVE_SET -> Results.SIZES;
      case "linineq" -> List.of(1000, Results.PAPER_SIZE, 10_000);
      default -> List.of(1000, 10_000);
    };
  }

  private void time(ExternalTools tools, String solver, String family, Results results)
      throws IOException, InterruptedException {
    List<String> command = ExternalTools.java(ReplayProcess.TIME, solver, limit);
    List<Integer> sizes = sizes(solver);
    for (int size : sizes) {
      command.add(tools.workload(family, size).toString());
    }
    List<String> lines = tools.run(command, Duration.ofHours(1)).orElseThrow();
    for (int i = 0; i < sizes.size(); i++) {
      results.put(
          solver,
          family,
          sizes.get(i),
          lines.stream().skip(i).findFirst().map(SolverBenchmark::readCost));
    }
  }

  private static Cost readCost(String line) {
    double[] numbers = Stream.of(line.split(" ")).mapToDouble(Double::parseDouble).toArray();
    return new Cost(numbers[0], numbers[1], numbers[2]);
  }

  private void timeKiwi(ExternalTools tools, String family, Results results)
      throws IOException, InterruptedException {
    for (int size : sizes(Results.KIWI)) {
      Path trace = tools.workload(family, size);
      List<Cost> costs = new ArrayList<>();
      long start = System.nanoTime();
      do {
        tools.kiwi(trace, Duration.ofSeconds(kiwiLimit)).map(Cost::parse).ifPresent(costs::add);
      } while (!costs.isEmpty()
          && costs.size() < MAX_KIWI_RUNS
          && System.nanoTime() - start < KIWI_SAMPLING.toNanos());
      results.put(
          Results.KIWI,
          family,
          size,
          costs.isEmpty() ? Optional.empty() : Optional.of(Cost.median(costs)));
    }
  }

  private void judge(ExternalTools tools) throws IOException, InterruptedException {
    for (String family : families) {
      for (String solver : solvers) {
        if (takes(solver, family) && !solver.equals(Results.KIWI)) {
          System.err.println("Judging " + solver + " on " + family);
          tools.judge(solver, tools.workload(family, 1000), 10);
        }
        if (solver.equals(Results.ACTIVE_SET)) {
          tools.judge(solver, tools.workload(family, 10_000), 50);
        }
      }
    }
  }
}
