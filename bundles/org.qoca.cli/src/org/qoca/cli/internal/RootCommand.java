package org.qoca.cli.internal;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The root command: it lists the others, and turns every failure into one line. */
@Command(
    name = "qoca",
    version = "qoca 1.0.0",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    subcommands = {
      ReplayCommand.class,
      InspectCommand.class,
      CheckCommand.class,
      DragCommand.class,
      RelateCommand.class,
      ConvertCommand.class,
      TidyCommand.class,
      LayoutCommand.class,
      RouteCommand.class,
    })
public final class RootCommand implements Callable<Integer> {
  private RootCommand() {}

  /** Returns the exit status. */
  public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine line = new CommandLine(new RootCommand());
    // Set here, because every command would inherit them from the annotation.
    line.getCommandSpec()
        .usageMessage()
        .customSynopsis("qoca [FILE...]", "       qoca COMMAND [ARGUMENTS]")
        .description(
            "Opens the diagram workbench, or runs a command, which needs no display.",
            "Exit status: 0 done, 1 check failed or request not met, 2 bad usage or input.");
    line.setOut(out).setErr(err).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    line.setParameterExceptionHandler(
        (misuse, given) -> {
          String cause = misuse.getMessage();
          if (misuse.getCommandLine() == line && given.length > 0 && !given[0].startsWith("-")) {
            cause = "there is no command '" + given[0] + "'";
          }
          String command = misuse.getCommandLine().getCommandSpec().qualifiedName();
          return report(err, CommandFailure.badInput(command + ": " + cause + " (see --help)"));
        });
    line.setExecutionExceptionHandler(
        (fault, command, parsed) ->
            report(
                err,
                fault instanceof CommandFailure failure
                    ? failure
                    : CommandFailure.unmet("qoca " + String.join(" ", arguments) + ": " + fault)));
    try {
      return line.execute(arguments);
    } catch (OutOfMemoryError exhausted) {
      return report(err, CommandFailure.unmet("qoca: out of memory; set QOCA_OPTS=-Xmx4g or more"));
    }
  }

  @Override
  public Integer call() {
    throw CommandFailure.badInput("qoca: no command given (see --help)");
  }

  private static int report(PrintWriter err, CommandFailure failure) {
    err.println(failure.getMessage());
    return failure.status();
  }
}
