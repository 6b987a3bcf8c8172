package org.qoca.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.qoca.model.Document;
import org.qoca.model.Page;
import org.qoca.scene.Scene;
import org.qoca.scene.Theme;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "route",
    description = "Routes connectors and places their labels afresh; moves no shape.")
final class RouteCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "IN", description = "A diagram in any format that can be read.")
  private Path in = Path.of("");

  @Mixin private OutputOption output = new OutputOption();

  @Override
  public Integer call() {
    Path out = output.writableFile();
    PrintWriter err = spec.commandLine().getErr();
    Document document = CommandFiles.read(in, err);
    List<String> lines = new ArrayList<>();
    for (Page page : document.getPages()) {
      String where = document.getPages().size() == 1 ? "" : "page " + (lines.size() + 1) + ": ";
      lines.add(where + new Scene(page, Theme.LIGHT).reroute(page.getConnectors()));
    }
    CommandFiles.write(document, out);
    lines.forEach(spec.commandLine().getOut()::println);
    return 0;
  }
}
