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
import org.qoca.solver.trace.TraceException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Replays the workloads on every solver and on the peers, checks the answers, and prints Markdown.
 */
@Command(name = "run Solver", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class SolverBenchmark implements Callable<Integer> {
  /** What a run can be made of, in the order of the documentation. */
  enum Part {
    COSTS,
    LEVELS,
    WEBCOLA,
    FIRST_DRAG,
    PAPER,
    CHECKS
  }

  /** Kiwi needs no warm-up, so a few runs give a steady median. */
  private static final int MAX_KIWI_RUNS = 5;

  /** No further run on Kiwi starts after this long, since one can take most of a minute. */
  private static final Duration KIWI_SAMPLING = Duration.ofSeconds(4);

  @Option(names = "--families", split = ",", description = "The workloads.")
  private List<String> families = List.of("states", "tree", "row", "grid", "boxes", "islands");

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

  @Option(names = "--parts", split = ",", description = "Any of ${COMPLETION-CANDIDATES}.")
  private List<Part> parts = List.of(Part.values());

  @Option(names = "--max-size", description = "Leave out workloads of more constraints than this.")
  private int maxSize = 100_000;

  @Option(names = "--plot", description = "A file for the plot, in SVG.")
  private Optional<Path> plot = Optional.empty();

  private SolverBenchmark() {}

  /** Runs the benchmark; {@code --help} lists the options. */
  public static void main(String[] arguments) throws IOException, TraceException {
    if (arguments.length > 0 && ReplayProcess.MODES.contains(arguments[0])) {
      ReplayProcess.run(List.of(arguments));
    } else {
      System.exit(
          new CommandLine(new SolverBenchmark())
              .setCaseInsensitiveEnumValuesAllowed(true)
              .execute(arguments));
    }
  }

  static boolean takes(String solver, String family) {
    return !solver.equals("lineq") || family.equals("states");
  }

  @Override
  public Integer call() throws IOException, InterruptedException, TraceException {
    ExternalTools tools = new ExternalTools(seed);
    Results results = new Results(families);
    DragTables drags = new DragTables(tools, results, maxSize, Duration.ofSeconds(limit));
    List<String> ours = solvers.stream().filter(solver -> !solver.equals(Results.KIWI)).toList();
    PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    for (Part part : parts) {
      long start = System.nanoTime();
      out.println(
          switch (part) {
            case COSTS -> costs(tools, results);
            case LEVELS -> drags.levels(ours);
            case WEBCOLA -> drags.againstWebCola();
            case FIRST_DRAG -> drags.firstDrags();
            case PAPER -> PaperTable.measure(tools);
            case CHECKS -> judge(tools, ours);
          });
      System.err.println(
          part + " took " + Duration.ofNanos(System.nanoTime() - start).toSeconds() + " s");
    }
    return 0;
  }

  private String costs(ExternalTools tools, Results results)
      throws IOException, InterruptedException {
    for (String family : families) {
      for (String solver : solvers) {
        if (takes(solver, family) && !sizes(solver).isEmpty()) {
          System.err.println("Timing " + solver + " on " + family);
          if (solver.equals(Results.KIWI)) {
            timeKiwi(tools, family, results);
          } else {
            time(tools, solver, family, results);
          }
        }
      }
    }
    if (plot.isPresent()) {
      Files.writeString(plot.get(), Plot.of(results));
    }
    return results.costTable() + "\n" + results.ratioTable();
  }

  private List<Integer> sizes(String solver) {
    List<Integer> sizes =
        switch (solver) {
          case Results.ACTIVE_SET -> Results.SIZES;
          case "linineq" -> List.of(1000, Results.PAPER_SIZE, 10_000);
          default -> List.of(1000, 10_000);
        };
    return sizes.stream().filter(size -> size <= maxSize).toList();
  }

  private void time(ExternalTools tools, String solver, String family, Results results)
      throws IOException, InterruptedException {
    List<Integer> sizes = sizes(solver);
    List<Path> traces = new ArrayList<>();
    for (int size : sizes) {
      traces.add(tools.workload(family, size));
    }
    List<Cost> costs = tools.time(solver, traces, Duration.ofSeconds(limit));
    for (int i = 0; i < sizes.size(); i++) {
      results.put(solver, family, sizes.get(i), costs.stream().skip(i).findFirst());
    }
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

  private String judge(ExternalTools tools, List<String> ours)
      throws IOException, InterruptedException {
    for (String family : families) {
      for (String solver : ours) {
        if (takes(solver, family)) {
          System.err.println("Judging " + solver + " on " + family);
          tools.judge(solver, tools.workload(family, 1000), 10);
        }
        if (solver.equals(Results.ACTIVE_SET) && maxSize >= 10_000) {
          tools.judge(solver, tools.workload(family, 10_000), 50);
        }
      }
    }
    return "Every answer that was judged is right.";
  }
}
