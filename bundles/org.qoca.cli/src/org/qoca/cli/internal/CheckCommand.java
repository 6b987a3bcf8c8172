package org.qoca.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.qoca.diagram.Descriptions;
import org.qoca.diagram.Legibility;
import org.qoca.diagram.Relations;
import org.qoca.diagram.UnsolvedException;
import org.qoca.model.Page;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "check", description = "Names the relations that are broken or conflict.")
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "Diagrams in any readable format.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--legibility",
      description = "Also names overlaps, lines through shapes and covered labels.")
  private boolean legibility;

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    int status = 0;
    for (Path file : files) {
      try {
        for (Page page : CommandFiles.read(file, err).getPages()) {
          status = Math.max(status, check(file, page) ? 0 : 1);
        }
      } catch (CommandFailure unreadable) {
        err.println(unreadable.getMessage());
        status = Math.max(status, unreadable.status());
      } catch (UnsolvedException cause) {
        err.println(file + ": not checked: " + cause.getMessage());
        status = Math.max(status, 1);
      }
    }
    return status;
  }

  private boolean check(Path file, Page page) {
    List<String> faults = new ArrayList<>();
    Relations.faults(page).forEach(fault -> faults.add(fault.describe()));
    if (legibility) {
      Legibility.flaws(page)
          .forEach(flaw -> faults.add(flaw.describe(Descriptions::withIdAndName)));
    }
    for (String fault : faults) {
      String line = file + ": " + page.getName() + ": " + fault;
      spec.commandLine().getOut().println(line.replaceAll("\\R", " "));
    }
    return faults.isEmpty();
  }
}
