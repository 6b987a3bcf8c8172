package org.qoca.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.qoca.model.Document;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "inspect", description = "Prints a diagram as JSON.")
final class InspectCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "FILE", description = "A diagram in any readable format.")
  private Path file = Path.of("");

  @Override
  public Integer call() throws IOException {
    Document document = CommandFiles.read(file, spec.commandLine().getErr());
    PrintWriter out = spec.commandLine().getOut();
    new DiagramJson(out).write(document);
    out.println();
    return 0;
  }
}
