package org.qoca.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.solver.Solver;
import org.qoca.solver.SolverException;
import org.qoca.solver.Solvers;
import org.qoca.solver.trace.Timing;
import org.qoca.solver.trace.Trace;
import org.qoca.solver.trace.TraceException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "replay", description = "Replays a trace of solver calls.")
final class ReplayCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description =
          "lineq, linineq, cassowary or active-set. Default: the fastest Euclidean solver.")
  private @Nullable String solverName;

  @Option(names = "--timing", description = "Prints the time in the solver for each kind of line.")
  private boolean timing;

  @Option(
      names = "--repeat",
      paramLabel = "N",
      description = "Replays N times on fresh solvers, and reports the last.")
  private int repeat = 1;

  @Parameters(paramLabel = "FILE", description = "A trace of at most 64 MiB.")
  private Path file = Path.of("");

  @Override
  public Integer call() {
    if (repeat < 1) {
      throw new ParameterException(spec.commandLine(), "--repeat must be at least 1");
    }
    PrintWriter out = spec.commandLine().getOut();
    try {
      Trace trace = Trace.read(file);
      List<Timing> timings = List.of();
      for (int run = 1; run <= repeat; run++) {
        timings = trace.replay(newSolver(), run == repeat ? out : Writer.nullWriter());
      }
      if (timing) {
        timings.forEach(line -> out.print(line + "\n"));
      }
      return 0;
    } catch (IOException cause) {
      throw CommandFailure.unreadable(file, cause);
    } catch (TraceException fault) {
      String message = file + ":" + fault.line() + ": " + fault.reason();
      throw fault.getCause() instanceof SolverException
          ? CommandFailure.unmet(message)
          : CommandFailure.badInput(message);
    }
  }

  private Solver newSolver() {
    String name = solverName;
    try {
      return name == null ? Solvers.euclidean() : Solvers.named(name);
    } catch (IllegalArgumentException unknown) {
      throw new ParameterException(spec.commandLine(), unknown.getMessage());
    }
  }
}
