package org.qoca.benchmarks.solver;

import static org.qoca.benchmarks.solver.Results.ACTIVE_SET;
import static org.qoca.benchmarks.solver.Results.TOO_SLOW;
import static org.qoca.benchmarks.solver.Results.code;
import static org.qoca.benchmarks.solver.Results.figure;
import static org.qoca.benchmarks.solver.Results.grouped;
import static org.qoca.benchmarks.solver.Results.header;
import static org.qoca.benchmarks.solver.Results.row;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Measures frames with levels, beside WebCola, and in a new process, as tables in Markdown. */
final class DragTables {
  /** The families that have only separation constraints, which are all that WebCola takes. */
  private static final List<String> SEPARATION_FAMILIES = List.of("row", "boxes");

  /** The solvers whose levels are timed. The other two are there for the paper's sake. */
  private static final List<String> LEVEL_SOLVERS = List.of(ACTIVE_SET, "cassowary");

  /** The family whose solution the levels change most. */
  private static final String RANKED_FAMILY = "tree";

  /** WebCola's script warms up and samples for up to this long, on top of one replay's limit. */
  private static final Duration WEBCOLA_SAMPLING = Duration.ofSeconds(10);

  /** Each sample of a first drag needs a process of its own, so there are few. */
  private static final int FIRST_DRAG_SAMPLES = 3;

  private final ExternalTools tools;
  private final Results results;
  private final List<String> families;
  private final List<Integer> sizes;
  private final Duration limit;

  DragTables(ExternalTools tools, Results results, int maxSize, Duration limit) {
    this.tools = tools;
    this.results = results;
    this.families = results.families();
    this.sizes = Stream.of(1000, 10_000).filter(size -> size <= maxSize).toList();
    this.limit = limit;
  }

  /** Each cell is a frame without levels, one with four, and their ratio. */
  String levels(List<String> solvers) throws IOException, InterruptedException {
    StringBuilder table = new StringBuilder(familyHeader());
    for (String solver : LEVEL_SOLVERS.stream().filter(solvers::contains).toList()) {
      List<Integer> chosen = solver.equals(ACTIVE_SET) ? sizes : sizes.stream().limit(1).toList();
      List<List<String>> rows = new ArrayList<>();
      chosen.forEach(size -> rows.add(new ArrayList<>(List.of(code(solver), grouped(size)))));
      for (String family : families) {
        System.err.println("Timing levels of " + solver + " on " + family);
        List<Path> traces = new ArrayList<>();
        for (int size : chosen) {
          traces.add(tools.rankedWorkload(family, size, "levels"));
        }
        List<Cost> levelled = traces.isEmpty() ? List.of() : tools.time(solver, traces, limit);
        for (int i = 0; i < rows.size(); i++) {
          Optional<Cost> plain = plainCost(solver, family, chosen.get(i));
          boolean timed = plain.isPresent() && i < levelled.size();
          rows.get(i).add(timed ? compared(plain.get(), levelled.get(i)) : TOO_SLOW);
        }
      }
      rows.forEach(cells -> table.append(row(cells)));
    }
    return table + "\n" + (solvers.contains(ACTIVE_SET) ? weights() : "");
  }

  /** The same ranking by weights far apart, which has nearly the solution that the levels have. */
  private String weights() throws IOException, InterruptedException {
    StringBuilder table =
        new StringBuilder(
            header(List.of("Family", "Constraints", "Four weights", "Four levels", "Ratio")));
    if (families.contains(RANKED_FAMILY)) {
      for (int size : sizes) {
        List<String> cells = new ArrayList<>(List.of(code(RANKED_FAMILY), grouped(size)));
        List<Cost> costs = new ArrayList<>();
        for (String ranking : List.of("weights", "levels")) {
          costs.addAll(
              tools.time(
                  ACTIVE_SET, List.of(tools.rankedWorkload(RANKED_FAMILY, size, ranking)), limit));
        }
        if (costs.size() == 2) {
          costs.forEach(cost -> cells.add(figure(cost.frame())));
          cells.add(figure(costs.get(1).frame() / costs.get(0).frame()));
          table.append(row(cells));
        }
      }
    }
    return table.toString();
  }

  private static String compared(Cost plain, Cost levelled) {
    return "%s / %s (%s)"
        .formatted(
            figure(plain.frame()),
            figure(levelled.frame()),
            figure(levelled.frame() / plain.frame()));
  }

  /**
   * The cost in the main table, which is measured in the same way if this run has left that out.
   */
  private Optional<Cost> plainCost(String solver, String family, int size)
      throws IOException, InterruptedException {
    if (results.cost(solver, family, size).isEmpty()) {
      List<Path> traces = new ArrayList<>();
      for (int each : sizes.subList(0, sizes.indexOf(size) + 1)) {
        traces.add(tools.workload(family, each));
      }
      results.put(
          solver,
          family,
          size,
          tools.time(solver, traces, limit).stream().skip(traces.size() - 1).findFirst());
    }
    return results.cost(solver, family, size);
  }

  String againstWebCola() throws IOException, InterruptedException {
    StringBuilder table =
        new StringBuilder(
            header(
                List.of(
                    "Family",
                    "Constraints",
                    code(ACTIVE_SET),
                    "WebCola, solver kept",
                    "WebCola, solver renewed",
                    "Times faster than the better")));
    for (String family : SEPARATION_FAMILIES.stream().filter(families::contains).toList()) {
      for (int size : sizes) {
        System.err.println("Timing WebCola on " + family + " at " + size);
        Path trace = tools.workload(family, size);
        Optional<Double> frame = plainCost(ACTIVE_SET, family, size).map(Cost::frame);
        Optional<Double> kept = webColaFrame(trace, "keep");
        Optional<Double> renewed = webColaFrame(trace, "renew");
        Optional<Double> better =
            Stream.concat(kept.stream(), renewed.stream()).min(Double::compare);
        List<String> cells = new ArrayList<>(List.of(code(family), grouped(size)));
        Stream.of(frame, kept, renewed)
            .forEach(time -> cells.add(time.map(Results::figure).orElse(TOO_SLOW)));
        cells.add(better.flatMap(theirs -> frame.map(own -> figure(theirs / own))).orElse("–"));
        table.append(row(cells));
      }
    }
    return table.toString();
  }

  private Optional<Double> webColaFrame(Path trace, String usage)
      throws IOException, InterruptedException {
    return tools
        .webCola(trace, usage, limit.plus(WEBCOLA_SAMPLING))
        .map(Cost::parse)
        .map(Cost::frame);
  }

  /** Each cell is the build, the mean frame and the slowest frame of {@code active-set}. */
  String firstDrags() throws IOException, InterruptedException {
    StringBuilder table = new StringBuilder(familyHeader());
    for (int size : sizes) {
      System.err.println("Timing first drags at " + size);
      List<String> cells = new ArrayList<>(List.of(code(ACTIVE_SET), grouped(size)));
      for (String family : families) {
        List<Cost> samples = new ArrayList<>();
        while (samples.size() < FIRST_DRAG_SAMPLES) {
          samples.add(tools.firstDrag(ACTIVE_SET, tools.workload(family, size)));
        }
        Cost cost = Cost.median(samples);
        cells.add(
            figure(cost.build())
                + " / "
                + figure(cost.frame())
                + " / "
                + figure(cost.slowestFrame()));
      }
      table.append(row(cells));
    }
    return table.toString();
  }

  private String familyHeader() {
    return header(
        Stream.concat(Stream.of("Solver", "Constraints"), families.stream().map(Results::code))
            .toList());
  }
}
