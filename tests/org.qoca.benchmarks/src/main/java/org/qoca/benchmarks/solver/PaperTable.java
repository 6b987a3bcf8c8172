package org.qoca.benchmarks.solver;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.qoca.solver.trace.Trace;
import org.qoca.solver.trace.TraceException;

/**
 * Table 1 of the paper: six operations on state machines and binary trees with about as many
 * constraints as its diagrams. As there, each new object is followed by a solve.
 */
final class PaperTable {
  private record Diagram(String family, int size) {}

  private record Operation(String title, String line) {}

  private record Cell(String solver, Diagram diagram) {}

  private static final List<Diagram> DIAGRAMS =
      List.of(
          new Diagram("states", 248),
          new Diagram("states", 508),
          new Diagram("states", 776),
          new Diagram("states", 1020),
          new Diagram("tree", 456),
          new Diagram("tree", 902),
          new Diagram("tree", 1356));

  private static final List<Operation> OPERATIONS =
      List.of(
          new Operation("BeginEdit", "edit"),
          new Operation("EndEdit", "end-edit"),
          new Operation("Solve", "solve"),
          new Operation("Resolve", "resolve"),
          new Operation("AddConstraint", "add"),
          new Operation("RemoveConstraint", "remove"));

  private static final List<String> SOLVERS =
      List.of("active-set", "cassowary", "linineq", "lineq");

  /** Replays before any is timed, so that the JIT has compiled the solver. */
  private static final Duration WARM_UP = Duration.ofMillis(2000);

  /** These traces are short, so this gives many samples for the median. */
  private static final Duration SAMPLING = Duration.ofMillis(500);

  private final Map<Cell, List<Map<String, OperationTime>>> samples = new HashMap<>();

  static String measure(ExternalTools tools)
      throws IOException, InterruptedException, TraceException {
    PaperTable table = new PaperTable();
    for (String solver : SOLVERS) {
      String warmFor = "";
      for (Diagram diagram : DIAGRAMS) {
        if (SolverBenchmark.takes(solver, diagram.family())) {
          Trace trace =
              withSolves(Files.readAllLines(tools.workload(diagram.family(), diagram.size())));
          if (!warmFor.equals(diagram.family())) {
            warmFor = diagram.family();
            sample(solver, trace, WARM_UP);
          }
          table.samples.put(new Cell(solver, diagram), sample(solver, trace, SAMPLING));
        }
      }
    }
    return table.toMarkdown();
  }

  /** An object is the two axes of a state, an arrow or a node; it begins with a variable for x. */
  private static Trace withSolves(List<String> lines) {
    StringBuilder text = new StringBuilder();
    for (String line : lines) {
      if (line.matches("var (s\\d+\\.x|e\\d+\\.ax|n\\d+\\.x) .*") && !text.isEmpty()) {
        text.append("solve\n");
      }
      text.append(line).append('\n');
    }
    return Trace.of(text);
  }

  private static List<Map<String, OperationTime>> sample(
      String solver, Trace trace, Duration duration) throws IOException, TraceException {
    List<Map<String, OperationTime>> runs = new ArrayList<>();
    long start = System.nanoTime();
    do {
      runs.add(OperationTime.parse(ReplayProcess.replay(solver, trace)));
    } while (System.nanoTime() - start < duration.toNanos());
    return runs;
  }

  private String toMarkdown() {
    List<String> head = new ArrayList<>(List.of("Operation", "Solver"));
    DIAGRAMS.forEach(diagram -> head.add(diagram.family() + " " + Results.grouped(diagram.size())));
    StringBuilder table = new StringBuilder(Results.header(head));
    for (Operation operation : OPERATIONS) {
      for (String solver : SOLVERS) {
        String title = solver.equals(SOLVERS.get(0)) ? operation.title() : "";
        List<String> cells = new ArrayList<>(List.of(title, Results.code(solver)));
        for (Diagram diagram : DIAGRAMS) {
          List<OperationTime> times =
              samples.getOrDefault(new Cell(solver, diagram), List.of()).stream()
                  .map(run -> run.get(operation.line()))
                  .toList();
          cells.add(times.isEmpty() ? "" : microseconds(times));
        }
        table.append(Results.row(cells));
      }
    }
    return table.toString();
  }

  private static String microseconds(List<OperationTime> times) {
    return Results.figure(1000 * Cost.median(times, time -> time.total() / time.count()))
        + " ("
        + Results.figure(1000 * Cost.median(times, OperationTime::longest))
        + ")";
  }
}
